#include "tests/support/engine_comparison.hpp"

#include "engine/hardware/card/card.hpp"
#include "engine/runtime/session/decoding.hpp"

namespace curio {
namespace {

/// One engine's side of a comparison.
class EngineRun {
 public:
  explicit EngineRun(Program program) : session(boot(std::move(program))), probe_(session->machine().memory().size()) {
    probe_.needs_every_step = false;
    probe_.on_transfers = [this](std::span<const Transfer> transfers) {
      for (const auto& [step, from, to, depth] : transfers)
        transfers_ += fmt::format("from {} to {} at depth {} in step {}\n", from, to, depth, step);
    };
  }

  void watch(const std::vector<Probe::Range>& ranges, Probe::Devices devices, bool counts) {
    session->executor().gather_counts(probe_);
    probe_.clear_marks();
    for (const auto& [first, count, accesses] : ranges) probe_.mark(first, count, accesses);
    probe_.mark_devices(devices.first, devices.last, devices.accesses);
    probe_.set_counting(counts);
  }

  /// Returns all that can be seen of the run.
  std::string run(Moment end, bool is_watched) {
    std::string seen;
    outcome = Step::Next;
    while (session->now().step < end.step && session->now().frame < end.frame && !has_stopped()) {
      outcome = session->advance(end.step, is_watched ? &probe_ : nullptr);
      if (outcome == Step::Break) seen += fmt::format("break at step {}\n", probe_.passed_step = session->now().step);
      for (const auto& [access, address, count] : std::exchange(probe_.hits, {})) {
        seen += fmt::format("hit {} of {} at {} in step {}\n", mask_of(access), count, address, session->now().step);
        if (completed(outcome)) seen += fmt::format("by {}\n", probe_.trail(0));
      }
    }
    return std::exchange(transfers_, {}) + seen + digest_of(session->machine()) +
           printable(std::exchange(session->effects().output, {})) +
           (outcome == Step::Fault ? fault_message(*session) : "");
  }

  std::string counts() {
    session->executor().gather_counts(probe_);
    std::string text;
    for (size_t index = 0; const auto& block : probe_.counts()) {
      if (block)
        text += fmt::format("counts {}: {:x}\n", index,
                            fingerprint({reinterpret_cast<const char*>(block.get()), sizeof(*block)}));
      ++index;
    }
    return text;
  }

  bool has_stopped() const { return is_halt_or_fault(outcome); }

  /// Makes the machine go on from an address, with something on each stack.
  void restart_at(u32 address) const {
    Machine& machine = session->machine();
    machine.halted = false;
    for (const Stack& stack : machine.state.stacks()) {
      for (u32 i = 0; i < 8; ++i) stack.cells->set_unit(i, address);
      machine.state.field(stack.name + ".depth")->set(0, 8);
    }
    session->edit({std::string(session->program()->type->translation.position[0]), 0, address});
  }

  std::unique_ptr<Session> session;
  Step outcome = Step::Next;

 private:
  Probe probe_;
  std::string transfers_;
};

std::vector<Probe::Range> random_ranges(const RandomProgram& program, Random& random) {
  std::vector<Probe::Range> ranges(random.below(4));
  for (Probe::Range& range : ranges) {
    const bool is_data = !random.one_in(3);
    if (is_data) {
      range.first = random.pick(program.data) + random.below(random.one_in(2) ? 16 : 300);
    } else {
      range.first = random.pick(program.starts);
    }
    range.count = random.one_in(2) ? 1 : 1 + random.below(8);
    range.accesses = static_cast<u8>(is_data || random.one_in(4) ? 2 + 2 * random.below(3) : mask_of(Access::Execute));
  }
  for (u32 count = random.one_in(2) ? random.below(40) : 0; count > 0; --count)
    ranges.push_back({random.pick(program.starts), 1 + random.below(8), Probe::followed_mark});
  return ranges;
}

/// Mostly no devices, and otherwise all of them or some of the card's registers.
Probe::Devices random_devices(CardMapping card, Random& random) {
  constexpr u8 accesses = mask_of(Access::PortRead) | mask_of(Access::PortWrite);
  if (!random.one_in(4)) return {};
  if (random.one_in(2)) return {0, 0xFFFFFFFF, accesses};
  const u32 first = card.base + random.below(Card::Operation * card.width + 1);
  return {first, first + random.below(8), accesses};
}

/// Whether the translator has flagged every page that the interpreter has; it may flag more. Only the first pages,
/// which are in use, are looked at.
bool flags_suffice(Region& reference, Region& translated) {
  bool suffice = true;
  for (size_t page = 0; page < std::min<size_t>(reference.page_count(), 64); ++page) {
    suffice =
        suffice && (translated.changed(page, Region::SinceSnapshot) || !reference.changed(page, Region::SinceSnapshot));
    reference.clear_changed(page, Region::SinceSnapshot);
    translated.clear_changed(page, Region::SinceSnapshot);
  }
  return suffice;
}

}  // namespace

double compare_engines(std::string_view machine, const RandomProgram& program, Random& random, int rounds) {
  Program bootable = hostless_program(machine, program.rom);
  Options& options = bootable.options;
  options = {.engine = Engine::Interpreter, .quirks = random.one_in(3), .clock = 60 * (100 + random.below(5000))};
  if (bootable.type->has_option("memory")) options.memory = std::max(program.rom.size(), program.memory);
  EngineRun reference(bootable);
  options.engine = Engine::Translator;
  EngineRun translated(bootable);

  const bool is_debugged = random.one_in(2);
  for (int round = 0; round < rounds; ++round) {
    const Moment from = reference.session->now();
    const auto demand_same = [&](const std::string& expected, const std::string& actual) {
      if (expected == actual) return;
      throw std::logic_error(
          fmt::format("the engines differ on {} after step {}:\n{}\n{}", machine, from.step, expected, actual));
    };
    if (is_debugged && (round == 0 || random.one_in(12))) {
      const std::vector<Probe::Range> ranges = random_ranges(program, random);
      const Probe::Devices devices = random_devices(bootable.type->translation.card, random);
      const bool counts = random.one_in(2);
      for (EngineRun* each : {&reference, &translated}) each->watch(ranges, devices, counts);
    }
    const Moment end = from.after({20, 1 + random.below(random.one_in(4) ? 30 : 1500)});
    const InputEvent event = random.event(reference.session->machine().screen_size());
    const bool is_watched = is_debugged && !random.one_in(6);
    for (EngineRun* each : {&reference, &translated}) each->session->send(event);
    demand_same(reference.run(end, is_watched), translated.run(end, is_watched));
    if (random.one_in(8) || round + 1 == rounds) demand_same(reference.counts(), translated.counts());
    if (random.one_in(2) &&
        !flags_suffice(reference.session->machine().memory(), translated.session->machine().memory()))
      demand_same("a page is flagged as changed", "it is not");

    const u32 restart = random.pick(program.starts);
    for (EngineRun* each : {&reference, &translated}) {
      if (each->has_stopped() || round % 16 == 15) each->restart_at(restart);
    }
  }
  return static_cast<double>(translated.session->executor().native_steps()) /
         static_cast<double>(translated.session->now().step + 1);
}

}  // namespace curio
