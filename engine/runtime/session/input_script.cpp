#include "engine/runtime/session/input_script.hpp"

#include <algorithm>

#include "engine/base/error.hpp"
#include "engine/base/text.hpp"
#include "engine/toolchain/syntax/spelling.hpp"
#include "engine/toolchain/syntax/token.hpp"

namespace curio {
namespace {

constexpr std::string_view escape_letters = "ntbs\\";
constexpr std::string_view escape_meanings = "\n\t\b \\";
constexpr u64 last_frame = u64{1} << 52;

std::string unescape(std::string_view text) {
  for (std::string_view rest = text; !rest.empty();) {
    if (!take_utf8(rest)) throw Error(R"(the text is not UTF-8; save the file as UTF-8, or write \xNN)");
  }
  std::string bytes;
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '\\') {
      bytes += text[at];
      continue;
    }
    const std::string_view escape = text.substr(++at, 3);
    const std::optional<u64> code =
        escape.size() == 3 && escape[0] == 'x' ? parse_digits(escape.substr(1), 16) : std::nullopt;
    const size_t letter = escape.empty() ? std::string_view::npos : escape_letters.find(escape[0]);
    if (!code && letter == std::string_view::npos) {
      throw Error(R"(unknown escape '\{}'; there are \n \t \b \s \xNN and \\)",
                  escape.substr(0, escape.starts_with('x') ? 3 : 1));
    }
    bytes += code ? static_cast<char>(*code) : escape_meanings[letter];
    at += code ? 2U : 0U;
  }
  return bytes;
}

std::string escape(std::string_view bytes) {
  std::string text;
  for (size_t at = 0; at < bytes.size(); ++at) {
    const char byte = bytes[at];
    const size_t letter = escape_meanings.find(byte);
    if (byte == ' ' && at != 0 && at + 1 != bytes.size()) {
      text += byte;
    } else if (letter != std::string_view::npos) {
      text += {'\\', escape_letters[letter]};
    } else {
      text += byte > ' ' && byte <= '~' ? std::string(1, byte) : fmt::format("\\x{:02x}", static_cast<u8>(byte));
    }
  }
  return text;
}

class ScriptReader {
 public:
  void read_line(std::string_view line) {
    rest_ = trim(line);
    skip_blanks();
    if (rest_.empty()) return;
    if (rest_[0] == '#') return read_metadata();
    const u64 frame = number("a frame number", last_frame);
    const std::string verb = lower_case(word("an event"));
    if (++events_ > most_script_events) throw Error("there are more than {} events", with_commas(most_script_events));
    read_event(frame, verb);
    if (!rest_.empty() && rest_[0] != '#') throw Error("unexpected '{}' after the event", excerpt(rest_));
  }

  InputScript script;

 private:
  std::string_view word(std::string_view what) {
    if (rest_.empty()) throw Error("expected {}", what);
    size_t length = 1;
    while (length < rest_.size() && blank_length(rest_.substr(length)) == 0) ++length;
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(length);
    text_ = rest_.empty() ? rest_ : trim(rest_.substr(blank_length(rest_)));
    skip_blanks();
    return taken;
  }

  void skip_blanks() {
    while (!rest_.empty() && blank_length(rest_) != 0) rest_.remove_prefix(blank_length(rest_));
  }

  /// Takes the rest of the line as text. A no-break space is part of the text, unless it ends the word before.
  std::string text() {
    rest_ = {};
    return unescape(text_);
  }

  u64 number(std::string_view what, u64 most) {
    const std::string_view text = word(what);
    const std::optional<u64> value = parse_number(text);
    if (!value || *value > most) throw Error("expected {} from 0 to {}, not '{}'", what, most, excerpt(text));
    return *value;
  }

  Point position() {
    const auto x = static_cast<int>(number("an x position", 0xFFFF));
    return {x, static_cast<int>(number("a y position", 0xFFFF))};
  }

  Button button() {
    const std::string name = lower_case(word("a button"));
    const auto* found = std::ranges::find(button_names, name);
    if (found != button_names.end()) return static_cast<Button>(found - button_names.begin());
    throw Error("unknown button '{}'; there are {}", excerpt(name),
                join(std::vector<std::string>(button_names.begin(), button_names.end()), " "));
  }

  u8 player(u64 least) {
    const std::string_view text = word("a player");
    const std::optional<u64> value = parse_number(text);
    if (!value || *value < least || *value > player_count)
      throw Error("expected a player from {} to {}, not '{}'", least, player_count, excerpt(text));
    return static_cast<u8>(*value - 1);
  }

  /// Reads `B` or `B PLAYER` as a press.
  InputEvent press() {
    const Button pressed = button();
    const bool names_player = !rest_.empty() && rest_[0] >= '0' && rest_[0] <= '9';
    const u8 by = names_player ? player(1) : u8{0};
    if (by != 0 && (bit_of(pressed) & mouse_bits) != 0) throw Error("only player 1 has the mouse");
    return InputEvent::press(pressed, by);
  }

  KeyPlace key() {
    const std::string name = lower_case(word("a key"));
    if (const std::optional<KeyPlace> place = key_named(name)) return *place;
    SpellingSuggester spelling(name);
    std::string longer_names;
    for (const NamedKey& known : named_keys) {
      if (known.name.size() == 1) continue;
      spelling.consider(known.name);
      longer_names += fmt::format(" {}", known.name);
    }
    const std::string hint = spelling.suggestion();
    throw Error("unknown key '{}'{}", excerpt(name),
                hint.empty() ? "; there are a to z, 0 to 9," + longer_names : hint);
  }

