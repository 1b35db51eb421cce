// Parses the values in an operand: numbers, names, sigils and the assembler's functions.

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/toolchain/assembly/real_number.hpp"
#include "engine/toolchain/assembly/symbols.hpp"

namespace curio {

class Symbols::Parser : public ExpressionParser {
 public:
  Parser(Tokens tokens, Symbols& symbols, u32 here) : ExpressionParser(tokens), symbols_(symbols), here_(here) {}

 private:
  bool parse_value(const Token& first) override {
    if (first.is("["))
      throw SourceError(
          first.place(),
          "write the label without [ ] here; only a number or a result of a macro from the library \"game\" "
          "can be a [variable]");
    const Dialect& dialect = symbols_.dialect_;
    const bool leads = !rest_.empty() && !rest_[0].spaced;
    // Where `$` and `*` are both sigils, `$*name` is the label and not a product.
    const bool alone = !leads || rest_[0].is(")") || (is_infix(rest_[0]) && !rest_[0].is_one_of(dialect.name_sigils));
    if (first.is("$") && alone) return add_number(here_, first);
    if (first.kind == Token::Kind::Counter) return add_number(first.number, first);
    if (first.is_word()) return parse_word(first, first.hex);
    if (!leads) return false;
    if (!first.is_one_of(dialect.name_sigils) && !first.is_one_of(dialect.hex_sigils)) {
      if (first.is_one_of("$#%&@") && rest_[0].is_word()) refuse_sigil({&first, 2});
      return false;
    }
    const bool negative = first.is_one_of(dialect.hex_sigils) && take_if("-");
    if (rest_.empty() || !rest_[0].is_word() || (rest_.size() > 1 && rest_[1].is("("))) {
      parse_unary();
    } else if (first.is_one_of(dialect.hex_sigils)) {
      parse_word(take(), true);
    } else {
      add_name(take());
    }
    if (negative) add(Expression::Op::Negate, 0, first.place());
    return true;
  }

  /// Throws advice about a sigil that other assemblers put before numbers and registers.
  [[noreturn]] void refuse_sigil(Tokens both) const {
    const std::string written = excerpt(text_of(both));
    const std::string word = excerpt(both[1].text);
    if (symbols_.dialect_.register_in(both) != nullptr) refuse_register(place_of(both), written);
    std::string advice = fmt::format("leave out the '{}'", both[0].text);
    if (both[0].is("%") && parse_digits(word, 2)) {
      advice = "for binary, write 0y" + word;
    } else if (both[0].is_one_of("$&#") && parse_digits(word, 16)) {
      const bool may_be_decimal = both[0].is("#") && !both[1].hex && parse_digits(word, 10);
      advice = fmt::format("{}for hex, write 0x{}", may_be_decimal ? advice + ", or " : "", word);
    }
    throw SourceError(place_of(both), "'{}' is not a value here; {}", written, advice);
  }

  /// Warns of what looks like binary where plain numbers are hex. 0B10 passes, as the usual form of that 316 address.
  void warn_if_like_binary(const Token& word) {
    const std::string_view text = word.text;
    const bool has_prefix = text.starts_with("0b") || (text.starts_with("0B") && text.size() != 4);
    if (!has_prefix || text.size() == 2 || text.find_first_not_of("01_", 2) != std::string_view::npos) return;
    symbols_.warn(SourceError(word.place(),
                              "plain numbers are hex here, so this is 0xb{0}; write 0y{0} for binary, or 0xb{0}",
                              excerpt(text.substr(2))));
  }

  bool parse_word(const Token& word, bool hex) {
    if (word.text == symbols_.dialect_.odd_word) {
      throw SourceError(word.place(), "'{}' is an instruction; put a space before a comment's ';'", word.text);
    }
    if (word.text == "defined" && take_if("(")) {
      const Token* name = &take();
      if (name->is_one_of(symbols_.dialect_.name_sigils)) name = &take();
      if (!name->is_word()) throw SourceError(name->place(), "expected a name");
      expect(")");
      return add_number(static_cast<i64>(symbols_.symbols_[symbols_.use(*name)].kind != Kind::Unknown), word);
    }
    if ((word.text == "float" || word.text == "double") && take_if("(")) {
      const Tokens real = take_argument();
      expect(")");
      return add_number(word.text == "float" ? float_bits_in(real) : double_bits_in(real), word);
    }
    if (!rest_.empty() && rest_[0].is("(") && parse_argument_test(word)) return true;
    const std::optional<i64> number = number_in(word, hex);
    if (!number) return add_name(word);
    if (!rest_.empty() && rest_[0].kind == Token::Kind::Suffix && symbols_.dialect_.apply_suffix == nullptr)
      throw SourceError(word.place(), "expected a whole number; for a float, write float({}{})", excerpt(word.text),
                        excerpt(rest_[0].text));
    if (word.hex) warn_if_like_binary(word);
    if (word.text[0] > '9') {
      const auto same = symbols_.indices_.find(std::string(word.text));
      if (same != symbols_.indices_.end() && symbols_.symbols_[same->second].kind != Kind::Unknown) {
        const std::string_view sigil = word.hex ? symbols_.dialect_.name_sigils : "";
        throw SourceError(word.place(), "'{0}' is both a name and a hex number; write {1}{0} or 0x{0}", word.text,
                          sigil);
      }
    }
    return add_number(*number, word);
  }

