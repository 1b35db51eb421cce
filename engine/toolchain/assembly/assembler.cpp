#include "engine/toolchain/assembly/assembler.hpp"

#include <functional>

#include "engine/base/text.hpp"
#include "engine/toolchain/assembly/conditionals.hpp"
#include "engine/toolchain/assembly/content_directives.hpp"
#include "engine/toolchain/assembly/directives.hpp"
#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/assembly/lines.hpp"
#include "engine/toolchain/assembly/unknown_keyword.hpp"

namespace curio {
namespace {

namespace limits = assembly_limits;

/// Reads lines once, from first to last. No instruction's size depends on a value, so a value that is not known yet
/// only has to be filled in at the end.
class Assembler {
 public:
  Assembler(const MachineType& type, Assembly& result, const Library& library, const Host& host,
            CrossReference* cross_reference)
      : type_(type),
        dialect_(*type.dialect),
        result_(result),
        cross_reference_(cross_reference),
        sources_(result.map.files, result.inputs, library, host) {
    for (const auto& [name, member] : control_directives) {
      keywords_[std::string(name)].run = [this, run = member](Statement& statement) { (this->*run)(statement); };
    }
    for (const Directive& directive : directives_for(dialect_)) {
      keywords_[std::string(directive.name)].run = [this, directive](Statement& statement) {
        if (directive.name == ".incbin" || directive.name == ".image") count_expansion(cost_of_file, statement.place());
        const auto work = [&] { directive.run(statement, sources_); };
        if (directive.name == ".image") {
          run_with_implied_names(work);
        } else {
          work();
        }
      };
    }
    for (const ContentDirective& directive : content_.all()) {
      if (type.unit == Unit::Bit) break;
      keywords_[std::string(directive.name)] = {
          .run = [this, run = directive.run](Statement& statement) { run_with_implied_names([&] { run(statement); }); },
          .is_overridable = true};
    }
    for (const auto& [own, common] : dialect_.synonyms) keywords_[std::string(own)] = keywords_.at(std::string(common));
    for (const Mnemonic& mnemonic : dialect_.mnemonics) {
      keywords_[lower_case(mnemonic.name)] = {
          [this, code = mnemonic.code](Statement& statement) { encode(statement, code); }, mnemonic.name[0] != '.'};
    }
  }

  void run() {
    try {
      if (!sources_.library().definitions.empty()) read_definitions();
      FileLines lines(sources_[0], 0, dialect_);
      add_dialect_warnings(sources_[0], 0);
      read(lines, 0, nullptr);
      if (!diagnostics_.full()) output_.finish(diagnostics_);
    } catch (const limits::Exceeded& exceeded) {
      diagnostics_.add(exceeded.error, output_.current.context);
    }
    if (!diagnostics_.any()) result_.rom = output_.rom();
    if (!diagnostics_.any() && result_.rom.empty())
      diagnostics_.add(SourceError({}, "the source has no instructions or data"), {});
    result_.warnings = diagnostics_.warnings();
    if (diagnostics_.any()) result_.errors = diagnostics_.errors();
    if (cross_reference_ != nullptr) {
      diagnostics_.export_to(*cross_reference_);
      symbols_.export_to(*cross_reference_);
      cross_reference_->follow_includes(sources_, dialect_);
    }
    if (diagnostics_.any() && cross_reference_ == nullptr) return;
    result_.map.placements = output_.placements();
    result_.map.pieces = output_.pieces();
    symbols_.export_to(result_.map, sources_);
  }

  std::vector<std::string_view> keywords() const {
    std::vector<std::string_view> known(Conditionals::keywords.begin(), Conditionals::keywords.end());
    for (const auto& [name, ignored] : keywords_) known.emplace_back(name);
    return known;
  }

 private:
  struct Keyword {
    std::function<void(Statement&)> run;
    bool instruction = false;  ///< Whether it is an instruction or a macro, rather than a directive.
    Place defined{};
    /// Whether a macro may take its name. A released source may have a macro named like a content directive.
    bool is_overridable = false;
    std::optional<size_t> definition_index{};  ///< A macro's index among the cross-reference's definitions.
  };
  struct AliasEntry {
    std::vector<Token> tokens;
    std::optional<size_t> definition_index;
  };
  /// A file or an expansion that is being read. Includes, macros and repeats each add a level.
  struct Level {
    Lines& lines;
    u32 expansion;
    Level* caller;            ///< Within a macro: the level whose present line called it.
    SourceLine line{};        ///< The line that is being assembled.
    u32 use = LineUse::none;  ///< The LineUse of that line, once the line has emitted an instruction.
    Conditionals conditionals{};
  };

