// Finds the known word that a mistyped one most likely stands for, for "did you mean" in messages.
#pragma once

#include <string>
#include <string_view>

namespace curio {

class SpellingSuggester {
 public:
  explicit SpellingSuggester(std::string_view typed);

  void consider(std::string_view known);
  void consider_all(const auto& words) {
    for (const auto& word : words) consider(word);
  }

  /// Returns "; did you mean 'word'?", or an empty string if no word came near.
  std::string suggestion() const;

 private:
  std::string typed_;
  std::string best_;
  size_t best_distance_;
};

}  // namespace curio
