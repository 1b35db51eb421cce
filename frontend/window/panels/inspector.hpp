// What the debugger's panels share: a copy of the machine to look at, and the one value that is being edited.
#pragma once

#include "engine/debug/c/call_stack.hpp"
#include "engine/debug/inspection/debug_expression.hpp"
#include "engine/debug/inspection/snapshot_machine.hpp"
#include "frontend/window/panels/widgets.hpp"

namespace curio {

class Inspector {
 public:
  Inspector(Shell& owner, std::shared_ptr<const Program> shown)
      : shell(owner), program(std::move(shown)), now_(*program), before_(*program) {}

  /// Call at the start of each frame.
  void refresh();

  const DebugView& view() const { return *shell.view().debug; }
  const MachineType& type() const { return *program->type; }
  const Machine& machine() const { return now_.machine(); }
  /// The machine as it was at the stop before this one.
  const Machine& before() const { return before_.machine(); }
  DebugContext context() const { return {*program, machine(), *view().labels, {}, frame}; }
  /// The context of the stop before this one, in which the names of assembly mean what they do now.
  DebugContext context_before() const {
    return {*program, before(), *view().labels, is_c() ? std::nullopt : std::optional(address_of(machine().location())),
            frame};
  }
  bool is_c() const { return program->map && program->map->c; }
  c::CallStack c_stack() const { return context().c_stack(); }
  void choose_frame(std::optional<size_t> index) {
    frame = index;
    prefers_source = shows_frame = true;
  }
  /// Writes an address with its nearest label, as in "0x0012 loop+2".
  std::string describe(u32 address) const;
  /// Returns the `Breakpoint::where` for an address. It uses a label if possible, which outlasts edits to the source.
  std::string breakpoint_location(u32 address) const;

  /// Shows a number that a click makes editable. `target` names it for an Edit.
  void value(const std::string& target, u64 index, const std::string& shown, size_t width, u64 limit, bool changed);
  void begin_editing(const std::string& target, u64 index);
  bool is_editing(const std::string& target, u64 index) const {
    return editing_ && editing_->target == target && editing_->index == index;
  }
  /// Draws the field of the value being edited, which starts empty over the old value. Returns the new value on Enter.
  std::optional<u64> edit_field(const std::string& shown, size_t width, u64 limit, bool is_hex);
  /// Draws the field like `edit_field`, but returns the typed text without evaluating it.
  std::optional<std::string> edit_text(const std::string& shown, size_t width);

  /// Returns the breakpoint that stops before an address, or null. In C, several lines may start at one address.
  const Breakpoint* breakpoint_at(u32 address, std::optional<SourceLine> line = {}) const;
  void toggle_breakpoint(u32 address, std::optional<SourceLine> line = {});

  Shell& shell;
  const std::shared_ptr<const Program> program;
  // One panel sets these requests, and the panel that fulfils a request clears it.
  std::optional<u32> show_code;
  bool prefers_source = false;  ///< Whether `show_code` brings Source to the front.
  std::optional<u32> show_memory;
  std::optional<std::string> new_watch;
  std::optional<std::string> new_history;
  bool shows_frame = false;  ///< Asks Source to show the line of `frame`.

  /// In C, the index of the frame that the user has chosen since the last stop.
  std::optional<size_t> frame;

 private:
  SnapshotMachine now_;
  SnapshotMachine before_;
  std::optional<Edit> editing_;
  std::string typed_;
  int frames_editing_ = 0;
  u64 stop_ = 0;
};

}  // namespace curio
