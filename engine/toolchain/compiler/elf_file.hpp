#pragma once

#include <gelf.h>

#include <memory>
#include <string>
#include <vector>

#include "engine/toolchain/lowering/riscv.hpp"

namespace curio::c {

/// A file from the compiler or the linker.
class ElfFile {
 public:
  struct Symbol {
    std::string name;  ///< As the source has it.
    u32 address;
    u32 size;
    bool is_function;
  };

  /// Throws if it is none.
  explicit ElfFile(std::string bytes);
  ElfFile(const ElfFile&) = delete;
  ElfFile& operator=(const ElfFile&) = delete;
  ~ElfFile() = default;

  Elf* get() const { return elf_.get(); }
  /// Empty if there is no such section.
  std::string_view section(std::string_view name) const;
  /// Its functions and variables.
  std::vector<Symbol> symbols() const;
  /// The address after all that it has in memory.
  u64 end() const;
  /// Check `end` first.
  lowering::LinkedProgram program() const;

 private:
  void each_section(const auto& visit) const;

  std::string bytes_;
  std::unique_ptr<Elf, int (*)(Elf*)> elf_;
};

}  // namespace curio::c
