// The card's commands for saved data, chance, the clock and the edition.

#include <algorithm>

#include "engine/hardware/card/commands.hpp"

namespace curio {
namespace {

u32 slot_at(const CommandCall& call) { return call.within(0, "the slot", 0, SavedData::slot_count - 1); }

template <bool saves>
void copy_saved_bytes(CommandCall& call) {
  constexpr i32 size = saved_data_size;
  const u32 offset = call.within(0, "the offset", 0, size);
  const u32 address = call.address(1);
  const u32 count = call.within(2, "the count", 0, size - static_cast<i32>(offset));
  call.memory.check(address, count, "the data");
  if (!saves) return call.memory.write(address, call.card.saved_data.read(offset, count));
  std::string bytes;
  for (u32 index = 0; index < count; ++index) bytes += static_cast<char>(call.memory[address + index]);
  call.memory.note_read(address, count);
  call.meter.work += 2 * u64{count};
  call.card.saved_data.write(offset, bytes);
}

void get_distance(CommandCall& call) {
  const i64 distance = std::max(std::abs(i64{call[0]} - call[2]), std::abs(i64{call[1]} - call[3]));
  call.result = static_cast<i32>(std::min<i64>(distance, call.is_narrow ? 255 : std::numeric_limits<i32>::max()));
}

void set_clock(CommandCall& call) {
  constexpr u32 million = 1'000'000;
  call.card.request_clock(million *
                          call.within(0, "the millions of steps a second", 1, Card::fastest_wanted_clock / million));
}

}  // namespace

std::span<const CardCommand> other_commands() {
  static constexpr auto commands = std::to_array<CardCommand>({
      {32, "load_number", 1, [](CommandCall& call) { call.result = call.card.saved_data.number(slot_at(call)); }},
      {33, "save_number", 2,
       [](CommandCall& call) { call.card.saved_data.set_number(slot_at(call), call[1], /*is_best=*/false); }},
      {34, "save_best", 2,
       [](CommandCall& call) { call.card.saved_data.set_number(slot_at(call), call[1], /*is_best=*/true); }},
      {35, "load_bytes", 3, copy_saved_bytes<false>},
      {36, "save_bytes", 3, copy_saved_bytes<true>},
      {39, "get_random", 1,
       [](CommandCall& call) {
         call.result = static_cast<i32>(call.card.random_below(call.within(0, "the limit", 1)));
       }},
      {40, "get_distance", 4, get_distance},
      {41, "set_clock", 1, set_clock},
      {43, "flush_disk", 0, [](CommandCall& call) { call.result = static_cast<i32>(call.card.flush_disk()); }},
      {Card::open_arithmetic, "open_arithmetic", 0, [](CommandCall& call) { call.card.arithmetic.open(); }},
      {80, "set_edition", 1, [](CommandCall& call) { call.card.edition = call.byte(0, "the edition", 1, 2); }},
  });
  return commands;
}

}  // namespace curio
