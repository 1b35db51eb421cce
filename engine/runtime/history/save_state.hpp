#pragma once

#include <memory>
#include <string>

#include "engine/runtime/session/session.hpp"

namespace curio {

constexpr size_t largest_state = 520 * mebibyte;
constexpr Size thumbnail_room{200, 120};

/// Making the thumbnail takes longer than all the rest.
enum class Thumbnail : u8 { With, Without };

/// The bytes of a state file, as docs/formats.md describes them.
std::string encode_state(const Session& session, Thumbnail thumbnail = Thumbnail::With);

/// A new session of the program, in a saved state. Throws an Error that starts with `name` if that cannot be.
std::unique_ptr<Session> decode_state(std::string_view bytes, const Program& program, std::string_view name);

/// A plain state is a state file's summary, led by its length, and its body. It is quick to make in every frame, and
/// two that follow each other differ only where the machine does.
void append_plain_state(std::string& bytes, const Session& session);
std::unique_ptr<Session> decode_plain_state(std::string_view bytes, const Program& program, std::string_view name);

/// What a state file says about itself.
struct StateSummary {
  u64 frames = 0;
  Bitmap thumbnail;
};
StateSummary summarise_state(std::string_view bytes);

}  // namespace curio
