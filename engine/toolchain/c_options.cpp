#include "engine/toolchain/c_options.hpp"

#include <cctype>

#include "engine/base/text.hpp"

namespace curio {

bool is_c_source(const Path& file) {
  const std::string suffix = lower_case_suffix(file);
  return suffix == ".c" || suffix == ".cpp" || suffix == ".cc" || suffix == ".cxx";
}

bool is_definition(std::string_view text) {
  const u8 first = trim(text).empty() ? 0 : static_cast<u8>(trim(text)[0]);
  return std::isalpha(first) != 0 || first == '_' || first == '$' || first >= 0x80;
}

}  // namespace curio
