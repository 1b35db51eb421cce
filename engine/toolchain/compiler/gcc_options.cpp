#include "engine/toolchain/compiler/gcc_options.hpp"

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
    "-U__UINT32_MAX__ -D__UINT32_MAX__=0xffffffffU -D__ILP32__ -D__CURIO__ "
    "-fno-delete-null-pointer-checks -fno-isolate-erroneous-paths-dereference -fno-optimize-sibling-calls "
    "-fno-finite-loops -fsanitize=integer-divide-by-zero -fno-sanitize-recover -fno-crossjumping -fno-tree-tail-merge "
    // No machine has a pipeline, and without scheduling, fewer registers are in use and lines stay in order.
    "-fno-schedule-insns -fno-schedule-insns2";

}  // namespace

bool is_cpp(const Path& source) { return lower_case_suffix(source) != ".c"; }

Words common_options(bool has_library) {
  Words words;
  append(words, "-march=rv32im -mabi=ilp32 -pipe -fdiagnostics-color=never -fno-diagnostics-show-caret -ftabstop=1");
  if (has_library) words.emplace_back("--specs=picolibc.specs");
  return words;
}

Words options_for_source(const COptions& options, const Path& source) {
  Words words{"-c", "-g", "-Wall", fmt::format("-O{}", options.optimisation)};
  if (options.optimisation == 'g') words.emplace_back("-fno-inline");
  append(words, language_options);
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

std::vector<RuntimeUnit> runtime_units(const Compilation& compilation, bool has_library) {
  const bool draws_console = compilation.type.c_target->draws_console;
  std::vector<RuntimeUnit> units;
  for (const std::string name : {"base", "system", "console"}) {
    if ((name != "base" && !has_library) || (name == "console" && !draws_console)) continue;
    Words words{name == "base" ? "-O2" : "-O1"};
    append(words,
           "-c -g1 -std=gnu17 -fno-optimize-sibling-calls -fno-builtin -fno-tree-loop-distribute-patterns "
           "-ffunction-sections -fdata-sections");
    if (draws_console) words.emplace_back("-DCURIO_DRAWS_CONSOLE");
    units.push_back({name, std::move(words)});
  }
  return units;
}

Words options_for_linking(bool has_library) {
  Words words;
  append(words, "-fno-lto -fno-use-linker-plugin -Wl,--gc-sections,--nmagic");
  append(words, has_library ? "-nostartfiles" : "-nostdlib -lgcc");
  return words;
}

}  // namespace curio::c
