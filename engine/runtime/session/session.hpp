// A program on its machine. A Session runs frames, journals all input, and keeps a replay from having effects twice.
#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "engine/hardware/sound/soundtrack.hpp"
#include "engine/runtime/session/executor.hpp"
#include "engine/runtime/session/hidden_text.hpp"
#include "engine/runtime/session/host_effects.hpp"
#include "engine/runtime/session/journal.hpp"
#include "engine/runtime/session/live_input.hpp"
#include "engine/runtime/session/status.hpp"

namespace curio {

/// The point that a session's journal starts from, with all that a recording needs of it besides the program. The run
/// itself may replace the state file and the disk, so their contents are held here.
struct InitialState {
  Moment moment{};
  u64 clock = 0;
  std::string state{};  ///< The state file's bytes. Empty at power-on, or if no copy is needed.
  u64 disk_checksum = 0;
  std::string disk{};  ///< The disk's contents. Empty if they are too large to keep, or the state holds them.
};

/// What kind of replay the running steps belong to. That decides which of the guest's effects reach the host.
enum class ReplayMode : u8 {
  Off,                ///< Nothing is replayed. The steps are new, and have all their effects.
  Recording,          ///< A recording plays. It has its effects, but leaves the user's saved data alone.
  ReadOnlyRecording,  ///< A recording plays on an older image or disk than the files hold, so it writes no file.
  Reload,             ///< Edited code runs on the old code's input. The old code has already written the files.
  History,            ///< This session has run the steps before, so they have no effect at all.
};

/// Input for the frames to come, from a script or a recording.
struct ScriptedInput {
  Journal journal;
  std::optional<RecordingEnd> end{};  ///< Only a recording has an end.
  bool is_read_only = false;          ///< Whether the script plays as a ReadOnlyRecording.
  /// Whether the recording began at the present moment. If so, its keys for a frame that is already open still count.
  bool starts_here = false;
};

/// A frame opens when its first instruction is about to run, and that is when its input arrives. It ends when its
/// budget is spent or the program waits.
class Session final : private Environment {
 public:
  /// The most steps that are interpreted between two chances to look at commands and signals.
  static constexpr u64 steps_in_slice = 250'000;

  struct FrameResult {
    Chord chord{};
    double load = 0;  ///< How much of its budget the frame used, from 0 to 1.
  };

  /// Switches the machine on. Throws if the ROM or the options do not suit it.
  explicit Session(std::shared_ptr<const Program> program);

  // Running.
  /// Runs one slice: to step `until` at most, and never past the end of the frame.
  Step advance(u64 until, Probe* probe = nullptr);
  /// Runs one slice like `advance`, but takes input only from the journal. It is for steps that have run before.
  Step replay(u64 until, Probe* probe = nullptr);
  /// Lets frames pass while the machine is blocked. While a tune plays, it may stop short of `frame`.
  void idle_until(u64 frame);

  // Input.
  /// Queues the user's input for the next frame. A key or a press ends a replay.
  void send(InputEvent event) { live_input_.add(std::move(event)); }
  /// Delivers a key at once, in answer to Step::NeedKey.
  void send_now(const InputEvent& event);
  /// Makes a change from the debugger and journals it, which drops the journal's future. Throws for an invalid edit.
  void edit(const Edit& edit);
  /// Replaces the journal with a script, which then supplies the input of the frames to come.
  void play(ScriptedInput script);
  /// Replays the journal of another version of the program on this one, until `end_reload_replay`.
  void begin_reload_replay(const Session& old);
  void end_reload_replay();
  /// Whether any of the journal has come from a script or a recording.
  bool has_script() const { return has_script_; }
  bool is_in_reload_replay() const { return future_mode_ == ReplayMode::Reload; }
  bool is_playing_recording() const { return recording_end && !now().reaches(recording_end->moment); }
  /// Returns the next frame in which the journal has something for the machine, or the recording ends.
  std::optional<u64> next_scripted_frame() const;

  // Time travel.
  /// Call after replacing the machine's state with an earlier or later one of this run.
  void after_restore();
  /// Treats the steps after the present and after `earlier_frontier` as never run. They must have had no effects.
  void withdraw_frontier(Moment earlier_frontier) { frontier_ = std::max(earlier_frontier, now()); }
  /// Call after replacing the machine's state with one of another run. Only the translated code is kept of this run.
  void after_load();
  /// Empties the journal, and makes the present the initial state.
  void restart_journal();
  /// Makes the present the initial state, but keeps what the journal holds for the future.
  void forget_past();

  Machine& machine() const { return *machine_; }
  const Time& time() const { return machine_->time; }
  Moment now() const { return time().now(); }
  /// The furthest moment that has run.
  Moment frontier() const { return frontier_; }
  const std::shared_ptr<const Program>& program() const { return program_; }
  /// Returns `Program::checksum`, which is worked out only once.
  const std::string& rom_checksum() const;
  const Journal& journal() const { return journal_; }
  /// Roughly how many bytes of memory the journal takes.
  size_t journal_size() const { return journal_size_; }
  const FrameResult& last_frame() const { return last_frame_; }

  // The parts.
  HostEffects& effects() { return effects_; }
  const HostEffects& effects() const { return effects_; }
  LiveInput& live_input() { return live_input_; }
  Executor& executor() { return executor_; }

  InitialState initial_state;
  std::optional<RecordingEnd> recording_end;  ///< Where the recording that plays has its end.
  std::optional<Soundtrack> soundtrack;       ///< If set, it receives each frame's chord.
  std::optional<HiddenText> hidden_text;      ///< If set, it receives what the program prints for the first time.
  bool keeps_journal = true;                  ///< A run that is neither rewound nor recorded needs no journal.
  // Both are called when new input has replaced the journal's future. The first is History's, and the second is free.
  std::function<void()> on_branch;
  std::function<void()> on_future_dropped;

 private:
  // The machine's Environment.
  void print(std::string_view text) override;
  Reply ask(const std::function<Reply()>& operation) override;
  void save_image(const std::function<std::string()>& image) override;
  std::string read_saved_data() override;
  void change_saved_data(const SavedChange& change) override;
  DiskStorage flush_disk() override;
  void notice(const std::string& message) override;
  void locked_out(const std::string& message) override;

  ReplayMode replay_mode() const;
  void open_frame(bool takes_live_input);
  bool user_ends_replay() const;
  void end_frame();
  void pass_frames(u64 count);
  void receive_recorded(u64 frame);
  void deliver(const InputEvent& event);
  /// Drops the journal's future, so that the run goes another way from here.
  void branch();
  void apply_edits();

  std::shared_ptr<const Program> program_;
  HostEffects effects_;
  std::unique_ptr<Machine> machine_;
  Executor executor_;
  LiveInput live_input_;

  Journal journal_;
  size_t journal_size_ = 0;
  bool has_script_ = false;
  ReplayMode future_mode_ = ReplayMode::Off;  ///< The mode for the part of the journal that has not run yet.
  Moment frontier_;
  u64 first_new_frame_ = 0;  ///< Earlier frames have been opened before, so their input is in the journal.
  FrameResult last_frame_;
  mutable std::string rom_checksum_;
  bool guest_watches_disk_ = false;  ///< Whether the guest has ever asked if its disk is stored.
};

/// Whether the machine has gone back to a time before the last write that its disk's file holds.
bool has_rewound_disk(const Machine& machine);

/// Returns a synthesizer that goes on from the machine's present sound when it is given the chords of later frames.
Synthesizer synthesizer_for(const Machine& machine);

/// Starts the session's soundtrack at its present frame.
void record_sound(Session& session);

}  // namespace curio
