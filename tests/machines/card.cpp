// Tests the card's plain registers on each machine that has them.

#include "engine/hardware/card/card.hpp"

#include "engine/runtime/session/decoding.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

/// The same program for each machine that has the card. `{0}` is a register's number, and `{1}` a value or a slot.
struct CardUser {
  std::string_view machine;
  std::string_view reader;  ///< Copies the register to address 0x300 + 4 * slot.
  std::string_view writer;
  std::string_view halt;

  std::string read(int index, int slot) const { return fmt::format(fmt::runtime(reader), index, slot); }
  std::string write(int index, int value) const { return fmt::format(fmt::runtime(writer), index, value); }
  std::unique_ptr<Session> start(const std::string& source) const {
    return boot(machine, source + std::string(halt),
                {.memory = machine == "ngaro" ? std::nullopt : std::optional(1024)});
  }
};

constexpr auto card_users = std::to_array<CardUser>({
    {"kram", "PEEK $A 0xFF00+{0}\nPOKE $A 0x300+4*{1}\n", "MOV $A {1}\nPOKE $A 0xFF00+{0}\n", "MOV $A 0\nSYSCALL"},
    {"nvp", "loads r0 FFFFFF20+4*0t{0}\nstoreb r0 300+4*0t{1}\n", "loadc r0 0t{1}\nstores r0 FFFFFF20+4*0t{0}\n",
     "halt"},
    {"srisc", "load r1, r0, -224+4*{0}\nstore r1, r0, 0x300+4*{1}\n", "loadi r1, {1}\nstore r1, r0, -224+4*{0}\n",
     "jump $"},
    {"ngaro", "lit 16+{0} in lit 255 and lit 0x300+4*{1} !\n", "lit {1} lit 16+{0} out\n", "jump 5000000"},
});

u32 slot_in(const Session& session, u32 slot) { return session.machine().memory().unit(0x300 + 4 * slot); }

TEST_CASE("the card counts frames and gives the pad, the mouse and keys") {
  for (const CardUser& user : card_users) {
    INFO(user.machine);
    std::string source = user.write(Card::Frame, 0) + user.write(Card::Frame, 0);
    for (int index = Card::Frame; index <= Card::Key; ++index) source += user.read(index, index);
    const auto session = user.start(source + user.read(Card::Key, 6) + user.write(Card::Tone, 69));
    for (const InputEvent& event :
         {InputEvent::press(Button::Down), InputEvent::press(Button::Start), InputEvent::move({12, 34}),
          InputEvent::press(Button::MouseMiddle), InputEvent::type("k")})
      session->send(event);
    CHECK(run_frames(*session, 5) == Step::Halt);
    u32 slot = 0;
    for (const u32 expected : {2U, 0x82U, 12U, 34U, 4U, 107U, 0U}) CHECK(slot_in(*session, slot++) == expected);
    CHECK(session->machine().card()->tone() == 69);
  }
}

TEST_CASE("the card's random numbers follow the seed, alike on every machine") {
  for (const CardUser& user : card_users) {
    INFO(user.machine);
    const auto session = user.start(user.read(Card::Random, 0) + user.read(Card::Random, 1) +
                                    user.write(Card::Random, 0) + user.read(Card::Random, 2));
    run_frames(*session, 1);
    // The low bytes of MurmurHash3's finaliser of 0x9E3779B9 and of twice that. Recordings depend on them.
    CHECK(slot_in(*session, 0) == 0x0E);
    CHECK(slot_in(*session, 1) == 0xF3);
    CHECK(slot_in(*session, 2) == 0x0E);
  }
}

TEST_CASE("the card shows a framebuffer, clamps the pointer to it, and faults if it lies outside memory") {
  for (const CardUser& user : std::span(card_users).first(3)) {
    INFO(user.machine);
    const std::string open =
        user.write(Card::Address, user.machine == "kram" ? 3 : 0x300) + user.write(Card::Width, 16);
    const auto session =
        user.start(open + user.write(Card::Height, 16) + user.write(Card::Frame, 0) + user.read(Card::X, 5));
    session->send(InputEvent::move({700, 400}));
    CHECK(run_frames(*session, 2) == Step::Halt);
    CHECK(session->machine().draw().size == Size{16, 16});
    CHECK(session->machine().draw().at({4, 1}) == 15);

    const auto outside = user.start(open + user.write(Card::Height, 17) + user.write(Card::Frame, 0));
    CHECK(run_frames(*outside, 2) == Step::Fault);
    CHECK(fault_message(*outside) == Having{"16x17 at 0x300 lies outside memory"});

    const auto closed =
        user.start(open + user.write(Card::Height, 17) + user.write(Card::Width, 0) + user.write(Card::Frame, 0));
    CHECK(run_frames(*closed, 2) == Step::Halt);
    CHECK(closed->machine().draw().size == Size{800, 480});
  }
}

}  // namespace
}  // namespace curio
