// Recognises the names that the library "game" has only in edition 2, for the error that says how to get them.
#pragma once

#include "engine/toolchain/assembly/sources.hpp"

namespace curio {

enum class NameKind : u8 { Macro, Constant };

/// Returns the message that says what to write to get a name of edition 2.
std::string edition_error(std::string_view name);
/// Returns that message for an unknown name that a file in roms/card/edition2/ defines, and otherwise an empty string.
std::string edition_error_for(std::string_view name, NameKind kind, const Library& library);

}  // namespace curio
