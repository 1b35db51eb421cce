#include "engine/debug/macro_call_stack.hpp"

namespace curio {

MacroCallStack::Edge MacroCallStack::edge_of(Location executed, u32 next) const {
  const Site* const entered = calls_.entered(address_of(executed), next);
  return {address_of(executed), next, entered, entered == nullptr ? calls_.returned_to(executed, next) : nullptr};
}

std::optional<size_t> MacroCallStack::open_after(const Site* ended) const {
  for (size_t index = open_.size(); index-- > 0;) {
    if (open_[index] == ended) return index;
  }
  return std::nullopt;
}

bool MacroCallStack::leaves_with(Location executed, Location next) {
  const Edge edge = edge_of(executed, address_of(next));
  if (edge.entered != nullptr) open_.push_back(edge.entered);
  if (edge.ended == nullptr) return false;
  const std::optional<size_t> still_open = open_after(edge.ended);
  open_.resize(still_open.value_or(0));
  return !still_open;
}

// A program may write its returns as it runs, so they are found by where they arrive.
Shortcut MacroCallStack::shortcut() const {
  Shortcut shortcut;
  for (const auto& [resume, site] : calls_.sites()) {
    shortcut.other_marks.push_back({site.jump, 1, Probe::followed_mark});
    shortcut.other_marks.push_back({resume, 1, Probe::arrival_mark});
  }
  return shortcut;
}

const Transfer* MacroCallStack::follow(std::span<const Transfer> transfers, size_t least_open) {
  constexpr int hash_bits = 12;
  recent_edges_.resize(1 << hash_bits);
  for (const Transfer& transfer : transfers) {
    Edge& edge = recent_edges_[(transfer.from * 0x9E3779B1 + transfer.to * 0x85EBCA6B) >> (32 - hash_bits)];
    if (edge.from != transfer.from || edge.to != transfer.to) edge = edge_of(transfer.from, transfer.to);
    if (edge.entered != nullptr) open_.push_back(edge.entered);
    if (edge.ended == nullptr) continue;
    const std::optional<size_t> still_open = open_after(edge.ended);
    if (!still_open || *still_open < least_open) return &transfer;
    open_.resize(*still_open);
  }
  return nullptr;
}

}  // namespace curio
