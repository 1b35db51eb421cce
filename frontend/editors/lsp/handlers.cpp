#include "frontend/editors/lsp/handlers.hpp"

#include "engine/toolchain/analysis/hints.hpp"
#include "engine/toolchain/analysis/references.hpp"

namespace curio::lsp {
namespace {

using analysis::Analysis;
using analysis::Description;
using analysis::Index;
using analysis::Reference;

/// The protocol's SymbolKind and CompletionItemKind, by Description::Kind.
constexpr auto symbol_kinds = std::to_array<int>({12, 13, 14, 13, 6, 13, 13});
constexpr auto completion_kinds = std::to_array<int>({3, 6, 21, 6, 2, 18, 6, 14, 14, 3, 12, 17});

/// Puts text in a Markdown code block, where nothing from a source can be taken for markup.
std::string fenced(std::string_view text, std::string_view language) {
  std::string fence = "```";
  while (text.find(fence) != std::string_view::npos) fence += '`';
  return fmt::format("{0}{1}\n{2}\n{0}\n", fence, language, text);
}

Json hover(const DocumentRequest& request) {
  const Analysis& program = *request.source.program;
  const auto found = describe(request.cursor());
  if (!found) return nullptr;
  const auto& [description, span] = *found;
  const bool is_markdown = request.client.markdown;
  std::string text = is_markdown ? fenced(description.heading(), "") : description.heading();
  if (!description.comment.empty())
    text += is_markdown ? fenced(description.comment, "text") : "\n\n" + description.comment;
  return {{"contents", {{"kind", is_markdown ? "markdown" : "plaintext"}, {"value", text}}},
          {"range", range_of(program, span)}};
}

Json signature_help(const DocumentRequest& request) {
  const auto found = signature_at(request.cursor());
  if (!found) return nullptr;
  const auto& [description, active] = *found;
  Json parameters;
  size_t start = description.name.size() + 1;
  for (const std::string& operand : description.operands) {
    const bool is_first_of_its_kind = description.heading().find(operand) == start;
    parameters.push_back({{"label", is_first_of_its_kind ? Json(operand) : Json{start, start + operand.size()}}});
    start += operand.size() + 2;
  }
  const Json signature{
      {"label", description.heading()}, {"documentation", description.comment}, {"parameters", parameters}};
  return {{"signatures", Json::array({signature})}, {"activeSignature", 0}, {"activeParameter", active}};
}

Json completion(const DocumentRequest& request) {
  const Analysis& program = *request.source.program;
  const analysis::Completions found = completions_at(request.cursor(), request.catalog.library_for(program.type));
  const Json range = range_of(program, found.typed);
  Json items = Json::array();
  for (const Description& choice : found.choices) {
    Json item;
    item["label"] = choice.name;
    item["kind"] = completion_kinds[static_cast<size_t>(choice.kind)];
    item["sortText"] = fmt::format("{:06}", items.size());
    item["textEdit"]["range"] = range;
    item["textEdit"]["newText"] = choice.name;
    if (choice.heading() != choice.name) item["detail"] = choice.heading();
    if (!choice.comment.empty()) item["documentation"] = choice.comment;
    items.push_back(std::move(item));
  }
  return items;
}

Json definition(const DocumentRequest& request) {
  const analysis::Cursor cursor = request.cursor();
  const Analysis& program = cursor.program;
  Json locations;
  for (const Index::Mention& mention : cursor.mentions())
    locations.push_back(request.documents.location_of(program, program.index().names[mention.name].span));
  for (const CrossReference::Include& include : program.cross_reference().includes) {
    const analysis::Span span = program.span_of(include.place);
    if (span.file == cursor.file && span.start <= cursor.offset && cursor.offset <= span.end)
      locations.push_back(request.documents.location_of(program, {include.file}));
  }
  return locations;
}

std::vector<Reference> references_for(const DocumentRequest& request) {
  return references_to(request.source.program, request.source.file, request.cursor().offset,
                       request.documents.workspace);
}

Json references(const DocumentRequest& request) {
  const bool wants_definition = flag_in(member(request.parameters, "context"), "includeDeclaration", true);
  Json locations = Json::array();
  for (const auto& [program, span, is_definition] : references_for(request)) {
    if (wants_definition || !is_definition) locations.push_back(request.documents.location_of(*program, span));
  }
  return locations;
}

Json highlights(const DocumentRequest& request) {
  const analysis::Cursor cursor = request.cursor();
  const std::span<const Index::Mention> here = cursor.mentions();
  Json ranges = Json::array();
  for (const auto& [span, name] : cursor.program.index().mentions) {
    if (!here.empty() && name == here[0].name && span.file == cursor.file)
      ranges.push_back({{"range", range_of(cursor.program, span)}});
  }
  return ranges;
}

Json prepare_rename(const DocumentRequest& request) {
  const analysis::Cursor cursor = request.cursor();
  if (cursor.mentions().empty()) return nullptr;
  check_renamable(references_for(request));
  const analysis::Span span = cursor.mentions()[0].span;
  return {{"range", range_of(cursor.program, span)}, {"placeholder", cursor.program.text_of(span)}};
}

Json rename(const DocumentRequest& request) {
  const std::vector<Reference> places = references_for(request);
  const std::string name = checked_name(text_in(request.parameters, "newName"), places, request.documents.workspace);
  Json changes;
  for (const auto& [program, span, is_definition] : places)
    changes[request.documents.uri_for(*program, span.file)].push_back(
        {{"range", range_of(*program, span)}, {"newText", name}});
  return {{"changes", changes}};
}

/// Returns the names that a file defines, from the top.
std::vector<size_t> outline_of(const Analysis& program, u32 file) {
  const Index& index = program.index();
  std::vector<size_t> names;
  for (const auto& [span, name] : index.mentions) {
    if (span.file == file && index.names[name].span == span &&
        index.names[name].kind != CrossReference::Kind::Parameter)
      names.push_back(name);
  }
  return names;
}

Json flat_entry_for(const Index::Name& name, const Analysis& program, const Documents& documents) {
  return {{"name", name.name},
          {"kind", symbol_kinds[static_cast<size_t>(description_of(name, program).kind)]},
          {"location", documents.location_of(program, name.span)}};
}

Json outline(const DocumentRequest& request) {
  const Analysis& program = *request.source.program;
  Json entries = Json::array();
  std::pair<u32, size_t> open;  // The end of the last macro or global label, and its entry.
  for (const size_t index : outline_of(program, request.source.file)) {
    const Index::Name& name = program.index().names[index];
    if (!request.client.nested_outline) {
      entries.push_back(flat_entry_for(name, program, request.documents));
      continue;
    }
    const Description description = description_of(name, program);
    const bool is_inner = (name.is_local || name.kind == CrossReference::Kind::Alias) && name.span.end <= open.first;
    if (name.end != 0) open = {name.end, entries.size()};
    const size_t detail_start = name.name.size() + (description.value.starts_with(':') ? 1 : 0);
    Json& siblings = is_inner ? entries[open.second]["children"] : entries;
    siblings.push_back(
        {{"name", name.own_part()},
         {"detail", trim(description.heading().substr(detail_start))},
         {"kind", symbol_kinds[static_cast<size_t>(description.kind)]},
         {"range", range_of(program, {name.span.file, name.span.start, std::max(name.span.end, name.end)})},
         {"selectionRange", range_of(program, name.span)}});
  }
  return entries;
}

}  // namespace

analysis::Cursor DocumentRequest::cursor() const {
  const std::string& text = source.program->map().files[source.file].text;
  return {*source.program, source.file,
          static_cast<u32>(analysis::offset_in(text, position_in(parameters, "position")))};
}

RequestHandler handler_for(std::string_view method) {
  constexpr auto handlers = std::to_array<std::pair<std::string_view, RequestHandler>>({
      {"textDocument/hover", hover},
      {"textDocument/signatureHelp", signature_help},
      {"textDocument/completion", completion},
      {"textDocument/definition", definition},
      {"textDocument/references", references},
      {"textDocument/documentHighlight", highlights},
      {"textDocument/prepareRename", prepare_rename},
      {"textDocument/rename", rename},
      {"textDocument/documentSymbol", outline},
  });
  for (const auto& [name, handler] : handlers) {
    if (name == method) return handler;
  }
  return nullptr;
}

Json server_capabilities() {
  return Json::parse(R"({
    "positionEncoding": "utf-16",
    "textDocumentSync": {"openClose": true, "change": 1, "save": true},
    "hoverProvider": true,
    "signatureHelpProvider": {"triggerCharacters": [" ", ","]},
    "completionProvider": {"triggerCharacters": [".", "\""]},
    "definitionProvider": true,
    "referencesProvider": true,
    "documentHighlightProvider": true,
    "renameProvider": {"prepareProvider": true},
    "documentSymbolProvider": true,
    "workspaceSymbolProvider": true,
    "workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}}
  })");
}

Json names_matching(std::string_view query, Documents& documents) {
  const std::string wanted = lower_case(query);
  Json entries = Json::array();
  std::set<Path> seen;
  for (const auto& [uri, document] : documents.by_uri()) {
    for (const analysis::Workspace::Program& program : documents.workspace.programs_with(document.path)) {
      for (u32 file = 0; file < program->map().files.size(); ++file) {
        if (!seen.insert(program->identity_of(file)).second) continue;
        for (const size_t index : outline_of(*program, file)) {
          const Index::Name& name = program->index().names[index];
          if (!name.is_local && lower_case(name.name).find(wanted) != std::string::npos)
            entries.push_back(flat_entry_for(name, *program, documents));
        }
      }
    }
  }
  return entries;
}

}  // namespace curio::lsp
