#pragma once

#include "engine/programs/running/output_file.hpp"
#include "engine/runtime/session/session.hpp"

namespace curio {

/// A file with a line for each step: its number, the address, the instruction, and the registers that it changed.
class Trace {
 public:
  explicit Trace(const Path& path) : file_(path) {}

  /// Call these around a run of one step at most.
  void before(const Session& session);
  void after(const Session& session);
  /// Puts the file in place. Throws if any of it could not be written.
  void finish();
  bool failed() const { return !failure_.empty(); }

 private:
  void flush();

  OutputFile file_;
  std::string lines_;
  std::string failure_;
  u64 step_ = 0;
  u32 address_ = 0;
  std::string instruction_;
  std::vector<u64> registers_;
};

}  // namespace curio
