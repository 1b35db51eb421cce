#include "engine/programs/running/debug_options.hpp"

#include "engine/host/streams.hpp"
#include "engine/programs/running/output_file.hpp"

namespace curio {
namespace {

class TraceFile final : public Trace {
 public:
  explicit TraceFile(const Path& path) : file_(path) {}

 private:
  void append(std::string_view lines) override { file_.append(lines); }
  void commit() override { print_message_if_any(file_.commit()); }

  OutputFile file_;
};

}  // namespace

void apply_debug_options(const LaunchOptions& launch, Debugger& debugger) {
  for (const std::string& where : launch.breaks) {
    const std::string& problem = debugger.set_breakpoint({.where = where}).problem;
    if (!problem.empty()) throw Error("{}: --break {}: {}", launch.request.file, where, problem);
  }
  if (!launch.trace.empty()) debugger.trace = std::make_unique<TraceFile>(launch.trace);
}

}  // namespace curio
