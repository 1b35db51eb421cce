#pragma once

#include <string>
#include <string_view>

namespace curio {

/// Finds the known word that a mistyped one most likely stands for.
class SpellingSuggester {
 public:
  explicit SpellingSuggester(std::string_view typed);

  void consider(std::string_view known);
  void consider_all(const auto& words) {
    for (const auto& word : words) consider(word);
  }

  /// "; did you mean 'word'?", or nothing if no word came near.
  std::string suggestion() const;

 private:
  std::string typed_;
  std::string best_;
  size_t best_distance_;
};

}  // namespace curio
