// Plays one game for a front end that has a loop of its own, such as a browser or RetroArch.
#pragma once

#include "engine/runtime/history/timeline.hpp"
#include "engine/runtime/player/frame_presenter.hpp"
#include "engine/runtime/player/game_host.hpp"
#include "engine/runtime/player/player_options.hpp"

namespace curio {

/// A Player has no thread, and keeps no pace: the front end asks for each frame, and takes its picture and its sound.
class Player {
 public:
  /// `history_budget` is the memory for rewinding, or 0 for none. Throws an Error if the game cannot start.
  Player(Game game, Storage& storage, PlayerOptions player_options = {}, size_t history_budget = 0);
  Player(const Player&) = delete;
  Player& operator=(const Player&) = delete;
  ~Player();

  /// Starts again, from the saved image if there is one. If it throws, only another `reset` may follow.
  void reset();

  /// Sets which of a player's buttons are down now, as a mask of `bit_of` values.
  void hold(u16 buttons, u8 player = 0);
  void hold_key(KeyPlace key, bool is_down);
  /// Makes a player other than the first join or leave.
  void set_joined(u8 player, bool is_there);
  void point_at(Point position);
  void type(std::string_view text);

  /// Runs to the end of the frame and returns true, or returns false after about `most_steps`. A frame also ends, with
  /// nothing done, once the game has stopped.
  bool run(u64 most_steps);
  /// Goes back a little. The game goes on from there.
  void rewind();
  /// Hands all that the game has saved to the storage, which also happens by itself within half a second.
  void store();
  /// Stores the saved data but not the disk, and so costs little.
  void store_saved_data() { session().effects().store_saved_data(); }

  /// Returns the picture, which is the same object for as long as it is unchanged. Unless `exact` is set, the last
  /// whole picture stands in for one that is half drawn.
  const std::shared_ptr<const Picture>& picture(bool exact = false);
  /// The sound of the frame that ended last.
  const Samples& sound() const { return samples_; }

  /// Whether the game has halted, faulted or reached its limits.
  bool has_stopped() const;
  /// Whether nothing can happen until the user does something.
  bool is_waiting_for_input() const;
  /// Whether the next frame may run at once, without waiting for its time.
  bool runs_unpaced() const { return game_.unpaced && !waited_ && !has_stopped(); }
  /// Whether the game has ever stopped to wait for input.
  bool has_ever_blocked() const { return has_ever_blocked_; }
  /// Whether the game has so far shown that it is played by typing.
  bool takes_text() const { return has_ever_blocked_ || machine().console() != nullptr; }
  Status status() const;
  /// Returns why the game has stopped, as a printable sentence. It is empty while the game runs.
  std::string reason() const;
  /// Returns the new notices for the user, as printable lines.
  std::vector<std::string> take_notices();
  /// Makes the Player keep the text that the game prints behind its screen, until `take_hidden_text` returns it.
  void keep_hidden_text();
  std::string take_hidden_text() { return hidden_text_ ? std::exchange(*hidden_text_, {}) : ""; }
  /// Returns a printable warning for as long as the disk or an image could not be stored, and otherwise nothing.
  std::string storage_warning() const;
  bool has_rewound_disk() const { return curio::has_rewound_disk(machine()); }
  std::string report() const { return report_of(session(), status(), options_.peeks); }

  /// Returns a state file without a thumbnail.
  std::string save_state() const;
  /// Loads a state file. If that throws, the game goes on as it was.
  void load_state(std::string_view bytes);
  /// Save and load the uncompressed form that `append_plain_state` describes. Loading keeps the translated code, so a
  /// front end may do both in every frame.
  void save_plain_state(std::string& into) const;
  void load_plain_state(std::string_view bytes);

  const Game& game() const { return game_; }
  const Machine& machine() const { return session().machine(); }
  /// How many steps have run as native code since the last reset, or since a state that needed a new machine.
  u64 native_steps() const { return session().executor().native_steps(); }

 private:
  Session& session() const { return timeline_->session(); }
  void begin(std::unique_ptr<Session> fresh);
  void end_frame(Step outcome);
  void send(InputEvent event);
  const HeldControls& held() const { return session().live_input().held(); }
  void change_held(const HeldControls& wanted);

  Game game_;
  Storage& storage_;
  PlayerOptions options_;
  size_t history_budget_;
  std::shared_ptr<GameHost> host_;
  std::shared_ptr<Program> program_;  ///< The program as it was at power-on.
  std::optional<Timeline> timeline_;  ///< Empty only after a `reset` that has failed.
  std::optional<std::string> hidden_text_;
  FramePresenter presenter_;
  Synthesizer synthesizer_;
  Samples samples_{};
  bool has_input_ = false;  ///< Whether input was sent that the machine has not received yet.
  bool has_faulted_ = false;
  bool has_ever_blocked_ = false;
  bool waited_ = false;       ///< Whether the last frame ended with the program waiting.
  std::string disk_failure_;  ///< The last failure to store the disk that the user was told of.
};

}  // namespace curio
