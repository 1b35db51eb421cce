#include "engine/host/streams.hpp"

#include "engine/base/text.hpp"

namespace curio {

void print_message(std::string_view message) { write_standard_error("curio: " + printable(message) + '\n'); }

void print_message_if_any(const std::optional<std::string>& message) {
  if (message) print_message(*message);
}

}  // namespace curio
