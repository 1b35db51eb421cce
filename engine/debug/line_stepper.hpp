// Says which line of assembly an address belongs to, as a step by line sees it.
#pragma once

#include <algorithm>

#include "engine/runtime/session/session.hpp"

namespace curio {

/// Returns the number of lines that two results of `SourceMap::lines_at` share at their fronts.
inline size_t shared_depth(const std::vector<const LineUse*>& first, const std::vector<const LineUse*>& second) {
  return static_cast<size_t>(std::ranges::mismatch(first, second).in1 - first.begin());
}

/// Maps addresses to lines of source for a step by line, at the depth in macros at which the step starts.
class LineStepper {
 public:
  LineStepper(const Session& session, std::optional<size_t> macro_depth) : map_(session.program()->map.get()) {
    const u32 here = address_of(session.machine().location());
    if (!macro_depth || map_ == nullptr) return;
    lines_ = map_->lines_at(here);
    lines_.resize(std::min(lines_.size(), *macro_depth + 1));
    is_own_ = map_->is_own_code(here);
  }

  /// Returns the line that the step starts in, or null if the step goes by instructions.
  const LineUse* line() const { return lines_.empty() ? nullptr : lines_.back(); }

  /// Returns the line of an address, as deep in macros as the start is.
  const LineUse* line_at(u32 address) const {
    if (lines_.empty()) return nullptr;
    const std::vector<const LineUse*> other = map_->lines_at(address);
    return other.empty() ? nullptr
                         : other[std::min({shared_depth(lines_, other), lines_.size() - 1, other.size() - 1})];
  }

  /// Whether an address is in a library, and the step started outside the libraries.
  bool skips(u32 address) const { return is_own_ && line_at(address) != nullptr && !map_->is_own_code(address); }

 private:
  const SourceMap* map_;
  std::vector<const LineUse*> lines_;
  bool is_own_ = false;
};

}  // namespace curio
