#pragma once

#include "engine/programs/loading/catalog.hpp"
#include "engine/toolchain/analysis/workspace.hpp"
#include "frontend/editors/protocol/messages.hpp"

namespace curio::lsp {

using namespace protocol;

/// The editor's open documents, and its ways to name files and places.
class Documents {
 public:
  struct Document {
    Path path;
    std::string text;
    std::optional<i64> version;
  };
  /// One of a program's files.
  struct Source {
    editing::Workspace::Program program;
    u32 file;
  };

  explicit Documents(const Catalog& catalog) : workspace(catalog, catalog.data_folder), catalog_(catalog) {}

  /// These take the parameters of their notifications.
  void open(const Json& parameters);
  void change(const Json& parameters);
  void close(const Json& parameters);

  const std::map<std::string, Document>& by_uri() const { return open_; }
  /// A document that is no file gets a path where there is none.
  static Path path_for(std::string_view uri);
  /// The document that a request is about, as part of its nearest program. Nothing if its machine is unknown.
  std::optional<Source> source_for(const Json& parameters);
  /// The editor's own name for it, if it is open.
  std::string uri_for(const editing::Analysis& program, u32 file) const;
  /// A built-in file is first written out.
  Json location_of(const editing::Analysis& program, editing::Span span) const;

  editing::Workspace workspace;
  const MachineType* usual_machine = nullptr;  ///< For documents that tell none.

 private:
  const Catalog& catalog_;
  std::map<std::string, Document> open_;
  std::map<Path, std::string> uris_;  ///< By the files' identities.
};

std::string uri_in(const Json& parameters);
editing::Position position_in(const Json& object, const char* name);
Json range_of(const editing::Analysis& program, editing::Span span);

}  // namespace curio::lsp
