// Builds and records programs that play samples.
#pragma once

#include "tests/card/driver.hpp"
#include "tests/card/listening.hpp"
#include "tests/support/wav_files.hpp"

namespace curio {

/// The peak that a sample of half the full level has at full volume.
constexpr double usual_peak = SampleFrame::loudest_gain / 2.0;

/// Builds programs that have these samples. All but `full` reach half the full level.
class Studio {
 public:
  Studio() {
    add("a", wav_file(sine_wave(440, 0.5, 11'025), {.rate = 11'025}));
    add("b", wav_file(sine_wave(600, 0.5, 8000), {.rate = 8000, .bits = 8}));
    add("brief", wav_file(sine_wave(300, 0.1, 48'000, 0.5, 90), {.rate = 48'000}));  // It starts and ends at its peak.
    add("full", wav_file(sine_wave(120, 0.5, 8000, 1, 90), {.rate = 8000}));
    // 0.1 s of 1,000 Hz, and then 0.1 s of 500 Hz, which loops.
    std::vector<double> levels = sine_wave(1000, 0.1, 10'000);
    std::ranges::copy(sine_wave(500, 0.1, 10'000), std::back_inserter(levels));
    add("looped", wav_file(levels, {.rate = 10'000, .after = loop_chunk(1000, 2000)}));
  }

  Program program(std::string_view code, std::string_view data = "", std::string_view machine = "srisc") const {
    Options options;
    if (machine == "kram") options.memory = 0xFF00;
    const std::string source = fmt::format(
        "CURIO_EDITION = 2\n.include \"game\"\n.radix 10\n.macro pass count\n.rept count\nnext_frame\n.endr\n.endm\n"
        "{}\nsleep: next_frame\ncard_jump sleep\n{}\n{}",
        code, data, samples_);
    return load_program(test_catalog(), {scratch.write("game.asm", source), std::string(machine), options});
  }

  Sound play(std::string_view code, u64 frames, std::string_view data = "", std::string_view machine = "srisc") const {
    const auto session = boot(program(code, data, machine));
    record_sound(*session);
    REQUIRE(run_frames(*session, frames) == Step::Sleep);
    return recorded_by(*session);
  }

  Scratch scratch;

 private:
  void add(const std::string& name, const std::string& file) {
    scratch.write(name + ".wav", file);
    samples_ += fmt::format("s_{0}: .sample \"{0}.wav\"\n", name);
  }

  std::string samples_;
};

}  // namespace curio
