#pragma once

#include <deque>
#include <memory>

#include "engine/hardware/sound/soundtrack.hpp"
#include "engine/runtime/session/journal.hpp"
#include "engine/runtime/session/program.hpp"
#include "engine/runtime/session/save_file.hpp"

namespace curio {

/// Why a run ended, as in a report.
enum class Status : u8 { Halted, Waiting, Limit, Breakpoint, Fault };
constexpr std::array<std::string_view, 5> status_names{"halted", "waiting", "limit", "breakpoint", "fault"};

/// Where a recorded run stopped.
struct RecordingEnd {
  Moment moment;
  Status status = Status::Limit;
};

/// What a recording needs of the start of its run, besides the program. The run itself may replace these files.
struct InitialState {
  std::string state{};  ///< The state file, unless the run began at power-on or the user still has that file.
  u64 disk_checksum = 0;
  std::string disk{};  ///< Empty if it is too large to keep, or the state holds it.
};

class Translator;

/// A program on its machine: the frames, the one path for input, and all effects on the host.
///
/// A frame opens when its first instruction is about to run, and that is when its input arrives. It ends when its
/// budget is spent or the program waits. Whatever has run before comes from the journal and has no effect outside.
class Session final : private Environment {
 public:
  /// The most steps that are interpreted between two chances to look at commands and signals.
  static constexpr u64 steps_in_slice = 250'000;

  /// Switches the machine on. Throws if the ROM or the options do not suit it.
  explicit Session(std::shared_ptr<const Program> program);
  ~Session() override;

  /// Runs for a short while: to step `until` at most, and never past the end of the frame.
  Step advance(u64 until, Probe* probe = nullptr);
  /// The same for a stretch that has run before, which live input must not disturb.
  Step replay(u64 until, Probe* probe = nullptr);
  /// Adds to a counting probe what native code has counted for it.
  void gather_counts(Probe& probe);
  /// Lets frames pass while the machine is blocked. While a tune plays, it may stop short.
  void idle_until(u64 frame);

  /// Queues live input for the next frame. A key or a press ends a replay.
  void send(InputEvent event);
  /// Answers Step::Ask.
  void send_now(const InputEvent& event);
  void edit(const Edit& edit);
  /// From now on the recorded future holds only until it, or the user, has any input.
  void play_on() { playing_on_ = true; }

  /// In the next frame, the buttons that the machine takes as held become those that the user holds.
  void follow_live_buttons() { buttons_stale_ = true; }
  /// Takes a script as the future. If it was `recorded_from_here`, so are the keys that it has for an open frame.
  void play(Journal script, std::optional<RecordingEnd> end, bool recorded_from_here = false);
  /// Takes the input and the replies of another version of the program as the future. Until `end_rehearsal`, what that
  /// one has done on the host is not done again.
  void rehearse(const Session& old);
  void end_rehearsal();
  /// The next frame in which the journal has something for the machine, or the recording ends.
  std::optional<u64> next_scripted_frame() const;

  /// Call after replacing the state with an earlier or later one of this run.
  void restored();
  /// Makes the present the beginning, with no past and no future.
  void begin_here();
  /// Drops what the journal holds of earlier frames.
  void forget_past();

  /// One that goes on from the present moment, given the chords of the frames to come.
  Synthesizer synthesizer() const;
  /// Keeps the sound from here on in `soundtrack`.
  void record_sound();
  /// Writes what the guest has saved, which also happens by itself within half a second. False if that fails.
  bool store_saved_data();

  Machine& machine() const { return *machine_; }
  const Time& time() const { return machine_->time; }
  Moment now() const { return time().now(); }
  const std::shared_ptr<const Program>& program() const { return program_; }
  /// `Program::checksum`, worked out once.
  const std::string& rom_checksum() const;
  const Journal& journal() const { return journal_; }
  u64 native_steps() const;
  Moment start() const { return start_; }
  u64 start_clock() const { return start_clock_; }
  /// The furthest moment that has run.
  Moment frontier() const { return frontier_; }
  /// Roughly, the memory that the journal has taken.
  size_t journal_size() const { return journal_size_; }

  /// The sound of the frame that ended last, and how much of its budget it used, from 0 to 1.
  const Chord& last_chord() const { return last_chord_; }
  double last_load() const { return last_load_; }

  bool has_saved_image() const { return !saved_image_.empty(); }

  bool has_rewound_disk() const;

  /// The cause, address and instruction of the fault that the last `advance` returned.
  std::string fault_message() const;
  Instruction instruction_at(Location location) const;

  std::string output;                ///< Printed text, for the host to take.
  std::vector<std::string> notices;  ///< Likewise.
  bool keeps_journal = true;
  bool lost_image = false;      ///< Whether the guest's last save failed.
  bool lost_data = false;       ///< Whether `notices` tells of saved data that could not be read or written.
  bool was_locked_out = false;  ///< Whether another Curio has kept the guest from a file.
  std::optional<RecordingEnd> recording_end;
  InitialState initial_state;
  std::optional<Soundtrack> soundtrack;
  /// Whether the recording that plays began with an older image or disk than the files hold. It then writes no file.
  bool spares_files = false;
  std::function<void()> on_branch;  ///< The future has been dropped.

 private:
  void print(std::string_view text) override;
  Reply ask(const std::function<Reply()>& operation) override;
  void save_image(const std::function<std::string()>& image) override;
  std::string read_saved_data() override;
  void change_saved_data(const SavedChange& change) override;
  DiskStorage flush_disk() override;
  void notice(const std::string& message) override;
  void locked_out(const std::string& message) override;

  bool ran_before() const { return time().steps < frontier_.step; }
  bool plays_recording() const { return rehearses_ || (recording_end && !now().reaches(recording_end->moment)); }
  bool is_sparing_files() const { return rehearses_ || (spares_files && plays_recording()); }
  void open_frame(bool live);
  void end_frame();
  void pass_frames(u64 count);
  void tell_of_lost_data(std::string message);
  void receive_recorded(u64 frame);
  void take_live_input();
  void deliver(const InputEvent& event);
  void branch();
  void apply_edits();
  Step run(u64 until, Probe* probe);
  void suspect_translators(const Translator* except = nullptr);

  std::shared_ptr<const Program> program_;
  std::unique_ptr<Machine> machine_;
  std::unique_ptr<Translator> translator_;  ///< Both are null until there is a use for them.
  std::unique_ptr<Translator> probe_translator_;
  Journal journal_;
  size_t journal_size_ = 0;
  Moment start_;
  Moment frontier_;
  u64 first_new_frame_ = 0;
  u64 start_clock_ = 0;
  mutable std::string rom_checksum_;
  std::string saved_image_;
  SaveFile save_file_{*program_->host, program_->saved_file};
  /// On the saved data, from the guest's read until that slice's writes are stored. No other instance can save between.
  std::shared_ptr<void> save_lock_;
  u64 frames_until_storing_ = 0;
  std::string data_failure_;  ///< The last that the user was told of.
  Chord last_chord_{};
  double last_load_ = 0;

  std::deque<InputEvent> pending_;
  u16 live_buttons_ = 0;
  bool buttons_stale_ = false;  ///< Whether the machine's idea of the held buttons may not be the user's.
  bool playing_on_ = false;
  bool rehearses_ = false;
  bool guest_watches_disk_ = false;  ///< Whether it has asked if its disk is stored.
};

}  // namespace curio
