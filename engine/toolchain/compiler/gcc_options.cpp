#include "engine/toolchain/compiler/gcc_options.hpp"

#include <algorithm>
#include <array>

#include "engine/base/text.hpp"
#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/lowering/lowering.hpp"

namespace curio::c {
namespace {

void append(Words& words, std::string_view more) {
  while (!more.empty()) words.emplace_back(take_until(more, " "));
}

/// char has a sign and int32_t is int, as on most desktops. The rest keeps each fault in the source a fault at its
/// line: the optimiser would drop a write through null, turn endless recursion into a loop, work out 1 / x without
/// dividing, and let two lines share one failure.
constexpr std::string_view language_options =
    "-fsigned-char -U__INT32_TYPE__ -D__INT32_TYPE__=int -U__UINT32_TYPE__ -D__UINT32_TYPE__=unsigned "
    "-U__INT_LEAST32_TYPE__ -D__INT_LEAST32_TYPE__=int -U__UINT_LEAST32_TYPE__ -D__UINT_LEAST32_TYPE__=unsigned "
    "-U__INT32_C -D__INT32_C(c)=c -U__UINT32_C -D__UINT32_C(c)=c##U -U__INT32_MAX__ -D__INT32_MAX__=__INT_MAX__ "
    "-U__UINT32_MAX__ -D__UINT32_MAX__=0xffffffffU -D__ILP32__ -D__CURIO__ -D__STDC_NO_THREADS__ "
    "-fno-delete-null-pointer-checks -fno-isolate-erroneous-paths-dereference -fno-optimize-sibling-calls "
    "-fno-finite-loops -fsanitize=integer-divide-by-zero -fno-sanitize-recover -fno-crossjumping -fno-tree-tail-merge "
    // No machine has a pipeline, and without scheduling, fewer registers are in use and lines stay in order.
    "-fno-schedule-insns -fno-schedule-insns2";

/// Only the strict check covers the last member of a struct. Its handler may return, for the old kind of flexible array
/// member. If the optimiser knew `free` and `delete`, it would drop a wrong call together with its allocation.
constexpr std::string_view check_options =
    "-fsanitize=bounds-strict -fsanitize-recover=bounds-strict -fno-builtin-free -fno-allocation-dce";

constexpr std::string_view runtime_options =
    "-g1 -std=gnu17 -fno-optimize-sibling-calls -fno-builtin -fno-tree-loop-distribute-patterns "
    "-ffunction-sections -fdata-sections";

constexpr std::array<std::string_view, 5> allocator_functions{"malloc", "memalign", "aligned_alloc", "realloc", "free"};

/// Adds the linker's options that depend on whose allocator a program uses.
void append_allocator_options(Words& words, const ObjectSummary& program, bool checks) {
  const auto is_own = [&](std::string_view name) { return program.defined.contains(name); };
  // The runtime names these two, and picolibc's would bring in a second malloc.
  for (const std::string_view name : {"free", "realloc"}) {
    if (is_own("malloc") && !is_own(name)) words.push_back(fmt::format("-Wl,--defsym={}=__curio_lack_allocator", name));
  }
  if (!checks || is_own("sbrk") || std::ranges::any_of(allocator_functions, is_own)) return;
  for (const std::string_view name : allocator_functions) words.push_back(fmt::format("-Wl,--wrap={}", name));
}

}  // namespace

bool is_cpp(const Path& source) { return lower_case_suffix(source) != ".c"; }

Words common_options(bool has_library) {
  Words words;
  append(words,
         "-march=rv32im -mabi=ilp32 -pipe -fdiagnostics-color=never -fno-diagnostics-show-caret "
         "-fdiagnostics-column-unit=byte");
  if (has_library) words.emplace_back("--specs=picolibc.specs");
  return words;
}

Words options_for_source(const COptions& options, const Path& source) {
  Words words{"-c", "-g", "-Wall", fmt::format("-O{}", options.optimisation)};
  // For the debugger, each function keeps its frame, and a static variable that is never written keeps its address.
  if (options.optimisation == 'g') append(words, "-fno-inline -fno-ipa-reference-addressable");
  append(words, language_options);
  if (options.checks) append(words, check_options);
  // Headers that include each other would give errors for ever. Curio shows fewer, but leaves out those that repeat.
  words.push_back(fmt::format("-fmax-errors={}", 5 * assembly_limits::errors));
  append(words,
         is_cpp(source) ? "-x c++ -std=gnu++20 -fno-exceptions -fno-rtti -fno-threadsafe-statics" : "-x c -std=gnu17");
  for (const std::string& definition : options.definitions) {
    if (!is_definition(definition)) throw Error("-D needs NAME or NAME=VALUE, not '{}'", excerpt(definition));
    words.push_back("-D" + definition);
  }
  return words;
}

RuntimeUnit runtime_unit(const Compilation& compilation, std::string name, std::string optimisation) {
  Words words{std::move(optimisation), "-c"};
  append(words, runtime_options);
  if (compilation.type.c_target->draws_console) words.emplace_back("-DCURIO_DRAWS_CONSOLE");
  return {std::move(name), std::move(words)};
}

std::vector<RuntimeUnit> runtime_units(const Compilation& compilation, bool has_library) {
  const bool draws_console = compilation.type.c_target->draws_console;
  std::vector<RuntimeUnit> units;
  const auto add = [&](const char* name, const char* optimisation) {
    units.push_back(runtime_unit(compilation, name, optimisation));
  };
  add("base", "-O1");
  if (has_library) add("system", "-Og");  // It is the largest, and the first compilation waits for it.
  if (has_library && draws_console) add("console", "-O1");
  if (compilation.options.checks) add("index_checks", "-O1");
  if (compilation.options.checks && has_library) add("heap_checks", "-O1");
  return units;
}

Words options_for_linking(const COptions& options, bool has_library, const ObjectSummary& program) {
  Words words;
  append(words, "-fno-lto -fno-use-linker-plugin -Wl,--gc-sections,--nmagic");
  if (program.has_open_arrays) words.emplace_back("-Wl,--defsym=curio_has_open_arrays=1");
  if (has_library) append_allocator_options(words, program, options.checks);
  append(words, has_library ? "-nostartfiles -Wl,--wrap=__dtoa_engine" : "-nostdlib -lgcc");
  return words;
}

}  // namespace curio::c
