#include "engine/debug/inspection/debug_expression.hpp"

#include "engine/base/text.hpp"
#include "engine/debug/c/evaluation.hpp"
#include "engine/debug/c/names.hpp"
#include "engine/debug/c/tokens.hpp"
#include "engine/debug/c/value_text.hpp"
#include "engine/debug/inspection/name_resolver.hpp"
#include "engine/debug/inspection/range_analysis.hpp"
#include "engine/toolchain/assembly/dialect.hpp"
#include "engine/toolchain/syntax/spelling.hpp"

namespace curio {
namespace {

// The value of a Name node is the index of a field. The value of an Apply node is such an index or a Reader. Stack n is
// ReadFirstStack - n, and a cast to n bits is ToSigned + n or ToUnsigned + n.
enum Reader : i64 { ReadUnit = -1, ReadWord = -2, ReadFirstStack = -3, ToSigned = -200, ToUnsigned = -300 };

bool is_cast(i64 reader) { return reader <= ToSigned + 64; }
int bits_of_cast(i64 reader) { return static_cast<int>(reader - (reader < ToSigned ? ToUnsigned : ToSigned)); }

bool reads_memory(i64 reader) { return reader == ReadUnit || reader == ReadWord; }
u32 units_read_by(i64 reader, const MachineType& type) { return reader == ReadWord ? word_units_of(type) : 1; }

int bits_read_by(i64 reader, const DebugContext& context) {
  const MachineType& type = *context.program.type;
  if (reader >= 0)
    return static_cast<int>(std::bit_width(context.machine.state.fields()[static_cast<size_t>(reader)].limit));
  if (is_cast(reader)) return bits_of_cast(reader);
  if (reader <= ReadFirstStack) return 32;
  return bits_in(type.unit) * static_cast<int>(units_read_by(reader, type));
}

ValueRange range_read_by(i64 reader, const DebugContext& context) {
  const int bits = bits_read_by(reader, context);
  if (bits == 0 || bits > 32) return {};
  const bool is_signed = is_cast(reader) ? reader > ToSigned : bits == 32 && context.program.type->signed_decimal;
  return is_signed ? ValueRange{-(i64{1} << (bits - 1)), (i64{1} << (bits - 1)) - 1}
                   : ValueRange{0, (i64{1} << bits) - 1};
}

/// Parses the values of the machine's own terms: registers, stacks, memory, casts and the names of the source.
class DebugExpressionParser : public ExpressionParser {
 public:
  DebugExpressionParser(Tokens tokens, const DebugContext& context, bool as_address)
      : ExpressionParser(tokens),
        context_(context),
        state_(context.machine.state),
        names_(context),
        as_address_(as_address) {}

  int bits = 0;  ///< The width of the widest value read so far.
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
      if (!add_symbol(names_.symbol(name.text))) throw_unknown_name(name);
      return true;
    }
    if (!first.is_word()) return false;
    if (const std::optional<i64> number = number_in(first, false)) {
      add(Expression::Op::Number, *number, first.place());
      return true;
    }
    if (!add_name(first)) throw_unknown_name(first);
    return true;
  }

  /// Fits the machine's own names into the resolver's order: after an alias in force, and before or after a symbol.
  bool add_name(const Token& word) {
    const std::string name = lower_case(word.text);
    if ((name == "signed" || name == "unsigned") && take_if("(")) return add_cast(word, name == "signed");
    const bool is_indexed = !rest_.empty() && rest_[0].is("[");
    // `word[` and `data[` are syntax, which no alias hides.
    if (is_indexed && state_.field(name) == nullptr && add_part_of_machine(name, word)) return true;

    const ResolvedName resolved = names_.resolve(word.text);
    if (resolved.hides_other_names()) {
      if (add_resolved(resolved, word)) return true;
      throw SourceError(word.place(), "{} stands for {}, which is no register, label or constant", excerpt(word.text),
                        excerpt(resolved.alias->meaning));
    }
    const bool is_symbol = resolved.alias == nullptr && resolved.symbol;
    if (is_symbol && as_address_ && !is_indexed) return add_symbol(resolved.symbol);
    if (add_part_of_machine(name, word)) {
      if (is_symbol && !is_indexed)
        warning =
            fmt::format("{0} is the register here; for the label, write @{0}, and for what it holds [{0}]", word.text);
      return true;
    }
    return add_resolved(resolved, word) || add_synonym(name, word);
  }

