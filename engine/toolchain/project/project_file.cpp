#include "engine/toolchain/project/project_file.hpp"

#include <toml++/toml.h>

#include <algorithm>
#include <cmath>
#include <sstream>

#include "engine/base/game_id.hpp"
#include "engine/base/text.hpp"
#include "engine/toolchain/assembly/diagnostics.hpp"
#include "engine/toolchain/c_options.hpp"
#include "engine/toolchain/syntax/spelling.hpp"

namespace curio {
namespace {

constexpr std::array key_names{"id",      "title",   "about",   "controls", "edition", "machine",
                               "sources", "include", "defines", "memory",   "clock",   "rewind"};

bool is_macro_name(std::string_view name) {
  return is_definition(name) && name.find('=') == std::string_view::npos && printable(name) == name;
}

/// Returns the usual remedy for a mistake in TOML's syntax, if it has one.
std::string_view advice_on_syntax(const toml::parse_error& error) {
  const auto mentions = [&](std::string_view words) {
    return error.description().find(words) != std::string_view::npos;
  };
  if (mentions("escape sequence")) return ". Write / between folders";
  if (mentions("value type") || mentions("parsing boolean")) return ". Text needs straight quotes, as in \"this\"";
  return "";
}

/// Quotes a text as TOML does.
std::string toml_text(const std::string& text) {
  std::ostringstream quoted;
  quoted << toml::toml_formatter(toml::value<std::string>(text), toml::format_flags::allow_unicode_strings);
  return quoted.str();
}

std::string toml_list(const std::vector<std::string>& texts) {
  std::vector<std::string> items;
  std::ranges::transform(texts, std::back_inserter(items), toml_text);
  return fmt::format("[{}]", join(items, ", "));
}

/// Turns NAME or NAME=VALUE into a key and a value of TOML.
std::string toml_definition(std::string_view definition) {
  const std::string name(name_in_definition(definition));
  const std::string value(definition == name ? "1" : definition.substr(name.size() + 1));
  const bool is_bare = std::ranges::all_of(name, [](u8 letter) { return std::isalnum(letter) != 0 || letter == '_'; });
  const std::optional<i64> number = constant_in(definition);
  return fmt::format("{} = {}", is_bare ? name : toml_text(name),
                     number && std::to_string(*number) == value ? value : toml_text(value));
}

}  // namespace

/// Checks each value, and copies it into the file's keys.
class ProjectFile::Parser {
 public:
  Parser(ProjectFile& file, const Targets& targets) : file_(file), text_(file.source_.text), targets_(targets) {
    for (std::string_view rest = text_; !rest.empty();) lines_.push_back(take_until(rest, "\n"));
  }

  void parse() {
    refuse_deep_keys();
    const toml::table table = parse_toml();
    std::vector<std::pair<const toml::key*, const toml::node*>> entries;
    for (const auto& [key, value] : table) entries.emplace_back(&key, &value);
    std::ranges::sort(entries, {}, [](const auto& entry) { return entry.first->source().begin.line; });
    for (const auto& [key, value] : entries) {
      key_ = key->str();
      file_.spans_[key_] = span_of(value->source());
      if (!take(*value)) refuse_key(*key);
    }
  }

 private:
  /// The library would run out of stack on a key such as a.a.a.a with thousands of parts.
  void refuse_deep_keys() const {
    constexpr int most_dots = 4000;
    if (std::ranges::count(text_, '.') > most_dots)
      fail({},
           fmt::format("the file has over {} dots; list fewer sources, with patterns such as \"src/*.c\"", most_dots));
  }

  toml::table parse_toml() const {
    try {
      return toml::parse(text_);
    } catch (const toml::parse_error& error) {
      fail(error.source(), fmt::format("this is not TOML. {}{}", error.description(), advice_on_syntax(error)));
    }
  }