  /// Parses one of the functions that tell a macro what kind of argument it was given. Returns false for other names.
  bool parse_argument_test(const Token& function) {
    constexpr std::array<std::string_view, 7> names{"inside",      "same",     "is_text", "is_register",
                                                    "is_variable", "is_known", "is_label"};
    const std::string_view name = function.text;
    if (std::ranges::count(names, name) == 0) return false;
    if (is_inner_) throw SourceError(function.place(), "this cannot be inside 'is_known'");
    take();
    if (name == "inside") {
      if (!rest_.empty() && rest_[0].text == "word") take();
      expect("[");
      parse_nested();
      expect("]");
    } else if (name == "is_label") {
      add_label_test(take_argument(), function);
    } else {
      add_number(evaluate_test(name, take_argument()), function);
    }
    expect(")");
    return true;
  }

  i64 evaluate_test(std::string_view test, Tokens argument) {
    const auto one_if = [](bool holds) { return holds ? 1 : 0; };
    if (test == "is_text") return one_if(argument.size() == 1 && argument[0].text.starts_with('"'));
    if (test == "is_register")
      return one_if(symbols_.dialect_.is_register != nullptr && symbols_.dialect_.is_register(argument));
    if (test == "is_variable") {
      if (!argument.back().is("]")) return 0;
      return argument[0].text == "word" ? 2 : one_if(argument[0].is("["));
    }
    if (test == "same") {
      expect(",");
      return one_if(lower_case(text_of(argument)) == lower_case(text_of(take_argument())));
    }
    Parser inner(argument, symbols_, here_);
    inner.is_inner_ = true;
    return one_if(symbols_.try_value(inner.parse()).has_value());
  }

  /// A name may turn out to be a label only later, so the test is a Name node, with the index inverted.
  void add_label_test(Tokens argument, const Token& function) {
    if (argument.size() > 1 && argument[0].is("(")) argument = argument.subspan(1);
    const bool is_sum = argument.size() > 1 && argument[1].is("+") &&
                        std::ranges::none_of(argument, [](const Token& token) { return token.is("-"); });
    const bool is_name = (argument.size() == 1 || is_sum) && argument[0].is_word() &&
                         !number_in(argument[0], argument[0].hex) && evaluate_test("is_register", argument) == 0;
    if (is_name) {
      add(Expression::Op::Name, ~static_cast<i64>(symbols_.use(argument[0])), argument[0].place());
    } else {
      add(Expression::Op::Number, 0, function.place());
    }
  }

  /// Takes the tokens up to a comma or a closing bracket, whatever they mean.
  Tokens take_argument() {
    const Tokens start = rest_;
    for (int depth = 0; rest_.size() == start.size() || rest_.empty() || depth > 0 || !rest_[0].is_one_of(",)");) {
      const Token& token = take();
      if (token.is("(")) ++depth;
      if (token.is(")")) --depth;
    }
    return start.first(start.size() - rest_.size());
  }

  void parse_suffixes() override {
    while (!rest_.empty() && rest_[0].kind == Token::Kind::Suffix && symbols_.dialect_.apply_suffix != nullptr) {
      const Token& suffix = take();
      add(Expression::Op::Apply,
          static_cast<u16>(std::min<u64>(parse_digits(suffix.text.substr(1), 10).value_or(0), 0xFFFF)), suffix.place());
    }
  }

  bool add_number(i64 value, const Token& token) {
    add(Expression::Op::Number, value, token.place());
    return true;
  }

  /// A name that has a value now keeps it, which is what makes variables work.
  bool add_name(const Token& name) {
    const size_t index = symbols_.use(name);
    if (const std::optional<i64> value = symbols_.symbols_[index].value) return add_number(*value, name);
    add(Expression::Op::Name, static_cast<i64>(index), name.place());
    return true;
  }

  Symbols& symbols_;
  u32 here_;
  bool is_inner_ = false;
};

Expression Symbols::parse(Tokens tokens, u32 here) { return Parser(tokens, *this, here).parse(); }

}  // namespace curio
