#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "engine/host/termination.hpp"
#include "tests/interface/desktop.hpp"

namespace curio {
namespace {

using namespace std::chrono_literals;

/// SDL's `disk` driver writes its samples to a file.
void send_sound_to(const std::string& file) {
  ::setenv("SDL_AUDIODRIVER", "disk", 1);
  ::setenv("SDL_DISKAUDIOFILE", file.c_str(), 1);
}

bool has_sound(SoundQueue& sound, const Scratch& scratch, const Path& file) {
  sound.push({{OscillatorFrame{Wave::Pulse, 50, 69 * semitone, 1000, 1000}}});
  return scratch.has(file) && scratch.read(file).find_first_not_of('\0') != std::string::npos;
}

TEST_CASE("an audio device that is lost is opened again") {
  survive_failed_writes();
  const Desktop desktop;
  REQUIRE(::mkfifo((desktop / "first").c_str(), 0600) == 0);
  Descriptor listener(::open((desktop / "first").c_str(), O_RDONLY | O_NONBLOCK));
  send_sound_to(desktop / "first");
  SoundQueue sound;
  Speaker speaker(sound);
  Clock::time_point now;
  speaker.play(true, 1, now);
  REQUIRE(speaker.is_open());

  listener = Descriptor();
  send_sound_to(desktop / "missing/device");
  REQUIRE(eventually([&] {
    speaker.play(true, 1, now);
    return !speaker.is_open();
  }));
  for (int attempt = 0; attempt < 10; ++attempt) {
    CHECK(speaker.next_try() <= now + 2s);
    speaker.play(true, 1, now = speaker.next_try());
    CHECK_FALSE(speaker.is_open());
  }
  send_sound_to(desktop / "second");
  speaker.play(true, 1, speaker.next_try());
  CHECK(eventually([&] { return has_sound(sound, desktop, "second"); }));
}

TEST_CASE("without a device, tries become rare, and happen only for a note or a new device") {
  const Desktop desktop;
  send_sound_to(desktop / "later/device");
  SoundQueue sound;
  Speaker speaker(sound);
  int tries = 0;
  Clock::time_point now;
  for (; now < Clock::time_point(1h); now = speaker.next_try(), ++tries) speaker.play(true, 1, now);
  CHECK(tries < 20);
  now = Clock::time_point(1h);
  make_folder(desktop / "later", Privacy::Usual);
  speaker.play(true, 1, now);
  CHECK_FALSE(speaker.is_open());
  speaker.note_new_device();
  speaker.play(false, 1, now);
  CHECK(speaker.next_try() == Clock::time_point::max());
  speaker.play(true, 1, now);
  CHECK(eventually([&] { return has_sound(sound, desktop, "later/device"); }));
}

SDL_Event stick_at(Sint16 value) {
  SDL_Event event = event_of(SDL_CONTROLLERAXISMOTION);
  event.caxis.value = value;
  return event;
}

TEST_CASE("a game controller keeps the screen saver away, while it is in use") {
  Desktop desktop;
  desktop.open("316/life");
  desktop.post(stick_at(3000));
  CHECK(SDL_IsScreenSaverEnabled());
  desktop.press(SDL_CONTROLLER_BUTTON_A);
  CHECK_FALSE(SDL_IsScreenSaverEnabled());

  ScreenSaver saver;
  const Clock::time_point start;
  saver.note(stick_at(-30000), start);
  saver.update(start + ScreenSaver::idle_time - 1s);
  CHECK_FALSE(SDL_IsScreenSaverEnabled());
  saver.update(start + ScreenSaver::idle_time);
  CHECK(SDL_IsScreenSaverEnabled());
}

}  // namespace
}  // namespace curio
