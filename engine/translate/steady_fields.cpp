#include "engine/translate/steady_fields.hpp"

#include <algorithm>

namespace curio {

SteadyFields::SteadyFields(const State& state, const Translation& translation) {
  const auto add = [&](std::string_view name) {
    if (const Field* const field = state.field(name)) fields_.push_back({field, static_cast<u32>(field->get())});
  };
  for (const std::string_view name : translation.steady) add(name);
  add(command_lock);
  add(arithmetic_lock);
}

std::optional<u32> SteadyFields::value_of(const Field* field) const {
  const auto found = std::ranges::find(fields_, field, &Steady::field);
  return found == fields_.end() ? std::nullopt : std::optional(found->value);
}

bool SteadyFields::update() {
  constexpr u32 most_changes = 2;
  bool has_changed = false;
  for (auto& [field, value, changes] : fields_) {
    if (field->get() == value) continue;
    value = static_cast<u32>(field->get());
    ++changes;
    has_changed = true;
  }
  if (has_changed) std::erase_if(fields_, [](const Steady& steady) { return steady.changes > most_changes; });
  return has_changed;
}

}  // namespace curio
