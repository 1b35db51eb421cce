#include "engine/runtime/player/game.hpp"

#include <algorithm>

#include "engine/base/game_id.hpp"

namespace curio {

std::string to_caption(std::string_view text, size_t longest) {
  return shortened(printable(trim(text.substr(0, 4 * longest + 4))), longest);
}

std::string encode_game(const Game& game) {
  std::string bytes;
  put_entry(bytes, "machine", game.type->id);
  put_entry(bytes, "title", game.title);
  put_entry(bytes, "about", game.about);
  put_entry(bytes, "controls", game.controls);
  if (!game.touch_controls.empty()) put_entry(bytes, "touch.controls", game.touch_controls);
  if (!game.touch_buttons.empty()) put_entry(bytes, "touch.buttons", game.touch_buttons);
  if (!game.id.empty()) put_entry(bytes, "id", game.id);
  if (!game.may_have_heap) put_entry(bytes, "no_heap", "");
  if (!game.rewinds) put_entry(bytes, "no_rewind", "");
  put_entry(bytes, "rom", game.rom);
  for (const auto& [name, option] : numeric_options) {
    if (const std::optional<u64>& value = game.options.*option) put_entry(bytes, name, std::to_string(*value));
  }
  if (game.options.quirks) put_entry(bytes, "quirks", "");
  if (game.unpaced) put_entry(bytes, "unpaced", "");
  if (game.disk) put_entry(bytes, "disk", *game.disk);
  for (size_t index = 0; index < game.options.with_texts.size(); ++index)
    put_entry(bytes, fmt::format("with.{}", index), game.options.with_texts[index]);
  return bytes;
}

Game decode_game(const Entries& entries, MachineTypes machines, std::string_view description) {
  const auto type = std::ranges::find(machines, entries.text("machine"), &MachineType::id);
  if (type == machines.end())
    throw Error("{} is for the machine '{}', which this Curio lacks", description, excerpt(entries.text("machine")));
  Game game{.type = *type,
            .rom = std::string(entries.text("rom")),
            .options = {.quirks = entries.contains("quirks")},
            .unpaced = entries.contains("unpaced"),
            .title = to_caption(entries.text("title"), longest_game_title),
            .about = to_caption(entries.text("about"), longest_description),
            .controls = to_caption(entries.text("controls"), longest_description),
            .touch_controls = to_caption(entries.text("touch.controls"), longest_description),
            .touch_buttons = to_caption(entries.text("touch.buttons"), longest_description),
            .may_have_heap = !entries.contains("no_heap"),
            .rewinds = !entries.contains("no_rewind"),
            .id = std::string(entries.text("id"))};
  if (!game.id.empty() && !is_game_id(game.id))
    throw Error("{} is damaged: its id cannot be '{}'", description, excerpt(game.id));
  if (game.rom.empty() || game.rom.size() > game.type->largest_rom)
    throw Error("{} is damaged: its ROM is empty or too large", description);
  for (const auto& [name, option] : numeric_options) {
    if (!entries.contains(name)) continue;
    const std::optional<u64> value = game.options.*option = parse_digits(entries.text(name), 10);
    if (!value || (name == "clock" ? *value - 1 >= fastest_clock : !game.type->has_option(name)))
      throw Error("{} is damaged: its {} cannot be '{}'", description, name, excerpt(entries.text(name)));
  }
  if (entries.contains("disk") && game.type->has_option("disk")) game.disk = entries.text("disk");
  std::vector<std::string>& texts = game.options.with_texts;
  while (game.type->has_option("with") && entries.contains(fmt::format("with.{}", texts.size())))
    texts.emplace_back(entries.text(fmt::format("with.{}", texts.size())));
  return game;
}

}  // namespace curio
