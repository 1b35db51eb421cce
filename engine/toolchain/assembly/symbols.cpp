#include "engine/toolchain/assembly/symbols.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/syntax/spelling.hpp"

namespace curio {
namespace {

/// Follows the name of a label that belongs to one expansion of a macro.
constexpr char owner_mark = '#';
constexpr size_t longest_name = 255;

std::string_view as_written(std::string_view name) { return name.substr(0, name.find(owner_mark)); }

/// Returns advice for an unknown name that may have been meant as a register or a hex number.
std::string other_reading_of(std::string_view name, const Dialect& dialect) {
  if (dialect.registers.contains(lower_case(name)))
    return fmt::format("; the register is written {}{}", dialect.register_sigils, name);
  const std::string_view digits = name.substr(0, name.size() - (lower_case(name).ends_with('h') ? 1 : 0));
  return digits.size() > 1 && parse_digits(digits, 16) ? fmt::format("; for hex, write 0x{}", digits) : "";
}

}  // namespace

void Symbols::refuse_register(Place place, std::string_view name) {
  throw SourceError(place, "'{}' is a register, and only a constant can go here", name)
      .with_wrong_operand(SourceError::WrongOperand::Register);
}

size_t Symbols::index_of(const Token& name) {
  if (name.text.size() > longest_name)
    throw SourceError(name.place(), "a name has at most {} characters", longest_name);
  std::string key(name.text);
  if (key[0] == '.') key = name.number == 0 ? scope_ + key : key + owner_mark + std::to_string(name.number);
  const auto [entry, added] = indices_.try_emplace(std::move(key), symbols_.size());
  if (added) symbols_.push_back({entry->first});
  if (symbols_.size() > assembly_limits::names) {
    throw assembly_limits::Exceeded(
        SourceError(name.place(), "there are more than {} names", with_commas(assembly_limits::names)));
  }
  return entry->second;
}

size_t Symbols::use(const Token& name) {
  const size_t index = index_of(name);
  if (uses_) uses_->add(name.place(), index);
  return index;
}

Symbols::Symbol& Symbols::define(const Token& name, Kind kind) {
  if (!name.is_word()) throw SourceError(name.place(), "expected a name");
  if (kind != Kind::Label && number_in(name, name.hex)) {
    throw SourceError(name.place(), "'{}' is a {}number, so it cannot be a name", name.text, name.hex ? "hex " : "");
  }
  Symbol& symbol = symbols_[use(name)];
  if (symbol.kind != Kind::Unknown && (kind != Kind::Variable || symbol.kind != kind)) {
    throw SourceError(name.place(), "'{}' is already defined", name.text)
        .with_note(symbol.place, "it was defined here");
  }
  if (std::exchange(symbol.kind, kind) == Kind::Unknown) symbol.place = name.place();
  ++definitions_;
  return symbol;
}

void Symbols::define_label(const Token& name, u32 address) {
  if (dialect_.name_sigils.empty() && name.text[0] >= '0' && name.text[0] <= '9') {
    throw SourceError(name.place(), "a label cannot start with a digit");
  }
  define(name, Kind::Label).value = address;
  if (name.text[0] != '.') scope_ = name.text;
}

void Symbols::define_constant(const Token& name, Expression value) {
  Symbol& symbol = define(name, Kind::Constant);
  symbol.definition = std::move(value);
  look_up({Expression::Op::Name, static_cast<i64>(index_of(name)), name.place()});
}

void Symbols::define_implied(std::string_view name, i64 value, Place place) {
  Symbol& symbol = symbols_[index_of(Token{name})];
  if (symbol.kind == Kind::Unknown)
    symbol = {.name = symbol.name, .kind = Kind::Constant, .value = value, .place = place};
  ++definitions_;
}

void Symbols::suppress_errors_for(Tokens line) {
  std::string joined;  // A stray character may have cut a name in two.
  for (const Token& token : line) {
    if (token.kind == Token::Kind::Stray) continue;
    if (token.spaced || !token.is_word()) joined.clear();
    if (!token.is_word()) continue;
    joined += token.text;
    if (joined.size() > longest_name) continue;
    symbols_[index_of(Token{.text = joined, .number = token.number})].suppresses_errors = true;
  }
}

std::optional<i64> Symbols::value_so_far(std::string_view name) const {
  const auto entry = indices_.find(std::string(name));
  return entry != indices_.end() ? symbols_[entry->second].value : std::nullopt;
}

void Symbols::set_variable(const Token& name, i64 value) { define(name, Kind::Variable).value = value; }

std::optional<i64> Symbols::look_up(const Expression::Node& name) {
  if (name.value < 0) {
    const Kind kind = symbols_[static_cast<size_t>(~name.value)].kind;
    missing_ = {name.op, ~name.value, name.place};
    if (kind == Kind::Unknown && !closed_) return std::nullopt;
    return kind == Kind::Label ? 1 : 0;
  }
  Symbol& symbol = symbols_[static_cast<size_t>(name.value)];
  if (symbol.kind == Kind::Variable)
    throw SourceError(name.place, "'{}' is used before its first .set", as_written(symbol.name));
  if (symbol.value) return symbol.value;
  if (symbol.kind == Kind::Unknown && symbol.suppresses_errors && closed_) return 1;
  if (const size_t dot = symbol.name.find('.'); symbol.kind == Kind::Unknown && dot != std::string_view::npos &&
                                                failed_scopes_.contains(symbol.name.substr(0, dot)))
    return 1;
  if (symbol.kind == Kind::Unknown || (symbol.failed_at == definitions_ && !closed_)) {
    missing_ = name;
    return std::nullopt;
  }
  if (symbol.in_progress) throw SourceError(name.place, "'{}' is defined in terms of itself", as_written(symbol.name));
  if (depth_ == assembly_limits::nesting) {
    throw SourceError(name.place, "more than {} constants wait for each other; define them in order", depth_);
  }
  symbol.in_progress = true;
  ++depth_;
  try {
    symbol.value = closed_ ? value(symbol.definition) : try_value(symbol.definition);
  } catch (const SourceError&) {
    symbol.value = 0;  // One message is enough for all its uses.
    --depth_;
    throw;
  }
  symbol.in_progress = false;
  symbol.failed_at = definitions_;
  --depth_;
  return symbol.value;
}

i64 Symbols::apply(const Expression::Node& function, i64 argument) {
  return dialect_.apply_suffix(function.place, static_cast<u32>(function.value), argument);
}

i64 Symbols::value(const Expression& expression) {
  if (const std::optional<i64> known = try_value(expression)) return *known;
  const std::string_view name = as_written(symbols_[static_cast<size_t>(missing_.value)].name);
  if (const Token word{name}; dialect_.register_in({&word, 1}) != nullptr) refuse_register(missing_.place, name);
  const bool is_written_whole = name.find('.') != std::string_view::npos && missing_.place.at[0] != '.';
  std::string hint = is_written_whole && closed_ ? locals_beside(name) : suggestion_for(name);
  if (hint.empty() && closed_) hint = other_reading_of(name, dialect_);
  if (closed_ || !hint.empty())
    throw SourceError(missing_.place, "unknown name '{}'{}", name, hint).with_unknown_name(name);
  throw SourceError(missing_.place, "the value of '{}' is needed here, so it must be defined earlier", name);
}

std::string Symbols::suggestion_for(std::string_view name) const {
  // Local names are compared without their scope, and `loop` may be a slip for `.loop`.
  const size_t dot = std::min(name.rfind('.'), name.size());
  const std::string_view scope = name.substr(0, dot + 1);
  SpellingSuggester spelling(dot < name.size() ? name.substr(dot) : name);
  const std::string suffix = '_' + lower_case(name);  // As in RED for COLOUR_RED.
  std::string_view longer;
  for (const Symbol& symbol : symbols_) {
    const std::string_view known = as_written(symbol.name);
    if (symbol.kind == Kind::Unknown || known == name) continue;
    const bool sibling = dot < name.size()
                             ? known.starts_with(scope)
                             : known.ends_with(name) && known.rfind('.') == known.size() - name.size() - 1;
    spelling.consider(sibling ? known.substr(std::min(known.rfind('.'), known.size())) : known);
    if (longer.empty() && known[0] < 'a' && lower_case(known).ends_with(suffix)) longer = known;
  }
  return spelling.suggestion().empty() && !longer.empty() && name.size() > 2
             ? fmt::format("; did you mean '{}'?", longer)
             : spelling.suggestion();
}

std::string Symbols::locals_beside(std::string_view name) const {
  constexpr size_t most_listed = 12;
  const std::string_view scope = name.substr(0, name.find('.') + 1);
  SpellingSuggester spelling(name);
  std::vector<std::string> locals;
  for (const Symbol& symbol : symbols_) {
    if (symbol.kind == Kind::Unknown || as_written(symbol.name) != symbol.name) continue;
    spelling.consider(symbol.name);
    if (symbol.name.starts_with(scope) && locals.size() < most_listed)
      locals.emplace_back(symbol.name.substr(scope.size() - 1));
  }
  if (!spelling.suggestion().empty() || locals.empty()) return spelling.suggestion();
  return fmt::format("; {} has {}", scope.substr(0, scope.size() - 1), join(locals, ", "));
}

bool Symbols::is_label(std::string_view name) const {
  const auto found = indices_.find(std::string(name));
  return found != indices_.end() && symbols_[found->second].kind == Kind::Label;
}

void Symbols::export_to(SourceMap& map, Sources& sources) const {
  for (const Symbol& symbol : symbols_) {
    if (!symbol.value || symbol.kind == Kind::Variable || as_written(symbol.name) != symbol.name) continue;
    map.symbols.emplace(symbol.name, *symbol.value);
    map.declarations.emplace(symbol.name, Declaration{sources.line_at(symbol.place), symbol.kind == Kind::Label});
    if (symbol.kind != Kind::Label) continue;
    // Of several labels at one address, a global one is the most telling.
    std::string& label = map.labels[static_cast<u32>(*symbol.value)];
    if (label.empty() || symbol.name.find('.') == std::string_view::npos) label = symbol.name;
  }
}

void Symbols::export_to(CrossReference& cross_reference) const {
  std::vector<size_t> definitions;
  for (const Symbol& symbol : symbols_) {
    definitions.push_back(cross_reference.definitions.size());
    if (symbol.kind == Kind::Unknown) continue;
    CrossReference::Kind kind = CrossReference::Kind::Variable;
    if (symbol.kind == Kind::Label) kind = CrossReference::Kind::Label;
    if (symbol.kind == Kind::Constant) kind = CrossReference::Kind::Constant;
    cross_reference.definitions.push_back({kind, std::string(as_written(symbol.name)), symbol.place, symbol.value});
  }
  for (const auto& [place, index] : uses_.value().all()) {
    if (symbols_[index].kind != Kind::Unknown) cross_reference.uses.add(place, definitions[index]);
  }
}

}  // namespace curio
