#include "frontend/window/settings/settings.hpp"

#include <nlohmann/json.hpp>

#include "engine/base/text.hpp"
#include "engine/host/new_file.hpp"

namespace curio {
namespace {

using Json = nlohmann::json;

constexpr int settings_format = 1;

class NewerSettings : public Error {
 public:
  using Error::Error;
};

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
  read_number(json, "width", settings.window.width, 1, 16384);
  read_number(json, "height", settings.window.height, 1, 16384);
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

SettingsFile::SettingsFile(Path path) : path_(std::move(path)) {
  std::error_code error;
  if (!std::filesystem::exists(path_, error)) return;
  try {
    std::string text = read_file(path_, mebibyte);
    saved_ = settings = parse_settings(text);
    text_ = std::move(text);
  } catch (const Error& cause) {
    const Path aside = unused_path(path_.parent_path() / "settings-damaged", ".json");
    writable_ = dynamic_cast<const NewerSettings*>(&cause) == nullptr;
    if (writable_) std::filesystem::rename(path_, aside, error);
    writable_ = writable_ && !error;
    notice = fmt::format(
        "{} cannot be used: {}. {}", path_.string(), cause.what(),
        writable_ ? fmt::format("It is kept as {}, and the settings start afresh.", aside.filename().string())
                  : "It is left alone, and changes to the settings will not be saved.");
  }
}

void SettingsFile::save() {
  if (!writable_ || settings == saved_) return;
  saved_ = settings;                                                 // A failure is told once for each change.
  Json json = text_.empty() ? Json::object() : parse_object(text_);  // Names that this Curio does not know stay.
  json.update({{"format", settings_format},
               {"volume", settings.volume},
               {"muted", settings.muted},
               {"fitted", settings.fitted},
               {"interface_scale", settings.interface_scale},
               {"slot", settings.slot},
               {"width", settings.window.width},
               {"height", settings.window.height},
               {"pad_keys", Json::object()},
               {"layout", Json::object()},
               {"recent", Json::array()}});
  for (size_t i = 0; i < pad_button_count; ++i) json["pad_keys"][std::string(button_names[i])] = settings.pad_keys[i];
  for (size_t i = 0; i < divider_names.size(); ++i) json["layout"][divider_names[i]] = settings.layout[i];
  for (const auto& [file, machine] : settings.recent) json["recent"].push_back({{"file", file}, {"machine", machine}});
  make_folder(path_.parent_path(), Privacy::Private);
  write_file(path_, json.dump(2) + '\n', Value::Precious);
}

}  // namespace curio
