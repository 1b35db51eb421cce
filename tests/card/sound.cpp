// Tests the card's sound from its samples, and the speaker's queue.

#include "engine/control/sound_queue.hpp"
#include "engine/runtime/history/history.hpp"
#include "engine/runtime/history/save_state.hpp"
#include "tests/card/driver.hpp"
#include "tests/card/listening.hpp"

namespace curio {
namespace {

Sound sound_of(std::string_view code, std::string_view data, u64 frames) {
  const auto session = boot(game_from("srisc", code, data));
  record_sound(*session);
  REQUIRE(run_frames(*session, frames) == Step::Sleep);
  return recorded_by(*session);
}

Sound sound_of_effect(std::string_view notes, u64 frames) {
  return sound_of("play_effect tune", fmt::format("tune: .tune \"volume=100 decay=0 sustain=100 {}\"", notes), frames);
}

TEST_CASE("notes have their pitch, in every wave and from TONE") {
  for (const char* wave : {"pulse", "pulse duty=12", "triangle", "saw"}) {
    for (const auto& [name, note] : {std::pair("a1", 33), {"c4", 60}, {"a4", 69}, {"f#5", 78}, {"bb7", 106}}) {
      const std::string notes = fmt::format("{} {}/1", wave, name);
      INFO(notes);
      CHECK(hertz_of(frames_of(sound_of_effect(notes, 31), 1, 30)) == about(hertz_of_note(note), 0.0005));
    }
  }
  const Sound tone = sound_of("card_write CARD_TONE, 69", "", 30);
  CHECK(hertz_of(tone) == about(440, 0.0005));
  CHECK(peak_of(tone) == 8192);
  CHECK(hertz_of(sound_of("play_effect_at tune, -5", "tune: .tune \"a/1\"", 30)) == about(hertz_of_note(64), 0.0005));
}

TEST_CASE("each wave has its overtones, and noise has none") {
  const auto overtone = [](const char* wave, int number) {
    const Sound sound = sound_of_effect(fmt::format("{} a4/1", wave), 61);
    return strength_of(frames_of(sound, 1, 60), 440.0 * number) / strength_of(frames_of(sound, 1, 60), 440);
  };
  CHECK(overtone("pulse", 2) < 0.001);
  CHECK(overtone("pulse", 3) == about(1.0 / 3, 0.01));
  CHECK(overtone("pulse duty=25", 2) == about(std::numbers::sqrt2 / 2, 0.01));
  CHECK(overtone("pulse duty=25", 4) < 0.001);
  CHECK(overtone("triangle", 3) == about(1.0 / 9, 0.01));
  CHECK(overtone("saw", 2) == about(0.5, 0.01));
  const Sound noise = sound_of_effect("noise a4/1", 60);
  CHECK(peak_of(noise) > 5900);
  CHECK(strength_of(noise, 440) < 200);
  CHECK(strength_of(sound_of_effect("duty=10 a4/1", 60), 0) < 10);  // A thin pulse has no offset to thump with.
}

TEST_CASE("a note follows its volume and envelope, from a tune and from commands alike") {
  const Sound sound = sound_of_effect("volume=50 attack=10 decay=10 sustain=40 release=20 a6/4", 60);
  for (const auto& [frame, level] :
       {std::pair(1U, 0.2), {4U, 0.5}, {9U, 1.0}, {15U, 0.7}, {25U, 0.4}, {40U, 0.2}, {49U, 0.02}})
    CHECK(peak_of(frames_of(sound, frame)) == about(3000 * level, 0.03));
  CHECK(peak_of(frames_of(sound, 50, 10)) == 0);
  CHECK(
      (sound == sound_of("set_instrument 3, WAVE_PULSE, 50, 50, 0\nset_envelope 3, 10, 10, 40, 20\nplay_note 3, 93, 30",
                         "", 60)));
  const Sound held = sound_of("play_note 0, 69, 0\n.rept 50\nnext_frame\n.endr\nplay_note 0, 0, 0", "", 60);
  CHECK(peak_of(frames_of(held, 49)) > 2000);
  CHECK(peak_of(frames_of(held, 53, 7)) == 0);
}

TEST_CASE("a slide moves by its semitones a second, and each note starts afresh") {
  const Sound sound = sound_of_effect("triangle slide=-12 a6/2 a6", 70);
  for (const auto& [frame, note] : {std::pair(0U, 93), {30U, 87}, {55U, 82}, {60U, 93}})
    CHECK(hertz_of(frames_of(sound, frame)) == about(hertz_of_note(note), 0.003));
}

TEST_CASE("voices add up, and all of them at full volume do not clip") {
  const std::array<std::string, 4> voices{"a3/1", "duty=10 a3/1", "saw a3/1", "noise a3/1"};
  std::string tune = "tune: .tune ";
  std::vector<int> sum(20 * samples_in_frame);
  for (const std::string& voice : voices) {
    tune += fmt::format("{}\"volume=100 decay=0 sustain=100 {}\"\n", voice == voices[0] ? "" : ".voice ", voice);
    std::ranges::transform(sum, sound_of_effect(voice, 20), sum.begin(), std::plus());
  }
  const Sound mix = sound_of("play_music tune", tune, 20);
  CHECK(std::ranges::equal(mix, sum, [](int whole, int parts) { return std::abs(whole - parts) <= 4; }));
  CHECK(peak_of(sound_of("play_music tune\ncard_write CARD_TONE, 57", tune, 20)) < 32'767);
}

TEST_CASE("nothing clicks: no sample jumps by more than the wave itself does") {
  // At c3 a triangle of full volume moves by 65 in a sample, and a fade of 4 ms by 32.
  const std::string tunes =
      "music: .tune \"triangle volume=100 release=0 c3/32 g2 r volume=10 c3 volume=100 c\"\n"
      "effect: .tune \"triangle volume=100 release=0 e2/32\"";
  const std::string code =
      "play_music music\n.rept 9, i\n.rept i + 3\nnext_frame\n.endr\npause_music i % 3 == 0\n"
      "play_note 0, 0, 0\n.endr\nstop_sound\nnext_frame\nplay_effect effect\nnext_frame\nplay_effect effect";
  const Sound sound = sound_of(code, tunes, 80);
  CHECK(peak_of(sound) > 5000);
  CHECK(largest_jump_in(sound) < 100);
  CHECK(sound.back() == 0);
}

TEST_CASE("music loops in time, voice by voice, at a tempo that fits no whole number of frames") {
  const Driver driver("kram", "tune: .tune \"tempo=137 c/12 d e\"\n.voice \"(c/4 c)x2 d/1.\"");
  driver.call("play_music", {driver["tune"]});
  for (u64 frame = 0; frame < 3600; ++frame) {
    run_frames(*driver.session, 1);
    const u64 thirds = frame * 137 * 3 / 3600;
    const Chord& chord = driver.session->last_frame().chord;
    REQUIRE(chord[0].pitch == (60 + 2 * (thirds % 3)) * semitone);
    REQUIRE(chord[1].pitch == (thirds / 3 % 10 < 4 ? 60 : 62) * semitone);
    if (frame == 100) driver.call("play_music", {driver["tune"]});
  }
}

TEST_CASE("an effect borrows an idle voice or else the last, and the music comes back in time") {
  const std::string tunes =
      "music: .tune \"c/8 d e f\"\n.voice \"g3/1\"\n.voice \"c2/8 d e f\"\n"
      "first: .tune \"release=0 a6/4\"\nsecond: .tune \"release=0 b6/4\"";
  const Driver plain("nvp", tunes);
  const Driver driver("nvp", tunes);
  for (const Driver* each : {&plain, &driver}) each->call("play_music", {driver["music"]});
  for (const char* effect : {"first", "second", "second"}) driver.call("play_effect", {driver[effect], 0});
  for (int frame = 0; frame < 90; ++frame) {
    for (const Driver* each : {&plain, &driver}) run_frames(*each->session, 1);
    const Chord& chord = driver.session->last_frame().chord;
    const Chord& alone = plain.session->last_frame().chord;
    CHECK((chord[0] == alone[0] && chord[1] == alone[1]));
    CHECK(chord[2].pitch == (frame <= 30 ? 95 * semitone : alone[2].pitch));
    CHECK(chord[3].is_silent() == (frame >= 30));
  }
}

TEST_CASE("a tune that is written over while it plays falls silent") {
  const Driver driver("ngaro", "tune: .tune \"c/16 d\"");
  driver.call("play_music", {driver["tune"]});
  driver.write(driver["tune"] + 11, "\xFF");  // It loops with no note in it.
  run_frames(*driver.session, 1);
  CHECK(!driver.card().sound.is_busy());
}

constexpr std::string_view band_code =
    "play_music theme\ncard_write CARD_TONE, 50\n.rept 7\nnext_frame\n.endr\nplay_effect zap";
constexpr std::string_view band_tunes =
    "theme: .tune \"tempo=171 attack=3 release=9 c/16 r e g\"\n.voice \"noise c7/8 r\"\n"
    "zap: .tune \"saw slide=-90 c7/4\"";

TEST_CASE("a run that is split by a state, even within a frame, sounds sample for sample like the whole") {
  on_card_machines([](std::string_view machine) {
    const Program program = game_from(machine, band_code, band_tunes);
    const auto whole = boot(program);
    record_sound(*whole);
    run_frames(*whole, 50);
    for (const u64 frames : {0U, 7U, 12U, 31U}) {
      const auto first = boot(program);
      record_sound(*first);
      run_frames(*first, frames);
      run_until(*first, first->now().step + 1);
      const auto second = decode_state(encode_state(*first), program, "state");
      record_sound(*second);
      run_until(*second, unlimited, 50);
      Sound joined = recorded_by(*first);
      std::ranges::copy(recorded_by(*second), std::back_inserter(joined));
      CHECK((joined == recorded_by(*whole)));
      CHECK(digest_of(second->machine()) == digest_of(whole->machine()));
    }
  });
}

TEST_CASE("after a rewind the sound goes on from there") {
  const auto session = boot(game_from("srisc", band_code, band_tunes));
  record_sound(*session);
  History history(*session);
  run_frames(*session, 50);
  const Sound whole = recorded_by(*session);
  history.seek({20, 0});
  CHECK(recorded_by(*session).size() == 20 * samples_in_frame);
  run_frames(*session, 30);
  CHECK((recorded_by(*session) == whole));
}

TEST_CASE("frames that are skipped while a program is blocked sound like those that run") {
  for (const char* start : {"play_music theme play_effect zap", "play_effect zap card_write CARD_TONE 50"}) {
    std::array<std::unique_ptr<Session>, 2> sessions;
    for (auto& session : sessions) {
      session = boot(game_from("ngaro", std::string(start) + " lit 0 lit 0 out wait", band_tunes));
      record_sound(*session);
      REQUIRE(run_frames(*session, 1) == Step::Block);
    }
    run_frames(*sessions[0], 99);
    sessions[1]->idle_until(100);
    CHECK((recorded_by(*sessions[0]) == recorded_by(*sessions[1])));
    CHECK(digest_of(sessions[0]->machine()) == digest_of(sessions[1]->machine()));
  }
}

Chord triangle_at(u16 note, u16 gain) {
  return {{OscillatorFrame{Wave::Triangle, 50, static_cast<u16>(note * semitone), gain, gain}}};
}

TEST_CASE("the speaker's queue keeps a chord waiting for at most 50 ms") {
  SoundQueue queue;
  Sound sound(1);
  queue.fill(sound);  // A frame has only just begun.
  for (int late = 0; late < 20; ++late) queue.push({});
  queue.push(triangle_at(69, 6000));
  sound.resize(sample_rate / 10);
  queue.fill(sound);
  CHECK(std::ranges::find_if(sound, [](i16 sample) { return sample != 0; }) - sound.begin() <= sample_rate * 50 / 1000);
}

TEST_CASE("the queue neither clicks nor drones when chords come late, in bursts or no more") {
  Random random(4);
  SoundQueue queue;
  Sound sound(400 * 512);
  for (size_t at = 0; at < sound.size(); at += 512) {
    for (u32 count = at < 380 * 512 && random.one_in(3) ? random.below(6) : 0; count > 0; --count)
      queue.push(triangle_at(static_cast<u16>(36 + random.below(13)), static_cast<u16>(random.below(6001))));
    if (random.one_in(40)) queue.silence();
    queue.fill(std::span(sound).subspan(at, 512));
  }
  CHECK(peak_of(sound) > 5000);
  CHECK(largest_jump_in(sound) < 100);
  CHECK(peak_of(std::span(sound).last(512)) == 0);
}

}  // namespace
}  // namespace curio
