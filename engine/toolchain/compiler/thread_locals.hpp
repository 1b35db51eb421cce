// Finds thread-local variables, such as `errno`, among a linked file's symbols. GCC's DWARF gives them no location.
#pragma once

#include "engine/toolchain/compiler/elf_file.hpp"

namespace curio::c {

class ThreadLocals {
 public:
  explicit ThreadLocals(const ElfFile& file);

  /// Returns the address of a variable that any file may use.
  std::optional<u32> external(std::string_view symbol) const;
  /// Returns the addresses of the variables of a name that are private to units with a file name, in the order of
  /// linking. With `in_function`, they are those inside functions, and otherwise those outside.
  std::vector<u32> internal(std::string_view file_name, std::string_view name, bool in_function) const;

 private:
  struct Symbol {
    std::string name;
    std::string file_name;  ///< It is empty for an external symbol.
    u32 offset;
  };

  std::vector<Symbol> symbols_;
  u32 base_ = 0;  ///< The thread pointer. There is one thread, so it never changes.
};

}  // namespace curio::c
