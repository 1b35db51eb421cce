#include "engine/debug/goal.hpp"

#include <algorithm>

#include "engine/debug/line_stepper.hpp"
#include "engine/debug/macro_call_stack.hpp"
#include "engine/runtime/session/decoding.hpp"

namespace curio {
namespace {

bool has_returned(const Session& session, Location executed, u64 depth) {
  if (session.machine().call_depth() > depth) return false;
  const Instruction last = instruction_at(session, executed);
  return last.flow == Flow::Return || (last.flow == Flow::ReturnOrNext && last.next != session.machine().location());
}

Shortcut shortcut_to_return(u32 depth) {
  Shortcut shortcut;
  shortcut.returns = {ReturnWatch::Kind::CallDepth, depth};
  return shortcut;
}

/// Returns a shortcut that runs the instructions of a line, and stops before all else in the program. It also stops
/// before a call, and before any jump that may lead out of the program. `is_in_line` takes an address.
Shortcut shortcut_through_line(const Session& session, const CallTracker* calls, const auto& is_in_line) {
  const Program& program = *session.program();
  const u32 end = program.map->pieces.back().address + program.map->pieces.back().size;
  const auto may_leave = [&](u32 address, const Instruction& instruction) {
    if (instruction.flow == Flow::Call || (calls != nullptr && calls->site_at(address) != nullptr)) return true;
    if (instruction.flow != Flow::Next && !instruction.target) return true;
    return std::ranges::any_of(instruction.successors(), [&](u32 next) { return next >= end; });
  };
  Shortcut shortcut;
  u32 passed = 0;
  for (const CodePiece& piece : program.map->pieces) {
    for (u32 address = std::max(passed, piece.address); address - piece.address < piece.size;) {
      const Instruction instruction =
          instruction_at(session, program.type->streams ? program.type->streams->locate(address) : address);
      if (is_in_line(address) && !may_leave(address, instruction)) {
        shortcut.add_stops(passed, address);
        passed = address + instruction.size;
      }
      address += instruction.size;
    }
  }
  shortcut.add_stops(passed, end);
  return shortcut;
}

class StepGoal final : public Goal {
 public:
  bool is_reached(Location /*executed*/) override { return true; }
};

class StepOverGoal final : public Goal {
 public:
  StepOverGoal(const Session& session, const CallTracker& calls, std::optional<size_t> macro_depth)
      : session_(session), calls_(calls), stepper_(session, macro_depth), macros_(calls) {}

  bool is_reached(Location executed) override {
    if (is_in_call_) {
      is_in_call_ = !has_returned(session_, executed, depth_);
    } else {
      is_in_call_ = !macros_.is_in_call() && instruction_at(session_, executed).flow == Flow::Call;
      macros_.leaves_with(executed, machine_.location());
    }
    return has_arrived();
  }

  Phase phase() const override {
    if (is_in_call_) return {Phase::Kind::Call, {depth_}};
    if (macros_.is_in_call()) return {Phase::Kind::MacroCall};
    return {stepper_.line() != nullptr ? Phase::Kind::Line : Phase::Kind::EveryStep};
  }
  Shortcut shortcut() const override {
    if (is_in_call_) return shortcut_to_return(depth_);
    if (macros_.is_in_call()) return macros_.shortcut();
    return shortcut_through_line(session_, &calls_, [this](u32 address) { return !stops_at(address); });
  }
  const Transfer* follow(std::span<const Transfer> transfers) override { return macros_.follow(transfers, 1); }
  bool is_reached_after_shortcut(std::optional<u32> last_return) override {
    return last_return ? is_reached(*last_return) : has_arrived();
  }

 private:
  bool has_arrived() {
    if (is_in_call_) return false;
    depth_ = machine_.call_depth();
    return !macros_.is_in_call() && stops_at(address_of(machine_.location()));
  }
  bool stops_at(u32 address) const {
    const LineUse* const line = stepper_.line();
    return line == nullptr || address == line->start || (stepper_.line_at(address) != line && !stepper_.skips(address));
  }

