// The devices of the first Ngaro, and its MachineType.

#include "engine/base/font.hpp"
#include "machines/ngaro/processor.hpp"
#include "machines/ngaro/retro_image.hpp"

namespace curio::ngaro {
namespace {

constexpr int character_size = 16;

/// The machine of the 2008 document: a framebuffer in memory, and a character generator that draws into it.
class Ngaro final : public Processor {
 public:
  explicit Ngaro(const Setup& setup) : Processor(setup, first_revision, {.framebuffer = {{screen_address, screen}}}) {
    ports_[Video] = 1;
    state.add("video.holding", Role::Device, holding_);
    state.add("video.held_picture", held_picture_);
    state.add("text.printed", Role::Internal, printed_);
    state.add("text.last_y", Role::Internal, last_y_);
  }

  Size screen_size() const override { return card_.screen.size().value_or(screen); }

  Picture draw() const override {
    if (card_.screen.size()) return card_.screen.draw();
    Picture picture(screen, card_.screen.faded_palette());
    if (holding_) {
      std::copy_n(held_picture_.data(), screen.area(), picture.pixels.data());
    } else {
      std::copy_n(memory_.data() + screen_address, screen.area(), picture.pixels.data());
    }
    return picture;
  }

  std::optional<PixelSource> pixel_source(Point pixel, int /*lines_back*/) const override {
    if (card_.screen.size()) return card_.screen.source_of(pixel);
    return PixelSource{&memory_, screen_address + screen.index_of(pixel)};
  }

  void after_restore() override { held_picture_is_recent_ = false; }

 private:
  enum Port : u32 { Event, Keyboard, Character, Video, Save, MouseX, MouseY, Query = MouseX };

  Step read_port(u32 port, i32& value) override {
    if (port == Keyboard && input.needs_key()) return Step::NeedKey;
    value = std::exchange(ports_[port], 0);
    if (port == Keyboard) value = input.take_key().value_or(0);
    return Step::Next;
  }

  Step write_port(u32 port, i32 value) override {
    ports_[port] = value;
    if (port != Video) return Step::Next;
    holding_ = value == 0;
    if (holding_) hold_picture();
    return holding_ ? Step::Yield : Step::Next;
  }

  Step wait() override {
    if (ports_[Event] != 0) return Step::Next;
    const bool draws = ports_[Character] == 1;
    const bool saves = ports_[Save] == 1;
    const bool asks = ports_[Query] < 0;
    if (draws && depth_ < 3) return fault_underflow();
    if (draws) {
      const i32 character = pop();
      const i32 y = pop();
      generate_character(character, pop(), y);
      ports_[Character] = 0;
    }
    if (saves) {
      save_image();
      ports_[Save] = 0;
    }
    if (asks) ports_[Query] = answer(ports_[Query]);
    if (!draws && !saves && !asks) {
      input.note_keyboard();
      if (const std::optional<Point> click = input.take_click()) {
        ports_[MouseX] = click->x;
        ports_[MouseY] = click->y;
      } else if (!input.has_key()) {
        return input.needs_key() ? Step::NeedKey : Step::Block;
      }
    }
    ports_[Event] = 1;
    return draws || saves ? Step::Yield : Step::Next;
  }

  i32 answer(i32 query) const {
    switch (query) {
      case -1: return static_cast<i32>(revision_.code_size);
      case -2: return screen_address;
      case -3: return screen.width;
      case -4: return screen.height;
      case -5: return static_cast<i32>(depth_);
      case -6: return static_cast<i32>(address_depth_);
      default: return 0;
    }
  }

  void generate_character(i32 character, i32 left, i32 top) {
    if (character <= 0) {
      const std::span<i32> pixels = device_writes(screen_address, static_cast<u32>(screen.area()));
      std::fill(pixels.begin(), pixels.end(), 0);
      return;
    }
    if (std::exchange(printed_, true) && top != last_y_) environment_.print("\n");
    last_y_ = top;
    environment_.print(std::string(1, static_cast<char>(character)));

    if (left >= screen.width || top >= screen.height) return;
    const Glyph& glyph = glyph_of(static_cast<char32_t>(character));
    for (int y = 0; y < character_size; ++y) {
      for (int x = 0; x < character_size; ++x) {
        const Point pixel{left + x, top + y};
        if (!is_lit(glyph, x / 2, y) || !screen.contains(pixel)) continue;
        device_writes(screen_address + static_cast<u32>(screen.index_of(pixel)), 1)[0] = 255;
      }
    }
  }

  /// Retro asks for this after every character, so only the pages that have changed since the last time are copied.
  void hold_picture() {
    constexpr size_t page_cells = Region::page_size / sizeof(i32);
    constexpr size_t end = screen_address + size_t{screen.width} * screen.height;
    for (size_t page = screen_address / page_cells; page * page_cells < end; ++page) {
      if (held_picture_is_recent_ && !memory_.changed(page, Region::SinceDrawn)) continue;
      const size_t first = std::max<size_t>(page * page_cells, screen_address);
      const size_t count = std::min((page + 1) * page_cells, end) - first;
      std::copy_n(memory_.data() + first, count, held_picture_.change(first - screen_address, count).data());
      memory_.clear_changed(page, Region::SinceDrawn);
    }
    held_picture_is_recent_ = true;
  }

  bool holding_ = false;
  Array<u8> held_picture_{screen.area()};
  bool held_picture_is_recent_ = false;
  bool printed_ = false;
  i32 last_y_ = 0;
};

}  // namespace

const MachineType& machine_type() {
  static const Dialect dialect = has_tools ? dialect_for(first_revision) : Dialect();
  static const MachineType type{
      .id = "ngaro",
      .summary = "dual-stack machine, 800x480 screen in 256 colours",
      .rom_suffixes = with_retro_names(".ngaro"),
      .source_suffixes = {".ngaro.asm"},
      .clock = 60'000'000,
      .unit = Unit::Cell,
      .signed_decimal = true,
      .largest_rom = size_t{4} * first_revision.memory_size,
      .saves_image = true,
      .create = create_machine<Ngaro>,
      .decode = decode_for<first_revision>,
      .dialect = &dialect,
      .translation = translation_for<first_revision>(),
      .c_target = &c_target,
      .recognises = is_image_for<Generation::Ngaro>,
  };
  return type;
}

}  // namespace curio::ngaro
