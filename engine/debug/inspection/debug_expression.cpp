#include "engine/debug/inspection/debug_expression.hpp"

#include "engine/base/text.hpp"
#include "engine/debug/c/evaluation.hpp"
#include "engine/debug/c/value_text.hpp"
#include "engine/debug/inspection/range_analysis.hpp"
#include "engine/toolchain/assembly/dialect.hpp"
#include "engine/toolchain/syntax/spelling.hpp"

namespace curio {
namespace {

// A Name node holds the index of a field. An Apply node holds that, or one of these: stacks count down from theirs, and
// the two casts count their bits up from theirs.
enum Reader : i64 { ReadUnit = -1, ReadWord = -2, ReadFirstStack = -3, ToSigned = -200, ToUnsigned = -300 };

bool is_cast(i64 reader) { return reader <= ToSigned + 64; }
int bits_of_cast(i64 reader) { return static_cast<int>(reader - (reader < ToSigned ? ToUnsigned : ToSigned)); }

int bits_read_by(i64 reader, const DebugContext& context) {
  const MachineType& type = *context.program.type;
  if (reader >= 0)
    return static_cast<int>(std::bit_width(context.machine.state.fields()[static_cast<size_t>(reader)].limit));
  if (is_cast(reader)) return bits_of_cast(reader);
  return reader <= ReadFirstStack ? 32
                                  : bits_in(type.unit) * static_cast<int>(reader == ReadWord ? word_units_of(type) : 1);
}

ValueRange range_read_by(i64 reader, const DebugContext& context) {
  const int bits = bits_read_by(reader, context);
  if (bits == 0 || bits > 32) return {};
  const bool is_signed = is_cast(reader) ? reader > ToSigned : bits == 32 && context.program.type->signed_decimal;
  return is_signed ? ValueRange{-(i64{1} << (bits - 1)), (i64{1} << (bits - 1)) - 1}
                   : ValueRange{0, (i64{1} << bits) - 1};
}

class DebugExpressionParser : public ExpressionParser {
 public:
  DebugExpressionParser(Tokens tokens, const DebugContext& context, bool as_address)
      : ExpressionParser(tokens), context_(context), state_(context.machine.state), labels_first_(as_address) {}

  int bits = 0;  ///< Of the widest reading so far.
  std::string warning;

 private:
  bool parse_value(const Token& first) override {
    if (first.is("[")) return add_reader(ReadUnit, first);
    if (const std::string* name = first.is_one_of("$&") && !rest_.empty() ? register_in({&first, 2}) : nullptr)
      return add_register(*name, take());
    if (first.is("$") && !rest_.empty()) return parse_value(take());
    if (first.is("#") && !rest_.empty() && parse_digits(rest_[0].text, 16)) {
      add(Expression::Op::Number, number_in(take(), true).value_or(0), first.place());
      return true;
    }
    if (first.is_one_of("@*") && !rest_.empty() && rest_[0].is_word()) {
      const Token& name = take();
      return add_label(name.text) || refuse(name);
    }
    if (!first.is_word()) return false;
    if (const std::optional<i64> number = number_in(first, false)) {
      add(Expression::Op::Number, *number, first.place());
      return true;
    }
    const std::string name = lower_case(first.text);
    if ((name == "signed" || name == "unsigned") && take_if("(")) return add_cast(first, name == "signed");
    const bool is_indexed = !rest_.empty() && rest_[0].is("[");
    if (labels_first_ && !is_indexed && add_label(first.text)) return true;
    if (add_part_of_machine(name, first)) {
      if (!is_indexed && value_of_label(first.text, context_))
        warning =
            fmt::format("{0} is the register here; for the label, write @{0}, and for what it holds [{0}]", first.text);
      return true;
    }
    return add_alias(first) || add_label(first.text) || add_synonym(name, first) || refuse(first);
  }

  const std::string* register_in(Tokens operand) const {
    const Dialect* dialect = context_.program.type->dialect;
    return dialect != nullptr ? dialect->register_in(operand) : nullptr;
  }

