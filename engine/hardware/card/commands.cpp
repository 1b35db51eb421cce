#include "engine/hardware/card/commands.hpp"

#include <algorithm>
#include <vector>

namespace curio {

i32 CommandCall::signed_within(size_t index, std::string_view what, i32 least, i32 most) const {
  const i32 value = arguments[index];
  if (value >= least && value <= most) return value;
  if (most == std::numeric_limits<i32>::max()) throw Error("{} must be at least {}, not {}", what, least, value);
  throw Error("{} must be from {} to {}, not {}", what, least, most, value);
}

Box CommandCall::box(size_t index) const {
  const u32 width = within(index + 2, "the width", 0);
  return Box::at(arguments[index], arguments[index + 1], width, within(index + 3, "the height", 0));
}

std::span<const CardCommand> card_commands() {
  static const std::vector<CardCommand> all = [] {
    std::vector<CardCommand> commands;
    for (const auto group :
         {screen_commands(), drawing_commands(), map_commands(), sound_commands(), input_commands(), other_commands()})
      commands.insert(commands.end(), group.begin(), group.end());
    std::ranges::sort(commands, {}, &CardCommand::number);
    return commands;
  }();
  return all;
}

const CardCommand* find_card_command(u32 number) {
  const std::span<const CardCommand> commands = card_commands();
  const auto found = std::ranges::lower_bound(commands, number, {}, &CardCommand::number);
  return found != commands.end() && found->number == number ? &*found : nullptr;
}

}  // namespace curio
