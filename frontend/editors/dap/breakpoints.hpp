#pragma once

#include "engine/control/controller.hpp"
#include "frontend/editors/dap/client.hpp"

namespace curio::dap {

/// The breakpoints that the editor has asked for. They may come before there is a program, and they outlast it.
class Wishes {
 public:
  enum class Kind : u8 { Line, Function, Instruction, Data };

  Wishes(Controller& controller, Client& client) : controller_(controller), client_(client) {}

  /// Answers the request that replaces those of a kind, or the lines of one source.
  Json replace(Kind kind, const Json& arguments);
  /// Call when there is another program. It tells the editor of those that have changed.
  void renew();
  /// For a run without debugging. Call it before `renew`.
  void ignore(bool ignores) { ignores_ = ignores; }
  /// Adds to a `stopped` event those of the debugger's breakpoints that are the editor's.
  void blame(const std::vector<u32>& causes, Json& event) const;

  /// Answers `breakpointLocations`.
  Json lines_with_code(const Json& arguments) const;

 private:
  struct Entry {
    Kind kind;
    Json request;
    SourceFile file{};  ///< With the text that `line` is a line of.
    u32 line = 0;
    i64 id = 0;
    u32 breakpoint = 0;  ///< The debugger's, or 0.
    Json reported{};
  };

  /// Sets it in the debugger, and returns how it stands.
  Json apply(Entry& entry);
  /// Throws an Error that says why there can be none.
  Breakpoint breakpoint_for(const Entry& entry) const;
  void unset(Entry& entry);
  const SourceMap* map() const;

  Controller& controller_;
  Client& client_;
  std::vector<Entry> entries_;
  i64 last_id_ = 0;
  bool ignores_ = false;
};

}  // namespace curio::dap
