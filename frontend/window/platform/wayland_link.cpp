#include "frontend/window/platform/wayland_link.hpp"

#include <cassert>
#include <string_view>

#include "engine/host/user_folders.hpp"

namespace curio {

WaylandLink::WaylandLink() {
  if (!environment_variable("WAYLAND_SOCKET").empty()) return;  // That socket can be used only once, and is SDL's.
  library_ = SharedLibrary::find("libwayland-client.so.0");
  if (library_) display_ = library_->function<void*(const char*)>("wl_display_connect")(nullptr);
}

WaylandLink::~WaylandLink() {
  if (is_open()) library_->function<void(void*)>("wl_display_disconnect")(display_);
}

bool WaylandLink::has_seat() const {
  assert(is_open());
  struct Listener {
    void (*added)(void* found, void* registry, unsigned name, const char* kind, unsigned version);
    void (*removed)(void* found, void* registry, unsigned name);
  };
  const Listener listener{[](void* found, void*, unsigned, const char* kind, unsigned) {
                            if (kind == std::string_view("wl_seat")) *static_cast<bool*>(found) = true;
                          },
                          [](void*, void*, unsigned) {}};
  constexpr unsigned get_registry = 1;
  void* const registry = library_->function<void*(void*, unsigned, const void*, ...)>("wl_proxy_marshal_constructor")(
      display_, get_registry, library_->symbol("wl_registry_interface"), nullptr);
  bool found = false;
  library_->function<int(void*, const Listener*, void*)>("wl_proxy_add_listener")(registry, &listener, &found);
  library_->function<int(void*)>("wl_display_roundtrip")(display_);
  library_->function<void(void*)>("wl_proxy_destroy")(registry);
  return found;
}

}  // namespace curio
