#include "engine/toolchain/analysis/hints.hpp"

#include <set>

#include "engine/host/files.hpp"
#include "engine/toolchain/assembly/source_text.hpp"

namespace curio::analysis {
namespace {

using DescriptionKind = Description::Kind;

/// The parsed line that holds a cursor, either whole or only as far as the cursor.
struct LineAt {
  LineAt(const Cursor& cursor, bool is_whole) {
    const std::string_view all = cursor.program.map().files[cursor.file].text;
    const size_t start = cursor.offset == 0 ? 0 : all.rfind('\n', cursor.offset - 1) + 1;
    text = all.substr(start, (is_whole ? std::min(all.find('\n', start), all.size()) : cursor.offset) - start);
    tokenise(text, tokens, cursor.program.type.dialect->odd_word);
    parts = cursor.program.index().parse(tokens);
    tail = tokens.empty() ? text : std::string_view(tokens.back().text.end(), text.end());
  }

  bool ends_in_comment() const { return tail.find(';') != std::string_view::npos; }

  std::string_view text;
  std::string_view tail;  ///< What follows the last token.
  std::vector<Token> tokens;
  ParsedLine parts;
};

Description description_of(const Word& word) {
  constexpr std::array kinds{DescriptionKind::Instruction, DescriptionKind::Directive, DescriptionKind::Function,
                             DescriptionKind::Register};
  return {kinds[static_cast<size_t>(word.kind)], word.text, word.operands, "", word.help};
}

std::optional<Description> description_of(Tokens keyword, const Analysis& program) {
  const std::string text = text_of(keyword);
  if (const Index::Name* const macro = program.index().macro(text)) return description_of(*macro, program);
  const Word* const word = program.vocabulary().keyword(text);
  return word != nullptr ? std::optional(description_of(*word)) : std::nullopt;
}

/// Returns the last statement of a line and the index of the operand that is being typed, or nothing
/// where a keyword would go.
std::optional<std::pair<const ParsedStatement*, size_t>> operand_at_end(const LineAt& line, const Analysis& program) {
  if (line.parts.statements.empty() ||
      (line.tokens.back().is(":") && !line.parts.labels.empty() && line.parts.labels.back() == &line.tokens.back() - 1))
    return std::nullopt;
  const ParsedStatement& statement = line.parts.statements.back();
  if (statement.is_definition) return std::pair(&statement, 0);
  const Token& last = line.tokens.back();
  if (statement.operands.empty() && line.tail.empty()) return std::nullopt;
  const Separator separator = program.type.dialect->separator;
  const bool is_unfinished = last.sign != 0 && !last.is_one_of(",)]$") && separator != Separator::Word;
  const bool moves_on = last.is(",") || (!line.tail.empty() && separator != Separator::Comma && !is_unfinished);
  const size_t operand = statement.operands.size() - (moves_on || statement.operands.empty() ? 0 : 1);
  const std::optional<Description> keyword = description_of(statement.head, program);
  const bool shares_line = separator == Separator::Word && statement.head[0].text[0] != '.';
  if (shares_line && operand >= (keyword ? keyword->operands.size() : 0)) return std::nullopt;
  return std::pair(&statement, operand);
}

std::vector<Description> files_for(const Cursor& cursor, std::string_view typed, const Library& library,
                                   bool wants_source) {
  std::vector<Description> choices;
  const std::string folder(typed.substr(0, typed.rfind('/') + 1));
  for (const EmbeddedFile& file : wants_source&& folder.empty() ? library.files : EmbeddedFolder()) {
    if (Path(file.name).parent_path() != library.folder) continue;
    choices.push_back({DescriptionKind::File,
                       Path(file.name).stem().string(),
                       {},
                       "",
                       comment_at(file.bytes, 0, *cursor.program.type.dialect)});
  }
  try {
    for (const FolderEntry& entry : entries_of(cursor.program.path_of(cursor.file).parent_path() / folder)) {
      const std::string name = folder + entry.name + (entry.is_file ? "" : "/");
      if (entry.name[0] != '.' && printable(name) == name) choices.push_back({DescriptionKind::File, name});
    }
  } catch (const Error&) {  // There is no such folder yet.
  }
  return choices;
}

/// Whether a name can complete the operand `typed`, among the lines of the macro or global label `owner`.
bool is_visible(const Index::Name& name, bool is_inner, std::string_view typed, size_t owner) {
  if (!is_inner) return name.kind != CrossReference::Kind::Macro;
  const bool is_qualified = typed.find('.', 1) != std::string_view::npos;
  if (is_qualified) return name.name.starts_with(typed.substr(0, typed.rfind('.') + 1));
  return name.parent == owner && owner != Index::none;
}

/// Lists the local names and parameters first, then the program's global names, and then those of the libraries.
std::vector<Description> names_for(const Cursor& cursor, std::string_view typed) {
  const Analysis& program = cursor.program;
  const Index& index = program.index();
  const size_t owner = index.owner_at(cursor.file, cursor.offset);
  const bool is_qualified = typed.find('.', 1) != std::string_view::npos;
  std::array<std::vector<Description>, 3> groups;
  std::set<std::string> offered;
  for (const Index::Name& name : index.names) {
    const bool is_inner = name.is_local || name.kind == CrossReference::Kind::Parameter;
    const std::string_view text = is_qualified ? name.name : name.own_part();
    if (!is_visible(name, is_inner, typed, owner) || !offered.emplace(text).second) continue;
    const size_t global_group = program.is_built_in(name.span.file) ? 2 : 1;
    Description& choice = groups[is_inner ? 0 : global_group].emplace_back(description_of(name, program));
    choice.name = text;
  }
  for (const std::vector<Description>& later : {groups[1], groups[2]})
    groups[0].insert(groups[0].end(), later.begin(), later.end());
  return groups[0];
}

}  // namespace

std::string Description::heading() const {
  if (kind == Kind::Function) return fmt::format("{}({})", name, join(operands, ", "));
  return name + (operands.empty() ? value : ' ' + join(operands, ", "));
}

Description description_of(const Index::Name& name, const Analysis& program) {
  using enum CrossReference::Kind;
  constexpr std::array kinds{DescriptionKind::Routine, DescriptionKind::Constant, DescriptionKind::Variable,
                             DescriptionKind::Macro,   DescriptionKind::Alias,    DescriptionKind::Parameter};
  Description description{kinds[static_cast<size_t>(name.kind)], name.name, name.parameters};
  if (name.kind == Parameter) {
    description.value =
        name.parent == Index::none
            ? " counts the repeats, from 0"
            : " is an argument of " + description_of(program.index().names[name.parent], program).heading();
    return description;
  }
  description.comment = comment_at(program.map().files[name.span.file].text, name.span.start, *program.type.dialect);
  if (name.kind == Alias && !name.meaning.empty()) description.value = " stands for " + printable(name.meaning);
  if (!name.value) return description;
  const i64 value = *name.value;
  const bool has_hex = name.kind == Label || value > 9;
  description.value =
      fmt::format("{} {}{}", name.kind == Label ? ": at" : " =", value, has_hex ? fmt::format(" ({:#x})", value) : "");
  if (name.kind == Variable) description.value += " at the end";
  const Placement* const placement = name.kind == Label ? program.map().placement_at(static_cast<u32>(value)) : nullptr;
  if (placement != nullptr && !placement->code) description.kind = DescriptionKind::Data;
  return description;
}

std::optional<std::pair<Description, Span>> describe(const Cursor& cursor) {
  const Analysis& program = cursor.program;
  if (const std::span<const Index::Mention> mentions = cursor.mentions(); !mentions.empty())
    return std::pair(description_of(program.index().names[mentions[0].name], program), mentions[0].span);
  const LineAt line(cursor, /*is_whole=*/true);
  const auto holds = [&](Span span) { return span.start <= cursor.offset && cursor.offset <= span.end; };
  for (const ParsedStatement& statement : line.parts.statements) {
    const Span head = program.span_of(place_of(statement.head));
    if (auto description = holds(head) ? description_of(statement.head, program) : std::nullopt)
      return std::pair(*description, head);
  }
  for (const Token& token : line.tokens) {
    const Word* word = program.vocabulary().function(token.text);
    // A keyword may also be a macro's argument.
    if (word == nullptr && token.is_word()) word = program.vocabulary().keyword(token.text);
    const Span span = program.span_of(token.place());
    if (word != nullptr && holds(span)) return std::pair(description_of(*word), span);
  }
  return std::nullopt;
}

std::optional<std::pair<Description, size_t>> signature_at(const Cursor& cursor) {
  const Analysis& program = cursor.program;
  const LineAt line(cursor, /*is_whole=*/false);
  const auto operand = line.ends_in_comment() ? std::nullopt : operand_at_end(line, program);
  if (!operand || operand->first->is_definition) return std::nullopt;
  std::optional<Description> keyword = description_of(operand->first->head, program);
  if (!keyword || keyword->operands.empty()) return std::nullopt;
  for (const Tokens written : operand->first->operands) {
    const auto mentions = written.empty()
                              ? std::span<const Index::Mention>()
                              : program.index().mentions_at(cursor.file, program.span_of(written.back().place()).start);
    if (mentions.empty()) continue;
    const Description named = description_of(program.index().names[mentions[0].name], program);
    if (named.kind == DescriptionKind::Routine && !named.comment.empty())
      keyword->comment = trim(fmt::format("{}\n\n{}: {}", keyword->comment, named.name, named.comment));
  }
  const bool is_list = keyword->operands.back().ends_with("...");
  return std::pair(*keyword, is_list ? std::min(operand->second, keyword->operands.size() - 1) : operand->second);
}

Completions completions_at(const Cursor& cursor, const Library& library) {
  const Analysis& program = cursor.program;
  const Dialect& dialect = *program.type.dialect;
  const LineAt line(cursor, /*is_whole=*/false);
  Completions found{{cursor.file, cursor.offset, cursor.offset}, {}};
  if (line.ends_in_comment()) return found;
  const auto operand = operand_at_end(line, program);
  const Token* const last = line.tokens.empty() || !line.tail.empty() ? nullptr : &line.tokens.back();
  if (last != nullptr && last->text.find_first_of("\"'") == 0) {
    const std::optional<Description> keyword = operand ? description_of(operand->first->head, program) : std::nullopt;
    const bool wants_file = keyword && !keyword->operands.empty() && keyword->operands[0].starts_with("\"file");
    if (last->kind != Token::Kind::Stray || !wants_file) return found;
    found.typed.start -= static_cast<u32>(last->text.size() - 1);
    found.choices = files_for(cursor, last->text.substr(1), library, keyword->name.ends_with("include"));
    return found;
  }
  const bool is_in_keyword = !operand && last != nullptr && !last->is(":") && !line.parts.statements.empty();
  if (is_in_keyword) found.typed.start = program.span_of(place_of(line.parts.statements.back().head)).start;
  if (operand && last != nullptr && last->is_word()) found.typed.start -= static_cast<u32>(last->text.size());

  if (operand) found.choices = names_for(cursor, program.text_of(found.typed));
  for (const Index::Name& name : program.index().names) {
    if (!operand && name.kind == CrossReference::Kind::Macro) found.choices.push_back(description_of(name, program));
  }
  const bool has_sigil =
      line.text.substr(0, line.text.size() - program.text_of(found.typed).size()).ends_with(dialect.register_sigils);
  for (const Word& word : program.vocabulary().words()) {
    if ((word.kind >= Word::Kind::Function) != operand.has_value()) continue;
    Description& choice = found.choices.emplace_back(description_of(word));
    if (word.kind == Word::Kind::Register && dialect.registers_need_sigil && !has_sigil)
      choice.name.insert(0, dialect.register_sigils);
  }
  return found;
}

}  // namespace curio::analysis
