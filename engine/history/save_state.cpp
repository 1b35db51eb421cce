#include "engine/history/save_state.hpp"

#include <set>

#include "engine/base/compression.hpp"
#include "engine/base/text.hpp"
#include "engine/history/beginning.hpp"

namespace curio {
namespace {

constexpr std::string_view state_magic = "CURIOSAV";
constexpr u32 state_version = 1;

template <class T>
void put(std::string& bytes, T value) {
  append_number(bytes, value, sizeof value);
}

void put_entry(std::string& bytes, std::string_view name, std::string_view value) {
  put(bytes, static_cast<u8>(name.size()));
  bytes += name;
  put(bytes, static_cast<u32>(value.size()));
  bytes += value;
}

std::string_view take_bytes(std::string_view& bytes, u64 count) {
  if (count > bytes.size()) throw Error("the save state is cut short");
  return std::exchange(bytes, bytes.substr(count)).substr(0, count);
}

template <class T>
T take(std::string_view& bytes) {
  return load<T>(take_bytes(bytes, sizeof(T)).data());
}

using Entries = std::map<std::string_view, std::string_view>;

Entries entries_in(std::string_view bytes) {
  constexpr size_t most_entries = 4096;
  Entries entries;
  while (!bytes.empty()) {
    const std::string_view name = take_bytes(bytes, take<u8>(bytes));
    if (!entries.emplace(name, take_bytes(bytes, take<u32>(bytes))).second || entries.size() > most_entries) {
      throw Error("the save state is damaged: its entries repeat or are too many");
    }
  }
  return entries;
}

/// A state file whose checksum holds.
struct StateFile {
  explicit StateFile(std::string_view bytes) {
    if (bytes.empty()) throw Error("the file is empty");
    if (!state_magic.starts_with(bytes.substr(0, state_magic.size()))) throw Error("not a Curio save state");
    take_bytes(bytes, state_magic.size());
    if (const auto version = take<u32>(bytes); version != state_version) {
      throw Error("the save state has format {}, and this Curio reads format {}{}", version, state_version,
                  version > state_version ? "; it is from a newer Curio" : "");
    }
    const auto checksum = take<u64>(bytes);
    const std::string_view checked = bytes;
    const auto summary_size = take<u32>(bytes);
    const auto packed_size = take<u32>(bytes);
    body_size = take<u32>(bytes);
    const std::string_view summary_bytes = take_bytes(bytes, summary_size);
    packed = take_bytes(bytes, packed_size);
    if (!bytes.empty()) throw Error("the save state is too long: {} bytes follow its end", with_commas(bytes.size()));
    if (fingerprint(checked) != checksum) throw Error("the save state is damaged: its checksum is wrong");
    if (body_size > largest_state)
      throw Error("the save state is too large: it expands to {} bytes", with_commas(body_size));
    summary = entries_in(summary_bytes);
  }

  std::string_view text(std::string_view name) const {
    const auto found = summary.find(name);
    return found == summary.end() ? "" : found->second;
  }

  Entries summary;
  std::string_view packed;
  u32 body_size = 0;
};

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
  if (const auto size = take<u32>(bytes); size != region.byte_size()) {
    throw Error("the save state's {} has {} bytes, and this machine's has {}", name, with_commas(size),
                with_commas(region.byte_size()));
  }
  region.clear();
  while (!bytes.empty()) {
    const auto index = take<u32>(bytes);
    if (index >= region.page_count()) throw Error("the save state is damaged: {} has no page {}", name, index);
    region.copy_in(index * Region::page_size, take_bytes(bytes, region.page(index).size()));
  }
}

void decode_field(std::string_view bytes, const Field& field) {
  const size_t width = take<u8>(bytes);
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

/// The program, set up as it was when the state was saved.
Program program_for(const StateFile& file, Program program, std::string_view name) {
  if (file.text("machine") != program.type->id) {
    throw Error("the save state is for the machine {}, not {}", excerpt(file.text("machine")), program.type->id);
  }
  program.notices.clear();
  program.other_rom.clear();
  if (file.text("rom.checksum") != program.checksum()) {
    const bool edited = file.text("rom.name") == program.title();
    program.notices.push_back(
        fmt::format("{} was saved with another {}; the program in the state runs{}", Path(name).filename().string(),
                    edited ? "version of " + program.title() : "ROM, " + excerpt(file.text("rom.name")),
                    program.map ? ", without its source" : ""));
    program.other_rom = file.text("rom.checksum");
    program.map = nullptr;
    if (!edited) program.saved_file.clear();  // The file belongs to another program.
  }
  if (program.request.options.quirks && file.text("quirks") != "1") throw Error("the state was saved without --quirks");
  program.options.quirks = file.text("quirks") == "1";
  if (program.type->has_option("memory") && !program.request.options.memory)
    program.options.memory = parse_number(file.text("memory"));
  return program;
}

std::unique_ptr<Session> decode(std::string_view bytes, const Program& program, std::string_view name) {
  const StateFile file(bytes);
  auto session = std::make_unique<Session>(std::make_shared<Program>(program_for(file, program, name)));
  Machine& machine = session->machine();
  size_t room = mebibyte;
  for (const NamedRegion& named : machine.state.regions())
    room += named.region->byte_size() + 4 * named.region->page_count();
  if (file.text("disk") == "1" && program.options.disk.empty())
    throw Error("the state was saved with a disk; add --disk");
  if (file.body_size > room) throw Error("the save state is too large for this machine");
  std::string body(file.body_size, '\0');
  if (!Compressor().expand(file.packed, body)) throw Error("the save state is damaged: it does not decompress");

  // What an older state lacks keeps its power-on value.
  for (const auto& [key, value] : entries_in(body)) {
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
  time.clock = program.request.options.clock.value_or(time.clock);
  time.clock_is_fixed = time.clock_is_fixed || program.request.options.clock;
  session->begin_here();
  machine.restored();
  session->beginning = beginning_in_state(machine, {});
  return session;
}

}  // namespace

std::string encode_state(const Session& session) {
  const Program& program = *session.program();
  const Machine& machine = session.machine();
  std::string summary;
  put_entry(summary, "machine", program.type->id);
  put_entry(summary, "rom.name", program.title());
  put_entry(summary, "rom.checksum", program.other_rom.empty() ? program.checksum() : program.other_rom);
  put_entry(summary, "quirks", program.options.quirks ? "1" : "0");
  put_entry(summary, "memory", std::to_string(machine.memory().size()));
  put_entry(summary, "disk", program.options.disk.empty() ? "0" : "1");
  put_entry(summary, "frames", std::to_string(machine.time.frames));
  put_entry(summary, "thumbnail", encode_png(shrink_to_fit(machine.draw().to_bitmap(), thumbnail_room)));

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

  const std::string packed = Compressor().compress(body, Compressor::small);
  std::string checked;
  for (const size_t size : {summary.size(), packed.size(), body.size()}) put(checked, static_cast<u32>(size));
  checked.append(summary).append(packed);
  std::string bytes(state_magic);
  put(bytes, state_version);
  put(bytes, fingerprint(checked));
  return bytes + checked;
}

std::unique_ptr<Session> decode_state(std::string_view bytes, const Program& program, std::string_view name) {
  return concerning(name, [&] { return decode(bytes, program, name); });
}

StateSummary summarise_state(std::string_view bytes) {
  const StateFile file(bytes);
  return {parse_number(file.text("frames")).value_or(0),
          shrink_to_fit(decode_png(file.text("thumbnail")), thumbnail_room)};
}

}  // namespace curio
