// The 316's interpreter, keypad and screen, and its MachineType.

#include "engine/base/text.hpp"
#include "engine/hardware/machine/interpreter.hpp"
#include "machines/316/instructions.hpp"

namespace curio::m316 {
namespace {

/// The keys, by event code.
constexpr std::array<KeypadKey, 16> keypad{{{"Space", ' '},
                                            {"Enter", '\n'},
                                            {"Back", '\b'},
                                            {"Tab", '\t'},  //
                                            {"Q", 'q'},
                                            {"W", 'w'},
                                            {"E", 'e'},
                                            {"R", 'r'},  //
                                            {"A", 'a'},
                                            {"S", 's'},
                                            {"D", 'd'},
                                            {"F", 'f'},  //
                                            {"Z", 'z'},
                                            {"X", 'x'},
                                            {"C", 'c'},
                                            {"V", 'v'}}};

/// What each button of the pad types. Select types nothing.
constexpr std::array<std::string_view, pad_button_count> pad_keys{"w", "s", "a", "d", " ", "\n", "", "\n"};

std::optional<u32> event_code(u8 key) {
  constexpr u8 delete_key = 127;
  const char typed = key == delete_key ? '\b' : lower_case(std::string(1, static_cast<char>(key)))[0];
  for (u32 code = 0; code < keypad.size(); ++code) {
    if (keypad[code].character == typed) return code;
  }
  return std::nullopt;
}

class Machine316 final : public Interpreter<Machine316> {
 public:
  explicit Machine316(const Setup& setup) : Interpreter(setup.environment) {
    state.add("r", Role::Register, r_);
    state.add("p3", Role::Register, pointers_.p3);
    state.add("p16", Role::Register, pointers_.p16);
    state.add("polling", Role::Device, polling_);
    state.add("memory", memory_);
    for (size_t bit = 0; bit < setup.rom.size() * 8; ++bit) memory_.set(bit, setup.rom[bit / 8] >> bit % 8 & 1);
  }

  template <class P>
  Step step(P& probe) {
    if (polling_) [[unlikely]]
      return finish_poll(probe);
    const u16 operand = operand_at(memory_.data(), pointers_);
    const bool low_bit = (operand & 1) != 0;
    Pointers next = pointers_.advanced();
    switch (opcode_at(memory_.data(), pointers_.p3)) {
      case Op::Nop: break;
      case Op::Ldr:
        probe.note(Access::Read, operand);
        r_ = (memory_[operand] & 1) != 0;
        break;
      case Op::Str:
        if (operand == poll_address) return start_poll(probe);
        probe.note(Access::Write, operand);
        memory_.set(operand, static_cast<u8>(r_));
        break;
      case Op::Jz3:
        if (!r_) next.p3 = operand;
        break;
      case Op::Jz16:
        if (!r_) next.p16 = operand;
        break;
      case Op::Andr: r_ = r_ && low_bit; break;
      case Op::Orr: r_ = r_ || low_bit; break;
      case Op::Xorr: r_ = r_ != low_bit; break;
    }
    pointers_ = next;
    return Step::Next;
  }

  Location location() const override { return pointers_.location(); }
  Size screen_size() const override { return screen; }

  Picture draw() const override {
    Picture picture(screen, rgb332_palette());
    for (size_t i = 0; i < screen.area(); ++i) picture.pixels[i] = (memory_[screen_address + i] & 1) != 0 ? 255 : 0;
    return picture;
  }

  std::optional<PixelSource> pixel_source(Point pixel, int /*lines_back*/) const override {
    return PixelSource{&memory_, screen_address + screen.index_of(pixel)};
  }

  void receive(const InputEvent& event) override {
    Machine::receive(event);
    if (event.kind == InputEvent::Kind::Press && event.button < Button::MouseLeft) {
      Machine::receive(InputEvent::type(std::string(pad_keys[static_cast<size_t>(event.button)])));
    }
  }

 private:
  template <class P>
  Step start_poll(P& probe) {
    probe.note(Access::Write, poll_address);
    memory_.set(poll_address, 0);
    polling_ = true;
    return Step::Poll;
  }

  /// The second half of a store to the poll address, a frame later. R still holds what was stored.
  template <class P>
  [[gnu::noinline]] Step finish_poll(P& probe) {
    std::optional<u32> code;
    while (!code && input.has_key()) code = event_code(input.take_key().value_or(0));
    if (!code && input.needs_key()) return Step::NeedKey;
    if (!code && r_) return Step::Block;
    const u32 bit_count = code ? 5 : 1;
    const u32 bits = code ? *code << 1 | 1 : 0;
    for (u32 bit = 0; bit < bit_count; ++bit) memory_.set(poll_address + bit, bits >> bit & 1);
    probe.note(Access::Write, poll_address, bit_count);
    probe.note(Access::PortWrite, poll_address);
    polling_ = false;
    pointers_ = pointers_.advanced();
    return Step::Next;
  }

  bool r_ = false;
  Pointers pointers_;
  bool polling_ = false;
  Array<u8> memory_{memory_bits};
};

}  // namespace

const MachineType& machine_type() {
  static const MachineType type{
      .id = "316",
      .summary = "1-bit processor with two instruction pointers, 128x48 screen",
      .rom_suffixes = {".316"},
      .source_suffixes = {".316.asm"},
      .clock = 3'000'000,
      .unit = Unit::Bit,
      .largest_rom = memory_bits / 8,
      .keypad = keypad,
      .create = create_machine<Machine316>,
      .decode = decode,
      .dialect = has_tools ? &dialect() : nullptr,
      .translation = {.translate = translate, .position = {"p3", "p16"}},
      .streams = streams(),
      .call_convention = call_convention(),
  };
  return type;
}

}  // namespace curio::m316
