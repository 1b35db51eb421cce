#include "engine/toolchain/assembly/diagnostics.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/toolchain/assembly/editions.hpp"

namespace curio {

u32 Diagnostics::enter(u32 parent, Place place, std::string_view macro, bool is_library) {
  expansions_.push_back({parent, place, macro, is_library});
  return static_cast<u32>(expansions_.size() - 1);
}

// The error is hardly the library's, and the library's insides mean nothing to the user.
void Diagnostics::leave_library(SourceError& error, Context& context) const {
  const auto is_in_library = [&](Place place) { return sources_.file_at(place).is_library; };
  u32 call = context.expansion;
  if (!expansions_[call].is_library) return;
  while (expansions_[expansions_[call].parent].is_library) call = expansions_[call].parent;
  const Expansion& outermost = expansions_[call];
  context.expansion = outermost.parent;
  context.keyword = outermost.macro;
  // The instruction that the operand has ended up in is not the user's.
  if (error.wrong_operand == SourceError::WrongOperand::ConstantBeforeRegister)
    error.wrong_operand = SourceError::WrongOperand::Constant;
  if (error.wrong_operand == SourceError::WrongOperand::Register && !outermost.macro.empty()) {
    if (is_in_library(error.place)) error.place = outermost.place;
    error.message = fmt::format("'{}' takes a constant or a label here, not a register", outermost.macro);
  }
  if (!is_in_library(error.place)) return;
  if (!error.note.empty() && !is_in_library(error.note_place)) {
    std::swap(error.place, error.note_place);
    error.message = fmt::format("this clashes with a library, where {}", error.message);
    error.note = "the library's line is here";
    return;
  }
  error.place = outermost.place;
  error.message = outermost.macro.empty() ? "in this library: " + error.message
                                          : fmt::format("in '{}': {}", outermost.macro, error.message);
}

std::string Diagnostics::advice_on(SourceError::WrongOperand wrong_operand, std::string_view keyword) const {
  if (wrong_operand == SourceError::WrongOperand::ConstantBeforeRegister) return "; the register comes first";
  const bool is_constant = wrong_operand == SourceError::WrongOperand::Constant;
  for (const InstructionPair& pair : dialect_.instruction_pairs) {
    if (lower_case(keyword) != (is_constant ? pair.with_register : pair.with_constant)) continue;
    if (!is_constant && !pair.difference.empty()) continue;
    const std::string_view other = is_constant ? pair.with_constant : pair.with_register;
    const std::string library = sources_.library_with_macro(other);
    return fmt::format("; for {}, use '{}'{}{}{}", is_constant ? "a constant or a label" : "a register", other,
                       library.empty() ? "" : fmt::format(" from the library \"{}\"", library),
                       pair.difference.empty() ? "" : ", ", pair.difference);
  }
  return is_constant ? fmt::format("; load it into a register first: a constant with '{}', a variable with '{}'",
                                   dialect_.load_constant_mnemonic, dialect_.load_variable_mnemonic)
                     : "";
}

bool Diagnostics::add_to(std::vector<Entry>& entries, SourceError error, Context context) const {
  if (!error.unknown_name.empty()) {
    const std::string advice = edition_error_for(error.unknown_name, NameKind::Constant, sources_.library());
    if (!advice.empty()) error.message = advice;
  }
  leave_library(error, context);
  // An error in a repeated line, or in an argument that a macro uses twice, is reported once.
  const auto same = [&](const Entry& entry) {
    return entry.error.place.at == error.place.at &&
           (entry.error.message == error.message ||
            (entry.error.wrong_operand != SourceError::WrongOperand::None &&
             entry.error.wrong_operand == error.wrong_operand) ||
            expansions_[entry.context.expansion].place.at == expansions_[context.expansion].place.at);
  };
  if (std::ranges::any_of(entries, same)) return false;
  if (error.wrong_operand != SourceError::WrongOperand::None)
    error.message += advice_on(error.wrong_operand, context.keyword);
  entries.push_back({std::move(error), context});
  return true;
}

void Diagnostics::add(SourceError error, Context context) {
  if (!add_to(errors_, std::move(error), context)) ++repeats_;
}

void Diagnostics::warn(SourceError warning, Context context) {
  if (warnings_.size() <= most_) add_to(warnings_, std::move(warning), context);
}

bool Diagnostics::full() const { return errors_.size() > most_ || repeats_ > 10'000; }

std::string Diagnostics::errors() {
  const size_t count = std::min(errors_.size(), most_);
  return describe(errors_, "error") +
         fmt::format("{} error{}{}\n", count, count == 1 ? "" : "s", full() ? "; stopped looking for more" : "");
}

std::string Diagnostics::warnings() {
  return describe(warnings_, "warning") + (warnings_.size() > most_ ? "and more warnings\n" : "");
}

std::string Diagnostics::describe(std::vector<Entry>& entries, std::string_view kind) const {
  std::stable_sort(entries.begin(), entries.end(),
                   [](const Entry& left, const Entry& right) { return left.context.order < right.context.order; });
  std::string text;
  for (const auto& [error, context] : std::span(entries).first(std::min(entries.size(), most_))) {
    text += describe(error.place, kind, error.message);
    if (!error.note.empty()) text += describe(error.note_place, "note", error.note);
    text += describe_expansions(context.expansion);
  }
  return text;
}

void Diagnostics::export_to(CrossReference& cross_reference) const {
  for (const std::vector<Entry>* entries : {&errors_, &warnings_}) {
    for (const auto& [error, context] : *entries) {
      CrossReference::Diagnostic diagnostic{entries == &errors_, {{error.place, error.message}}};
      if (!error.note.empty()) diagnostic.messages.push_back({error.note_place, error.note});
      for (u32 at = context.expansion; at != 0; at = expansions_[at].parent)
        diagnostic.messages.push_back({expansions_[at].place, note_on(expansions_[at])});
      cross_reference.diagnostics.push_back(std::move(diagnostic));
    }
  }
}

std::string Diagnostics::note_on(const Expansion& step) {
  return step.macro.empty() ? "in the file included here"
                            : fmt::format("in macro '{}', used here", excerpt(step.macro));
}

std::string Diagnostics::describe_expansions(u32 innermost) const {
  constexpr size_t shown_at_each_end = 2;
  std::vector<const Expansion*> chain;
  for (u32 at = innermost; at != 0; at = expansions_[at].parent) chain.push_back(&expansions_[at]);
  std::string text;
  for (size_t i = 0; i < chain.size(); ++i) {
    if (i == shown_at_each_end && chain.size() > 2 * shown_at_each_end + 1) {
      text += fmt::format("note: {} more levels\n", chain.size() - 2 * shown_at_each_end);
      i = chain.size() - shown_at_each_end;
    }
    text += describe(chain[i]->place, "note", note_on(*chain[i]));
  }
  return text;
}

std::string Diagnostics::describe(Place place, std::string_view kind, std::string_view message) const {
  return message_about(sources_.file_at(place), place, kind, message);
}

std::string message_about(const SourceFile& file, Place place, std::string_view kind, std::string_view message) {
  constexpr size_t widest = 100;
  const std::string_view text = file.text;
  const size_t offset = place.at == nullptr ? 0 : static_cast<size_t>(place.at - text.data());
  const auto line = std::ranges::count(text.substr(0, offset), '\n') + 1;
  std::string_view before = text.substr(0, offset);
  before.remove_prefix(before.rfind('\n') + 1);
  std::string_view after = text.substr(offset);
  after = after.substr(0, after.find('\n'));
  after = after.substr(0, after.find_last_not_of(" \t") + 1);

  const std::string start =
      before.size() > widest ? "..." + std::string(before.substr(before.size() - widest / 2)) : std::string(before);
  const auto width_with = [&](size_t more) {
    return character_count(printable_line(start + std::string(after.substr(0, more))));
  };
  const std::string shown =
      printable_line(start + std::string(after.substr(0, widest))) + (after.size() > widest ? "..." : "");
  const size_t marked = width_with(std::min(place.size, widest)) - width_with(0);
  return fmt::format("{}:{}:{}: {}: {}\n{:5} | {}\n{:5} | {}^{}\n", printable(file.name), line,
                     character_count(before) + 1, kind, printable(message), line, shown, "",
                     std::string(width_with(0), ' '), std::string(std::max<size_t>(marked, 1) - 1, '~'));
}

}  // namespace curio