  void read_event(u64 frame, const std::string& verb) {
    Journal& journal = script.journal;
    const auto add = [&](InputEvent event) { journal.inputs[frame].push_back(std::move(event)); };
    if (verb == "type") {
      if (text_.empty()) throw Error(R"(expected text to type; a space is \s)");
      add(InputEvent::type(text()));
    } else if (verb == "move" || verb == "click") {
      add(InputEvent::move(position()));
      if (verb == "move") return;
      add(InputEvent::press(Button::MouseLeft));
      std::vector<InputEvent>& next = journal.inputs[frame + 1];
      if (next.empty() || next[0] != InputEvent::release(Button::MouseLeft))
        next.insert(next.begin(), InputEvent::release(Button::MouseLeft));
    } else if (verb == "press" || verb == "release") {
      add(verb == "press" ? press() : press().going_up());
    } else if (verb == "keydown" || verb == "keyup") {
      add(verb == "keydown" ? InputEvent::key_down(key()) : InputEvent::key_up(key()));
    } else if (verb == "join" || verb == "leave") {
      add(verb == "join" ? InputEvent::join(player(2)) : InputEvent::leave(player(2)));
    } else if (verb == "eof") {
      add(InputEvent::end());
    } else if (verb == "edit") {
      const u64 step = number("a step", unlimited);
      journal.edits[{frame, step}].push_back(
          {std::string(word("a name")), number("an index", unlimited), number("a value", unlimited)});
    } else if (verb == "reply") {
      const u64 question = number("a question's number", last_frame);
      const auto value = static_cast<i64>(number("a value", unlimited));
      journal.replies[question] = {frame, {value, text()}};
      journal.answered = std::max(journal.answered, question + 1);
    } else {
      SpellingSuggester spelling(verb);
      spelling.consider_all(
          std::array{"type", "click", "move", "press", "release", "keydown", "keyup", "join", "leave"});
      const std::string hint = spelling.suggestion();
      throw Error(
          "unknown event '{}'{}", excerpt(verb),
          hint.empty() ? "; there are type, click, move, press, release, keydown, keyup, join and leave" : hint);
    }
  }

  void read_metadata() {
    constexpr size_t most_keys = 64;
    const size_t colon = rest_.find(':');
    if (colon == std::string_view::npos || script.metadata.size() >= most_keys) return;
    script.metadata.emplace(trim(rest_.substr(1, colon - 1)), trim(rest_.substr(colon + 1)));
  }

  std::string_view rest_;
  std::string_view text_;  ///< The rest of the line after the last word that was taken.
  size_t events_ = 0;
};

std::string event_text(const InputEvent& event) {
  const std::string player = event.player == 0 ? "" : fmt::format(" {}", event.player + 1);
  switch (event.kind) {
    case InputEvent::Kind::Type: return "type " + escape(event.text);
    case InputEvent::Kind::Move: return fmt::format("move {} {}", event.position.x, event.position.y);
    case InputEvent::Kind::Press: return fmt::format("press {}{}", name_of(event.button), player);
    case InputEvent::Kind::Release: return fmt::format("release {}{}", name_of(event.button), player);
    case InputEvent::Kind::KeyDown: return fmt::format("keydown {}", key_at(event.key)->name);
    case InputEvent::Kind::KeyUp: return fmt::format("keyup {}", key_at(event.key)->name);
    case InputEvent::Kind::Join: return "join" + player;
    case InputEvent::Kind::Leave: return "leave" + player;
    default: return "eof";
  }
}

}  // namespace

const std::string* InputScript::recorded_value(const std::string& key) const {
  const auto found = metadata.find(key);
  return found == metadata.end() || !metadata.contains(std::string(recording_format_key)) ? nullptr : &found->second;
}

InputScript parse_input_script(std::string_view bytes, std::string_view name) {
  const std::string text = decode_text(bytes);
  ScriptReader reader;
  size_t line = 1;
  try {
    for (std::string_view rest = text; !rest.empty(); ++line) reader.read_line(take_until(rest, "\n"));
  } catch (const Error& error) {
    throw Error("{}:{}: {}", name, line, error.what());
  }
  return std::move(reader.script);
}

std::string encode_script_lines(const Journal& journal, const Time& now,
                                const std::function<bool(const InputEvent&)>& is_wanted) {
  std::multimap<u64, std::string> lines;
  for (const auto& [frame, events] : journal.inputs) {
    if (frame >= now.first_unopened_frame()) break;
    for (const InputEvent& event : events) {
      if (event != InputEvent::type("") && (!is_wanted || is_wanted(event))) lines.emplace(frame, event_text(event));
    }
  }
  for (const auto& [moment, edits] : journal.edits) {
    if (moment > now.now()) break;
    for (const Edit& edit : edits)
      lines.emplace(moment.frame, fmt::format("edit {} {} {} {}", moment.step, edit.target, edit.index, edit.value));
  }
  const auto add_reply = [&](u64 frame, u64 question, const Reply& reply) {
    lines.emplace(frame,
                  trim(fmt::format("reply {} {} {}", question, static_cast<u64>(reply.value), escape(reply.bytes))));
  };
  std::optional<u64> last;
  for (const auto& [question, answer] : journal.replies) {
    if (question >= now.questions) break;
    add_reply(answer.frame, question, answer.reply);
    last = question;
  }
  // The last question is always written, so that the reader knows how far the replies hold.
  if (last && *last + 1 < now.questions) add_reply(now.frames, now.questions - 1, journal.reply_to(now.questions - 1));

  std::string text;
  for (const auto& [frame, line] : lines) text += fmt::format("{} {}\n", frame, line);
  return text;
}

}  // namespace curio
