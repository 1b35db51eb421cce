#include "engine/translate/builder.hpp"

#include <algorithm>
#include <numeric>

namespace curio::ir {

Block Builder::build(u32 start, const std::function<bool(u32, u32)>& ends) {
  constexpr size_t most_nodes_in_instruction = 512;
  block_.start = position_ = start;
  block_.word_width = static_cast<u8>(4 / memory_.unit_size());
  for (const u32 index : config_.pinned)
    append({.op = Op::Pinned, .number = static_cast<u32>(nodes_.size() - 1)}, info_of(state().fields()[index]));
  while (translate_instruction()) {
    ++block_.steps;
    if (nodes_.size() > most_nodes - most_nodes_in_instruction || ends(position_, block_.steps)) break;
  }
  refused_ = false;
  flush();
  add_exit(pending_, Exit::Kind::Chain, position_, block_.steps);
  block_.nodes = std::move(nodes_);
  return std::move(block_);
}

/// Returns false if the instruction is refused. The nodes that it has made by then are unused, and so cost nothing.
bool Builder::translate_instruction() {
  before_ = pending_;
  counts_.clear();
  const u32 address = position_ & address_mask_;
  if (address >= memory_.size() || code_map_.has(address, 1, CodeMap::Breakpoint)) return false;
  count(Access::Execute, {0, address}, 1);
  config_.translation.translate(*this, position_);
  if (refused_) {
    pending_ = before_;
  } else {
    position_ = next_;
  }
  return !refused_;
}

u16 Builder::add_exit(const Pending& pending, Exit::Kind kind, Value target, u32 steps) {
  Exit exit{kind, id_of(target), steps, {}, pending.growth};
  exit.writes.reserve(pending.bindings.size());
  std::iota(exit.pinned.begin(), exit.pinned.begin() + std::ssize(config_.pinned), 1);
  for (const auto& [place, value, in_machine] : pending.bindings) {
    if (const Id pinned = pinned_node(place); pinned != 0) {
      exit.pinned[pinned - 1U] = settled(value);
      continue;
    }
    const bool popped =
        place.stack != Place::no_stack && place.index >= pending.growth[static_cast<size_t>(place.stack)];
    if (value != in_machine && !popped && settled(value) != in_machine) exit.writes.emplace_back(place, settled(value));
  }
  block_.exits.push_back(std::move(exit));
  return static_cast<u16>(block_.exits.size() - 1);
}

void Builder::add_effect(const Node& node) {
  if (in_side_) refuse();
  if (!refused_) append(node, {});
}

/// Adds a guard whose exit leaves before the present instruction.
void Builder::add_guard(Node node, Exit::Kind kind) {
  if (in_side_ || refused_) return refuse();
  flush();
  node.exit = add_exit(before_, kind, position_, block_.steps);
  add_effect(node);
}

void Builder::guard(Id compared, Exit::Kind kind) {
  if (predicted(compared) == 0) refuse();
  if (constant_in(compared)) return;
  add_guard({.op = Op::Guard, .a = compared}, kind);
  if (!refused_) prove(compared);
}

void Builder::require(Value condition) { guard(comparison(condition), Exit::Kind::Interpret); }

u32 Builder::assume(Value value) {
  if (!value.is_node) return value.number;
  const u32 now = predicted(id_of(value));
  guard(id_of(make(Op::Equal, value, now)), Exit::Kind::Variant);
  return now;
}

/// Adds a guard whose exit leaves after the present instruction. The exit knows how the comparison came out, and need
/// not work it out again.
void Builder::leave_unless(Id compared, Value target) {
  if (constant_in(compared)) return;
  if (in_side_ || refused_) return refuse();
  flush();
  const u16 exit = add_exit(pending_, Exit::Kind::Chain, target, block_.steps + 1);
  const Id contrary = opposite_of(compared);
  for (auto& [place, value] : block_.exits[exit].writes) {
    if (value == compared) {
      value = 0;
    } else if (value == contrary) {
      value = id_of(1);
    }
  }
  add_effect({.op = Op::Guard, .a = compared, .exit = exit});
  prove(compared);
}

void Builder::branch(Value condition, Value target, Value otherwise) {
  if (!refused_) guard_return(condition, target, otherwise);
  if (refused_) return;
  for (const Node& node : std::exchange(counts_, {})) add_effect(node);
  const Id compared = comparison(condition);
  const bool is_followed = code_map_.has(position_ & address_mask_, 1, CodeMap::Followed) ||
                           may_arrive_at_mark(target) || may_arrive_at_mark(otherwise);
  if (is_followed) log_transfer(select(value_of(compared), target, otherwise));
  const bool has_fixed_targets = !constant_in(compared) && !target.is_node && !otherwise.is_node;
  if (has_fixed_targets && !is_followed && if_convert(compared, target.number, otherwise.number)) {
    has_just_branched_ = false;
    return;
  }
  const bool taken = predicted(compared) != 0;
  leave_unless(taken ? compared : opposite_of(compared), taken ? otherwise : target);
  const Value onward = taken ? target : otherwise;
  next_ = onward.is_node ? predicted(id_of(onward)) : onward.number;
  leave_unless(id_of(make(Op::Equal, onward, next_)), onward);
  constexpr u32 longest_instruction = 8;
  has_just_branched_ = !constant_in(compared) || next_ - position_ - 1 >= longest_instruction;
}

void Builder::log_transfer(Value destination) {
  const Id to = id_of(make(Op::And, destination, address_mask_));
  const Id depth = id_of(call_depth());
  add_effect({Op::LogTransfer, to, depth, id_of(block_.steps + 1), position_ & address_mask_});
}

Value Builder::call_depth() {
  if (config_.translation.call_depth.empty()) return plain(0);
  const Field* const field = field_named(config_.translation.call_depth);
  for (u8 index = 0; const Stack& stack : state().stacks()) {
    if (stack.depth == field->data) {
      const Id at_start = append({.op = Op::StackDepth, .width = index}, {*stack.depth});
      return value_of(at_start) + static_cast<u32>(pending_.growth[index]);
    }
    ++index;
  }
  return get(field);
}

const Field* Builder::field_named(std::string_view name) {
  for (const auto& [known, found] : named_fields_) {
    if (known.data() == name.data() && known.size() == name.size()) return found;
  }
  return named_fields_.emplace_back(name, state().field(name)).second;
}

Builder::Binding* Builder::binding_at(Place place) {
  const auto found = std::ranges::find(pending_.bindings, place, &Binding::place);
  return found == pending_.bindings.end() ? nullptr : &*found;
}

Graph::ValueInfo Builder::info_of(const Field& field) {
  return {static_cast<u32>(field.get()), static_cast<u32>(unlimited >> std::countl_zero(field.limit))};
}

/// Returns the node of a pinned field, or 0 for any other place. The pinned fields have the first nodes.
Id Builder::pinned_node(Place place) const {
  if (place.stack != Place::no_stack) return 0;
  const auto found = std::ranges::find(config_.pinned, static_cast<u32>(place.index));
  return found == config_.pinned.end() ? Id{0} : static_cast<Id>(1 + (found - config_.pinned.begin()));
}

Value Builder::get(const Field* field) {
  const Place place = place_of(field);
  if (const Binding* known = binding_at(place)) return value_of(known->value);
  if (const std::optional<u32> steady = config_.steady.value_of(field)) return plain(*steady);
  if (field->count > 1 && !config_.has_vectors) refuse();
  const auto index = static_cast<u32>(place.index);
  const auto now = static_cast<u32>(field->get());
  const std::pair guess(index, now);
  const bool is_stable = std::ranges::count(config_.stable, guess) != 0;
  if (is_stable && std::ranges::count(block_.guesses, guess) == 0) block_.guesses.push_back(guess);
  Id value = pinned_node(place);
  if (is_stable) {
    value = id_of(now);
  } else if (value == 0) {
    value = append(
        {.op = field->count > 1 ? Op::VectorField : Op::Field, .number = index, .width = static_cast<u8>(field->width)},
        info_of(*field));
  }
  pending_.bindings.push_back({place, value, value});
  return value_of(value);
}

void Builder::bind(Place place, Value value) {
  if (Binding* const known = binding_at(place)) {
    known->value = id_of(value);
  } else {
    pending_.bindings.push_back({place, id_of(value), unknown});
  }
}

void Builder::set(const Field* field, Value value) {
  if (field->count > 1 && !config_.has_vectors) refuse();
  if (const std::optional<u32> steady = config_.steady.value_of(field)) return require(make(Op::Equal, value, *steady));
  bind(place_of(field), value);
}

void Builder::write_back(const Field* field) {
  Binding* const known = binding_at(place_of(field));
  if (known != nullptr && std::exchange(known->in_machine, known->value) != known->value)
    add_effect({.op = Op::SetField, .a = known->value, .number = static_cast<u32>(known->place.index)});
}

Value Builder::lane(const Field* field, Value index) {
  write_back(field);
  const u32 guess = static_cast<u32>(field->get(predicted(id_of(index)) % field->count));
  return value_of(
      append({.op = Op::Lane, .a = id_of(index), .number = static_cast<u32>(place_of(field).index)}, {guess}));
}

void Builder::set_lane(const Field* field, Value index, Value value) {
  write_back(field);
  add_effect(
      {.op = Op::SetLane, .a = id_of(index), .b = id_of(value), .number = static_cast<u32>(place_of(field).index)});
  std::erase_if(pending_.bindings, [&](const Binding& binding) { return binding.place == place_of(field); });
}

Value Builder::pop(size_t stack) {
  if (in_side_) refuse();
  const Place place{static_cast<int>(stack), --pending_.growth[stack]};
  if (const Binding* known = binding_at(place)) return value_of(known->value);
  const Stack& cells = state().stacks()[stack];
  const auto needed = static_cast<u32>(-place.index);
  if (*cells.depth < needed) refuse();
  if (refused_) return value_of(0);
  if (config_.is_variant) {
    add_guard({.op = Op::GuardDepth, .number = needed, .width = static_cast<u8>(stack)}, Exit::Kind::Interpret);
  } else {
    block_.depth[stack] = needed;
  }
  const Id value = append({.op = Op::StackCell, .number = 0 - needed, .width = static_cast<u8>(stack)},
                          {cells.cells->unit(*cells.depth - needed)});
  pending_.bindings.push_back({place, value, value});
  return value_of(value);
}

void Builder::push(size_t stack, Value value) {
  const Place place{static_cast<int>(stack), pending_.growth[stack]++};
  const Stack& cells = state().stacks()[stack];
  if (in_side_ || i64{*cells.depth} + pending_.growth[stack] > static_cast<i64>(cells.cells->size())) return refuse();
  block_.room[stack] = std::max(block_.room[stack], pending_.growth[stack]);
  bind(place, value);
}

}  // namespace curio::ir
