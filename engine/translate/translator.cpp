#include "engine/translate/translator.hpp"

#include <algorithm>
#include <cassert>

#include "engine/translate/builder.hpp"
#include "engine/translate/chaining.hpp"

namespace curio {
namespace {

constexpr u32 visits_before_translating = 64;
constexpr u32 visits_before_retrying = 4096;
// A block runs for at least `shortest_block` steps if it can. It then ends at a branch that leads to another block, or
// after `long_block` steps at any branch. Longer blocks would run faster, but about one is interpreted at the end of a
// frame that the program fills.
constexpr u32 shortest_block = 80;
constexpr u32 long_block = 112;
constexpr u32 longest_block = 176;
constexpr u64 longest_cold_run = 2 * longest_block;
constexpr size_t longest_log = 4096;

u32 visits_wanted(const Options& options) { return options.engine == Engine::Auto ? visits_before_translating : 0; }

bool soon_computes_a_jump(const ir::Block& block) {
  constexpr u32 soon = 60;
  return std::ranges::any_of(block.exits, [&](const ir::Exit& exit) {
    return exit.steps < soon && block.nodes[exit.target].op != ir::Op::Constant;
  });
}

}  // namespace

Translator::Translator(Machine& machine, const Translation& translation, const Options& options, Region::Change since,
                       size_t capacity)
    : machine_(machine),
      memory_(machine.memory()),
      translation_(translation),
      options_(options),
      since_(since),
      steady_(machine.state, translation),
      code_map_(memory_.size()),
      capacity_(capacity) {
  for (const std::string_view name : translation.position) position_fields_.push_back(machine.state.field(name));
  assert(translation.pinned.size() <= ir::most_pinned && machine.state.stacks().size() <= ir::most_stacks);
  for (const std::string_view name : translation.pinned)
    pinned_fields_.push_back(static_cast<u32>(machine.state.field(name) - machine.state.fields().data()));
  backend_ = Backend::create({machine, code_map_, pinned_fields_,
                              [this](u32 position, u32 variant) -> BlockEntry& { return entry_for(position, variant); },
                              options.engine == Engine::Translator},
                             capacity);
  if (backend_) flush_cache();
}

void Translator::flush_cache() {
  entries_.clear();
  code_pages_.clear();
  metadata_size_ = 0;
  code_map_.reset(watched_);
  if (counters_) counters_->retire_blocks();
  backend_->forget_blocks();
  backend_->jump_table().slots.fill(&entry_for(position(), 0));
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
  BlockEntry*& slot = backend_->jump_table().slots[JumpTable::slot_of(position)];
  if (variant == 0 && !entries_.empty() && slot->position == position) return static_cast<Entry&>(*slot);
  const auto [found, added] = entries_.try_emplace(u64{variant} << 32 | position);
  Entry& entry = found->second;
  if (added) {
    entry = {{backend_->return_stub(), position, variant}, 0, visits_wanted(options_)};
    metadata_size_ += entry_size;
  }
  if (variant == 0) slot = &entry;
  return entry;
}

void Translator::attach_probe(Probe* probe) {
  probe_ = probe;
  if (probe == nullptr || !backend_) return;
  if (probe->ranges_hash() != watched_hash_ || probe->devices() != watched_devices_ ||
      probe->counting() != is_counting_ || probe->return_watch() != return_watch_) {
    return_watch_ = probe->return_watch();
    watched_ = probe->ranges();
    watched_hash_ = probe->ranges_hash();
    watched_devices_ = probe->devices();
    is_counting_ = probe->counting();
    if (is_counting_ && !counters_) counters_.emplace(memory_.size());
    const auto is_followed = [](const Probe::Range& range) {
      return (range.accesses & (Probe::followed_mark | Probe::arrival_mark)) != 0;
    };
    log_.resize(std::ranges::any_of(watched_, is_followed) ? longest_log : 0);
    flush_cache();
  }
  if (counts_.native_steps - gathered_at_ > ProfileCounters::most_steps) gather_counts(*probe);
}

void Translator::gather_counts(Probe& probe) {
  if (!counters_ || !probe.counting()) return;
  counters_->gather(probe);
  gathered_at_ = counts_.native_steps;
}

Step Translator::run(u64 until, Probe* probe, bool may_end_early) {
  attach_probe(probe);
  const u64& steps = machine_.time.steps;
  ends_between_blocks_ = may_end_early && until > steps + longest_block;
  Step outcome = Step::Next;
  while (outcome == Step::Next && steps < until && (probe == nullptr || probe->hits.empty())) {
    const u64 before = steps;
    if (!backend_ || backoff_ > 0) {
      const u64 end = backend_ ? std::min(until, steps + backoff_) : until;
      outcome = probe != nullptr ? machine_.run(end, *probe) : machine_.run(end);
      backoff_ -= std::min(backoff_, steps - before);
      note_outside_change();
      continue;
    }
    if (ends_between_blocks_ && !must_interpret_ && until - steps < longest_block) return Step::Next;
    if (std::exchange(must_check_code_, false)) check_code();
    const bool is_full = metadata_size_ > capacity_;
    if (is_full) ++counts_.restarts;
    if (steady_.update() || is_full) {
      flush_cache();
      if (probe != nullptr) gather_counts(*probe);
    }
    if (std::exchange(must_interpret_, false)) {
      variant_ = 0;
      outcome = interpret(std::min(until, steps + (options_.engine == Engine::Auto ? longest_cold_run : 1)));
    } else {
      outcome = run_block(entry_for(position(), std::exchange(variant_, 0)), until);
    }
    steps_in_rounds_ += steps - before;
    back_off_if_thrashing();
  }
  // A run may end anywhere, and blocks that started at all those places would only split the useful ones.
  must_interpret_ = must_interpret_ || !completed(outcome) || outcome == Step::Next;
  return outcome;
}

Step Translator::run_block(Entry& entry, u64 until) {
  const u64 steps = machine_.time.steps;
  if (entry.steps == 0 && (!entry.refused || entry.visits_wanted < visits_before_translating)) observe(entry);
  if (entry.steps == 0 && entry.visits_wanted > 0) {
    --entry.visits_wanted;
  } else if (entry.steps == 0 && backend_->takes_block()) {
    translate(entry);
  }
  if (entry.steps == 0) return interpret(std::min(until, steps + (entry.refused ? 1 : longest_cold_run)));
  const Backend::Readiness readiness = backend_->readiness_of(entry);
  if (readiness == Backend::Readiness::Refused) backend_.reset();
  if (readiness != Backend::Readiness::Ready) return interpret(std::min(until, steps + longest_cold_run));
  return entry.steps > until - steps ? interpret(until, /*stops_at_blocks=*/false) : run_native(entry, until);
}

Step Translator::run_native(const Entry& entry, u64 until) {
  using Kind = ir::Exit::Kind;
  u64& steps = machine_.time.steps;
  const bool chunk_became_unsafe = code_map_.take_new_unsafe_chunks();
  const bool flags_were_cleared = std::exchange(seen_flag_clears_, memory_.flag_clears()) != memory_.flag_clears();
  if (chunk_became_unsafe || flags_were_cleared) backend_->close_chunks();
  const u64 end = log_.empty() ? until : std::min(until, steps + log_.size());
  const Backend::Result result = backend_->run(entry, end - steps, log_.data());
  if (code_map_.first_page_is_written) memory_.change_bytes(0, 1);
  counts_.native_steps += end - result.budget - steps;
  steps = end - result.budget;
  set_position(result.position);
  if (probe_ != nullptr) probe_->clear_trail();
  if (probe_ != nullptr && probe_->on_transfers) probe_->on_transfers({log_.data(), result.end_of_log});
  if (probe_ != nullptr && !probe_->hits.empty()) return Step::Next;
  if (translation_.halts_from != 0 && static_cast<i32>(result.position) >= static_cast<i32>(translation_.halts_from))
    return Step::Halt;
  if (result.kind == Kind::Interpret) {
    if (result.budget >= longest_block) return interpret(steps + 1);
    return end == until && !ends_between_blocks_ ? interpret(until, /*stops_at_blocks=*/false) : Step::Next;
  }
  if (result.kind != Kind::Chain) invalidate(static_cast<Entry&>(*result.exited));
  if (result.kind == Kind::NeedsExactCheck) code_map_.exactly_checked.insert(result.position);
  variant_ = ir::variant_to_resume(result);
  return Step::Next;
}

Step Translator::interpret(u64 until, bool stops_at_blocks) {
  Probe& own = code_map_.probe;
  for (;;) {
    own.passed_step = machine_.time.steps;
    if (probe_ != nullptr) probe_->chained = &own;
    const Step outcome = machine_.run(until, probe_ != nullptr ? *probe_ : own);
    if (probe_ != nullptr) probe_->chained = nullptr;
    for (const Probe::Hit& hit : own.hits) {
      for (u32 i = 0; i < hit.count; ++i) note_rewritten(hit.address + i);
    }
    own.hits.clear();
    if (outcome != Step::Break) return outcome;
    if (probe_ != nullptr && probe_->stops_before(machine_.location(), machine_.time.steps)) return outcome;
    if (stops_at_blocks) return Step::Next;
  }
}

// Programs keep the constants that a machine's instructions cannot hold in registers. Those that let arithmetic fold
// are 0 and the powers of two.
void Translator::observe(Entry& entry) {
  const std::span<const Field> fields = machine_.state.fields();
  if (entry.stable) {
    std::erase_if(*entry.stable, [&](const auto& guess) { return fields[guess.first].get() != guess.second; });
    return;
  }
  if (const u32 address = address_of(machine_.location()); address < memory_.size())
    code_map_.add(address, CodeMap::BlockStart);
  entry.stable.emplace();
  for (u32 index = 0; index < fields.size(); ++index) {
    const Field& field = fields[index];
    if (field.role == Role::Register && field.count == 1 && std::popcount(field.get()) <= 1)
      entry.stable->emplace_back(index, field.get());
  }
  metadata_size_ += entry.stable->capacity() * sizeof(entry.stable->front());
}

// Going back and forth between native code and the interpreter every few steps is slower than interpreting. Where that
// goes on, the translator backs off, and the plain interpreter takes over for longer and longer.
void Translator::back_off_if_thrashing() {
  constexpr u32 rounds_weighed = 512;
  constexpr u64 steps_worth_a_round = 4;
  if (++rounds_ < rounds_weighed) return;
  const bool slow = steps_in_rounds_ < rounds_weighed * steps_worth_a_round && options_.engine == Engine::Auto;
  next_backoff_ = slow ? std::min<u64>(2 * next_backoff_ + 64, 500'000) : next_backoff_ / 8;
  backoff_ = slow ? next_backoff_ : 0;
  rounds_ = 0;
  steps_in_rounds_ = 0;
}

void Translator::translate(Entry& entry) {
  ir::Builder builder({machine_, translation_, code_map_, steady_, entry.stable.value(), pinned_fields_,
                       entry.variant > 0, options_.quirks, backend_->has_vectors(), is_counting_, probe_});
  // A short loop is followed round again, so that its values stay in registers. A block also runs on through a
  // junction, since the host predicts a computed jump better if each way to it has its own copy.
  const auto ends = [&](u32 position, u32 steps) {
    if (steps >= longest_block || (translation_.halts_from != 0 && position >= translation_.halts_from)) return true;
    if (!builder.has_just_branched() || steps < shortest_block) return false;
    if (steps >= long_block) return true;
    const auto other = entries_.find(position);
    return position == entry.position ||
           (other != entries_.end() && other->second.steps != 0 && !other->second.is_junction);
  };
  ir::Block block = builder.build(entry.position, ends);
  entry.visits_wanted = visits_before_retrying;
  entry.refused = block.steps == 0;
  if (entry.refused) return;
  const void* const code = backend_->compile(block, entry, is_counting_ ? &*counters_ : nullptr);
  if (code == nullptr) {
    metadata_size_ = capacity_ + 1;  // So that the next round flushes the cache.
    return;
  }
  entry.code = code;
  entry.steps = block.steps;
  entry.is_junction = soon_computes_a_jump(block);
  entry.fixed = std::move(block.code);
  add_dependencies(entry);
  next_backoff_ /= 2;
}

void Translator::invalidate(Entry& entry) {
  entry.code = backend_->return_stub();
  entry.steps = 0;
  entry.visits_wanted = visits_wanted(options_);
  entry.fixed = {};
}

void Translator::add_dependencies(Entry& entry) {
  metadata_size_ += entry.fixed.capacity() * sizeof(entry.fixed[0]);
  for (const auto& [first, count] : entry.fixed) {
    CodePage* page = nullptr;
    for (u32 address = first; address < first + count; ++address) {
      if (page == nullptr || page_of(address) != page_of(address - 1)) page = &code_pages_[page_of(address)];
      if (page->entries.empty() || page->entries.back() != &entry) page->entries.push_back(&entry);
      if (code_map_.has(address, 1, CodeMap::Code)) continue;
      code_map_.add(address, CodeMap::Code);
      page->units.emplace_back(address, memory_.unit(address));
      metadata_size_ += 2 * sizeof(page->units[0]);
    }
  }
}

void Translator::note_rewritten(u32 address) {
  if (!code_map_.has(address, 1, CodeMap::Code)) return;
  code_map_.remove(address, CodeMap::Code);
  code_map_.add(address, CodeMap::Rewritten);
  std::erase_if(code_pages_[page_of(address)].entries, [&](Entry* entry) {
    if (std::ranges::any_of(entry->fixed, [&](const auto& range) { return address - range.first < range.second; }))
      invalidate(*entry);
    return entry->steps == 0;
  });
}

void Translator::check_code() {
  for (const auto& [index, page] : code_pages_) {
    if (!memory_.changed(index, since_)) continue;
    memory_.clear_changed(index, since_);
    for (const auto& [address, value] : page.units) {
      if (memory_.unit(address) != value) note_rewritten(address);
    }
  }
}

}  // namespace curio
