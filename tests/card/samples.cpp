// Tests the pitch, length, volume and mixing of samples from the card's output.

#include "tests/card/studio.hpp"

namespace curio {
namespace {

double seconds_of(const Sound& sound) {
  const auto last = std::find_if(sound.rbegin(), sound.rend(), [](i16 level) { return level != 0; });
  return static_cast<double>(sound.rend() - last) / sample_rate;
}

TEST_CASE("a sample has its pitch, length and volume, on every machine") {
  const Studio studio;
  on_card_machines([&](std::string_view machine) {
    for (const auto& [volume, semitones] : {std::pair(100, 0), {50, 12}, {25, -7}}) {
      const Sound sound = studio.play(fmt::format("play_sample s_a, {}, {}", volume, semitones), 50, "", machine);
      const double speed = std::exp2(semitones / 12.0);
      CHECK(hertz_of(frames_of(sound, 1, 12)) == about(440 * speed, 0.0005));
      CHECK(seconds_of(sound) == about(0.5 / speed, 0.001));
      CHECK(peak_of(sound) == about(usual_peak * volume / 100, 0.01));
    }
  });
  CHECK(peak_of(studio.play("play_sample s_a, 0, 0", 3)) == 0);
  for (const int semitones : {-127, 127})
    CHECK(peak_of(studio.play(fmt::format("loop_sample 0, s_brief, 100, {}", semitones), 3)) ==
          about(usual_peak, 0.01));
}

TEST_CASE("a sample at the output's rate comes out point for point, after a millisecond") {
  const Sound sound = Studio().play("play_sample s_brief, 100, 0", 6);
  const std::vector<double> wanted = sine_wave(300, 0.1, sample_rate, usual_peak, 90);
  double error = 0;
  for (size_t at = 48; at < wanted.size() - 48; ++at) error = std::max(error, std::abs(sound[at] - wanted[at]));
  CHECK(error < 1.2);
}

TEST_CASE("samples add up exactly, with each other and with a tune") {
  const Studio studio;
  const std::string tune = "tune: .tune \"c/16 e g\"";
  std::string all;
  std::vector<int> sum(20 * samples_in_frame);
  for (const char* code : {"play_sample s_a, 100, 0", "play_sample s_a, 60, 7", "play_sample s_b, 80, 0",
                           "loop_sample 0, s_brief, 70, -1", "play_music tune"}) {
    all += fmt::format("{}\n", code);
    std::ranges::transform(sum, studio.play(code, 20, tune), sum.begin(), std::plus());
  }
  CHECK(std::ranges::equal(studio.play(all, 20, tune), sum));
  const Sound four = studio.play(repeated("play_sample s_full, 100, 0\n", 4), 10);
  CHECK(strength_of(frames_of(four, 1, 5), 120) == about(4 * SampleFrame::loudest_gain, 0.005));
}

TEST_CASE("with every voice at full volume and in step, the mix is made quieter and keeps its shape") {
  const std::string voice = "\"volume=100 decay=0 sustain=100 sample=s_full c/1\"\n";
  const Studio studio;
  // `full` has two cycles in a frame, so the later four start at the peak of the first four.
  const Sound sound = studio.play("play_music tune\npass 5\n" + repeated("play_sample s_full, 100, 0\n", 4), 20,
                                  "tune: .tune " + voice + repeated(".voice " + voice, 3));
  CHECK(peak_of(sound) <= 32'500);
  CHECK(strength_of(frames_of(sound, 6, 10), 120) == about(32'500, 0.005));
  CHECK(strength_of(frames_of(sound, 6, 10), 360) < 10);
  CHECK(largest_jump_in(sound) < 700);

  const std::string square = "\"volume=100 decay=0 sustain=100 c1/1\"\n";
  const Sound with_waves =
      studio.play("play_music tune\ncard_write CARD_TONE, 24\npass 4\n" + repeated("play_sample s_full, 100, 0\n", 4),
                  30, "tune: .tune " + square + repeated(".voice " + square, 3));
  CHECK(peak_of(frames_of(with_waves, 5, 25)) > 32'000);
  CHECK(peak_of(with_waves) <= 32'500);
}

TEST_CASE("a loop goes on without a seam until it is stopped, between the file's loop points if it has some") {
  const Studio studio;
  for (const char* stop : {"stop_sample 2", "stop_sound"}) {
    const Sound sound = studio.play(fmt::format("loop_sample 2, s_brief, 100, 0\npass 40\n{}", stop), 45);
    CHECK(strength_of(frames_of(sound, 1, 39), 300) == about(usual_peak, 0.001));
    CHECK(seconds_of(sound) == about(40.0 / 60 + 0.004, 0.001));
  }
  const Sound looped = studio.play("loop_sample 0, s_looped, 100, 0", 40);
  CHECK(hertz_of(frames_of(looped, 1, 5)) == about(1000, 0.001));
  CHECK(strength_of(frames_of(looped, 6, 30), 500) == about(usual_peak, 0.01));
  CHECK(seconds_of(studio.play("play_sample s_looped, 100, 0", 20)) == about(0.2, 0.001));
  CHECK((studio.play(repeated("loop_sample 0, s_looped, 100, 0\npass 1\n", 40), 40) == looped));
}

TEST_CASE("a voice's volume and pitch change while it plays, on every machine") {
  const Studio studio;
  on_card_machines([&](std::string_view machine) {
    const Sound sound = studio.play(
        "loop_sample 1, s_b, 100, 0\npass 2\nset_sample_pitch 1, -350\npass 12\nset_sample_volume 1, 30\n"
        "set_sample_pitch 1, 25\nset_sample_volume 0, 100",
        28, "", machine);
    CHECK(hertz_of(frames_of(sound, 3, 11)) == about(600 * std::exp2(-3.5 / 12), 0.0005));
    CHECK(hertz_of(frames_of(sound, 15, 12)) == about(600 * std::exp2(0.25 / 12), 0.0005));
    CHECK(peak_of(frames_of(sound, 15, 12)) == about(0.3 * usual_peak, 0.01));
  });
}

TEST_CASE("no start, end, change or stop of a sample clicks") {
  // The wave itself moves by up to 157 in a point of the output, and a fade of a millisecond by 84.
  const Sound sound = Studio().play(
      "play_sample s_brief, 100, 0\npass 8\nplay_sample_on 0, s_brief, 100, -1\npass 1\n"
      "play_sample_on 0, s_brief, 100, -2\npass 2\nloop_sample 0, s_brief, 100, 0\npass 2\nset_sample_volume 0, 0\n"
      "pass 1\nset_sample_volume 0, 100\npass 1\nset_sample_pitch 0, -900\npass 1\nstop_sample 0\npass 1\n"
      "play_music tune\npass 9\npause_music 1\npass 2\npause_music 0\npass 3\nstop_sound",
      40, "tune: .tune \"volume=100 release=0 sample=s_brief c/32 b3 r triangle c3/64\"");
  CHECK(peak_of(sound) > 3900);
  CHECK(largest_jump_in(sound) < 280);
  CHECK(peak_of(frames_of(sound, 32, 8)) == 0);
}

TEST_CASE("play_sample takes an idle voice or else its oldest, and never one that the program has chosen") {
  const Studio studio;
  const Driver driver(studio.program("", "", "kram"));
  const auto volumes = [&] {
    std::vector<u32> result;
    for (size_t voice = 0; voice < voice_count; ++voice)
      result.push_back(driver.card().sound.sample_voices[voice].last_gain * 100U / SampleFrame::loudest_gain);
    return result;
  };
  driver.call("play_sample_on", {2, driver["s_brief"], 99, 0});
  for (const i32 volume : {1, 2, 3}) driver.call("play_sample", {driver["s_a"], volume, 0});
  CHECK(volumes() == std::vector{3U, 2U, 99U, 1U});
  for (const i32 volume : {4, 5}) driver.call("play_sample", {driver["s_a"], volume, 0});
  CHECK(volumes() == std::vector{3U, 5U, 99U, 4U});
  run_frames(*driver.session, 5);
  CHECK(driver.call("get_sample_playing", {2}) == 1);
  run_frames(*driver.session, 2);
  CHECK(driver.call("get_sample_playing", {2}) == 0);
  driver.call("play_sample", {driver["s_a"], 6, 0});
  CHECK(volumes() == std::vector{3U, 5U, 6U, 4U});
  for (const i32 voice : {0, 1, 2, 3}) driver.call("loop_sample", {voice, driver["s_b"], 50, 0});
  driver.call("play_sample", {driver["s_a"], 7, 0});
  CHECK(volumes() == std::vector{50U, 50U, 50U, 50U});
}

TEST_CASE("a sample is an instrument in a tune, on every machine") {
  const Studio studio;
  on_card_machines([&](std::string_view machine) {
    const Sound sound = studio.play("play_effect_at tune, 2", 76,
                                    "tune: .tune \"volume=50 decay=0 sustain=100 release=0 (sample=s_a c4/8)x2\"\n"
                                    ".notes \"sample=s_b:d5 d4 triangle a4 sample=s_brief c4\"",
                                    machine);
    for (size_t note = 0; const double hertz : {440, 440, 300, 440}) {
      CHECK(hertz_of(frames_of(sound, 15 * note++ + 1, 13)) == about(hertz * std::exp2(2.0 / 12), 0.001));
    }
    CHECK(peak_of(frames_of(sound, 1, 13)) == about(usual_peak / 2, 0.01));
    CHECK(seconds_of(sound) == about(1 + 0.1 / std::exp2(2.0 / 12), 0.001));
  });
}

TEST_CASE("in a tune, a sample follows the slide, holds a note by its loop, and fades as the note that it began") {
  const Studio studio;
  const auto effect = [&](std::string_view notes) {
    return studio.play("play_effect tune", 60, fmt::format("tune: .tune \"decay=0 sustain=100 {}\"", notes));
  };
  CHECK(hertz_of(frames_of(effect("sample=s_looped c/1"), 50, 10)) == about(500, 0.001));
  CHECK(hertz_of(frames_of(effect("sample=s_looped slide=24 c/1"), 30)) == about(1000, 0.003));
  const Sound released = effect("release=10 sample=s_a c/8 sample=s_b r");
  CHECK(hertz_of(frames_of(released, 16, 6)) == about(440, 0.001));
  CHECK(seconds_of(released) == about(25.0 / 60, 0.002));
}

TEST_CASE("a wrong argument is a fault, and a sample that is written over falls silent") {
  const Studio studio;
  const Driver driver(studio.program("", "tune: .tune \"sample=tune c\"", "ngaro"));
  const i32 sample = driver["s_a"];
  const auto fault_of = [&](std::string_view name, const std::vector<i32>& arguments) {
    const Driver fresh(*driver.session->program());
    CHECK(fresh.attempt(name, arguments) == Step::Fault);
    CHECK(!fresh.card().sound.is_busy());
    return std::string(fresh.machine().fault_cause());
  };
  CHECK(fault_of("play_sample", {sample, 101, 0}) == Having{"the volume must be from 0 to 100, not 101"});
  CHECK(fault_of("play_sample", {sample, 1, 128}) == Having{"the semitones must be from -127 to 127"});
  CHECK(fault_of("loop_sample", {4, sample, 1, 0}) == Having{"the voice must be from 0 to 3"});
  CHECK(fault_of("play_sample", {driver["tune"], 1, 0}) == Having{"was not made by .sample, and looks like a tune"});
  CHECK(fault_of("play_music", {driver["tune"]}) == Having{"was not made by .sample"});

  driver.call("loop_sample", {0, sample, 100, 0});
  run_frames(*driver.session, 1);
  driver.write(sample + 7, "\x7F");  // It is now longer than memory.
  run_frames(*driver.session, 1);
  CHECK(!driver.card().sound.is_busy());
  CHECK(driver.attempt("play_sample", {sample, 1, 0}) == Step::Fault);
  CHECK(driver.machine().fault_cause() == Having{"runs past the end of memory"});
}

TEST_CASE("a mistake in a .sample or in a tune's sample is an error that says what to write") {
  const Studio studio;
  studio.scratch.write("long.wav", wav_file(std::vector<double>(70'000), {.rate = 10'000, .bits = 8}));
  studio.scratch.write("song.wav", "ID3");
  for (const auto& [line, advice] : std::to_array<std::array<const char*, 2>>({
           {R"(.sample "song.wav")", "song.wav: this is in the format MP3"},
           {R"(.sample "a.wav", 999)", "a rate"},
           {R"(.sample "a.wav", 8000, 12)", "a sample has 8 or 16 bits, not 12"},
           {R"(.sample "long.wav")", "this sample takes 70,016 bytes, and memory has room for"},
           {R"(.tune "sample=s_loped c")", "did you mean 's_looped'?"},
           {R"(.tune "sample=s_a:h c")", "as in sample=bell:a4"},
           {R"(.tune "sample=1+1 c")", "expected the label of a '.sample'"},
           {R"(.tune "sample c")", "as in sample=drum"},
       })) {
    const char* const data = line;
    const std::string errors = refusal_of([&] { studio.program("", data, "kram"); });
    CHECK(errors == Having{advice});
    CHECK(errors.find("error:") == errors.rfind("error:"));
  }
  CHECK(refusal_of([] { program_from("nvp", ".sample \"a.wav\""); }) == Having{"'.sample' needs edition 2"});
}

}  // namespace
}  // namespace curio
