#include "engine/assembly/diagnostics.hpp"

#include <algorithm>

#include "engine/assembly/limits.hpp"
#include "engine/base/text.hpp"

namespace curio {
u32 Diagnostics::enter(u32 parent, Place place, std::string_view macro) {
  expansions_.push_back({parent, place, macro});
  return static_cast<u32>(expansions_.size() - 1);
}

// The fault is hardly the library's, and its insides mean nothing to the user.
void Diagnostics::leave_library(Mistake& mistake, Context& context) const {
  const auto is_built_in = [&](Place place) { return sources_.file_at(place).path.empty(); };
  u32 call = context.expansion;
  while (!expansions_[call].macro.empty() && is_built_in(expansions_[call].place)) call = expansions_[call].parent;
  const Expansion& outermost = expansions_[call];
  if (outermost.macro.empty() || (call == context.expansion && !is_built_in(mistake.place))) return;
  if (is_built_in(mistake.place)) {
    mistake.place = outermost.place;
    mistake.message = fmt::format("in '{}': {}", outermost.macro, mistake.message);
  }
  context.expansion = outermost.parent;
}

void Diagnostics::add(Mistake mistake, Context context) {
  leave_library(mistake, context);
  // A mistake in a repeated line, or in an argument that a macro uses twice, is told once.
  const auto same = [&](const Entry& entry) {
    return entry.mistake.place.at == mistake.place.at &&
           (entry.mistake.message == mistake.message ||
            expansions_[entry.context.expansion].place.at == expansions_[context.expansion].place.at);
  };
  if (std::ranges::any_of(entries_, same)) {
    ++repeats_;
  } else {
    entries_.push_back({std::move(mistake), context});
  }
}

bool Diagnostics::full() const { return entries_.size() > assembly_limits::errors || repeats_ > 10'000; }

std::string Diagnostics::text() {
  std::stable_sort(entries_.begin(), entries_.end(),
                   [](const Entry& left, const Entry& right) { return left.context.order < right.context.order; });
  const size_t count = std::min(entries_.size(), assembly_limits::errors);
  std::string text;
  for (const auto& [mistake, context] : std::span(entries_).first(count)) {
    text += describe(mistake.place, "error", mistake.message);
    if (!mistake.note.empty()) text += describe(mistake.note_place, "note", mistake.note);
    text += describe_expansions(context.expansion);
  }
  return text + fmt::format("{} error{}{}\n", count, count == 1 ? "" : "s", full() ? "; stopped looking for more" : "");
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
    const Expansion& step = *chain[i];
    text += describe(step.place, "note",
                     step.macro.empty() ? "in the file included here"
                                        : fmt::format("in macro '{}', used here", excerpt(step.macro)));
  }
  return text;
}

std::string Diagnostics::describe(Place place, std::string_view kind, std::string_view message) const {
  constexpr size_t widest = 100;
  const SourceFile& file = sources_.file_at(place);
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
