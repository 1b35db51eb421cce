// Reads the decimal number in the assembler's `float(1.5)` and `double(-2e10)`.
#pragma once

#include "engine/toolchain/syntax/token.hpp"

namespace curio {

/// These return the bits of the nearest IEEE 754 number, or throw a SourceError. The tokens must not be empty.
i64 float_bits_in(Tokens number);
i64 double_bits_in(Tokens number);

}  // namespace curio
