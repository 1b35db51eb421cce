// Reads the numbers, characters and strings that an expression of C spells out.
#pragma once

#include "engine/debug/c/value.hpp"

namespace curio::c {

/// Returns the bytes of a token in single or double quotes. Throws an Error.
std::string unquoted(std::string_view text);

/// Returns a number with the type that C gives it. Throws an Error.
Value number_in(std::string_view text, const DebugInfo& info);

}  // namespace curio::c
