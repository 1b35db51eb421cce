#include "engine/runtime/history/recording.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/hardware/card/card.hpp"
#include "engine/runtime/history/initial_state.hpp"

namespace curio {
namespace {

constexpr u64 recording_format = 1;

std::string start_text_of(const Session& session) {
  return fmt::format("frame {} step {}", session.initial_state.moment.frame, session.initial_state.moment.step);
}

std::vector<std::pair<std::string, std::string>> setup_metadata_of(const Session& session) {
  const Program& program = *session.program();
  const Options& options = program.options;
  const auto number = [](std::optional<u64> value) { return value ? std::to_string(*value) : "default"; };
  std::vector<std::pair<std::string, std::string>> metadata{
      {"machine", std::string(program.type->id)},
      {"ROM checksum", program.checksum()},
      {"clock", std::to_string(session.initial_state.clock)},
      {"quirks", options.quirks ? "on" : "off"},
      {"start", start_text_of(session)},
  };
  for (const auto& [name, value] : std::to_array<std::pair<std::string, std::string>>({
           {"memory", number(options.memory)},
           {"entry", number(options.entry)},
           {"sp", number(options.sp)},
           {"disk", options.disk.empty() ? "none" : fmt::format("{:016x}", session.initial_state.disk_checksum)},
           {"with", fmt::format("{} files", options.with.size() + options.with_texts.size())},
           {"files", options.files.empty() ? "off" : "on"},
       })) {
    if (program.type->has_option(name)) metadata.emplace_back(name, value);
  }
  if (session.time().clock_is_fixed) metadata.emplace_back("clock is fixed", "yes");
  return metadata;
}

/// Whether the run starts from a state in which the program may already have asked for its clock.
bool may_have_set_clock(const Session& session) {
  const Card* card = session.machine().card();
  return card != nullptr && card->is_unlocked() && !session.time().clock_is_fixed;
}

/// Parses a recording's "end: frame F step S STATUS". Returns nothing if that is missing or no longer holds.
std::optional<RecordingEnd> parse_recording_end(const InputScript& script) {
  const std::string* text = script.recorded_value("end");
  if (text == nullptr) return std::nullopt;
  std::array<std::string_view, 5> words;
  std::string_view rest = *text;
  for (std::string_view& word : words) word = take_until(rest, " ");
  const std::optional<u64> frame = parse_number(words[1]);
  const std::optional<u64> step = parse_number(words[3]);
  const auto* status = std::ranges::find(status_names, words[4]);
  // An end no longer holds if someone has added events after it.
  if (!frame || !step || status == status_names.end() || *frame >= unlimited / 4 ||
      script.journal.inputs.upper_bound(*frame) != script.journal.inputs.end()) {
    return std::nullopt;
  }
  return RecordingEnd{{*frame, *step}, static_cast<Status>(status - status_names.begin())};
}

/// Turns a recording's end into a limit of whole frames, for a run whose steps may differ from the recorded ones.
RecordingEnd as_frame_limit(const RecordingEnd& end) {
  const u64 frames = end.moment.frame + (end.status == Status::Limit ? 0 : 1);
  return {{std::max<u64>(frames, 1), 0}, Status::Limit};
}

/// The window sends every key and controller to every program, so its recordings leave out what did not matter. A
/// script is kept as it was written.
std::string recorded_lines_of(const Session& session) {
  const auto is_wanted = [&](const InputEvent& event) {
    return session.has_script() || session.machine().input.matters(event);
  };
  return encode_script_lines(session.journal(), session.time(), is_wanted);
}

}  // namespace

std::string encode_recording(const Session& session, Status status) {
  std::string text = fmt::format("# {}: {}\n# ROM: {}\n", recording_format_key, recording_format,
                                 printable(session.program()->title()));
  for (const auto& [name, value] : setup_metadata_of(session)) text += fmt::format("# {}: {}\n", name, value);
  text += encode_embedded_files(session);
  return fmt::format("{}{}# end: frame {} step {} {}\n", text, recorded_lines_of(session), session.now().frame,
                     session.now().step, status_names[static_cast<size_t>(status)]);
}

void apply_recorded_options(Program& program, const InputScript& script, std::string_view name) {
  if (const std::string* format = script.recorded_value(std::string(recording_format_key));
      format != nullptr && parse_number(*format) > recording_format) {
    throw Error("{}: this recording has format {}, from a newer Curio", name, *format);
  }
  const std::string* machine = script.recorded_value("machine");
  if (machine == nullptr || *machine != program.type->id) return;
  Options& options = program.options;
  const auto apply = [&](const std::string& option, std::optional<u64>& setting, bool allowed) {
    const std::string* text = script.recorded_value(option);
    const std::optional<u64> value = text == nullptr ? std::nullopt : parse_number(*text);
    const bool is_usual_clock = value == program.type->clock && script.recorded_value("clock is fixed") == nullptr;
    if (setting || !value || !allowed || (option == "clock" && (is_usual_clock || *value - 1 >= fastest_clock))) return;
    setting = value;
    program.notices.push_back(fmt::format("{} was recorded with --{} {}, so this run uses that", name, option, *value));
  };
  apply("clock", options.clock, true);
  apply("memory", options.memory, program.type->has_option("memory"));
  apply("entry", options.entry, program.type->has_option("entry"));
  apply("sp", options.sp, program.type->has_option("sp"));
  if (const std::string* quirks = script.recorded_value("quirks");
      quirks != nullptr && *quirks == "on" && !options.quirks) {
    options.quirks = true;
    program.notices.push_back(fmt::format("{} was recorded with --quirks, so this run uses that", name));
  }
}

void play_script(Session& session, InputScript script, std::string_view name, bool is_read_only) {
  std::optional<RecordingEnd> recording_end = parse_recording_end(script);
  const std::string* start = script.recorded_value("start");
  const bool from_here =
      session.initial_state.moment != Moment{} && start != nullptr && *start == start_text_of(session);
  for (const auto& [key, value] : setup_metadata_of(session)) {
    const std::string* recorded = script.recorded_value(key);
    if (recorded == nullptr || *recorded == value || (key == "clock" && may_have_set_clock(session))) continue;
    // A state gives the size of memory as a number, also if the recorded run had the default.
    if (key == "memory" && from_here && *recorded == "default") continue;
    session.effects().notify(fmt::format(
        "{} may play differently: it has '{}: {}', and this run has '{}'{}", name, key, excerpt(*recorded), value,
        session.program()->type->has_option(key) ? fmt::format("; give --{} as it was then", key) : ""));
    // A state from the middle of the recorded run still fits the rest of the recording.
    if (key == "start" && session.initial_state.moment != Moment{}) continue;
    // Only the user's input means anything to another run. Another build of C also starts from the same saved data.
    script.journal.edits.clear();
    if (key != "ROM checksum" || !session.program()->is_users_c()) script.journal.drop_replies_from(0);
    if (recording_end) recording_end = as_frame_limit(*recording_end);
  }
  naming_file_in_errors(name, [&] {
    session.play({std::move(script.journal), recording_end, is_read_only, from_here});
  });
}

}  // namespace curio
