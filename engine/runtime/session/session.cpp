#include "engine/runtime/session/session.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/hardware/card/card.hpp"
#include "engine/hardware/devices/disk.hpp"
#include "engine/toolchain/lowering/exit_record.hpp"
#include "engine/translate/translator.hpp"

namespace curio {
namespace {

constexpr size_t journal_entry_size = 160;

}  // namespace

Session::Session(std::shared_ptr<const Program> program) : notices(program->notices), program_(std::move(program)) {
  machine_ = concerning(program_->request.file, [&] {
    return program_->type->create({program_->rom, program_->options, program_->folder, *this, *program_->host});
  });
  machine_->time.clock = program_->options.clock.value_or(program_->type->clock);
  machine_->time.clock_is_fixed = program_->options.clock.has_value();
  begin_here();
}

Session::~Session() { store_saved_data(); }

Step Session::advance(u64 until, Probe* probe) {
  if (!machine_->halted) open_frame(/*live=*/true);
  return replay(until, probe);
}

Step Session::replay(u64 until, Probe* probe) {
  Machine& machine = *machine_;
  Time& time = machine.time;
  if (machine.halted) return Step::Halt;
  open_frame(/*live=*/false);
  until = std::min({until, time.frame_end(), time.steps + steps_in_slice});
  if (const auto edit = journal_.edits.upper_bound(now());
      edit != journal_.edits.end() && edit->first.frame == time.frames) {
    until = std::min(until, edit->first.step);
  }

  const Moment before = now();
  const Step outcome = run(until, probe);
  machine.halted = outcome == Step::Halt;
  if (waits(outcome) || outcome == Step::Stall || (time.steps >= time.frame_end() && !machine.halted)) end_frame();
  if (save_lock_) {
    store_saved_data();
    save_lock_.reset();
  }
  if (now() == before) return outcome;
  machine.blocked = outcome == Step::Block;
  if (save_file_.has_changes() && now().frame != before.frame && (frames_until_storing_ == 0 || machine.blocked))
    store_saved_data();
  frontier_ = std::max(frontier_, now());
  apply_edits();
  return outcome;
}

// Blocks are made for a probe's marks, and history runs without them all the time. So each has its own translator.
Step Session::run(u64 until, Probe* probe) {
  constexpr u64 steps_before_translating = 20'000;
  const Translation& translation = program_->type->translation;
  const Engine engine = program_->options.engine;
  const bool is_worth_it =
      engine == Engine::Translator || (engine == Engine::Auto && time().steps >= steps_before_translating);
  if (!has_tools || translation.translate == nullptr || !is_worth_it || (probe != nullptr && probe->needs_every_step)) {
    suspect_translators();
    return probe != nullptr ? machine_->run(until, *probe) : machine_->run(until);
  }
  std::unique_ptr<Translator>& translator = probe != nullptr ? probe_translator_ : translator_;
  if (!translator) {
    const bool is_first = !translator_ && !probe_translator_;
    translator =
        std::make_unique<Translator>(*machine_, translation, program_->options,
                                     probe != nullptr ? Region::SinceTranslatedForProbe : Region::SinceTranslated);
    if (engine == Engine::Translator && is_first && !translator->works())
      notices.emplace_back("native code cannot run here, so the interpreter does");
  }
  suspect_translators(translator.get());
  return translator->run(until, probe);
}

void Session::suspect_translators(const Translator* except) {
  for (Translator* translator : {translator_.get(), probe_translator_.get()}) {
    if (translator != nullptr && translator != except) translator->suspect();
  }
}

void Session::gather_counts(Probe& probe) {
  if (probe_translator_) probe_translator_->gather_counts(probe);
}

const std::string& Session::rom_checksum() const {
  if (rom_checksum_.empty()) rom_checksum_ = program_->checksum();
  return rom_checksum_;
}

u64 Session::native_steps() const {
  const auto steps_of = [](const auto& translator) { return translator ? translator->counts().native_steps : 0; };
  return steps_of(translator_) + steps_of(probe_translator_);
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

void Session::open_frame(bool live) {
  if (time().frame_open) return;
  const u64 frame = time().frames;
  if (live && (frame < first_new_frame_ || next_scripted_frame())) {
    const bool deliberate = std::ranges::any_of(pending_, [](const InputEvent& event) {
      return event.kind == InputEvent::Kind::Type || event.kind == InputEvent::Kind::Press;
    });
    const bool differs =
        !pending_.empty() || journal_.inputs.contains(frame) || machine_->input.held() != live_buttons_;
    // The journal would tell a guest that its disk is stored, when that is no longer so.
    live = deliberate || (playing_on_ && (differs || (guest_watches_disk_ && has_rewound_disk())));
    if (live) {
      branch();
    } else {
      pending_.clear();
    }
  }
  machine_->time.frame_open = true;
  first_new_frame_ = std::max(first_new_frame_, frame + 1);
  live ? take_live_input() : receive_recorded(frame);
  if (Card* const card = machine_->card()) card->begin_frame();
}

void Session::end_frame() {
  Time& time = machine_->time;
  const u64 budget = std::max<u64>(time.frame_end() - time.frame_start, 1);
  last_load_ = std::min(1.0, static_cast<double>(time.steps - time.frame_start) / static_cast<double>(budget));
  if (const Card* const card = machine_->card()) last_load_ = std::max(last_load_, card->load());
  time.end_frame();
  pass_frames(1);
}

void Session::pass_frames(u64 count) {
  if (Card* const card = machine_->card()) last_chord_ = card->end_frames(count);
  if (soundtrack) soundtrack->note(time().frames - count, count, last_chord_);
  frames_until_storing_ -= std::min(frames_until_storing_, count);
}

Synthesizer Session::synthesizer() const {
  const Card* const card = machine_->card();
  return card != nullptr ? card->sound.synthesizer() : Synthesizer();
}

void Session::record_sound() { soundtrack.emplace(time().frames, synthesizer()); }

void Session::receive_recorded(u64 frame) {
  const auto recorded = journal_.inputs.find(frame);
  if (recorded == journal_.inputs.end()) return;
  for (const InputEvent& event : recorded->second) machine_->receive(event);
}

void Session::take_live_input() {
  playing_on_ = false;
  // A tap shorter than a frame is held for one, so that a program that reads the pad once a frame sees it.
  u16 just_pressed = 0;
  for (; !pending_.empty(); pending_.pop_front()) {
    const InputEvent& event = pending_.front();
    if (event.kind == InputEvent::Kind::Release && (just_pressed & bit_of(event.button)) != 0) return;
    if (event.kind == InputEvent::Kind::Press) just_pressed |= bit_of(event.button);
    deliver(event);
  }
  if (!std::exchange(buttons_stale_, false)) return;
  for (size_t index = 0; index < button_names.size(); ++index) {
    const auto button = static_cast<Button>(index);
    if (((machine_->input.held() ^ live_buttons_) & bit_of(button)) == 0) continue;
    deliver((live_buttons_ & bit_of(button)) != 0 ? InputEvent::press(button) : InputEvent::release(button));
  }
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

void Session::send(InputEvent event) {
  constexpr size_t most_pending = 4096;
  if (event.kind == InputEvent::Kind::Press) live_buttons_ |= bit_of(event.button);
  if (event.kind == InputEvent::Kind::Release) live_buttons_ &= static_cast<u16>(~bit_of(event.button));
  if (event.kind == InputEvent::Kind::Move && !pending_.empty() && pending_.back().kind == event.kind)
    pending_.pop_back();
  if (pending_.size() < most_pending) {
    pending_.push_back(std::move(event));
  } else {
    buttons_stale_ = true;
  }
}

// The journal has the key at the start of this frame. That is as good, since every look for a key so far has found one.
void Session::send_now(const InputEvent& event) { deliver(event); }

void Session::edit(const Edit& edit) {
  edit.check(machine_->state);
  open_frame(/*live=*/false);
  branch();
  journal_.edits[now()].push_back(edit);
  journal_size_ += journal_entry_size;
  apply_edits();
}

void Session::apply_edits() {
  const auto edits = journal_.edits.find(now());
  if (edits == journal_.edits.end()) return;
  open_frame(/*live=*/false);
  for (const Edit& edit : edits->second) edit.apply(machine_->state);
  machine_->restored();
  suspect_translators();
}

void Session::branch() {
  journal_.drop_after(time());
  frontier_ = now();
  first_new_frame_ = time().frames + (time().frame_open ? 1 : 0);
  recording_end.reset();
  buttons_stale_ = true;
  if (on_branch) on_branch();
}

void Session::play(Journal script, std::optional<RecordingEnd> end, bool recorded_from_here) {
  for (const auto& [moment, edits] : script.edits) {
    for (const Edit& edit : edits) edit.check(machine_->state);
  }
  journal_ = std::move(script);
  const u64 first_frame = recorded_from_here ? time().frames : first_new_frame_;
  journal_.inputs.erase(journal_.inputs.begin(), journal_.inputs.lower_bound(first_frame));
  if (first_frame < first_new_frame_) receive_recorded(first_frame);
  journal_.answered = std::max(journal_.answered, time().questions);
  recording_end = end;
  buttons_stale_ = false;
  apply_edits();
}

void Session::rehearse(const Session& old) {
  journal_ = old.journal_;
  journal_.edits.clear();
  journal_size_ = old.journal_size_;
  first_new_frame_ = old.first_new_frame_;  // A button that was held stays so in the frames up to there.
  rehearses_ = true;
}

// The replies to come were for the old code's questions.
void Session::end_rehearsal() {
  if (!std::exchange(rehearses_, false)) return;
  journal_.drop_replies_from(time().questions);
  follow_live_buttons();
}

std::optional<u64> Session::next_scripted_frame() const {
  u64 next = unlimited;
  const u64 unopened = time().frames + (time().frame_open ? 1 : 0);
  if (const auto input = journal_.inputs.lower_bound(unopened); input != journal_.inputs.end()) next = input->first;
  if (const auto edit = journal_.edits.upper_bound(now()); edit != journal_.edits.end())
    next = std::min(next, edit->first.frame);
  if (recording_end && !now().reaches(recording_end->moment)) next = std::min(next, recording_end->moment.frame);
  return next == unlimited ? std::nullopt : std::optional(next);
}

void Session::restored() {
  machine_->restored();
  suspect_translators();
  buttons_stale_ = true;
  playing_on_ = false;
  apply_edits();
}

void Session::begin_here() {
  journal_ = {};
  journal_.answered = time().questions;
  journal_size_ = 0;
  start_ = frontier_ = now();
  start_clock_ = time().clock;
  first_new_frame_ = time().frames + (time().frame_open ? 1 : 0);
  recording_end.reset();
}

void Session::forget_past() {
  journal_.inputs.erase(journal_.inputs.begin(), journal_.inputs.lower_bound(time().frames));
  const auto later = journal_.replies.upper_bound(time().questions);
  if (later != journal_.replies.begin()) journal_.replies.erase(journal_.replies.begin(), std::prev(later));
  journal_size_ = 0;
}

void Session::print(std::string_view text) {
  if (!ran_before()) output += text;
}

Reply Session::ask(const std::function<Reply()>& operation) {
  const u64 question = machine_->time.questions++;
  // A recording has its effects as it plays, but the guest hears what it heard when it was made.
  Reply reply = ran_before() || (is_sparing_files() && question < journal_.answered) ? Reply{} : operation();
  if (question < journal_.answered) return journal_.reply_to(question);
  if (!keeps_journal) return reply;
  const size_t entries = journal_.replies.size();
  journal_.add_reply(time().frames, reply);
  if (journal_.replies.size() != entries) journal_size_ += journal_entry_size + reply.bytes.size();
  return reply;
}

void Session::save_image(const std::function<std::string()>& image) {
  if (ran_before() || is_sparing_files()) return;
  std::string bytes = image();
  if (bytes == saved_image_) return;
  try {
    if (const std::string news = program_->host->store_image(program_->image_file, bytes); !news.empty()) notice(news);
    saved_image_ = std::move(bytes);
    lost_image = false;
  } catch (const Error& error) {
    lost_image = true;
    notice(fmt::format("the image was not saved: {}", error.what()));
  }
}

std::string Session::read_saved_data() {
  const Reply reply = ask([&] {
    if (!program_->saved_file.empty()) save_lock_ = program_->host->lock_save_file(program_->saved_file);
    store_saved_data();
    try {
      return Reply{0, save_file_.read()};
    } catch (const Error& error) {
      tell_of_lost_data(fmt::format("the saved data was not read: {}", error.what()));
      return Reply{};
    }
  });
  return reply.bytes;
}

// A recording shows what happened to someone's saved data, and leaves the user's alone.
void Session::change_saved_data(const SavedChange& change) {
  if (!ran_before() && !plays_recording()) save_file_.note(change);
}

DiskStorage Session::flush_disk() {
  const Disk* const disk = machine_->disk();
  guest_watches_disk_ = true;
  const Reply reply =
      ask([&] { return Reply{static_cast<i64>(disk != nullptr ? disk->flush() : DiskStorage::Stored)}; });
  return static_cast<DiskStorage>(reply.value);
}

bool Session::has_rewound_disk() const { return machine_->disk() != nullptr && machine_->disk()->is_rewound(); }

bool Session::store_saved_data() {
  if (!save_file_.has_changes()) return true;
  frames_until_storing_ = frames_per_second / 2;
  try {
    if (std::string news = save_file_.store(); !news.empty()) notices.push_back(std::move(news));
    data_failure_.clear();
    return true;
  } catch (const Error& error) {
    tell_of_lost_data(fmt::format("the saved data was not written: {}", error.what()));
    return false;
  }
}

void Session::tell_of_lost_data(std::string message) {
  if (message == data_failure_) return;
  lost_data = true;
  notices.push_back(data_failure_ = std::move(message));
}

void Session::notice(const std::string& message) {
  constexpr size_t most_notices = 16;
  if (!ran_before() && notices.size() < most_notices && std::ranges::count(notices, message) == 0)
    notices.push_back(message);
}

void Session::locked_out(const std::string& message) {
  was_locked_out = true;
  notice(message);
}

Instruction Session::instruction_at(Location location) const {
  const Names* names = program_->map ? &program_->map->labels : nullptr;
  return program_->type->decode({machine_->memory(), program_->options.quirks, names}, location);
}

std::string Session::fault_message() const {
  const MachineType& type = *program_->type;
  if (std::optional<std::string> message = lowering::stop_message(type, *machine_)) return std::move(*message);
  const Region& memory = machine_->memory();
  const u32 address = address_of(machine_->location());
  // Without labels, so that a source and its ROM give the same report.
  const Instruction instruction = type.decode({memory, program_->options.quirks}, machine_->location());
  std::string text = instruction.text;
  for (u32 i = 0; !instruction.valid() && i < instruction.size && memory.holds(address, i + 1); ++i) {
    const u32 unit = memory.unit(address + i);
    text += i == 0 ? fmt::format("{} ", name_of(type.unit)) + (instruction.size > 1 ? "values " : "") : " ";
    text += type.signed_decimal ? std::to_string(type.number(unit)) : fmt::format("0x{:02x}", unit);
  }
  return fmt::format("{} at {} ({})", machine_->fault_cause(), type.format_address(address),
                     text.empty() ? "no instruction" : text);
}

}  // namespace curio
