#include "engine/runtime/player/player_options.hpp"

namespace curio {

std::string encode_opening(const Opening& opening) {
  std::string numbers;
  put(numbers, opening.limits.frame);
  put(numbers, opening.limits.step);
  for (const auto& [address, count] : opening.peeks) {
    put(numbers, address);
    put(numbers, count);
  }
  std::string bytes;
  put_entry(bytes, "state", opening.state);
  put_entry(bytes, "script", opening.script);
  put_entry(bytes, "numbers", numbers);
  return bytes;
}

Opening decode_opening(const Entries& entries, std::string_view subject) {
  Reader numbers(entries.text("numbers"), subject);
  Opening opening{std::string(entries.text("state")), std::string(entries.text("script")),
                  Moment{numbers.take<u64>(), numbers.take<u64>()}};
  while (!numbers.rest().empty()) opening.peeks.push_back({numbers.take<u64>(), numbers.take<u64>()});
  return opening;
}

}  // namespace curio
