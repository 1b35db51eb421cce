#include "engine/toolchain/compiler/compiler.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/toolchain/compiler/advice.hpp"
#include "engine/toolchain/compiler/content.hpp"
#include "engine/toolchain/compiler/dwarf_map.hpp"
#include "engine/toolchain/compiler/toolchain.hpp"

namespace curio {
namespace {

/// Room for a stack, without which a program could hardly start.
constexpr u64 least_stack = 4 * kibibyte;

/// Says how to get more memory for a program that needs `needed` units.
std::string advice_on_memory(const MachineType& type, u64 needed) {
  if (!type.has_option("memory")) return "it has no --memory, so choose another with --machine";
  if (needed > type.largest_rom) return fmt::format("--memory goes up to {}", type.largest_rom);
  const u64 enough = (needed / mebibyte + 2) * mebibyte;
  return fmt::format("add --memory {:#x}", std::min<u64>(enough, type.largest_rom));
}

/// Reports that the program is too large. The message points at the largest variable, or else at `main`.
void report_size(const Compilation& compilation, const c::ElfFile& file, const SourceMap& map, u64 needed, u64 room,
                 const c::Content& content, c::SourceSet& sources) {
  c::ElfFile::Symbol largest{"main", 0, static_cast<u32>(room / 16), true};
  for (const c::ElfFile::Symbol& symbol : file.symbols()) {
    if (!symbol.is_function && symbol.size > largest.size && map.declarations.contains(symbol.name)) largest = symbol;
  }
  const MachineType& type = compilation.type;
  std::string advice = advice_on_memory(type, needed);
  if (content.sample_bytes > needed - room) {
    advice += fmt::format(
        ". Or shrink the {} bytes of samples with a lower rate and 8 bits, as in SAMPLE(name, \"file.wav\", 11025, 8)",
        with_commas(content.sample_bytes));
  }
  const auto declared = map.declarations.find(largest.name);
  sources.report("error", declared != map.declarations.end() ? declared->second.source : SourceLine(), 0,
                 fmt::format("the program is too large for memory: it needs at least {} {}s, and {} has {} for it; {}",
                             with_commas(needed), name_of(type.unit), type.id, with_commas(room), advice),
                 largest.name);
}

}  // namespace

Assembly compile(const Compilation& compilation) {
  Assembly assembly;
  c::SourceSet sources(assembly, compilation.source, compilation.project_folder);
  c::Toolchain toolchain(compilation, sources);
  const c::Content content = c::content_for(toolchain.compile(), sources);
  std::string linked = sources.has_errors() ? "" : toolchain.link(content);
  c::add_advice(compilation, sources);
  if (sources.has_errors()) return assembly;

  const MachineType& type = compilation.type;
  const u64 memory = std::min<u64>(compilation.memory.value_or(type.c_target->usual_memory), type.largest_rom);
  const u64 room = std::min<u64>(memory, type.c_target->code_limit);
  const c::ElfFile file(std::move(linked));
  // The variables may be far too large to write out. Without them, the size of the code is still known.
  lowering::LinkedProgram program = file.program();
  const u64 left_out = file.end() > room ? file.end() - lowering::text_address - program.bytes.size() : 0;
  program.end -= static_cast<u32>(left_out);
  program.checks_reads = compilation.options.optimisation != '2';
  program.uses_arithmetic_unit = program.uses_arithmetic_unit && compilation.options.may_use_arithmetic_unit;
  lowering::Lowered lowered = lowering::lower(program, type, static_cast<u32>(memory));
  const u64 needed = lowered.layout.end + left_out + least_stack;
  c::add_debug_info(assembly.map, file, std::move(lowered.layout), compilation.options.optimisation == '2', sources);
  if (needed > room) {
    report_size(compilation, file, assembly.map, needed, room, content, sources);
  } else {
    assembly.rom = std::move(lowered.rom);
  }
  return assembly;
}

}  // namespace curio