  /// Opening a file takes about as long as this many tokens.
  static constexpr size_t cost_of_file = 500;

  Level& level() { return *levels_.back(); }

  /// Counts tokens against the limit on expansion.
  void count_expansion(size_t tokens, Place place) {
    expanded_tokens_ += tokens;
    if (expanded_tokens_ <= limits::expanded_tokens) return;
    throw limits::Exceeded(SourceError(place, "macros, repeats and includes expand to more than {} tokens",
                                       with_commas(limits::expanded_tokens)));
  }

  /// Adds a definition to the cross-reference, if there is one, and returns its index there.
  std::optional<size_t> record_definition(CrossReference::Definition definition) {
    if (cross_reference_ == nullptr) return std::nullopt;
    record_use(definition.place, cross_reference_->definitions.size());
    cross_reference_->definitions.push_back(std::move(definition));
    return cross_reference_->definitions.size() - 1;
  }

  void record_use(Place place, std::optional<size_t> definition) {
    if (definition) cross_reference_->uses.add(place, *definition);
  }

  /// Runs a directive that defines local names. If it fails, uses of those names give no further errors.
  void run_with_implied_names(const std::function<void()>& directive) {
    try {
      directive();
    } catch (const SourceError&) {
      symbols_.suppress_errors_in_scope();
      throw;
    }
  }

  bool next_line(Line& line) {
    if (diagnostics_.full() || !level().lines.next(line)) return false;
    Output::StatementInfo& current = output_.current;
    level().line = line.source;
    level().use = LineUse::none;
    if (level().caller == nullptr) current.line = line.source;
    current.context = {current.context.order + 1, level().expansion};
    if (!line.tokens.empty()) current.place = line.tokens[0].place();
    if (level().lines.expanded) count_expansion(line.tokens.size() + 2, current.place);
    if (current.context.order > limits::lines)
      throw limits::Exceeded(SourceError(current.place, "there are more than {} lines", with_commas(limits::lines)));
    return true;
  }

  void read_definitions() {
    const u32 file = sources_.add_definitions();
    FileLines lines(sources_[file], file, dialect_);
    read(lines, 0, nullptr);
  }

  /// Whether a line only says again what the project has defined, as `CURIO_EDITION = 2` may.
  bool repeats_definition(const Token& name, const Expression& value) {
    const std::optional<i64> given = sources_.library().constant(name.text);
    return given && !sources_.file_at(name.place()).is_library && given == symbols_.try_value(value);
  }

  void add_dialect_warnings(const SourceFile& file, u32 expansion) {
    if (dialect_.find_warnings == nullptr || file.is_library) return;
    for (SourceError& warning : dialect_.find_warnings(file.text))
      diagnostics_.warn(std::move(warning), {output_.current.context.order, expansion});
  }

  void read(Lines& lines, u32 expansion, Level* caller) {
    const Output::StatementInfo outer = output_.current;
    if (levels_.size() > limits::nesting) {
      throw limits::Exceeded(
          SourceError(outer.place, "includes, macros and repeats are nested more than {} deep", limits::nesting));
    }
    Level inner{lines, expansion, caller};
    levels_.push_back(&inner);
    for (Line line; next_line(line);) {
      try {
        if (!line.tokens.empty() && !handle_conditionals(line.tokens)) assemble_line(line.tokens);
      } catch (const SourceError& error) {
        diagnostics_.add(error, output_.current.context);
        symbols_.suppress_errors_for(line.tokens);
      }
      for (SourceError& warning : symbols_.take_warnings())
        diagnostics_.warn(std::move(warning), output_.current.context);
    }
    if (const std::optional<Place> open = inner.conditionals.unclosed(); open && !lines.ended && !diagnostics_.full())
      diagnostics_.add(SourceError(*open, "this has no '.endif'"), output_.current.context);
    levels_.pop_back();
    output_.current.line = outer.line;
    output_.current.context.expansion = outer.context.expansion;
  }

