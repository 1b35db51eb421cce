// The limits that keep any source from exhausting the assembler's time or memory.
#pragma once

#include "engine/toolchain/syntax/token.hpp"

namespace curio::assembly_limits {

constexpr size_t source_bytes = 128 * mebibyte;
/// The total for the files of sheets, maps and palettes, with their pixels and cells.
constexpr size_t content_bytes = 128 * mebibyte;
/// What each such file counts for beyond its size.
constexpr size_t cost_of_opening = 16 * kibibyte;
constexpr size_t content_file_bytes = 64 * mebibyte;
constexpr size_t lines = 8'000'000;
/// Tokens that come from macros, repeats and files that are read again.
constexpr size_t expanded_tokens = 12'000'000;
constexpr size_t names = 2'000'000;
constexpr size_t forward_references = 4'200'000;
/// The depth of includes, macros and repeats together. It also limits conditionals, and constants
/// that wait for each other.
constexpr size_t nesting = 64;
constexpr size_t errors = 20;
constexpr size_t errors_for_editor = 100;

/// Thrown when a limit is exceeded. It ends assembly at once.
struct Exceeded : std::exception {
  explicit Exceeded(SourceError cause) : error(std::move(cause)) {}  // NOLINT(bugprone-throw-keyword-missing)
  SourceError error;
};

}  // namespace curio::assembly_limits
