#include "engine/debug/code_outline.hpp"

#include <algorithm>

namespace curio {
namespace {

using Exit = CodeOutline::Exit;

/// Returns the parts of memory that hold code, each as its first address and the address after it.
std::vector<std::pair<u64, u64>> code_ranges(const Session& session, const Labels& labels) {
  constexpr u64 longest_routine = 4096;
  constexpr u64 longest_guess = 1 << 20;
  const Program& program = *session.program();
  if (!program.map) {
    if (program.type->call_convention) return {};  // Without a source, such a machine's calls are plain jumps.
    const u64 rom_end = program.rom.size() / session.machine().memory().unit_size();
    return {{0, std::min(labels.empty() ? rom_end : labels.rbegin()->first + longest_routine, longest_guess)}};
  }
  if (program.map->c) return {{0, 1}, {program.map->c->layout.starts[0], program.map->c->layout.end}};
  std::vector<std::pair<u64, u64>> ranges;
  for (const Placement& placement : program.map->placements) {
    if (placement.code) ranges.emplace_back(placement.address, u64{placement.address} + placement.size);
  }
  return ranges;
}

/// Returns Call or Return for an instruction that completes one.
Flow flow_of(const Instruction& instruction, u32 address, const SourceMap* map) {
  if (map == nullptr || !map->c) return instruction.flow == Flow::ReturnOrNext ? Flow::Return : instruction.flow;
  const lowering::Layout& layout = map->c->layout;
  const std::optional<u32> origin = layout.origin_of(address);
  const bool is_last = origin && layout.origin_of(address + instruction.size) != origin;
  return is_last ? layout.effect_of(*origin).flow : Flow::Next;
}

/// Describes where an instruction leads. A computed jump gets neither a target nor a next address.
Exit exit_of(const Instruction& instruction, u32 address, const Session& session, const CallTracker& calls) {
  if (const CallTracker::Site* const site = calls.site_at(address))
    return {Exit::Kind::Call, site->routine.value_or(CodeOutline::none), site->resume};
  const std::optional<CallConvention>& convention = session.program()->type->call_convention;
  const std::vector<u32> successors =
      convention ? convention->successors(session.machine().memory(), address) : instruction.successors();
  const bool is_computed = !convention && !instruction.target && instruction.flow != Flow::Next;
  Exit exit;
  if (!successors.empty() && !is_computed) exit.target = successors.front();
  if (!successors.empty()) exit.next = successors.back();
  const Flow flow = flow_of(instruction, address, session.program()->map.get());
  if (flow == Flow::Call) return {Exit::Kind::Call, exit.target, address + instruction.size};
  if (flow == Flow::Return) exit.kind = Exit::Kind::Return;
  return exit;
}

}  // namespace

/// Works out the routine of an address from the source map and the labels, and adds it to a list if it is new.
class CodeOutline::RoutineFinder {
 public:
  RoutineFinder(const SourceMap* map, Labels labels, std::vector<Routine>& routines)
      : map_(map), info_(map != nullptr ? map->c.get() : nullptr), labels_(std::move(labels)), routines_(routines) {
    if (map != nullptr) prefer_labels_of_code();
  }

  /// Returns every address at which another routine may start.
  std::set<u32> boundaries() const {
    std::set<u32> addresses{0};
    for (const auto& [address, name] : labels_) addresses.insert(address);
    if (info_ != nullptr) addresses.insert(info_->layout.starts.begin(), info_->layout.starts.end());
    for (const Placement& placement : map_ != nullptr ? map_->placements : std::span<const Placement>())
      addresses.insert({placement.address, placement.address + placement.size});
    return addresses;
  }

  u32 routine_at(u32 address) {
    if (info_ == nullptr) {
      const Placement* const code = map_ != nullptr ? map_->code_at(address) : nullptr;
      return labelled(label_at(address, code), address, code != nullptr && !map_->is_own_code(address));
    }
    const std::optional<u32> origin = info_->layout.origin_of(address);
    const u32 scope = origin ? info_->function_of(info_->instruction_at(*origin).scope) : c::none;
    if (scope != c::none) return function(scope, address);
    return labelled(address < info_->layout.starts[0] ? "(start)" : label_at(address, nullptr), address, true);
  }

 private:
  /// Returns the line that defines a label, or nothing if the program keeps the label in its memory.
  std::optional<SourceLine> line_of(const std::string& label) const {
    const auto declared = map_->declarations.find(label);
    return declared != map_->declarations.end() ? std::optional(declared->second.source) : std::nullopt;
  }

