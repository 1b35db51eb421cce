#include "engine/toolchain/assembly/statement.hpp"

#include "engine/base/text.hpp"

namespace curio {

void Statement::begin(size_t count, Separator separator) {
  head_ = rest.first(count);
  rest = rest.subspan(count);
  is_bracketed_ = more() && rest[0].is("(") && !rest[0].spaced && rest.back().is(")");
  separator_ = separator;
  start_ = output.here();
  output.current.place = place();
}

void Statement::refuse_missing(std::string_view what) const {
  const std::string keyword = excerpt(text_of(head_));
  if (more()) throw SourceError(rest[0].place(), "'{}' needs {} before this", keyword, what);
  throw SourceError(place(), "'{}' needs {}{}", keyword, what,
                    is_bracketed_ ? "; write the operands without brackets around them" : "");
}

Tokens Statement::operand(std::string_view what) {
  const Tokens tokens = peek();
  if (tokens.empty()) refuse_missing(what);
  rest = rest.subspan(tokens.size());
  if (rest.size() > 1 && rest[0].is(",")) rest = rest.subspan(1);
  return tokens;
}

Expression Statement::remainder(std::string_view what) {
  if (!more()) refuse_missing(what);
  return value(std::exchange(rest, {}));
}

void Statement::end() const {
  if (!more()) return;
  if (rest[0].is(",")) throw SourceError(rest[0].place(), "expected an operand after the comma");
  const bool is_comment = rest[0].is_one_of("/#");
  throw SourceError(place_of(rest), "too many operands for '{}'{}", excerpt(text_of(head_)),
                    is_comment ? "; a comment starts with ';'" : "");
}

i64 Statement::known(std::string_view what, i64 least, i64 most) {
  const Expression expression = value(operand(what));
  const i64 number = symbols.value(expression);
  if (number < least || number > most) {
    throw SourceError(expression.place, "expected {} from {} to {}, not {}", what, least, most, number);
  }
  return number;
}

std::string Statement::quoted(std::string_view what) {
  const Tokens tokens = operand(what);
  if (tokens.size() > 1 || tokens[0].kind != Token::Kind::Quoted)
    throw SourceError(place_of(tokens), "expected {} in quotes", what);
  return unquote(tokens[0]);
}

const Token& Statement::name() {
  if (rest.size() > 1 && rest[0].is_one_of(type.dialect->name_sigils)) rest = rest.subspan(1);
  if (!more()) refuse_missing("a name");
  const Token& word = rest[0];
  if (!word.is_word()) throw SourceError(word.place(), "expected a name");
  rest = rest.subspan(rest.size() > 2 && rest[1].is_one_of(",=") ? 2 : 1);
  return word;
}

std::optional<size_t> Statement::find(Tokens tokens, std::span<const std::string_view> names, std::string_view sigils) {
  if (tokens.size() == 2 && tokens[0].is_one_of(sigils)) tokens = tokens.subspan(1);
  if (tokens.size() != 1) return std::nullopt;
  const std::string wanted = lower_case(tokens[0].text);
  for (size_t i = 0; i < names.size(); ++i) {
    if (names[i].size() == wanted.size() && lower_case(names[i]) == wanted) return i;
  }
  return std::nullopt;
}

size_t Statement::choice(std::string_view what, std::span<const std::string_view> names, std::string_view sigils) {
  const Tokens tokens = operand(what);
  if (const std::optional<size_t> found = find(tokens, names, sigils)) return *found;
  if (separator_ == Separator::Comma && tokens.size() > 1 && tokens[1].spaced && find(tokens.first(1), names)) {
    throw SourceError(tokens[1].place(), "expected a comma before this");
  }
  throw SourceError(place_of(tokens), "expected {}, not '{}'", what, excerpt(text_of(tokens)));
}

size_t Statement::register_choice(std::string_view what, std::span<const std::string_view> names) {
  const Dialect& dialect = *type.dialect;
  const Tokens tokens = peek();
  const bool is_first = rest.data() == head_.data() + head_.size();
  try {
    return choice(what, names, dialect.register_sigils);
  } catch (SourceError& error) {
    if (tokens.empty() || error.place.at != tokens[0].text.data()) throw;
    const std::string word = lower_case(tokens.back().text);
    const bool has_sigil = tokens[0].is_one_of(dialect.register_sigils);
    const bool is_numbered = word[0] >= 'a' && word[0] <= 'z' && parse_digits(word.substr(1), 10);  // Such as r9.
    if (tokens.size() <= 2 && dialect.registers.contains(word) && dialect.register_in(tokens) == nullptr &&
        (dialect.registers_need_sigil ? word[0] > '9' : tokens[0].is_one_of("$%&@"))) {
      error.message += fmt::format("; {}the register is written {}{}",
                                   dialect.registers_need_sigil ? "a label cannot go here, and " : "",
                                   dialect.registers_need_sigil ? dialect.register_sigils : "", tokens.back().text);
    } else if (has_sigil && parse_digits(word, 16)) {
      error.message += "; for hex, write 0x" + excerpt(tokens.back().text);
    } else if (tokens[0].is("[")) {
      error.message += "; leave out the brackets";
    } else if (!has_sigil && !is_numbered && dialect.register_in(tokens) == nullptr) {
      const bool is_swapped = is_first && dialect.register_in(peek()) != nullptr;
      error.with_wrong_operand(is_swapped ? SourceError::WrongOperand::ConstantBeforeRegister
                                          : SourceError::WrongOperand::Constant);
    }
    throw;
  }
}

void Statement::emit(const Slot& slot) {
  const Tokens tokens = operand(slot.what);
  const u32 address = output.advance(slot.units);
  output.put(address, slot, value(tokens));
}

void Statement::emit_byte(u8 byte) {
  const u32 units = byte_slot().units;
  output.put(output.advance(units), units, false, byte);
}

Slot Statement::word_slot() const {
  const u32 units = type.dialect->word_units;
  return Slot::of("a word", units, static_cast<int>(units) * bits_in(type.unit), type.dialect->big_endian);
}

}  // namespace curio
