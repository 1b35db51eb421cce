#include "frontend/editors/lsp/language_server.hpp"

namespace curio::lsp {
namespace {

enum ErrorCode {
  ParseError = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParams = -32602,
  InternalError = -32603,
  ServerNotInitialized = -32002,
  RequestFailed = -32803,
};

}  // namespace

void LanguageServer::take(const Message& message) {
  if (is_over_) return;
  if (!message.fault.empty()) return send_error(nullptr, ParseError, message.fault);
  const Json& id = member(message.body, "id");
  const Json& method = member(message.body, "method");
  const bool is_request = id.is_string() || id.is_number();
  if (message.body.contains("result") || message.body.contains("error")) return;  // No response matters to this server.
  if (!method.is_string() || (!is_request && !id.is_null()))
    return send_error(is_request ? id : Json(), InvalidRequest, "this is neither a request nor a notification");
  if (method != "textDocument/didChange") publish();
  if (is_request) return take_request(id, method, member(message.body, "params"));
  try {
    take_notification(method, member(message.body, "params"));
  } catch (const std::exception& error) {
    log(fmt::format("{}: {}", method.get<std::string>(), error.what()));
  }
}

void LanguageServer::take_request(const Json& id, const std::string& method, const Json& parameters) {
  if (stage_ == Stage::ShutDown) return send_error(id, InvalidRequest, "the server has been shut down");
  if (stage_ == Stage::New && method != "initialize")
    return send_error(id, ServerNotInitialized, "'initialize' comes first");
  if (stage_ != Stage::New && method == "initialize")
    return send_error(id, InvalidRequest, "'initialize' has come before");
  try {
    std::optional<Json> result = result_of(method, parameters);
    if (!result) return send_error(id, MethodNotFound, fmt::format("there is no request '{}'", excerpt(method)));
    Json response{{"jsonrpc", "2.0"}, {"id", id}};
    response["result"] = std::move(*result);
    send_(response);
  } catch (const BadArgument& error) {
    send_error(id, InvalidParams, error.what());
  } catch (const Error& error) {
    send_error(id, RequestFailed, error.what());
  } catch (const std::exception& error) {
    send_error(id, InternalError, error.what());
  }
}

std::optional<Json> LanguageServer::result_of(const std::string& method, const Json& parameters) {
  if (method == "initialize") return initialise(parameters);
  if (method == "curio/programs") return programs_for(parameters);
  if (method == "workspace/symbol") return names_matching(text_in(parameters, "query", ""), documents_);
  if (method == "shutdown") {
    stage_ = Stage::ShutDown;
    return Json();
  }
  const RequestHandler handler = handler_for(method);
  if (handler == nullptr) return std::nullopt;
  const std::optional<Documents::Source> source = documents_.source_for(parameters);
  return source ? handler({parameters, *source, documents_, catalog_, client_}) : Json();
}

Json LanguageServer::initialise(const Json& parameters) {
  const std::string machine = text_in(member(parameters, "initializationOptions"), "machine", "");
  if (!machine.empty()) documents_.usual_machine = &catalog_.machine(machine);
  take_folders(list_in(parameters, "workspaceFolders"), true);
  if (const auto root = path_in(text_in(parameters, "rootUri", ""))) documents_.workspace.folders.insert(*root);
  const Json& offered = member(member(parameters, "capabilities"), "textDocument");
  const Json& formats = list_in(member(offered, "hover"), "contentFormat");
  client_ = {std::find(formats.begin(), formats.end(), "markdown") != formats.end(),
             flag_in(member(offered, "documentSymbol"), "hierarchicalDocumentSymbolSupport")};
  const Json& watching = member(member(member(parameters, "capabilities"), "workspace"), "didChangeWatchedFiles");
  can_watch_files_ = flag_in(watching, "dynamicRegistration");
  stage_ = Stage::Serving;
  return {{"capabilities", server_capabilities()}, {"serverInfo", {{"name", "curio"}, {"version", CURIO_VERSION}}}};
}

Json LanguageServer::programs_for(const Json& parameters) {
  const Path path = Documents::path_for(uri_in(parameters));
  Json programs = Json::array();
  for (const analysis::Workspace::Program& program : documents_.workspace.all_programs_with(path))
    programs.push_back({{"uri", documents_.uri_for(*program, 0)}, {"machine", program->type.id}});
  const bool is_lone_library = programs.empty() && documents_.workspace.is_built_in(path);
  if (const analysis::Workspace::Program alone = is_lone_library ? documents_.workspace.guess_for(path) : nullptr)
    programs.push_back({{"uri", nullptr}, {"machine", alone->type.id}});
  return programs;
}

void LanguageServer::take_folders(const Json& list, bool are_added) {
  for (const Json& folder : list) {
    const std::optional<Path> path = path_in(text_in(folder, "uri"));
    if (path && are_added) documents_.workspace.folders.insert(*path);
    if (path && !are_added) documents_.workspace.folders.erase(*path);
  }
}

void LanguageServer::take_notification(const std::string& method, const Json& parameters) {
  is_over_ = method == "exit";
  if (stage_ != Stage::Serving) return;
  if (method == "initialized") return register_watcher();
  if (method == "textDocument/didChange") {
    documents_.change(parameters);
  } else if (method == "textDocument/didOpen") {
    documents_.open(parameters);
  } else if (method == "textDocument/didClose") {
    documents_.close(parameters);
  } else if (method == "workspace/didChangeWorkspaceFolders") {
    take_folders(list_in(member(parameters, "event"), "removed"), false);
    take_folders(list_in(member(parameters, "event"), "added"), true);
  } else if (method != "textDocument/didSave" && method != "workspace/didChangeWatchedFiles") {
    return;
  }
  is_stale_ = true;
  if (method != "textDocument/didChange") documents_.workspace.rescan();
  if (method.starts_with("textDocument/")) touched_.insert(uri_in(parameters));
}

// A source can include a file of any name, so every file is watched.
void LanguageServer::register_watcher() {
  if (!std::exchange(can_watch_files_, false)) return;
  const Json registration{{"id", "files"},
                          {"method", "workspace/didChangeWatchedFiles"},
                          {"registerOptions", {{"watchers", Json::array({{{"globPattern", "**/*"}}})}}}};
  send_({{"jsonrpc", "2.0"},
         {"id", "watch files"},
         {"method", "client/registerCapability"},
         {"params", {{"registrations", Json::array({registration})}}}});
}

void LanguageServer::publish() {
  if (!std::exchange(is_stale_, false)) return;
  try {
    for (Json& update : diagnostics_.updates(documents_, std::exchange(touched_, {})))
      notify("textDocument/publishDiagnostics", std::move(update));
  } catch (const std::exception& error) {
    log(error.what());
  }
}

void LanguageServer::send_error(const Json& id, int code, std::string_view message) {
  send_({{"jsonrpc", "2.0"}, {"id", id}, {"error", {{"code", code}, {"message", printable(message)}}}});
}

void LanguageServer::notify(const char* method, Json parameters) {
  send_({{"jsonrpc", "2.0"}, {"method", method}, {"params", std::move(parameters)}});
}

void LanguageServer::log(std::string_view message) {
  notify("window/logMessage", {{"type", 1}, {"message", printable(message)}});
}

}  // namespace curio::lsp
