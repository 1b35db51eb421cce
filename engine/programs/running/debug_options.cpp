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

/// Profiles the run by running its history again, and leaves the session as it was.
std::string folded_stacks_of_history(Debugger& debugger, Session& session, History& history) {
  const Time present = session.time();
  history.seek(history.first());
  Probe probe(session.machine().memory().size());
  probe.needs_every_step = false;
  CallProfiler profiler(session, debugger.calls(), *debugger.labels());
  profiler.mark(probe);
  while (session.now().step < present.steps && !is_halt_or_fault(session.replay(present.steps, &probe))) {
  }
  profiler.end_run();
  history.return_to(present);
  return profiler.tree().folded();
}

/// After a rewind or a reload, the steps that the debugger has counted are not those that lead to the present.
std::string folded_stacks(Debugger& debugger, Timeline& timeline) {
  const CallProfiler* const profiler = debugger.call_profiler();
  if (profiler != nullptr && profiler->has_counted_from(timeline.start().step)) return profiler->tree().folded();
  return folded_stacks_of_history(debugger, timeline.session(), timeline.history());
}

}  // namespace

void apply_debug_options(const LaunchOptions& launch, Debugger& debugger) {
  for (const std::string& where : launch.breaks) {
    const std::string& problem = debugger.set_breakpoint({.where = where}).problem;
    if (!problem.empty()) throw Error("{}: --break {}: {}", launch.request.file, where, problem);
  }
  if (!launch.trace.empty()) debugger.trace = std::make_unique<TraceFile>(launch.trace);
  if (!launch.profile.empty()) debugger.keep_following_calls();
}

std::vector<std::string> write_debug_outputs(const LaunchOptions& launch, Debugger& debugger, Timeline* timeline) {
  std::vector<std::string> errors;
  const auto attempt = [&](const auto& work) {
    try {
      work();
    } catch (const Error& error) {
      errors.emplace_back(error.what());
    }
  };
  if (debugger.trace) attempt([trace = std::move(debugger.trace)] { trace->finish(); });
  if (!launch.profile.empty() && timeline != nullptr)
    attempt([&] { print_message_if_any(write_output(launch.profile, folded_stacks(debugger, *timeline))); });
  return errors;
}

}  // namespace curio