  const Session& session_;
  const Machine& machine_ = session_.machine();
  const CallTracker& calls_;
  LineStepper stepper_;
  MacroCallStack macros_;
  u32 depth_ = machine_.call_depth();  ///< The depth outside the call that is stepped over.
  bool is_in_call_ = false;            ///< Whether a call that the machine itself has made is open.
};

class StepIntoGoal final : public Goal {
 public:
  StepIntoGoal(const Session& session, size_t macro_depth) : session_(session), stepper_(session, macro_depth) {}

  bool is_reached(Location /*executed*/) override { return has_arrived(); }

  Phase phase() const override { return {stepper_.line() != nullptr ? Phase::Kind::Line : Phase::Kind::EveryStep}; }
  Shortcut shortcut() const override {
    return shortcut_through_line(session_, nullptr, [this](u32 address) { return !stops_at(address); });
  }
  bool is_reached_after_shortcut(std::optional<u32> /*last_return*/) override { return has_arrived(); }

 private:
  bool has_arrived() const { return stops_at(address_of(session_.machine().location())); }
  bool stops_at(u32 address) const {
    const LineUse* const line = stepper_.line();
    return line == nullptr || address == line->start || stepper_.line_at(address) != line;
  }

  const Session& session_;
  LineStepper stepper_;
};

class ReturnGoal final : public Goal {
 public:
  ReturnGoal(const Session& session, u32 depth) : session_(session), depth_(depth) {}

  bool is_reached(Location executed) override { return has_returned(session_, executed, depth_); }

  Phase phase() const override { return {Phase::Kind::Call}; }
  Shortcut shortcut() const override { return shortcut_to_return(depth_); }

 private:
  const Session& session_;
  u32 depth_;
};

class MacroReturnGoal final : public Goal {
 public:
  MacroReturnGoal(const Machine& machine, const CallTracker& calls) : machine_(machine), macros_(calls) {}

  bool is_reached(Location executed) override { return macros_.leaves_with(executed, machine_.location()); }

  Phase phase() const override { return {Phase::Kind::MacroCall}; }
  Shortcut shortcut() const override { return macros_.shortcut(); }
  const Transfer* follow(std::span<const Transfer> transfers) override { return macros_.follow(transfers, 0); }

 private:
  const Machine& machine_;
  MacroCallStack macros_;
};

class OwnCodeGoal final : public Goal {
 public:
  explicit OwnCodeGoal(const Session& session) : session_(session) {}

  bool is_reached(Location /*executed*/) override {
    return session_.program()->map->is_own_code(address_of(session_.machine().location()));
  }

 private:
  const Session& session_;
};

}  // namespace

std::unique_ptr<Goal> goal_of_step() { return std::make_unique<StepGoal>(); }

std::unique_ptr<Goal> goal_of_step_over(const Session& session, const CallTracker& calls,
                                        std::optional<size_t> macro_depth) {
  return std::make_unique<StepOverGoal>(session, calls, macro_depth);
}

std::unique_ptr<Goal> goal_of_step_into(const Session& session, size_t macro_depth) {
  return std::make_unique<StepIntoGoal>(session, macro_depth);
}

bool steps_into_macro(const Session& session, size_t macro_depth) {
  const SourceMap* const map = session.program()->map.get();
  const Location here = session.machine().location();
  const std::vector<const LineUse*> lines =
      map != nullptr ? map->lines_at(address_of(here)) : std::vector<const LineUse*>();
  if (lines.size() <= macro_depth + 1) return false;
  if (!map->files[lines[macro_depth + 1]->source.file].is_library) return true;
  const LineStepper stepper(session, macro_depth);
  for (Location at = here; stepper.line_at(address_of(at)) == stepper.line();) {
    const Instruction instruction = instruction_at(session, at);
    if (instruction.flow == Flow::Call || std::ranges::count(map->calls, address_of(at), &MacroCall::start) != 0)
      return false;
    if (address_of(instruction.next) <= address_of(std::exchange(at, instruction.next))) break;
  }
  return true;
}

std::unique_ptr<Goal> goal_of_step_out(const Session& session, const CallTracker& calls) {
  if (const std::vector<CallFrame> frames = session.machine().call_stack(1); !frames.empty())
    return std::make_unique<ReturnGoal>(session, frames[0].depth);
  return std::make_unique<MacroReturnGoal>(session.machine(), calls);
}

std::unique_ptr<Goal> goal_of_next_own_code(const Session& session) { return std::make_unique<OwnCodeGoal>(session); }

}  // namespace curio
