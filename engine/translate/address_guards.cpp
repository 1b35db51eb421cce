// The builder's checks of addresses: that a load lies in memory, and that a store lies far from code and watchpoints.

#include <algorithm>

#include "engine/translate/builder.hpp"

namespace curio::ir {

Builder::MemoryRef Builder::ref_of(Value address) {
  const Id id = id_of(address);
  const Node node = nodes_[id];
  if (node.op == Op::Constant) return {0, node.number};
  const bool adds = node.op == Op::Add || (node.op == Op::Or && are_disjoint(node.a, node.b));
  const std::optional<u32> offset = adds ? constant_in(node.b) : std::nullopt;
  if (!offset) return {id, 0};
  if (*offset + CodeMap::load_reach < CodeMap::offset_limit) return {node.a, *offset};
  const u32 within = *offset % CodeMap::chunk_size;
  return {id_of(value_of(node.a) + (*offset - within)), within};
}

/// Whether a guard has shown that an access at a computed address lies in a safe chunk, or in the one after it.
bool Builder::is_in_safe_chunk(MemoryRef ref, u8 width) const {
  constexpr u32 reach = (CodeMap::chunks_in_reach - 1) * CodeMap::chunk_size;  // From anywhere in the first chunk.
  return std::ranges::any_of(safe_chunks_, [&](MemoryRef chunk) {
    return chunk.base == ref.base && ref.offset - chunk.offset <= reach - width;
  });
}

/// Returns the comparison that holds if some units are all in memory.
Id Builder::lies_in_memory(MemoryRef first, u32 units) {
  const bool is_before_base = first.base != 0 && first.signed_offset() < 0;
  const u64 end = is_before_base ? units : u64{first.offset} + units;
  const u32 limit = end > memory_.size() ? 0 : static_cast<u32>(memory_.size() + 1 - end);
  return id_of(below(value_of(first.base) + (is_before_base ? first.offset : 0), limit));
}

/// Guards that the chunk of a store is safe. Returns false, having done nothing, if it is not safe now.
bool Builder::guard_chunk(MemoryRef ref) {
  const MemoryRef chunk = ref.rounded_down(CodeMap::chunk_size);
  const i64 address = i64{predicted(chunk.base)} + chunk.signed_offset();
  if (address < 0 || !code_map_.claim(static_cast<u64>(address) / CodeMap::chunk_size)) return false;
  add_guard({.op = Op::GuardSafeChunk, .a = chunk.base, .number = chunk.offset}, Exit::Kind::NeedsExactCheck);
  if (refused_) return true;
  safe_chunks_.push_back(chunk);
  prove_within(chunk.base, {0, code_map_.safe_limit() * CodeMap::chunk_size - 1 - chunk.offset});
  return true;
}

/// Whether earlier guards have shown that an access at a computed address lies in memory.
bool Builder::is_known_in_memory(MemoryRef ref, u8 width) const {
  const auto [least, most] = range_of(ref.base);
  return i64{least} + ref.signed_offset() >= 0 &&
         i64{most} + ref.signed_offset() + width <= static_cast<i64>(memory_.size());
}

/// Guards that a load and all near it lie in memory. Returns false, having guarded nothing, if they do not now.
bool Builder::guard_surroundings(MemoryRef ref) {
  for (const u32 stride : {CodeMap::load_reach, CodeMap::chunk_size}) {
    // A check of what lies before the base takes in what lies after it too.
    const Id fits = lies_in_memory(ref.rounded_down(stride), (ref.signed_offset() < 0 ? 2 : 1) * stride + vector_bytes);
    if (predicted(fits) == 0) continue;
    guard(fits, Exit::Kind::NeedsExactCheck);
    return true;
  }
  return false;
}

/// Guards an access: with one check for all that lies near it if that is far from anything that needs care, or else
/// exactly.
Builder::MemoryRef Builder::guard_access(Value address, u8 width, bool stores) {
  if (width == vector_bytes && !config_.has_vectors) refuse();
  const MemoryRef near = ref_of(address);
  if (near.base != 0) {
    if (is_in_safe_chunk(near, width) || (!stores && is_known_in_memory(near, width))) return near;
    const bool may_be_far = !code_map_.exactly_checked.contains(position_);
    if (may_be_far && (stores ? guard_chunk(near) : guard_surroundings(near))) return near;
  }
  const MemoryRef exact = near.base == 0 ? near : MemoryRef{id_of(address), 0};
  guard(lies_in_memory(exact, width), Exit::Kind::Interpret);
  return exact;
}

}  // namespace curio::ir
