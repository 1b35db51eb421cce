#include "engine/toolchain/compiler/dwarf_map.hpp"

#include <algorithm>

#include "engine/toolchain/compiler/argument_copies.hpp"
#include "engine/toolchain/compiler/dwarf_frames.hpp"
#include "engine/toolchain/compiler/dwarf_scopes.hpp"

namespace curio::c {
namespace {

using lowering::text_address;

/// A row of DWARF's line table.
struct Row {
  SourceLine line;  ///< It has line 0 in a library's header.
  int column;
  bool is_statement;
};

/// Gives each instruction its line, and finds where the statements start.
class LineReader {
 public:
  LineReader(DebugInfo& info, SourceSet& sources, bool is_optimised)
      : lines(info.instructions.size()), info_(info), sources_(sources), is_optimised_(is_optimised) {}

  void read_unit(const DwarfEntry& unit) {
    Dwarf_Lines* table = nullptr;
    size_t count = 0;
    if (dwarf_getsrclines(unit.get(), &table, &count) != 0) return;
    for (size_t index = 0; index < count; ++index) {
      Dwarf_Line* const row = dwarf_onesrcline(table, index);
      Dwarf_Addr address = 0;
      int number = 0;
      int column = 0;
      bool is_statement = false;
      bool is_end = false;
      dwarf_lineaddr(row, &address);
      dwarf_lineno(row, &number);
      dwarf_linecol(row, &column);
      dwarf_linebeginstatement(row, &is_statement);
      dwarf_lineendsequence(row, &is_end);
      const char* const file = dwarf_linesrc(row, nullptr, nullptr);
      if (!is_end && file != nullptr && address >= text_address && (address - text_address) / 4 < lines.size())
        rows_[static_cast<u32>(address - text_address) / 4].push_back(
            {sources_.line_in(file, number), column, is_statement});
    }
  }

  void finish(std::span<const SourceLine> library_calls) {
    mark_missing_statements();
    SourceLine line;
    for (u32 index = 0; index < lines.size(); ++index) {
      const auto rows = rows_.find(index);
      if (rows != rows_.end() && rows->second.back().line.line != 0) line = rows->second.back().line;
      if (info_.instructions[index].scope == none) continue;
      lines[index] = library_calls[index].line != 0 ? library_calls[index] : line;
      if (rows == rows_.end()) continue;
      std::erase_if(rows->second, [](const Row& row) { return !row.is_statement || row.line.line == 0; });
      if (!rows->second.empty()) add_statements(index, rows->second);
    }
  }

  std::vector<SourceLine> lines;

 private:
  /// When it optimises, GCC marks no statement in a lambda or a template but its head. There, each change of line
  /// counts as one.
  void mark_missing_statements() {
    std::map<u32, std::vector<Row*>> by_function;
    for (auto& [index, rows] : rows_) {
      const u32 function = info_.real_function_of(info_.instructions[index].scope);
      if (function == none) continue;
      for (Row& row : rows) {
        if (row.line.line != 0) by_function[function].push_back(&row);
      }
    }
    for (const auto& [function, rows] : by_function) {
      if (std::ranges::count(rows, true, &Row::is_statement) > 1) continue;
      for (size_t index = 1; index < rows.size(); ++index)
        rows[index]->is_statement = rows[index]->line != rows[index - 1]->line;
    }
  }

  void add_statements(u32 index, std::span<const Row> rows) {
    InstructionInfo& instruction = info_.instructions[index];
    const u32 origin = text_address + 4 * index;
    const u32 function = info_.function_of(instruction.scope);
    Scope& scope = info_.scopes[function];
    // A function's first row is its brace. Unless a statement starts there too, its arguments are not yet in place.
    if (scope.kind == Scope::Kind::Function && origin == scope.entry && rows.size() == 1) {
      awaits_entry_ = function;
      return;
    }
    if (awaits_entry_ != none && info_.real_function_of(function) == awaits_entry_)
      info_.scopes[std::exchange(awaits_entry_, none)].entry = origin;
    // Lines without code share the address of the next. Their breakpoints move on to that, unless the optimiser may
    // have taken it far away.
    for (const Row& row : is_optimised_ ? rows : rows.last(1)) add_line_start(row, function, origin);
    instruction.statement = rows.back().line;
    // A line that starts with an inlined call is the one to stop at, rather than the first of that function.
    for (u32 inner = function; info_.scopes[inner].kind == Scope::Kind::Inlined;
         inner = info_.function_of(info_.scopes[inner].parent)) {
      if (std::ranges::count(rows, info_.scopes[inner].call, &Row::line) == 0) continue;
      instruction.statement = lines[index] = info_.scopes[inner].call;
      instruction.scope = info_.scopes[inner].parent;
    }
    last_line_ = rows.back().line;
  }