  /// Takes the value of `key_`. Returns false if there is no such key.
  bool take(const toml::node& value) {
    ProjectKeys& taken = file_.keys;
    if (key_ == "id") {
      taken.id = text(value);
      if (!is_game_id(taken.id)) fail(value.source(), fmt::format("'id' must be {}", game_id_rule));
    } else if (key_ == "title") {
      taken.title = text(value);
    } else if (key_ == "about") {
      taken.about = text(value);
    } else if (key_ == "controls") {
      taken.controls = text(value);
    } else if (key_ == "edition") {
      taken.edition = number(value, newest_edition);
    } else if (key_ == "machine") {
      taken.machine = machine(value);
    } else if (key_ == "sources") {
      taken.sources = paths(value);
      if (taken.sources.empty()) fail(value.source(), "'sources' must name a file");
    } else if (key_ == "include") {
      taken.include_folders = paths(value);
    } else if (key_ == "defines") {
      taken.definitions = definitions(value);
    } else if (key_ == "memory") {
      taken.memory = number(value, u64{1} << 32);
    } else if (key_ == "clock") {
      taken.clock = number(value, fastest_clock);
    } else if (key_ == "rewind") {
      if (!value.is_boolean()) fail(value.source(), "'rewind' must be true or false");
      taken.rewinds = value.ref<bool>();
    } else {
      return false;
    }
    return true;
  }

  [[noreturn]] void refuse_key(const toml::key& key) const {
    SpellingSuggester spelling(key_);
    spelling.consider_all(key_names);
    const std::vector<std::string> names(key_names.begin(), key_names.end());
    const std::string hint = spelling.suggestion();
    fail(key.source(),
         fmt::format("unknown key '{}'{}", excerpt(key_), hint.empty() ? "; there are " + join(names, ", ") : hint));
  }

  std::string text(const toml::node& value) const {
    if (!value.is_string()) fail(value.source(), fmt::format("'{}' must be text in quotes", key_));
    return value.ref<std::string>();
  }

  u64 number(const toml::node& value, u64 most) const {
    const i64 found = value.value_exact<i64>().value_or(0);
    if (found < 1 || static_cast<u64>(found) > most)
      fail(value.source(),
           fmt::format("'{}' must be a whole number from 1 to {}, without quotes", key_, with_commas(most)));
    return static_cast<u64>(found);
  }

  std::string machine(const toml::node& value) const {
    // One machine's id is a number, which people write without quotes.
    const std::string id = value.is_integer() ? std::to_string(value.ref<i64>()) : text(value);
    try {
      return std::string(targets_.machine(id).id);
    } catch (const Error& error) {
      fail(value.source(), error.what());
    }
  }

  std::vector<std::string> paths(const toml::node& value) {
    const std::string wanted = fmt::format("'{}' must be a list of texts, as in [\"one\", \"two\"]", key_);
    if (!value.is_array()) fail(value.source(), wanted);
    std::vector<std::string> found;
    for (const toml::node& item : *value.as_array()) {
      if (!item.is_string()) fail(item.source(), wanted);
      const std::string& written = item.ref<std::string>();
      const Path path = written;
      if (written.find('\\') != std::string::npos) fail(item.source(), "write / between folders, not \\");
      if (written.empty() || printable(written) != written) fail(item.source(), "this is not a path");
      if (path.has_root_path() || std::count(path.begin(), path.end(), "..") > 0)
        fail(item.source(), "a project can name only what lies in its own folder");
      note_item(found.size(), item);
      found.push_back(path.lexically_normal().generic_string());
    }
    return found;
  }

  std::vector<std::string> definitions(const toml::node& value) {
    if (!value.is_table()) fail(value.source(), "'defines' must be a table, as in { LEVELS = 3 }");
    std::vector<std::string> found;
    for (const auto& [name, item] : *value.as_table()) {
      if (!is_macro_name(name)) fail(name.source(), fmt::format("'{}' is not a name", excerpt(name.str())));
      if (name == edition_name) fail(name.source(), "write 'edition = 2' in place of this");
      note_item(found.size(), item);
      found.push_back(fmt::format("{}={}", name.str(), macro_text(item)));
    }
    return found;
  }

  std::string macro_text(const toml::node& value) const {
    if (value.is_integer()) return std::to_string(value.ref<i64>());
    if (value.is_boolean()) return value.ref<bool>() ? "1" : "0";
    if (value.is_floating_point() && std::isfinite(value.ref<double>()))
      return fmt::format("{:#}", value.ref<double>());
    if (!value.is_string() || printable(value.ref<std::string>()) != value.ref<std::string>())
      fail(value.source(), "this must be a number, true, false, or one line of text in quotes");
    return value.ref<std::string>();
  }

