#include "engine/toolchain/analysis/index.hpp"

#include "engine/toolchain/analysis/index_reader.hpp"

namespace curio::analysis {

Span span_of(Place place, const std::deque<SourceFile>& files) {
  if (place.at == nullptr) return {};
  const u32 file = file_index_at(files, place);
  const std::string_view text = files[file].text;
  const size_t start = std::min(static_cast<size_t>(place.at - text.data()), text.size());
  const std::string_view marked = text.substr(start, place.size);
  return {file, static_cast<u32>(start), static_cast<u32>(start + std::min(marked.size(), marked.find('\n')))};
}

Index::Index(const CrossReference& cross_reference, const std::deque<SourceFile>& files, const Dialect& dialect,
             const Vocabulary& vocabulary)
    : files_(files), dialect_(dialect), vocabulary_(vocabulary) {
  std::map<std::tuple<const char*, CrossReference::Kind, std::string_view>, size_t> known;
  std::vector<size_t> name_of;
  for (const CrossReference::Definition& definition : cross_reference.definitions) {
    const std::string_view last_part = std::string_view(definition.name).substr(definition.name.rfind('.') + 1);
    const auto [entry, is_new] = known.try_emplace({definition.place.at, definition.kind, last_part}, names.size());
    if (is_new) add(definition);
    if (names[entry->second].value != definition.value) names[entry->second].value.reset();
    name_of.push_back(entry->second);
  }
  for (Name& name : names) {
    const auto label = symbols_.find(name.name.substr(0, name.name.size() - name.own_part().size()));
    if (label != symbols_.end()) name.parent = label->second;
  }
  for (const CrossReference::Use& use : cross_reference.uses.all()) add_use(use.place, name_of[use.definition]);
  sort_mentions();
  Reader(*this).read();
  sort_mentions();
}

size_t Index::add(CrossReference::Definition definition) {
  Name name{std::move(definition)};
  name.span = span_of(name.place, files_);
  const std::string_view written(name.place.at, name.span.end - name.span.start);
  name.is_implied = !name.name.ends_with(written);
  name.is_local = name.name.find('.') != std::string::npos && (name.is_implied || written.starts_with('.'));
  if (name.kind == CrossReference::Kind::Macro) macros_.emplace(lower_case(name.name), names.size());
  if (name.kind <= CrossReference::Kind::Variable && name.name[0] != '.') symbols_.emplace(name.name, names.size());
  names.push_back(std::move(name));
  return names.size() - 1;
}

void Index::add_use(Place place, size_t name) {
  Span span = span_of(place, files_);
  const Name& used = names[name];
  if (used.is_local && used.parent != none && std::string_view(place.at, place.size) == used.name) {
    const u32 dot = span.end - static_cast<u32>(used.own_part().size());
    if (dot > span.start) mentions.push_back({{span.file, std::exchange(span.start, dot), dot}, used.parent});
  }
  mentions.push_back({span, name});
}

void Index::sort_mentions() {
  std::sort(mentions.begin(), mentions.end());
  mentions.erase(std::unique(mentions.begin(), mentions.end()), mentions.end());
}

std::span<const Index::Mention> Index::mentions_at(u32 file, u32 offset) const {
  const Mention latest{{file, offset, std::numeric_limits<u32>::max()}, none};
  const auto last = std::upper_bound(mentions.begin(), mentions.end(), latest);
  if (last == mentions.begin() || last[-1].span.file != file || last[-1].span.end < offset) return {};
  return {std::lower_bound(mentions.begin(), last, Mention{last[-1].span, 0}), last};
}

size_t Index::owner_at(u32 file, u32 offset) const {
  const auto rank = [&](size_t index) { return std::pair(names[index].kind, names[index].span.start); };
  size_t best = none;
  for (size_t index = 0; index < names.size(); ++index) {
    const Name& name = names[index];
    const bool holds = name.span.file == file && name.span.start <= offset && name.end != 0 &&
                       (name.kind == CrossReference::Kind::Label || offset <= name.end);
    if (holds && (best == none || rank(index) > rank(best))) best = index;
  }
  return best;
}

const Index::Name* Index::macro(std::string_view text) const {
  const auto found = macros_.find(lower_case(text));
  return found == macros_.end() ? nullptr : &names[found->second];
}

ParsedLine Index::parse(Tokens line) const {
  return parse_line(line, dialect_, [this](std::string_view keyword) {
    if (const Name* const own = macro(keyword)) return own->parameters.size();
    const Word* const word = vocabulary_.keyword(keyword);
    return word != nullptr ? word->operands.size() : 0;
  });
}

}  // namespace curio::analysis
