#include "engine/history/state_body.hpp"

#include "engine/base/entries.hpp"

namespace curio {
namespace {

std::string encode_region(const Region& region, size_t live_bytes) {
  std::string bytes;
  put(bytes, static_cast<u32>(region.byte_size()));
  for (size_t index = 0; index * Region::page_size < live_bytes; ++index) {
    const std::string_view page = region.page(index);
    const std::string_view live = page.substr(0, live_bytes - index * Region::page_size);
    if (!region.changed(index, Region::SincePowerOn) || all_zero(live)) continue;
    put(bytes, static_cast<u32>(index));
    bytes.append(live).append(page.size() - live.size(), '\0');
  }
  return bytes;
}

void decode_region(std::string_view name, std::string_view bytes, Region& region) {
  Reader reader(bytes, save_state_subject);
  if (const auto size = reader.take<u32>(); size != region.byte_size()) {
    throw Error("the save state's {} has {} bytes, and this machine's has {}", name, with_commas(size),
                with_commas(region.byte_size()));
  }
  region.clear();
  while (!reader.rest().empty()) {
    const auto index = reader.take<u32>();
    if (index >= region.page_count()) throw Error("the save state is damaged: {} has no page {}", name, index);
    region.copy_in(index * Region::page_size, reader.take_bytes(region.page(index).size()));
  }
}

void decode_field(std::string_view bytes, const Field& field) {
  const size_t width = Reader(bytes, save_state_subject).take<u8>();
  bytes.remove_prefix(1);
  if (width == 0 || width > sizeof(u64) || bytes.size() != width * field.count) {
    throw Error("the save state is damaged: {} has the wrong size", field.name);
  }
  for (size_t index = 0; index < field.count; ++index) {
    u64 value = 0;
    std::memcpy(&value, &bytes[index * width], width);
    if (value > field.limit) throw Error("the save state is damaged: {} cannot be {}", field.name, value);
    field.set(index, value);
  }
}

}  // namespace

std::string encode_machine(const Machine& machine) {
  std::string body;
  for (const Field& field : machine.state.fields()) {
    put_entry(body, field.name,
              static_cast<char>(field.width) + std::string(static_cast<const char*>(field.data), field.byte_size()));
  }
  machine.state.touch_stacks();
  for (const auto& [name, region] : machine.state.regions()) {
    size_t live_bytes = region->byte_size();
    for (const Stack& stack : machine.state.stacks()) {
      if (stack.cells == region) live_bytes = *stack.depth * region->unit_size();
    }
    put_entry(body, name, encode_region(*region, live_bytes));
  }
  return body;
}

void decode_machine(std::string_view body, Session& session) {
  Machine& machine = session.machine();
  const std::optional<u64>& clock = session.program()->request.options.clock;
  // What an older state lacks keeps its power-on value.
  for (const auto& [key, value] : Reader(body, save_state_subject).take_entries()) {
    if (const Field* field = machine.state.field(key)) {
      decode_field(value, *field);
    } else if (Region* region = machine.state.region(key)) {
      decode_region(key, value, *region);
    } else {
      throw Error("the save state holds '{}', which this machine does not have", excerpt(key));
    }
  }
  Time& time = machine.time;
  if (time.clock == 0 || time.frame_start > time.steps)
    throw Error("the save state is damaged: its time makes no sense");
  time.clock = clock.value_or(time.clock);
  time.clock_is_fixed = time.clock_is_fixed || clock;
  session.begin_here();
  machine.restored();
}

}  // namespace curio
