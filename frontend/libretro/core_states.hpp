// Saves a game's states into a libretro front end's buffers, and loads them from there.
#pragma once

#include "engine/runtime/player/player.hpp"

namespace curio {

/// The buffers have one size for as long as the game is loaded, and one of them is filled in every frame while
/// rewinding is on. docs/formats.md has the two forms of a state.
class CoreStates {
 public:
  /// RetroArch compares all of a buffer in each frame, so room costs time.
  enum class BufferSize : u8 { Automatic, Full, Small };

  /// The player must have just been switched on.
  CoreStates(const Player& player, BufferSize room);

  size_t size() const { return size_; }
  /// Returns false if the state does not fit. The buffer then holds no state, not even an older one.
  bool save(const Player& player, std::span<char> into);
  /// If it throws, the game goes on as it was.
  static void load(Player& player, std::string_view bytes);

 private:
  size_t size_;
  std::string plain_;  ///< The last plain state, whose allocation the next one reuses.
};

}  // namespace curio
