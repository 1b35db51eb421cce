#include "engine/runtime/session/program.hpp"

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {

std::string Program::checksum() const { return fmt::format("{:016x}", fingerprint(rom)); }

std::string short_name_of(const Path& file) {
  const std::string name = file.filename().string();
  return name.substr(0, std::min<size_t>(name.find('.', 1), 100));
}

std::string Program::short_name() const { return short_name_of(title()); }

std::string Program::title() const {
  if (bundled != nullptr) return bundled->name;
  return is_folder() ? folder_name : Path(request.file).filename().string();
}

bool Program::was_titled(std::string_view recorded) const {
  const auto has_that_name = [&](const Path& source) { return source.filename() == recorded; };
  return recorded == title() || (is_folder() && std::ranges::any_of(sources, has_that_name));
}

}  // namespace curio
