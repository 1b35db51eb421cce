#include "engine/toolchain/compiler/thread_locals.hpp"

#include "engine/base/text.hpp"

namespace curio::c {
namespace {

/// Whether a symbol is that of a variable. C writes `count` or, inside a function, `count.0`. C++ writes `_ZL5count`,
/// `_ZN4bossL5countE` or, inside a function, `_ZZ4mainE5count`.
bool is_symbol_of(std::string_view symbol, std::string_view name, bool in_function) {
  if (!symbol.starts_with("_Z")) return in_function ? symbol.starts_with(fmt::format("{}.", name)) : symbol == name;
  if (symbol.starts_with("_ZN")) symbol.remove_suffix(1);
  return !symbol.starts_with("_ZG") && symbol.starts_with("_ZZ") == in_function &&
         symbol.ends_with(fmt::format("{}{}", name.size(), name));
}

}  // namespace

ThreadLocals::ThreadLocals(const ElfFile& file) {
  std::string file_name;
  file.each_symbol([&](std::string_view name, const Elf32_Sym& symbol) {
    const int kind = ELF32_ST_TYPE(symbol.st_info);
    if (kind == STT_FILE) file_name = printable(name);  // A unit's private symbols follow its name.
    if (kind == STT_TLS)
      symbols_.push_back(
          {printable(name), ELF32_ST_BIND(symbol.st_info) == STB_LOCAL ? file_name : "", symbol.st_value});
    if (name == "__tls_base") base_ = symbol.st_value;
  });
}

std::optional<u32> ThreadLocals::external(std::string_view symbol) const {
  for (const Symbol& known : symbols_) {
    if (known.file_name.empty() && known.name == symbol) return base_ + known.offset;
  }
  return std::nullopt;
}

std::vector<u32> ThreadLocals::internal(std::string_view file_name, std::string_view name, bool in_function) const {
  std::vector<u32> addresses;
  for (const Symbol& known : symbols_) {
    if (known.file_name == file_name && is_symbol_of(known.name, name, in_function))
      addresses.push_back(base_ + known.offset);
  }
  return addresses;
}

}  // namespace curio::c
