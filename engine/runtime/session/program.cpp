#include "engine/runtime/session/program.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {

bool is_c_source(const Path& file) {
  const std::string ending = lower_case(file.extension().string());
  return ending == ".c" || ending == ".cpp" || ending == ".cc" || ending == ".cxx";
}

bool is_definition(std::string_view text) {
  const u8 first = trim(text).empty() ? 0 : static_cast<u8>(trim(text)[0]);
  return std::isalpha(first) != 0 || first == '_' || first == '$' || first >= 0x80;
}

std::string Program::checksum() const { return fmt::format("{:016x}", fingerprint(rom)); }

std::string Program::short_name() const {
  const std::string name = Path(title()).filename().string();
  return name.substr(0, std::min<size_t>(name.find('.', 1), 100));
}

std::string Program::title() const {
  return bundled != nullptr ? bundled->name : Path(request.file).filename().string();
}

}  // namespace curio
