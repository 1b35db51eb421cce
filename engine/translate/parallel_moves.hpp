// Orders a set of moves that must seem to happen at once, as when an exit puts the pinned fields in their registers.
#pragma once

#include <algorithm>
#include <vector>

namespace curio::ir {

template <class Operand>
struct Move {
  Operand to;
  Operand from;
};

/// Calls `emit(to, from)` for each move, once no other move needs what its destination holds. A cycle of moves is
/// broken through `scratch`. No two moves may have the same destination, and none may be from an operand to itself.
template <class Operand>
void emit_parallel_moves(std::vector<Move<Operand>> moves, const Operand& scratch, const auto& emit) {
  const auto is_ready = [&](const Move<Operand>& move) {
    return std::ranges::count(moves, move.to, &Move<Operand>::from) == 0;
  };
  while (!moves.empty()) {
    if (const auto next = std::ranges::find_if(moves, is_ready); next != moves.end()) {
      emit(next->to, next->from);
      moves.erase(next);
      continue;
    }
    const Operand saved = moves[0].to;
    emit(scratch, saved);
    for (Move<Operand>& move : moves) {
      if (move.from == saved) move.from = scratch;
    }
  }
}

}  // namespace curio::ir
