#include "engine/debug/value_search.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/debug/c/evaluation.hpp"
#include "engine/debug/c_accesses.hpp"

namespace curio {

ValueSearch::ValueSearch(Session& session, History& history, CallTracker& calls, std::string_view text,
                         const DebugContext& context)
    : session_(session),
      history_(history),
      calls_(calls),
      map_(session.program()->map.get()),
      labels_(context.labels),
      value_(text, context),
      result_(value_.name, value_.format, history.first(), session.frontier()),
      probe_(session.machine().memory().size()),
      next_edits_(session.journal().edits.lower_bound(history.first())) {
  probe_.needs_every_step = false;
  if (!value_.memory) {
    result_.remark = "It has no address, so only the lines that changed it count";
    mark_statements();
    return;
  }
  probe_.mark(value_.memory->address, value_.memory->size, mask_of(Access::Write));
  pages_ = pages_of(session.machine().state, session.machine().memory(), value_.memory->address, value_.memory->size);
  if (value_.is_on_stack()) result_.remark = "It is on the stack, so only writes during calls of its function count";
}

void ValueSearch::begin() {
  history_.seek(history_.first());
  if (!value_.memory || value_.is_on_stack()) return;
  result_.initial = value_.read();
  result_.range.add(*result_.initial);
}

void ValueSearch::mark_statements() {
  const c::DebugInfo& info = *map_->c;
  const u32 declaring = value_.local.value().scope;
  for (size_t index = 0; index < info.instructions.size(); ++index) {
    const c::InstructionInfo& instruction = info.instructions[index];
    u32 scope = instruction.statement.line != 0 ? instruction.scope : c::none;
    while (scope != c::none && scope != declaring && info.scopes[scope].kind == c::Scope::Kind::Block)
      scope = info.scopes[scope].parent;
    if (scope == declaring) probe_.mark(info.layout.starts[index], 1, mask_of(Access::Execute));
  }
}

bool ValueSearch::work() {
  constexpr int rounds_in_slice = 500;
  if (!std::exchange(has_begun_, true)) begin();
  if (!pages_.empty()) history_.seek(history_.unwritten_until(session_.now(), pages_));
  const Moment start = session_.now();
  bool is_over = false;
  for (int round = 0; round < rounds_in_slice && !is_over && session_.now().frame == start.frame &&
                      session_.now().step - start.step < Session::steps_in_slice;
       ++round) {
    note_edits();
    is_over = session_.now().reaches(result_.last) || is_halt_or_fault(run_once());
  }
  if (is_over) close_write();
  return is_over;
}

Step ValueSearch::run_once() {
  const Moment before = session_.now();
  Step outcome = session_.replay(before.step < result_.last.step ? result_.last.step : unlimited, &probe_);
  if (outcome == Step::Break) {
    probe_.passed_step = session_.now().step;
    note_statement();
  } else if (completed(outcome) && !probe_.hits.empty()) {
    const Moment moment{before.frame, session_.now().step - 1};
    const u32 executed = address_of(probe_.trail(0));
    c::complete_access(session_, probe_, outcome, result_.last.step,
                       [&](u64 until) { return session_.replay(until, &probe_); });
    if (!probe_.hits.empty() && value_.is_alive()) note_stores(moment, executed);
  }
  probe_.hits.clear();
  return outcome;
}

// One line's stores to different parts of a number count as one write, if they come close together.
void ValueSearch::note_stores(Moment moment, u32 executed) {
  constexpr u64 longest_write = 256;
  const MemoryRange range = value_.memory.value();
  u64 units = unlimited;
  if (value_.format.kind != NumberFormat::Kind::NoNumber && range.size < 64) {
    units = 0;
    for (const Probe::Hit& hit : probe_.hits) {
      for (u32 unit = 0; unit < range.size; ++unit)
        units |= u64{range.address + unit - hit.address < hit.count} << unit;
    }
  }
  const u32 writer = writer_of(executed);
  const bool goes_on = open_write_ && open_write_->write.writer == writer && (open_write_->units & units) == 0 &&
                       moment.step - open_write_->write.moment.step < longest_write;
  if (!goes_on) {
    close_write();
    open_write_ = {{moment, 0, writer}, 0};
  }
  open_write_->units |= units;
  open_write_->write.value = value_.read();
}

void ValueSearch::close_write() {
  if (open_write_) result_.add(open_write_->write);
  open_write_.reset();
}

// A change since the last statement of the same call is that statement's doing. An argument counts for the line that
// declares it, and so does a first value that has taken no code.
void ValueSearch::note_statement() {
  c::CallStack stack = calls_.c_stack().value();
  const c::Frame* const frame = stack.at(0);
  if (frame == nullptr) return;
  Statement present{session_.now(), frame->address, frame->line, std::nullopt};
  try {
    present.value = c::evaluate(value_.name, stack, 0).real(stack);
  } catch (const Error&) {  // The variable has no value here.
  }
  statements_.erase(statements_.begin(), statements_.lower_bound(frame->base));
  if (frame->origin == stack.info.scopes[stack.info.function_of(frame->scope)].entry) statements_.erase(frame->base);
  const auto [entry, is_first] = statements_.try_emplace(frame->base, present);
  const Statement before = std::exchange(entry->second, present);
  const auto bits_of = [](double number) { return load<u64>(&number); };  // A NaN equals no number, not even itself.
  if (!present.value || (!is_first && before.value && bits_of(*before.value) == bits_of(*present.value))) return;
  const SourceLine declared = value_.local.value().declared;
  const bool has_passed_declaration = before.line < declared && declared <= present.line;
  if ((is_first || has_passed_declaration) && declared.line != 0) {
    result_.add({present.moment, *present.value, writer_of_line(declared, present.address)});
  } else {
    result_.add({before.moment, *present.value, writer_of_line(before.line, before.address)});
  }
}

void ValueSearch::note_edits() {
  const auto changes_value = [&](const Edit& edit) {
    return value_.memory && edit.target == "memory" && edit.index - value_.memory->address < value_.memory->size;
  };
  for (; next_edits_ != session_.journal().edits.end() && next_edits_->first <= session_.now(); ++next_edits_) {
    if (std::ranges::none_of(next_edits_->second, changes_value)) continue;
    close_write();
    if (!editor_) editor_ = result_.add_writer({"(your edits)"});
    result_.add({next_edits_->first, value_.read(), *editor_});
  }
}

u32 ValueSearch::writer_of(u32 executed) {
  const bool is_own = map_ != nullptr && map_->is_own_code(executed);
  const u32 address = is_own ? executed : calls_.own_address().value_or(executed);
  if (const auto known = writers_by_address_.find(address); known != writers_by_address_.end()) return known->second;
  const Placement* const code = map_ != nullptr ? map_->code_at(address) : nullptr;
  u32 writer = 0;
  if (code != nullptr) {
    writer = writer_of_line(code->source, address);
  } else {
    const std::string place = session_.program()->type->format_address(address);
    writer = result_.add_writer({std::string(trim(place + ' ' + label_near(labels_, address))), address});
  }
  if (writer < ValueHistory::most_writers) writers_by_address_.emplace(address, writer);
  return writer;
}

u32 ValueSearch::writer_of_line(SourceLine line, u32 address) {
  const auto [entry, is_new] = writers_by_line_.try_emplace(line);
  if (is_new)
    entry->second = result_.add_writer({map_->short_name_of(line), address, std::string(trim(map_->text_of(line)))});
  return entry->second;
}

}  // namespace curio
