#pragma once

#include "frontend/editors/lsp/documents.hpp"

namespace curio::lsp {

/// What the editor has said that it can show.
struct Abilities {
  bool markdown = false;
  bool nested_outline = false;
};

/// A request about one document.
struct Question {
  editing::Cursor cursor() const;

  const Json& parameters;
  const Documents::Source& source;
  Documents& documents;
  const Catalog& catalog;
  const Abilities& abilities;
};

using Answerer = Json (*)(const Question& question);

/// Null if the method is not about a document. The answerer throws an Error to refuse.
Answerer answerer_for(std::string_view method);
/// For `initialize`.
Json capabilities();
/// For `workspace/symbol`: the names in the programs that have a file open.
Json names_matching(std::string_view query, Documents& documents);

}  // namespace curio::lsp
