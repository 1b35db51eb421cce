#include "engine/hardware/card/commands.hpp"

#include <algorithm>

#include "engine/hardware/graphics/tile_map.hpp"

namespace curio {
namespace {

constexpr u32 longest_text = 1024;

// The screen

void open_screen(CommandCall& call) {
  const Size largest = CardScreen::largest;
  call.card.screen.open(call.address(2), {call.signed_within(0, "the width", 0, largest.width),
                                          call.signed_within(1, "the height", 0, largest.height)});
}

void set_camera(CommandCall& call) { call.card.screen.camera = {call[0], call[1]}; }

void set_clip(CommandCall& call) {
  call.box(0);  // Throws if the width or the height is negative.
  call.card.screen.set_clip(call[0], call[1], call[2], call[3]);
}

void set_colour(CommandCall& call) {
  Palette palette = call.card.screen.palette();
  palette[call.colour(0)] = {call.byte(1, "red"), call.byte(2, "green"), call.byte(3, "blue")};
  call.card.screen.set_palette(palette);
  call.meter.work += palette.size();
}

void use_palette(CommandCall& call) {
  call.card.screen.set_palette(call[0] == 0 ? rgb332_palette() : palette_at(call.memory, call.address(0)));
  call.meter.work += std::tuple_size_v<Palette>;
}

// Drawing

void clear_screen(CommandCall& call) {
  Painter painter = call.painter();
  painter.fill(painter.visible(), call.colour(0));
}

void draw_line(CommandCall& call) { call.painter().line({call[0], call[1]}, {call[2], call[3]}, call.colour(4)); }

template <bool filled>
void draw_circle(CommandCall& call) {
  call.painter().circle(call[0], call[1], call.within(2, "the radius", 0), filled, call.colour(3));
}

void set_text_style(CommandCall& call) {
  call.card.screen.text_style = {call.byte(0, "the scale", 1, TextStyle::largest_scale),
                                 call.byte(1, "the style", 0, 7)};
}

void draw_styled_text(CommandCall& call, std::string_view text) {
  constexpr u64 work_of_character = 32;
  Painter painter = call.painter();
  draw_text(painter, call[0], call[1], text, call.card.screen.text_style, call.colour(3));
  call.meter.work += work_of_character * text.size();
}

void draw_string(CommandCall& call) {
  const u32 address = call.address(2);
  std::string text;
  do {
    if (text.size() > longest_text)
      throw Error("the text at {:#x} has no 0 to end it within {} bytes", address, longest_text);
    call.memory.check(address, text.size() + 1, "the text");
    text += static_cast<char>(call.memory[address + text.size()]);
  } while (text.back() != '\0');
  call.memory.note_read(address, text.size());
  text.pop_back();
  draw_styled_text(call, text);
}

void draw_sprite(CommandCall& call) {
  const Sheet sheet(call.memory, call.address(2));
  Painter painter = call.painter();
  sheet.draw(painter, call[0], call[1], call.within(3, "the sprite", 0, static_cast<i32>(sheet.count) - 1),
             call.within(4, "the flips", 0, EveryFlip));
  call.card.screen.note_sheet(sheet.address());
}

// Maps. A layer's number follows its map.

TileMap map_at(const CommandCall& call, size_t index) { return {call.memory, call.address(index)}; }

u32 layer_at(const CommandCall& call, size_t index, const TileMap& map) {
  return call.within(index, "the layer", 0, static_cast<i32>(map.layers) - 1);
}

template <bool one_layer>
void draw_map(CommandCall& call) {
  const TileMap map = map_at(call, 2);
  Painter painter = call.painter();
  if (one_layer) {
    map.draw_layer(painter, call[0], call[1], layer_at(call, 3, map));
  } else {
    map.draw(painter, call[0], call[1]);
  }
  call.card.screen.note_sheet(map.sheet.address());
}

void get_tile(CommandCall& call) {
  const TileMap map = map_at(call, 0);
  call.result = map.tile_at(layer_at(call, 1, map), call[2], call[3]);
}

void set_tile(CommandCall& call) {
  const TileMap map = map_at(call, 0);
  const auto last = static_cast<i32>(std::min(map.sheet.count, TileMap::most_tiles)) - 1;
  map.set_tile(layer_at(call, 1, map), call[2], call[3], call.signed_within(4, "the tile", TileMap::no_tile, last));
}

template <bool takes>
void count_tiles(CommandCall& call) {
  const TileMap map = map_at(call, 0);
  call.result = map.count_tiles(layer_at(call, 1, map), call.box(2), takes);
}

// Sound

SoundChip::Tune tune_at(const CommandCall& call) {
  const GuestBytes& memory = call.memory;
  const u32 address = call.address(0);
  memory.check_header(address, tune::header_size, tune::tag, "the tune", ".tune");
  SoundChip::Tune found{address, memory.number(address + tune::tempo_at, 2)};
  if (found.tempo - 1 >= tune::fastest_tempo)
    throw Error("the tune at {:#x} cannot have the tempo {}", address, found.tempo);
  for (u32 voice = 0; voice < voice_count; ++voice) {
    const u32 start = memory.number(address + tune::voices_at + 2 * voice, 2);
    if (start == 0) continue;
    u32 at = start;
    for (u8 event = 0; event != tune::End; at += tune::size_of(event)) {
      memory.check(address, at + 1, "the tune");
      event = memory[address + at];
      if (tune::size_of(event) == 0 || at >= tune::largest)
        throw Error("the tune at {:#x} is damaged at {:#x}", address, address + at);
    }
    memory.note_read(address + start, at - start);
    call.meter.work += at - start;
    found.starts[voice] = address + start;
  }
  return found;
}

u32 voice_at(const CommandCall& call) { return call.within(0, "the voice", 0, voice_count - 1); }

void play_effect(CommandCall& call) {
  call.card.sound.play_effect(tune_at(call), call.signed_within(1, "the semitones", -highest_note, highest_note));
}

void play_note(CommandCall& call) {
  call.card.sound.play_note(voice_at(call), call.byte(1, "the note", 0, highest_note),
                            static_cast<u16>(call.within(2, "the frames", 0, 0x7FFF)));
}

/// Takes `count` arguments for the settings from `first` on, and gives the instrument that results.
Instrument with_settings(const CommandCall& call, size_t index, size_t first, size_t count) {
  Instrument instrument = call.card.sound.instruments[voice_at(call)];
  for (const InstrumentSetting& setting : std::span(instrument_settings).subspan(first, count))
    instrument.*setting.member = call.byte(index++, fmt::format("the {}", setting.name), setting.least, setting.most);
  return instrument;
}

void set_instrument(CommandCall& call) {
  Instrument instrument = with_settings(call, 2, 0, 2);
  instrument.wave = static_cast<Wave>(call.within(1, "the wave", 0, wave_names.size() - 1));
  instrument.slide = static_cast<i16>(call.signed_within(4, "the slide", -fastest_slide, fastest_slide));
  call.card.sound.instruments[voice_at(call)] = instrument;
}

// Saved data

u32 slot_at(const CommandCall& call) { return call.within(0, "the slot", 0, SavedData::slot_count - 1); }

template <bool saves>
void copy_saved_bytes(CommandCall& call) {
  constexpr i32 size = saved_data_size;
  const u32 offset = call.within(0, "the offset", 0, size);
  const u32 address = call.address(1);
  const u32 count = call.within(2, "the count", 0, size - static_cast<i32>(offset));
  call.memory.check(address, count, "the data");
  if (!saves) return call.memory.write(address, call.card.saved_data.read(offset, count));
  std::string bytes;
  for (u32 index = 0; index < count; ++index) bytes += static_cast<char>(call.memory[address + index]);
  call.memory.note_read(address, count);
  call.meter.work += 2 * u64{count};
  call.card.saved_data.write(offset, bytes);
}

// The rest

void get_distance(CommandCall& call) {
  const i64 distance = std::max(std::abs(i64{call[0]} - call[2]), std::abs(i64{call[1]} - call[3]));
  call.result = static_cast<i32>(std::min<i64>(distance, call.is_narrow ? 255 : std::numeric_limits<i32>::max()));
}

void set_clock(CommandCall& call) {
  constexpr u32 million = 1'000'000;
  call.card.request_clock(million *
                          call.within(0, "the millions of steps a second", 1, Card::fastest_wanted_clock / million));
}

constexpr auto command_table = std::to_array<CardCommand>({
    {"open_screen", 3, open_screen},
    {"set_camera", 2, set_camera},
    {"set_clip", 4, set_clip},
    {"set_colour", 4, set_colour},
    {"use_palette", 1, use_palette},

    {"clear_screen", 1, clear_screen},
    {"draw_pixel", 3, [](CommandCall& call) { call.painter().fill(Box::at(call[0], call[1], 1, 1), call.colour(2)); }},
    {"get_pixel", 2, [](CommandCall& call) { call.result = call.painter().pixel(call[0], call[1]); }},
    {"draw_line", 5, draw_line},
    {"draw_rectangle", 5, [](CommandCall& call) { call.painter().outline(call.box(0), call.colour(4)); }},
    {"fill_rectangle", 5, [](CommandCall& call) { call.painter().fill(call.box(0), call.colour(4)); }},
    {"draw_circle", 4, draw_circle<false>},
    {"fill_circle", 4, draw_circle<true>},
    {"set_text_style", 2, set_text_style},
    {"draw_text", 4, draw_string},
    {"draw_number", 4, [](CommandCall& call) { draw_styled_text(call, std::to_string(call[2])); }},
    {"draw_sprite", 5, draw_sprite},

    {"draw_map", 3, draw_map<false>},
    {"draw_layer", 4, draw_map<true>},
    {"get_tile", 4, get_tile},
    {"set_tile", 5, set_tile},
    {"count_tiles", 6, count_tiles<false>},
    {"take_tiles", 6, count_tiles<true>},
    {"restore_tiles", 1, [](CommandCall& call) { map_at(call, 0).restore(); }},

    {"play_music", 1,
     [](CommandCall& call) { call.card.sound.play_music(call[0] == 0 ? SoundChip::Tune() : tune_at(call)); }},
    {"pause_music", 1, [](CommandCall& call) { call.card.sound.pause_music(call[0] != 0); }},
    {"play_effect", 2, play_effect},
    {"play_note", 3, play_note},
    {"set_instrument", 5, set_instrument},
    {"set_envelope", 5,
     [](CommandCall& call) { call.card.sound.instruments[voice_at(call)] = with_settings(call, 1, 2, 4); }},
    {"stop_sound", 0, [](CommandCall& call) { call.card.sound.stop(); }},

    {"load_number", 1, [](CommandCall& call) { call.result = call.card.saved_data.number(slot_at(call)); }},
    {"save_number", 2,
     [](CommandCall& call) { call.card.saved_data.set_number(slot_at(call), call[1], /*is_best=*/false); }},
    {"save_best", 2,
     [](CommandCall& call) { call.card.saved_data.set_number(slot_at(call), call[1], /*is_best=*/true); }},
    {"load_bytes", 3, copy_saved_bytes<false>},
    {"save_bytes", 3, copy_saved_bytes<true>},

    {"get_held", 1, [](CommandCall& call) { call.result = call.card.is_held(call[0]) ? 1 : 0; }},
    {"get_pressed", 1, [](CommandCall& call) { call.result = call.card.was_pressed(call[0]) ? 1 : 0; }},
    {"get_random", 1,
     [](CommandCall& call) { call.result = static_cast<i32>(call.card.random_below(call.within(0, "the limit", 1))); }},
    {"get_distance", 4, get_distance},
    {"set_clock", 1, set_clock},
    {"get_input_ended", 0, [](CommandCall& call) { call.result = call.card.has_input_ended() ? 1 : 0; },
     /*looks_for_key=*/true},
    {"flush_disk", 0, [](CommandCall& call) { call.result = static_cast<i32>(call.card.flush_disk()); }},
    {"open_arithmetic", 0, [](CommandCall& call) { call.card.arithmetic.open(); }},
});
static_assert(command_table[Card::open_arithmetic - 1].name == "open_arithmetic");

}  // namespace

i32 CommandCall::signed_within(size_t index, std::string_view what, i32 least, i32 most) const {
  const i32 value = arguments[index];
  if (value >= least && value <= most) return value;
  if (most == std::numeric_limits<i32>::max()) throw Error("{} must be at least {}, not {}", what, least, value);
  throw Error("{} must be from {} to {}, not {}", what, least, most, value);
}

Box CommandCall::box(size_t index) const {
  const u32 width = within(index + 2, "the width", 0);
  return Box::at(arguments[index], arguments[index + 1], width, within(index + 3, "the height", 0));
}

std::span<const CardCommand> card_commands() { return command_table; }

}  // namespace curio