  /// Records a line's first statement, and the copies that the optimiser has made of that statement.
  void add_line_start(const Row& row, u32 function, u32 origin) {
    const auto [first, is_new] = first_columns_.try_emplace({row.line, info_.real_function_of(function)}, row.column);
    const bool is_copy = is_optimised_ && first->second == row.column && row.line != last_line_;
    if (is_new || is_copy) info_.line_starts.push_back({row.line, origin});
  }

  DebugInfo& info_;
  SourceSet& sources_;
  bool is_optimised_;
  std::map<u32, std::vector<Row>> rows_;  ///< By instruction.
  std::map<std::pair<SourceLine, u32>, int> first_columns_;
  SourceLine last_line_;
  u32 awaits_entry_ = none;
};

bool is_own(const DwarfEntry& unit, const SourceSet& sources) {
  const char* const name = dwarf_diename(unit.get());  // `DwarfEntry::name` would escape some bytes of a file's name.
  return name != nullptr && sources.is_own_unit(name);
}

void add_lines(SourceMap& map, std::span<const SourceLine> lines, const lowering::Layout& layout) {
  for (size_t index = 0, end = 0; index < lines.size(); index = end) {
    while (end < lines.size() && lines[end] == lines[index]) ++end;
    if (lines[index].line != 0)
      map.placements.push_back({layout.starts[index], layout.starts[end] - layout.starts[index], lines[index], true});
  }
  map.take_lines_as_uses();
}

void add_names(SourceMap& map, const ElfFile& file, const lowering::Layout& layout) {
  for (const ElfFile::Symbol& symbol : file.symbols()) {
    const std::optional<u32> address = symbol.is_function ? layout.address_of(symbol.address) : symbol.address;
    if (!address) continue;
    // A library's function may have several names, such as sinf and _sinf. Programs know the one without underscores.
    std::string& label = map.labels.try_emplace(*address, symbol.name).first->second;
    if (symbol.name.find_first_not_of('_') < label.find_first_not_of('_')) label = symbol.name;
    map.symbols.emplace(symbol.name, *address);
  }
  map.labels.emplace(layout.starts.back(), "(arithmetic)");
}

}  // namespace

void add_debug_info(SourceMap& map, const ElfFile& file, lowering::Layout layout, bool is_optimised,
                    SourceSet& sources) {
  DebugInfo info{std::move(layout)};
  info.instructions.resize(info.layout.effects.size());
  ScopeReader scopes(info, sources);
  LineReader lines(info, sources, is_optimised);
  const std::unique_ptr<Dwarf, int (*)(Dwarf*)> dwarf(dwarf_begin_elf(file.get(), DWARF_C_READ, nullptr), dwarf_end);
  Dwarf_CU* unit = nullptr;
  for (Dwarf_Die top; dwarf && dwarf_get_units(dwarf.get(), unit, &unit, nullptr, nullptr, &top, nullptr) == 0;) {
    if (!is_own(DwarfEntry(top), sources)) continue;
    scopes.read_unit(DwarfEntry(top));
    lines.read_unit(DwarfEntry(top));
  }
  lines.finish(scopes.library_calls);
  if (dwarf) read_unwind_rules(dwarf.get(), file.section(".text"), info);
  add_lines(map, lines.lines, info.layout);
  add_names(map, file, info.layout);
  scopes.finish(map, ThreadLocals(file));
  find_argument_copies(file.section(".text"), lines.lines, info);
  map.c = std::make_shared<DebugInfo>(std::move(info));
}

}  // namespace curio::c
