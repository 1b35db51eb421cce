// Helpers for the tests that follow the examples of the manual.
#pragma once

#include <filesystem>

#include "tests/support/checks.hpp"

namespace curio {

/// Returns the pages in docs/, one after another.
inline std::string whole_manual() {
  std::string manual;
  for (const auto& page : std::filesystem::directory_iterator(project_path("docs"))) {
    if (page.path().extension() == ".md") manual += contents_of(page.path());
  }
  return manual;
}

/// Returns the fenced blocks of code in one language from a page of Markdown.
inline std::vector<std::string> blocks_in(std::string_view page, std::string_view language) {
  std::vector<std::string> blocks;
  const std::string fence = fmt::format("```{}\n", language);
  for (size_t at = 0; (at = page.find(fence, at)) != std::string_view::npos;) {
    at += fence.size();
    blocks.emplace_back(page.substr(at, page.find("```", at) - at));
  }
  return blocks;
}

/// Applies one of the manual's diffs to a source, as a reader would. Each hunk must fit exactly one place.
inline std::string patched(std::string source, const std::string& changes) {
  std::string before;
  std::string after;
  const std::string ended = changes + "@@\n";
  for (std::string_view rest = ended; !rest.empty();) {
    const std::string_view line = take_until(rest, "\n");
    if (line == "@@") {
      REQUIRE(source == Having{before});
      CHECK(source.find(before) == source.rfind(before));
      source = replaced(source, before, after);
      before.clear();
      after.clear();
      continue;
    }
    if (!line.starts_with('+')) before.append(line.substr(line.empty() ? 0 : 1)) += '\n';
    if (!line.starts_with('-')) after.append(line.substr(line.empty() ? 0 : 1)) += '\n';
  }
  return source;
}

}  // namespace curio
