// The decoder for each format of sound file, and what they share.
#pragma once

#include <span>

#include "engine/toolchain/content/sound_file.hpp"

namespace curio {

SoundFile read_wav(std::string_view bytes);
SoundFile read_ogg_vorbis(std::string_view bytes);

/// Throws if a file with so many points in each channel is too long.
void check_length(const SoundFile& sound, u64 length);
/// Appends the mean of each group of `sound.channels` points.
void append_mixed(SoundFile& sound, std::span<const i16> points);
/// Gives a sound that is complete its loop points, unless they make no sense.
void set_loop(SoundFile& sound, u64 start, u64 end);

}  // namespace curio
