#include "engine/hardware/card/card.hpp"

#include <algorithm>

#include "engine/hardware/card/commands.hpp"

namespace curio {
namespace {

/// A narrow card takes a signed number of 16 bits as a byte, and then as its high byte.
i32 with_high_byte(u32 low, u32 high) { return sign_extend(high << 8 | (low & 0xFF), 16); }

}  // namespace

Card::Card(Machine& machine, const CardWiring& wiring)
    : screen(machine, wiring),
      saved_data(machine.environment_),
      controls(machine.input),
      machine_(machine),
      wiring_(wiring) {
  machine.fitted_card_ = this;
  State& state = machine.state;
  state.add("card.random", Role::Device, random_);
  state.add("card.tone", Role::Device, tone_);
  sound.add_to(state);
  if (!wiring.has_commands) return;
  saved_data.add_to(state);
  state.add("card.edition", Role::Internal, edition);
  state.add("card.is_seeded", Role::Internal, is_seeded_);
  state.add("card.password_length", Role::Internal, password_length_, password.size());
  constexpr size_t in_first_field = 8;  // A stored field keeps its length.
  state.add("card.arguments", Role::Internal, std::span(arguments_).first(in_first_field));
  state.add("card.more_arguments", Role::Internal, std::span(arguments_).subspan(in_first_field));
  state.add("card.argument_count", Role::Internal, argument_count_);
  state.add("card.result", Role::Device, result_);
  state.add("card.work", Role::Internal, work_, 1000 * work_in_frame);
  state.add("card.wanted_clock", Role::Internal, wanted_clock_, fastest_wanted_clock);
  state.add("card.picture_is_done", Role::Internal, picture_is_done_);
  controls.add_to(state);
  arithmetic.add_to(state);
}

// A scrambled counter: every seed is a good one, 0 included, and so is every bit.
u32 Card::next_random() { return scramble(random_ += 0x9E3779B9); }

u32 Card::random_below(u32 limit) {
  return (next_random() ^ (is_seeded_ ? 0 : scramble(static_cast<u32>(machine_.time.frames)))) % limit;
}

u32 Card::read(u32 index) {
  Input& input = machine_.input;
  switch (index) {
    case Frame: return static_cast<u32>(machine_.time.frames);
    case Pad: return input.read_pad();
    case X: return static_cast<u32>(input.read_pointer(machine_.screen_size()).x);
    case Y: return static_cast<u32>(input.read_pointer(machine_.screen_size()).y);
    case Buttons: return input.read_mouse_buttons();
    case Key: return input.take_key().value_or(0);
    case Random: return next_random();
    case Data: return static_cast<u32>(result_);
    case High: return static_cast<u32>(result_) >> 8;
    default: return is_high_byte(index) ? written(index - 1) >> 8 : written(index);
  }
}

u32 Card::written(u32 index) const {
  switch (index) {
    case Tone: return tone_;
    case Address: return screen.address;
    case Width: return screen.width;
    case Height: return screen.height;
    case Left:
    case LeftHigh:
    case Right:
    case RightHigh: return arithmetic.words[index - Left];
    default: return 0;
  }
}

Step Card::write(u32 index, u32 value, Probe* probe) {
  switch (index) {
    case Frame:
      // The three registers of the framebuffer are set one by one, so they are judged together when it is shown.
      if (const auto problem = screen.problem()) return machine_.fault(*problem);
      picture_is_done_ = true;
      return Step::Sleep;
    case Pad: take_password(value); break;
    case Random:
      random_ = value;
      is_seeded_ = true;
      break;
    case Tone: tone_ = value; break;
    case Address: screen.set_address(value); break;
    case Width: screen.width = value; break;
    case Height: screen.height = value; break;
    case Data:
      std::copy_backward(arguments_.begin(), arguments_.end() - 1, arguments_.end());
      arguments_[0] = static_cast<i32>(value);
      if (argument_count_ < std::numeric_limits<u8>::max()) ++argument_count_;
      break;
    case High: arguments_[0] = with_high_byte(static_cast<u32>(arguments_[0]), value); break;
    case Command: return run_command(value, probe);
    case Left:
    case LeftHigh:
    case Right:
    case RightHigh: write_operand(index, value); break;
    case Operation: return run_calculation(value);
    default: break;
  }
  return Step::Next;
}

void Card::write_operand(u32 index, u32 value) {
  if (is_high_byte(index)) {
    u32& operand = arithmetic.words[index - 1 - Left];
    operand = static_cast<u32>(with_high_byte(operand, value));
  } else {
    arithmetic.words[index - Left] = value;
  }
}

Step Card::run_calculation(u32 number) {
  if (!is_calculation(number)) return machine_.fault(fmt::format("the card has no operation {}", number));
  return arithmetic.run(static_cast<Calculation>(number)) ? Step::Next : machine_.fault("division by zero");
}

void Card::take_password(u32 value) {
  if (is_unlocked() || !wiring_.has_commands) return;
  const auto is_letter = [&](size_t index) { return value == static_cast<u8>(password[index]); };
  if (is_letter(password_length_)) {
    ++password_length_;
  } else {
    password_length_ = is_letter(0) ? 1 : 0;
  }
}

Step Card::run_command(u32 number, Probe* probe) {
  constexpr u64 work_of_command = 200;
  const CardCommand* const found = find_card_command(number);
  if (found == nullptr) return machine_.fault(fmt::format("the card has no command {}", number));
  const CardCommand& command = *found;
  if (argument_count_ != command.argument_count) {
    return machine_.fault(fmt::format("{}: it takes {} argument{}, not {}", command.name, command.argument_count,
                                      command.argument_count == 1 ? "" : "s", argument_count_));
  }
  if (command.looks_for_key && machine_.input.needs_key()) return Step::NeedKey;
  if (work_ >= work_in_frame) return Step::Stall;
  WorkMeter meter{probe, work_of_command};
  CommandCall call{*this, meter, {machine_.memory(), meter}, arguments_, wiring_.is_narrow};
  try {
    command.run(call);
  } catch (const Error& error) {
    return machine_.fault(fmt::format("{}: {}", command.name, error.what()));
  }
  result_ = call.result;
  argument_count_ = 0;
  work_ += meter.work;
  return Step::Next;
}

void Card::begin_frame() {
  arithmetic.begin_frame();
  controls.begin_frame(std::exchange(picture_is_done_, false));
}

Chord Card::end_frames(u64 count) {
  work_ -= std::min(work_, work_in_frame);
  Time& time = machine_.time;
  if (wanted_clock_ != 0 && !time.clock_is_fixed) time.clock = wanted_clock_;
  return sound.advance(machine_.memory(), tone(), count);
}

}  // namespace curio
