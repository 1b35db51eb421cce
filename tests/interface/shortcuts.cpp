#include "frontend/window/shell/actions.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

TEST_CASE("a shortcut is shown with all its modifiers") {
  CHECK(shortcut_of(Action::RunOrPause) == "F5");
  CHECK(shortcut_of(Action::Reset) == "Ctrl+R");
  CHECK(shortcut_of(Action::StepBackOut) == "Ctrl+Shift+F11");
}

}  // namespace
}  // namespace curio
