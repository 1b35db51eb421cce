#pragma once

#include "frontend/window/panels/widgets.hpp"

namespace curio {

/// The gallery of bundled programs, the recent files, and the program that waits to be resumed.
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
  void steer();
  void move_choice(Button direction);
  void start(Choice choice);

  void draw_gallery();
  void draw_waiting_card();
  bool card(Choice choice, ImVec2 size);

  void draw_details();
  void draw_waiting_details();
  void draw_bundled_details(size_t index);
  void start_button(const char* label);
  void set_aside(const Path& image);
  std::string waiting_title() const;

  Shell& shell_;
  std::vector<Texture> thumbnails_;
  Texture last_picture_;  ///< Of the program that waits.
  std::shared_ptr<const Picture> shown_;
  Choice chosen_;
  bool reveal_ = false;
  u64 visits_ = 0;
  std::vector<Card> cards_;  ///< As last drawn, in reading order.
};

}  // namespace curio
