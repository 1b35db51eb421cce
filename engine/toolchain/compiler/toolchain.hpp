#pragma once

#include "engine/host/other_programs.hpp"
#include "engine/host/scratch_folder.hpp"
#include "engine/toolchain/compiler/c_sources.hpp"
#include "engine/toolchain/compiler/compiler.hpp"

namespace curio::c {

/// Runs GCC for RISC-V, for one program. Its messages go to the sources.
class Toolchain {
 public:
  /// Throws if the compiler is missing.
  Toolchain(const Compilation& compilation, SourceSet& sources);

  /// Returns the object file of each of the program's own sources. Throws if they need a C library that is missing.
  std::vector<std::string> compile();
  /// Returns the linked file. `content` is more to link in, in RISC-V's assembly language.
  std::string link(const std::string& content);

 private:
  Job job(const std::string& name, std::vector<std::string> arguments) const;
  Job job_for_source(size_t index);
  std::vector<Job> jobs_for_runtime();
  Path scratch(const std::string& name) const { return scratch_.path() / name; }
  void run(std::span<Job> jobs) const { run_jobs(jobs, compilation_.limits, compilation_.give_up); }
  /// Returns whether the job has passed a limit. The error then stands at the top of the `source`th file.
  bool report_limit(const Job& done, u32 source);
  /// For a job that has failed and has given no message that is understood.
  void report_failure(const Job& failed);
  [[noreturn]] void ask_for_library(std::string_view needer) const;

  const Compilation& compilation_;
  SourceSet& sources_;
  ScratchFolder scratch_;
  bool has_library_ = false;
  std::vector<std::string> units_;  ///< The sources to compile, as the compiler has their names.
  std::vector<std::string> objects_;
};

}  // namespace curio::c
