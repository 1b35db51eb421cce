#include "frontend/libretro/core_states.hpp"

#include <zlib.h>

#include <algorithm>

#include "engine/hardware/card/screen.hpp"
#include "engine/runtime/history/state_body.hpp"

namespace curio {
namespace {

constexpr std::string_view plain_magic = "CURIORAW";
constexpr u32 plain_version = 1;
constexpr size_t plain_header_size = plain_magic.size() + 3 * sizeof(u32);
constexpr std::string_view core_state_description = "the state";

u32 crc_of(std::string_view bytes) {
  return static_cast<u32>(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

/// RetroArch rewinds only if a state is smaller than its buffer, which is 20 MiB unless the user enlarges it. The full
/// room holds any state of 16 MiB of memory. A larger machine's state nearly always fits once it is compressed.
size_t size_for(const Player& player, CoreStates::BufferSize room) {
  const Game& game = player.game();
  const size_t full = std::max(game.options.memory ? player.machine().memory().byte_size() : 0, 16 * mebibyte);
  size_t usual = full;
  if (room == CoreStates::BufferSize::Small) usual = 2 * mebibyte;
  if (room == CoreStates::BufferSize::Automatic && !game.may_have_heap) {
    const size_t screen = CardScreen::largest.area() * player.machine().memory().unit_size();
    usual = std::min(full, game.rom.size() + screen);
  }
  return std::min(largest_body_of(player.machine()), std::max(usual, 2 * player.save_state().size()) + mebibyte);
}

/// Returns how much of a buffer may be other than zeros. Only zeros follow a plain state, so most of a buffer that is
/// used again needs no clearing.
size_t used_length(std::span<const char> buffer) {
  if (buffer.size() < plain_header_size || !std::ranges::equal(buffer.first(plain_magic.size()), plain_magic))
    return buffer.size();
  return std::min(buffer.size(), plain_header_size + curio::load<u32>(&buffer[plain_magic.size() + sizeof(u32)]));
}

/// Pages that are zeros already are left untouched, and so take no memory.
void clear(std::span<char> bytes) {
  for (size_t at = 0; at < bytes.size(); at += Region::page_size) {
    const std::span<char> page = bytes.subspan(at, std::min(Region::page_size, bytes.size() - at));
    if (!all_zero({page.data(), page.size()})) std::ranges::fill(page, '\0');
  }
}

/// Writes a header and a state, with zeros after them. If they do not fit, it clears the buffer and returns false.
bool fill(std::span<char> buffer, std::string_view header, std::string_view state) {
  const size_t old_length = used_length(buffer);
  const bool fits = header.size() + state.size() <= buffer.size();
  const size_t length = fits ? header.size() + state.size() : 0;
  if (fits) std::copy(state.begin(), state.end(), std::copy(header.begin(), header.end(), buffer.data()));
  if (length < old_length) clear(buffer.subspan(length, old_length - length));
  return fits;
}

}  // namespace

CoreStates::CoreStates(const Player& player, BufferSize room) : size_(size_for(player, room)) {}

bool CoreStates::save(const Player& player, std::span<char> into) {
  plain_.clear();
  player.save_plain_state(plain_);
  std::string header;
  if (plain_header_size + plain_.size() > into.size()) {
    const std::string compressed = player.save_state();
    put(header, static_cast<u32>(compressed.size()));
    return fill(into, header, compressed);
  }
  header = plain_magic;
  for (const u32 number : {plain_version, static_cast<u32>(plain_.size()), crc_of(plain_)}) put(header, number);
  return fill(into, header, plain_);
}

void CoreStates::load(Player& player, std::string_view bytes) {
  Reader reader(bytes, core_state_description);
  if (!bytes.starts_with(plain_magic)) return player.load_state(reader.take_text());
  reader.take_bytes(plain_magic.size());
  reader.take_version(plain_version);
  const auto length = reader.take<u32>();
  const auto checksum = reader.take<u32>();
  const std::string_view plain = reader.take_bytes(length);
  if (crc_of(plain) != checksum) throw Error("the state is damaged: its checksum is wrong");
  player.load_plain_state(plain);
}

}  // namespace curio
