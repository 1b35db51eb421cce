#include "engine/programs/formats/touch_buttons.hpp"

#include <algorithm>

#include "engine/hardware/machine/input.hpp"

namespace curio {
namespace {

constexpr auto touch_keys =
    std::to_array<KeypadKey>({{"Escape", '\x1B'}, {"Tab", '\t'}, {"Space", ' '}, {"Enter", '\n'}, {"Backspace", '\b'}});

/// The words that name buttons, in lower case.
std::map<std::string, u16> button_words() {
  constexpr u16 right = bit_of(Button::MouseRight);
  std::map<std::string, u16> words{{"arrows", arrow_bits}, {"right-click", right}, {"right click", right}, {"none", 0}};
  for (const Button button : pad_buttons) words[fmt::format("{{{}}}", name_of(button))] = bit_of(button);
  return words;
}

/// Adds what one word of the line `Touch buttons:` names. Returns false for a word that means nothing.
bool take_word(TouchButtons& buttons, std::string_view word) {
  const std::string lower = lower_case(word);
  const auto* const key =
      std::ranges::find(touch_keys, lower, [](const KeypadKey& named) { return lower_case(named.label); });
  if (key != touch_keys.end()) {
    buttons.keys.push_back({std::string(key->label), key->character});
  } else if (word.size() == 1) {
    buttons.keys.push_back({std::string(word), lower[0]});
  } else if (lower == "typing") {
    buttons.taps_to_type = true;
  } else if (const auto words = button_words(); words.contains(lower)) {
    buttons.shown |= words.at(lower);
  } else {
    return word.empty();
  }
  return true;
}

/// Chooses the buttons of a game that has no usable line `Touch buttons:`.
TouchButtons unlisted_buttons(const Game& game, u16 used) {
  TouchButtons buttons{.shown = used};
  for (const auto& [word, bits] : button_words()) {
    if (lower_case(game.controls).find(word) != std::string::npos) buttons.shown |= bits;
  }
  for (const auto& [label, character] : game.type->keypad) buttons.keys.push_back({std::string(label), character});
  if (!buttons.keys.empty()) buttons.shown = arrow_bits | typing_bit;
  return buttons;
}

}  // namespace

TouchButtons choose_touch_buttons(const Game& game, u16 used) {
  constexpr size_t most_keys = 16;
  constexpr u16 listable = pad_bits | bit_of(Button::MouseRight);
  if (game.touch_buttons.empty()) return unlisted_buttons(game, used);
  TouchButtons buttons{.shown = static_cast<u16>(used & ~listable), .is_listed = true};
  for (std::string_view rest = game.touch_buttons; !rest.empty();) {
    const std::string_view word = take_until(rest, " ,");
    if (take_word(buttons, word) && buttons.keys.size() <= most_keys) continue;
    const std::string cause = buttons.keys.size() > most_keys ? fmt::format("it has over {} keys", most_keys)
                                                              : fmt::format("'{}' is no button or key", excerpt(word));
    buttons = unlisted_buttons(game, used);
    buttons.warning = "warning: the line 'Touch buttons:' is ignored, since " + cause;
    return buttons;
  }
  if (buttons.taps_to_type) buttons.shown |= typing_bit;
  buttons.hidden = used & listable & static_cast<u16>(~buttons.shown);
  return buttons;
}

}  // namespace curio
