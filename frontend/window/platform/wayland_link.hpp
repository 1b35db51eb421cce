// A connection to the Wayland compositor beside SDL's, to learn what SDL does not tell.
#pragma once

#include <optional>

#include "engine/host/shared_library.hpp"
#include "engine/host/wake_event.hpp"

namespace curio {

class WaylandLink {
 public:
  WaylandLink();
  WaylandLink(const WaylandLink&) = delete;
  WaylandLink& operator=(const WaylandLink&) = delete;
  ~WaylandLink();

  bool is_open() const { return display_ != nullptr; }
  /// `has_seat` and `handle` need an open link. A seat is a keyboard, a mouse or a touch screen.
  bool has_seat() const;
  ConnectionHandle handle() const {
    return ConnectionHandle{library_->function<int(void*)>("wl_display_get_fd")(display_)};
  }

 private:
  std::optional<SharedLibrary> library_;
  void* display_ = nullptr;
};

}  // namespace curio
