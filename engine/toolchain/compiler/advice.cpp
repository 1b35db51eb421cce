#include "engine/toolchain/compiler/advice.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"

namespace curio::c {
namespace {

constexpr size_t nowhere = std::string_view::npos;

/// Returns the length of the string or the character constant at the start of a text. One that is not closed ends with
/// its line.
size_t length_of_quoted(std::string_view text) {
  size_t at = 1;
  while (at < text.size() && text[at] != text[0] && text[at] != '\n') at += text[at] == '\\' ? 2 : 1;
  return std::min(at + 1, text.size());
}

/// Returns a source with spaces in place of its comments. Every other byte stays where it is.
std::string without_comments(std::string_view source) {
  std::string code(source);
  for (size_t at = 0; (at = source.find_first_of("\"'/", at)) != nowhere;) {
    const std::string_view rest = source.substr(at);
    if (!rest.starts_with("//") && !rest.starts_with("/*")) {
      at += rest[0] == '/' ? 1 : length_of_quoted(rest);
      continue;
    }
    const std::string_view closing = rest[1] == '/' ? "\n" : "*/";
    const size_t end = at + std::min(std::min(rest.find(closing, 2), rest.size()) + closing.size(), rest.size());
    for (; at < end; ++at) code[at] = code[at] == '\n' ? '\n' : ' ';
  }
  return code;
}

/// Returns the identifiers in a text, each with the next byte after it that is no space.
std::vector<std::pair<std::string_view, char>> identifiers_in(std::string_view text) {
  std::vector<std::pair<std::string_view, char>> found;
  for (auto start = text.begin(); (start = std::find_if(start, text.end(), is_in_identifier)) != text.end();) {
    const auto end = std::find_if_not(start, text.end(), is_in_identifier);
    const auto next = std::find_if(end, text.end(), [](char byte) { return byte != ' '; });
    found.emplace_back(std::string_view(start, end), next != text.end() ? *next : '\n');
    start = end;
  }
  return found;
}

SourceLine line_at(u32 file, std::string_view text, size_t offset) {
  return {file, 1 + static_cast<u32>(std::ranges::count(text.substr(0, offset), '\n'))};
}

/// Returns the offset of the first byte that is not part of a UTF-8 character.
size_t first_stray_byte(std::string_view text) {
  std::string_view rest = text;
  while (take_utf8(rest)) {
  }
  return rest.empty() ? nowhere : text.size() - rest.size();
}

void warn_of_legacy_encoding(u32 file, SourceSet& sources) {
  const std::string_view text = sources[file].text;
  const size_t at = first_stray_byte(text) == nowhere ? nowhere : first_stray_byte(without_comments(text));
  if (at == nowhere) return;
  const std::string_view before = text.substr(0, at);
  sources.report(
      "warning", line_at(file, text, at), 1 + character_count(before.substr(before.rfind('\n') + 1)),
      fmt::format("the byte 0x{:02X} is not UTF-8, so this text will look wrong. The file may be in Latin-1 or "
                  "Windows-1252; save it as UTF-8",
                  static_cast<u8>(text[at])));
}

/// Returns the functions, macros and constants that only edition 2 has.
std::set<std::string> names_of_edition_2(EmbeddedFolder built_in) {
  std::set<std::string> newer;
  std::set<std::string> older;
  for (const EmbeddedFile& file : built_in) {
    if (!file.name.starts_with("c/include/")) continue;
    const bool is_newer = file.name.ends_with("edition2.h") || file.name.starts_with("c/include/library/");
    const std::string code = without_comments(file.bytes);
    for (const auto& [name, next] : identifiers_in(code)) {
      const bool is_internal =
          name.starts_with("__") || name.starts_with("CURIO") || name == "GCC" || name == "defined";
      if (!is_internal && (next == '(' || lower_case(name) != name)) (is_newer ? newer : older).emplace(name);
    }
  }
  std::erase_if(newer, [&](const std::string& name) { return older.contains(name); });
  return newer;
}

/// Whether the edition is defined in time for a file: by an option, above its #include, or in a header.
bool seems_to_have_edition(u32 file, const Compilation& compilation, const SourceSet& sources) {
  if (std::ranges::count(compilation.options.definitions, edition_name, name_in_definition) > 0) return true;
  for (u32 index = 0; index < sources.count(); ++index) {
    if (index != file && is_c_source(sources[index].path) && is_c_source(sources[file].path)) continue;
    const std::string code = without_comments(sources[index].text);
    if (code.find(edition_name) < code.find("#include <")) return true;
  }
  return false;
}

void advise_on_edition(const Compilation& compilation, SourceSet& sources) {
  const std::set<std::string> names = names_of_edition_2(compilation.built_in);
  for (const SourceLine line : sources.lines_with_errors()) {
    std::string_view rest = sources[line.file].text;
    for (u32 number = 1; number < line.line; ++number) take_until(rest, "\n");
    const std::string code = without_comments(take_until(rest, "\n"));
    for (const auto& [name, next] : identifiers_in(code)) {
      if (!names.contains(std::string(name)) || seems_to_have_edition(line.file, compilation, sources)) continue;
      const std::string remedy =
          fmt::format("write 'edition = 2' in curio.toml, or '#define {} 2' above the first #include", edition_name);
      return sources.advise(line, fmt::format("'{}' needs edition 2: {}", name, remedy), name);
    }
  }
}

/// Returns the first line of any source that has a text outside its comments.
std::optional<SourceLine> line_naming(std::string_view text, const SourceSet& sources) {
  for (u32 file = 0; file < sources.count(); ++file) {
    const std::string code = without_comments(sources[file].text);
    if (const size_t at = code.find(text); at != nowhere) return line_at(file, code, at);
  }
  return std::nullopt;
}

/// Returns some of the sources in a folder and in the folders just below it, by name from the folder.
std::vector<Path> sources_near(const Path& folder) {
  constexpr size_t most = 200;
  std::vector<Path> folders{""};
  std::vector<Path> found;
  for (size_t index = 0; index < std::min(folders.size(), most) && found.size() < most; ++index) {
    try {
      for (const auto& [is_plain, name] : entries_of(folder / folders[index])) {
        if (is_plain && is_c_source(name) && name[0] != '.') found.push_back(folders[index] / name);
        if (!is_plain && index == 0 && name[0] != '.') folders.emplace_back(name);
      }
    } catch (const Error&) {  // A folder that cannot be read holds no advice.
    }
  }
  std::sort(found.begin(), found.end());
  found.resize(std::min(found.size(), most));
  return found;
}

/// Whether a name stands on a line that starts a definition in the usual way: at the margin, and without `extern`.
bool seems_to_define(const Path& file, std::string_view name) try {
  const std::string code = is_file(file) ? without_comments(decode_text(read_file(file, mebibyte))) : "";
  for (std::string_view rest = code; !rest.empty();) {
    const std::string_view line = take_until(rest, "\n");
    if (trim(line.substr(0, 1)).empty() || line.starts_with("extern") || line.starts_with("static") ||
        line.ends_with(");"))
      continue;
    if (std::ranges::count(identifiers_in(line), name, &std::pair<std::string_view, char>::first) > 0) return true;
  }
  return false;
} catch (const Error&) {
  return false;
}

}  // namespace

void add_advice(const Compilation& compilation, SourceSet& sources) {
  for (u32 file = 0; file < sources.count(); ++file) {
    if (!sources.is_utf16(file) || sources.is_unit(file)) continue;
    sources.drop_messages();
    return sources.report("error", {file, 1}, 1,
                          "this file is in UTF-16, which the compiler cannot include; save it as UTF-8");
  }
  if (sources.has_errors()) advise_on_edition(compilation, sources);
  for (u32 file = 0; file < sources.count(); ++file) warn_of_legacy_encoding(file, sources);
}

void advise_on_missing_header(const std::string& header, const Compilation& compilation, SourceSet& sources) {
  for (const SourceLine line : sources.lines_with_errors()) {
    if (sources[line.file].text.find(header) == nowhere) continue;
    std::vector<Path> folders = compilation.options.include_folders;
    folders.insert(folders.begin(), folder_of(sources[line.file].path));
    for (const Path& folder : folders) {
      const std::string advice = advice_on_missing(folder, header);
      if (!advice.empty()) return sources.advise(line, fmt::format("there is no '{}'{}", header, advice), header);
    }
  }
}

void advise_on_missing_binaries(std::string_view messages, SourceSet& sources) {
  constexpr std::string_view mark = "Error: file not found: ";
  for (size_t at = 0; (at = messages.find(mark)) != nowhere;) {
    messages.remove_prefix(at + mark.size());
    const std::string name(take_until(messages, "\n"));
    sources.add_input(name);
    if (const std::optional<SourceLine> line = line_naming(Path(name).filename().string(), sources))
      sources.advise(*line, fmt::format("there is no '{}'{}", name, advice_on_missing(sources.folder(), name)), name);
  }
}

void advise_on_undefined_names(std::span<const std::string> names, SourceSet& sources) {
  if (names.empty()) return;
  const std::string name = names[0].substr(0, names[0].find('('));
  for (const Path& other : name == "main" ? std::vector<Path>() : sources_near(sources.folder())) {
    if (sources.find(other) || !seems_to_define(sources.path_of(other), name)) continue;
    const std::string remedy = other.has_parent_path() ? "Name it too, or list it under 'sources' in curio.toml"
                                                       : "Name it too, or run the whole folder";
    return sources.report(
        "note", sources.path_of(other).string(),
        fmt::format("this file seems to have '{}', but is not part of the program. {}", name, remedy));
  }
}

}  // namespace curio::c
