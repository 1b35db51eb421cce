#include "engine/toolchain/compiler/elf_file.hpp"

#include <cxxabi.h>

#include <algorithm>

#include "engine/base/text.hpp"

namespace curio::c {
namespace {

Elf* open_elf(std::string& bytes) {
  static const bool is_ready = elf_version(EV_CURRENT) != EV_NONE;
  return is_ready ? elf_memory(bytes.data(), bytes.size()) : nullptr;
}

/// Returns a symbol's name without the suffix that the compiler adds to copies of a function, and for C++ demangled
/// and without the parameters.
std::string plain_name(const char* symbol) {
  std::string name = symbol;
  if (name.starts_with("content.")) return name.substr(name.find('.') + 1);
  name = name.substr(0, name.find('.'));
  const std::unique_ptr<char, void (*)(void*)> readable(
      name.starts_with("_Z") ? abi::__cxa_demangle(name.c_str(), nullptr, nullptr, nullptr) : nullptr, std::free);
  if (readable) name = readable.get();
  return printable(name.substr(0, name.find('(', 1)));
}

}  // namespace

ElfFile::ElfFile(std::string bytes) : bytes_(std::move(bytes)), elf_(open_elf(bytes_), elf_end) {
  if (!elf_ || elf32_getehdr(get()) == nullptr) throw Error("the compiler has written a file that is not for RV32");
}

void ElfFile::each_section(const auto& visit) const {
  size_t names = 0;
  elf_getshdrstrndx(get(), &names);
  for (Elf_Scn* section = nullptr; (section = elf_nextscn(get(), section)) != nullptr;) {
    const void* const stored = elf32_getshdr(section);  // It may not be aligned.
    if (stored == nullptr) continue;
    const auto header = load<Elf32_Shdr>(stored);
    const char* const name = elf_strptr(get(), names, header.sh_name);
    if (name == nullptr) continue;
    const bool is_stored = header.sh_type != SHT_NOBITS && header.sh_offset <= bytes_.size();
    visit(std::string_view(name), header,
          is_stored ? std::string_view(bytes_).substr(header.sh_offset, header.sh_size) : "");
  }
}

std::string_view ElfFile::section(std::string_view name) const {
  std::string_view found;
  each_section([&](std::string_view its_name, const Elf32_Shdr& /*header*/, std::string_view bytes) {
    if (its_name == name) found = bytes;
  });
  return found;
}

void ElfFile::each_symbol(const std::function<void(const char*, const Elf32_Sym&)>& visit) const {
  each_section([&](std::string_view /*name*/, const Elf32_Shdr& header, std::string_view bytes) {
    for (; header.sh_type == SHT_SYMTAB && bytes.size() >= sizeof(Elf32_Sym); bytes.remove_prefix(sizeof(Elf32_Sym))) {
      const auto symbol = load<Elf32_Sym>(bytes.data());
      if (const char* const name = elf_strptr(get(), header.sh_link, symbol.st_name)) visit(name, symbol);
    }
  });
}

std::vector<ElfFile::Symbol> ElfFile::symbols() const {
  std::vector<Symbol> symbols;
  each_symbol([&](const char* name, const Elf32_Sym& symbol) {
    const int kind = ELF32_ST_TYPE(symbol.st_info);
    if ((kind == STT_FUNC || kind == STT_OBJECT) && symbol.st_value >= lowering::text_address &&
        !plain_name(name).empty())
      symbols.push_back({plain_name(name), symbol.st_value, symbol.st_size, kind == STT_FUNC});
  });
  return symbols;
}

u64 ElfFile::end() const {
  u64 end = lowering::text_address;
  each_section([&](std::string_view /*name*/, const Elf32_Shdr& header, std::string_view /*bytes*/) {
    if ((header.sh_flags & SHF_ALLOC) != 0) end = std::max(end, u64{header.sh_addr} + header.sh_size);
  });
  return end;
}

lowering::LinkedProgram ElfFile::program() const {
  using lowering::text_address;
  lowering::LinkedProgram program{.end = static_cast<u32>(end()), .entry = elf32_getehdr(get())->e_entry};
  each_section([&](std::string_view /*name*/, const Elf32_Shdr& header, std::string_view bytes) {
    if ((header.sh_flags & SHF_ALLOC) == 0 || bytes.empty() || header.sh_addr < text_address) return;
    const size_t offset = header.sh_addr - text_address;
    program.bytes.resize(std::max(program.bytes.size(), offset + bytes.size()));
    program.bytes.replace(offset, bytes.size(), bytes);
    if ((header.sh_flags & SHF_EXECINSTR) != 0)
      program.text_size = std::max(program.text_size, static_cast<u32>(offset + bytes.size()) / 4 * 4);
  });
  each_symbol([&](std::string_view name, const Elf32_Sym& symbol) {
    if (name == "curio_ending") program.exit_record = symbol.st_value;
    if (name == "__curio_call_trampoline") program.trampoline_caller = symbol.st_value;
    // Each file that includes curio.h has this function.
    if (name == "curio_prepare_card") program.uses_arithmetic_unit = true;
    // The program's own code is linked before the runtime, which has the entry, and the libraries after it.
    if (ELF32_ST_TYPE(symbol.st_info) == STT_FUNC && symbol.st_value > program.entry)
      program.library_functions.push_back({std::string(name), symbol.st_value, symbol.st_size});
  });
  return program;
}

}  // namespace curio::c
