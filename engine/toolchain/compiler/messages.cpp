#include "engine/toolchain/compiler/messages.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"
#include "engine/toolchain/compiler/escapes.hpp"
#include "engine/toolchain/compiler/map_content.hpp"
#include "engine/toolchain/compiler/message_position.hpp"

namespace curio::c {
namespace {

constexpr size_t absent = std::string_view::npos;

struct Message {
  std::string_view place;
  std::string_view kind;
  std::string_view text;
};

std::optional<Message> message_in(std::string_view line) {
  constexpr auto marks =
      std::to_array<std::pair<std::string_view, std::string_view>>({{": error: ", "error"},
                                                                    {": fatal error: ", "error"},
                                                                    {": Error: ", "error"},
                                                                    {": internal compiler error: ", "error"},
                                                                    {": sorry, unimplemented: ", "error"},
                                                                    {": warning: ", "warning"},
                                                                    {": note: ", "note"}});
  std::optional<Message> first;
  for (const auto& [mark, kind] : marks) {
    const size_t at = line.find(mark);
    if (at != absent && (!first || at < first->place.size()))
      first = {line.substr(0, at), kind, line.substr(at + mark.size())};
  }
  return first;
}

/// Returns the line at a position. It first adds the file to the sources, since the compiler may have given up before
/// it wrote the dependencies.
SourceLine own_line(const Position& position, SourceSet& sources) {
  if (Path(position.file).is_relative() && is_file(sources.path_of(position.file))) sources.add(position.file);
  return sources.line_in(position.file, position.line);
}

/// Follows the lines that say "In file included from", to notice headers that include each other. GCC prints each link
/// only once, so the chain before a message may be only the end of the way to it.
class IncludeChains {
 public:
  explicit IncludeChains(SourceSet& sources) : sources_(sources) {}

  /// Returns whether the line is a link of a chain.
  bool take_link(std::string_view line) {
    constexpr std::string_view first = "In file included from ";
    constexpr std::string_view further = "                 from ";
    if (!line.starts_with(first) && !line.starts_with(further)) return false;
    chain_.emplace_back(line.substr(first.size(), line.size() - first.size() - 1));
    return true;
  }

  /// Ends the chain that was printed before a message. `file` is the message's file, to which the chain leads.
  void end_chain(const std::string& file) {
    for (size_t link = chain_.size(); link-- > 0 && !closing_;) {
      if (link > 0 || includes(chain_[0], file)) add_link(chain_[link], link == 0 ? file : chain_[link - 1].file);
    }
    chain_.clear();
  }

  /// Reports the first #include that has closed a cycle, once. Returns whether there is one.
  bool report_cycle() {
    if (!closing_) return false;
    if (std::exchange(has_reported_, true)) return true;
    const SourceLine line = own_line(*closing_, sources_);
    const std::string others = join(std::span(cycle_).subspan(1), ", which includes ");
    sources_.report(
        "error", line, 0,
        fmt::format("{} includes {} again; if it is a header, put '#pragma once' at its top", cycle_[0], others));
    return true;
  }

 private:
  /// Whether a line names a file. For a message about a macro's argument, the chain leads to the macro's file instead.
  bool includes(const Position& includer, const Path& file) {
    const SourceLine line = own_line(includer, sources_);
    return line.line == 0 || sources_.text_of(line).find(file.filename().string()) != std::string_view::npos;
  }

  void add_link(const Position& includer, const std::string& included) {
    own_line(includer, sources_);  // So that a save of any of them compiles again.
    const Path from = real_path(sources_.path_of(includer.file));
    const Path to = real_path(sources_.path_of(included));
    std::vector<std::string> names{to.filename()};
    for (Path outer = from; !outer.empty(); outer = includers_[outer]) {
      names.insert(names.begin(), outer.filename());
      if (outer != to) continue;
      closing_ = includer;
      cycle_ = std::move(names);
      return;
    }
    includers_[to] = from;
  }

  SourceSet& sources_;
  std::vector<Position> chain_;      ///< The innermost link first.
  std::map<Path, Path> includers_;   ///< The last file that has included each file. They form no cycle.
  std::optional<Position> closing_;  ///< The #include that closes the first cycle.
  std::vector<std::string> cycle_;   ///< The names of the cycle's files, with the first again at the end.
  bool has_reported_ = false;
};

/// Follows the lines before a message that say how the compiler came to its place: through templates, inlined
/// functions or constant expressions.
class ContextLines {
 public:
  /// Returns whether the line is such a line, or a heading that starts a new context.
  bool take(std::string_view line) {
    constexpr std::string_view inlined = "    inlined from ";
    if (const size_t at = line.rfind("' at "); line.starts_with(inlined) && at != absent) {
      const std::string_view place = line.substr(at + 5);
      lasting_.push_back({place.substr(0, place.size() - 1), "note", trim(line.substr(0, at + 1))});
      return true;
    }
    if (const size_t at = line.find(":   "); at != absent && Position(line.substr(0, at)).line != 0) {
      const Message note{line.substr(0, at), "note", line.substr(at + 4)};
      (note.text.starts_with("in 'constexpr'") ? passing_ : lasting_).push_back(note);
      return true;
    }
    if (!line.starts_with("In ") && line.find(": In ") == absent && !line.ends_with(": At global scope:") &&
        !line.ends_with(": At top level:"))
      return false;
    lasting_.clear();
    return true;
  }

  /// Returns the notes for the next message, from the inside out.
  std::vector<Message> notes() {
    std::vector<Message> all(passing_.rbegin(), passing_.rend());
    passing_.clear();
    constexpr size_t most = 12;
    const size_t first = std::min(lasting_.size(), most - 1);
    all.insert(all.end(), lasting_.begin(), lasting_.begin() + static_cast<ptrdiff_t>(first));
    if (first < lasting_.size()) all.push_back(lasting_.back());
    return all;
  }

