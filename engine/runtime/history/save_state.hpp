// Save states: writes a session to the bytes of a state file, and makes a new session from such bytes.
#pragma once

#include <memory>
#include <string>

#include "engine/runtime/session/session.hpp"

namespace curio {

constexpr size_t largest_state = 520 * mebibyte;
constexpr Size largest_thumbnail{200, 120};

/// Whether a state gets a thumbnail. Making one takes longer than all the rest of the state.
enum class Thumbnail : u8 { With, Without };

/// Returns the bytes of a state file, as docs/formats.md describes them.
std::string encode_state(const Session& session, Thumbnail thumbnail = Thumbnail::With);

/// Returns a new session of the program, in a saved state. On failure, throws an Error that starts with `name`.
std::unique_ptr<Session> decode_state(std::string_view bytes, const Program& program, std::string_view name);

/// A plain state is the summary's length, the summary, and then the uncompressed body. It is quick enough to make in
/// every frame, and two that follow each other differ only where the machine does.
void append_plain_state(std::string& bytes, const Session& session);
std::unique_ptr<Session> decode_plain_state(std::string_view bytes, const Program& program, std::string_view name);
/// Loads a plain state into a session that has run, which so keeps its translated code. Returns false if the state
/// needs a new session, since it has another ROM or other options. The session is then as it was, and also after a
/// throw.
bool load_plain_state_into(Session& session, std::string_view bytes, std::string_view name);

/// What a state file says about itself.
struct StateSummary {
  u64 frames = 0;
  Bitmap thumbnail;
};
StateSummary summarise_state(std::string_view bytes);

}  // namespace curio
