#pragma once

#include "frontend/editors/lsp/answers.hpp"
#include "frontend/editors/lsp/diagnostics.hpp"

namespace curio::lsp {

/// The server's side of the protocol, without the streams.
class Conversation {
 public:
  Conversation(const Catalog& catalog, std::function<void(const Json&)> send)
      : catalog_(catalog), send_(std::move(send)), documents_(catalog) {}

  /// Whatever it is, this does not throw.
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
  /// Nothing if there is no such method.
  std::optional<Json> answer(const std::string& method, const Json& parameters);
  Json programs_for(const Json& parameters);
  void take_folders(const Json& list, bool are_added);
  void refuse(const Json& id, int code, std::string_view message);
  void notify(const char* method, Json parameters);
  void log(std::string_view message);

  const Catalog& catalog_;
  std::function<void(const Json&)> send_;
  Documents documents_;
  Diagnostics diagnostics_;
  Abilities abilities_;
  Stage stage_ = Stage::New;
  bool is_over_ = false;
  bool is_stale_ = false;
  std::set<std::string> touched_;  ///< The documents that have changed since the last publication.
};

}  // namespace curio::lsp
