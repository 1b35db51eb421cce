#include "engine/debug/inspection/source_lookup.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/debug/c/evaluation.hpp"
#include "engine/debug/c/names.hpp"
#include "engine/debug/c/value_text.hpp"
#include "engine/toolchain/assembly/lines.hpp"
#include "engine/toolchain/assembly/source_text.hpp"

namespace curio {
namespace {

/// The lines of a file up to this one.
std::vector<std::string_view> lines_up_to(const SourceMap& map, SourceLine last) {
  std::vector<std::string_view> lines;
  for (std::string_view rest = map.files[last.file].text; lines.size() < last.line;)
    lines.push_back(take_until(rest, "\n"));
  return lines;
}

/// The last label without a dot that is defined at or above a line, in its file.
std::string_view scope_at(const SourceMap& map, SourceLine use) {
  const std::pair<const std::string, Declaration>* best = nullptr;
  for (const auto& entry : map.declarations) {
    const SourceLine source = entry.second.source;
    const bool is_above = entry.second.is_label && source.file == use.file && source <= use;
    if (is_above && entry.first.find('.') == std::string::npos && (best == nullptr || source > best->second.source))
      best = &entry;
  }
  return best != nullptr ? std::string_view(best->first) : "";
}

}  // namespace

std::optional<NameDescription> describe_name(std::string_view name, SourceLine use, const SourceMap& map,
                                             const Dialect& dialect) {
  const auto found = [&](SourceLine source, std::string_view heading) {
    const std::string& text = map.files[source.file].text;
    const auto offset = static_cast<size_t>(map.text_of(source).data() - text.data());
    return NameDescription{source, printable(heading), comment_at(text, offset, dialect)};
  };
  if (name.empty()) return std::nullopt;
  const std::vector<u32> addresses = map.addresses_of(use);
  if (const Alias* alias = map.alias_at(name, addresses.empty() ? 0 : addresses[0]))
    return found(alias->source, fmt::format("{} stands for {}", name, alias->meaning));

  const auto macro = map.macros.find(lower_case(name));
  const auto symbol = map.declarations.find(fmt::format("{}{}", name[0] == '.' ? scope_at(map, use) : "", name));
  // A macro and a routine may share a name. It is the macro where an instruction would stand.
  const std::vector<Token> tokens = tokens_in(map.text_of(use), dialect);
  const size_t head = label_length(tokens, dialect);
  const bool leads = head < tokens.size() && tokens[head].text == name;
  if (macro != map.macros.end() && (leads || symbol == map.declarations.end()))
    return found(macro->second.source, std::string(trim(macro->first + ' ' + macro->second.parameters)));
  const auto value = symbol == map.declarations.end() ? map.symbols.end() : map.symbols.find(symbol->first);
  if (value == map.symbols.end()) return std::nullopt;
  return found(symbol->second.source, symbol->second.is_label
                                          ? fmt::format("{}: at {} ({:#x})", value->first, value->second, value->second)
                                          : fmt::format("{} = {}", value->first, value->second));
}

std::optional<NameDescription> describe_c_name(std::string_view designator, const DebugContext& context) {
  constexpr size_t most_lines = 12;
  if (designator.empty()) return std::nullopt;
  const SourceMap& map = *context.program.map;
  c::CallStack stack(map, *context.program.type, context.machine);
  const c::Frame* const frame = stack.chosen(context.frame);
  const std::string_view root = designator.substr(0, designator.find_first_of(".-[ "));
  const std::optional<c::NamedValue> named =
      c::NameFinder(stack, frame != nullptr ? frame->scope : c::none, frame).find(root);
  const auto declared = map.declarations.find(root);
  if (!named && declared == map.declarations.end()) return std::nullopt;
  NameDescription meaning{named ? named->declared : declared->second.source, printable(designator), ""};
  const std::vector<std::string_view> lines = lines_up_to(map, meaning.source);
  for (size_t above = 2;
       above <= std::min(lines.size(), most_lines) && trim(lines[lines.size() - above]).starts_with("//"); ++above) {
    const std::string_view line = trim(lines[lines.size() - above]);
    meaning.comment =
        printable_line(trim(line.substr(std::min(line.find_first_not_of('/'), line.size())))) + '\n' + meaning.comment;
  }
  meaning.comment = trim(meaning.comment);
  try {
    if (!c::entries_of(stack.info, root).empty() && !lines.empty())
      return NameDescription{meaning.source, printable_line(trim(lines.back().substr(0, lines.back().find('{')))),
                             meaning.comment};
    const c::Value value = c::evaluate(designator, stack, context.frame);
    meaning.heading = fmt::format("{} {} = {}", value.type.name(), meaning.heading, c::text_of(value, stack));
  } catch (const Error& error) {
    meaning.heading += ": " + printable(error.what());
  }
  return meaning;
}

std::optional<SourceLine> find_in_sources(const SourceMap& map, std::string_view text, SourceLine from) {
  const std::string wanted = lower_case(text);
  for (size_t round = 0; round <= map.files.size(); ++round) {
    SourceLine line{static_cast<u32>((from.file + round) % map.files.size()), 1};
    for (std::string_view rest = map.files[line.file].text; !rest.empty(); ++line.line) {
      const bool holds = lower_case(take_until(rest, "\n")).find(wanted) != std::string::npos;
      if (holds && (round > 0 || line > from)) return line;
    }
  }
  return std::nullopt;
}

}  // namespace curio
