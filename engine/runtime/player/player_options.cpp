#include "engine/runtime/player/player_options.hpp"

namespace curio {

std::string encode_player_options(const PlayerOptions& player_options) {
  std::string numbers;
  put(numbers, player_options.limits.frame);
  put(numbers, player_options.limits.step);
  for (const auto& [address, count] : player_options.peeks) {
    put(numbers, address);
    put(numbers, count);
  }
  std::string bytes;
  put_entry(bytes, "state", player_options.state);
  put_entry(bytes, "script", player_options.script);
  put_entry(bytes, "numbers", numbers);
  return bytes;
}

PlayerOptions decode_player_options(const Entries& entries, std::string_view description) {
  Reader numbers(entries.text("numbers"), description);
  PlayerOptions player_options{std::string(entries.text("state")), std::string(entries.text("script")),
                               Moment{numbers.take<u64>(), numbers.take<u64>()}};
  while (!numbers.rest().empty()) player_options.peeks.push_back({numbers.take<u64>(), numbers.take<u64>()});
  return player_options;
}

}  // namespace curio
