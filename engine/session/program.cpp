#include "engine/session/program.hpp"

#include "engine/base/text.hpp"

namespace curio {

std::string Program::checksum() const { return fmt::format("{:016x}", fingerprint(rom)); }

std::string Program::title() const {
  return bundled != nullptr ? bundled->name : Path(request.file).filename().string();
}

}  // namespace curio
