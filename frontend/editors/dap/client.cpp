#include "frontend/editors/dap/client.hpp"

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"

namespace curio::dap {
namespace {

std::string printable_lines(std::string_view text) {
  std::string lines;
  while (!text.empty()) lines += printable(take_until(text, "\n")) + '\n';
  return lines;
}

/// Returns the line of a compiler's first error, or else the first line. The other lines mean nothing in a dialog.
std::string_view summary_of(std::string_view text) {
  const size_t error = text.find(": error: ");
  if (error != std::string_view::npos) text.remove_prefix(text.rfind('\n', error) + 1);
  return take_until(text, "\n");
}

Json response_to(const Json& request, bool is_success) {
  return {{"type", "response"},
          {"request_seq", request.at("seq")},
          {"command", request.at("command")},
          {"success", is_success}};
}

}  // namespace

void Client::initialise(const Json& arguments) {
  first_line_ = flag_in(arguments, "linesStartAt1", true) ? 1 : 0;
  first_column_ = flag_in(arguments, "columnsStartAt1", true) ? 1 : 0;
  uses_uris_ = text_in(arguments, "pathFormat", "") == "uri";
  supports_variable_type = flag_in(arguments, "supportsVariableType", true);
  supports_invalidated_event = flag_in(arguments, "supportsInvalidatedEvent");
  subtracts_addresses = text_in(arguments, "clientID", "") == "vscode";
}

void Client::send(Json message) {
  flush();
  message["seq"] = ++sequence_;
  send_(message);
}

void Client::respond(const Json& request, Json body) {
  Json response = response_to(request, true);
  if (!body.is_null()) response["body"] = std::move(body);
  send(std::move(response));
}

void Client::respond_with_error(const Json& request, std::string_view reason, bool is_shown) {
  Json response = response_to(request, false);
  const std::string text(trim(printable_lines(reason)));
  response["message"] = text;
  response["body"] = Json::object();
  if (is_shown)
    response["body"]["error"] = {
        {"id", 1}, {"format", "{_reason}"}, {"variables", {{"_reason", summary_of(text)}}}, {"showUser", true}};
  send(std::move(response));
}

void Client::send_event(const char* event, Json body) {
  send({{"type", "event"}, {"event", event}, {"body", std::move(body)}});
}

void Client::print(std::string_view bytes) { add_output(plain_text_.filter(bytes), "stdout"); }

void Client::log(std::string_view lines, const char* category) { add_output(printable_lines(lines), category); }

void Client::add_output(std::string_view text, const char* category) {
  if (category_ != category) flush();
  category_ = category;
  output_ += text;
}

void Client::flush() {
  if (!output_.empty()) send_event("output", {{"category", category_}, {"output", std::exchange(output_, {})}});
}

u32 Client::line_in(const Json& object, const char* name) const {
  return static_cast<u32>(std::clamp<i64>(number_in(object, name) + 1 - first_line_, 1, i64{1} << 30));
}

Json Client::source_for(const SourceFile& file) {
  if (!file.path.empty()) {
    const Path plain = absolute_path(file.path);
    const Path path = same_file(plain, file.path) ? plain : real_path(file.path);
    return {{"name", printable(path.filename().string())}, {"path", uses_uris_ ? uri_of(path) : path.string()}};
  }
  auto known = std::ranges::find(references_, file.name);
  if (known == references_.end()) known = references_.insert(known, file.name);
  return {{"name", printable(Path(file.name).lexically_normal().string())},
          {"sourceReference", known - references_.begin() + 1},
          {"origin", file.is_library ? "built into Curio" : "carried by the program"}};
}

SourceFile Client::file_in(const Json& source) const {
  const i64 reference = number_in(source, "sourceReference", 0);
  if (reference > std::ssize(references_)) throw Error("there is no source {}", reference);
  if (reference > 0) return {references_[static_cast<size_t>(reference - 1)], {}, ""};
  const std::string path = text_in(source, "path");
  return {"", path_in(path).value_or(path), ""};
}

std::optional<u32> index_of(const SourceFile& wanted, const SourceMap* map) {
  std::optional<u32> copied;  // The language server shows a built-in file as a copy.
  for (u32 index = 0; map != nullptr && index < map->files.size(); ++index) {
    const SourceFile& file = map->files[index];
    if (file.path.empty() ? file.name == wanted.name : !wanted.path.empty() && same_file(file.path, wanted.path))
      return index;
    if (file.path.empty() && wanted.path.string().ends_with('/' + Path(file.name).lexically_normal().string()))
      copied = index;
  }
  return copied;
}

std::string reference_for(u64 address) { return fmt::format("{:#06x}", address); }

i64 address_in(const Json& object, const char* name) {
  const std::string text = text_in(object, name);
  const std::optional<u64> address = parse_number(text);
  if (!address || *address > std::numeric_limits<u32>::max()) throw Error("'{}' is not an address", excerpt(text));
  return static_cast<i64>(*address);
}

}  // namespace curio::dap
