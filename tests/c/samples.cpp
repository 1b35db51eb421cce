// Tests SAMPLE and the calls that play samples, against the same program in assembly.

#include <regex>
#include <set>

#include "engine/hardware/sound/guest_sounds.hpp"
#include "tests/c/c_rig.hpp"
#include "tests/card/listening.hpp"
#include "tests/support/wav_files.hpp"

namespace curio {
namespace {

constexpr std::string_view sample_calls = R"(play_music song
play_sample bell, 80, -3
play_sample_on 1, chord, 50, 2
loop_sample 0, hum, 60, 0
next_frame
set_sample_volume 0, 20
set_sample_pitch 0, -150
next_frame
stop_sample 1
)";

TEST_CASE("samples sound the same in C as in assembly, on each machine") {
  const Scratch scratch;
  scratch.write("sound/bell.wav", wav_file(sine_wave(880, 3, 44'100)));
  scratch.write("sound/tones.ogg", contents_of(project_path("tests/samples/tones.ogg")));
  const std::string notes = "(sample=bell:a5 c5/32 sample=drum c)x2";
  scratch.write("sound/sound.h", fmt::format(R"(#define CURIO_EDITION 2
#include <curio.h>
TUNE(song, "c3/8", "{}");
SAMPLE(bell, "bell.wav");
SAMPLE(hum, "bell.wav", 4000, 8);
SAMPLE(chord, "tones.ogg");
)",
                                             notes));
  // Only the tune uses the drum, and only another file declares it.
  const std::string other =
      scratch.write("other.c", "#include \"sound/sound.h\"\nSAMPLE(drum, \"sound/tones.ogg\", 6000);");
  const std::string calls = std::regex_replace(std::string(sample_calls), std::regex(R"((\w+) ?(.*)\n)"), "$1($2);\n");
  const std::string game = scratch.write("game.c", "#include \"sound/sound.h\"\nint main(void) {\n" + calls + R"(
    if (!get_sample_playing(0) || get_sample_playing(1) || hum->rate != 4000 || hum->length != 12000) return 1;
    for (;;) next_frame();
  })");
  const std::string assembly = scratch.write("game.srisc.asm", fmt::format(R"(CURIO_EDITION = 2
.include "game"
{}again: next_frame
jump again
song: .tune "c3/8"
.voice "{}"
bell: .sample "sound/bell.wav"
hum: .sample "sound/bell.wav", 4000, 8
chord: .sample "sound/tones.ogg"
drum: .sample "sound/tones.ogg", 6000)",
                                                                           sample_calls, notes));
  const auto heard_from = [](Program program) {
    const auto session = boot(std::move(program));
    record_sound(*session);
    REQUIRE(run_frames(*session, 30) == Step::Sleep);
    Region& memory = session->machine().memory();
    std::set<std::string> names;
    for (const GuestSound& sound : find_sounds(memory, session->program()->rom.size() / memory.unit_size()))
      names.insert(session->program()->map->labels.at(sound.address));
    CHECK((names == std::set<std::string>{"song", "bell", "hum", "chord", "drum"}));
    return recorded_by(*session);
  };
  const Sound sound = heard_from(load_program(test_catalog(), {assembly}));
  CHECK(strength_of(frames_of(sound, 1, 29), hertz_of_note(81 - 3)) == about(3200, 0.02));
  on_c_machines(
      [&](std::string_view id) { CHECK((heard_from(compiled(game, id, {.more_sources = {other}})) == sound)); });
}

TEST_CASE("a mistake in a SAMPLE is an error at its line, and samples that do not fit get advice") {
  const Scratch scratch;
  scratch.write("long.wav", wav_file(sine_wave(440, 2, 44'100)));
  scratch.write("song.wav", "fLaC");
  const std::string start = "#define CURIO_EDITION 2\n#include <curio.h>\n";
  const std::string errors = refusal_of([&] {
    compiled(scratch.write("wrong.c", start + R"(SAMPLE(drum, "song.wav");
SAMPLE(b, "long.wav", 96000);
SAMPLE(c, "long.wav", 8000, 4);
TUNE(d, "sample=drum c "
        "sample=drun c");
int main(void) {})"),
             "nvp");
  });
  CHECK(errors == Having{"wrong.c:3:15: error: song.wav: this is in the format FLAC"});
  CHECK(errors == Having{"wrong.c:4:12: error: the rate must be from 1000 to 48000, not 96000"});
  CHECK(errors == Having{"wrong.c:5:12: error: a sample has 8 or 16 bits, not 4"});
  CHECK(errors == Having{"wrong.c:7:17: error: there is no SAMPLE by the name 'drun'; did you mean 'drum'?"});

  const std::string large =
      scratch.write("large.c", start + "SAMPLE(a, \"long.wav\");\nint main(void) { play_sample(a, 100, 0); }");
  const std::string advice = refusal_of([&] { compiled(large, "nvp", {}, {.memory = 0x20000}); });
  CHECK(advice == Having{"add --memory 0x200000. Or shrink the 176,416 bytes of samples with a lower rate"});
}

}  // namespace
}  // namespace curio
