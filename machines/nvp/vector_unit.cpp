#include "machines/nvp/vector_unit.hpp"

namespace curio::nvp {
namespace {

using Lanes = u32 __attribute__((vector_size(vector_size)));
using SignedLanes = i32 __attribute__((vector_size(vector_size)));
using RealLanes = double __attribute__((vector_size(2 * vector_size)));

/// Inlined into each unit, and so compiled once for each instruction set.
[[gnu::always_inline]] inline bool compute(Op op, Vector& result, const Vector& left_words, const Vector& right_words) {
  Lanes lanes;
  Lanes left;
  Lanes right;
  std::memcpy(&lanes, result.data(), vector_size);
  std::memcpy(&left, left_words.data(), vector_size);
  std::memcpy(&right, right_words.data(), vector_size);
  switch (op) {
    case Op::Addv: lanes = left + right; break;
    case Op::Subv: lanes = left - right; break;
    case Op::Mulv: lanes = left * right; break;
    case Op::Divv:
    case Op::Modv: {
      // SIMD has no integer division, but a double's 53 bits make the truncated quotient of 32-bit numbers exact.
      const Lanes divisor = right == 0 ? right + 1 : right;
      const Lanes quotient = __builtin_convertvector(
          __builtin_convertvector(left, RealLanes) / __builtin_convertvector(divisor, RealLanes), Lanes);
      const Lanes divided = op == Op::Divv ? quotient : left - quotient * right;
      lanes = right == 0 ? lanes : divided;
      break;
    }
    default: {
      SignedLanes holds;
      if (op == Op::Eqv) {
        holds = left == right;
      } else if (op == Op::Gtv) {
        holds = left > right;
      } else {
        holds = left < right;
      }
      i32 all = -1;
      for (u32 lane = 0; lane < lane_count; ++lane) all &= holds[lane];
      return all != 0;
    }
  }
  std::memcpy(result.data(), &lanes, vector_size);
  return false;
}

bool compute_portably(Op op, Vector& result, const Vector& left, const Vector& right) {
  return compute(op, result, left, right);
}

#ifdef __x86_64__
[[gnu::target("avx2")]] bool compute_with_avx2(Op op, Vector& result, const Vector& left, const Vector& right) {
  return compute(op, result, left, right);
}
#endif

}  // namespace

VectorUnit portable_vector_unit() { return compute_portably; }

VectorUnit best_vector_unit() {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) return compute_with_avx2;
#endif
  return compute_portably;
}

}  // namespace curio::nvp
