// What the linker's options depend on in a program's own object files.
#pragma once

#include <set>
#include <span>
#include <string>

namespace curio::c {

struct ObjectSummary {
  /// Throws if one of `objects` is not a 32-bit ELF file.
  explicit ObjectSummary(std::span<const std::string> objects);

  std::set<std::string, std::less<>> defined;  ///< The global symbols that the program defines.
  bool uses_atomics = false;
  /// Whether a struct ends in an array of 0 or 1 elements, which is the old way to write a flexible array member.
  bool has_open_arrays = false;
};

}  // namespace curio::c
