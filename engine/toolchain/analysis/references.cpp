#include "engine/toolchain/analysis/references.hpp"

namespace curio::analysis {
namespace {

using References = std::map<std::pair<Path, u32>, Reference>;  // By the file's identity and the offset.

/// Adds a program's other mentions of the names that are written at the references found so far.
void add_references_in(const Workspace::Program& program, References& found) {
  const Index& index = program->index();
  std::set<size_t> names;
  for (const auto& [key, reference] : found) {
    const std::optional<u32> file = program->file_for(key.first);
    for (const Index::Mention& mention :
         file ? index.mentions_at(*file, key.second) : std::span<const Index::Mention>())
      names.insert(mention.name);
  }
  for (const auto& [span, name] : index.mentions) {
    if (!names.contains(name)) continue;
    Reference& reference =
        found.try_emplace({program->identity_of(span.file), span.start}, Reference{program, span, false}).first->second;
    reference.is_definition = reference.is_definition || index.names[name].span == span;
  }
}

std::vector<Workspace::Program> programs_of(const std::vector<Reference>& references, Workspace& workspace) {
  std::vector<Workspace::Program> programs;
  const auto add = [&](const Workspace::Program& program) {
    if (std::ranges::count(programs, program) == 0) programs.push_back(program);
  };
  std::set<Path> files;
  for (const auto& [program, span, is_definition] : references) {
    add(program);
    // A library is in most programs, whose names have nothing to do with this one's.
    if (program->is_built_in(span.file) || !files.insert(program->identity_of(span.file)).second) continue;
    for (const Workspace::Program& other : workspace.all_programs_with(program->path_of(span.file))) add(other);
  }
  return programs;
}

Workspace::Texts texts_with(std::string_view name, const std::vector<Reference>& references) {
  Workspace::Texts texts;
  for (auto reference = references.rbegin(); reference != references.rend(); ++reference) {
    const auto& [program, span, is_definition] = *reference;
    texts.try_emplace(program->identity_of(span.file), program->map().files[span.file].text)
        .first->second.replace(span.start, span.end - span.start, name);
  }
  return texts;
}

std::vector<std::string> errors_of(const Analysis& program) {
  std::vector<std::string> errors;
  for (const CrossReference::Diagnostic& diagnostic : program.cross_reference().diagnostics) {
    if (diagnostic.is_error) errors.push_back(diagnostic.messages[0].message);
  }
  return errors;
}

/// Throws an Error if renaming to `name` has brought a new error, joined two names or changed the ROM.
void check_same_meaning(const Analysis& before, const Analysis& after, std::string_view name) {
  const std::vector<std::string> old_errors = errors_of(before);
  const std::vector<std::string> new_errors = errors_of(after);
  for (const std::string& error : new_errors) {
    if (new_errors.size() > old_errors.size() && std::ranges::count(old_errors, error) == 0)
      throw Error("'{}' will not do: {}", name, error);
  }
  if (after.index().names.size() < before.index().names.size()) throw Error("'{}' is taken", name);
  const std::vector<Index::Mention>& mentions = before.index().mentions;
  const auto has_same_name = [](const auto& old, const auto& fresh) { return old.name == fresh.name; };
  if (after.index().mentions.size() == mentions.size() &&
      !std::ranges::equal(mentions, after.index().mentions, has_same_name))
    throw Error("'{}' will not do: in some places it is another name already", name);
  if (old_errors.empty() && after.rom() != before.rom())
    throw Error("'{}' will not do: it would change what {} does", name, before.path_of(0).filename().string());
}

}  // namespace

std::vector<Reference> references_to(const Workspace::Program& program, u32 file, u32 offset, Workspace& workspace) {
  const std::span<const Index::Mention> here = program->index().mentions_at(file, offset);
  if (here.empty()) return {};
  References found{{{program->identity_of(file), here[0].span.start}, {program, here[0].span, false}}};
  add_references_in(program, found);
  std::vector<Reference> references;
  while (references.size() < found.size()) {
    references.clear();
    for (const auto& [key, reference] : found) references.push_back(reference);
    for (const Workspace::Program& other : programs_of(references, workspace)) add_references_in(other, found);
  }
  for (size_t at = 0; const auto& [key, reference] : found) references[at++] = reference;
  return references;
}

void check_renamable(const std::vector<Reference>& references) {
  if (references.empty()) throw Error("there is no name here");
  const std::string_view name = references[0].program->text_of(references[0].span);
  for (const auto& [program, span, is_definition] : references) {
    if (program->is_built_in(span.file))
      throw Error("'{}' is {} the built-in library {}", name, is_definition ? "from" : "named in",
                  program->map().files[span.file].name);
    if (lower_case(program->text_of(span)) != lower_case(name))
      throw Error("'{}' is also written as '{}'", name, program->text_of(span));
  }
  if (std::ranges::none_of(references, &Reference::is_definition)) throw Error("'{}' is defined by a directive", name);
}

std::string checked_name(std::string_view wanted, const std::vector<Reference>& references, Workspace& workspace) {
  check_renamable(references);
  const Analysis& first = *references[0].program;
  const bool is_local = first.text_of(references[0].span).starts_with('.');
  std::string name = (is_local && !wanted.starts_with('.') ? "." : "") + std::string(wanted);
  std::vector<Token> tokens;
  tokenise(name, tokens);
  if (tokens.size() != 1 || !tokens[0].is_word() || tokens[0].text != name || name == ".")
    throw Error("'{}' is not a name, which has only letters, digits, _ and dots", excerpt(wanted));
  if (!is_local && name[0] == '.') throw Error("'{}' would be a local name; leave out the dot", name);
  if (name[0] >= '0' && name[0] <= '9') throw Error("'{}' starts with a digit", name);
  if (first.type.dialect->register_in(tokens) != nullptr) throw Error("'{}' is a register", name);

  const Workspace::Texts texts = texts_with(name, references);
  for (const Workspace::Program& program : programs_of(references, workspace)) {
    if (const Workspace::Program renamed = workspace.assemble_with(*program, texts))
      check_same_meaning(*program, *renamed, name);
  }
  return name;
}

}  // namespace curio::analysis
