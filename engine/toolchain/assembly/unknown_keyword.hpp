// The error for an unknown instruction or directive, with advice on what to write.
#pragma once

#include "engine/toolchain/assembly/statement.hpp"

namespace curio {

/// Throws the SourceError for a word at the front of a statement that is none of the `known` instructions, macros and
/// directives, with the best guess at what was meant.
[[noreturn]] void refuse_keyword(const Statement& statement, Tokens head, std::span<const std::string_view> known,
                                 const Sources& sources);

}  // namespace curio