  bool add_resolved(const ResolvedName& resolved, const Token& word) {
    if (resolved.register_name != nullptr) return add_register(*resolved.register_name, word);
    return add_symbol(resolved.symbol);
  }

  const std::string* register_in(Tokens operand) const {
    const Dialect* dialect = context_.program.type->dialect;
    return dialect != nullptr ? dialect->register_in(operand) : nullptr;
  }

  /// `name` is a value of `Dialect::registers`, so it may be hi(NAME) or lo(NAME).
  bool add_register(const std::string& name, const Token& word) {
    if (!name.ends_with(')')) return add_part_of_machine(name, word);
    const int outer = bits;
    if (!add_part_of_machine(name.substr(3, name.size() - 4), word)) return false;
    add(name.starts_with("hi") ? Expression::Op::High : Expression::Op::Low, 0, word.place());
    bits = std::max(outer, 8);
    return true;
  }

  /// Adds a register that is spelled as in the source, but without its sigil.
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
    const bool was_address = as_address_;
    as_address_ = as_address_ || reads_memory(reader);
    parse_nested();
    as_address_ = was_address;
    const Place place = place_up_to_next(token);
    expect("]");
    add(Expression::Op::Apply, reader, place);
    bits = std::max(outer, bits_read_by(reader, context_));
    return true;
  }

  bool add_symbol(const std::optional<SourceSymbol>& symbol) {
    if (!symbol) return false;
    i64 value = symbol->value;
    const Dialect* dialect = context_.program.type->dialect;
    if (!rest_.empty() && rest_[0].kind == Token::Kind::Suffix && dialect != nullptr &&
        dialect->apply_suffix != nullptr) {
      const Token& suffix = take();
      value = dialect->apply_suffix(suffix.place(), static_cast<u32>(parse_number(suffix.text.substr(1)).value_or(0)),
                                    value);
    }
    add(Expression::Op::Number, value, {});
    return true;
  }

  [[noreturn]] void throw_unknown_name(const Token& word) const {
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

  const DebugContext& context_;
  const State& state_;
  const NameResolver names_;
  bool as_address_;
};

/// Reads a machine for the Name and Apply nodes that the parser has made.
class MachineReader : public Expression::SymbolResolver {
 public:
  MachineReader(const MachineType& type, const Machine& machine) : type_(type), machine_(machine) {}

  std::optional<i64> look_up(const Expression::Node& name) override { return apply(name, 0); }

  i64 apply(const Expression::Node& function, i64 argument) override {
    const auto index = static_cast<u64>(argument);
    if (function.value >= 0) {
      const Field& field = machine_.state.fields()[static_cast<size_t>(function.value)];
      if (index >= field.count) throw SourceError({}, "{} has no item {}", field.name, argument);
      return field.width == sizeof(u64) ? static_cast<i64>(field.get(index)) : type_.number(field.get(index));
    }
    if (is_cast(function.value)) {
      const int bits = bits_of_cast(function.value);
      return function.value > ToSigned ? as_signed(argument, bits) : as_unsigned(argument, bits);
    }
    if (function.value <= ReadFirstStack) {
      const Stack& stack = machine_.state.stacks()[static_cast<size_t>(ReadFirstStack - function.value)];
      if (index >= *stack.depth) throw SourceError({}, "the {} stack has no item {}", stack.name, argument);
      return type_.number(stack.cells->unit(*stack.depth - 1 - index));
    }
    return type_.number(read_units(type_, machine_, argument, units_read_by(function.value, type_)));
  }

 private:
  const MachineType& type_;
  const Machine& machine_;
};

