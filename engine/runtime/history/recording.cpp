#include "engine/runtime/history/recording.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/hardware/card/card.hpp"
#include "engine/runtime/history/initial_state.hpp"

namespace curio {
namespace {

constexpr u64 recording_format = 1;

std::string start_of(const Session& session) {
  return fmt::format("frame {} step {}", session.initial_state.moment.frame, session.initial_state.moment.step);
}

std::vector<std::pair<std::string, std::string>> notes_on(const Session& session) {
  const Program& program = *session.program();
  const Options& options = program.options;
  const auto number = [](std::optional<u64> value) { return value ? std::to_string(*value) : "default"; };
  std::vector<std::pair<std::string, std::string>> notes{
      {"machine", std::string(program.type->id)},
      {"ROM checksum", program.checksum()},
      {"clock", std::to_string(session.initial_state.clock)},
      {"quirks", options.quirks ? "on" : "off"},
      {"start", start_of(session)},
  };
  for (const auto& [name, value] : std::to_array<std::pair<std::string, std::string>>({
           {"memory", number(options.memory)},
           {"entry", number(options.entry)},
           {"sp", number(options.sp)},
           {"disk", options.disk.empty() ? "none" : fmt::format("{:016x}", session.initial_state.disk_checksum)},
           {"with", fmt::format("{} files", options.with.size() + options.with_texts.size())},
           {"files", options.files.empty() ? "off" : "on"},
       })) {
    if (program.type->has_option(name)) notes.emplace_back(name, value);
  }
  if (session.time().clock_is_fixed) notes.emplace_back("clock is fixed", "yes");
  return notes;
}

/// Whether the run starts from a state in which the program may already have asked for its clock.
bool may_have_set_clock(const Session& session) {
  const Card* card = session.machine().card();
  return card != nullptr && card->is_unlocked() && !session.time().clock_is_fixed;
}

/// Reads "frame F step S STATUS".
std::optional<RecordingEnd> ending_in(const InputScript& script) {
  const std::string* note = script.recorded("end");
  if (note == nullptr) return std::nullopt;
  std::array<std::string_view, 5> words;
  std::string_view rest = *note;
  for (std::string_view& word : words) word = take_until(rest, " ");
  const std::optional<u64> frame = parse_number(words[1]);
  const std::optional<u64> step = parse_number(words[3]);
  const auto* status = std::ranges::find(status_names, words[4]);
  // Events added after the end outdate it.
  if (!frame || !step || status == status_names.end() || *frame >= unlimited / 4 ||
      script.journal.inputs.upper_bound(*frame) != script.journal.inputs.end()) {
    return std::nullopt;
  }
  return RecordingEnd{{*frame, *step}, static_cast<Status>(status - status_names.begin())};
}

}  // namespace

std::string recording_of(const Session& session, Status status) {
  std::string text =
      fmt::format("# {}: {}\n# ROM: {}\n", recording_note, recording_format, printable(session.program()->title()));
  for (const auto& [name, value] : notes_on(session)) text += fmt::format("# {}: {}\n", name, value);
  text += held_files(session);
  return fmt::format("{}{}# end: frame {} step {} {}\n", text, script_lines(session.journal(), session.time()),
                     session.now().frame, session.now().step, status_names[static_cast<size_t>(status)]);
}

void adopt_options(Program& program, const InputScript& script, std::string_view name) {
  if (const std::string* format = script.recorded(std::string(recording_note));
      format != nullptr && parse_number(*format) > recording_format) {
    throw Error("{}: this recording has format {}, from a newer Curio", name, *format);
  }
  const std::string* machine = script.recorded("machine");
  if (machine == nullptr || *machine != program.type->id) return;
  Options& options = program.options;
  const auto adopt = [&](const std::string& option, std::optional<u64>& setting, bool allowed) {
    const std::string* note = script.recorded(option);
    const std::optional<u64> value = note == nullptr ? std::nullopt : parse_number(*note);
    const bool is_usual_clock = value == program.type->clock && script.recorded("clock is fixed") == nullptr;
    if (setting || !value || !allowed || (option == "clock" && (is_usual_clock || *value - 1 >= fastest_clock))) return;
    setting = value;
    program.notices.push_back(fmt::format("{} was recorded with --{} {}, so this run uses that", name, option, *value));
  };
  adopt("clock", options.clock, true);
  adopt("memory", options.memory, program.type->has_option("memory"));
  adopt("entry", options.entry, program.type->has_option("entry"));
  adopt("sp", options.sp, program.type->has_option("sp"));
  if (const std::string* quirks = script.recorded("quirks"); quirks != nullptr && *quirks == "on" && !options.quirks) {
    options.quirks = true;
    program.notices.push_back(fmt::format("{} was recorded with --quirks, so this run uses that", name));
  }
}

void play_script(Session& session, InputScript script, std::string_view name, bool is_read_only) {
  std::optional<RecordingEnd> recording_end = ending_in(script);
  for (const auto& [subject, value] : notes_on(session)) {
    const std::string* recorded = script.recorded(subject);
    if (recorded == nullptr || *recorded == value || (subject == "clock" && may_have_set_clock(session))) continue;
    session.effects().notify(fmt::format(
        "{} may play differently: it has '{}: {}', and this run has '{}'{}", name, subject, excerpt(*recorded), value,
        session.program()->type->has_option(subject) ? fmt::format("; give --{} as it was then", subject) : ""));
    if (subject == "start" && session.initial_state.moment != Moment{})
      continue;  // A state from the middle of the recorded run.
    // Only the user's input means anything to another run.
    script.journal = {.inputs = std::move(script.journal.inputs), .edits = {}, .replies = {}};
    if (recording_end)
      recording_end = RecordingEnd{{recording_end->moment.frame + (recording_end->status == Status::Limit ? 0 : 1), 0},
                                   Status::Limit};
    if (recording_end && recording_end->moment.frame == 0) recording_end->moment.frame = 1;
  }
  const std::string* start = script.recorded("start");
  const bool from_here = session.initial_state.moment != Moment{} && start != nullptr && *start == start_of(session);
  naming_file_in_errors(name, [&] {
    session.play({std::move(script.journal), recording_end, is_read_only, from_here});
  });
}

}  // namespace curio