  /// Takes a name from `Dialect::registers`.
  bool add_register(const std::string& name, const Token& word) {
    if (!name.ends_with(')')) return add_part_of_machine(name, word);
    const int outer = bits;
    if (!add_part_of_machine(name.substr(3, name.size() - 4), word)) return false;
    add(name.starts_with("hi") ? Expression::Op::High : Expression::Op::Low, 0, word.place());
    bits = std::max(outer, 8);
    return true;
  }

  bool add_alias(const Token& word) {
    const SourceMap* map = context_.program.map.get();
    const u32 scope = context_.scope.value_or(address_of(context_.machine.location()));
    const Alias* alias = map != nullptr ? map->alias_at(word.text, scope) : nullptr;
    if (alias == nullptr) return false;
    std::vector<Token> meaning;
    tokenise(alias->meaning, meaning);
    const std::string* name = register_in(meaning);
    return name != nullptr ? add_register(*name, word) : add_label(alias->meaning);
  }

  /// Another spelling of a register, without its sigil.
  bool add_synonym(const std::string& name, const Token& word) {
    const Dialect* dialect = context_.program.type->dialect;
    return dialect != nullptr && dialect->registers.contains(name) && add_register(dialect->registers.at(name), word);
  }

  bool add_cast(const Token& function, bool is_signed) {
    const int outer = std::exchange(bits, 0);
    parse_nested();
    const Place place = place_up_to_next(function);
    expect(")");
    if (bits == 0) bits = bits_read_by(ReadWord, context_);
    add(Expression::Op::Apply, (is_signed ? ToSigned : ToUnsigned) + i64{bits}, place);
    bits = std::max(bits, outer);
    return true;
  }

  Place place_up_to_next(const Token& first) const {
    return rest_.empty() ? first.place() : place_of(Tokens(&first, rest_.data() + 1));
  }

  bool add_part_of_machine(std::string name, const Token& word) {
    if (name == "steps" || name == "frames") name = "time." + name;
    if (const Field* field = state_.field(name)) {
      const i64 index = field - state_.fields().data();
      if (take_if("[")) return add_reader(index, word);
      if (field->count > 1)
        throw SourceError(word.place(), "{0} has {1} items; pick one, as in {0}[0]", name, field->count);
      add(Expression::Op::Name, index, word.place());
      bits = std::max(bits, bits_read_by(index, context_));
      return true;
    }
    if (name == "word" && take_if("[")) return add_reader(ReadWord, word);
    for (size_t index = 0; index < state_.stacks().size(); ++index) {
      if (state_.stacks()[index].name == name && take_if("["))
        return add_reader(ReadFirstStack - static_cast<i64>(index), word);
    }
    return false;
  }

  bool add_reader(i64 reader, const Token& token) {
    const int outer = bits;
    const bool was_labels_first = labels_first_;
    labels_first_ = labels_first_ || reader == ReadUnit || reader == ReadWord;
    parse_nested();
    labels_first_ = was_labels_first;
    const Place place = place_up_to_next(token);
    expect("]");
    add(Expression::Op::Apply, reader, place);
    bits = std::max(outer, bits_read_by(reader, context_));
    return true;
  }

  bool add_label(std::string_view name) {
    std::optional<i64> value = value_of_label(name, context_);
    const Dialect* dialect = context_.program.type->dialect;
    if (value && !rest_.empty() && rest_[0].kind == Token::Kind::Suffix && dialect != nullptr &&
        dialect->apply_suffix != nullptr) {
      const Token& suffix = take();
      value = dialect->apply_suffix(suffix.place(), static_cast<u32>(parse_number(suffix.text.substr(1)).value_or(0)),
                                    *value);
    }
    if (value) add(Expression::Op::Number, *value, {});
    return value.has_value();
  }

  bool refuse(const Token& word) const {
    SpellingSuggester spelling(word.text);
    for (const Field& field : state_.fields()) {
      if (field.role != Role::Internal) spelling.consider(field.name);
    }
    for (const auto& [address, name] : context_.labels) spelling.consider(name);
    const bool hex_like = word.text.size() > 1 && parse_digits(word.text, 16);
    const std::string hint = spelling.suggestion();
    throw SourceError(word.place(), "unknown name '{}'{}", excerpt(word.text),
                      hint.empty() && hex_like ? "; hex needs 0x" : hint);
  }

