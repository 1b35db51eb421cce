#include "engine/toolchain/debug_info/source_map.hpp"

#include <algorithm>
#include <span>

#include "engine/base/text.hpp"
#include "engine/toolchain/debug_info/c_debug_info.hpp"

namespace curio {
namespace {

template <class Piece>
const Piece* piece_at(const std::vector<Piece>& pieces, u32 address) {
  const auto after = std::ranges::upper_bound(pieces, address, {}, &Piece::address);
  if (after == pieces.begin()) return nullptr;
  const Piece& piece = *std::prev(after);
  return address - piece.address < piece.size ? &piece : nullptr;
}

}  // namespace

const Placement* SourceMap::placement_at(u32 address) const { return piece_at(placements, address); }

const Placement* SourceMap::code_at(u32 address) const {
  const Placement* const placement = placement_at(address);
  return placement != nullptr && placement->code ? placement : nullptr;
}

std::vector<const LineUse*> SourceMap::lines_at(u32 address) const {
  std::vector<const LineUse*> lines;
  const CodePiece* const piece = piece_at(pieces, address);
  for (u32 use = piece != nullptr ? piece->use : LineUse::none; use != LineUse::none; use = uses[use].outer)
    lines.push_back(&uses[use]);
  return {lines.rbegin(), lines.rend()};
}

bool SourceMap::is_own_code(u32 address) const {
  const Placement* const placement = code_at(address);
  return placement != nullptr && !files[placement->source.file].is_library;
}

void SourceMap::take_lines_as_uses() {
  for (const Placement& placement : placements) {
    if (!placement.code) continue;
    pieces.push_back({placement.address, placement.size, static_cast<u32>(uses.size())});
    uses.push_back({placement.source, placement.address});
  }
}

const Alias* SourceMap::alias_at(std::string_view name, u32 address) const {
  const Alias* found = nullptr;
  for (const Alias& alias : aliases) {
    if (alias.name == name && (found == nullptr || alias.address <= address)) found = &alias;
  }
  return found;
}

std::vector<u32> SourceMap::addresses_of(SourceLine line) const {
  std::vector<u32> addresses;
  for (const auto& [source, address] : line_starts()) {
    if (source == line) addresses.push_back(address);
  }
  return addresses;
}

SourceMap::LineStarts SourceMap::stopping_places() const {
  LineStarts starts = line_starts();
  for (const LineUse& use : uses) {
    if (use.outer != LineUse::none) starts.emplace_back(use.source, use.start);
  }
  std::sort(starts.begin(), starts.end());
  return starts;
}

std::string_view SourceMap::text_of(SourceLine line) const {
  std::string_view rest = files[line.file].text;
  for (u32 above = 1; above < line.line; ++above) take_until(rest, "\n");
  return rest.substr(0, rest.find('\n'));
}

SourceMap::LineStarts SourceMap::line_starts() const {
  LineStarts starts;
  for (const c::LineStart& start : c ? c->line_starts : std::span<const c::LineStart>()) {
    if (const std::optional<u32> address = c->layout.address_of(start.origin))
      starts.emplace_back(start.line, *address);
  }
  for (const Placement& placement : c ? std::span<const Placement>() : placements) {
    if (placement.code) starts.emplace_back(placement.source, placement.address);
  }
  return starts;
}

}  // namespace curio
