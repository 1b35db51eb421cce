#include "engine/toolchain/compiler/advice.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"
#include "engine/toolchain/syntax/c_tokens.hpp"

namespace curio::c {
namespace {

constexpr size_t nowhere = std::string_view::npos;

/// A token of a whole text.
struct PlacedToken : Token {
  u32 line;
  std::string_view line_text;
};

/// Returns a text's tokens, without its comments.
std::vector<PlacedToken> code_in(std::string_view text) {
  std::vector<PlacedToken> code;
  bool in_comment = false;
  for (u32 line = 1; !text.empty(); ++line) {
    const std::string_view line_text = take_until(text, "\n");
    for (const Token& token : tokens_of(line_text, in_comment)) {
      if (token.kind != Token::Kind::Comment) code.push_back({token, line, line_text});
    }
  }
  return code;
}

/// Returns a text from its first byte that is not part of a UTF-8 character.
std::string_view from_stray_byte(std::string_view text) {
  while (take_utf8(text)) {
  }
  return text;
}

void warn_of_legacy_encoding(u32 file, SourceSet& sources) {
  if (from_stray_byte(sources[file].text).empty()) return;
  for (const PlacedToken& token : code_in(sources[file].text)) {
    const std::string_view stray = from_stray_byte(token.text);
    if (stray.empty()) continue;
    return sources.report(
        "warning", {file, token.line}, 1 + character_count({token.line_text.data(), stray.data()}),
        fmt::format("the byte 0x{:02X} is not UTF-8, so this text will look wrong. The file may be in "
                    "Latin-1 or Windows-1252; save it as UTF-8",
                    static_cast<u8>(stray[0])));
  }
}

/// Returns the functions, macros and constants that only edition 2 has.
std::set<std::string_view> names_of_edition_2(EmbeddedFolder built_in) {
  std::set<std::string_view> newer;
  std::set<std::string_view> older;
  for (const EmbeddedFile& file : built_in) {
    if (!file.name.starts_with("c/include/")) continue;
    const bool is_newer =
        file.name.starts_with("c/include/curio/edition2") || file.name.starts_with("c/include/library/");
    const std::vector<PlacedToken> code = code_in(file.bytes);
    for (size_t index = 0; index + 1 < code.size(); ++index) {
      const std::string_view name = code[index].text;
      const bool is_internal =
          name.starts_with("__") || name.starts_with("CURIO") || name == "GCC" || name == "defined";
      const bool is_call_or_constant = code[index + 1].text == "(" || lower_case(name) != name;
      if (code[index].kind == Token::Kind::Name && is_call_or_constant && !is_internal)
        (is_newer ? newer : older).insert(name);
    }
  }
  std::erase_if(newer, [&](std::string_view name) { return older.contains(name); });
  return newer;
}

bool defines_edition_in_time(std::string_view text) {
  for (const PlacedToken& token : code_in(text)) {
    if (token.text == edition_name) return true;
    if (token.text == "#include") return false;
  }
  return false;
}

/// Whether the edition is defined for a file: by an option, at the file's top, or at the top of a header.
bool seems_to_have_edition(u32 file, const Compilation& compilation, const SourceSet& sources) {
  if (std::ranges::count(compilation.options.definitions, edition_name, name_in_definition) > 0) return true;
  for (u32 other = 0; other < sources.count(); ++other) {
    const bool is_apart = other != file && sources.is_unit(other) && sources.is_unit(file);
    if (!is_apart && defines_edition_in_time(sources[other].text)) return true;
  }
  return false;
}

void advise_on_edition(const Compilation& compilation, SourceSet& sources) {
  const std::set<std::string_view> names = names_of_edition_2(compilation.built_in);
  for (const SourceLine line : sources.lines_with_errors()) {
    for (const PlacedToken& token : code_in(sources.text_of(line))) {
      if (!names.contains(token.text) || seems_to_have_edition(line.file, compilation, sources)) continue;
      const std::string remedy =
          fmt::format("write 'edition = 2' in curio.toml, or '#define {} 2' above the first #include", edition_name);
      return sources.advise_first(line, fmt::format("'{}' needs edition 2: {}", token.text, remedy), token.text);
    }
  }
}

/// Returns the first line of any source that has a text in a string.
std::optional<SourceLine> line_quoting(std::string_view text, const SourceSet& sources) {
  for (u32 file = 0; file < sources.count(); ++file) {
    for (const PlacedToken& token : code_in(sources[file].text)) {
      if (token.kind == Token::Kind::Quoted && token.text.find(text) != nowhere) return SourceLine{file, token.line};
    }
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
  const std::string text = is_file(file) ? decode_text(read_file(file, mebibyte)) : "";
  return std::ranges::any_of(code_in(text), [&](const PlacedToken& token) {
    const std::string_view line = token.line_text;
    return token.text == name && std::isalpha(static_cast<u8>(line[0])) != 0 && !line.starts_with("extern") &&
           !line.starts_with("static") && !line.ends_with(");");
  });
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
    if (sources.text_of(line).find(header) == nowhere) continue;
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
    if (const std::optional<SourceLine> line = line_quoting(Path(name).filename().string(), sources))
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
