#include "engine/runtime/history/save_state.hpp"

#include "engine/base/compression.hpp"
#include "engine/base/entries.hpp"
#include "engine/runtime/history/initial_state.hpp"
#include "engine/runtime/history/state_body.hpp"

namespace curio {
namespace {

constexpr std::string_view state_magic = "CURIOSAV";
constexpr u32 state_version = 1;

/// The parts of a state file. The constructor checks the file's header and checksum, and throws if they are wrong.
struct StateFile {
  explicit StateFile(std::string_view bytes) {
    if (bytes.empty()) throw Error("the file is empty");
    if (!state_magic.starts_with(bytes.substr(0, state_magic.size()))) throw Error("not a Curio save state");
    Reader reader(bytes, state_description);
    reader.take_bytes(state_magic.size());
    reader.take_version(state_version);
    const auto checksum = reader.take<u64>();
    const std::string_view checked = reader.rest();
    const auto summary_size = reader.take<u32>();
    const auto packed_size = reader.take<u32>();
    body_size = reader.take<u32>();
    const std::string_view summary_bytes = reader.take_bytes(summary_size);
    packed = reader.take_bytes(packed_size);
    if (!reader.rest().empty())
      throw Error("the save state is too long: {} bytes follow its end", with_commas(reader.rest().size()));
    if (fingerprint(checked) != checksum) throw Error("the save state is damaged: its checksum is wrong");
    if (body_size > largest_state)
      throw Error("the save state is too large: it expands to {} bytes", with_commas(body_size));
    summary = Reader(summary_bytes, state_description).take_entries();
  }

  std::string_view text(std::string_view name) const { return summary.text(name); }

  Entries summary;
  std::string_view packed;
  u32 body_size = 0;
};

/// Returns the program, set up as it was when the state was saved.
Program program_for(const Entries& summary, Program program, std::string_view name) {
  if (summary.text("machine") != program.type->id) {
    throw Error("the save state is for the machine {}, not {}", excerpt(summary.text("machine")), program.type->id);
  }
  program.notices.clear();
  program.other_rom_checksum.clear();
  if (summary.text("rom.checksum") != program.checksum()) {
    const bool edited =
        program.was_titled(summary.text("rom.name")) || (!program.id.empty() && summary.text("id") == program.id);
    program.notices.push_back(
        fmt::format("{} was saved with another {}; the program in the state runs{}", Path(name).filename().string(),
                    edited ? "version of " + program.title() : "ROM, " + excerpt(summary.text("rom.name")),
                    program.map ? ", without its source" : ""));
    program.other_rom_checksum = summary.text("rom.checksum");
    program.map = nullptr;
    if (!edited) program.saved_data_file.clear();  // The file belongs to another program.
  }
  if (program.request.options.quirks && summary.text("quirks") != "1")
    throw Error("the state was saved without --quirks");
  program.options.quirks = summary.text("quirks") == "1";
  if (program.type->has_option("memory") && !program.request.options.memory)
    program.options.memory = parse_number(summary.text("memory"));
  return program;
}

std::unique_ptr<Session> session_for(const Entries& summary, const Program& program, std::string_view name) {
  auto session = std::make_unique<Session>(std::make_shared<Program>(program_for(summary, program, name)));
  if (summary.text("disk") == "1" && program.options.disk.empty())
    throw Error("the state was saved with a disk; add --disk");
  return session;
}

std::unique_ptr<Session> decode(std::string_view bytes, const Program& program, std::string_view name) {
  const StateFile file(bytes);
  std::unique_ptr<Session> session = session_for(file.summary, program, name);
  if (file.body_size > largest_body_of(session->machine())) throw Error("the save state is too large for this machine");
  std::string body(file.body_size, '\0');
  if (!Compressor().expand(file.packed, body)) throw Error("the save state is damaged: it does not decompress");

  decode_machine(body, *session);
  session->initial_state = initial_state_from(session->machine(), {});
  return session;
}

/// Returns the entries of a state's summary that loading needs.
std::string encode_summary(const Session& session) {
  const Program& program = *session.program();
  std::string summary;
  put_entry(summary, "machine", program.type->id);
  put_entry(summary, "rom.name", program.title());
  put_entry(summary, "rom.checksum",
            program.other_rom_checksum.empty() ? session.rom_checksum() : program.other_rom_checksum);
  if (!program.id.empty()) put_entry(summary, "id", program.id);
  put_entry(summary, "quirks", program.options.quirks ? "1" : "0");
  put_entry(summary, "memory", std::to_string(session.machine().memory().size()));
  put_entry(summary, "disk", program.options.disk.empty() ? "0" : "1");
  return summary;
}

}  // namespace

std::string encode_state(const Session& session, Thumbnail thumbnail) {
  const Machine& machine = session.machine();
  std::string summary = encode_summary(session);
  put_entry(summary, "frames", std::to_string(machine.time.frames));
  if (thumbnail == Thumbnail::With)
    put_entry(summary, "thumbnail", encode_png(shrink_to_fit(machine.draw().to_bitmap(), largest_thumbnail)));

  const std::string body = encode_machine(machine);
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
  return naming_file_in_errors(name, [&] { return decode(bytes, program, name); });
}

void append_plain_state(std::string& bytes, const Session& session) {
  put_text(bytes, encode_summary(session));
  append_machine(bytes, session.machine());
}

std::unique_ptr<Session> decode_plain_state(std::string_view bytes, const Program& program, std::string_view name) {
  return naming_file_in_errors(name, [&] {
    Reader reader(bytes, state_description);
    const Entries summary = Reader(reader.take_text(), state_description).take_entries();
    std::unique_ptr<Session> session = session_for(summary, program, name);
    decode_machine(reader.rest(), *session);
    return session;
  });
}

bool load_plain_state_into(Session& session, std::string_view bytes, std::string_view name) {
  return naming_file_in_errors(name, [&] {
    Reader reader(bytes, state_description);
    if (reader.take_text() != encode_summary(session) || !is_whole_body_for(reader.rest(), session.machine()))
      return false;
    decode_machine(reader.rest(), session);
    return true;
  });
}

StateSummary summarise_state(std::string_view bytes) {
  const StateFile file(bytes);
  return {parse_number(file.text("frames")).value_or(0),
          shrink_to_fit(decode_png(file.text("thumbnail")), largest_thumbnail)};
}

}  // namespace curio