 public:
  static std::optional<i64> value_of_label(std::string_view name, const DebugContext& context) {
    if (const SourceMap* map = context.program.map.get()) {
      if (const auto symbol = map->symbols.find(whole_name_of(name, context)); symbol != map->symbols.end())
        return symbol->second;
    }
    return label_named(context.labels, name);
  }

 private:
  const DebugContext& context_;
  const State& state_;
  bool labels_first_;
};

class MachineMeanings : public Expression::Meanings {
 public:
  MachineMeanings(const MachineType& type, const Machine& machine) : type_(type), machine_(machine) {}

  std::optional<i64> look_up(const Expression::Node& name) override { return apply(name, 0); }

  i64 apply(const Expression::Node& function, i64 argument) override {
    const auto index = static_cast<u64>(argument);
    if (function.value >= 0) {
      const Field& field = machine_.state.fields()[static_cast<size_t>(function.value)];
      if (index >= field.count) throw SourceError({}, "{} has no item {}", field.name, argument);
      return field.width == sizeof(u64) ? static_cast<i64>(field.get(index)) : type_.number(field.get(index));
    }
    if (is_cast(function.value))
      return (function.value > ToSigned ? as_signed : as_unsigned)(argument, bits_of_cast(function.value));
    if (function.value <= ReadFirstStack) {
      const Stack& stack = machine_.state.stacks()[static_cast<size_t>(ReadFirstStack - function.value)];
      if (index >= *stack.depth) throw SourceError({}, "the {} stack has no item {}", stack.name, argument);
      return type_.number(stack.cells->unit(*stack.depth - 1 - index));
    }
    return type_.number(read_units(type_, machine_, argument, function.value == ReadWord ? word_units_of(type_) : 1));
  }

