#include "engine/runtime/history/initial_state.hpp"

#include "engine/base/compression.hpp"
#include "engine/base/text.hpp"

namespace curio {
namespace {

constexpr size_t largest_held = 32 * mebibyte;
constexpr size_t largest_packed = 8 * mebibyte;
constexpr std::string_view hex_digits = "0123456789abcdef";

u64 disk_checksum(const Machine& machine) {
  const Region* disk = machine.state.region("disk.contents");
  u64 sum = 0;
  for (size_t page = 0; disk != nullptr && page < disk->page_count(); ++page) {
    if (disk->changed(page, Region::SincePowerOn) && !all_zero(disk->page(page)))
      sum += fingerprint(disk->page(page)) * (2 * page + 1);
  }
  return sum;
}

/// "# NAME: SIZE HEX", compressed. Nothing if there are no bytes, or too many.
std::string note_holding(std::string_view name, std::string_view bytes) {
  if (bytes.empty() || bytes.size() > largest_held) return "";
  const std::string packed = Compressor().compress(bytes, Compressor::small);
  if (packed.size() > largest_packed) return "";
  std::string note = fmt::format("# {}: {} ", name, bytes.size());
  for (const char byte : packed) note += {hex_digits[static_cast<u8>(byte) / 16], hex_digits[byte & 15]};
  return note + '\n';
}

[[noreturn]] void refuse_damaged(std::string_view name, std::string_view what) {
  throw Error("{}: the {} that this recording holds is damaged", name, what);
}

std::string bytes_in(std::string_view note, std::string_view name, std::string_view what) {
  const std::optional<u64> size = parse_number(take_until(note, " "));
  if (!size || *size > largest_held) refuse_damaged(name, what);
  std::string packed;
  for (size_t at = 0; at < note.size(); at += 2)
    packed += static_cast<char>(parse_digits(note.substr(at, 2), 16).value_or(0));
  std::string bytes(*size, '\0');
  if (!Compressor().expand(packed, bytes)) refuse_damaged(name, what);
  return bytes;
}

bool has_note(const InputScript& script, const std::string& name, std::string_view value) {
  const std::string* note = script.recorded(name);
  return note != nullptr && *note == value;
}

bool was_made_with(const InputScript& script, std::string_view rom) {
  return has_note(script, "ROM checksum", fmt::format("{:016x}", fingerprint(rom)));
}

/// The ROM of such a program differs with the version of the compiler that built Curio, so a recording holds it.
bool is_compiled(const Program& program) {
  return program.bundled != nullptr && is_c_source(program.bundled->source_name);
}

bool go_back_to_release(Program& program, const InputScript& script, std::string_view name) {
  if (program.bundled == nullptr) return false;
  std::vector<std::string_view> roms = program.bundled->released_roms;
  const std::string* const note = script.recorded("held image");
  const bool holds_it = is_compiled(program) && note != nullptr && has_note(script, "ROM", program.title()) &&
                        !was_made_with(script, program.rom);
  const std::string held = holds_it ? bytes_in(*note, name, "image") : "";
  if (holds_it) roms.emplace_back(held);
  for (const std::string_view rom : roms) {
    if (!was_made_with(script, rom)) continue;
    program.rom = rom;
    program.map = nullptr;
    program.is_saved_image = false;
    program.notices = {fmt::format("{} was recorded with {} of {}, so it plays on that one", name,
                                   holds_it ? "another build" : "an earlier release", program.title())};
    return true;
  }
  return false;
}

/// The image that a recording began with, if it is to be had.
std::optional<std::string> image_for(const Program& program, const InputScript& script, std::string_view name) {
  const auto is_it = [&](std::string_view rom) { return was_made_with(script, rom); };
  if (is_it(program.rom)) return std::nullopt;
  if (const std::string* note = script.recorded("held image")) {
    std::string held = bytes_in(*note, name, "image");
    if (!is_it(held)) refuse_damaged(name, "image");
    return held;
  }
  if (program.bundled != nullptr && is_it(program.bundled->rom)) return std::string(program.bundled->rom);
  const Path backup = program.image_file.string() + ".bak";
  if (!program.host->has_file(backup)) return std::nullopt;
  try {
    std::string before = program.host->read(backup, program.type->largest_rom, /*streams=*/false);
    return is_it(before) ? std::optional(std::move(before)) : std::nullopt;
  } catch (const Error&) {
    return std::nullopt;
  }
}

std::string going_back(std::string_view name, std::string_view what) {
  return fmt::format("{} was recorded with another {}, so it plays on that one and changes no file", name, what);
}

void replace_disk(Session& session, std::string_view contents) {
  Machine& machine = session.machine();
  Region& disk = *machine.state.region("disk.contents");
  disk.clear();
  disk.copy_in(0, contents);
  machine.state.field("disk.length")->set(0, contents.size());
  machine.restored();
  session.initial_state = initial_state_at_power_on(machine);
}

}  // namespace

InitialState initial_state_at_power_on(const Machine& machine) {
  InitialState initial_state = initial_state_from(machine, {});
  const Field* length = machine.state.field("disk.length");
  if (length != nullptr && length->get() <= largest_held)
    initial_state.disk.assign(reinterpret_cast<const char*>(machine.state.region("disk.contents")->bytes()),
                              length->get());
  return initial_state;
}

InitialState initial_state_from(const Machine& machine, std::string state) {
  return {machine.time.now(), machine.time.clock, std::move(state), disk_checksum(machine)};
}

std::string held_files(const Session& session) {
  const Program& program = *session.program();
  const bool is_replaced = session.effects().has_saved_image() && program.image_file == program.request.file;
  const bool holds_rom = program.is_saved_image || is_replaced || is_compiled(program);
  return note_holding("held image", holds_rom ? std::string_view(program.rom) : "") +
         note_holding("held disk", session.initial_state.disk);
}

bool go_back_to_image(Program& program, const InputScript& script, std::string_view name) {
  if (go_back_to_release(program, script, name)) return true;
  // A source never starts from its saved image.
  if (!program.type->saves_image || !program.sources.empty() || !has_note(script, "machine", program.type->id) ||
      !has_note(script, "ROM", printable(program.title())))
    return false;
  std::optional<std::string> image = image_for(program, script, name);
  if (!image) return false;
  program.rom = std::move(*image);
  program.is_saved_image = program.bundled == nullptr || program.rom != program.bundled->rom;
  if (program.bundled != nullptr) program.notices.clear();  // It does not start from its saved image after all.
  program.notices.push_back(going_back(name, "image"));
  return true;
}

void take_disk_from(const InitialState& initial_state, Session& session) {
  const bool is_held = !initial_state.disk.empty() || initial_state.disk_checksum == 0;
  if (is_held && initial_state.disk_checksum != session.initial_state.disk_checksum)
    replace_disk(session, initial_state.disk);
}

bool go_back_to_disk(Session& session, const InputScript& script, std::string_view name) {
  const Region* const disk = session.machine().state.region("disk.contents");
  const auto is_it = [&](u64 checksum) { return has_note(script, "disk", fmt::format("{:016x}", checksum)); };
  const std::string* note = script.recorded("held disk");
  if (disk == nullptr || is_it(session.initial_state.disk_checksum) || (note == nullptr && !is_it(0))) return false;
  replace_disk(session, note != nullptr ? bytes_in(*note, name, "disk") : "");
  if (!is_it(session.initial_state.disk_checksum)) refuse_damaged(name, "disk");
  session.effects().notify(going_back(name, "disk"));
  return true;
}

}  // namespace curio
