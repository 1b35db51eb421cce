#include "engine/runtime/history/initial_state.hpp"

#include "engine/base/compression.hpp"
#include "engine/base/text.hpp"
#include "engine/toolchain/debug_info/c_debug_info.hpp"

namespace curio {
namespace {

constexpr size_t largest_embedded = 32 * mebibyte;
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

/// Returns the line "# NAME: SIZE HEX" with the bytes compressed, or nothing if there are no bytes or too many.
std::string encode_embedded_file(std::string_view name, std::string_view bytes) {
  if (bytes.empty() || bytes.size() > largest_embedded) return "";
  const std::string packed = Compressor().compress(bytes, Compressor::small);
  if (packed.size() > largest_packed) return "";
  std::string text = fmt::format("# {}: {} ", name, bytes.size());
  for (const char byte : packed) text += {hex_digits[static_cast<u8>(byte) / 16], hex_digits[byte & 15]};
  return text + '\n';
}

[[noreturn]] void throw_damaged(std::string_view name, std::string_view what) {
  throw Error("{}: the {} that this recording holds is damaged", name, what);
}

/// Expands the "SIZE HEX" of an embedded file. `name` is the recording's, and `what` is a word such as "disk".
std::string decode_embedded_file(std::string_view text, std::string_view name, std::string_view what) {
  const std::optional<u64> size = parse_number(take_until(text, " "));
  if (!size || *size > largest_embedded) throw_damaged(name, what);
  std::string packed;
  for (size_t at = 0; at < text.size(); at += 2)
    packed += static_cast<char>(parse_digits(text.substr(at, 2), 16).value_or(0));
  std::string bytes(*size, '\0');
  if (!Compressor().expand(packed, bytes)) throw_damaged(name, what);
  return bytes;
}

bool has_metadata(const InputScript& script, const std::string& name, std::string_view value) {
  const std::string* text = script.recorded_value(name);
  return text != nullptr && *text == value;
}

bool was_made_with(const InputScript& script, std::string_view rom) {
  return has_metadata(script, "ROM checksum", fmt::format("{:016x}", fingerprint(rom)));
}

bool is_bundled_c(const Program& program) {
  return program.bundled != nullptr && is_c_source(program.bundled->source_name);
}

/// Returns those options of the compiler that change the code, but not what the program means.
std::string code_options_of(const COptions& options) {
  return fmt::format("-O{}{}", options.optimisation, options.checks ? " --checks" : "");
}

/// Whether two builds differ only in their data, as with __TIME__, so that one source map fits both.
bool has_same_code(const Program& program, std::string_view other_rom) {
  if (!program.map || other_rom.size() != program.rom.size()) return false;
  const lowering::Layout& layout = program.map->c->layout;
  const size_t code = program.rom.size() / layout.end * layout.starts.front();
  return other_rom.substr(code) == std::string_view(program.rom).substr(code);
}

/// If the recording was made with another build of the same sources in C, gives the program that ROM.
bool restore_recorded_build(Program& program, const InputScript& script, std::string_view name, bool needs_map) {
  const std::string* const text = script.recorded_value("held image");
  const std::optional<u64> memory = program.options.memory;
  if (text == nullptr || was_made_with(script, program.rom) || !has_metadata(script, "machine", program.type->id) ||
      !has_metadata(script, "sources", program.sources_checksum) ||
      (memory && !has_metadata(script, "memory", std::to_string(*memory))))
    return false;
  const std::string options = code_options_of(program.c);
  if (options != code_options_of({}) && !has_metadata(script, "compiled with", options)) return false;
  std::string rom = decode_embedded_file(*text, name, "ROM");
  if (!was_made_with(script, rom)) throw_damaged(name, "ROM");
  const bool keeps_map = has_same_code(program, rom);
  if (needs_map && !keeps_map) return false;
  program.rom = std::move(rom);
  if (keeps_map) return true;
  program.map = nullptr;
  program.notices.push_back(
      fmt::format("{} was recorded with another build of these sources, so it plays on that one", name));
  return true;
}

/// If the recording was made with another release or build of a bundled program, gives the program that ROM.
bool restore_recorded_release(Program& program, const InputScript& script, std::string_view name) {
  if (program.bundled == nullptr) return false;
  std::vector<std::string_view> roms = program.bundled->released_roms;
  const std::string* const text = script.recorded_value("held image");
  const bool uses_embedded_rom = is_bundled_c(program) && text != nullptr &&
                                 has_metadata(script, "ROM", program.title()) && !was_made_with(script, program.rom);
  const std::string embedded = uses_embedded_rom ? decode_embedded_file(*text, name, "image") : "";
  if (uses_embedded_rom) roms.emplace_back(embedded);
  for (const std::string_view rom : roms) {
    if (!was_made_with(script, rom)) continue;
    program.rom = rom;
    program.map = nullptr;
    program.is_saved_image = false;
    program.notices = {fmt::format("{} was recorded with {} of {}, so it plays on that one", name,
                                   uses_embedded_rom ? "another build" : "an earlier release", program.title())};
    return true;
  }
  return false;
}

/// Returns the image that a recording began with, or nothing if the program has it already or it cannot be found.
std::optional<std::string> find_recorded_image(const Program& program, const InputScript& script,
                                               std::string_view name) {
  const auto is_recorded_rom = [&](std::string_view rom) { return was_made_with(script, rom); };
  if (is_recorded_rom(program.rom)) return std::nullopt;
  if (const std::string* text = script.recorded_value("held image")) {
    std::string embedded = decode_embedded_file(*text, name, "image");
    if (!is_recorded_rom(embedded)) throw_damaged(name, "image");
    return embedded;
  }
  if (program.bundled != nullptr && is_recorded_rom(program.bundled->rom)) return std::string(program.bundled->rom);
  const Path backup = program.image_file.string() + ".bak";
  if (!program.host->has_file(backup)) return std::nullopt;
  try {
    std::string before = program.host->read(backup, program.type->largest_rom, /*streams=*/false);
    return is_recorded_rom(before) ? std::optional(std::move(before)) : std::nullopt;
  } catch (const Error&) {
    return std::nullopt;
  }
}

std::string restored_notice(std::string_view name, std::string_view what) {
  return fmt::format("{} was recorded with another {}, so it plays on that one and changes no file", name, what);
}

void replace_disk(Session& session, std::string_view contents) {
  Machine& machine = session.machine();
  Region& disk = *machine.state.region("disk.contents");
  disk.clear();
  disk.copy_in(0, contents);
  machine.state.field("disk.length")->set(0, contents.size());
  machine.after_restore();
  session.initial_state = initial_state_at_power_on(machine);
}

}  // namespace

InitialState initial_state_at_power_on(const Machine& machine) {
  InitialState initial_state = initial_state_from(machine, {});
  const Field* length = machine.state.field("disk.length");
  if (length != nullptr && length->get() <= largest_embedded)
    initial_state.disk.assign(reinterpret_cast<const char*>(machine.state.region("disk.contents")->bytes()),
                              length->get());
  return initial_state;
}

InitialState initial_state_from(const Machine& machine, std::string state) {
  return {machine.time.now(), machine.time.clock, std::move(state), disk_checksum(machine)};
}

std::string encode_embedded_files(const Session& session) {
  const Program& program = *session.program();
  const bool is_replaced = session.effects().has_saved_image() && program.image_file == program.request.file;
  // A ROM from C varies with the compiler, the runtime and even the time.
  const bool embeds_rom = program.is_saved_image || is_replaced || is_bundled_c(program) || program.is_users_c();
  std::string build;
  if (program.is_users_c())
    build = fmt::format("# sources: {}\n# compiled with: {}\n", program.sources_checksum, code_options_of(program.c));
  return build + encode_embedded_file("held image", embeds_rom ? std::string_view(program.rom) : "") +
         encode_embedded_file("held disk", session.initial_state.disk);
}

bool restore_recorded_image(Program& program, const InputScript& script, std::string_view name, bool needs_map) {
  if (program.is_users_c()) return restore_recorded_build(program, script, name, needs_map);
  if (restore_recorded_release(program, script, name)) return true;
  // A source never starts from its saved image.
  if (!program.type->saves_image || !program.sources.empty() || !has_metadata(script, "machine", program.type->id) ||
      !has_metadata(script, "ROM", printable(program.title())))
    return false;
  std::optional<std::string> image = find_recorded_image(program, script, name);
  if (!image) return false;
  program.rom = std::move(*image);
  program.is_saved_image = program.bundled == nullptr || program.rom != program.bundled->rom;
  // Drops the notice that the program starts from its saved image.
  if (program.bundled != nullptr) program.notices.clear();
  program.notices.push_back(restored_notice(name, "image"));
  return true;
}

void restore_initial_disk(const InitialState& initial_state, Session& session) {
  const bool is_kept = !initial_state.disk.empty() || initial_state.disk_checksum == 0;
  if (is_kept && initial_state.disk_checksum != session.initial_state.disk_checksum)
    replace_disk(session, initial_state.disk);
}

bool restore_recorded_disk(Session& session, const InputScript& script, std::string_view name) {
  const Region* const disk = session.machine().state.region("disk.contents");
  const auto is_recorded_disk = [&](u64 checksum) {
    return has_metadata(script, "disk", fmt::format("{:016x}", checksum));
  };
  const std::string* text = script.recorded_value("held disk");
  if (disk == nullptr || is_recorded_disk(session.initial_state.disk_checksum)) return false;
  if (text == nullptr && !is_recorded_disk(0)) return false;  // Only a blank disk needs no copy.
  replace_disk(session, text != nullptr ? decode_embedded_file(*text, name, "disk") : "");
  if (!is_recorded_disk(session.initial_state.disk_checksum)) throw_damaged(name, "disk");
  session.effects().notify(restored_notice(name, "disk"));
  return true;
}

}  // namespace curio
