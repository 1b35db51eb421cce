#include "engine/debug/c/evaluation.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/debug/c/arithmetic.hpp"
#include "engine/debug/c/literals.hpp"
#include "engine/debug/c/tokens.hpp"

namespace curio::c {
namespace {

/// The binary operators, from the loosest to the tightest.
constexpr auto precedence_levels = std::to_array<std::string_view>(
    {" || ", " && ", " | ", " ^ ", " & ", " == != ", " < <= > >= ", " << >> ", " + - ", " * / % "});

/// A recursive-descent parser that evaluates as it reads.
class Evaluator {
 public:
  Evaluator(std::string_view text, CallStack& stack, NameFinder names, bool types_only)
      : stack_(stack), names_(names), arithmetic_(stack) {
    constexpr size_t most_tokens = 200;
    tokens_ = tokens_of(text);
    if (tokens_.size() > most_tokens) throw Error("the expression is too long");
    arithmetic_.types_only = types_only;
  }

  Value evaluate() {
    Value value = conditional();
    if (next_ < tokens_.size())
      throw Error("unexpected '{}'{}", excerpt(peek()), peek() == "=" ? "; compare with ==" : "");
    return value;
  }

 private:
  std::string_view peek(size_t ahead = 0) const {
    return next_ + ahead < tokens_.size() ? tokens_[next_ + ahead].text : "";
  }
  std::string_view take() {
    const std::string_view text = peek();
    ++next_;
    return text;
  }
  bool take_if(std::string_view text) {
    if (peek() != text) return false;
    ++next_;
    return true;
  }
  /// Whether the next token is in a list that has a space before and after each item.
  bool is_next(std::string_view operators) const {
    return !peek().empty() && operators.find(fmt::format(" {} ", peek())) != std::string_view::npos;
  }
  void expect(std::string_view op) {
    if (!take_if(op)) throw Error("expected '{}'", op);
  }

  /// Parses a part with `read`. Unless its value is needed, only its types are checked.
  Value evaluate_if(bool is_needed, const auto& read) {
    const bool had_types_only = std::exchange(arithmetic_.types_only, arithmetic_.types_only || !is_needed);
    Value value = read();
    arithmetic_.types_only = had_types_only;
    return value;
  }

  Value conditional() {
    Value condition = binary(0);
    if (!take_if("?")) return condition;
    const bool holds = arithmetic_.is_true(condition);
    const Value first = evaluate_if(holds, [&] { return conditional(); });
    expect(":");
    const Value second = evaluate_if(!holds, [&] { return conditional(); });
    return holds ? first : second;
  }

  Value binary(size_t index) {
    if (index == precedence_levels.size()) return unary();
    Value left = binary(index + 1);
    while (is_next(precedence_levels[index])) {
      const std::string_view op = take();
      if (index > 1) {
        left = arithmetic_.binary(op, left, binary(index + 1));
        continue;
      }
      const bool holds = arithmetic_.is_true(left);
      const bool is_open = holds == (op == "&&");
      const Value right =
          evaluate_if(is_open, [&] { return arithmetic_.truth(arithmetic_.is_true(binary(index + 1))); });
      left = is_open ? right : arithmetic_.truth(holds);
    }
    return left;
  }

  Value unary() {
    if (is_next(" + - ~ ! * & ")) {
      const std::string_view op = take();
      return arithmetic_.unary(op, unary());
    }
    if (take_if("sizeof")) {
      std::optional<ValueType> type = type_in_brackets();
      if (!type) type = evaluate_if(false, [&] { return unary(); }).type;
      return Value::number(ValueType::integer(stack_.info, 4, false), arithmetic_.size_of(*type));
    }
    if (const std::optional<ValueType> type = type_in_brackets()) {
      if (tokens_[next_ - 2].text != "&") return arithmetic_.cast(*type, unary());
      return arithmetic_.unary("*", arithmetic_.cast(type->pointer(), arithmetic_.unary("&", unary())));
    }
    Value value = primary();
    for (;;) {
      if (take_if("[")) {
        value = arithmetic_.index(value, conditional());
        expect("]");
      } else if (take_if(".") || take_if("->")) {
        const std::optional<QualifiedName> name = take_name(tokens_, next_, stack_.info);
        if (!name) throw Error("expected the name of a member");
        value = names_.member_of(arithmetic_.record_in(value), *name);
      } else if (peek() == "(") {
        throw Error("a function cannot be called here");
      } else {
        return value;
      }
    }
  }

  /// Parses a type in round brackets, as in a cast. A reference gives the type that it refers to. If no such type comes
  /// next, it consumes no tokens.
  std::optional<ValueType> type_in_brackets() {
    const size_t start = next_;
    std::optional<ValueType> type = take_if("(") ? type_name() : std::nullopt;
    while (type && take_if("*")) type = type->pointer();
    if (type) take_if("&");
    if (type) expect(")");
    if (!type) next_ = start;
    return type;
  }

