// Tests the window with virtual controllers and made-up keys, by what a program then sees.

#include <imgui_internal.h>

#include "engine/runtime/session/session.hpp"
#include "frontend/window/platform/keys.hpp"
#include "tests/interface/desktop.hpp"

namespace curio {
namespace {

class VirtualController {
 public:
  /// Controllers with the same name count as the same make.
  explicit VirtualController(const char* name) {
    SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    SDL_VirtualJoystickDesc description{};
    description.version = SDL_VIRTUAL_JOYSTICK_DESC_VERSION;
    description.type = SDL_JOYSTICK_TYPE_GAMECONTROLLER;
    description.naxes = SDL_CONTROLLER_AXIS_MAX;
    description.nbuttons = SDL_CONTROLLER_BUTTON_MAX;
    description.name = name;
    joystick_.reset(SDL_JoystickOpen(SDL_JoystickAttachVirtualEx(&description)));
    REQUIRE(joystick_);
    for (const int trigger : {SDL_CONTROLLER_AXIS_TRIGGERLEFT, SDL_CONTROLLER_AXIS_TRIGGERRIGHT})
      move(trigger, SDL_JOYSTICK_AXIS_MIN);
  }
  VirtualController(const VirtualController&) = delete;
  VirtualController& operator=(const VirtualController&) = delete;
  ~VirtualController() {
    for (int device = 0; device < SDL_NumJoysticks(); ++device) {
      if (SDL_JoystickGetDeviceInstanceID(device) == SDL_JoystickInstanceID(joystick_.get()))
        SDL_JoystickDetachVirtual(device);
    }
  }

  void hold(SDL_GameControllerButton button, bool is_down = true) const {
    SDL_JoystickSetVirtualButton(joystick_.get(), button, is_down ? SDL_PRESSED : SDL_RELEASED);
  }
  void move(int axis, Sint16 value) const { SDL_JoystickSetVirtualAxis(joystick_.get(), axis, value); }

 private:
  Owned<SDL_Joystick, SDL_JoystickClose> joystick_;
};

/// A desktop whose program shows its input in r1 to r3.
class WatchedDesktop : public Desktop {
 public:
  using Registers = std::array<u64, 3>;

  void watch(const std::string& source = project_path("tests/fixtures/players-1/watcher.srisc.asm")) {
    open(source);
    shell.send(command::ShowDebugger{true});  // Only then do views hold the machine's state.
    REQUIRE(loop_until([&] { return shell.view().debug && shell.view().now.frame > 1; }));
  }
  bool comes_to_see(Registers wanted) {
    if (loop_until([&] { return registers() == wanted; })) return true;
    MESSAGE(fmt::format("the registers are {:#x}", fmt::join(registers(), " ")));
    return false;
  }
  void key(SDL_Scancode position, bool is_down = true, u16 modifiers = KMOD_NONE) {
    SDL_Event event = event_of(is_down ? SDL_KEYDOWN : SDL_KEYUP);
    event.key.keysym = {position, SDL_GetKeyFromScancode(position), modifiers, 0};
    post(event);
  }

