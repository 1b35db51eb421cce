// The breakpoints that the editor has asked for, and the debugger's breakpoints that they become.
#pragma once

#include "engine/control/controller.hpp"
#include "frontend/editors/dap/memory.hpp"

namespace curio::dap {

/// The editor's breakpoints may come before there is a program, and they outlast it.
class ClientBreakpoints {
 public:
  enum class Kind : u8 { Line, Function, Instruction, Data };

  ClientBreakpoints(Controller& controller, Client& client) : controller_(controller), client_(client) {}

  /// Answers a request that replaces all the breakpoints of a kind, or the line breakpoints of one source.
  Json replace(Kind kind, const Json& arguments);
  /// Sets the breakpoints again in a new program, and tells the editor which of them have changed.
  void reapply();
  /// Turns all the breakpoints off for a run without debugging. Call this before `reapply`.
  void ignore(bool ignores) { ignores_ = ignores; }
  /// Adds the editor's breakpoints that were hit to a `stopped` event. `causes` has the debugger's ids.
  void add_hits_to_event(const std::vector<u32>& causes, Json& event) const;

  /// Answers `breakpointLocations`.
  Json lines_with_code(const Json& arguments) const;

 private:
  struct Entry {
    Kind kind;
    Json request;
    SourceFile file{};  ///< Its text is the version that `line` refers to.
    u32 line = 0;
    i64 id = 0;          ///< The id that the editor knows.
    u32 breakpoint = 0;  ///< The debugger's id, or 0 if the breakpoint is not set there.
    Json reported{};     ///< The state that the editor was last told.
  };

  /// Sets a breakpoint in the debugger, and returns its state for the editor.
  Json apply(Entry& entry);
  /// Makes the debugger's breakpoint for an entry, or throws an Error that says why it cannot.
  Breakpoint breakpoint_for(const Entry& entry) const;
  void unset(Entry& entry);
  const SourceMap* map() const;
  /// The program must have started.
  MemoryReferences references() const;

  Controller& controller_;
  Client& client_;
  std::vector<Entry> entries_;
  i64 last_id_ = 0;
  bool ignores_ = false;
};

}  // namespace curio::dap
