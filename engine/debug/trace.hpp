// A trace has a line for each step: its number, the address, the instruction, and the registers that it changed.
#pragma once

#include "engine/runtime/session/session.hpp"

namespace curio {

/// Makes the lines of a trace. A derived class stores them.
class Trace {
 public:
  virtual ~Trace() = default;

  /// Call these around a run of one step at most.
  void before(const Session& session);
  void after(const Session& session);

  /// Stores the remaining lines and commits them all. Throws if any could not be written.
  void finish();
  bool failed() const { return !failure_.empty(); }

 private:
  // `append` and `commit` throw an Error if they fail.
  virtual void append(std::string_view lines) = 0;
  virtual void commit() = 0;
  void flush();

  std::string lines_;
  std::string failure_;
  u64 step_ = 0;
  u32 address_ = 0;
  std::string instruction_;
  std::vector<u64> registers_;
};

}  // namespace curio