 private:
  Registers registers() const {
    const Session copy(shell.view().program);
    Snapshotter(copy.machine(), Region::SinceDebugView, /*compressed=*/false).restore(shell.view().debug->state);
    return {field_of(copy, "r1"), field_of(copy, "r2"), field_of(copy, "r3")};
  }
};

TEST_CASE("four controllers play, come and go, and keep their numbers") {
  WatchedDesktop desktop;
  std::array<std::optional<VirtualController>, 5> pads;
  pads[0].emplace("One");
  pads[1].emplace("Twin");
  desktop.settle();
  desktop.watch();
  CHECK(desktop.comes_to_see({0, 0, 0b0011}));
  pads[2].emplace("Three");
  pads[3].emplace("Twin");
  pads[4].emplace("Five");
  CHECK(desktop.comes_to_see({0, 0, 0b1111}));
  pads[0]->hold(SDL_CONTROLLER_BUTTON_A);
  pads[1]->hold(SDL_CONTROLLER_BUTTON_X);
  pads[2]->move(SDL_CONTROLLER_AXIS_LEFTX, -30000);
  pads[3]->hold(SDL_CONTROLLER_BUTTON_Y);
  pads[4]->hold(SDL_CONTROLLER_BUTTON_B);
  CHECK(desktop.comes_to_see({0x0800'0010, 0x1000'0004, 0b1111}));

  for (const size_t index : {4U, 1U, 2U}) pads[index].reset();
  CHECK(desktop.comes_to_see({0x0000'0010, 0x1000'0000, 0b1001}));
  pads[2].emplace("Three");
  CHECK(desktop.comes_to_see({0x0000'0010, 0x1000'0000, 0b1101}));
  pads[2]->hold(SDL_CONTROLLER_BUTTON_START);
  CHECK(desktop.comes_to_see({0x0000'0010, 0x1000'0080, 0b1101}));
  desktop.shell.perform(Action::Reset);
  CHECK(desktop.comes_to_see({0, 0, 0b1101}));
  pads[4].emplace("Five");
  CHECK(desktop.comes_to_see({0, 0, 0b1111}));
}

TEST_CASE("a program that knows one pad gets every controller, and only the first player's keys") {
  WatchedDesktop desktop;
  desktop.watch(
      desktop.write("one.srisc.asm", ".include \"game\"\nagain: card_read r1, CARD_PAD\nnext_frame\njump again"));
  const std::array pads{VirtualController("1"), VirtualController("2"), VirtualController("3"), VirtualController("4"),
                        VirtualController("5")};
  desktop.settle();
  for (const SDL_Scancode key : {SDL_SCANCODE_W, SDL_SCANCODE_E, SDL_SCANCODE_PERIOD, SDL_SCANCODE_LEFT})
    desktop.key(key);
  pads[1].hold(SDL_CONTROLLER_BUTTON_A);
  pads[3].hold(SDL_CONTROLLER_BUTTON_A);
  pads[4].hold(SDL_CONTROLLER_BUTTON_BACK);
  CHECK(desktop.comes_to_see({0x54, 0, 0}));
  pads[1].hold(SDL_CONTROLLER_BUTTON_A, false);
  pads[4].hold(SDL_CONTROLLER_BUTTON_BACK, false);
  CHECK(desktop.comes_to_see({0x14, 0, 0}));
}

TEST_CASE("two players share the keyboard, whose keys are also known by their place") {
  WatchedDesktop desktop;
  desktop.watch();
  desktop.key(SDL_SCANCODE_W, true, KMOD_LCTRL);  // A shortcut is not for the program.
  for (const SDL_Scancode key : {SDL_SCANCODE_SPACE, SDL_SCANCODE_COMMA, SDL_SCANCODE_V, SDL_SCANCODE_KP_8})
    desktop.key(key);
  CHECK(desktop.comes_to_see({0x0000'1011, 0, 0xA1}));
  desktop.key(SDL_SCANCODE_W);  // The program reads this one itself, so it is not the second player's.
  desktop.key(SDL_SCANCODE_S);
  desktop.key(SDL_SCANCODE_SPACE, false);
  CHECK(desktop.comes_to_see({0x0002'1011, 0, 0x93}));
  desktop.shell.send(command::Save{command::Save::What::State, desktop / "state"});

  SDL_Event focus = event_of(SDL_WINDOWEVENT);
  focus.window.event = SDL_WINDOWEVENT_FOCUS_LOST;
  desktop.post(focus);
  CHECK(desktop.comes_to_see({0, 0, 0x03}));
  // The second player stays for a loaded state, without the keys that it has held, and not for a reset.
  desktop.shell.send(command::LoadState{desktop / "state"});
  desktop.key(SDL_SCANCODE_Z);
  CHECK(desktop.comes_to_see({0x10, 0, 0x03}));
  desktop.shell.perform(Action::Reset);
  CHECK(desktop.comes_to_see({0, 0, 0x01}));
}

TEST_CASE("a key, a controller and its buttons can be given to any player") {
  using Kind = AwaitedControl::Kind;
  WatchedDesktop desktop;
  desktop.watch();
  const VirtualController pad("Only");
  desktop.settle();
  const auto assign = [&](const AwaitedControl& control, const std::function<void(bool)>& work) {
    desktop.shell.overlays.await(control);
    work(true);
    CHECK(desktop.loop_until([&] { return !desktop.shell.overlays.awaited(); }));
    work(false);
    desktop.settle();
  };
  const auto pull_trigger = [&](bool is_down) { pad.move(SDL_CONTROLLER_AXIS_TRIGGERRIGHT, is_down ? 32767 : -32768); };
  desktop.shell.perform(Action::Players);
  assign({Kind::Key, 3, 9}, [&](bool is_down) { desktop.key(SDL_SCANCODE_P, is_down); });
  assign({Kind::Controller, 2}, [&](bool is_down) { pad.hold(SDL_CONTROLLER_BUTTON_A, is_down); });
  assign({Kind::Button, 2, 5}, pull_trigger);
  desktop.key(SDL_SCANCODE_ESCAPE);
  desktop.key(SDL_SCANCODE_ESCAPE, false);
  REQUIRE(desktop.loop_until([&] { return !desktop.shell.is_covered() && is_running(desktop.shell.view().state); }));
  desktop.key(SDL_SCANCODE_P);
  pad.hold(SDL_CONTROLLER_BUTTON_B);
  pull_trigger(true);
  CHECK(desktop.comes_to_see({0, 0x1000'0020, 0b1101}));
  pull_trigger(false);
  CHECK(desktop.comes_to_see({0, 0x1000'0000, 0b1101}));
}

TEST_CASE("the list of shortcuts has the second player's keys in a game for several, and fits the smallest window") {
  WatchedDesktop desktop;
  CHECK(pad_key_names(usual_pad_keys[1], bit_of(Button::Up) | bit_of(Button::B)) == "W (up)  G (b)");
  SDL_SetWindowSize(desktop.window(), 640, 480);
  const auto height_of_list = [&] {
    desktop.shell.overlays.open(Dialog::Shortcuts);
    desktop.post(event_of(SDL_WINDOWEVENT));
    const ImGuiWindow& list = *ImGui::FindWindowByName("Shortcuts");
    CHECK(list.ScrollMax.x == 0);
    CHECK(list.ScrollMax.y == 0);
    desktop.shell.overlays.close();
    return list.ContentSize.y;
  };
  const float alone = height_of_list();
  desktop.watch();
  CHECK(height_of_list() > alone);
}

}  // namespace
}  // namespace curio
