#include "engine/toolchain/compiler/messages.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"

namespace curio::c {
namespace {

constexpr size_t absent = std::string_view::npos;

/// A place in a message, written as FILE, FILE:LINE or FILE:LINE:COLUMN.
struct Position {
  explicit Position(std::string_view text) {
    for (int count = 0; count < 2 && text.rfind(':') != absent; ++count) {
      const std::optional<u64> number = parse_digits(text.substr(text.rfind(':') + 1), 10);
      if (!number) break;
      column = std::exchange(line, static_cast<int>(std::min<u64>(*number, 1U << 30)));
      text = text.substr(0, text.rfind(':'));
    }
    file = text;
  }

  std::string file;
  int line = 0;
  int column = 0;
};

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
    for (size_t link = chain_.size(); link-- > 0 && !closing_;)
      add_link(chain_[link], link == 0 ? file : chain_[link - 1].file);
    chain_.clear();
  }

  /// Reports the first #include that has closed a cycle, once. Returns whether there is one.
  bool report_cycle() {
    if (!closing_) return false;
    if (std::exchange(has_reported_, true)) return true;
    const SourceLine line = own_line(*closing_, sources_);
    const std::string others = join(std::span(cycle_).subspan(1), ", which includes ");
    sources_.report(
        "error", line.line != 0 ? line : SourceLine{0, 1}, 0,
        fmt::format("{} includes {} again; if it is a header, put '#pragma once' at its top", cycle_[0], others));
    return true;
  }

 private:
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

std::string_view quoted_in(std::string_view text) {
  take_until(text, "`");
  return text.substr(0, text.rfind('\'', text.find(';')));
}

}  // namespace

std::vector<std::string> report_compiler_output(std::string_view output, SourceSet& sources, const Path& scratch) {
  constexpr std::string_view not_found = ": No such file or directory";
  std::vector<std::string> missing;
  // A message in a library's header waits here, to be reported at the program's own line that a later note names.
  std::optional<Message> in_library;
  const auto flush = [&] {
    if (!in_library) return;
    std::string_view place = in_library->place;
    if (place.starts_with(scratch.string())) place.remove_prefix(place.rfind('/') + 1);
    sources.report(in_library->kind, place, in_library->text);
    in_library.reset();
  };
  IncludeChains chains(sources);
  while (!output.empty()) {
    const std::string_view text = take_until(output, "\n");
    std::optional<Message> message = chains.take_link(text) ? std::nullopt : message_in(text);
    if (!message) continue;
    const Position position(message->place);
    chains.end_chain(position.file);
    if (message->kind == "error" && chains.report_cycle() && message->text.starts_with("#include nested")) continue;
    const SourceLine line = own_line(position, sources);
    if (message->kind != "note") flush();
    if (line.line == 0 && message->kind != "note") in_library = message;
    if (line.line == 0) continue;
    if (in_library) message = std::exchange(in_library, std::nullopt);
    sources.report(message->kind, line, static_cast<size_t>(position.column), message->text);
    if (message->kind != "error" || !message->text.ends_with(not_found)) continue;
    missing.emplace_back(message->text.substr(0, message->text.size() - not_found.size()));
    sources.add_input(Path(position.file).parent_path() / missing.back());
  }
  flush();
  return missing;
}

std::vector<std::string> report_linker_output(std::string_view output, SourceSet& sources) {
  std::vector<std::string> undefined;
  while (!output.empty()) {
    std::string_view text = take_until(output, "\n");
    const size_t reference = text.find(": undefined reference to ");
    const size_t at = std::min(reference, text.find(": multiple definition of "));
    if (at == absent) continue;
    const std::string name(quoted_in(text.substr(at)));
    std::string_view place = text.substr(0, std::min(at, text.find(":(")));
    if (const size_t linker = place.find("ld: "); linker != absent) place.remove_prefix(linker + 4);
    if (const size_t object = place.find(".o:"); object != absent) place.remove_prefix(object + 3);
    const Position position(place);
    const SourceLine line =
        name == "main" && at == reference ? SourceLine() : sources.line_in(position.file, position.line);
    std::string message = fmt::format("'{}' is not defined in any file of the program", name);
    if (name == "main") message = "there is no function 'main'";
    if (at != reference) message = fmt::format("'{}' is defined in more than one file", name);
    sources.report("error", line.line != 0 ? line : SourceLine{0, 1}, 0, message, name);
    if (at == reference) undefined.push_back(name);
  }
  return undefined;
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
