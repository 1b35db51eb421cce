// Splits a source into lines, and draws them coloured by its language.
#pragma once

#include "engine/toolchain/assembly/dialect.hpp"
#include "frontend/window/panels/widgets.hpp"

namespace curio {

class SourceText {
 public:
  SourceText() = default;
  /// Without a dialect, the text is C. The text must outlive this object.
  SourceText(std::string_view text, const Dialect* dialect);

  u32 line_count() const { return static_cast<u32>(lines_.size()); }
  size_t longest_line() const { return longest_line_; }
  /// Returns a line, counted from 1, as it is shown. A comment that passes `room` columns moves closer to its code.
  std::string fitted(u32 line, size_t room) const;
  /// Draws a line. `words` is what `fitted` has returned for it.
  void draw(ImVec2 corner, u32 line, std::string_view words) const;

 private:
  const Dialect* dialect_ = nullptr;
  std::vector<std::string_view> lines_;
  std::vector<bool> starts_in_comment_;
  size_t longest_line_ = 0;
};

}  // namespace curio
