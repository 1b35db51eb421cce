#include "frontend/editors/lsp/diagnostics.hpp"

namespace curio::lsp {
namespace {

enum Severity : u8 { ErrorSeverity = 1, WarningSeverity, InformationSeverity };

Json diagnostic_of(Json range, Severity severity, std::string_view message) {
  return {{"range", std::move(range)}, {"severity", severity}, {"source", "curio"}, {"message", printable(message)}};
}

void add_diagnostics(const analysis::Analysis& program, const Documents& documents,
                     std::map<std::string, Json>& lists) {
  for (const auto& [is_error, messages] : program.cross_reference().diagnostics) {
    const auto is_own = [&](const CrossReference::Message& message) {
      return !program.is_built_in(program.span_of(message.place).file);
    };
    const auto own = std::ranges::find_if(messages, is_own);
    if (own == messages.end()) continue;
    const analysis::Span span = program.span_of(own->place);
    Json diagnostic =
        diagnostic_of(range_of(program, span), is_error ? ErrorSeverity : WarningSeverity, messages[0].message);
    for (const auto& [place, message] : std::span(messages).subspan(1)) {
      try {
        const Json location = documents.location_of(program, program.span_of(place));
        diagnostic["relatedInformation"].push_back({{"location", location}, {"message", printable(message)}});
      } catch (const Error&) {  // The library cannot be written out, so the error goes without this note.
      }
    }
    Json& list = lists[documents.uri_for(program, span.file)];
    if (std::find(list.begin(), list.end(), diagnostic) == list.end()) list.push_back(std::move(diagnostic));
  }
}

Json diagnostic_for(const ProjectError& mistake) {
  const auto start_of = [](u32 line) { return Json{{"line", line}, {"character", 0}}; };
  return diagnostic_of({{"start", start_of(mistake.line - 1)}, {"end", start_of(mistake.line)}}, ErrorSeverity,
                       mistake.message);
}

Json note_on_stray_file() {
  const Json start{{"line", 0}, {"character", 0}};
  return diagnostic_of({{"start", start}, {"end", start}}, InformationSeverity,
                       "this file is not checked: no program includes it, and its name does not end in .MACHINE.asm");
}

}  // namespace

std::vector<Json> Diagnostics::updates(Documents& documents, const std::set<std::string>& touched) {
  std::map<std::string, Json> lists;
  std::set<analysis::Workspace::Program> seen;
  for (const auto& [uri, document] : documents.by_uri()) {
    if (documents.workspace.is_built_in(document.path)) continue;
    if (const std::optional<ProjectError> mistake = documents.workspace.mistake_near(document.path))
      lists[documents.uri_for(mistake->file)] = Json::array({diagnostic_for(*mistake)});
    if (analysis::is_project_file(document.path)) continue;
    const std::vector<analysis::Workspace::Program> programs = documents.workspace.programs_with(document.path);
    if (programs.empty()) lists[uri].push_back(note_on_stray_file());
    for (const analysis::Workspace::Program& program : programs) {
      if (seen.insert(program).second) add_diagnostics(*program, documents, lists);
    }
  }
  for (const std::string& uri : touched) lists.try_emplace(uri);
  for (const auto& [uri, list] : published_) lists.try_emplace(uri);

  std::vector<Json> notifications;
  for (const auto& [uri, list] : lists) {
    if (std::exchange(published_[uri], list) == list && !touched.contains(uri)) continue;
    Json& parameters =
        notifications.emplace_back(Json{{"uri", uri}, {"diagnostics", list.is_null() ? Json::array() : list}});
    const auto open = documents.by_uri().find(uri);
    if (open != documents.by_uri().end() && open->second.version) parameters["version"] = *open->second.version;
  }
  std::erase_if(published_, [](const auto& entry) { return entry.second.is_null(); });
  return notifications;
}

}  // namespace curio::lsp
