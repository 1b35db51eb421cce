// Parses names such as `lives`, `::lives`, `boss::lives`, `Pool<int, 4>::used` and `'main.c'::count`.
#pragma once

#include "engine/debug/c/tokens.hpp"
#include "engine/toolchain/debug_info/c_debug_info.hpp"

namespace curio::c {

struct QualifiedName {
  bool is_plain() const { return !is_rooted && parts.size() == 1; }
  std::string text() const;

  std::vector<std::string> parts{};  ///< There is at least one.
  bool is_rooted = false;            ///< Whether it starts at the global namespace.
  std::string file{};                ///< The source that it is seen from, or empty.
};

/// Parses the name at `tokens[next]` and moves `next` past it, if a name starts there. Angle brackets are part of the
/// name only if the program has such a class.
std::optional<QualifiedName> take_name(std::span<const Token> tokens, size_t& next, const DebugInfo& info);

/// Returns the name that a text starts with.
std::optional<QualifiedName> first_name_in(std::string_view text, const DebugInfo& info);

}  // namespace curio::c
