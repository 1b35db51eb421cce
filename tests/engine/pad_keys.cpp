// What a key does to the pad's button that it stands for.
#include "engine/runtime/player/pad_keys.hpp"

#include <algorithm>

#include "machines/machines.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

TEST_CASE("without a keypad, a key holds its button whether or not it types or repeats") {
  const MachineType& type = **std::ranges::find(all_machines(), "srisc", &MachineType::id);
  for (const bool types_text : {false, true}) {
    for (const bool is_repeat : {false, true})
      CHECK(effect_of_pad_key(type, types_text, is_repeat) == PadKeyEffect::Hold);
  }
}

TEST_CASE("with a keypad, a key that types leaves its button alone, and any other presses again as it repeats") {
  const MachineType& type = **std::ranges::find(all_machines(), "316", &MachineType::id);
  CHECK(effect_of_pad_key(type, /*types_text=*/true, /*is_repeat=*/false) == PadKeyEffect::Nothing);
  CHECK(effect_of_pad_key(type, /*types_text=*/true, /*is_repeat=*/true) == PadKeyEffect::Nothing);
  CHECK(effect_of_pad_key(type, /*types_text=*/false, /*is_repeat=*/false) == PadKeyEffect::Hold);
  CHECK(effect_of_pad_key(type, /*types_text=*/false, /*is_repeat=*/true) == PadKeyEffect::PressAgain);
}

}  // namespace
}  // namespace curio