  /// A label that ends a table or an included file has the same address as the routine that follows it.
  void prefer_labels_of_code() {
    for (const auto& [name, declaration] : map_->declarations) {
      const auto symbol = map_->symbols.find(name);
      if (!declaration.is_label || symbol == map_->symbols.end()) continue;
      const auto label = labels_.find(static_cast<u32>(symbol->second));
      const Placement* const code = map_->code_at(static_cast<u32>(symbol->second));
      if (label == labels_.end() || code == nullptr || declaration.source.file != code->source.file) continue;
      const SourceLine other = line_of(label->second).value_or(declaration.source);
      const bool is_apart = other.file != declaration.source.file || other.line + 1 < declaration.source.line;
      if (is_apart && name.find('.', 1) == std::string::npos) label->second = name;
    }
  }

  /// In assembly, a local label counts for its parent, and a label does not reach from a library into the program. A
  /// macro that starts a routine may put some of its code before the label.
  std::string label_at(u32 address, const Placement* code) const {
    const auto after = labels_.upper_bound(code != nullptr ? code->address + code->size - 1 : address);
    if (after == labels_.begin()) return "(no label)";
    const std::string& label = std::prev(after)->second;
    if (map_ == nullptr) return label;
    std::string parent = label.substr(0, label.find('.', 1));
    const std::optional<SourceLine> line = code != nullptr ? line_of(parent) : std::nullopt;
    if (line && map_->files[line->file].is_library != map_->files[code->source.file].is_library) return "(no label)";
    return parent;
  }

  u32 labelled(const std::string& name, u32 address, bool is_library) {
    const auto [entry, is_new] = by_label_.try_emplace({name, is_library}, static_cast<u32>(routines_.size()));
    if (is_new) routines_.push_back({name, address, is_library});
    return entry->second;
  }

  u32 function(u32 index, u32 address) {
    if (const auto known = by_scope_.find(index); known != by_scope_.end()) return known->second;
    const c::Scope& scope = info_->scopes[index];
    Routine routine{info_->qualified(scope.home, scope.name), address};
    if (scope.kind == c::Scope::Kind::Inlined) {
      const u32 outer = info_->function_of(scope.parent);
      routine.outer = outer != c::none ? function(outer, address) : none;
      routine.inlined_at = scope.call;
      // The compiler may split a function in two, and then inline one part into the other.
      if (routine.outer != none && routines_[routine.outer].name == routine.name) return routine.outer;
    }
    routines_.push_back(std::move(routine));
    return by_scope_[index] = static_cast<u32>(routines_.size() - 1);
  }

  const SourceMap* map_;
  const c::DebugInfo* info_;
  Labels labels_;
  std::vector<Routine>& routines_;
  std::map<std::pair<std::string, bool>, u32> by_label_;
  std::map<u32, u32> by_scope_;
};

CodeOutline::CodeOutline(const Session& session, const CallTracker& calls, Labels labels) {
  const Program& program = *session.program();
  const Region& memory = session.machine().memory();
  const bool names_by_address = labels.empty() && !program.map;
  std::vector<std::pair<u32, Exit>> instructions;
  u64 address = 0;  // This address only grows, even if the placements of a cartridge overlap.
  for (const auto& [first, end] : code_ranges(session, labels)) {
    for (address = std::max(address, first); address < std::min<u64>(end, memory.size());) {
      const auto at = static_cast<u32>(address);
      const Instruction instruction = program.type->decode({memory, program.options.quirks}, at);
      address += instruction.size;
      if (!instruction.valid()) continue;
      const Exit& exit = instructions.emplace_back(at, exit_of(instruction, at, session, calls)).second;
      if (names_by_address && exit.kind == Exit::Kind::Call && exit.target < memory.size())
        labels.emplace(exit.target, program.type->format_address(exit.target));
    }
  }

  RoutineFinder finder(program.map.get(), std::move(labels), routines_);
  for (const u32 start : finder.boundaries()) {
    const u32 routine = finder.routine_at(start);
    if (spans_.empty() || spans_.back().routine != routine) spans_.push_back({start, routine});
  }
  for (const auto& [at, exit] : instructions) {
    if (spans_.size() > 1 && can_leave_routine(at, exit)) exits_.emplace(at, exit);
  }
}

u32 CodeOutline::outermost_routine_at(u32 address) const {
  u32 routine = routine_at(address);
  while (routines_[routine].outer != none) routine = routines_[routine].outer;
  return routine;
}

bool CodeOutline::can_leave_routine(u32 address, const Exit& exit) const {
  if (exit.target == none) return true;
  if (is_library(address)) return !is_library(exit.target) || (exit.kind != Exit::Kind::Call && !is_library(exit.next));
  const u32 routine = routine_at(address);
  return exit.kind != Exit::Kind::Jump || routine_at(exit.target) != routine || routine_at(exit.next) != routine;
}

}  // namespace curio
