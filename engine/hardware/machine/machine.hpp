// The interface of a running computer, and the outcomes that one of its steps can have.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/base/picture.hpp"
#include "engine/hardware/machine/environment.hpp"
#include "engine/hardware/machine/input.hpp"
#include "engine/hardware/machine/probe.hpp"
#include "engine/hardware/machine/state.hpp"
#include "engine/hardware/machine/time.hpp"

namespace curio {

class Card;
class Console;
class Disk;

/// What became of an instruction. Anything but Next ends a run.
enum class Step : u8 {
  // With these outcomes, the instruction has completed, and counts as a step.
  Next,
  Yield,  ///< It drew or printed, or took the host a while, so the caller should look up.
  Sleep,  ///< It ends the frame.
  Pause,  ///< It asks for the debugger.
  Halt,
  // With these, the instruction has not happened, and the next run tries it again.
  Poll,     ///< It ends the frame, and goes on in the next.
  Block,    ///< It ends the frame, and cannot go on without input.
  Stall,    ///< A device has done all that it can in a frame. It ends the frame, and goes on in the next.
  NeedKey,  ///< It wants a key from a keyboard that is read on demand.
  Break,    ///< A probe stopped it.
  Fault,
};

constexpr bool completed(Step step) { return step <= Step::Halt; }
constexpr bool is_halt_or_fault(Step step) { return step == Step::Halt || step == Step::Fault; }
/// Whether the program says that its picture is whole: through the card, or by a poll on a machine without one.
constexpr bool shows_picture(Step step) { return step == Step::Sleep || step == Step::Poll; }
/// Whether the program ends the frame itself, before its budget is spent.
constexpr bool waits(Step step) { return shows_picture(step) || step == Step::Block; }

/// A call that has not returned.
struct CallFrame {
  u32 call;    ///< The address of the calling instruction.
  u32 resume;  ///< The address that the call will return to.
  u32 depth;   ///< `Machine::call_depth` once the call has returned.
};

/// What a pixel shows: a unit of memory, or of a device's own store.
struct PixelSource {
  const Region* region;
  size_t index;
};

/// A running computer: plain data, all of it named in `state`, and the rules that change it.
class Machine {
 public:
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  virtual ~Machine() = default;

  /// Interprets instructions until `time.steps` reaches `until`, or one of them gives a reason to stop.
  virtual Step run(u64 until) = 0;
  virtual Step run(u64 until, Probe& probe) = 0;

  virtual Location location() const = 0;
  virtual Size screen_size() const = 0;
  virtual Picture draw() const = 0;
  /// Returns the unit that a pixel shows, with a console scrolled back by `lines_back` lines.
  virtual std::optional<PixelSource> pixel_source(Point /*pixel*/, int /*lines_back*/) const { return std::nullopt; }

  /// A measure that is larger inside a call than after its return.
  virtual u32 call_depth() const { return 0; }
  /// Up to `limit` calls, innermost first, as far as the stack shows them.
  virtual std::vector<CallFrame> call_stack(size_t /*limit*/) const { return {}; }
  /// Labels that the program itself keeps in memory.
  virtual Labels labels_in_memory() const { return {}; }

  /// Returns the text console while it is what the screen shows, and otherwise null.
  virtual const Console* console() const { return nullptr; }
  /// Returns the disk, or null on a machine without a drive.
  virtual const Disk* disk() const { return nullptr; }
  /// Returns the card, or null on a machine without one.
  Card* card() const { return fitted_card_; }

  /// Delivers an event. All input comes in this way.
  virtual void receive(const InputEvent& event) { input.apply(event, screen_size()); }
  /// Called when the state has been replaced from outside, for a machine that keeps notes about it.
  virtual void after_restore() {}

  /// The address space that programs and the debugger see: the region named "memory".
  Region& memory() const {
    if (memory_region_ == nullptr) memory_region_ = state.region("memory");
    return *memory_region_;
  }
  const std::string& fault_cause() const { return fault_cause_; }

  State state;
  Time time;
  Input input;
  bool halted = false;
  bool blocked = false;  ///< Whether the last frame ended waiting for input.

 protected:
  explicit Machine(Environment& environment);

  /// Records the cause of a fault. An instruction must return the result before it has changed anything.
  [[gnu::cold]] Step fault(std::string_view cause);
  [[gnu::cold]] Step fault_outside_memory(i64 address);

  Environment& environment_;

 private:
  friend Card;  // The card acts for the instruction that writes to it.

  Card* fitted_card_ = nullptr;
  mutable Region* memory_region_ = nullptr;  ///< Every command of the card asks for it.
  std::string fault_cause_;
};

}  // namespace curio
