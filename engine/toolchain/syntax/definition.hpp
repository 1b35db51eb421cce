// Definitions of the form NAME=VALUE, which -D and a project give to the compiler and the assembler.
#pragma once

#include <optional>
#include <string_view>

#include "engine/base/numbers.hpp"

namespace curio {

/// The libraries have their newer names only if this is defined as the edition that brought them, or a later one.
constexpr std::string_view edition_name = "CURIO_EDITION";
constexpr u64 newest_edition = 2;

/// Whether a text starts with a macro's name, as the value of -D must. GCC would read `@FILE` as a file of options.
bool is_definition(std::string_view text);
std::string_view name_in_definition(std::string_view definition);
/// Returns the value of a definition that assembly can take: NAME=NUMBER, or NAME alone for 1.
std::optional<i64> constant_in(std::string_view definition);

}  // namespace curio
