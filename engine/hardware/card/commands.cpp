#include "engine/hardware/card/commands.hpp"

#include <algorithm>
#include <vector>

namespace curio {

void CommandCall::throw_out_of_range(size_t index, std::string_view what, i32 least, i32 most) const {
  const i32 value = arguments[index];
  if (most == std::numeric_limits<i32>::max()) throw Error("{} must be at least {}, not {}", what, least, value);
  throw Error("{} must be from {} to {}, not {}", what, least, most, value);
}

i32 CommandCall::extent(size_t index, std::string_view what, i32 most) const {
  return arguments[index] < 0 && card.edition >= 2 ? -1 : signed_within(index, what, 0, most);
}

Box CommandCall::box(size_t index) const {
  const i64 width = std::max(extent(index + 2, "the width"), 0);
  const i64 height = std::max(extent(index + 3, "the height"), 0);
  return {arguments[index], arguments[index + 1], arguments[index] + width, arguments[index + 1] + height};
}

std::string CommandCall::text_at(u32 first) const {
  constexpr u32 longest = 1024;
  std::string text;
  do {
    if (text.size() > longest) throw Error("the text at {:#x} has no 0 to end it within {} bytes", first, longest);
    memory.check(first, text.size() + 1, "the text");
    text += static_cast<char>(memory[first + text.size()]);
  } while (text.back() != '\0');
  memory.note_read(first, text.size());
  text.pop_back();
  return text;
}

std::span<const CardCommand> card_commands() {
  static const std::vector<CardCommand> all = [] {
    std::vector<CardCommand> commands;
    for (const auto group : {screen_commands(), drawing_commands(), text_commands(), map_commands(), sound_commands(),
                             input_commands(), other_commands()})
      commands.insert(commands.end(), group.begin(), group.end());
    std::ranges::sort(commands, {}, &CardCommand::number);
    return commands;
  }();
  return all;
}

const CardCommand* find_card_command(u32 number) {
  static const std::vector<const CardCommand*> by_number = [] {
    std::vector<const CardCommand*> table(card_commands().back().number + 1);
    for (const CardCommand& command : card_commands()) table[command.number] = &command;
    return table;
  }();
  return number < by_number.size() ? by_number[number] : nullptr;
}

}  // namespace curio
