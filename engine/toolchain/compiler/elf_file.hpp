// Reads the sections and symbols of an ELF file from the compiler or the linker.
#pragma once

#include <gelf.h>

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "engine/toolchain/lowering/riscv.hpp"

namespace curio::c {

class ElfFile {
 public:
  struct Symbol {
    std::string name;  ///< The name as the source has it.
    u32 address;
    u32 size;
    bool is_function;
  };

  /// Throws if the bytes are not a 32-bit ELF file.
  explicit ElfFile(std::string bytes);
  ElfFile(const ElfFile&) = delete;
  ElfFile& operator=(const ElfFile&) = delete;
  ~ElfFile() = default;

  Elf* get() const { return elf_.get(); }
  /// Returns the bytes of a section, which are empty if there is no such section.
  std::string_view section(std::string_view name) const;
  /// Calls `visit` with every entry of the symbol table, and its name as the linker has it.
  void each_symbol(const std::function<void(const char* name, const Elf32_Sym& symbol)>& visit) const;
  /// Returns the file's functions and variables.
  std::vector<Symbol> symbols() const;
  /// Returns the address after all the sections that take memory.
  u64 end() const;
  /// Returns the program's memory image. Check `end` first, since the image may be huge.
  lowering::LinkedProgram program() const;

 private:
  void each_section(const auto& visit) const;

  std::string bytes_;
  std::unique_ptr<Elf, int (*)(Elf*)> elf_;
};

}  // namespace curio::c
