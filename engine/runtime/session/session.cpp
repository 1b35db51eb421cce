#include "engine/runtime/session/session.hpp"

#include <algorithm>

#include "engine/hardware/card/card.hpp"
#include "engine/hardware/devices/disk.hpp"

namespace curio {
namespace {

/// Roughly, the memory that one entry of a journal takes.
constexpr size_t journal_entry_size = 160;

bool writes_files(ReplayMode mode) { return mode == ReplayMode::Off || mode == ReplayMode::Recording; }

/// A machine without a console draws its text on its own screen, which the card's screen hides in the same way.
bool hides_console(const Machine& machine) {
  return machine.console() == nullptr && machine.card() != nullptr && machine.card()->screen.size();
}

std::unique_ptr<Machine> create_machine(const Program& program, Environment& environment) {
  std::unique_ptr<Machine> machine = naming_file_in_errors(program.request.file, [&] {
    return program.type->create({program.rom, program.options, program.folder, environment, *program.host});
  });
  machine->time.clock = program.options.clock.value_or(program.type->clock);
  machine->time.clock_is_fixed = program.options.clock.has_value();
  return machine;
}

}  // namespace

Session::Session(std::shared_ptr<const Program> program)
    : program_(std::move(program)),
      effects_(*program_),
      machine_(create_machine(*program_, *this)),
      executor_(*program_, *machine_, effects_) {
  restart_journal();
}

Step Session::advance(u64 until, Probe* probe) {
  if (!machine_->halted) open_frame(/*takes_live_input=*/true);
  return replay(until, probe);
}

Step Session::replay(u64 until, Probe* probe) {
  Machine& machine = *machine_;
  Time& time = machine.time;
  if (machine.halted) return Step::Halt;
  open_frame(/*takes_live_input=*/false);

  until = std::min(until, time.frame_end());
  const auto edit = journal_.edits.upper_bound(now());
  if (edit != journal_.edits.end() && edit->first.frame == time.frames) until = std::min(until, edit->first.step);

  const Moment before = now();
  const u64 slice_end = time.steps + steps_in_slice;
  const Step outcome = executor_.run(std::min(until, slice_end), probe, /*may_end_early=*/slice_end < until);
  machine.halted = outcome == Step::Halt;
  if (hidden_text && hides_console(machine)) hidden_text->pass_on_waiting();
  if (shows_picture(outcome)) time.note_picture();
  if (waits(outcome) || outcome == Step::Stall || (time.steps >= time.frame_end() && !machine.halted)) end_frame();
  effects_.end_slice();
  if (now() == before) return outcome;

  machine.blocked = outcome == Step::Block;
  if (now().frame != before.frame) effects_.store_saved_data_if_due(machine.blocked);
  frontier_ = std::max(frontier_, now());
  apply_edits();
  return outcome;
}

void Session::idle_until(u64 frame) {
  constexpr u64 longest_slice = 60 * frames_per_second;
  const Card* const card = machine_->card();
  const auto is_busy = [&] { return card != nullptr && card->is_busy(); };
  for (u64 round = 0; time().frames < frame && round < longest_slice; ++round) {
    const u64 count = is_busy() ? 1 : frame - time().frames;
    machine_->time.frames += count;
    pass_frames(count);
  }
  frontier_ = std::max(frontier_, now());
  apply_edits();
}

void Session::open_frame(bool takes_live_input) {
  if (time().frame_open) return;
  const u64 frame = time().frames;
  bool is_live = takes_live_input;
  if (is_live && (frame < first_new_frame_ || next_scripted_frame())) {
    is_live = user_ends_replay();
    if (is_live) {
      branch();
    } else {
      live_input_.discard();
    }
  }
  machine_->time.frame_open = true;
  first_new_frame_ = std::max(first_new_frame_, frame + 1);
  if (is_live) {
    live_input_.deliver_frame(machine_->input, [this](const InputEvent& event) { deliver(event); });
  } else {
    receive_recorded(frame);
  }
  if (Card* const card = machine_->card()) card->begin_frame();
}

bool Session::user_ends_replay() const {
  if (live_input_.is_deliberate(machine_->input)) return true;
  if (!live_input_.user_takes_over) return false;
  // The journal would tell the guest that its disk is stored, when that is no longer so.
  const bool would_mislead = guest_watches_disk_ && has_rewound_disk(*machine_);
  return would_mislead || live_input_.differs_from(machine_->input) || journal_.inputs.contains(time().frames);
}

void Session::end_frame() {
  Time& time = machine_->time;
  const u64 budget = std::max<u64>(time.frame_end() - time.frame_start, 1);
  last_frame_.load = std::min(1.0, static_cast<double>(time.steps - time.frame_start) / static_cast<double>(budget));
  if (const Card* const card = machine_->card()) last_frame_.load = std::max(last_frame_.load, card->load());
  if (hidden_text) hidden_text->forget_waiting();
  time.end_frame();
  pass_frames(1);
}

void Session::pass_frames(u64 count) {
  if (Card* const card = machine_->card()) last_frame_.chord = card->end_frames(count);
  if (soundtrack) soundtrack->note(time().frames - count, count, last_frame_.chord);
  effects_.pass_frames(count);
}

void Session::receive_recorded(u64 frame) {
  const auto recorded = journal_.inputs.find(frame);
  if (recorded == journal_.inputs.end()) return;
  for (const InputEvent& event : recorded->second) machine_->receive(event);
}

void Session::deliver(const InputEvent& event) {
  machine_->receive(event);
  if (!keeps_journal) return;
  std::vector<InputEvent>& events = journal_.inputs[time().frames];
  if (event.kind == InputEvent::Kind::Type && !events.empty() && events.back().kind == event.kind) {
    events.back().text += event.text;
  } else {
    events.push_back(event);
    journal_size_ += journal_entry_size;
  }
  journal_size_ += event.text.size();
}

// The journal puts the key at the start of this frame. A replay is the same nonetheless, since every earlier look for a
// key in this frame has found one.
void Session::send_now(const InputEvent& event) { deliver(event); }

void Session::edit(const Edit& edit) {
  edit.check(machine_->state);
  open_frame(/*takes_live_input=*/false);
  branch();
  journal_.edits[now()].push_back(edit);
  journal_size_ += journal_entry_size;
  apply_edits();
}

void Session::apply_edits() {
  const auto edits = journal_.edits.find(now());
  if (edits == journal_.edits.end()) return;
  open_frame(/*takes_live_input=*/false);
  for (const Edit& edit : edits->second) edit.apply(machine_->state);
  machine_->after_restore();
  executor_.state_changed();
}

void Session::branch() {
  journal_.drop_after(time());
  frontier_ = now();
  first_new_frame_ = time().first_unopened_frame();
  recording_end.reset();
  live_input_.needs_sync = true;
  if (hidden_text) hidden_text->forget_waiting();
  if (on_branch) on_branch();
  if (on_future_dropped) on_future_dropped();
}

void Session::play(ScriptedInput script) {
  for (const auto& [moment, edits] : script.journal.edits) {
    for (const Edit& edit : edits) edit.check(machine_->state);
  }
  journal_ = std::move(script.journal);
  has_script_ = true;
  const u64 first_frame = script.starts_here ? time().frames : first_new_frame_;
  journal_.inputs.erase(journal_.inputs.begin(), journal_.inputs.lower_bound(first_frame));
  if (first_frame < first_new_frame_) receive_recorded(first_frame);
  journal_.answered = std::max(journal_.answered, time().questions);
  recording_end = script.end;
  future_mode_ = script.is_read_only ? ReplayMode::ReadOnlyRecording : ReplayMode::Recording;
  live_input_.needs_sync = false;
  apply_edits();
}

void Session::begin_reload_replay(const Session& old) {
  journal_ = old.journal_;
  has_script_ = old.has_script_;
  journal_.edits.clear();
  journal_size_ = old.journal_size_;
  first_new_frame_ = old.first_new_frame_;  // A button that was held stays held in the frames up to there.
  future_mode_ = ReplayMode::Reload;
}

void Session::end_reload_replay() {
  if (future_mode_ != ReplayMode::Reload) return;
  future_mode_ = ReplayMode::Off;
  journal_.drop_replies_from(time().questions);  // Later replies were for the old code's questions.
  live_input_.needs_sync = true;
}

std::optional<u64> Session::next_scripted_frame() const {
  u64 next = unlimited;
  if (const auto input = journal_.inputs.lower_bound(time().first_unopened_frame()); input != journal_.inputs.end())
    next = input->first;
  if (const auto edit = journal_.edits.upper_bound(now()); edit != journal_.edits.end())
    next = std::min(next, edit->first.frame);
  if (is_playing_recording()) next = std::min(next, recording_end->moment.frame);
  return next == unlimited ? std::nullopt : std::optional(next);
}

void Session::after_restore() {
  machine_->after_restore();
  executor_.state_changed();
  live_input_.needs_sync = true;
  live_input_.user_takes_over = false;
  apply_edits();
}

void Session::after_load() {
  live_input_ = {};
  has_script_ = guest_watches_disk_ = false;
  future_mode_ = ReplayMode::Off;
  last_frame_ = {};
  restart_journal();
  machine_->after_restore();
  executor_.state_changed();
}

void Session::restart_journal() {
  journal_ = {};
  journal_.answered = time().questions;
  frontier_ = now();
  first_new_frame_ = time().first_unopened_frame();
  recording_end.reset();
  forget_past();
}

void Session::forget_past() {
  journal_.drop_before(time());
  journal_size_ = 0;
  initial_state.moment = now();
  initial_state.clock = time().clock;
}

const std::string& Session::rom_checksum() const {
  if (rom_checksum_.empty()) rom_checksum_ = program_->checksum();
  return rom_checksum_;
}

ReplayMode Session::replay_mode() const {
  if (time().steps < frontier_.step) return ReplayMode::History;
  if (future_mode_ == ReplayMode::Reload || is_playing_recording()) return future_mode_;
  return ReplayMode::Off;
}

void Session::print(std::string_view text) {
  if (replay_mode() == ReplayMode::History) return;
  effects_.output += text;
  if (hidden_text) hidden_text->print(text, now(), hides_console(*machine_));
}

// While a recording plays, the host may do the operation, but the guest gets the reply that was recorded.
Reply Session::ask(const std::function<Reply()>& operation) {
  const u64 question = machine_->time.questions++;
  const bool is_answered = question < journal_.answered;
  const ReplayMode mode = replay_mode();
  const bool reaches_host = is_answered ? writes_files(mode) : mode != ReplayMode::History;
  Reply reply = reaches_host ? operation() : Reply{};
  if (is_answered) return journal_.reply_to(question);
  if (!keeps_journal) return reply;
  const size_t entries = journal_.replies.size();
  journal_.add_reply(time().frames, reply);
  if (journal_.replies.size() != entries) journal_size_ += journal_entry_size + reply.bytes.size();
  return reply;
}

void Session::save_image(const std::function<std::string()>& image) {
  if (writes_files(replay_mode())) effects_.save_image(image());
}

std::string Session::read_saved_data() {
  return ask([&] { return Reply{0, effects_.read_saved_data()}; }).bytes;
}

void Session::change_saved_data(const SavedChange& change) {
  if (replay_mode() == ReplayMode::Off) effects_.change_saved_data(change);
}

DiskStorage Session::flush_disk() {
  const Disk* const disk = machine_->disk();
  guest_watches_disk_ = true;
  const Reply reply =
      ask([&] { return Reply{static_cast<i64>(disk != nullptr ? disk->flush() : DiskStorage::Stored)}; });
  return static_cast<DiskStorage>(reply.value);
}

void Session::notice(const std::string& message) {
  if (replay_mode() != ReplayMode::History) effects_.notify_for_guest(message, Notice::Kind::News);
}

void Session::locked_out(const std::string& message) {
  effects_.mark_locked_out();
  if (replay_mode() != ReplayMode::History) effects_.notify_for_guest(message, Notice::Kind::Failure);
}

bool has_rewound_disk(const Machine& machine) { return machine.disk() != nullptr && machine.disk()->is_rewound(); }

Synthesizer synthesizer_for(const Machine& machine) {
  const Card* const card = machine.card();
  return card != nullptr ? card->sound.synthesizer() : Synthesizer();
}

void record_sound(Session& session) {
  session.soundtrack.emplace(session.now().frame, synthesizer_for(session.machine()));
}

}  // namespace curio
