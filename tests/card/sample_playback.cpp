// Tests that samples sound the same by every way to the ear: states, rewinds, the speaker's queue and the debugger.

#include "engine/control/sound_queue.hpp"
#include "engine/runtime/history/history.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "tests/card/studio.hpp"

namespace curio {
namespace {

constexpr std::string_view sampled_code =
    "play_music theme\nloop_sample 0, s_looped, 80, -3\npass 7\nplay_sample s_a, 100, 5\nset_sample_pitch 0, 130\n"
    "pass 5\nplay_sample s_full, 100, 0\nplay_sample s_full, 100, 1\nplay_effect zap\npass 9\nstop_sample 0";
constexpr std::string_view sampled_tunes =
    "theme: .tune \"tempo=171 sample=s_b release=9 c/16 r e g\"\n.voice \"c3/8 r\"\nzap: .tune \"sample=s_a slide=-9 "
    "c\"";

TEST_CASE("samples sound the same after a loaded state and after a rewind") {
  const Studio studio;
  const Program program = studio.program(sampled_code, sampled_tunes, "nvp");
  const auto session = boot(program);
  record_sound(*session);
  History history(*session);
  run_frames(*session, 40);
  const Sound whole = recorded_by(*session);
  for (const u64 frame : {22U, 21U, 13U, 12U, 3U}) {
    history.seek({frame, 0});
    const auto loaded = decode_state(encode_state(*session), program, "state");
    record_sound(*loaded);
    for (Session* each : {session.get(), loaded.get()}) run_until(*each, unlimited, 40);
    CHECK((recorded_by(*session) == whole));
    CHECK(std::ranges::equal(recorded_by(*loaded), frames_of(whole, frame, 40 - frame)));
  }
}

TEST_CASE("frames that are skipped while a program is blocked let a sample play to its end") {
  const Studio studio;
  std::array<std::unique_ptr<Session>, 2> sessions;
  for (auto& session : sessions) {
    session = boot(studio.program("play_sample s_brief, 100, -1\nlit 0 lit 0 out wait", "", "ngaro"));
    record_sound(*session);
    REQUIRE(run_frames(*session, 1) == Step::Block);
  }
  run_frames(*sessions[0], 19);
  sessions[1]->idle_until(20);
  CHECK((recorded_by(*sessions[0]) == recorded_by(*sessions[1])));
  CHECK(digest_of(sessions[0]->machine()) == digest_of(sessions[1]->machine()));
}

TEST_CASE("the speaker's queue does not click when a sample's chords come late, in bursts or no more") {
  const Studio studio;
  const auto session = boot(studio.program("loop_sample 0, s_brief, 100, -1"));
  Random random(4);
  SoundQueue queue;
  Sound sound(200 * 512);
  for (size_t at = 0; at < sound.size(); at += 512) {
    for (u32 count = at < 180 * 512 && random.one_in(3) ? random.below(6) : 0; count > 0; --count) {
      run_frames(*session, 1);
      queue.push(session->last_frame().chord);
    }
    if (random.one_in(40)) queue.silence();
    queue.fill(std::span(sound).subspan(at, 512));
  }
  CHECK(peak_of(sound) > 3900);
  CHECK(largest_jump_in(sound) < 250);
  CHECK(peak_of(std::span(sound).last(512)) == 0);
}

TEST_CASE("the debugger finds every tune and sample, and an audition sounds like the program's own call") {
  const Studio studio;
  const std::string tunes = "first: .tune \"sample=s_a c/16 e\"\n.voice \"g3/32\"\n.tune \"c/16\"";
  on_card_machines([&](std::string_view machine) {
    const Driver driver(studio.program("", tunes, machine));
    Region& memory = driver.machine().memory();
    const size_t end = driver.session->program()->rom.size() / memory.unit_size();
    const std::vector<GuestSound> sounds = find_sounds(memory, end);
    REQUIRE(sounds.size() == 7);
    CHECK(std::cmp_equal(sounds[0].address, driver["first"]));
    CHECK(sounds[0].voices == 2);
    CHECK(std::cmp_equal(sounds[6].address, driver["s_looped"]));

    for (const auto& [index, loops, code] : {std::tuple(0U, false, "play_effect first"),
                                             {0U, true, "play_music first"},
                                             {6U, false, "play_sample s_looped, 100, 0"},
                                             {6U, true, "loop_sample 0, s_looped, 100, 0"}}) {
      SoundQueue queue;
      queue.audition(std::make_unique<Audition>(memory, end, sounds[index], loops));
      Sound heard(20 * samples_in_frame);
      queue.fill(heard);
      CHECK((heard == studio.play(code, 20, tunes, machine)));
      CHECK(queue.auditioned().has_value() == loops);
    }
  });
}

}  // namespace
}  // namespace curio
