#include "frontend/window/settings/settings.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio {
namespace {

using Json = nlohmann::json;

constexpr int settings_format = 1;

template <class T>
void read_number(const Json& from, const std::string& name, T& into, T least, T most) {
  if (!from.contains(name)) return;
  const Json& value = from.at(name);
  if (!value.is_number() || value < least || value > most) throw Error("'{}' must be from {} to {}", name, least, most);
  into = value.get<T>();
}

Json parse_object(std::string_view text) {
  static constexpr int deepest = 16;
  Json json = Json::parse(decode_text(text), [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if (depth > deepest) throw Error("it is nested more than {} deep", deepest);
    return true;
  });
  if (!json.is_object()) throw Error("it is not a JSON object");
  return json;
}

constexpr std::array<const char*, 5> divider_names{"left", "right", "screen", "code", "registers"};

/// All but the recent files.
Json json_of(const Settings& settings) {
  Json json{{"volume", settings.volume},
            {"muted", settings.muted},
            {"fitted", settings.fitted},
            {"interface_scale", settings.interface_scale},
            {"slot", settings.slot}};
  if (settings.window) json.update({{"width", settings.window->width}, {"height", settings.window->height}});
  for (size_t i = 0; i < pad_button_count; ++i) json["pad_keys"][std::string(button_names[i])] = settings.pad_keys[i];
  for (size_t i = 0; i < divider_names.size(); ++i) json["layout"][divider_names[i]] = settings.layout[i];
  return json;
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

/// Lets `others` remember the fewest files whose opening leads from `before` to `after`.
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
  for (std::string_view rest = opened.file; !rest.empty();) {
    if (!take_utf8(rest)) return;  // JSON cannot hold such a name.
  }
  std::erase_if(recent, [&](const Recent& other) { return other.file == opened.file; });
  recent.insert(recent.begin(), std::move(opened));
  recent.resize(std::min(recent.size(), most_recent));
}

Settings parse_settings(std::string_view text) try {
  const Json json = parse_object(text);
  if (json.value("format", 0.0) > settings_format) throw NewerSettings("it is from a newer Curio");
  Settings settings;
  read_number(json, "volume", settings.volume, 0, 100);
  read_number(json, "interface_scale", settings.interface_scale, 0, 4);
  read_number(json, "slot", settings.slot, 1, Settings::slot_count);
  if (json.contains("width") || json.contains("height")) {
    Size& size = settings.window.emplace(Settings::modest_window);
    read_number(json, "width", size.width, 1, 16384);
    read_number(json, "height", size.height, 1, 16384);
  }
  settings.muted = json.value("muted", settings.muted);
  settings.fitted = json.value("fitted", settings.fitted);
  for (size_t i = 0; i < pad_button_count; ++i) {
    read_number(json.value("pad_keys", Json::object()), std::string(button_names[i]), settings.pad_keys[i], 0, 511);
  }
  for (size_t i = 0; i < divider_names.size(); ++i) {
    read_number(json.value("layout", Json::object()), divider_names[i], settings.layout[i], 0.0F, 1.0F);
  }
  for (const Json& entry : json.value("recent", Json::array())) {
    if (settings.recent.size() < Settings::most_recent)
      settings.recent.push_back({entry.at("file"), entry.at("machine")});
  }
  return settings;
} catch (const Json::parse_error& error) {
  throw Error("it is not JSON, from byte {} on", error.byte);
} catch (const Json::exception&) {
  throw Error("a value is missing or of the wrong kind");
}

std::string merge_settings(std::string_view text, const Settings& before, const Settings& after) {
  const Settings others = text.empty() ? before : parse_settings(text);
  Json json = text.empty() ? Json::object() : parse_object(text);
  take_changes(json, json_of(before), json_of(after));
  json["format"] = settings_format;
  json["recent"] = Json::array();
  for (const auto& [file, machine] : recent_files(others, before, after))
    json["recent"].push_back({{"file", file}, {"machine", machine}});
  return json.dump(2) + '\n';
}

}  // namespace curio