  /// Handles a conditional directive, or skips a line that a conditional leaves out. Returns whether it did either.
  bool handle_conditionals(Tokens tokens) {
    if (!Conditionals::is_keyword(tokens, dialect_)) return level().conditionals.skip_lines();
    Statement statement(with_aliases(tokens), type_, symbols_, output_);
    level().conditionals.handle(lower_case(tokens[0].text), statement);
    return true;
  }

  Tokens with_aliases(Tokens tokens) {
    const auto is_alias = [this](const Token& token) { return token.is_word() && aliases_.contains(token.text); };
    if (aliases_.empty() || tokens[0].spells(".alias") || std::ranges::none_of(tokens, is_alias)) return tokens;
    std::vector<Token>& replaced = aliased_lines_[levels_.size()];
    replaced.clear();
    for (const Token& token : tokens) {
      const auto alias = token.is_word() ? aliases_.find(token.text) : aliases_.end();
      if (alias != aliases_.end()) record_use(token.place(), alias->second.definition_index);
      substitute(replaced, token, alias == aliases_.end() ? Tokens(&token, 1) : alias->second.tokens);
    }
    count_expansion(replaced.size() - std::min(replaced.size(), tokens.size()), tokens[0].place());
    return replaced;
  }

  void assemble_line(Tokens written) {
    // The parameters of a macro hide aliases of the same name.
    const Tokens tokens = written[0].spells(".macro") ? written : with_aliases(written);
    Statement statement(tokens, type_, symbols_, output_);
    output_.current.code = false;
    try {
      check_tokens(tokens);
    } catch (const SourceError&) {
      take_labels(statement);  // The local labels below depend on them.
      throw;
    }
    if (dialect_.take_line != nullptr && dialect_.take_line(statement)) return;
    for (take_labels(statement); statement.more(); take_labels(statement)) {
      if (is_definition(statement.rest)) {
        define_constant(statement);
      } else {
        run_keyword(statement);
      }
    }
  }

  void take_labels(Statement& statement) {
    while (const size_t length = label_length(statement.rest, dialect_)) {
      symbols_.define_label(statement.rest[length - 2], output_.here());
      statement.rest = statement.rest.subspan(length);
    }
  }

  const Keyword* keyword_at(Tokens tokens) const {
    const auto found = keywords_.find(lower_case(text_of(tokens.first(keyword_length(tokens, dialect_)))));
    return found == keywords_.end() ? nullptr : &found->second;
  }

  bool is_definition(Tokens tokens) const {
    if (tokens[0].is_one_of(dialect_.name_sigils)) tokens = tokens.subspan(1);
    if (tokens.size() < 2) return false;
    return tokens[1].is("=") ? keyword_at(tokens.subspan(1)) == nullptr : tokens[1].spells("equ");
  }

  void define_constant(Statement& statement) {
    if (statement.rest[0].is_one_of(dialect_.name_sigils)) statement.rest = statement.rest.subspan(1);
    const Token& name = statement.rest[0];
    statement.rest = statement.rest.subspan(1);
    statement.begin(1, Separator::Space);
    Expression value{{{Expression::Op::Number, 0, name.place()}}, name.place()};
    try {
      value = statement.remainder("a value");
    } catch (const SourceError& error) {
      statement.rest = {};
      // The constant is defined all the same, so that its uses give no further errors.
      diagnostics_.add(error, output_.current.context);
    }
    if (repeats_definition(name, value)) return;
    symbols_.define_constant(name, std::move(value));
    // A constant that nothing uses must still make sense.
    if (Expression use = symbols_.parse({&name, 1}, 0); !symbols_.try_value(use)) output_.check_later(std::move(use));
  }

  void run_keyword(Statement& statement) {
    const Keyword* keyword = keyword_at(statement.rest);
    const Tokens head = statement.rest.first(keyword_length(statement.rest, dialect_));
    if (keyword == nullptr) refuse_keyword(statement, head, keywords(), sources_);
    record_use(head[0].place(), keyword->definition_index);
    const bool shares_line = keyword->instruction && dialect_.separator == Separator::Word;
    statement.begin(head.size(),
                    dialect_.separator == Separator::Word && !shares_line ? Separator::Space : dialect_.separator);
    output_.current.code = keyword->instruction;
    output_.current.context.keyword = head[0].text;
    keyword->run(statement);
    if (!shares_line) statement.end();
  }

