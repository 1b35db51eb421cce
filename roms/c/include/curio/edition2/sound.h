// Edition 2 of curio.h: samples. They play on four voices of their own, 0 to 3. A volume is from 0 to 100.

#ifndef CURIO_EDITION2_SOUND_H
#define CURIO_EDITION2_SOUND_H

#include <curio/content.h>
#include <stdbool.h>

typedef struct Sample {
  char tag;
  unsigned char bits;
  unsigned short rate;  ///< Sample points a second.
  int length;           ///< The count of sample points.
  int loop_start, loop_end;
} Sample;

/// SAMPLE(boom, "file.wav"): the sound of a WAV or Ogg Vorbis file. To save memory, add a lower rate and then 8 for the
/// bits, as in SAMPLE(boom, "file.wav", 11025, 8).
#define SAMPLE(name, file, ...) CURIO_CONTENT(Sample, name, file, __VA_ARGS__)

/// Plays a sample once, so many semitones higher or lower. If no voice is free, it replaces the oldest that it started.
CURIO_INLINE void play_sample(const Sample* sample, int volume, int semitones) {
  CURIO_COMMAND_3(56, sample, volume, semitones);
}
/// Plays a sample once on that voice, which `play_sample` leaves alone until the sample ends.
CURIO_INLINE void play_sample_on(int voice, const Sample* sample, int volume, int semitones) {
  CURIO_COMMAND_4(57, voice, sample, volume, semitones);
}
/// Like `play_sample_on`, but over and over. If the sample already loops there, only its volume and pitch change.
CURIO_INLINE void loop_sample(int voice, const Sample* sample, int volume, int semitones) {
  CURIO_COMMAND_4(58, voice, sample, volume, semitones);
}
/// Changes the volume of what the voice is playing.
CURIO_INLINE void set_sample_volume(int voice, int volume) { CURIO_COMMAND_2(59, voice, volume); }
/// Changes its pitch to so many cents above the recorded one, or below if negative. A semitone has 100 cents.
CURIO_INLINE void set_sample_pitch(int voice, int cents) { CURIO_COMMAND_2(60, voice, cents); }
/// Stops what the voice is playing.
CURIO_INLINE void stop_sample(int voice) { CURIO_COMMAND_1(61, voice); }
/// Whether the voice is playing a sample.
CURIO_INLINE bool get_sample_playing(int voice) { return CURIO_RESULT(CURIO_COMMAND_1(62, voice)); }

#endif
