// Finds the tokens of C that a hover over a source is about.
#pragma once

#include "engine/toolchain/syntax/c_tokens.hpp"

namespace curio::c {

/// Returns the variable or member that a line names at a byte, such as `enemies[i].x` at the x or `boss::lives` at
/// `lives`. Returns "" if the byte is not in a name.
std::string_view designator_at(std::string_view line, size_t offset);

}  // namespace curio::c
