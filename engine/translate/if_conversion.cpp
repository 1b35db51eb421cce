// If-conversion. If the two sides of a branch meet again within a few instructions, the block works out both and
// selects the results. The host then has nothing to mispredict, and the path need not be left.

#include <algorithm>

#include "engine/translate/builder.hpp"

namespace curio::ir {

bool Builder::if_convert(Id compared, u32 target, u32 otherwise) {
  constexpr u32 farthest = 32;
  const u32 here = position_;
  const bool is_short = target - here - 1 < farthest && otherwise - here - 1 < farthest;
  if (!is_short || in_side_ || config_.counts) return false;
  flush();
  const Pending before = before_;
  const Pending start = pending_;
  const std::vector<BranchSide> other_states = try_side(otherwise);
  pending_ = start;
  const std::vector<BranchSide> taken_states = try_side(target);
  pending_ = start;
  before_ = before;
  position_ = here;
  for (const BranchSide& taken : taken_states) {
    const auto other = std::ranges::find(other_states, taken.position, &BranchSide::position);
    if (other != other_states.end()) return merge_sides(compared, taken, *other);
  }
  return false;
}

/// Returns the state at a position and after each instruction from there on, for as long as they have no effects.
std::vector<Builder::BranchSide> Builder::try_side(u32 position) {
  constexpr u32 longest_side = 3;
  std::vector<BranchSide> sides{{position_ = position, 0, pending_, {}}};
  in_side_ = true;
  for (u32 steps = 1; steps <= longest_side && translate_instruction(); ++steps)
    sides.push_back({position_, steps, pending_, side_store_});
  in_side_ = refused_ = false;
  side_store_.reset();
  return sides;
}

bool Builder::merge_sides(Id compared, const BranchSide& taken, const BranchSide& other) {
  if (taken.side_store && other.side_store &&
      (taken.side_store->address != other.side_store->address || taken.side_store->width != other.side_store->width))
    return false;
  const auto value_in = [&](const BranchSide& side, Place place) {
    const auto found = std::ranges::find(side.pending.bindings, place, &Binding::place);
    return found != side.pending.bindings.end() ? value_of(found->value)
                                                : get(&state().fields()[static_cast<size_t>(place.index)]);
  };
  std::vector<std::pair<Place, Value>> results;
  for (const BranchSide* side : {&taken, &other}) {
    for (const auto& [place, value, in_machine] : side->pending.bindings) {
      const Binding* const known = binding_at(place);
      if (value == (known != nullptr ? known->value : in_machine)) continue;
      if (is_vector(nodes_[value].op)) return false;
      results.emplace_back(place, select(value_of(compared), value_in(taken, place), value_in(other, place)));
    }
  }
  for (const auto& [place, value] : results) bind(place, value);
  if (const std::optional<SideStore> side_store = taken.side_store ? taken.side_store : other.side_store) {
    const auto stored_by = [&](const BranchSide& side) {
      return value_of(side.side_store ? side.side_store->value : read({0, side_store->address}, side_store->width));
    };
    write({0, side_store->address}, side_store->width,
          id_of(select(value_of(compared), stored_by(taken), stored_by(other))));
  }
  const u32 longer = std::max(taken.steps, other.steps);
  const Id skipped = id_of(select(value_of(compared), longer - taken.steps, longer - other.steps));
  if (skipped != 0) add_effect({.op = Op::RefundSteps, .a = skipped});
  block_.steps += longer;
  next_ = taken.position;
  return true;
}

}  // namespace curio::ir
