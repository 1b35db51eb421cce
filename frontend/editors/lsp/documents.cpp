#include "frontend/editors/lsp/documents.hpp"

namespace curio::lsp {
namespace {

std::optional<i64> version_in(const Json& document) {
  return member(document, "version").is_number() ? std::optional(number_in(document, "version")) : std::nullopt;
}

}  // namespace

std::string uri_in(const Json& parameters) { return text_in(member(parameters, "textDocument"), "uri"); }

analysis::Position position_in(const Json& object, const char* name) {
  const auto part = [&](const char* which) {
    return static_cast<u32>(
        std::clamp<i64>(number_in(member(object, name), which), 0, std::numeric_limits<u32>::max()));
  };
  return {part("line"), part("character")};
}

Json range_of(const analysis::Analysis& program, analysis::Span span) {
  const auto position = [&](u32 offset) {
    const auto [line, column] = program.position_of(span.file, offset);
    return Json{{"line", line}, {"character", column}};
  };
  return {{"start", position(span.start)}, {"end", position(span.end)}};
}

Path Documents::path_for(std::string_view uri) {
  const std::string name =
      uri_of(Path(uri.substr(uri.find(':') + 1)).filename()).substr(std::string_view("file://").size());
  return path_in(uri).value_or(fmt::format("/dev/null/{:x}/{}", fingerprint(uri), name));
}

void Documents::open(const Json& parameters) {
  const Json& item = member(parameters, "textDocument");
  const std::string uri = uri_in(parameters);
  const std::string language = text_in(item, "languageId", "");
  const MachineType* machine = usual_machine;
  for (const MachineType* type : catalog_.machines) {
    if (language == fmt::format("curio-{}", type->id) || language == type->id) machine = type;
  }
  Document document{path_for(uri), text_in(item, "text"), version_in(item)};
  if (analysis::is_c(document.path)) return;
  workspace.open(document.path, document.text, analysis::is_project_file(document.path) ? nullptr : machine);
  uris_[real_path(document.path)] = uri;
  open_[uri] = std::move(document);
}

void Documents::change(const Json& parameters) {
  const auto found = open_.find(uri_in(parameters));
  if (found == open_.end()) return;
  Document& document = found->second;
  for (const Json& change : list_in(parameters, "contentChanges")) {
    const Json& range = member(change, "range");
    const size_t start = range.is_null() ? 0 : analysis::offset_in(document.text, position_in(range, "start"));
    const size_t end =
        range.is_null() ? document.text.size() : analysis::offset_in(document.text, position_in(range, "end"));
    document.text.replace(start, std::max(start, end) - start, text_in(change, "text"));
  }
  document.version = version_in(member(parameters, "textDocument"));
  workspace.change(document.path, document.text);
}

void Documents::close(const Json& parameters) {
  const std::string uri = uri_in(parameters);
  if (open_.erase(uri) != 0) workspace.close(path_for(uri));
  std::erase_if(uris_, [&](const auto& entry) { return entry.second == uri; });
}

std::optional<Documents::Source> Documents::source_for(const Json& parameters) {
  const Path path = path_for(uri_in(parameters));
  if (analysis::is_c(path) || analysis::is_project_file(path)) return std::nullopt;
  const std::vector<analysis::Workspace::Program> programs = workspace.programs_with(path);
  const analysis::Workspace::Program program = programs.empty() ? workspace.guess_for(path) : programs[0];
  const std::optional<u32> file = program ? program->file_for(real_path(path)) : std::nullopt;
  return file ? std::optional(Source{program, *file}) : std::nullopt;
}

std::string Documents::uri_for(const Path& file) const {
  const auto known = uris_.find(real_path(file));
  return known != uris_.end() ? known->second : uri_of(file);
}

std::string Documents::uri_for(const analysis::Analysis& program, u32 file) const {
  const auto known = uris_.find(program.identity_of(file));
  return known != uris_.end() ? known->second : uri_of(program.path_of(file));
}

Json Documents::location_of(const analysis::Analysis& program, analysis::Span span) const {
  analysis::Workspace::write_out(program, span.file);
  return {{"uri", uri_for(program, span.file)}, {"range", range_of(program, span)}};
}

}  // namespace curio::lsp
