// The language server's lifecycle, and the dispatch of the editor's requests and notifications.
#pragma once

#include "frontend/editors/lsp/diagnostics.hpp"
#include "frontend/editors/lsp/handlers.hpp"

namespace curio::lsp {

/// The server does no input or output itself: messages come in through `take`, and go out through `send`.
class LanguageServer {
 public:
  LanguageServer(const Catalog& catalog, std::function<void(const Json&)> send)
      : catalog_(catalog), send_(std::move(send)), documents_(catalog) {}

  /// Handles one message. It does not throw, whatever the message is.
  void take(const Message& message);
  /// Sends the errors and warnings that changes have brought. Any message but a further change does so too.
  void publish();

  bool is_over() const { return is_over_; }
  bool was_shut_down() const { return stage_ == Stage::ShutDown; }

 private:
  enum class Stage : u8 { New, Serving, ShutDown };

  void take_request(const Json& id, const std::string& method, const Json& parameters);
  void take_notification(const std::string& method, const Json& parameters);
  Json initialise(const Json& parameters);
  /// Returns the result of a request, or nothing if there is no such method.
  std::optional<Json> result_of(const std::string& method, const Json& parameters);
  Json programs_for(const Json& parameters);
  void take_folders(const Json& list, bool are_added);
  /// Asks the editor to tell of files that change outside it, as with a paint program or a checkout.
  void register_watcher();
  void send_error(const Json& id, int code, std::string_view message);
  void notify(const char* method, Json parameters);
  void log(std::string_view message);

  const Catalog& catalog_;
  std::function<void(const Json&)> send_;
  Documents documents_;
  Diagnostics diagnostics_;
  ClientCapabilities client_;
  Stage stage_ = Stage::New;
  bool can_watch_files_ = false;
  bool is_over_ = false;
  bool is_stale_ = false;
  std::set<std::string> touched_;  ///< The documents that have changed since the last publication.
};

}  // namespace curio::lsp
