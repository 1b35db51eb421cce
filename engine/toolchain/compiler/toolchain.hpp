// Runs GCC for RISC-V to compile and link one program with the runtime.
#pragma once

#include "engine/host/other_programs.hpp"
#include "engine/host/scratch_folder.hpp"
#include "engine/toolchain/compiler/c_sources.hpp"
#include "engine/toolchain/compiler/compiler.hpp"

namespace curio::c {

/// The compiler's and the linker's messages are reported to the SourceSet.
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
  void run(std::span<Job> jobs) const { run_jobs(jobs, compilation_.limits, compilation_.cancelled); }
  /// Reports an error at the top of the file `source` if a job has exceeded a limit. Returns whether it has.
  bool report_limit(const Job& done, u32 source);
  /// Reports the raw output of a job that has failed without any message that is understood.
  void report_failure(const Job& failed);
  [[noreturn]] void ask_for_library(std::string_view feature) const;

  const Compilation& compilation_;
  SourceSet& sources_;
  ScratchFolder scratch_;
  bool has_library_ = false;
  /// The compiler's names of the sources to compile. They are the first files of `sources_`, in the same order.
  std::vector<std::string> units_;
  std::vector<std::string> objects_;
};

}  // namespace curio::c
