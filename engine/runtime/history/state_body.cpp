#include "engine/runtime/history/state_body.hpp"

#include "engine/base/entries.hpp"
#include "engine/runtime/history/snapshot.hpp"

namespace curio {
namespace {

/// Appends a region's entry as `put_entry` would write it, but without a second copy of the pages.
void append_region(std::string& body, std::string_view name, const Region& region, size_t live_bytes) {
  put_entry(body, name, "");
  const size_t start = body.size();
  put(body, static_cast<u32>(region.byte_size()));
  for (size_t index = 0; index * Region::page_size < live_bytes; ++index) {
    if (!region.changed(index, Region::SincePowerOn)) continue;
    const std::string_view page = region.page(index);
    const std::string_view live = page.substr(0, live_bytes - index * Region::page_size);
    if (all_zero(live)) continue;
    put(body, static_cast<u32>(index));
    body.append(live).append(page.size() - live.size(), '\0');
  }
  store(&body[start - sizeof(u32)], static_cast<u32>(body.size() - start));
}

/// Calls `visit` with the index and the bytes of each page in a region's entry. Throws if the entry does not fit.
void each_stored_page(std::string_view name, std::string_view bytes, const Region& region, const auto& visit) {
  Reader reader(bytes, state_description);
  if (const auto size = reader.take<u32>(); size != region.byte_size()) {
    throw Error("the save state's {} has {} bytes, and this machine's has {}", name, with_commas(size),
                with_commas(region.byte_size()));
  }
  while (!reader.rest().empty()) {
    const auto index = reader.take<u32>();
    if (index >= region.page_count()) throw Error("the save state is damaged: {} has no page {}", name, index);
    visit(index, reader.take_bytes(region.page(index).size()));
  }
}

/// Only the pages that differ are written, so that the translator need not check the code in the others.
void decode_region(std::string_view name, std::string_view bytes, Region& region) {
  std::string is_stored(region.page_count(), 0);
  each_stored_page(name, bytes, region, [&](u32 index, std::string_view page) {
    is_stored[index] = 1;
    if (!region.changed(index, Region::SincePowerOn) || page != region.page(index))
      region.copy_in(index * Region::page_size, page);
  });
  for (size_t index = 0; index < is_stored.size(); ++index) {
    if (!region.changed(index, Region::SincePowerOn) || is_stored[index] != 0) continue;
    if (const std::string_view page = region.page(index); !all_zero(page))
      std::fill_n(region.change_bytes(index * Region::page_size, page.size()), page.size(), 0);
  }
}

void decode_field(std::string_view bytes, const Field& field) {
  const size_t width = Reader(bytes, state_description).take<u8>();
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

/// Sets the fields, and only checks the regions.
void decode_fields(const Entries& entries, const Machine& machine) {
  for (const auto& [key, value] : entries) {
    if (const Field* field = machine.state.field(key)) {
      decode_field(value, *field);
    } else if (const Region* region = machine.state.region(key)) {
      each_stored_page(key, value, *region, [](u32 /*index*/, std::string_view /*page*/) {});
    } else {
      throw Error("the save state holds '{}', which this machine does not have", excerpt(key));
    }
  }
  if (machine.time.clock == 0 || machine.time.frame_start > machine.time.steps)
    throw Error("the save state is damaged: its time makes no sense");
}

}  // namespace

void append_machine(std::string& body, const Machine& machine) {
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
    append_region(body, name, *region, live_bytes);
  }
}

std::string encode_machine(const Machine& machine) {
  std::string body;
  append_machine(body, machine);
  return body;
}

size_t largest_body_of(const Machine& machine) {
  size_t size = 64 * kibibyte;  // For the fields and all names.
  for (const NamedRegion& named : machine.state.regions())
    size += named.region->byte_size() + sizeof(u32) * named.region->page_count();
  return size;
}

bool is_whole_body_for(std::string_view body, const Machine& machine) {
  size_t count = 0;
  for (Reader reader(body, state_description); !reader.rest().empty(); reader.take_entry()) ++count;
  return count == machine.state.fields().size() + machine.state.regions().size();
}

void decode_machine(std::string_view body, Session& session) {
  Machine& machine = session.machine();
  const Entries entries = Reader(body, state_description).take_entries();
  const std::string old_fields = copy_of_fields(machine.state);
  try {
    decode_fields(entries, machine);
  } catch (const Error&) {
    restore_fields(machine.state, old_fields);
    throw;
  }
  machine.state.touch_stacks();
  for (const auto& [name, region] : machine.state.regions()) {
    if (entries.contains(name)) decode_region(name, entries.text(name), *region);
  }
  const std::optional<u64>& clock = session.program()->request.options.clock;
  machine.time.clock = clock.value_or(machine.time.clock);
  machine.time.clock_is_fixed = machine.time.clock_is_fixed || clock;
  session.after_load();
}

}  // namespace curio
