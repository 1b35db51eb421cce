#include "engine/toolchain/c_options.hpp"

#include "engine/base/text.hpp"

namespace curio {

bool is_c_source(const Path& file) {
  const std::string suffix = lower_case_suffix(file);
  return suffix == ".c" || suffix == ".cpp" || suffix == ".cc" || suffix == ".cxx";
}

}  // namespace curio