 private:
  const MachineType& type_;
  const Machine& machine_;
};

}  // namespace

DebugExpression::DebugExpression(std::string_view text, const DebugContext& context, bool as_address)
    : type_(context.program.type) {
  if (!context.is_c()) {
    parse(text, context, as_address);
    return;
  }
  try {
    parse_c(text, context, as_address);
  } catch (const Error&) {
    // The machine's own forms, such as [16] and label+4, work too. Any other mistake is told in C's terms.
    const bool is_machines = text.find_first_of("@$#") != std::string_view::npos || trim(text).starts_with('[') ||
                             text.find("word[") != std::string_view::npos ||
                             (as_address && text.find('+') != std::string_view::npos);
    if (!is_machines) throw;
    parse(text, context, as_address);
  }
}

DebugExpression DebugExpression::of_machine(std::string_view text, const DebugContext& context) {
  DebugExpression expression(*context.program.type);
  expression.parse(text, context, /*as_address=*/false);
  return expression;
}

void DebugExpression::parse_c(std::string_view text, const DebugContext& context, bool wants_address) {
  c::CallStack stack(*context.program.map, *type_, context.machine);
  if (wants_address) {
    const c::Value place = c::evaluate(text, stack, context.frame);
    const bool is_code = place.type.is(c::Type::Kind::Pointer) && place.type.target().is(c::Type::Kind::Function);
    if (is_code && !place.address()) return parse(text, context, /*as_address=*/true);
    if (place.start().first.riscv_register != 0)
      throw Error("{} is in a register, so it has no address", excerpt(text));
    if (place.address()) extent_ = std::max(place.size(), 1U);
    expression_.nodes = {{Expression::Op::Number, place.address() ? *place.address() : place.integer(stack), {}}};
    return;
  }
  const c::Frame* const frame = context.scope ? nullptr : stack.chosen(context.frame);
  const std::optional<u32> origin = context.scope ? stack.info.layout.origin_of(*context.scope) : std::nullopt;
  c::check(text, stack, origin ? stack.info.instruction_at(*origin).scope : frame != nullptr ? frame->scope : c::none);
  c_map_ = context.program.map;
  c_text_ = text;
  c_frame_ = context.frame;
}

void DebugExpression::parse(std::string_view text, const DebugContext& context, bool as_address) {
  // A Forth word may be made of signs, so the whole text is tried as a label first.
  const std::string_view whole = trim(text);
  if (const auto label =
          as_address && !parse_number(whole) ? DebugExpressionParser::value_of_label(whole, context) : std::nullopt) {
    expression_.nodes = {{Expression::Op::Number, *label, {}}};
    return;
  }
  std::vector<Token> tokens;
  tokenise(text, tokens);
  if (tokens.empty()) throw Error("expected an expression");
  try {
    check_tokens(tokens);
    DebugExpressionParser parser(tokens, context, as_address);
    expression_ = parser.parse();
    bits_ = parser.bits;
    warning_ = !parser.warning.empty() ? parser.warning
                                       : constant_comparison_warning(expression_, [&](const Expression::Node& node) {
                                           return range_read_by(node.value, context);
                                         });
  } catch (const SourceError& error) {
    throw Error("{}", error.message);
  }
}

std::string DebugExpression::text(const Machine& machine) const {
  if (!c_map_) return std::to_string(value(machine));
  c::CallStack stack(*c_map_, *type_, machine);
  return c::text_of(c::evaluate(c_text_, stack, c_frame_), stack);
}

i64 DebugExpression::value(const Machine& machine) const {
  if (c_map_) {
    c::CallStack stack(*c_map_, *type_, machine);
    const c::Value result = c::evaluate(c_text_, stack, c_frame_);
    // As a condition, 0.5 holds.
    return result.type.is(c::Type::Kind::Float) && result.integer(stack) == 0 && result.real(stack) != 0
               ? 1
               : result.integer(stack);
  }
  MachineMeanings meanings(*type_, machine);
  try {
    return expression_.evaluate(meanings).value_or(0);
  } catch (const SourceError& error) {
    throw Error("{}", error.message);
  }
}

std::vector<Edit> DebugExpression::edits_to(u64 value, const Machine& machine) const {
  using Op = Expression::Op;
  const auto is_choice = [&](const Expression::Node& node) {
    return node.op == Op::Skip && std::cmp_equal(node.value, expression_.nodes.size());
  };
  const Expression::Node* const last = expression_.nodes.empty() ? nullptr : &expression_.nodes.back();
  if (last == nullptr || (last->op != Op::Name && (last->op != Op::Apply || is_cast(last->value))) ||
      std::ranges::any_of(expression_.nodes, is_choice))
    throw Error("only a register, a stack's item, [address] or word[address] can be changed");
  this->value(machine);  // Throws if there is no such place.
  DebugExpression inner = *this;
  inner.expression_.nodes.pop_back();
  const auto index = static_cast<u32>(last->op == Op::Apply ? inner.value(machine) : 0);
  if (last->value >= 0) return {{machine.state.fields()[static_cast<size_t>(last->value)].name, index, value}};
  if (last->value > ReadFirstStack)
    return edits_for(*type_, index, last->value == ReadWord ? word_units_of(*type_) : 1, value);
  const Stack& stack = machine.state.stacks()[static_cast<size_t>(ReadFirstStack - last->value)];
  return {{stack.name + ".stack", *stack.depth - 1 - index, value}};
}

i64 evaluate(std::string_view text, const DebugContext& context, bool as_address) {
  return DebugExpression(text, context, as_address).value(context.machine);
}

std::string whole_name_of(std::string_view name, const DebugContext& context) {
  const u32 scope = context.scope.value_or(address_of(context.machine.location()));
  return (name.starts_with('.') ? routine_near(context.labels, scope) : "").append(name);
}

std::optional<u32> label_named(const Names& labels, std::string_view name) {
  for (auto label = labels.rbegin(); label != labels.rend(); ++label) {
    if (label->second == name) return label->first;
  }
  return std::nullopt;
}

std::string label_near(const Names& labels, u32 address) {
  constexpr u32 farthest = 4096;
  const auto after = labels.upper_bound(address);
  if (after == labels.begin()) return "";
  const auto& [start, name] = *std::prev(after);
  return address == start ? name : address - start <= farthest ? fmt::format("{}+{}", name, address - start) : "";
}

std::string routine_near(const Names& labels, u32 address) {
  const std::string label = label_near(labels, address);
  return label.substr(0, label.find_first_of(".+"));
}

}  // namespace curio
