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

/// Converts all settings but the recent files.
Json json_of(const Settings& settings) {
  Json json{{"volume", settings.volume},
            {"muted", settings.muted},
            {"fitted", settings.fitted},
            {"interface_scale", settings.interface_scale},
            {"replay_on_save", settings.replays_on_save},
            {"slot", settings.slot}};
  if (settings.window) json.update({{"width", settings.window->width}, {"height", settings.window->height}});
  for (size_t i = 0; i < pad_button_count; ++i) json["pad_keys"][std::string(button_names[i])] = settings.pad_keys[i];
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
  for (size_t i = 0; i < pad_button_count; ++i)
    file.section("pad_keys").number(std::string(button_names[i]), settings.pad_keys[i], 0, 511);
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
  take_changes(json, json_of(before), json_of(after));
  json["format"] = settings_format;
  json["recent"] = Json::array();
  for (const Settings::Recent& recent : recent_files(others, before, after)) json["recent"].push_back(json_of(recent));
  return json.dump(2) + '\n';
}

}  // namespace curio