  void note_item(size_t index, const toml::node& item) {
    file_.spans_[fmt::format("{}[{}]", key_, index)] = span_of(item.source());
  }

  /// TOML's lines and columns count from 1, and a column is a character.
  size_t offset_of(toml::source_position position) const {
    if (position.line == 0) return 0;
    if (position.line > lines_.size()) return text_.size();
    std::string_view rest = lines_[position.line - 1];
    for (size_t column = 1; column < position.column && take_utf8(rest);) ++column;
    return static_cast<size_t>(rest.data() - text_.data());
  }

  /// Returns the part of a region that lies on its first line.
  std::pair<size_t, size_t> span_of(const toml::source_region& region) const {
    const size_t start = offset_of(region.begin);
    return {start, std::clamp(offset_of(region.end), start, std::min(text_.find('\n', start), text_.size()))};
  }

  [[noreturn]] void fail(const toml::source_region& region, std::string message) const {
    const auto [start, end] = span_of(region);
    throw ProjectError(file_.source_, {text_.data() + start, end - start}, std::move(message));
  }

  ProjectFile& file_;
  std::string_view text_;
  const Targets& targets_;
  std::vector<std::string_view> lines_;
  std::string key_;  ///< The key whose value is being taken.
};

void ProjectKeys::define(const std::string& definition) {
  const std::string_view name = name_in_definition(definition);
  if (name == edition_name) {
    edition = static_cast<u64>(std::clamp<i64>(constant_in(definition).value_or(1), 1, newest_edition));
    return;
  }
  std::erase_if(definitions, [&](const std::string& other) { return name_in_definition(other) == name; });
  definitions.push_back(definition);
}

std::vector<std::string> ProjectKeys::all_definitions(const std::vector<std::string>& overriding) const {
  std::vector<std::string> all = definitions;
  if (edition != 1) all.insert(all.begin(), fmt::format("{}={}", edition_name, edition));
  std::erase_if(all, [&](const std::string& own) {
    return std::ranges::count(overriding, name_in_definition(own), name_in_definition) > 0;
  });
  all.insert(all.end(), overriding.begin(), overriding.end());
  return all;
}

ProjectError::ProjectError(const SourceFile& source, Place place, std::string cause)
    : Error("{}", message_about(source, place, "error", cause)),
      file(source.path),
      message(std::move(cause)),
      line(1 + static_cast<u32>(std::count(source.text.data(), place.at, '\n'))) {}

ProjectFile::ProjectFile(const Path& path, std::string_view bytes, const Targets& targets)
    : source_{path.string(), path, decode_text(bytes)} {
  Parser(*this, targets).parse();
}

void ProjectFile::refuse(std::string_view key, std::string message, std::optional<size_t> item) const {
  const auto [start, end] = spans_.at(item ? fmt::format("{}[{}]", key, *item) : std::string(key));
  throw ProjectError(source_, {source_.text.data() + start, end - start}, std::move(message));
}

std::string encode_project_file(const ProjectKeys& keys) {
  std::string text;
  const auto add = [&](std::string_view key, bool is_set, const std::string& value) {
    if (is_set) text += fmt::format("{} = {}\n", key, value);
  };
  std::vector<std::string> definitions;
  std::ranges::transform(keys.definitions, std::back_inserter(definitions), toml_definition);
  add("id", !keys.id.empty(), toml_text(keys.id) + "  # Names the saved data. Keep it, or players lose their scores");
  add("title", !keys.title.empty(), toml_text(keys.title));
  add("about", !keys.about.empty(), toml_text(keys.about));
  add("controls", !keys.controls.empty(), toml_text(keys.controls));
  add("edition", keys.edition != 1, std::to_string(keys.edition));
  add("machine", !keys.machine.empty(), toml_text(keys.machine));
  add("sources", !keys.sources.empty(), toml_list(keys.sources));
  add("include", !keys.include_folders.empty(), toml_list(keys.include_folders));
  add("defines", !definitions.empty(), fmt::format("{{ {} }}", join(definitions, ", ")));
  add("memory", keys.memory.has_value(), fmt::format("{:#x}", keys.memory.value_or(0)));
  add("clock", keys.clock.has_value(), std::to_string(keys.clock.value_or(0)));
  add("rewind", !keys.rewinds, "false");
  return text;
}

}  // namespace curio
