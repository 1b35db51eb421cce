// Reads tokens, names and comments out of assembly source without assembling it, for tooltips and editors.
#pragma once

#include <string>
#include <vector>

#include "engine/toolchain/assembly/dialect.hpp"

namespace curio {

std::vector<Token> tokens_in(std::string_view line, const Dialect& dialect);

/// Returns the comment lines just above the line that holds a byte of a source, and the comment in that line.
std::string comment_at(std::string_view text, size_t offset, const Dialect& dialect);

/// Returns the name that covers a byte of a line of source, or an empty view if no name does.
std::string_view name_at(std::string_view line, size_t offset, const Dialect& dialect);

}  // namespace curio
