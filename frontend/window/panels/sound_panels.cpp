#include "frontend/window/panels/sound_panels.hpp"

#include <algorithm>

#include "engine/hardware/card/card.hpp"

namespace curio {

using namespace ui;

namespace {

std::string note_name(u16 pitch) {
  constexpr std::array names{"c", "c#", "d", "d#", "e", "f", "f#", "g", "g#", "a", "a#", "b"};
  const int note = (pitch + semitone / 2) / semitone;
  return fmt::format("{}{}", names[static_cast<size_t>(note % 12)], note / 12 - 1);
}

/// Returns the label of a tune or a sample, or else its address.
std::string name_of_sound(const Inspector& inspector, u32 address) {
  const Labels& labels = *inspector.view().labels;
  return labels.contains(address) ? printable(labels.at(address)) : inspector.type().format_address(address);
}

/// Draws as much of a line as fits. Its tooltip is `more`, or else the whole line if that was cut.
void fitted_text(const std::string& line, ImU32 colour = theme::text, const std::string& more = "") {
  const std::string shown = shortened(line, columns_in(ImGui::GetContentRegionAvail().x));
  text(shown, colour);
  tooltip(more.empty() && shown != line ? line : more);
}

/// Starts a voice's row with its name and a meter, of which `level` fills from 0 to 1.
void draw_voice_meter(const std::string& name, float level, ImU32 colour) {
  text(fmt::format("{:>2}", name), theme::dim);
  ImGui::SameLine(0, columns(1));
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 meter{columns(5), rows(1)};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(corner, corner + meter, theme::raised);
  list.AddRectFilled(corner, corner + ImVec2{meter.x * level, meter.y}, colour);
  ImGui::Dummy(meter);
  ImGui::SameLine(0, columns(1));
}

const char* role_of_voice(const SoundChip& sound, size_t index) {
  if (!sound.is_borrowed(index)) return sound.is_paused() ? "paused" : "music";
  return sound.voice(index).tune() != 0 ? "effect" : "note";
}

/// The instrument's settings take a second row, unless the voice `is_compact`.
void draw_voice(const Inspector& inspector, const SoundChip& sound, size_t index, bool is_compact) {
  const Voice& voice = sound.voice(index);
  const bool is_paused = sound.is_paused() && !sound.is_borrowed(index);
  const OscillatorFrame part = is_paused ? OscillatorFrame() : voice.part();
  const Instrument& instrument = voice.instrument();
  draw_voice_meter(std::to_string(index),
                   static_cast<float>(std::max(part.first_gain, part.last_gain)) / Voice::loudest_gain,
                   sound.is_borrowed(index) ? theme::amber : theme::teal);
  if (!voice.is_busy()) {
    text("idle", theme::dim);
    if (!is_compact) text("");  // A blank row keeps the others in place as effects come and go.
    return;
  }

  const bool has_wave = instrument.sample == 0;
  const std::string source = has_wave ? std::string(wave_names[static_cast<size_t>(instrument.wave)])
                                      : name_of_sound(inspector, instrument.sample);
  const std::string line =
      fmt::format("{:<3} {:<8} {:<6} {}", part.is_silent() ? "r" : note_name(part.pitch), source,
                  role_of_voice(sound, index), voice.tune() != 0 ? inspector.describe(voice.tune()) : "");
  const std::string settings =
      fmt::format("volume {}  envelope {} {} {}% {}  slide {}{}", instrument.volume, instrument.attack,
                  instrument.decay, instrument.sustain, instrument.release, instrument.slide,
                  has_wave && instrument.wave == Wave::Pulse ? fmt::format("  duty {}", instrument.duty) : "");
  const std::string whole = fmt::format("{}\n{}\nThe envelope is attack, decay, sustain and release", line, settings);
  fitted_text(line, theme::text, whole);
  if (!is_compact) fitted_text("   " + settings, theme::dim, whole);
}

void draw_sample_voice(const Inspector& inspector, const SampleFrame& part, size_t index) {
  draw_voice_meter(fmt::format("s{}", index), static_cast<float>(part.last_gain) / SampleFrame::loudest_gain,
                   theme::amber);
  const std::optional<Sample> sample = Sample::at(inspector.machine().memory(), part.sample);
  if (!sample) return text("idle", theme::dim);
  fitted_text(fmt::format(
      "{} {} {:.2f} s  volume {}  semitones {:+.4g}", name_of_sound(inspector, part.sample),
      part.loops ? "loops at" : "at", static_cast<double>(part.position >> SampleFrame::fraction_bits) / sample->rate,
      part.last_gain * 100 / SampleFrame::loudest_gain, static_cast<double>(part.pitch) / semitone));
}

std::string details_of(const GuestSound& sound) {
  if (!sound.sample) return fmt::format("tune, {} voice{}", sound.voices, sound.voices == 1 ? "" : "s");
  const Sample& sample = *sound.sample;
  return fmt::format("{:.2f} s, {} bytes, {} Hz, {} bits", static_cast<double>(sample.length) / sample.rate,
                     with_commas(sample.size()), with_commas(sample.rate), sample.bits);
}

/// The units of memory that the program's ROM fills.
size_t end_of_rom(const Inspector& inspector) {
  return inspector.program->rom.size() / inspector.machine().memory().unit_size();
}

void start_audition(const Inspector& inspector, const GuestSound& sound, bool loops) {
  Shell& shell = inspector.shell;
  if (shell.settings.muted || shell.settings.volume == 0) return shell.messages.toast("The sound is turned off");
  try {
    shell.emulation.sound().audition(
        std::make_unique<Audition>(inspector.machine().memory(), end_of_rom(inspector), sound, loops));
  } catch (const Error& error) {
    shell.messages.toast(fmt::format("It cannot be played: {}", error.what()));  // The program has written over it.
  }
}

void draw_sound(const Inspector& inspector, const GuestSound& sound, size_t name_width) {
  SoundQueue& queue = inspector.shell.emulation.sound();
  const bool is_playing = queue.auditioned() == sound.address;
  ImGui::PushID(static_cast<int>(sound.address));
  if (ImGui::SmallButton(is_playing ? "■###play" : "▶###play")) {
    queue.audition(nullptr);
    if (!is_playing) start_audition(inspector, sound, /*loops=*/false);
  }
  tooltip(is_playing ? "Stop" : "Play once");
  ImGui::SameLine();
  if (ImGui::SmallButton("Loop")) start_audition(inspector, sound, /*loops=*/true);
  tooltip(sound.sample ? "Play over and over" : "Play over and over, as music");
  ImGui::PopID();
  ImGui::SameLine();
  fitted_text(fmt::format("{:<{}}  {}", name_of_sound(inspector, sound.address), name_width, details_of(sound)),
              is_playing ? theme::amber : theme::text);
}

}  // namespace

void SoundPanel::find_sounds_of(const Inspector& inspector) {
  if (listed_.lock() == inspector.program) return;
  listed_ = inspector.program;
  sounds_ = find_sounds(inspector.machine().memory(), end_of_rom(inspector));
}

void SoundPanel::draw_voices(Inspector& inspector) {
  find_sounds_of(inspector);
  const Card& card = *inspector.machine().card();
  const bool has_samples =
      card.sound.sample_voices.is_busy() ||
      std::ranges::any_of(sounds_, [](const GuestSound& sound) { return sound.sample.has_value(); });
  const float usual_height = 3 * voice_count * ImGui::GetTextLineHeightWithSpacing();
  const bool is_compact = has_samples && ImGui::GetContentRegionAvail().y < usual_height;
  if (is_compact) ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 1});
  for (size_t index = 0; index < voice_count; ++index) draw_voice(inspector, card.sound, index, is_compact);
  for (size_t index = 0; has_samples && index < voice_count; ++index)
    draw_sample_voice(inspector, card.sound.sample_voices[index], index);
  if (is_compact) ImGui::PopStyleVar();
  if (card.tone() != 0) text(fmt::format("TONE plays {}", note_name(static_cast<u16>(card.tone() * semitone))));
}

void SoundPanel::draw_list(Inspector& inspector) {
  constexpr size_t widest_name = 12;
  find_sounds_of(inspector);
  if (sounds_.empty()) {
    return paragraph(fmt::format("The program has no tunes or samples.{}",
                                 inspector.is_c() ? " Those that its code never names are left out of it." : ""),
                     theme::dim);
  }
  size_t name_width = 0;
  for (const GuestSound& sound : sounds_)
    name_width = std::max(name_width, std::min(name_of_sound(inspector, sound.address).size(), widest_name));
  ImGuiListClipper clipper;
  for (clipper.Begin(static_cast<int>(sounds_.size())); clipper.Step();) {
    for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index)
      draw_sound(inspector, sounds_[static_cast<size_t>(index)], name_width);
  }
}

}  // namespace curio
