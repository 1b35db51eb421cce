#include "engine/toolchain/syntax/spelling.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "engine/base/text.hpp"

namespace curio {
namespace {

constexpr size_t longest_word = 63;

/// Returns the fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other.
size_t edit_distance(std::string_view from, std::string_view to) {
  std::array<std::array<u8, longest_word + 1>, 3> rows{};
  std::iota(rows[0].begin(), rows[0].end(), 0);
  for (size_t i = 1; i <= from.size(); ++i) {
    auto& row = rows[i % 3];
    const auto& above = rows[(i - 1) % 3];
    row[0] = static_cast<u8>(i);
    for (size_t j = 1; j <= to.size(); ++j) {
      int best = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
        best = std::min(best, rows[(i - 2) % 3][j - 2] + 1);
      }
      row[j] = static_cast<u8>(best);
    }
  }
  return rows[from.size() % 3][to.size()];
}

}  // namespace

SpellingSuggester::SpellingSuggester(std::string_view typed)
    : typed_(lower_case(typed)), best_distance_(std::min<size_t>((typed.size() + 1) / 3, 3)) {}

void SpellingSuggester::consider(std::string_view known) {
  const size_t longer = std::max(known.size(), typed_.size());
  if (longer > longest_word || longer - std::min(known.size(), typed_.size()) > best_distance_) return;
  const size_t distance = edit_distance(typed_, lower_case(known));
  // Ties go by the alphabet, so that the order of a hash table never shows in a message.
  if (distance < best_distance_ || (distance == best_distance_ && (best_.empty() || known < best_))) {
    best_ = known;
    best_distance_ = distance;
  }
}

std::string SpellingSuggester::suggestion() const { return best_.empty() ? "" : "; did you mean '" + best_ + "'?"; }

}  // namespace curio
