#pragma once

#include "frontend/editors/lsp/documents.hpp"

namespace curio::lsp {

/// Keeps the editor's errors and warnings up to date, for all the files of the programs that it has a file of open.
class Diagnostics {
 public:
  /// The parameters of a notification for each file whose list has changed, and for the `touched` ones in any case.
  std::vector<Json> news(Documents& documents, const std::set<std::string>& touched);

 private:
  std::map<std::string, Json> told_;  ///< By URI.
};

}  // namespace curio::lsp
