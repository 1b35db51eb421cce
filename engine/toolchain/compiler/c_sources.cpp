#include "engine/toolchain/compiler/c_sources.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/host/files.hpp"
#include "engine/toolchain/assembly/diagnostics.hpp"
#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/syntax/c_tokens.hpp"

namespace curio::c {

SourceSet::SourceSet(Assembly& assembly, const Path& main_source, const Path& project_folder)
    : assembly_(assembly), folder_(project_folder.empty() ? main_source.parent_path() : project_folder) {
  if (project_folder == ".") folder_.clear();  // Messages then name "main.c", not "./main.c".
}

std::string SourceSet::name_for(const Path& path) const {
  const Path name = (real_path(folder_of(path)) / path.filename()).lexically_proximate(real_path(folder()));
  // GCC takes these for an option, a file of options, and two ways to name its own root folder.
  return name.string().find_first_of("-@=") == 0 || name.string().starts_with("$SYSROOT") ? "." / name : name;
}

Path SourceSet::path_of(const Path& name) const {
  const std::string text = name.string();
  const size_t start = text.starts_with("./") ? text.find_first_not_of('/', 2) : 0;
  return folder_ / (start == std::string::npos ? text : text.substr(start));
}

void SourceSet::add_input(const Path& name) {
  const Path path = path_of(name);
  if (std::ranges::count(assembly_.inputs, path) == 0) assembly_.inputs.push_back(path);
}

u32 SourceSet::add(const Path& name) {
  if (const std::optional<u32> known = find(name)) return *known;
  const Path path = path_of(name);
  const Path shown = same_file(path.lexically_normal(), path) ? path.lexically_normal() : path;
  if (is_stream(path)) throw Error("{}: not a regular file", shown.string());
  const std::string bytes = read_file(shown, assembly_limits::source_bytes);
  std::string text = decode_text(bytes);
  add_input(name);
  line_counts_.push_back(1 + std::ranges::count(text, '\n'));
  is_utf16_.push_back(bytes.substr(0, 4).find('\0') != std::string::npos);
  assembly_.map.files.push_back({shown.string(), path, std::move(text)});
  index_cache_.clear();
  return indices_[real_path(path)] = static_cast<u32>(assembly_.map.files.size() - 1);
}

std::optional<u32> SourceSet::find(const Path& name) const {
  const auto known = indices_.find(real_path(path_of(name)));
  return known == indices_.end() ? std::nullopt : std::optional(known->second);
}

bool SourceSet::is_own_unit(const std::string& name) const { return find(name) || copies_.contains(name); }

SourceLine SourceSet::line_in(const std::string& name, int line) {
  const auto [entry, is_new] = index_cache_.try_emplace(name);
  if (is_new) entry->second = find(name);
  const std::optional<u32> file = entry->second;
  return file && line > 0 && line <= line_counts_[*file] ? SourceLine{*file, static_cast<u32>(line)} : SourceLine();
}

void SourceSet::report(std::string_view kind, SourceLine line, size_t column, std::string_view message,
                       std::string_view word) {
  // A message that `append` would drop is dropped here, since finding its line is slow and there may be thousands.
  const bool follows_dropped = kind == "note" && last_list_ == nullptr;
  const bool is_past_limit = kind != "note" && counts_[std::string(kind)] >= assembly_limits::errors;
  if (follows_dropped || is_past_limit) {
    last_list_ = nullptr;
    return;
  }
  if (line.line == 0) line = {0, 1};
  if (kind == "error") lines_with_errors_.insert(line);
  const SourceFile& file = (*this)[line.file];
  std::string_view rest = text_of(line);
  const bool has_word = column == 0 && !word.empty() && rest.find(word) != std::string_view::npos;
  if (column == 0)
    rest.remove_prefix(std::min(has_word ? rest.find(word) : rest.find_first_not_of(" \t"), rest.size()));
  for (; column > 1 && !rest.empty(); --column) {
    if (!take_utf8(rest)) rest.remove_prefix(1);
  }
  const auto length =
      has_word ? word.size() : static_cast<size_t>(std::ranges::find_if_not(rest, is_name_byte) - rest.begin());
  append(kind, message_about(file, {rest.data(), length}, kind, message));
}

void SourceSet::report(std::string_view kind, std::string_view place, std::string_view message) {
  append(kind, fmt::format("{}: {}: {}\n", printable(place), kind, printable(message)));
}

void SourceSet::advise(SourceLine line, std::string_view message, std::string_view word) {
  last_list_ = &assembly_.errors;
  report("note", line, 0, message, word);
}

void SourceSet::advise_first(SourceLine line, std::string_view message, std::string_view word) {
  const std::string errors = std::exchange(assembly_.errors, {});
  advise(line, message, word);
  assembly_.errors += errors;
  assembly_.warnings.clear();
}

void SourceSet::drop_messages() {
  assembly_.errors.clear();
  assembly_.warnings.clear();
  counts_.clear();
  lines_with_errors_.clear();
}

// A header's warning comes again with each file that includes it.
void SourceSet::append(std::string_view kind, const std::string& text) {
  if (kind != "note") {
    const bool is_shown = reported_.insert(text).second && ++counts_[std::string(kind)] <= assembly_limits::errors;
    last_list_ = kind == "error" ? &assembly_.errors : &assembly_.warnings;
    if (!is_shown) last_list_ = nullptr;
  }
  if (last_list_ != nullptr) *last_list_ += text;
}

}  // namespace curio::c
