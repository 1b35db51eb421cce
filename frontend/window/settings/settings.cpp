#include "frontend/window/settings/settings.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <functional>

#include "engine/base/game_id.hpp"
#include "engine/base/json_nesting.hpp"
#include "engine/base/text.hpp"

namespace curio {
namespace {

using Json = nlohmann::json;

constexpr int settings_format = 1;

/// A JSON object in the file. An error names a wrong value by its whole key, such as `pad_keys.up`.
class Section {
 public:
  Section(const Json& json, std::string key) : json_(json), key_(std::move(key)) {
    if (!json.is_object()) throw Error("'{}' must be an object in {{ }}", key_);
  }

  template <class T>
  void number(const std::string& name, T& into, T least, T most) const {
    const auto fits = [&](const Json& value) { return value.is_number() && value >= least && value <= most; };
    if (const Json* value = find(name, fmt::format("a number from {} to {}", least, most), fits))
      into = value->get<T>();
  }
  void flag(const std::string& name, bool& into) const {
    if (const Json* value = find(name, "true or false", &Json::is_boolean)) into = *value;
  }
  std::string text(const std::string& name) const {
    const Json* value = find(name, "text in quotes", &Json::is_string);
    if (value == nullptr) throw Error("'{}' is missing", key_of(name));
    return *value;
  }
  void optional_text(const std::string& name, std::string& into) const {
    if (json_.contains(name)) into = text(name);
  }
  void texts(const std::string& name, std::vector<std::string>& into) const {
    const auto fits = [](const Json& list) {
      return list.is_array() && std::all_of(list.begin(), list.end(), std::mem_fn(&Json::is_string));
    };
    if (const Json* value = find(name, "a list of texts in [ ]", fits)) value->get_to(into);
  }
  Section section(const std::string& name) const {
    static const Json nothing = Json::object();
    return {json_.contains(name) ? json_.at(name) : nothing, key_of(name)};
  }
  std::vector<Section> sections(const std::string& name) const {
    std::vector<Section> all;
    const Json* list = find(name, "a list in [ ]", &Json::is_array);
    while (list != nullptr && all.size() < list->size())
      all.emplace_back(list->at(all.size()), fmt::format("{}[{}]", key_of(name), all.size()));
    return all;
  }

 private:
  std::string key_of(const std::string& name) const { return key_.empty() ? name : key_ + '.' + name; }

  template <class Test>
  const Json* find(const std::string& name, std::string_view wanted, Test is_right) const {
    if (!json_.contains(name)) return nullptr;
    const Json& value = json_.at(name);
    if (std::invoke(is_right, value)) return &value;
    throw Error("'{}' must be {}, not {}", key_of(name), wanted, excerpt(value.dump()));
  }

