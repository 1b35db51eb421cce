#include "engine/toolchain/analysis/analysis.hpp"

namespace curio::analysis {
namespace {

/// Removes a character or a stray byte from the front of a text, and returns its size in UTF-16 units.
u32 take_units(std::string_view& text) {
  const std::optional<char32_t> character = take_utf8(text);
  if (!character) text.remove_prefix(1);
  return character > U'\xFFFF' ? 2 : 1;
}

}  // namespace

size_t offset_in(std::string_view text, Position position) {
  std::string_view rest = text;
  for (u32 line = 0; line < position.line && !rest.empty(); ++line) {
    const size_t end = std::min(rest.find_first_of("\r\n"), rest.size() - 1);
    rest.remove_prefix(end + (rest.substr(end).starts_with("\r\n") ? 2 : 1));
  }
  for (u64 column = 0; column < position.column && !rest.empty() && rest[0] != '\n' && rest[0] != '\r';)
    column += take_units(rest);
  return text.size() - rest.size();
}

Analysis::Analysis(const MachineType& machine, SourceFile main, const Library& library, const Host& host,
                   const Path& library_folder)
    : type(machine), assembly_(assemble(machine, std::move(main), library, host, &cross_reference_)) {
  for (const SourceFile& file : map().files) {
    const Path path = file.path.empty() ? (library_folder / file.name).lexically_normal() : file.path;
    identities_.push_back(host.identity_of(path));
    // After a link to a folder, ".." leads elsewhere than it seems to.
    const Path plain = path.lexically_normal();
    paths_.push_back(plain == path || host.identity_of(plain) == identities_.back() ? plain : identities_.back());
  }
}

const Vocabulary& Analysis::vocabulary() const { return vocabulary_ ? *vocabulary_ : vocabulary_.emplace(type); }

const Index& Analysis::index() const {
  return index_ ? *index_ : index_.emplace(cross_reference_, map().files, *type.dialect, vocabulary());
}

std::optional<u32> Analysis::file_for(const Path& identity) const {
  const auto found = std::ranges::find(identities_, identity);
  return found == identities_.end() ? std::nullopt : std::optional(static_cast<u32>(found - identities_.begin()));
}

std::string_view Analysis::text_of(Span span) const {
  return std::string_view(map().files[span.file].text).substr(span.start, span.end - span.start);
}

Position Analysis::position_of(u32 file, u32 offset) const {
  const std::string& text = map().files[file].text;
  std::vector<u32>& starts = line_starts_[file];
  if (starts.empty()) {
    starts.push_back(0);
    for (size_t end = text.find('\n'); end != std::string::npos; end = text.find('\n', end + 1))
      starts.push_back(static_cast<u32>(end + 1));
  }
  Position position{static_cast<u32>(std::ranges::upper_bound(starts, offset) - starts.begin() - 1)};
  for (std::string_view before = text_of({file, starts[position.line], offset}); !before.empty();)
    position.column += take_units(before);
  return position;
}

}  // namespace curio::analysis
