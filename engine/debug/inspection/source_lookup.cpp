#include "engine/debug/inspection/source_lookup.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/debug/c/evaluation.hpp"
#include "engine/debug/c/names.hpp"
#include "engine/debug/c/value_text.hpp"
#include "engine/debug/c/viewpoint.hpp"
#include "engine/debug/inspection/name_resolver.hpp"
#include "engine/toolchain/assembly/lines.hpp"
#include "engine/toolchain/assembly/source_text.hpp"

namespace curio {
namespace {

/// Returns the lines of a file from its first to `last`.
std::vector<std::string_view> lines_up_to(const SourceMap& map, SourceLine last) {
  std::vector<std::string_view> lines;
  for (std::string_view rest = map.files[last.file].text; lines.size() < last.line;)
    lines.push_back(take_until(rest, "\n"));
  return lines;
}

/// Returns the text of the `//` lines just above the last of some lines.
std::string comment_above_last(std::span<const std::string_view> lines) {
  constexpr size_t most_lines = 12;
  std::string comment;
  for (size_t above = 2;
       above <= std::min(lines.size(), most_lines) && trim(lines[lines.size() - above]).starts_with("//"); ++above) {
    const std::string_view line = trim(lines[lines.size() - above]);
    comment.insert(0, printable_line(trim(line.substr(std::min(line.find_first_not_of('/'), line.size())))) + '\n');
  }
  return std::string(trim(comment));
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
  const ResolvedName resolved = NameResolver(map, dialect, use).resolve(name);
  const auto macro = map.macros.find(lower_case(name));
  const bool is_macro = macro != map.macros.end();
  if (resolved.hides_other_names() || (resolved.alias != nullptr && !is_macro))
    return found(resolved.alias->source, fmt::format("{} stands for {}", name, resolved.alias->meaning));

  // A macro and a routine may share a name. The name means the macro where an instruction would stand.
  const bool is_symbol = resolved.alias == nullptr && resolved.symbol && resolved.symbol->declared;
  const std::vector<Token> tokens = tokens_in(map.text_of(use), dialect);
  const size_t head = label_length(tokens, dialect);
  const bool is_mnemonic = head < tokens.size() && tokens[head].text == name;
  if (is_macro && (is_mnemonic || !is_symbol))
    return found(macro->second.source, std::string(trim(macro->first + ' ' + macro->second.parameters)));
  if (!is_symbol) return std::nullopt;
  const SourceSymbol& symbol = *resolved.symbol;
  return found(*symbol.declared, symbol.is_label ? fmt::format("{0}: at {1} ({1:#x})", symbol.name, symbol.value)
                                                 : fmt::format("{} = {}", symbol.name, symbol.value));
}

std::optional<NameDescription> describe_c_name(std::string_view designator, const DebugContext& context,
                                               SourceLine use) {
  const SourceMap& map = *context.program.map;
  c::CallStack stack = context.c_stack();
  const std::optional<c::QualifiedName> root = c::first_name_in(designator, stack.info);
  if (!root) return std::nullopt;
  NameDescription description{{}, printable(designator), ""};
  try {
    const c::Frame* const frame = stack.chosen(context.frame);
    const c::NameFinder names(stack, c::viewpoint_at(use, *root, stack.info, frame), frame);
    const std::optional<c::NamedValue> named = names.find(*root);
    const auto declared = map.declarations.find(root->text());
    if (!named && declared == map.declarations.end()) return std::nullopt;
    description.source = named ? named->declared : declared->second.source;
    const std::vector<std::string_view> lines = lines_up_to(map, description.source);
    description.comment = comment_above_last(lines);
    if ((!named || named->is_function) && !lines.empty()) {
      description.heading = printable_line(trim(lines.back().substr(0, lines.back().find('{'))));
      return description;
    }
    const c::Value value = c::evaluate(designator, stack, names);
    description.heading = fmt::format("{} {} = {}", value.type.name(), description.heading, c::text_of(value, stack));
  } catch (const Error& error) {
    description.heading += ": " + printable(error.what());
  }
  return description;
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
