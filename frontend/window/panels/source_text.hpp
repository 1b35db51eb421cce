#pragma once

#include "engine/toolchain/assembly/dialect.hpp"
#include "frontend/window/panels/widgets.hpp"

namespace curio {

/// The lines of one source, coloured by its language.
class SourceText {
 public:
  SourceText() = default;
  /// Without a dialect it is C. The text must outlive this.
  SourceText(std::string_view text, const Dialect* dialect);

  u32 line_count() const { return static_cast<u32>(lines_.size()); }
  size_t longest_line() const { return longest_line_; }
  /// A line, from 1, as it is shown: a comment that passes `room` moves up to its code.
  std::string fitted(u32 line, size_t room) const;
  /// `words` are that line's, as `fitted` gave them.
  void draw(ImVec2 corner, u32 line, std::string_view words) const;

 private:
  const Dialect* dialect_ = nullptr;
  std::vector<std::string_view> lines_;
  std::vector<bool> starts_in_comment_;
  size_t longest_line_ = 0;
};

}  // namespace curio
