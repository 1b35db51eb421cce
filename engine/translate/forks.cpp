// Branches without jumps. If the two ways of a branch meet again within a few instructions, the block works out both
// and selects the results. The host then has nothing to mispredict, and the path need not be left.

#include <algorithm>

#include "engine/translate/builder.hpp"

namespace curio::ir {

bool Builder::take_both_ways(Id compared, u32 target, u32 otherwise) {
  constexpr u32 farthest = 32;
  const u32 here = position_;
  const bool is_short = target - here - 1 < farthest && otherwise - here - 1 < farthest;
  if (!is_short || in_arm_ || setting_.counts) return false;
  flush();
  const Pending before = before_;
  const Pending start = pending_;
  const std::vector<Arm> others = walk(otherwise);
  pending_ = start;
  const std::vector<Arm> takens = walk(target);
  pending_ = start;
  before_ = before;
  position_ = here;
  for (const Arm& taken : takens) {
    const auto other = std::ranges::find(others, taken.position, &Arm::position);
    if (other != others.end()) return join(compared, taken, *other);
  }
  return false;
}

/// How things stand after each instruction from a position on, for as long as they have no effects.
std::vector<Builder::Arm> Builder::walk(u32 position) {
  constexpr u32 longest_arm = 3;
  std::vector<Arm> arms{{position_ = position, 0, pending_, {}}};
  in_arm_ = true;
  for (u32 steps = 1; steps <= longest_arm && translate_instruction(); ++steps)
    arms.push_back({position_, steps, pending_, put_});
  in_arm_ = refused_ = false;
  put_.reset();
  return arms;
}

bool Builder::join(Id compared, const Arm& taken, const Arm& other) {
  if (taken.put && other.put && (taken.put->address != other.put->address || taken.put->width != other.put->width))
    return false;
  const auto value_in = [&](const Arm& arm, Place place) {
    const auto found = std::ranges::find(arm.pending.bindings, place, &Binding::place);
    return found != arm.pending.bindings.end() ? value_of(found->value)
                                               : get(&state().fields()[static_cast<size_t>(place.index)]);
  };
  std::vector<std::pair<Place, Value>> results;
  for (const Arm* arm : {&taken, &other}) {
    for (const auto& [place, value, in_machine] : arm->pending.bindings) {
      const Binding* const known = binding_at(place);
      if (value == (known != nullptr ? known->value : in_machine)) continue;
      if (is_vector(nodes_[value].op)) return false;
      results.emplace_back(place, select(value_of(compared), value_in(taken, place), value_in(other, place)));
    }
  }
  for (const auto& [place, value] : results) bind(place, value);
  if (const std::optional<Put> put = taken.put ? taken.put : other.put) {
    const auto stored_by = [&](const Arm& arm) {
      return value_of(arm.put ? arm.put->value : read({0, put->address}, put->width));
    };
    write({0, put->address}, put->width, id_of(select(value_of(compared), stored_by(taken), stored_by(other))));
  }
  const u32 longer = std::max(taken.steps, other.steps);
  const Id skipped = id_of(select(value_of(compared), longer - taken.steps, longer - other.steps));
  if (skipped != 0) add_effect({.op = Op::Refund, .a = skipped});
  block_.steps += longer;
  next_ = taken.position;
  return true;
}

}  // namespace curio::ir