/// The place whose names of C hold in a context.
c::Viewpoint viewpoint_in(const DebugContext& context, c::CallStack& stack) {
  if (!context.scope) return c::NameFinder::viewpoint_of(stack.chosen(context.frame));
  const std::optional<u32> origin = stack.info.layout.origin_of(*context.scope);
  if (!origin) return {};
  const c::InstructionInfo& instruction = stack.info.instruction_at(*origin);
  return {instruction.scope, instruction.statement};
}

struct AddressInC {
  i64 address;
  u32 extent;
};

/// Evaluates a text in C as an address: that of a variable, or else the value itself. A function gives the machine's
/// address for its RISC-V address, if there is one. Throws an Error.
std::optional<AddressInC> address_in_c(std::string_view text, const DebugContext& context) {
  c::CallStack stack = context.c_stack();
  const c::Value value = c::evaluate(text, stack, context.frame);
  if (const std::optional<u32> address = value.address()) return AddressInC{*address, std::max(value.size(), 1U)};
  if (value.type.is(c::Type::Kind::Pointer) && value.type.target().is(c::Type::Kind::Function)) {
    const std::optional<u32> code = stack.info.layout.address_of(static_cast<u32>(value.integer(stack)));
    return code ? std::optional(AddressInC{*code, 1}) : std::nullopt;
  }
  if (value.start().first.riscv_register != 0) throw Error("{} is in a register, so it has no address", excerpt(text));
  return AddressInC{value.integer(stack), 1};
}

/// Whether a token is a variable that is in sight, one of an enum's names, or a keyword, as in a cast.
bool belongs_to_c(const c::Token& token, const c::NameFinder& names) {
  if (token.kind != c::Token::Kind::Name) return token.kind == c::Token::Kind::Keyword;
  return names.is_variable(token.text);
}

/// Whether the tokens have the machine's `word[`, as opposed to a variable or a member that is called `word`.
bool reads_machine_word(std::span<const c::Token> tokens, const c::NameFinder& names) {
  for (size_t at = 0; at + 1 < tokens.size(); ++at) {
    const bool is_member = at > 0 && (tokens[at - 1].text == "." || tokens[at - 1].text == "->");
    if (tokens[at].text == "word" && tokens[at + 1].text == "[" && !is_member) return !belongs_to_c(tokens[at], names);
  }
  return false;
}

}  // namespace

ExpressionLanguage language_of(std::string_view text, const DebugContext& context, bool as_address) {
  using enum ExpressionLanguage;
  if (!context.is_c()) return Machine;
  const std::vector<c::Token> tokens = c::tokens_of(text);
  const auto has_sigil = [](const c::Token& token) { return token.text.find_first_of("@$#") == 0; };
  if (trim(text).starts_with('[') || std::ranges::any_of(tokens, has_sigil)) return Machine;

  c::CallStack stack = context.c_stack();
  const c::NameFinder names(stack, viewpoint_in(context, stack), nullptr);
  if (reads_machine_word(tokens, names)) return Machine;
  const bool is_sum = std::ranges::count(tokens, "+", &c::Token::text) != 0;
  const auto is_c = [&](const c::Token& token) { return belongs_to_c(token, names); };
  return as_address && is_sum && std::ranges::none_of(tokens, is_c) ? Machine : C;
}

DebugExpression::DebugExpression(std::string_view text, const DebugContext& context, bool as_address)
    : type_(context.program.type) {
  if (language_of(text, context, as_address) == ExpressionLanguage::Machine) {
    parse_machine_terms(text, context, as_address);
  } else if (as_address) {
    parse_c_address(text, context);
  } else {
    parse_c_value(text, context);
  }
}

DebugExpression DebugExpression::of_machine(std::string_view text, const DebugContext& context) {
  DebugExpression expression(*context.program.type);
  expression.parse_machine_terms(text, context, /*as_address=*/false);
  return expression;
}

void DebugExpression::parse_c_value(std::string_view text, const DebugContext& context) {
  c::CallStack stack = context.c_stack();
  c::check(text, stack, viewpoint_in(context, stack));
  c_map_ = context.program.map;
  c_text_ = text;
  c_frame_ = context.frame;
}

