// The language server's handlers for requests about code, such as hover, completion, definition and rename.
#pragma once

#include "frontend/editors/lsp/documents.hpp"

namespace curio::lsp {

/// What the editor has said that it can show.
struct ClientCapabilities {
  bool markdown = false;
  bool nested_outline = false;
};

/// A request about one document.
struct DocumentRequest {
  analysis::Cursor cursor() const;

  const Json& parameters;
  const Documents::Source& source;
  Documents& documents;
  const Catalog& catalog;
  const ClientCapabilities& client;
};

using RequestHandler = Json (*)(const DocumentRequest& request);

/// Returns the handler for a method, or null if the method is not about a document. A handler
/// throws an Error to refuse.
RequestHandler handler_for(std::string_view method);
/// Returns the capabilities that the response to `initialize` lists.
Json server_capabilities();
/// Returns the result of `workspace/symbol`: the matching names in the programs that have a file open.
Json names_matching(std::string_view query, Documents& documents);

}  // namespace curio::lsp
