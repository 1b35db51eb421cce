#include "engine/translate/builder.hpp"

#include <algorithm>

namespace curio::ir {

Builder::Builder(const Machine& machine, const Options& options, const Region& rewritten, bool has_vectors)
    : machine_(machine),
      memory_(machine.memory()),
      rewritten_(rewritten),
      quirks_(options.quirks),
      has_vectors_(has_vectors) {
  id_of(0);
}

Block Builder::build(u32 start, const Translation& translation, const std::function<bool(u32, u32)>& ends) {
  constexpr size_t most_nodes_in_instruction = 128;
  block_.start = position_ = start;
  do {
    before_ = pending_;
    refusal_exit_.reset();
    const size_t node_count = block_.nodes.size();
    translation.translate(*this, position_);
    if (refused_) {
      // What it made is unused, and so costs nothing, once its effects are gone.
      for (Node& node : std::span(block_.nodes).subspan(node_count)) node = is_effect(node.op) ? Node{} : node;
      pending_ = before_;
      break;
    }
    ++block_.steps;
    position_ = next_;
  } while (block_.nodes.size() < most_nodes - most_nodes_in_instruction && !ends(position_, block_.steps));
  add_exit(pending_, Exit::Kind::Onward, position_, block_.steps);
  return std::move(block_);
}

u32 Builder::add_exit(const Pending& pending, Exit::Kind kind, Value target, u32 steps) {
  Exit exit{kind, id_of(target), steps, {}, pending.growth};
  exit.writes.reserve(pending.bindings.size());
  for (const auto& [place, value, changed] : pending.bindings) {
    const bool popped =
        place.stack != Place::no_stack && place.index >= pending.growth[static_cast<size_t>(place.stack)];
    if (changed && !popped) exit.writes.emplace_back(place, value);
  }
  block_.exits.push_back(std::move(exit));
  return static_cast<u32>(block_.exits.size() - 1);
}

u32 Builder::exit_to_interpreter() {
  if (!refusal_exit_) refusal_exit_ = add_exit(before_, Exit::Kind::Interpret, position_, block_.steps);
  return *refusal_exit_;
}

void Builder::guard(Id compared, const Pending& pending, Exit::Kind kind, Value target, u32 steps) {
  if (constant_in(compared) || proven_[compared]) return;
  proven_[compared] = true;
  const u32 exit = kind == Exit::Kind::Interpret ? exit_to_interpreter() : add_exit(pending, kind, target, steps);
  append({.op = Op::Guard, .a = compared, .number = exit}, {});
}

void Builder::require(Value condition) {
  const Id compared = comparison(condition);
  if (knowledge_[compared].present == 0) refuse();
  guard(compared, before_, Exit::Kind::Interpret, position_, block_.steps);
}

u32 Builder::assume(Value value) {
  const u32 present = knowledge_[id_of(value)].present;
  guard(comparison(make(Op::Equal, value, present)), before_, Exit::Kind::Variant, position_, block_.steps);
  return present;
}

void Builder::branch(Value condition, Value target, Value otherwise) {
  const Id compared = comparison(condition);
  const bool taken = knowledge_[compared].present != 0;
  guard(taken ? compared : opposite_of(compared), pending_, Exit::Kind::Onward, taken ? otherwise : target,
        block_.steps + 1);
  const Value onward = taken ? target : otherwise;
  next_ = knowledge_[id_of(onward)].present;
  guard(comparison(make(Op::Equal, onward, next_)), pending_, Exit::Kind::Onward, onward, block_.steps + 1);
}

Builder::Binding* Builder::binding_at(Place place) {
  const auto found = std::ranges::find(pending_.bindings, place, &Binding::place);
  return found == pending_.bindings.end() ? nullptr : &*found;
}

Value Builder::get(const Field* field) {
  if (const Binding* known = binding_at(place_of(field))) return {*this, known->value};
  if (field->count > 1 && !has_vectors_) refuse();
  const Node node{.op = field->count > 1 ? Op::VectorField : Op::Field,
                  .number = static_cast<u32>(place_of(field).index)};
  const Id value =
      append(node, {static_cast<u32>(field->get()), static_cast<u32>(unlimited >> std::countl_zero(field->limit))});
  pending_.bindings.push_back({place_of(field), value, false});
  return {*this, value};
}

void Builder::bind(Place place, Value value) {
  const Binding binding{place, id_of(value), true};
  Binding* const known = binding_at(place);
  if (known == nullptr) pending_.bindings.push_back(binding);
  if (known != nullptr && known->value != binding.value) *known = binding;
}

void Builder::set(const Field* field, Value value) { bind(place_of(field), value); }

void Builder::write_back(const Field* field) {
  Binding* const known = binding_at(place_of(field));
  if (known != nullptr && std::exchange(known->changed, false)) {
    append({.op = Op::SetField, .a = known->value, .number = static_cast<u32>(known->place.index)}, {});
  }
}

Value Builder::lane(const Field* field, Value index) {
  write_back(field);
  const u32 guess = static_cast<u32>(field->get(knowledge_[id_of(index)].present % field->count));
  return {*this, append({.op = Op::Lane, .a = id_of(index), .number = static_cast<u32>(place_of(field).index)},
                        {guess, 0xFFFFFFFF})};
}

void Builder::set_lane(const Field* field, Value index, Value value) {
  write_back(field);
  append({.op = Op::SetLane, .a = id_of(index), .b = id_of(value), .number = static_cast<u32>(place_of(field).index)},
         {});
  std::erase_if(pending_.bindings, [&](const Binding& binding) { return binding.place == place_of(field); });
}

Value Builder::pop(size_t stack) {
  const Place place{static_cast<int>(stack), --pending_.growth[stack]};
  if (const Binding* known = binding_at(place)) return {*this, known->value};
  const Stack& cells = state().stacks()[stack];
  const auto needed = static_cast<u32>(-place.index);
  require(make(Op::NotBelow, get(state().field(cells.name + ".depth")), needed));
  const Id top = intern({.op = Op::StackTop, .number = static_cast<u32>(stack)}, {});
  const u32 present = *cells.depth >= needed ? cells.cells->unit(*cells.depth - needed) : 0;
  const Id value =
      append({.op = Op::StackCell, .a = top, .number = static_cast<u32>(place.index)}, {present, 0xFFFFFFFF});
  pending_.bindings.push_back({place, value, false});
  return {*this, value};
}

void Builder::push(size_t stack, Value value) {
  const Place place{static_cast<int>(stack), pending_.growth[stack]++};
  const Stack& cells = state().stacks()[stack];
  if (i64{*cells.depth} + pending_.growth[stack] > static_cast<i64>(cells.cells->size())) return refuse();
  block_.room[stack] = std::max(block_.room[stack], pending_.growth[stack]);
  bind(place, value);
}

u32 Builder::present_memory(u32 address, u8 width, bool big_endian) const {
  u32 value = 0;
  for (u32 i = 0; i < width && width <= 4 && memory_.holds(address, width); ++i) {
    const auto stored = stored_.find(address + i);
    value |= (stored != stored_.end() ? stored->second : memory_.unit(address + i))
             << 8 * (big_endian ? width - 1 - i : i);
  }
  return value;
}

std::optional<u32> Builder::fixed_code(u32 address, u8 width, bool big_endian) {
  bool fixed = memory_.holds(address, width);
  for (u32 i = 0; fixed && i < width; ++i)
    fixed = rewritten_.bytes()[address + i] == 0 && !stored_.contains(address + i);
  if (!fixed) return std::nullopt;
  std::vector<std::pair<u32, u32>>& code = block_.code;
  if (code.empty() || code.back().first + code.back().second != address) code.emplace_back(address, 0);
  code.back().second += width;
  return present_memory(address, width, big_endian);
}

Value Builder::code(u32 address, u8 width, bool big_endian) {
  const std::optional<u32> fixed = fixed_code(address, width, big_endian);
  return fixed ? Value(*this, id_of(*fixed)) : load(address, width, big_endian);
}

void Builder::require_in_memory(Value address, u8 width) {
  require(make(Op::Below, address, static_cast<u32>(memory_.size() + 1 - std::min<size_t>(width, memory_.size() + 1))));
}

Value Builder::load(Value address, u8 width, bool big_endian) {
  require_in_memory(address, width);
  const auto bytes = static_cast<u8>(width * memory_.unit_size());
  if (bytes == vector_bytes && !has_vectors_) refuse();
  const Node node{.op = bytes == vector_bytes ? Op::VectorLoad : Op::Load,
                  .a = id_of(address),
                  .width = bytes,
                  .big_endian = big_endian};
  return {*this, append(node, {present_memory(knowledge_[node.a].present, width, big_endian),
                               bytes == 1 ? 0xFF : 0xFFFFFFFF})};
}

void Builder::store(Value address, Value value, u8 width, bool big_endian) {
  require_in_memory(address, width);
  const Node node{.op = Op::Store,
                  .a = id_of(address),
                  .b = id_of(value),
                  .width = static_cast<u8>(width * memory_.unit_size()),
                  .big_endian = big_endian};
  append({.op = Op::GuardData, .a = node.a, .number = exit_to_interpreter(), .width = width}, {});
  append(node, {});
  for (u32 i = 0; i < width && width <= 4; ++i) {
    const u32 part = knowledge_[node.b].present >> 8 * (big_endian ? width - 1 - i : i);
    stored_[knowledge_[node.a].present + i] = memory_.unit_size() == 1 ? part & 0xFF : part;
  }
}

}  // namespace curio::ir
