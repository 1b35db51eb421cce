#include "engine/hardware/machine/input.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace curio {

Input::Input(State& state) {
  state.add("input.keys", keys_);
  state.add("input.first_key", Role::Internal, first_key_, key_capacity - 1);
  state.add("input.key_count", Role::Device, key_count_, key_capacity);
  state.add("input.clicks", Role::Internal, clicks_);
  state.add("input.click_count", Role::Internal, click_count_, click_capacity);
  state.add("input.held", Role::Device, held_.buttons[0], button_bits);
  for (u8 player = 1; player < player_count; ++player) {
    state.add(fmt::format("input.held_by_{}", player + 1), Role::Device, held_.buttons[player], button_bits);
    state.add(fmt::format("input.joined_{}", player + 1), Role::Internal, held_.joined[player]);
  }
  state.add("input.held_keys", Role::Internal, held_.keys);
  state.add("input.asked", Role::Internal, asked_);
  state.add("input.own_keys", Role::Internal, own_keys_);
  state.add("input.x", Role::Device, x_);
  state.add("input.y", Role::Device, y_);
  state.add("input.ended", Role::Internal, ended_);
}

void Input::apply(const InputEvent& event, Size screen) {
  held_.apply(event);
  switch (event.kind) {
    case InputEvent::Kind::Type:
      for (const char key : event.text) {
        if (key_count_ < key_capacity) keys_.set((first_key_ + key_count_++) % key_capacity, static_cast<u8>(key));
      }
      ended_ = false;
      break;
    case InputEvent::Kind::Move:
      x_ = static_cast<u16>(std::clamp(event.position.x, 0, 0xFFFF));
      y_ = static_cast<u16>(std::clamp(event.position.y, 0, 0xFFFF));
      break;
    case InputEvent::Kind::Press:
      if ((bit_of(event.button) & mouse_bits) != 0) {
        if (click_count_ == click_capacity) take_oldest_click();
        const Point at = pointer(screen);
        clicks_[click_count_++] = static_cast<u32>(at.y << 16 | at.x);
      }
      break;
    case InputEvent::Kind::End: ended_ = true; break;
    default: break;
  }
}

bool Input::matters(const InputEvent& event) const {
  if (event.is_of_key()) return has_key_places();
  if (event.kind == InputEvent::Kind::Join || event.kind == InputEvent::Kind::Leave) return has_players();
  return !event.is_of_button() || (bit_of(event.button) & buttons_that_matter()) != 0;
}

u16 Input::buttons_that_matter() const {
  return has_players() ? button_bits : pad_register_bits | mouse_bits | (asked_ & x_and_y_bits);
}

std::optional<u8> Input::take_key() {
  note_keyboard();
  if (!has_key()) return std::nullopt;
  const u8 key = keys_[first_key_];
  keys_.set(first_key_, 0);  // So that the state does not show how the keys arrived.
  // Starting over when empty keeps a typist within one page, and so keeps snapshots small.
  first_key_ = --key_count_ == 0 ? 0 : (first_key_ + 1) % key_capacity;
  return key;
}

std::optional<Point> Input::take_click() {
  note_buttons(bit_of(Button::MouseLeft));
  return click_count_ == 0 ? std::nullopt : std::optional(take_oldest_click());
}

Point Input::take_oldest_click() {
  const u32 click = clicks_[0];
  std::copy(clicks_.begin() + 1, clicks_.end(), clicks_.begin());
  --click_count_;
  return Point{static_cast<int>(click & 0xFFFF), static_cast<int>(click >> 16)};
}

Point Input::read_pointer(Size screen) {
  note_buttons(bit_of(Button::MouseLeft));
  return pointer(screen);
}

u16 Input::note_buttons(i32 buttons) {
  const auto known = static_cast<u16>(buttons & button_bits);
  used_ |= known;
  asked_ |= known & x_and_y_bits;
  return known;
}

Point Input::pointer(Size screen) const {
  return {std::min<int>(x_, screen.width - 1), std::min<int>(y_, screen.height - 1)};
}

}  // namespace curio