  const Json& json_;
  std::string key_;
};

Json parse_object(std::string_view bytes) {
  constexpr int deepest = 16;
  const std::string text = decode_text(bytes);
  if (is_nested_deeper(text, deepest)) throw Error("it is nested more than {} deep", deepest);
  Json json = Json::parse(text);
  if (!json.is_object()) throw Error("it is not a JSON object");
  return json;
}

constexpr std::array<const char*, 5> divider_names{"left", "right", "screen", "code", "registers"};
constexpr std::array<const char*, Settings::panel_count> panel_keys{"screen",      "memory",    "code",
                                                                    "breakpoints", "registers", "watch"};

/// Returns the name of a player's section, such as `pad_keys` for the first and `pad_keys_2` for the second.
std::string section_for(std::string_view name, u8 player) {
  return player == 0 ? std::string(name) : fmt::format("{}_{}", name, player + 1);
}

/// Returns the key for a button that the file does not mention. If the user has given its usual key to another button,
/// it gets that one's usual key. So a first player who has taken W, A, S and D leaves the arrows to the second.
int unclaimed_key(const std::array<PadKeyMap, player_count>& keys, int usual) {
  const auto usual_key_of_holder = [&](int key) -> std::optional<int> {
    for (u8 player = 0; player < player_count; ++player) {
      for (size_t button = 0; button < pad_button_count; ++button) {
        if (key != 0 && keys[player][button] == key) return usual_pad_keys[player][button];
      }
    }
    return std::nullopt;
  };
  const int key = usual_key_of_holder(usual).value_or(usual);
  return usual_key_of_holder(key) ? 0 : key;
}

void read_pads(const Section& file, Settings& settings) {
  constexpr int unmentioned = -1;
  for (u8 player = 0; player < player_count; ++player) {
    for (size_t button = 0; button < pad_button_count; ++button) {
      const std::string name(name_of(pad_buttons[button]));
      int& key = settings.pad_keys[player][button];
      // The buttons of the first releases keep their usual keys in any case.
      if (player != 0 || pad_buttons[button] > Button::Start) key = unmentioned;
      file.section(section_for("pad_keys", player)).number(name, key, 0, 511);
      file.section(section_for("controller_buttons", player))
          .number(name, settings.controller_buttons[player][button], Settings::no_part, Settings::right_trigger);
    }
  }
  for (u8 player = 0; player < player_count; ++player) {
    for (size_t button = 0; button < pad_button_count; ++button) {
      int& key = settings.pad_keys[player][button];
      if (key == unmentioned) key = unclaimed_key(settings.pad_keys, usual_pad_keys[player][button]);
    }
  }
}

/// Converts all settings but the recent files.
Json json_of(const Settings& settings) {
  Json json{{"volume", settings.volume},
            {"muted", settings.muted},
            {"fitted", settings.fitted},
            {"interface_scale", settings.interface_scale},
            {"replay_on_save", settings.replays_on_save},
            {"slot", settings.slot}};
  if (settings.window) json.update({{"width", settings.window->width}, {"height", settings.window->height}});
  for (u8 player = 0; player < player_count; ++player) {
    for (size_t button = 0; button < pad_button_count; ++button) {
      const std::string name(name_of(pad_buttons[button]));
      json[section_for("pad_keys", player)][name] = settings.pad_keys[player][button];
      json[section_for("controller_buttons", player)][name] = settings.controller_buttons[player][button];
    }
  }
  for (size_t i = 0; i < divider_names.size(); ++i) json["layout"][divider_names[i]] = settings.layout[i];
  for (size_t i = 0; i < panel_keys.size(); ++i) json["hidden"][panel_keys[i]] = settings.hidden[i];
  return json;
}

Json json_of(const Settings::Recent& recent) {
  Json json{{"file", recent.file}, {"machine", recent.machine}};
  if (!recent.title.empty()) json["title"] = recent.title;
  if (!recent.more_sources.empty()) json["sources"] = recent.more_sources;
  if (!recent.include_folders.empty()) json["include"] = recent.include_folders;
  if (!recent.definitions.empty()) json["defines"] = recent.definitions;
  if (!recent.id.empty()) json["id"] = recent.id;
  if (recent.memory != 0) json["memory"] = recent.memory;
  return json;
}

Settings::Recent recent_in(const Section& entry) {
  Settings::Recent recent{entry.text("file"), entry.text("machine")};
  entry.optional_text("title", recent.title);
  entry.texts("sources", recent.more_sources);
  entry.texts("include", recent.include_folders);
  entry.texts("defines", recent.definitions);
  entry.optional_text("id", recent.id);
  if (!recent.id.empty() && !is_game_id(recent.id)) throw Error("the 'id' of a recent file must be {}", game_id_rule);
  entry.number("memory", recent.memory, u64{0}, u64{1} << 32);
  return recent;
}

/// Copies each value of `after` that differs from `before`, or that `into` lacks.
void take_changes(Json& into, const Json& before, const Json& after) {
  if (!into.is_object()) into = Json::object();
  for (const auto& item : after.items()) {
    const Json old = before.value(item.key(), Json());
    if (item.value().is_object()) {
      take_changes(into[item.key()], old, item.value());
    } else if (item.value() != old || !into.contains(item.key())) {
      into[item.key()] = item.value();
    }
  }
}

/// Merges the recent files: finds the fewest files whose opening leads from `before` to `after`, and adds them to those
/// that `others` has.
std::vector<Settings::Recent> recent_files(const Settings& others, const Settings& before, const Settings& after) {
  const auto with_newest = [&](Settings settings, size_t count) {
    while (count-- > 0) settings.remember(after.recent[count]);
    return settings.recent;
  };
  size_t count = 0;
  while (count < after.recent.size() && with_newest(before, count) != after.recent) ++count;
  return with_newest(others, count);
}

}  // namespace

void Settings::assign_key(u8 player, size_t button, int key) {
  const int old = pad_keys[player][button];
  for (PadKeyMap& keys : pad_keys) std::ranges::replace(keys, key, old);
  pad_keys[player][button] = key;
}

void Settings::assign_controller_button(u8 player, size_t button, int part) {
  PartMap& parts = controller_buttons[player];
  const int old = parts[button];
  std::ranges::replace(parts, part, old);
  parts[button] = part;
}

void Settings::remember(Recent opened) {
  try {
    std::ignore = json_of(opened).dump();
  } catch (const Json::type_error&) {
    return;  // JSON cannot hold a name that is not UTF-8.
  }
  std::erase_if(recent, [&](const Recent& other) { return other.file == opened.file; });
  recent.insert(recent.begin(), std::move(opened));
  recent.resize(std::min(recent.size(), most_recent));
}

Settings parse_settings(std::string_view text) try {
  const Json json = parse_object(text);
  const Section file(json, "");
  const Json format = json.value("format", Json(settings_format));
  if (!format.is_number()) throw Error("'format' must be {}, not {}", settings_format, excerpt(format.dump()));
  if (format > settings_format) throw NewerSettings("it is from a newer Curio");
  Settings settings;
  file.number("volume", settings.volume, 0, 100);
  file.number("interface_scale", settings.interface_scale, 0, 4);
  file.number("slot", settings.slot, 1, Settings::slot_count);
  if (json.contains("width") || json.contains("height")) {
    Size& size = settings.window.emplace(Settings::default_window);
    file.number("width", size.width, 1, 16384);
    file.number("height", size.height, 1, 16384);
  }
  file.flag("muted", settings.muted);
  file.flag("fitted", settings.fitted);
  file.flag("replay_on_save", settings.replays_on_save);
  read_pads(file, settings);
  for (size_t i = 0; i < divider_names.size(); ++i)
    file.section("layout").number(divider_names[i], settings.layout[i], 0.0F, 1.0F);
  for (size_t i = 0; i < panel_keys.size(); ++i) file.section("hidden").flag(panel_keys[i], settings.hidden[i]);
  for (const Section& entry : file.sections("recent")) {
    if (settings.recent.size() < Settings::most_recent) settings.recent.push_back(recent_in(entry));
  }
  return settings;
} catch (const Json::parse_error& error) {
  throw Error("it is not JSON, from byte {} on", error.byte);
} catch (const Json::out_of_range&) {
  throw Error("it holds a number that is too large to read");
}

std::string merge_settings(std::string_view text, const Settings& before, const Settings& after) {
  const Settings others = text.empty() ? before : parse_settings(text);
  Json json = text.empty() ? Json::object() : parse_object(text);
  // The keys that the file leaves out depend on those that it has, so they are filled in by the file's own reading.
  const Json in_file = json_of(others);
  for (u8 player = 0; player < player_count; ++player) {
    const std::string section = section_for("pad_keys", player);
    json[section].update(in_file[section]);
  }
  take_changes(json, json_of(before), json_of(after));
  json["format"] = settings_format;
  json["recent"] = Json::array();
  for (const Settings::Recent& recent : recent_files(others, before, after)) json["recent"].push_back(json_of(recent));
  return json.dump(2) + '\n';
}

}  // namespace curio
