// Helpers for the card's tests: programs on the game library, and a driver that gives the card commands.
#pragma once

#include <algorithm>

#include "engine/hardware/card/commands.hpp"
#include "tests/support/checks.hpp"

namespace curio {

constexpr std::array<std::string_view, 4> card_machines{"ngaro", "nvp", "kram", "srisc"};

/// Runs `test` with the id of each machine whose card takes commands, which a failure then names.
void on_card_machines(const auto& test) {
  for (const std::string_view machine : card_machines) {
    INFO("on ", machine);
    test(machine);
  }
}

/// A program on the game library, which sleeps for ever after `code`. `data` follows it.
inline Program game_from(std::string_view machine, std::string_view code, std::string_view data = "",
                         Options options = {}) {
  if (machine == "kram") options.memory = 0xFF00;
  return program_from(
      machine, fmt::format(".include \"game\"\n.radix 10\n{}\nsleep: next_frame\ncard_jump sleep\n{}\n", code, data),
      std::move(options));
}

/// The bitmap as it looks over a background.
inline Bitmap over(Colour background, Bitmap bitmap) {
  for (Colour& colour : bitmap.pixels) colour = colour.alpha == 0 ? background : colour;
  return bitmap;
}

/// Gives commands to a sleeping program's card, as a write to its registers would.
class Driver {
 public:
  /// Memory from here on is free for a test's data.
  static constexpr i32 free_memory = 0x4000;

  explicit Driver(std::string_view machine, std::string_view data = "") : Driver(game_from(machine, "", data)) {}
  explicit Driver(Program program) : session(boot(std::move(program))) { run_frames(*session, 1); }

  /// Gives a command, and returns the outcome of the write.
  Step attempt(std::string_view name, const std::vector<i32>& arguments) const {
    for (size_t index = arguments.size(); index-- > 0;) {
      const auto value = static_cast<u32>(arguments[index]);
      card().write(Card::Data, is_narrow() ? value & 0xFF : value, nullptr);
      if (is_narrow()) card().write(Card::High, value >> 8 & 0xFF, nullptr);
    }
    const auto command = std::ranges::find(card_commands(), name, &CardCommand::name);
    REQUIRE(command != card_commands().end());
    return card().write(Card::Command, command->number, probe);
  }
  /// Gives a command that must succeed, and returns its result.
  i32 call(std::string_view name, const std::vector<i32>& arguments = {}) const {
    const Step outcome = attempt(name, arguments);
    REQUIRE_MESSAGE(outcome == Step::Next, name, ": ", machine().fault_cause());
    return static_cast<i32>(card().read(Card::Data));
  }

  void write(i32 address, std::string_view bytes) const {
    for (const char byte : bytes) machine().memory().set_unit(static_cast<size_t>(address++), static_cast<u8>(byte));
  }
  i32 operator[](const std::string& name) const { return static_cast<i32>(session->program()->map->symbols.at(name)); }
  Machine& machine() const { return session->machine(); }
  Card& card() const { return *machine().card(); }
  bool is_narrow() const { return session->program()->type->id == "kram"; }

  std::unique_ptr<Session> session;
  Probe* probe = nullptr;  ///< What watches the commands.
};

}  // namespace curio
