// The linker's part of messages.hpp.

#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/compiler/mentions.hpp"
#include "engine/toolchain/compiler/message_position.hpp"
#include "engine/toolchain/compiler/messages.hpp"

namespace curio::c {
namespace {

/// Each name takes a search of all sources, and no more errors are shown than this anyway.
constexpr size_t most_names = assembly_limits::errors_for_editor;

/// Returns the line in the linker's "ld: OBJECT:FILE:LINE", of which the first two parts may be missing.
SourceLine linker_line_in(std::string_view place, SourceSet& sources) {
  place = place.substr(0, place.find(":("));
  if (const size_t linker = place.find("ld: "); linker != std::string_view::npos) place.remove_prefix(linker + 4);
  if (const size_t object = place.find(".o:"); object != std::string_view::npos) place.remove_prefix(object + 3);
  const Position position(place);
  return sources.line_in(position.file, position.line);
}

std::string_view quoted_in(std::string_view text) {
  take_until(text, "`");
  return text.substr(0, text.rfind('\'', text.find(';')));
}

void report_at(const Mention& mention, std::string_view kind, std::string_view message, SourceSet& sources) {
  sources.report(kind, mention.line, mention.column, message);
}

/// Reports a line of the form "PLACE: multiple definition of `NAME'; PLACE: first defined here".
void report_second_definition(std::string_view text, size_t at, const MentionFinder& finder, SourceSet& sources) {
  const std::string_view name = quoted_in(text.substr(at));
  std::string_view other = text.substr(std::min(text.find("'; ", at), text.size() - 3) + 3);
  other = other.substr(0, other.rfind(": first defined here"));
  const Mention first = finder.definition_of(name, linker_line_in(other, sources));
  const SourceLine later = linker_line_in(text.substr(0, at), sources);
  const Mention second = later.line != 0 ? finder.definition_of(name, later) : first;
  report_at(second, "error", fmt::format("'{}' is defined in more than one file", name), sources);
  if (first.line.line != 0 && first.line != second.line) report_at(first, "note", "it is also defined here", sources);
}

}  // namespace

std::vector<std::string> report_linker_output(std::string_view output, SourceSet& sources) {
  const MentionFinder finder(sources);
  std::vector<std::string> undefined;
  std::map<std::string, std::vector<SourceLine>> lines;
  for (size_t defined_twice = 0; !output.empty();) {
    const std::string_view text = take_until(output, "\n");
    if (const size_t at = text.find(": undefined reference to "); at != std::string_view::npos) {
      const auto [entry, is_new] = lines.try_emplace(std::string(quoted_in(text.substr(at))));
      if (is_new) undefined.push_back(entry->first);
      if (const SourceLine line = linker_line_in(text.substr(0, at), sources); line.line != 0)
        entry->second.push_back(line);
    }
    const size_t at = text.find(": multiple definition of ");
    if (at != std::string_view::npos && ++defined_twice <= most_names)
      report_second_definition(text, at, finder, sources);
  }
  for (const std::string& name : std::span(undefined).first(std::min(undefined.size(), most_names))) {
    std::vector<Mention> uses = name == "main" ? std::vector<Mention>() : finder.uses_of(name, lines[name]);
    if (uses.empty()) uses.emplace_back();
    const std::string message = name == "main" ? "there is no function 'main'"
                                               : fmt::format("'{}' is not defined in any file of the program", name);
    for (const Mention& use : uses) report_at(use, "error", message, sources);
  }
  return undefined;
}

}  // namespace curio::c