  u32 use_of(Level& at) {
    if (at.use != LineUse::none) return at.use;
    const u32 outer = at.caller != nullptr ? use_of(*at.caller) : LineUse::none;
    result_.map.uses.push_back({at.line, output_.here(), outer});
    return at.use = static_cast<u32>(result_.map.uses.size() - 1);
  }

  void encode(Statement& statement, u32 code) {
    if (output_.current.code) {
      output_.current.use = use_of(level());
      last_instruction_ = output_.here();
    }
    dialect_.encode(statement, code);
  }

  /// Reads lines up to the directive that closes the block.
  Block read_block(Place place, std::string_view opening, std::string_view closing) {
    const Output::StatementInfo opener = output_.current;
    Block block;
    size_t depth = 1;
    for (Line line; next_line(line);) {
      Tokens tokens = line.tokens;
      while (const size_t length = label_length(tokens, dialect_)) tokens = tokens.subspan(length);
      const std::string word = tokens.empty() ? "" : lower_case(tokens[0].text);
      if (word == opening) ++depth;
      if (word == closing) --depth;
      if (depth == 0) line.tokens.resize(line.tokens.size() - tokens.size());
      count_expansion(line.tokens.size(), place);
      if (!line.tokens.empty()) block.lines.push_back(line);
      if (depth == 0) break;
    }
    output_.current.place = opener.place;
    if (depth != 0) throw SourceError(place, "this has no '{}'", closing);
    return block;
  }

  void define_macro(Statement& statement) {
    const auto block = std::make_shared<Block>(read_block(statement.place(), ".macro", ".endm"));
    block->name = statement.name();
    while (statement.more()) block->parameters.push_back(statement.name());
    block->prepare(dialect_);
    const bool is_library = sources_.file_at(statement.place()).is_library;
    Keyword macro{[this, block, is_library](Statement& call) { expand(*block, call, is_library); }, true,
                  block->name.place()};
    std::vector<std::string> parameters;
    for (const Token& parameter : block->parameters) parameters.emplace_back(parameter.text);
    result_.map.macros[lower_case(block->name.text)] = {sources_.line_at(block->name.place()), false,
                                                        join(parameters, ", ")};
    macro.definition_index = record_definition(
        {CrossReference::Kind::Macro, std::string(block->name.text), block->name.place(), {}, std::move(parameters)});
    const auto [entry, added] = keywords_.emplace(lower_case(block->name.text), macro);
    if (added) return;
    if (entry->second.is_overridable) {
      entry->second = macro;
      return;
    }
    SourceError taken(block->name.place(), "'{}' is already {}", block->name.text,
                      entry->second.defined.at != nullptr ? "a macro" : "an instruction or a directive");
    if (entry->second.defined.at != nullptr) taken.with_note(entry->second.defined, "it was defined here");
    throw SourceError(taken);
  }

  void expand(const Block& macro, Statement& call, bool is_library) {
    Arguments arguments;
    for (const Token& parameter : macro.parameters) {
      arguments.push_back(
          as_argument(call.operand(call.peek().empty() ? fmt::format("an argument for '{}'", parameter.text) : "")));
    }
    if (dialect_.separator != Separator::Word) call.end();
    BlockLines lines(macro, arguments, ++expansions_);
    read(lines, diagnostics_.enter(level().expansion, call.place(), macro.name.text, is_library), &level());
  }

  void repeat(Statement& statement) {
    Block block = read_block(statement.place(), ".rept", ".endr");
    const auto count = static_cast<u32>(statement.known("a count", 0, limits::expanded_tokens));
    if (statement.more()) block.parameters.push_back(statement.name());
    statement.end();
    block.prepare(dialect_);
    if (count * block.lines.size() > limits::expanded_tokens / 3)
      count_expansion(limits::expanded_tokens + 1, statement.place());
    Arguments counter{{block.parameters.empty() ? Token{} : block.parameters[0]}};
    counter[0][0].kind = Token::Kind::Counter;
    for (u32 i = 0; i < count && !block.lines.empty() && !diagnostics_.full(); ++i) {
      counter[0][0].number = i;
      BlockLines lines(block, counter, ++expansions_);
      read(lines, level().expansion, level().caller);
    }
  }

