#include "engine/toolchain/syntax/expression.hpp"

#include <algorithm>
#include <array>

#include "engine/base/text.hpp"

namespace curio {
namespace {

using Operation = Expression::Op;

struct Infix {
  std::string_view sign;
  int precedence;
  Operation op;
};

/// Unlike in C, the bit operators bind tighter than comparisons, so `a & 1 == 0` means what it seems to.
constexpr auto infixes = std::to_array<Infix>({
    {"*", 9, Operation::Multiply},
    {"/", 9, Operation::Divide},
    {"%", 9, Operation::Remainder},
    {"+", 8, Operation::Add},
    {"-", 8, Operation::Subtract},
    {"<<", 7, Operation::ShiftLeft},
    {">>", 7, Operation::ShiftRight},
    {"&", 6, Operation::And},
    {"^", 5, Operation::Xor},
    {"|", 4, Operation::Or},
    {"<", 3, Operation::Less},
    {"<=", 3, Operation::LessOrEqual},
    {">", 3, Operation::Greater},
    {">=", 3, Operation::GreaterOrEqual},
    {"==", 3, Operation::Equal},
    {"!=", 3, Operation::Different},
    {"&&", 2, Operation::AndThen},
    {"||", 1, Operation::OrElse},
});

/// Gives each sign that a token can be an index of its own. A second character is either the first again, or `=`.
constexpr size_t index_of_sign(u16 sign) {
  const size_t row = size_t{sign >> 8 & 0x7FU} * 3;
  const int second = sign & 0xFF;
  if (second == 0) return row;
  return row + (second == '=' ? 1 : 2);
}

constexpr auto infix_by_sign = [] {
  std::array<const Infix*, index_of_sign(0x7FFF) + 1> slots{};
  for (const Infix& infix : infixes) slots[index_of_sign(Token::code_of(infix.sign))] = &infix;
  return slots;
}();

const Infix* infix_of(const Token& token) { return infix_by_sign[index_of_sign(token.sign)]; }

i64 combine(const Expression::Node& node, i64 left, i64 right) {
  const Operation op = node.op;
  if ((op == Operation::Divide || op == Operation::Remainder) && right == 0)
    throw SourceError(node.place, "division by zero");
  if ((op == Operation::ShiftLeft || op == Operation::ShiftRight) && (right < 0 || right > 62)) {
    throw SourceError(node.place, "cannot shift by {}; the range is 0 to 62", right);
  }
  i64 result = 0;
  bool overflow = false;
  switch (op) {
    case Operation::Multiply: overflow = __builtin_mul_overflow(left, right, &result); break;
    case Operation::Add: overflow = __builtin_add_overflow(left, right, &result); break;
    case Operation::Subtract: overflow = __builtin_sub_overflow(left, right, &result); break;
    case Operation::ShiftLeft: overflow = __builtin_mul_overflow(left, i64{1} << right, &result); break;
    case Operation::Divide:
      if (right != -1) return left / right;
      overflow = __builtin_mul_overflow(left, right, &result);
      break;
    case Operation::Remainder: return right == -1 ? 0 : left % right;
    case Operation::ShiftRight: return left >> right;
    case Operation::Less: return static_cast<i64>(left < right);
    case Operation::LessOrEqual: return static_cast<i64>(left <= right);
    case Operation::Greater: return static_cast<i64>(left > right);
    case Operation::GreaterOrEqual: return static_cast<i64>(left >= right);
    case Operation::Equal: return static_cast<i64>(left == right);
    case Operation::Different: return static_cast<i64>(left != right);
    case Operation::And: return left & right;
    case Operation::Xor: return left ^ right;
    default: return left | right;
  }
  if (overflow) throw SourceError(node.place, "the result does not fit in 64 bits");
  return result;
}

i64 character_in(const Token& token) {
  const std::string bytes = unquote(token);
  if (bytes.size() == 1) return static_cast<u8>(bytes[0]);
  std::string_view rest = bytes;
  const std::optional<char32_t> character = take_utf8(rest);
  if (!character || !rest.empty())
    throw SourceError(token.place(), "only a single character can stand for a number{}",
                      token.text[0] == '"' ? "" : "; text goes in double quotes");
  return *character;
}

std::string_view name_of_base(size_t base) {
  if (base == 16) return "hex";
  return base == 10 ? "decimal" : "binary";
}

}  // namespace

std::optional<i64> Expression::evaluate(SymbolResolver& resolver) const {
  if (nodes.size() == 1) return nodes[0].op == Op::Name ? resolver.look_up(nodes[0]) : nodes[0].value;
  std::vector<i64> below;
  below.reserve(nodes.size());
  i64 top = 0;
  const auto pop = [&] {
    const i64 popped = std::exchange(top, below.back());
    below.pop_back();
    return popped;
  };
  for (size_t next = 0; next < nodes.size();) {
    const Node& node = nodes[next++];
    switch (node.op) {
      case Op::Number:
      case Op::Name: {
        const std::optional<i64> value = node.op == Op::Name ? resolver.look_up(node) : node.value;
        if (!value) return std::nullopt;
        below.push_back(std::exchange(top, *value));
        break;
      }
      case Op::Apply: top = resolver.apply(node, top); break;
      case Op::Negate: top = combine({Op::Subtract, 0, node.place}, 0, top); break;
      case Op::Not: top = static_cast<i64>(top == 0); break;
      case Op::Complement: top = ~top; break;
      case Op::High: top = top >> 8 & 0xFF; break;
      case Op::Low: top &= 0xFF; break;
      case Op::Truth: top = static_cast<i64>(top != 0); break;
      case Op::AndThen:
      case Op::OrElse:
        if ((top != 0) == (node.op == Op::OrElse)) {
          next = static_cast<size_t>(node.value);
        } else {
          pop();
        }
        break;
      case Op::SkipIfZero:
        if (pop() == 0) next = static_cast<size_t>(node.value);
        break;
      case Op::Skip: next = static_cast<size_t>(node.value); break;
      default: {
        const i64 right = pop();
        top = combine(node, top, right);
      }
    }
  }
  return top;
}

bool ExpressionParser::is_infix(const Token& token) { return infix_of(token) != nullptr || token.is_one_of("?:"); }

Expression ExpressionParser::parse() {
  result_.nodes.reserve(rest_.size());
  parse_nested();
  if (!rest_.empty()) {
    throw SourceError(rest_[0].place(), "unexpected '{}'{}", excerpt(rest_[0].text),
                      rest_[0].is("=") ? "; to compare, write '=='" : "");
  }
  return std::move(result_);
}

void ExpressionParser::descend() {
  if (++depth_ > 2 * deepest_nesting + 2) {  // A bracket goes through both callers.
    throw SourceError(result_.place, "the expression is nested more than {} deep", deepest_nesting);
  }
}

void ExpressionParser::parse_nested() {
  descend();
  parse_infix(1);
  if (take_if("?")) {
    const size_t to_second = add_skip(Operation::SkipIfZero);
    parse_nested();
    const size_t to_end = add_skip(Operation::Skip);
    expect(":");
    patch_skip(to_second);
    parse_nested();
    patch_skip(to_end);
  }
  --depth_;
}

void ExpressionParser::parse_infix(int lowest_precedence) {
  parse_unary();
  for (;;) {
    const Infix* infix = rest_.empty() ? nullptr : infix_of(rest_[0]);
    if (infix == nullptr || infix->precedence < lowest_precedence) return;
    const Place place = take().place();
    const bool short_circuits = infix->op == Operation::AndThen || infix->op == Operation::OrElse;
    const size_t skip = short_circuits ? add_skip(infix->op) : 0;
    parse_infix(infix->precedence + 1);
    if (short_circuits) patch_skip(skip);
    add(short_circuits ? Operation::Truth : infix->op, 0, place);
  }
}

void ExpressionParser::parse_unary() {
  descend();
  const Token& first = take();
  if (first.is_one_of("+-!~")) {
    parse_unary();
    if (first.is("-")) add(Operation::Negate, 0, first.place());
    if (first.is("!")) add(Operation::Not, 0, first.place());
    if (first.is("~")) add(Operation::Complement, 0, first.place());
  } else {
    parse_primary(first);
    parse_suffixes();
  }
  --depth_;
}

void ExpressionParser::parse_primary(const Token& first) {
  const std::string function = first.is_word() && !rest_.empty() && rest_[0].is("(") ? lower_case(first.text) : "";
  if (function == "hi" || function == "lo") {
    parse_primary(take());
    add(function == "hi" ? Operation::High : Operation::Low, 0, first.place());
  } else if (first.is("(")) {
    parse_nested();
    expect(")");
  } else if (first.kind == Token::Kind::Quoted) {
    add(Operation::Number, character_in(first), first.place());
  } else if (!parse_value(first)) {
    throw SourceError(first.place(), "expected a value, not '{}'", excerpt(first.text));
  }
}

size_t ExpressionParser::add_skip(Operation op) {
  add(op, 0, result_.place);
  return result_.nodes.size() - 1;
}

const Token& ExpressionParser::take() {
  if (rest_.empty()) throw SourceError(last_, "expected a value after this");
  return std::exchange(rest_, rest_.subspan(1))[0];
}

bool ExpressionParser::take_if(std::string_view sign) {
  if (rest_.empty() || !rest_[0].is(sign)) return false;
  take();
  return true;
}

void ExpressionParser::expect(std::string_view sign) {
  if (take_if(sign)) return;
  throw SourceError(rest_.empty() ? last_ : rest_[0].place(), "expected '{}' {} this", sign,
                    rest_.empty() ? "after" : "before");
}

std::optional<i64> number_in(const Token& word, bool hex) {
  constexpr std::string_view digit_signs = "0123456789abcdef";
  const bool starts_with_digit = word.text[0] >= '0' && word.text[0] <= '9';
  const auto is_hex_digit = [](char letter) {
    return (letter >= '0' && letter <= '9') || ((letter | 0x20) >= 'a' && (letter | 0x20) <= 'f');
  };
  if (!starts_with_digit && (!hex || !std::ranges::all_of(word.text, is_hex_digit))) return std::nullopt;
  // Most numbers are short and plain.
  if (word.text.size() < 8) {
    if (const auto plain = parse_digits(word.text, hex ? 16 : 10)) return static_cast<i64>(*plain);
  }
  std::string digits = lower_case(word.text);
  if (starts_with_digit) std::erase(digits, '_');
  const auto take_prefix = [&](std::string_view prefix) {
    const bool found = digits.starts_with(prefix);
    if (found) digits.erase(0, prefix.size());
    return found;
  };
  size_t base = hex ? 16 : 10;
  if (starts_with_digit && digits.ends_with('h')) {
    digits.pop_back();
    base = 16;
  } else if (take_prefix("0x")) {
    base = 16;
  } else if (take_prefix("0t")) {
    base = 10;
  } else if (take_prefix("0y") || (!hex && take_prefix("0b"))) {
    base = 2;
  }
  if (digits.empty() || digits.find_first_not_of(digit_signs.substr(0, base)) != std::string::npos) {
    throw SourceError(word.place(), "'{}' is not a {} number", excerpt(word.text), name_of_base(base));
  }
  const std::optional<u64> value = parse_digits(digits, static_cast<int>(base));
  if (!value || *value > unlimited / 2) throw SourceError(word.place(), "the number does not fit in 64 bits");
  return static_cast<i64>(*value);
}

}  // namespace curio
