// NVP's vector arithmetic and comparisons, on the host's SIMD registers.
#pragma once

#include "machines/nvp/instructions.hpp"

namespace curio::nvp {

using Vector = std::array<u32, lane_count>;

/// Does one instruction of type 4. Arithmetic writes `result`; a comparison returns whether it holds in every lane.
using VectorUnit = bool (*)(Op op, Vector& result, const Vector& left, const Vector& right);

/// The unit that runs on any host.
VectorUnit portable_vector_unit();
/// The fastest unit for this host: AVX2 where the processor has it.
VectorUnit best_vector_unit();

}  // namespace curio::nvp
