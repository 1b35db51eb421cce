#include "engine/toolchain/assembly/listing.hpp"

#include "engine/base/text.hpp"
#include "engine/toolchain/assembly/dialect.hpp"

namespace curio {
namespace {

constexpr size_t output_width = 24;
constexpr u32 most_rows_for_a_piece = 4;

class Lister {
 public:
  Lister(const MachineType& type, const Assembly& assembly)
      : type_(type),
        rom_(assembly.rom),
        reversed_(type.dialect->is_reversed != nullptr && type.dialect->is_reversed(rom_)) {}

  /// Adds the address and output columns for a piece, in as many rows as it needs.
  void add_rows(const Placement& piece, std::vector<std::string>& rows) const {
    const u32 end = piece.address + piece.size;
    u32 at = piece.address;
    for (u32 row = 0; at < end && (piece.code || row < most_rows_for_a_piece); ++row) {
      std::string units;
      const std::string address = type_.signed_decimal ? std::to_string(at) : fmt::format("{:04x}", at);
      for (; at < end && units.size() + unit_text(at).size() <= output_width; ++at) units += unit_text(at);
      rows.push_back(fmt::format("{:>8}  {}", address, units));
    }
    if (at < end) rows.push_back(fmt::format("{:8}  and {} more", "", with_commas(end - at)));
  }

 private:
  std::string unit_text(u32 address) const {
    const size_t offset = size_t{address} * static_cast<size_t>(bits_in(type_.unit)) / 8;
    const bool stored = offset < rom_.size();
    if (type_.unit == Unit::Bit) return stored && (rom_[offset] >> address % 8 & 1) != 0 ? "1" : "0";
    if (type_.unit == Unit::Byte) return fmt::format("{:02x} ", stored ? static_cast<u8>(rom_[offset]) : 0);
    const u32 cell = stored ? load<u32>(&rom_[offset]) : 0;
    return fmt::format("{} ", type_.number(reversed_ ? swap_bytes(cell) : cell));
  }

  const MachineType& type_;
  const std::string& rom_;
  bool reversed_;
};

}  // namespace

std::string listing_of(const MachineType& type, const Assembly& assembly) {
  std::vector<Placement> pieces = assembly.map.placements;
  std::stable_sort(pieces.begin(), pieces.end(),
                   [](const Placement& left, const Placement& right) { return left.source < right.source; });
  const Lister lister(type, assembly);
  auto piece = pieces.begin();
  std::string text;
  SourceLine at;
  for (const SourceFile& file : assembly.map.files) {
    text += fmt::format("{}\n\n", printable(file.name));
    at.line = 1;
    for (std::string_view rest = file.text; !rest.empty(); ++at.line) {
      std::vector<std::string> rows;
      for (; piece != pieces.end() && piece->source == at; ++piece) lister.add_rows(*piece, rows);
      if (rows.empty()) rows.emplace_back();
      rows[0] =
          fmt::format("{:{}} {:5}  {}", rows[0], 10 + output_width, at.line, printable_line(take_until(rest, "\n")));
      for (const std::string& row : rows) text += row.substr(0, row.find_last_not_of(' ') + 1) + '\n';
    }
    text += '\n';
    ++at.file;
  }
  text += "Names\n\n";
  for (const auto& [name, value] : assembly.map.symbols)
    text += fmt::format("{:>12}  {:>#12x}  {}\n", value, value, name);
  return text;
}

}  // namespace curio