  std::optional<ValueType> type_name() {
    take_if("const");
    if (is_next(" struct class union enum ") && !names_.has_value_in_sight(peek())) {
      const std::string_view keyword = take();
      QualifiedName name = take_name(tokens_, next_, stack_.info).value_or(QualifiedName{{""}});
      name.parts.back() = fmt::format("{} {}", keyword, name.parts.back());
      if (std::optional<ValueType> type = names_.find_type(name)) return type;
      throw Error("unknown type '{}'", excerpt(name.text()));
    }
    if (take_if("void")) return ValueType(stack_.info, 0);
    if (is_next(" float double ")) return ValueType::floating(stack_.info, take() == "float" ? 4 : 8);
    std::string words;
    while (is_next(" signed unsigned char short int long ")) words += take();
    if (words.empty()) return named_type();
    const auto has = [&](std::string_view word) { return words.find(word) != std::string::npos; };
    u32 size = has("longlong") ? 8 : 4;
    if (has("short")) size = 2;
    if (has("char")) size = 1;
    return ValueType::integer(stack_.info, size, !has("unsigned"));
  }

  std::optional<ValueType> named_type() {
    const std::optional<QualifiedName> name = take_name(tokens_, next_, stack_.info);
    if (!name || (name->is_plain() && names_.has_value_in_sight(name->parts[0]))) return std::nullopt;
    return names_.find_type(*name);
  }

  Value primary() {
    if (next_ >= tokens_.size()) throw Error("expected an expression");
    const bool is_keyword = tokens_[next_].kind == Token::Kind::Keyword;
    if (const std::optional<QualifiedName> name = take_name(tokens_, next_, stack_.info))
      return named_value(*name, is_keyword);
    const auto [kind, text] = tokens_[next_++];
    if (text == "(") {
      Value inner = conditional();
      expect(")");
      return inner;
    }
    if (kind == Token::Kind::Number) return number_in(text, stack_.info);
    if (kind == Token::Kind::Quoted) {
      const std::string letters = unquoted(text);
      if (text[0] == '"' || letters.size() != 1)
        throw Error("text cannot be compared; try one character, as in name[0] == 'a'");
      return Value::number(ValueType::integer(stack_.info, 1, true), static_cast<u8>(letters[0]));
    }
    throw Error("unexpected '{}'", excerpt(text));
  }

  Value named_value(const QualifiedName& name, bool is_keyword) {
    if (std::optional<NamedValue> named = names_.find(name)) return std::move(named->value);
    const std::string text = name.text();
    if (text == "true" || text == "false") return arithmetic_.truth(text == "true");
    if (text == "NULL" || text == "nullptr") return Value::number(ValueType(stack_.info, 0).pointer(), 0);
    if (is_keyword) throw Error("unexpected '{}'", excerpt(text));
    return part_of_machine(text);
  }

  Value part_of_machine(std::string_view word) {
    const State& state = stack_.machine.state;
    std::string name = word == "steps" || word == "frames" ? fmt::format("time.{}", word) : std::string(word);
    while (state.field(name) == nullptr && take_if(".")) name += fmt::format(".{}", take());
    const Field* const field = state.field(name);
    if (field == nullptr) throw Error("unknown name '{}'{}", excerpt(word), names_.suggestion_for(word));
    return Value::number(
        ValueType::integer(stack_.info, 8, true),
        static_cast<u64>(field->width == 8 ? static_cast<i64>(field->get()) : stack_.type.number(field->get())));
  }

  CallStack& stack_;
  NameFinder names_;
  Arithmetic arithmetic_;
  std::vector<Token> tokens_;
  size_t next_ = 0;
};

}  // namespace

Value evaluate(std::string_view text, CallStack& stack, std::optional<size_t> frame) {
  return evaluate(text, stack, NameFinder(stack, stack.chosen(frame)));
}

Value evaluate(std::string_view text, CallStack& stack, const NameFinder& names) {
  return Evaluator(text, stack, names, /*types_only=*/false).evaluate();
}

void check(std::string_view text, CallStack& stack, Viewpoint from) {
  Evaluator(text, stack, {stack, from, nullptr}, /*types_only=*/true).evaluate();
}

std::vector<Edit> assignment(const Value& target, std::string_view text, CallStack& stack,
                             std::optional<size_t> frame) {
  const bool takes_text = target.type.is(Type::Kind::Array) && target.type.target().is_character();
  if (!takes_text) {
    const Value value = evaluate(text, stack, frame);
    const bool converts =
        value.type.is(Type::Kind::Array) || (value.type.is(Type::Kind::Pointer) && target.type.is(Type::Kind::Pointer));
    return target.edits_to(converts ? Arithmetic(stack).cast(target.type, value) : value, stack);
  }
  if (!trim(text).starts_with('"')) throw Error("write the text in double quotes");
  const std::string letters = unquoted(trim(text)) + '\0';
  if (letters.size() > target.type.count()) throw Error("the text does not fit in {}", target.type.name());
  std::vector<Edit> edits;
  for (size_t index = 0; index < letters.size(); ++index) {
    const Value letter = Value::number(target.type.target(), static_cast<u8>(letters[index]));
    std::ranges::move(target.item(static_cast<i64>(index)).edits_to(letter, stack), std::back_inserter(edits));
  }
  return edits;
}

}  // namespace curio::c
