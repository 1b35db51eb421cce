#include "engine/toolchain/analysis/index_reader.hpp"

#include <set>

#include "engine/toolchain/assembly/limits.hpp"

namespace curio::analysis {
namespace {

using Kind = CrossReference::Kind;

size_t found_in(const auto& names, const auto& text) {
  const auto found = names.find(text);
  return found == names.end() ? Index::none : found->second;
}

/// Returns the numbers of the lines that open a macro or a repeat which is also closed.
std::set<u32> closed_bodies_in(FileLines lines, const Dialect& dialect) {
  std::set<u32> closed;
  std::array<std::vector<u32>, 2> open;
  for (Line line; lines.next(line);) {
    Tokens tokens = line.tokens;
    while (const size_t length = label_length(tokens, dialect)) tokens = tokens.subspan(length);
    if (tokens.empty() || tokens[0].text[0] != '.') continue;
    const std::string word = lower_case(tokens[0].text);
    std::vector<u32>& alike = open[word == ".macro" || word == ".endm" ? 0 : 1];
    if (word == ".macro" || word == ".rept") alike.push_back(line.source.line);
    if ((word != ".endm" && word != ".endr") || alike.empty()) continue;
    closed.insert(alike.back());
    alike.pop_back();
  }
  return closed;
}

const Token* first_word_in(Tokens tokens) {
  const auto word = std::ranges::find_if(tokens, &Token::is_word);
  return word == tokens.end() ? nullptr : &*word;
}

}  // namespace

void Index::Reader::read() {
  for (u32 file = 0; file < index_.files_.size(); ++file) read_file(file);
  for (const UnresolvedWord& unresolved : unresolved_) {
    if (const size_t name = resolve(unresolved); name != none) mention(unresolved.word, name);
  }
  for (const auto& [place, name] : found_) index_.add_use(place, name);
}

void Index::Reader::read_file(u32 file) {
  const std::string& text = index_.files_[file].text;
  FileLines lines(index_.files_[file], file, index_.dialect_);
  const std::set<u32> closed = closed_bodies_in(lines, index_.dialect_);
  line_end_ = 0;
  for (Line line; lines.next(line);) {
    if (line.tokens.empty()) {
      while (body_ != none && !bodies_[body_].is_closed) close_body();
      continue;
    }
    const size_t body = body_;
    read_line(line.tokens, closed.contains(line.source.line));
    line_end_ = static_cast<u32>(
        std::min(text.find('\n', static_cast<size_t>(line.tokens[0].text.data() - text.data())), text.size()));
    for (size_t open : {body, body_}) {
      for (; open != none; open = bodies_[open].outer) {
        if (bodies_[open].macro != none) index_.names[bodies_[open].macro].end = line_end_;
      }
    }
  }
  line_end_ = static_cast<u32>(text.size());
  while (body_ != none) close_body();
  enter_label(none);
}

void Index::Reader::read_line(Tokens line, bool opens_closed_body) {
  const ParsedLine parts = index_.parse(line);
  for (const Token* label : parts.labels) define(*label, Kind::Label);
  for (const ParsedStatement& statement : parts.statements) {
    const std::string keyword = statement.is_definition ? "" : lower_case(text_of(statement.head));
    const Tokens rest(statement.head.end(), line.end());
    if (keyword == ".macro") return open_body(rest, /*is_macro=*/true, opens_closed_body);
    if (keyword == ".endm" || keyword == ".endr") return close_body();
    const bool defines = keyword == ".label" || keyword == ".set" || keyword == ".alias";
    if (const Token* const name = defines ? first_word_in(rest) : nullptr) {
      Kind kind = Kind::Alias;
      if (keyword == ".label") kind = Kind::Label;
      if (keyword == ".set") kind = Kind::Variable;
      define(*name, kind);
      return read_uses({name + 1, line.data() + line.size()}, false);
    }
    if (keyword == ".rept") {
      if (!statement.operands.empty()) read_uses(statement.operands[0], false);
      return open_body(statement.operands.size() > 1 ? statement.operands[1] : Tokens(), /*is_macro=*/false,
                       opens_closed_body);
    }
    if (statement.is_definition) define(statement.head[0], Kind::Constant);
    if (!statement.is_definition && statement.head.size() == 1) read_uses(statement.head, true);
    for (const Tokens operand : statement.operands) read_uses(operand, false);
  }
}

void Index::Reader::open_body(Tokens header, bool is_macro, bool is_closed) {
  size_t depth = 0;
  for (size_t body = body_; body != none; body = bodies_[body].outer) ++depth;
  if (depth == assembly_limits::nesting) return;
  Body body{body_, none, is_closed};
  std::vector<std::string> parameters;
  const Token* const name = is_macro ? first_word_in(header) : nullptr;
  if (name != nullptr) body.macro = define(*name, Kind::Macro);
  for (const Token& word : header) {
    if (!word.is_word() || &word == name) continue;
    parameters.emplace_back(word.text);
    size_t parameter = find_in_bodies(body_, &Body::parameters, word.text);
    if (parameter == none) {
      parameter = body.parameters[word.text] = index_.add({Kind::Parameter, std::string(word.text), word.place()});
      index_.names[parameter].parent = body.macro;
    }
    mention(word, parameter);
  }
  if (body.macro != none && index_.names[body.macro].place.at != name->text.data()) body.macro = none;
  if (body.macro != none) index_.names[body.macro].parameters = std::move(parameters);
  body_ = bodies_.size();
  bodies_.push_back(std::move(body));
}

void Index::Reader::close_body() {
  if (body_ != none) body_ = bodies_[body_].outer;
}

size_t Index::Reader::define(const Token& word, Kind kind) {
  if (const size_t parameter = find_in_bodies(body_, &Body::parameters, word.text); parameter != none) {
    mention(word, parameter);
    return none;
  }
  const bool is_local = word.text[0] == '.' && kind <= Kind::Variable;
  const bool is_own = is_local && body_ != none && kind != Kind::Variable;
  const std::string whole = (is_local && !is_own && label_ != none ? index_.names[label_].name : "").append(word.text);
  const std::span<const Mention> resolved = mentions_from_assembler(word);
  size_t name = none;
  if (!resolved.empty()) {
    name = resolved[0].name;
  } else if (is_own) {
    name = find_in_bodies(body_, &Body::locals, word.text);
  } else if (kind == Kind::Macro) {
    name = found_in(index_.macros_, lower_case(whole));
  } else if (kind != Kind::Alias) {
    name = found_in(index_.symbols_, whole);
  }
  if (name == none) {
    name = index_.add({kind, whole, word.place()});
    if (is_local) index_.names[name].parent = label_;
  }
  mention(word, name);
  if (kind == Kind::Alias) aliases_.emplace(word.text, name);
  if (is_own) bodies_[body_].locals[word.text] = name;
  if (is_own && bodies_[body_].macro != none) index_.names[name].parent = bodies_[body_].macro;
  if (kind == Kind::Label && !is_local) enter_label(name);
  // A macro or a global constant ends the lines of the label above, which stays the scope of local names.
  if (kind == Kind::Macro || (kind == Kind::Constant && !is_local)) enter_label(label_);
  return name;
}

void Index::Reader::read_uses(Tokens words, bool is_head) {
  const Dialect& dialect = index_.dialect_;
  for (const Token& word : words) {
    if (!word.is_word()) continue;
    if (const size_t parameter = find_in_bodies(body_, &Body::parameters, word.text); parameter != none) {
      mention(word, parameter);
      continue;
    }
    const std::span<const Mention> resolved = mentions_from_assembler(word);
    for (const Mention& meant : resolved) {  // A macro may make a label of its argument.
      const Name& name = index_.names[meant.name];
      if (name.kind == Kind::Label && !name.is_local && name.place.at == word.text.data()) enter_label(meant.name);
    }
    const Tokens with_sigil = &word == words.data() ? Tokens(&word, 1) : Tokens(&word - 1, 2);
    const bool is_marked = with_sigil[0].is_one_of(dialect.name_sigils);
    const bool is_register = dialect.register_in(with_sigil) != nullptr || dialect.register_in({&word, 1}) != nullptr;
    const bool is_function = &word != &words.back() && (&word)[1].is_one_of("([") && !(&word)[1].spaced;
    const bool is_number = word.text[0] >= '0' && word.text[0] <= '9';
    if (resolved.empty() && (is_head || is_marked || !(is_register || is_function || is_number)))
      unresolved_.push_back({word, is_head, body_, label_});
  }
}

void Index::Reader::enter_label(size_t label) {
  if (body_ != none) return;
  if (label_ != none && index_.names[label_].end == 0)
    index_.names[label_].end = std::max(line_end_, index_.names[label_].span.end);
  label_ = label;
}

size_t Index::Reader::resolve(const UnresolvedWord& unresolved) const {
  const std::string_view text = unresolved.word.text;
  const size_t macro = found_in(index_.macros_, lower_case(text));
  if (unresolved.is_head) return macro;
  if (text[0] == '.') {
    const size_t own = find_in_bodies(unresolved.body, &Body::locals, text);
    if (own != none || unresolved.label == none) return own;
    return found_in(index_.symbols_, index_.names[unresolved.label].name + std::string(text));
  }
  const Span here = span_of(unresolved.word.place(), index_.files_);
  size_t alias = none;
  for (auto [entry, end] = aliases_.equal_range(text); entry != end; ++entry) {
    const Span defined = index_.names[entry->second].span;
    if (alias == none || (defined.file == here.file && defined < here)) alias = entry->second;
  }
  const size_t symbol = found_in(index_.symbols_, text);
  if (symbol != none) return symbol;
  return alias != none ? alias : macro;
}

std::span<const Index::Mention> Index::Reader::mentions_from_assembler(const Token& word) const {
  const Span span = span_of(word.place(), index_.files_);
  const std::span<const Mention> there = index_.mentions_at(span.file, span.start);
  return !there.empty() && there[0].span.start == span.start ? there : std::span<const Mention>();
}

size_t Index::Reader::find_in_bodies(size_t body, Names Body::*kind, std::string_view text) const {
  for (; body != none; body = bodies_[body].outer) {
    if (const size_t name = found_in(bodies_[body].*kind, text); name != none) return name;
  }
  return none;
}

}  // namespace curio::analysis
