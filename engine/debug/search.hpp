#pragma once

#include "engine/debug/debugger.hpp"
#include "engine/history/history.hpp"

namespace curio {

/// A look back through history for the last time that something happened. It runs the stretches between snapshots
/// again, newest first, a slice at a time so that it can be given up.
class Search {
 public:
  Search(Session& session, History& history);
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;
  ~Search() = default;

  // One of these says what to look for.
  /// The last place where a forward run would have stopped.
  void for_breakpoint(Debugger& debugger);
  /// The instruction that last wrote an address.
  void for_write(u32 address);
  /// The instruction that last changed a character or a pixel that a device keeps.
  void for_change(PixelSource source);
  /// The last time that an address was about to run no deeper than `depth`.
  void for_call(u32 address, u64 depth);

  /// Returns true once it is over. The session is then at some moment of the past, and the caller seeks.
  bool work();

  Moment origin() const { return origin_; }
  /// Where the search ended: the step and why, or nothing if history has no such thing.
  const std::optional<std::pair<u64, std::string>>& found() const { return found_; }
  const std::string& failure() const { return failure_; }

 private:
  Session& session_;
  History& history_;
  Moment origin_;
  Probe probe_;
  std::function<void(const Probe::Hit&)> judge_;
  std::optional<PixelSource> watched_;
  u32 watched_value_ = 0;
  u64 stretch_start_;
  u64 stretch_end_ = 0;
  bool in_stretch_ = false;
  std::optional<std::pair<u64, std::string>> found_;
  std::string failure_;
};

}  // namespace curio
