// Runs GCC for RISC-V to compile and link one program with the runtime.
#pragma once

#include "engine/host/other_programs.hpp"
#include "engine/host/scratch_folder.hpp"
#include "engine/toolchain/compiler/c_sources.hpp"
#include "engine/toolchain/compiler/compiler.hpp"
#include "engine/toolchain/compiler/content.hpp"
#include "engine/toolchain/compiler/gcc_options.hpp"
#include "engine/toolchain/compiler/unit_inputs.hpp"

namespace curio::c {

/// The compiler's and the linker's messages are reported to the SourceSet.
class Toolchain {
 public:
  /// Throws if the compiler is missing.
  Toolchain(const Compilation& compilation, SourceSet& sources);

  /// Returns the object file of each of the program's own sources. Throws if they need a C library that is missing.
  std::vector<std::string> compile();
  /// Returns the linked file.
  std::string link(const Content& content);

 private:
  /// A source of the program or of the runtime.
  struct Unit {
    std::string name;  ///< The compiler's name for the source.
    std::string stem;  ///< The name of its files in the scratch folder, without their suffixes.
    Words options;
    bool is_own = false;
    std::string key{};  ///< The key in the ObjectCache. It is empty until the unit is built.
    std::shared_ptr<const CompiledUnit> compiled{};
    std::optional<Job> job{};  ///< Nothing if the cache had the unit.
    bool is_reusable = true;
  };

  Job job(const std::string& name, const Words& arguments) const;
  void add_own_unit(const Path& file);
  void add_runtime_unit(const RuntimeUnit& unit);
  /// Compiles the units that have been added since the last call, except those that the cache has.
  void build_new_units();
  /// Compiles the files of edition 1 again if they share maps with files of edition 2.
  void unify_map_layouts();
  /// Takes a unit from the cache, if none of its files has changed. Otherwise it gives the unit a job.
  void prepare(Unit& unit);
  /// Returns the file for the compiler to read in place of a source.
  std::string source_for(Unit& unit);
  /// Reads what a unit's job has left. Returns whether the result may be cached.
  bool collect(Unit& unit);
  /// Reports a unit's messages, and adds the files that it depends on to the sources.
  void report(const Unit& unit, u32 source);
  /// Returns the files in a rule for make, without those that Curio has written.
  std::vector<std::string> files_in_rule(const Path& rule) const;
  Path scratch(const std::string& name) const { return scratch_.path() / name; }
  void run(std::span<Job> jobs) const { run_jobs(jobs, compilation_.limits, compilation_.cancelled); }
  /// Reports an error at the top of the file `source` if a job has exceeded a limit. Returns whether it has.
  bool report_limit(const Job& done, u32 source);
  /// Reports the raw output of a job that has failed without any message that is understood.
  void report_failure(const Job& failed);
  [[noreturn]] void ask_for_library(std::string_view feature) const;

  const Compilation& compilation_;
  SourceSet& sources_;
  ScratchFolder scratch_;
  UnitInputs inputs_;
  bool has_library_ = false;
  std::vector<Unit> own_;  ///< These are the first files of `sources_`, in the same order.
  std::vector<Unit> runtime_;
  std::vector<std::string> objects_;  ///< The result of `compile`.
};

}  // namespace curio::c
