#include "engine/debug/formula.hpp"

#include "engine/assembly/dialect.hpp"
#include "engine/base/text.hpp"
#include "engine/language/spelling.hpp"

namespace curio {
namespace {

// A Name node holds the index of a field. An Apply node holds that, or one of these; stacks count down from the last.
enum Reader : i64 { ReadUnit = -1, ReadWord = -2, ReadFirstStack = -3 };

class FormulaParser : public ExpressionParser {
 public:
  FormulaParser(Tokens tokens, const Subject& subject, bool labels_first)
      : ExpressionParser(tokens), subject_(subject), state_(subject.machine.state), labels_first_(labels_first) {}

 private:
  bool parse_value(const Token& first) override {
    if (first.is("[")) return add_reader(ReadUnit, first);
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
    if (labels_first_ && add_label(first.text)) return true;
    return add_part_of_machine(first) || add_label(first.text) || refuse(first);
  }

  bool add_part_of_machine(const Token& word) {
    std::string name = lower_case(word.text);
    if (name == "steps" || name == "frames") name = "time." + name;
    if (const Field* field = state_.field(name)) {
      const i64 index = field - state_.fields().data();
      if (take_if("[")) return add_reader(index, word);
      if (field->count > 1)
        throw Mistake(word.place(), "{0} has {1} items; pick one, as in {0}[0]", name, field->count);
      add(Expression::Op::Name, index, word.place());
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
    parse_nested();
    expect("]");
    add(Expression::Op::Apply, reader, token.place());
    return true;
  }

  bool add_label(std::string_view name) {
    std::optional<i64> value = value_of_label(name, subject_);
    const Dialect* dialect = subject_.program.type->dialect;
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
    Spelling spelling(word.text);
    for (const Field& field : state_.fields()) {
      if (field.role != Role::Internal) spelling.consider(field.name);
    }
    for (const auto& [address, name] : subject_.labels) spelling.consider(name);
    const bool hex_like = word.text.size() > 1 && parse_digits(word.text, 16);
    const std::string hint = spelling.suggestion();
    throw Mistake(word.place(), "unknown name '{}'{}", excerpt(word.text),
                  hint.empty() && hex_like ? "; hex needs 0x" : hint);
  }

 public:
  static std::optional<i64> value_of_label(std::string_view name, const Subject& subject) {
    if (const SourceMap* map = subject.program.map.get()) {
      if (const auto symbol = map->symbols.find(name); symbol != map->symbols.end()) return symbol->second;
    }
    // The newest word of a name hides the older ones.
    for (auto label = subject.labels.rbegin(); label != subject.labels.rend(); ++label) {
      if (label->second == name) return label->first;
    }
    return std::nullopt;
  }

 private:
  const Subject& subject_;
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
      if (index >= field.count) throw Mistake({}, "{} has no item {}", field.name, argument);
      return field.width == sizeof(u64) ? static_cast<i64>(field.get(index)) : type_.number(field.get(index));
    }
    if (function.value <= ReadFirstStack) {
      const Stack& stack = machine_.state.stacks()[static_cast<size_t>(ReadFirstStack - function.value)];
      if (index >= *stack.depth) throw Mistake({}, "the {} stack has no item {}", stack.name, argument);
      return type_.number(stack.cells->unit(*stack.depth - 1 - index));
    }
    const u32 count = function.value == ReadWord && type_.dialect != nullptr ? type_.dialect->word_units : 1;
    if (!machine_.memory().holds(index, count)) throw Mistake({}, "address {} is outside memory", argument);
    u64 value = 0;
    for (u32 i = 0; i < count; ++i) {
      value = value << bits_in(type_.unit) |
              machine_.memory().unit(index + (count > 1 && type_.dialect->big_endian ? i : count - 1 - i));
    }
    return type_.number(value);
  }

 private:
  const MachineType& type_;
  const Machine& machine_;
};

}  // namespace

Formula::Formula(std::string_view text, const Subject& subject, bool labels_first) : type_(subject.program.type) {
  // A Forth word may be made of signs, so the whole text is tried as a label first.
  const std::string_view whole = trim(text);
  if (const auto label =
          labels_first && !parse_number(whole) ? FormulaParser::value_of_label(whole, subject) : std::nullopt) {
    expression_.nodes = {{Expression::Op::Number, *label, {}}};
    return;
  }
  std::vector<Token> tokens;
  tokenise(text, tokens);
  if (tokens.empty()) throw Error("expected an expression");
  try {
    check_tokens(tokens);
    expression_ = FormulaParser(tokens, subject, labels_first).parse();
  } catch (const Mistake& mistake) {
    throw Error("{}", mistake.message);
  }
}

i64 Formula::value(const Machine& machine) const {
  MachineMeanings meanings(*type_, machine);
  try {
    return expression_.evaluate(meanings).value_or(0);
  } catch (const Mistake& mistake) {
    throw Error("{}", mistake.message);
  }
}

i64 evaluate(std::string_view text, const Subject& subject, bool labels_first) {
  return Formula(text, subject, labels_first).value(subject.machine);
}

std::string label_near(const Names& labels, u32 address) {
  constexpr u32 farthest = 4096;
  const auto after = labels.upper_bound(address);
  if (after == labels.begin()) return "";
  const auto& [start, name] = *std::prev(after);
  return address == start ? name : address - start <= farthest ? fmt::format("{}+{}", name, address - start) : "";
}

}  // namespace curio