 private:
  std::vector<Message> lasting_;  ///< GCC prints these once, for all messages up to the next heading.
  std::vector<Message> passing_;  ///< These belong to one message.
};

/// Reports messages at the program's own lines.
class MessageReporter {
 public:
  MessageReporter(SourceSet& sources, const Path& scratch) : sources_(sources), scratch_(scratch) {}

  void add(const Message& message, std::vector<Message> context) {
    if (message.kind != "note") {
      finish();
      context_ = std::move(context);
    }
    report(message);
    if (!in_library_) report_context();
  }

  /// Call it after the last message.
  void finish() {
    report_context();
    if (!in_library_) return;
    std::string_view place = in_library_->place;
    if (place.starts_with(scratch_.string())) place.remove_prefix(place.rfind('/') + 1);
    sources_.report(in_library_->kind, place, without_escapes(in_library_->text));
    in_library_.reset();
  }

 private:
  void report_context() {
    for (const Message& note : std::exchange(context_, {})) report(note);
  }

  void report(Message message) {
    const Position position(message.place);
    const SourceLine line = own_line(position, sources_);
    if (line.line == 0 && message.kind != "note") in_library_ = message;
    if (line.line == 0) return;
    if (in_library_) message = *std::exchange(in_library_, std::nullopt);
    // GCC counts columns in bytes.
    const std::string_view text = text_of(line);
    const auto offset = static_cast<size_t>(std::max(position.column, 1) - 1);
    const size_t column = position.column == 0 ? 0 : character_count(text.substr(0, offset)) + 1;
    sources_.report(message.kind, line, column, without_escapes(message.text, text, offset));
  }

  /// There may be thousands of messages, so each file's lines are found only once.
  std::string_view text_of(SourceLine line) {
    const std::string_view text = sources_[line.file].text;
    std::vector<size_t>& starts = line_starts_[line.file];
    if (starts.empty()) {
      for (std::string_view rest = text; !rest.empty(); take_until(rest, "\n"))
        starts.push_back(text.size() - rest.size());
    }
    std::string_view rest = line.line <= starts.size() ? text.substr(starts[line.line - 1]) : "";
    return take_until(rest, "\n");
  }

  SourceSet& sources_;
  const Path& scratch_;
  /// A message in a library's header waits here, to be reported at the program's own line that a note names.
  std::optional<Message> in_library_;
  std::vector<Message> context_;
  /// By file. These are offsets, since a short text moves in memory when a file is added.
  std::map<u32, std::vector<size_t>> line_starts_;
};

void advise_on_map_field(const Message& message, SourceSet& sources) {
  const std::string_view field = newer_map_field_in(message.text);
  if (field.empty()) return;
  const SourceLine line = own_line(Position(message.place), sources);
  if (line.line == 0) return;
  sources.report("note", line, 0,
                 fmt::format("'{}' needs edition 2: write 'edition = 2' in curio.toml, or '#define CURIO_EDITION 2' "
                             "above the first #include",
                             field),
                 field);
}

}  // namespace

std::vector<std::string> report_compiler_output(std::string_view output, SourceSet& sources, const Path& scratch) {
  constexpr std::string_view not_found = ": No such file or directory";
  std::vector<std::string> missing;
  IncludeChains chains(sources);
  ContextLines context;
  MessageReporter reporter(sources, scratch);
  while (!output.empty()) {
    const std::string_view text = take_until(output, "\n");
    if (chains.take_link(text)) continue;
    const std::optional<Message> message = message_in(text);
    const bool has_line = message && Position(message->place).line != 0 && message->place.find(":   ") == absent;
    if ((!has_line && context.take(text)) || !message) continue;
    const Position position(message->place);
    chains.end_chain(position.file);
    if (message->kind == "error" && chains.report_cycle() && message->text.starts_with("#include nested")) continue;
    reporter.add(*message, context.notes());
    advise_on_map_field(*message, sources);
    if (message->kind != "error" || !message->text.ends_with(not_found) || own_line(position, sources).line == 0)
      continue;
    missing.emplace_back(message->text.substr(0, message->text.size() - not_found.size()));
    sources.add_input(Path(position.file).parent_path() / missing.back());
  }
  reporter.finish();
  return missing;
}

ExhaustedResource exhausted_resource_in(std::string_view output) {
  while (!output.empty()) {
    const std::string_view line = take_until(output, "\n");
    const auto has = [&](std::string_view words) { return line.find(words) != absent; };
    const std::optional<Message> message = message_in(line);
    if (message && Position(message->place).line != 0) continue;  // Such a message may quote the source.
    if (has("out of memory allocating") || has("memory exhausted")) return ExhaustedResource::Memory;
    if (has("File size limit exceeded")) return ExhaustedResource::FileSize;
  }
  return ExhaustedResource::None;
}

std::vector<std::string> dependencies_in(std::string_view rule) {
  take_until(rule, ":");
  std::vector<std::string> files{""};
  for (size_t at = 0; at < rule.size(); ++at) {
    const std::string_view pair = rule.substr(at, 2);
    if (pair == "\\ " || pair == "\\#" || pair == "\\:" || pair == "\\\t" || pair == "$$") {
      files.back() += rule[++at];
    } else if (rule[at] == ' ' || rule[at] == '\n' || pair == "\\\n") {
      files.emplace_back();
    } else {
      files.back() += rule[at];
    }
  }
  std::erase(files, "");
  return files;
}

}  // namespace curio::c
