#include "engine/hardware/card/commands.hpp"

#include <algorithm>

#include "engine/hardware/card/tile_map.hpp"

namespace curio {
namespace {

constexpr u32 longest_text = 1024;

// The screen

void open_screen(Order& order) {
  const Size largest = CardScreen::largest;
  order.card.screen.open(order.address(2), {order.signed_within(0, "the width", 0, largest.width),
                                            order.signed_within(1, "the height", 0, largest.height)});
}

void set_camera(Order& order) { order.card.screen.camera = {order[0], order[1]}; }

void set_clip(Order& order) {
  order.box(0);
  order.card.screen.set_clip(order[0], order[1], order[2], order[3]);
}

void set_colour(Order& order) {
  Palette palette = order.card.screen.palette();
  palette[order.colour(0)] = {order.byte(1, "red"), order.byte(2, "green"), order.byte(3, "blue")};
  order.card.screen.set_palette(palette);
  order.meter.work += palette.size();
}

void use_palette(Order& order) {
  order.card.screen.set_palette(order[0] == 0 ? rgb332_palette() : palette_at(order.memory, order.address(0)));
  order.meter.work += std::tuple_size_v<Palette>;
}

// Drawing

void clear_screen(Order& order) {
  Painter painter = order.painter();
  painter.fill(painter.visible(), order.colour(0));
}

void draw_line(Order& order) { order.painter().line({order[0], order[1]}, {order[2], order[3]}, order.colour(4)); }

template <bool filled>
void draw_circle(Order& order) {
  order.painter().circle(order[0], order[1], order.within(2, "the radius", 0), filled, order.colour(3));
}

void set_text_style(Order& order) {
  order.card.screen.text_style = {order.byte(0, "the scale", 1, TextStyle::largest_scale),
                                  order.byte(1, "the style", 0, 7)};
}

void draw_words(Order& order, std::string_view text) {
  constexpr u64 work_of_character = 32;
  Painter painter = order.painter();
  draw_text(painter, order[0], order[1], text, order.card.screen.text_style, order.colour(3));
  order.meter.work += work_of_character * text.size();
}

void draw_string(Order& order) {
  const u32 address = order.address(2);
  std::string text;
  do {
    if (text.size() > longest_text)
      throw Error("the text at {:#x} has no 0 to end it within {} bytes", address, longest_text);
    order.memory.check(address, text.size() + 1, "the text");
    text += static_cast<char>(order.memory[address + text.size()]);
  } while (text.back() != '\0');
  order.memory.note_read(address, text.size());
  text.pop_back();
  draw_words(order, text);
}

void draw_sprite(Order& order) {
  const Sheet sheet(order.memory, order.address(2));
  Painter painter = order.painter();
  sheet.draw(painter, order[0], order[1], order.within(3, "the sprite", 0, static_cast<i32>(sheet.count) - 1),
             order.within(4, "the flips", 0, EveryFlip));
  order.card.screen.note_sheet(sheet.address());
}

// Maps. A layer's number follows its map.

TileMap map_at(const Order& order, size_t index) { return {order.memory, order.address(index)}; }

u32 layer_at(const Order& order, size_t index, const TileMap& map) {
  return order.within(index, "the layer", 0, static_cast<i32>(map.layers) - 1);
}

template <bool one_layer>
void draw_map(Order& order) {
  const TileMap map = map_at(order, 2);
  Painter painter = order.painter();
  one_layer ? map.draw_layer(painter, order[0], order[1], layer_at(order, 3, map))
            : map.draw(painter, order[0], order[1]);
  order.card.screen.note_sheet(map.sheet.address());
}

void get_tile(Order& order) {
  const TileMap map = map_at(order, 0);
  order.result = map.tile_at(layer_at(order, 1, map), order[2], order[3]);
}

void set_tile(Order& order) {
  const TileMap map = map_at(order, 0);
  const auto last = static_cast<i32>(std::min(map.sheet.count, TileMap::most_tiles)) - 1;
  map.set_tile(layer_at(order, 1, map), order[2], order[3], order.signed_within(4, "the tile", TileMap::no_tile, last));
}

template <bool takes>
void count_tiles(Order& order) {
  const TileMap map = map_at(order, 0);
  order.result = map.count_tiles(layer_at(order, 1, map), order.box(2), takes);
}

// Sound

SoundChip::Tune tune_at(const Order& order) {
  const GuestBytes& memory = order.memory;
  const u32 address = order.address(0);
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
    order.meter.work += at - start;
    found.starts[voice] = address + start;
  }
  return found;
}

u32 voice_at(const Order& order) { return order.within(0, "the voice", 0, voice_count - 1); }

void play_effect(Order& order) {
  order.card.sound.play_effect(tune_at(order), order.signed_within(1, "the semitones", -highest_note, highest_note));
}

void play_note(Order& order) {
  order.card.sound.play_note(voice_at(order), order.byte(1, "the note", 0, highest_note),
                             static_cast<u16>(order.within(2, "the frames", 0, 0x7FFF)));
}

/// Takes `count` arguments for the settings from `first` on, and gives the instrument that results.
Instrument with_settings(const Order& order, size_t index, size_t first, size_t count) {
  Instrument instrument = order.card.sound.instruments[voice_at(order)];
  for (const InstrumentSetting& setting : std::span(instrument_settings).subspan(first, count))
    instrument.*setting.member = order.byte(index++, fmt::format("the {}", setting.name), setting.least, setting.most);
  return instrument;
}

void set_instrument(Order& order) {
  Instrument instrument = with_settings(order, 2, 0, 2);
  instrument.wave = static_cast<Wave>(order.within(1, "the wave", 0, wave_names.size() - 1));
  instrument.slide = static_cast<i16>(order.signed_within(4, "the slide", -fastest_slide, fastest_slide));
  order.card.sound.instruments[voice_at(order)] = instrument;
}

// Saved data

u32 slot_at(const Order& order) { return order.within(0, "the slot", 0, SavedData::slot_count - 1); }

template <bool saves>
void copy_saved_bytes(Order& order) {
  constexpr i32 size = saved_data_size;
  const u32 offset = order.within(0, "the offset", 0, size);
  const u32 address = order.address(1);
  const u32 count = order.within(2, "the count", 0, size - static_cast<i32>(offset));
  order.memory.check(address, count, "the data");
  if (!saves) return order.memory.write(address, order.card.saved_data.read(offset, count));
  std::string bytes;
  for (u32 index = 0; index < count; ++index) bytes += static_cast<char>(order.memory[address + index]);
  order.memory.note_read(address, count);
  order.meter.work += 2 * u64{count};
  order.card.saved_data.write(offset, bytes);
}

// The rest

void get_distance(Order& order) {
  const i64 distance = std::max(std::abs(i64{order[0]} - order[2]), std::abs(i64{order[1]} - order[3]));
  order.result = static_cast<i32>(std::min<i64>(distance, order.is_narrow ? 255 : std::numeric_limits<i32>::max()));
}

void set_clock(Order& order) {
  constexpr u32 million = 1'000'000;
  order.card.ask_for_clock(million *
                           order.within(0, "the millions of steps a second", 1, Card::fastest_wanted_clock / million));
}

constexpr auto command_table = std::to_array<CardCommand>({
    {"open_screen", 3, open_screen},
    {"set_camera", 2, set_camera},
    {"set_clip", 4, set_clip},
    {"set_colour", 4, set_colour},
    {"use_palette", 1, use_palette},

    {"clear_screen", 1, clear_screen},
    {"draw_pixel", 3, [](Order& order) { order.painter().fill(Box::at(order[0], order[1], 1, 1), order.colour(2)); }},
    {"get_pixel", 2, [](Order& order) { order.result = order.painter().pixel(order[0], order[1]); }},
    {"draw_line", 5, draw_line},
    {"draw_rectangle", 5, [](Order& order) { order.painter().outline(order.box(0), order.colour(4)); }},
    {"fill_rectangle", 5, [](Order& order) { order.painter().fill(order.box(0), order.colour(4)); }},
    {"draw_circle", 4, draw_circle<false>},
    {"fill_circle", 4, draw_circle<true>},
    {"set_text_style", 2, set_text_style},
    {"draw_text", 4, draw_string},
    {"draw_number", 4, [](Order& order) { draw_words(order, std::to_string(order[2])); }},
    {"draw_sprite", 5, draw_sprite},

    {"draw_map", 3, draw_map<false>},
    {"draw_layer", 4, draw_map<true>},
    {"get_tile", 4, get_tile},
    {"set_tile", 5, set_tile},
    {"count_tiles", 6, count_tiles<false>},
    {"take_tiles", 6, count_tiles<true>},
    {"restore_tiles", 1, [](Order& order) { map_at(order, 0).restore(); }},

    {"play_music", 1,
     [](Order& order) { order.card.sound.play_music(order[0] == 0 ? SoundChip::Tune() : tune_at(order)); }},
    {"pause_music", 1, [](Order& order) { order.card.sound.pause_music(order[0] != 0); }},
    {"play_effect", 2, play_effect},
    {"play_note", 3, play_note},
    {"set_instrument", 5, set_instrument},
    {"set_envelope", 5,
     [](Order& order) { order.card.sound.instruments[voice_at(order)] = with_settings(order, 1, 2, 4); }},
    {"stop_sound", 0, [](Order& order) { order.card.sound.stop(); }},

    {"load_number", 1, [](Order& order) { order.result = order.card.saved_data.number(slot_at(order)); }},
    {"save_number", 2,
     [](Order& order) { order.card.saved_data.set_number(slot_at(order), order[1], /*is_best=*/false); }},
    {"save_best", 2,
     [](Order& order) { order.card.saved_data.set_number(slot_at(order), order[1], /*is_best=*/true); }},
    {"load_bytes", 3, copy_saved_bytes<false>},
    {"save_bytes", 3, copy_saved_bytes<true>},

    {"get_held", 1, [](Order& order) { order.result = order.card.is_held(order[0]) ? 1 : 0; }},
    {"get_pressed", 1, [](Order& order) { order.result = order.card.was_pressed(order[0]) ? 1 : 0; }},
    {"get_random", 1,
     [](Order& order) { order.result = static_cast<i32>(order.card.random_below(order.within(0, "the limit", 1))); }},
    {"get_distance", 4, get_distance},
    {"set_clock", 1, set_clock},
    {"get_input_ended", 0, [](Order& order) { order.result = order.card.has_input_ended() ? 1 : 0; },
     /*looks_for_key=*/true},
    {"flush_disk", 0, [](Order& order) { order.result = static_cast<i32>(order.card.flush_disk()); }},
});

}  // namespace

i32 Order::signed_within(size_t index, std::string_view what, i32 least, i32 most) const {
  const i32 value = arguments[index];
  if (value >= least && value <= most) return value;
  if (most == std::numeric_limits<i32>::max()) throw Error("{} must be at least {}, not {}", what, least, value);
  throw Error("{} must be from {} to {}, not {}", what, least, most, value);
}

Box Order::box(size_t index) const {
  const u32 width = within(index + 2, "the width", 0);
  return Box::at(arguments[index], arguments[index + 1], width, within(index + 3, "the height", 0));
}

std::span<const CardCommand> card_commands() { return command_table; }

}  // namespace curio
