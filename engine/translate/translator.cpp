#include "engine/translate/translator.hpp"

#include <algorithm>

#include "engine/translate/builder.hpp"

namespace curio {
namespace {

constexpr u32 visits_before_translating = 150;
constexpr u32 visits_before_retrying = 4096;
constexpr u32 longest_block = 160;
/// A short loop is followed round again, so that its values stay in registers.
constexpr u32 shortest_linked_block = 40;
constexpr u64 longest_cold_run = 200;

u32 visits_wanted(const Options& options) { return options.engine == Engine::Auto ? visits_before_translating : 0; }

}  // namespace

Translator::Translator(Machine& machine, const Translation& translation, const Options& options, size_t capacity)
    : machine_(machine),
      memory_(machine.memory()),
      translation_(translation),
      options_(options),
      probe_(memory_.size()),
      rewritten_(memory_.size()),
      capacity_(capacity) {
  for (const std::string_view name : translation.position) position_fields_.push_back(machine.state.field(name));
  backend_ =
      Backend::create({machine, probe_.marks().data(), table_,
                       [this](u32 position, u32 variant) -> BlockEntry& { return entry_for(position, variant); }},
                      capacity);
  if (backend_) start_afresh();
}

void Translator::start_afresh() {
  entries_.clear();
  code_pages_.clear();
  notes_size_ = 0;
  probe_.clear_marks();
  rewritten_.clear();
  backend_->forget_blocks();
  table_.slots.fill(&entry_for(position(), 0));
}

u32 Translator::position() const {
  u64 packed = 0;
  for (auto field = position_fields_.rbegin(); field != position_fields_.rend(); ++field)
    packed = packed << 8 * (*field)->width | (*field)->get();
  return static_cast<u32>(packed);
}

void Translator::set_position(u32 position) {
  u64 packed = position;
  for (const Field* field : position_fields_) field->set(0, std::exchange(packed, packed >> 8 * field->width));
}

Translator::Entry& Translator::entry_for(u32 position, u32 variant) {
  constexpr size_t entry_size = sizeof(Entry) + 32;
  BlockEntry*& slot = table_.slots[JumpTable::slot_of(position)];
  if (variant == 0 && !entries_.empty() && slot->position == position) return static_cast<Entry&>(*slot);
  const auto [found, added] = entries_.try_emplace(u64{variant} << 32 | position);
  Entry& entry = found->second;
  if (added) {
    entry = {{backend_->way_back(), position, variant}, 0, visits_wanted(options_)};
    notes_size_ += entry_size;
  }
  if (variant == 0) slot = &entry;
  return entry;
}

Step Translator::run(u64 until) {
  const u64& steps = machine_.time.steps;
  Step outcome = Step::Next;
  while (outcome == Step::Next && steps < until) {
    const u64 before = steps;
    if (!backend_ || rest_ > 0) {
      outcome = machine_.run(backend_ ? std::min(until, steps + rest_) : until);
      rest_ -= std::min(rest_, steps - before);
      suspect();
      continue;
    }
    if (std::exchange(suspect_, false)) check_code();
    if (notes_size_ > capacity_) {
      start_afresh();
      ++counts_.restarts;
    }
    if (must_interpret_) variant_ = 0;
    outcome = std::exchange(must_interpret_, false)
                  ? interpret(steps + 1)
                  : run_block(entry_for(position(), std::exchange(variant_, 0)), until);
    steps_in_rounds_ += steps - before;
    weigh_progress();
  }
  must_interpret_ = must_interpret_ || !completed(outcome);
  return outcome;
}

Step Translator::run_block(Entry& entry, u64 until) {
  u64& steps = machine_.time.steps;
  if (entry.steps == 0) probe_.mark(address_of(machine_.location()), 1, mask_of(Access::Execute));
  if (entry.steps == 0 && entry.visits_wanted-- == 0) translate(entry);
  if (entry.steps == 0) return interpret(std::min(until, steps + (entry.refused ? 1 : longest_cold_run)));
  if (entry.steps > until - steps) return interpret(until, /*stops_at_blocks=*/false);

  const Backend::Result result = backend_->run(entry, until - steps);
  counts_.native_steps += until - result.budget - steps;
  steps = until - result.budget;
  set_position(result.position);
  if (translation_.halts_from != 0 && static_cast<i32>(result.position) >= static_cast<i32>(translation_.halts_from))
    return Step::Halt;
  if (result.variant != BlockEntry::for_interpreter) {
    variant_ = result.variant;
    return Step::Next;
  }
  return result.budget < longest_block ? interpret(until, /*stops_at_blocks=*/false) : interpret(steps + 1);
}

Step Translator::interpret(u64 until, bool stops_at_blocks) {
  for (;;) {
    probe_.passed_step = machine_.time.steps;
    const Step outcome = machine_.run(until, probe_);
    for (const Probe::Hit& hit : probe_.hits) {
      for (u32 i = 0; i < hit.count; ++i) note_rewritten(hit.address + i);
    }
    probe_.hits.clear();
    if (outcome != Step::Break) return outcome;
    if (stops_at_blocks) return Step::Next;
  }
}

// Going back and forth between native code and the interpreter every few steps is slower than interpreting. Where that
// goes on, the plain interpreter takes over for longer and longer.
void Translator::weigh_progress() {
  constexpr u32 rounds_weighed = 512;
  constexpr u64 steps_worth_a_round = 10;
  if (++rounds_ < rounds_weighed) return;
  const bool slow = steps_in_rounds_ < rounds_weighed * steps_worth_a_round && options_.engine == Engine::Auto;
  next_rest_ = slow ? std::min<u64>(2 * next_rest_ + 64, 500'000) : next_rest_ / 8;
  rest_ = slow ? next_rest_ : 0;
  rounds_ = 0;
  steps_in_rounds_ = 0;
}

void Translator::translate(Entry& entry) {
  const auto ends = [&](u32 position, u32 steps) {
    if (steps == longest_block || (translation_.halts_from != 0 && position >= translation_.halts_from)) return true;
    if (steps < shortest_linked_block) return false;
    const auto other = entries_.find(position);
    return position == entry.position || (other != entries_.end() && other->second.steps != 0);
  };
  ir::Block block =
      ir::Builder(machine_, options_, rewritten_, backend_->has_vectors()).build(entry.position, translation_, ends);
  entry.visits_wanted = visits_before_retrying;
  entry.refused = block.steps == 0;
  if (entry.refused) return;
  const void* const code = backend_->compile(block, entry);
  if (code == nullptr) {
    notes_size_ = capacity_ + 1;  // So that the next round starts afresh.
    return;
  }
  entry.code = code;
  entry.steps = block.steps;
  entry.fixed = std::move(block.code);
  depend(entry);
  next_rest_ /= 2;
}

void Translator::depend(Entry& entry) {
  notes_size_ += entry.fixed.capacity() * sizeof(entry.fixed[0]);
  for (const auto& [first, count] : entry.fixed) {
    CodePage* page = nullptr;
    for (u32 address = first; address < first + count; ++address) {
      if (page == nullptr || page_of(address) != page_of(address - 1)) page = &code_pages_[page_of(address)];
      if (page->entries.empty() || page->entries.back() != &entry) page->entries.push_back(&entry);
      if ((probe_.marks()[address] & mask_of(Access::Write)) != 0) continue;
      probe_.mark(address, 1, mask_of(Access::Write));
      page->units.emplace_back(address, memory_.unit(address));
      notes_size_ += 2 * sizeof(page->units[0]);
    }
  }
}

void Translator::note_rewritten(u32 address) {
  if ((probe_.marks()[address] & mask_of(Access::Write)) == 0) return;
  probe_.mark(address, 1, mask_of(Access::Write), /*on=*/false);
  rewritten_.set(address, 1);
  std::erase_if(code_pages_[page_of(address)].entries, [&](Entry* entry) {
    if (std::ranges::any_of(entry->fixed, [&](const auto& range) { return address - range.first < range.second; })) {
      entry->code = backend_->way_back();
      entry->steps = 0;
      entry->visits_wanted = visits_wanted(options_);
      entry->fixed = {};
    }
    return entry->steps == 0;
  });
}

void Translator::check_code() {
  for (const auto& [index, page] : code_pages_) {
    if (!memory_.changed(index, Region::SinceTranslated)) continue;
    memory_.forget(index, Region::SinceTranslated);
    for (const auto& [address, value] : page.units) {
      if (memory_.unit(address) != value) note_rewritten(address);
    }
  }
}

}  // namespace curio
