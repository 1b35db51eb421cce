// The fuzz targets for editors. They are in a header so that only the programs that run them need the editors' code.
#pragma once

#include "engine/toolchain/analysis/hints.hpp"
#include "frontend/editors/protocol/messages.hpp"
#include "tests/support/fuzz_targets.hpp"
#include "tests/support/server_targets.hpp"

namespace curio::editor_targets {

/// A stream gives the same messages however it is cut, and each can be sent on.
inline void fuzz_messages(std::string_view bytes) {
  const auto read_in = [&](size_t piece) {
    std::string all;
    protocol::MessageReader reader;
    for (size_t at = 0; at < bytes.size(); at += piece) {
      for (const protocol::Message& message : reader.read(bytes.substr(at, piece)))
        all += message.fault + protocol::framed(message.body);
    }
    return all;
  };
  if (read_in(7) != read_in(bytes.size())) throw std::logic_error("the messages depend on how they arrive");
  protocol::path_in(bytes);
}

inline std::vector<std::string> message_seeds() {
  return {protocol::framed({{"id", 1}, {"params", {{"text", "é"}}}}) + "Content-Length: 8\r\n\r\n\"\\ud800\"",
          "file:///a%20b"};
}

/// The first byte picks the machine, and the rest is a source. Hints are asked for at places all over the source, but
/// completions at only two, since completing is slow.
inline void fuzz_editing(std::string_view bytes) {
  if (bytes.empty()) return;
  const MachineType& type = *all_machines()[static_cast<u8>(bytes[0]) % all_machines().size()];
  const Library library = test_catalog().library_for(type);
  const analysis::Analysis program(type, {"game", {}, decode_text(bytes.substr(1))}, library, {}, "/dev/null");
  const std::string& text = program.map().files[0].text;
  for (u32 offset = 0; offset <= text.size(); offset += 1 + static_cast<u32>(text.size() / 16)) {
    describe(analysis::Cursor{program, 0, offset});
    signature_at(analysis::Cursor{program, 0, offset});
  }
  for (const u64 place : {fingerprint(text) % (text.size() + 1), u64{text.size()}}) {
    const auto offset = static_cast<u32>(place);
    const analysis::Span typed = completions_at(analysis::Cursor{program, 0, offset}, library).typed;
    if (typed.start > offset) throw std::logic_error("a completion starts after the cursor");
  }
  for (const auto& [span, name] : program.index().mentions) {
    if (analysis::offset_in(program.map().files[span.file].text, program.position_of(span.file, span.start)) !=
        span.start)
      throw std::logic_error("a position does not lead back to its name");
  }
}

inline std::vector<std::string> editing_seeds() {
  const std::string names =
      ".macro m a, b\n.x: .word a, .x\n.endm\n.alias q, 1\nk = 2\nl: m k, l.y\n.y:\n.rept 2, i\n.endr\n";
  std::vector<std::string> seeds;
  for (const MachineType* type : all_machines())
    seeds.push_back(static_cast<char>(seeds.size()) + names + sample_program(type->id).map->files[0].text);
  return seeds;
}

}  // namespace curio::editor_targets

namespace curio {

inline std::vector<FuzzTarget> all_fuzz_targets() {
  std::vector<FuzzTarget> targets(fuzz_targets().begin(), fuzz_targets().end());
  targets.push_back({"messages", editor_targets::fuzz_messages, editor_targets::message_seeds});
  targets.push_back({"editing", editor_targets::fuzz_editing, editor_targets::editing_seeds});
  targets.push_back({"language_server", server_targets::fuzz_language_server, server_targets::language_server_seeds});
  targets.push_back({"adapter", server_targets::fuzz_adapter, server_targets::adapter_seeds});
  return targets;
}

}  // namespace curio
