#include "engine/runtime/player/player.hpp"

#include <algorithm>

#include "engine/runtime/history/initial_state.hpp"
#include "engine/runtime/history/recording.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "engine/runtime/history/state_body.hpp"
#include "engine/runtime/session/decoding.hpp"

namespace curio {

Player::Player(Game game, Storage& storage, PlayerOptions player_options, size_t history_budget)
    : game_(std::move(game)), storage_(storage), options_(std::move(player_options)), history_budget_(history_budget) {
  reset();
}

Player::~Player() { store(); }

// The old machine goes first, since a small computer may not have the memory for two.
void Player::reset() {
  store();
  timeline_.reset();
  host_ = std::make_shared<GameHost>(game_, storage_);
  program_ = std::make_shared<Program>(program_from_game(game_, host_));
  if (game_.type->saves_image && options_.state.empty() && options_.script.empty()) {
    std::optional<std::string> image = host_->saved_image();
    if (image && image->size() > game_.type->largest_rom) throw Error("the saved image is too large");
    if (image && !image->empty()) program_->rom = std::move(*image);
  }
  auto fresh = std::make_unique<Session>(program_);
  if (!options_.state.empty()) decode_machine(options_.state, *fresh);
  fresh->initial_state = initial_state_from(fresh->machine(), {});
  if (!options_.script.empty()) play_script(*fresh, parse_input_script(options_.script, "the script"), "the script");
  begin(std::move(fresh));
}

void Player::begin(std::unique_ptr<Session> fresh) {
  timeline_.emplace(
      std::move(fresh),
      TimelineOptions{.history_budget = history_budget_, .limits = options_.limits, .stops_with_recording = false});
  if (hidden_text_) keep_hidden_text();
  synthesizer_ = synthesizer_for(machine());
  samples_ = {};
  presenter_.begin();
  presenter_.invalidate();
  session().live_input().assume_held(machine().input.held());
  has_input_ = has_faulted_ = false;
}

void Player::send(InputEvent event) {
  has_input_ = true;
  session().send(std::move(event));
}

void Player::change_held(const HeldControls& wanted) {
  for (const InputEvent& event : events_between(held(), wanted)) send(event);
}

void Player::hold(u16 buttons, u8 player) {
  HeldControls wanted = held();
  wanted.buttons.at(player) = buttons;
  change_held(wanted);
}

void Player::hold_key(KeyPlace key, bool is_down) {
  if (contains_key(held().keys, key) != is_down) send(is_down ? InputEvent::key_down(key) : InputEvent::key_up(key));
}

void Player::set_joined(u8 player, bool is_there) {
  HeldControls wanted = held();
  wanted.apply(is_there ? InputEvent::join(player) : InputEvent::leave(player));
  change_held(wanted);
}

void Player::point_at(Point position) { send(InputEvent::move(position)); }

void Player::type(std::string_view text) {
  if (text.size() > Input::key_capacity) {
    session().effects().notify("that is more than the 1 MiB that can wait to be typed");
  } else if (!text.empty() && !has_stopped()) {
    send(InputEvent::type(std::string(text)));
  }
}

bool Player::run(u64 most_steps) {
  constexpr u64 steps_per_handover = 100;  // A step that hands over to the host takes as long as many others.
  const u64 frame = session().now().frame;
  const bool had_stopped = has_stopped();
  has_input_ = has_input_ && machine().time.frame_open;
  const Clock::time_point start = Clock::now();
  Step outcome = Step::Next;
  for (u64 done = 0; done < most_steps && session().now().frame == frame && !has_stopped();) {
    const u64 step = session().now().step;
    outcome = session().advance(timeline_->bound().step);
    has_faulted_ = outcome == Step::Fault;
    done += session().now().step - step + steps_per_handover;
  }
  session().effects().output.clear();
  const Clock::time_point now = Clock::now();
  timeline_->ran(now - start);
  presenter_.ran(machine(), now);
  if (session().now().frame != frame) {
    end_frame(outcome);
  } else if (has_stopped()) {
    samples_ = synthesizer_.play({});
  }
  if (!has_stopped()) return session().now().frame != frame;
  if (!had_stopped) presenter_.invalidate();
  store();
  return true;
}

void Player::end_frame(Step outcome) {
  samples_ = synthesizer_.play(session().last_frame().chord);
  waited_ = waits(outcome);
  has_ever_blocked_ = has_ever_blocked_ || machine().blocked;
  presenter_.frame_ended(machine(), outcome, Clock::now(), /*is_fast=*/false);
  if (session().now().frame % (frames_per_second / 2) == 0) store();
  timeline_->trim_history();
}

void Player::rewind() {
  if (!timeline_->has_history() || !timeline_->history().rewind()) return;
  session().live_input().user_takes_over = true;
  has_faulted_ = false;
  presenter_.invalidate();
}

void Player::store() {
  if (!timeline_) return;
  session().effects().store_saved_data();
  try {
    host_->store_disk();
    disk_failure_.clear();
  } catch (const Error& error) {
    if (std::exchange(disk_failure_, error.what()) != error.what())
      session().effects().notify(fmt::format("the disk was not written: {}", error.what()), Notice::Kind::Failure);
  }
}

const std::shared_ptr<const Picture>& Player::picture(bool exact) {
  if (exact) presenter_.invalidate();
  presenter_.refresh(machine(), Clock::now());
  return presenter_.picture();
}

bool Player::has_stopped() const { return has_faulted_ || machine().halted || timeline_->is_at_end(); }

bool Player::is_waiting_for_input() const {
  return machine().blocked && !has_input_ && !session().next_scripted_frame();
}

Status Player::status() const {
  if (has_faulted_) return timeline_->status(Status::Fault);
  return timeline_->status(is_waiting_for_input() ? std::optional(Status::Waiting) : std::nullopt);
}

std::string Player::reason() const {
  if (has_faulted_) return "Fault: " + printable(fault_message(session()));
  if (machine().halted) return "The program has ended";
  return has_stopped() ? "The run has reached its limit" : "";
}

std::vector<std::string> Player::take_notices() {
  std::vector<std::string> lines;
  for (const Notice& notice : session().effects().take_notices()) lines.push_back(printable(notice.text));
  return lines;
}

void Player::keep_hidden_text() {
  if (!hidden_text_) hidden_text_.emplace();
  session().hidden_text.emplace([this](std::string_view text, Moment /*moment*/) { hidden_text_.value() += text; });
}

std::string Player::storage_warning() const {
  if (!disk_failure_.empty()) return "the disk is not saved: " + printable(disk_failure_);
  return session().effects().last_image_is_lost() ? "the last image is not saved" : "";
}

void Player::save_plain_state(std::string& into) const { append_plain_state(into, session()); }

void Player::load_plain_state(std::string_view bytes) {
  if (timeline_ && load_plain_state_into(session(), bytes, "the state")) {
    begin(std::move(*timeline_).release_session());
  } else {
    begin(decode_plain_state(bytes, *program_, "the state"));
  }
}

std::string Player::save_state() const { return encode_state(session(), Thumbnail::Without); }

void Player::load_state(std::string_view bytes) { begin(decode_state(bytes, *program_, "the state")); }

}  // namespace curio
