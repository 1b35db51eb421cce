// The documents that an editor has open, and the conversions to and from its URIs and positions.
#pragma once

#include "engine/programs/loading/catalog.hpp"
#include "engine/toolchain/analysis/workspace.hpp"
#include "frontend/editors/protocol/messages.hpp"

namespace curio::lsp {

using namespace protocol;

class Documents {
 public:
  struct Document {
    Path path;
    std::string text;
    std::optional<i64> version;
  };
  /// One of a program's files.
  struct Source {
    analysis::Workspace::Program program;
    u32 file;
  };

  explicit Documents(const Catalog& catalog) : workspace(catalog, catalog.data_folder), catalog_(catalog) {}

  /// `open`, `change` and `close` take the parameters of the notifications `didOpen`, `didChange` and `didClose`.
  void open(const Json& parameters);
  void change(const Json& parameters);
  void close(const Json& parameters);

  const std::map<std::string, Document>& by_uri() const { return open_; }
  /// Returns the path for a URI. A document that is not a file gets a path at which no file can exist.
  static Path path_for(std::string_view uri);
  /// Returns the document that a request is about, as part of its nearest program, or nothing
  /// if its machine is unknown.
  std::optional<Source> source_for(const Json& parameters);
  /// Returns the URI of a file, spelled as the editor spells it if the file is open.
  std::string uri_for(const analysis::Analysis& program, u32 file) const;
  std::string uri_for(const Path& file) const;
  /// Returns the protocol's Location for a span. A built-in file is first written out, so that the editor can open it.
  Json location_of(const analysis::Analysis& program, analysis::Span span) const;

  analysis::Workspace workspace;
  const MachineType* usual_machine = nullptr;  ///< The machine for documents that name none.

 private:
  const Catalog& catalog_;
  std::map<std::string, Document> open_;
  std::map<Path, std::string> uris_;  ///< By the files' identities.
};

std::string uri_in(const Json& parameters);
analysis::Position position_in(const Json& object, const char* name);
Json range_of(const analysis::Analysis& program, analysis::Span span);

}  // namespace curio::lsp
