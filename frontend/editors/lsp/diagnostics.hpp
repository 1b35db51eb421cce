// Turns the assembler's errors and warnings into the language server's diagnostics.
#pragma once

#include "frontend/editors/lsp/documents.hpp"

namespace curio::lsp {

/// Keeps the editor's diagnostics up to date, for all the files of each program that has a file open.
class Diagnostics {
 public:
  /// Returns the parameters of a notification for each file whose diagnostics have changed, and
  /// for each `touched` file.
  std::vector<Json> updates(Documents& documents, const std::set<std::string>& touched);

 private:
  std::map<std::string, Json> published_;  ///< The last list that was sent for each URI.
};

}  // namespace curio::lsp
