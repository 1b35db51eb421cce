#include "engine/programs/running/run_results.hpp"

#include "engine/host/streams.hpp"
#include "engine/programs/running/output_file.hpp"
#include "engine/runtime/history/recording.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "engine/toolchain/lowering/exit_record.hpp"

namespace curio {
namespace {

void write_sound(const Session& session, const Path& path) {
  if (!session.soundtrack) throw Error("{}: the program that was to be recorded never ran", path.string());
  const Soundtrack& soundtrack = *session.soundtrack;
  naming_file_in_errors(path, [&] { soundtrack.check_length(session.now().frame); });
  OutputFile file(path);
  soundtrack.write(session.now().frame, [&](std::string_view bytes) { file.append(bytes); });
  print_message_if_any(file.commit());
}

/// Writes the run's outputs, and returns the errors. An output that fails does not stop the others.
std::vector<std::string> write_outputs(const LaunchOptions& launch, const Session& session, Status status) {
  std::vector<std::string> errors;
  const auto attempt = [&](const Path& path, const auto& work) {
    try {
      if (!path.empty()) work();
    } catch (const Error& error) {
      errors.emplace_back(error.what());
    }
  };
  const auto write = [&](const Path& path, Durability durability, const auto& contents,
                         OutputKind kind = OutputKind::Other) {
    attempt(path, [&] { print_message_if_any(write_output(path, contents(), kind, durability)); });
  };
  write(launch.save_state, Durability::Precious, [&] { return encode_state(session); });
  write(launch.record, Durability::Precious, [&] {
    if (const Path start = save_initial_state(session, launch.record); !start.empty())
      print_message(fmt::format("{} starts from {}", launch.record.string(), start.string()));
    return encode_recording(session, status);
  });
  write(
      launch.screenshot, Durability::Replaceable, [&] { return encode_png(session.machine().draw().to_bitmap()); },
      OutputKind::Screenshot);
  write(launch.report, Durability::Replaceable, [&] {
    check_peeks(session.machine(), launch.peeks);  // In the window, it may be another machine by now.
    return report_of(session, status, launch.peeks);
  });
  attempt(launch.audio, [&] { write_sound(session, launch.audio); });
  return errors;
}

}  // namespace

Path save_initial_state(const Session& session, const Path& recording) {
  if (session.initial_state.state.empty() || is_stream(recording)) return {};
  Path file = recording.string() + ".state";
  write_file(file, session.initial_state.state, Durability::Precious);
  return file;
}

ExitStatus write_results(const LaunchOptions& launch, Session& session, Status status,
                         std::vector<std::string> errors) {
  HostEffects& effects = session.effects();
  effects.notices.clear();
  const bool is_stored = effects.store_saved_data();
  for (const Notice& notice : effects.notices) print_message(notice.text);
  for (std::string& error : write_outputs(launch, session, status)) errors.push_back(std::move(error));
  for (const std::string& error : errors) print_message(error);
  if (!errors.empty() || !is_stored || effects.has_failed()) return Refused;
  const bool has_failed = status == Status::Fault || lowering::exit_code_of(session.machine()).value_or(0) != 0;
  return has_failed ? GuestOrSourceError : Success;
}

}  // namespace curio