  void include(Statement& statement) {
    const Tokens name = statement.peek();
    const std::string path = statement.quoted("a file name");
    statement.end();
    count_expansion(cost_of_file, statement.place());
    const Sources::Included found = sources_.include(path, place_of(name));
    if (found.from_library && found.was_included) return;
    FileLines lines(sources_[found.index], found.index, dialect_);
    lines.expanded = found.was_included;
    if (found.was_included) count_expansion(sources_[found.index].text.size() / 64, statement.place());
    const SourceFile& file = sources_[found.index];
    const u32 expansion = diagnostics_.enter(level().expansion, statement.place(), {}, file.is_library);
    if (!found.was_included) add_dialect_warnings(file, expansion);
    read(lines, expansion, level().caller);
  }

  void define_alias(Statement& statement) {
    const Token& name = statement.name();
    const Tokens meaning = statement.operand("what it stands for");
    const auto other = meaning.size() == 1 ? aliases_.find(meaning[0].text) : aliases_.end();
    if (other != aliases_.end()) record_use(meaning[0].place(), other->second.definition_index);
    std::vector<Token> tokens = other != aliases_.end() ? other->second.tokens : as_argument(meaning);
    const std::string text = text_of(tokens);
    aliases_[name.text] = {std::move(tokens), record_definition({.kind = CrossReference::Kind::Alias,
                                                                 .name = std::string(name.text),
                                                                 .place = name.place(),
                                                                 .meaning = text})};
    if (level().caller == nullptr)
      result_.map.aliases.push_back({std::string(name.text), text, output_.here(), level().line});
  }

  void set_radix(Statement& statement) {
    constexpr std::array<std::string_view, 2> radixes{"10", "16"};
    if (dynamic_cast<FileLines*>(&level().lines) == nullptr)
      throw SourceError(statement.place(), "'.radix' cannot be in a macro or a repeat");
    level().lines.hex = statement.choice("10 or 16", radixes) == 1;
  }

  void record_call(Statement& /*statement*/) { result_.map.calls.push_back({last_instruction_, output_.here()}); }

  void end_file(Statement& /*statement*/) { level().lines.ended = true; }

  // NOLINTNEXTLINE(readability-convert-member-functions-to-static): it is in a table of members.
  void refuse_closer(Statement& statement) {
    throw SourceError(statement.place(), "there is nothing for this to close");
  }

  static constexpr auto control_directives =
      std::to_array<std::pair<std::string_view, void (Assembler::*)(Statement&)>>({
          {".macro", &Assembler::define_macro},
          {".rept", &Assembler::repeat},
          {".include", &Assembler::include},
          {".alias", &Assembler::define_alias},
          {".radix", &Assembler::set_radix},
          {".returns", &Assembler::record_call},
          {".eof", &Assembler::end_file},
          {".endm", &Assembler::refuse_closer},
          {".endr", &Assembler::refuse_closer},
      });

  const MachineType& type_;
  const Dialect& dialect_;
  Assembly& result_;
  CrossReference* cross_reference_;
  Sources sources_;
  ContentDirectives content_{sources_};
  Diagnostics diagnostics_{sources_, dialect_,
                           cross_reference_ != nullptr ? limits::errors_for_editor : limits::errors};
  Symbols symbols_{dialect_, cross_reference_ != nullptr};
  Output output_{type_, symbols_};
  std::unordered_map<std::string, Keyword> keywords_;
  std::unordered_map<std::string_view, AliasEntry> aliases_;
  std::array<std::vector<Token>, limits::nesting + 2> aliased_lines_;  ///< For each level.
  std::vector<Level*> levels_;
  size_t expanded_tokens_ = 0;
  u32 expansions_ = 0;
  u32 last_instruction_ = 0;
};

}  // namespace

Assembly assemble(const MachineType& type, SourceFile source, const Library& library, const Host& host,
                  CrossReference* cross_reference) {
  Assembly result;
  if (!source.path.empty()) result.inputs.push_back(source.path);
  result.map.files.push_back(std::move(source));
  Assembler(type, result, library, host, cross_reference).run();
  return result;
}

std::vector<std::string> keywords_of(const MachineType& type) {
  Assembly unused;
  const Library library;
  const Host host;
  const Assembler assembler(type, unused, library, host, nullptr);
  const std::vector<std::string_view> keywords = assembler.keywords();
  return {keywords.begin(), keywords.end()};
}

}  // namespace curio
