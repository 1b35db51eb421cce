#include "engine/host/streams.hpp"

#include "engine/base/text.hpp"

namespace curio {

void tell(std::string_view message) { write_standard_error("curio: " + printable(message) + '\n'); }

void tell_if_any(const std::optional<std::string>& message) {
  if (message) tell(*message);
}

}  // namespace curio
