// A check of how deeply an untrusted JSON text nests, which protects the parser's stack.
#pragma once

#include <string_view>

namespace curio {

/// Whether more than `deepest` brackets are open anywhere in a JSON text. Ask before parsing: the library's own hook
/// for this makes a list of objects take quadratic time.
constexpr bool is_nested_deeper(std::string_view json, int deepest) {
  int depth = 0;
  bool is_quoted = false;
  for (size_t at = 0; at < json.size() && depth <= deepest; ++at) {
    const char letter = json[at];
    if (letter == '\\') ++at;
    if (letter == '"') is_quoted = !is_quoted;
    if (!is_quoted && (letter == '[' || letter == '{')) ++depth;
    if (!is_quoted && (letter == ']' || letter == '}')) --depth;
  }
  return depth > deepest;
}

}  // namespace curio
