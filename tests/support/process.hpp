// Runs a program as a child of the test, and collects what it prints.
#pragma once

#include <sys/resource.h>
#include <sys/types.h>

#include <functional>
#include <string>
#include <vector>

#include "engine/host/files.hpp"
#include "engine/host/linux/descriptor.hpp"

namespace curio {

using Words = std::vector<std::string>;

constexpr const char* curio_binary = CURIO_BINARY_FOLDER "/curio";

struct Outcome {
  int status = 0;  ///< The exit status, or 128 plus the signal.
  std::string out;
  std::string err;
  rusage usage{};
};

/// A child process, which is killed if it is still there at the end.
class Process {
 public:
  /// `prepare` runs in the child, once its standard streams are files and before the program starts.
  explicit Process(const Words& command, std::string_view input = {}, const std::function<void()>& prepare = {});
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  void signal(int number) const;
  std::string output_so_far() const;
  Outcome wait();

 private:
  Descriptor out_;
  Descriptor err_;
  pid_t id_ = 0;
};

/// Called in `prepare`, this keeps a child's working files, data and settings in `folder`, and gives it no display.
void confine_to(const Path& folder);

/// Waits for a condition, and returns false if it does not hold within half a minute.
bool eventually(const std::function<bool()>& holds);

}  // namespace curio