void DebugExpression::parse_c_address(std::string_view text, const DebugContext& context) {
  const std::optional<AddressInC> found = address_in_c(text, context);
  if (!found) return parse_machine_terms(text, context, /*as_address=*/true);  // A function goes by its label.
  extent_ = found->extent;
  expression_.nodes = {{Expression::Op::Number, found->address, {}}};
}

void DebugExpression::parse_machine_terms(std::string_view text, const DebugContext& context, bool as_address) {
  // A Forth word may be made of signs, so the whole text is tried as a label first.
  if (const std::string_view whole = trim(text); as_address && !parse_number(whole)) {
    const ResolvedName resolved = NameResolver(context).resolve(whole);
    if (resolved.alias == nullptr && resolved.symbol) {
      expression_.nodes = {{Expression::Op::Number, resolved.symbol->value, {}}};
      return;
    }
  }
  std::vector<Token> tokens;
  tokenise(text, tokens);
  if (tokens.empty()) throw Error("expected an expression");
  try {
    check_tokens(tokens);
    DebugExpressionParser parser(tokens, context, as_address);
    expression_ = parser.parse();
    bits_ = parser.bits;
    const auto range_of = [&](const Expression::Node& node) { return range_read_by(node.value, context); };
    warning_ = !parser.warning.empty() ? parser.warning : constant_comparison_warning(expression_, range_of);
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
    const i64 number = result.integer(stack);
    const bool is_fraction = number == 0 && result.type.is(c::Type::Kind::Float) && result.real(stack) != 0;
    return is_fraction ? 1 : number;  // As a condition, 0.5 holds.
  }
  MachineReader reader(*type_, machine);
  try {
    return expression_.evaluate(reader).value_or(0);
  } catch (const SourceError& error) {
    throw Error("{}", error.message);
  }
}

const Expression::Node* DebugExpression::lvalue() const {
  using Op = Expression::Op;
  const auto ends_conditional = [&](const Expression::Node& node) {
    return node.op == Op::Skip && std::cmp_equal(node.value, expression_.nodes.size());
  };
  if (expression_.nodes.empty() || std::ranges::any_of(expression_.nodes, ends_conditional)) return nullptr;
  const Expression::Node& last = expression_.nodes.back();
  return last.op == Op::Name || (last.op == Op::Apply && !is_cast(last.value)) ? &last : nullptr;
}

u32 DebugExpression::lvalue_index(const Machine& machine) const {
  value(machine);  // Throws if the machine has no such item or address.
  if (expression_.nodes.back().op != Expression::Op::Apply) return 0;
  DebugExpression index = *this;
  index.expression_.nodes.pop_back();
  return static_cast<u32>(index.value(machine));
}

std::optional<MemoryRange> DebugExpression::memory_range(const Machine& machine) const {
  const Expression::Node* const last = lvalue();
  if (last == nullptr || !reads_memory(last->value)) return std::nullopt;
  return MemoryRange{lvalue_index(machine), units_read_by(last->value, *type_)};
}

std::vector<Edit> DebugExpression::edits_to(u64 value, const Machine& machine) const {
  const Expression::Node* const last = lvalue();
  if (last == nullptr) throw Error("only a register, a stack's item, [address] or word[address] can be changed");
  const u32 index = lvalue_index(machine);
  if (last->value >= 0) return {{machine.state.fields()[static_cast<size_t>(last->value)].name, index, value}};
  if (reads_memory(last->value)) return edits_for(*type_, index, units_read_by(last->value, *type_), value);
  const Stack& stack = machine.state.stacks()[static_cast<size_t>(ReadFirstStack - last->value)];
  return {{stack.name + ".stack", *stack.depth - 1 - index, value}};
}

i64 evaluate(std::string_view text, const DebugContext& context, bool as_address) {
  return DebugExpression(text, context, as_address).value(context.machine);
}

}  // namespace curio
