// The launcher: the gallery of bundled programs, the recent files, and the program that waits to be resumed.
#pragma once

#include "frontend/window/panels/widgets.hpp"

namespace curio {

class Launcher {
 public:
  explicit Launcher(Shell& shell) : shell_(shell) {}

  void draw();

 private:
  struct Choice {
    enum Kind : u8 { Waiting, Bundled, Recent };
    Kind kind = Bundled;
    size_t index = 0;
    bool operator==(const Choice&) const = default;
  };
  struct Card {
    Choice choice;
    ImVec2 corner;
  };

  void follow_program();
  void handle_presses();
  void move_choice(Button direction);
  void start(Choice choice);

  void draw_gallery();
  void draw_waiting_card();
  /// Draws a card's frame and takes clicks on it. Returns whether the card is in sight.
  bool card(Choice choice, ImVec2 size);

  void draw_details();
  void draw_waiting_details();
  void draw_bundled_details(size_t index);
  void start_button(const char* label);
  void set_aside(const Path& image);
  std::string waiting_title() const;

  Shell& shell_;
  std::vector<Texture> thumbnails_;
  Texture last_picture_;  ///< The screen of the program that waits.
  std::shared_ptr<const Picture> shown_;
  Choice chosen_;
  bool reveal_ = false;  ///< Whether the gallery should scroll to the chosen card.
  u64 visits_ = 0;
  std::vector<Card> cards_;  ///< The cards as they were last drawn, in reading order.
};

}  // namespace curio
