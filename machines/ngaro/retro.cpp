// The devices of the later Ngaros, which run Retro 10 and 11, and their MachineTypes.

#include <algorithm>

#include "engine/hardware/devices/canvas.hpp"
#include "engine/hardware/devices/console.hpp"
#include "engine/hardware/devices/guest_files.hpp"
#include "machines/ngaro/processor.hpp"
#include "machines/ngaro/retro_image.hpp"

namespace curio::ngaro {
namespace {

/// The later revisions' devices: a console over a canvas, files, a clock and the mouse.
class Retro final : public Processor {
 public:
  Retro(const Setup& setup, const Revision& revision)
      : Processor(setup, revision, {.has_commands = false}),
        console_(state),
        canvas_(state, screen),
        files_(setup, state),
        host_(setup.host) {
    state.add("includes", includes_);
    state.add("includes.size", Role::Device, included_, include_capacity);
    for (auto file = setup.options.with.rbegin(); file != setup.options.with.rend(); ++file)
      include(host_.read(*file, include_room(), /*streams=*/true));
    for (auto text = setup.options.with_texts.rbegin(); text != setup.options.with_texts.rend(); ++text) {
      if (text->size() > include_room()) throw Error("the files of --with are too large together");
      include(*text);
    }
  }

  Picture draw() const override {
    Picture picture = canvas_.draw(ansi_palette());
    console_.draw_over(picture);
    return picture;
  }

  std::optional<PixelSource> pixel_source(Point pixel, int lines_back) const override {
    const PixelSource cell = console_.cell_at(pixel, lines_back);
    return (cell.region->unit(cell.index) & 0xFFFFFF) > ' ' ? cell : canvas_.source_of(pixel);
  }

  const Console* console() const override { return &console_; }
  void after_restore() override { files_.after_restore(); }

 private:
  enum Port : u32 { Event, Keyboard, Character, Video, File, Query, Drawing, Mouse, Text };
  enum FileRequest : i32 { Delete = -8, SizeOf, Seek, Tell, Close, WriteByte, ReadByte, Open, Save = 1, Include };
  static constexpr i32 exit_query = -9;
  static constexpr i32 environment_query = -10;
  static constexpr u32 include_capacity = 16 * mebibyte;

  Step read_port(u32 port, i32& value) override {
    value = port == Video ? 1 : std::exchange(ports_[port], 0);  // The display is always up to date.
    return Step::Next;
  }

  Step write_port(u32 port, i32 value) override {
    ports_[port] = value;
    return Step::Next;
  }

  Step wait() override {
    if (ports_[Event] == 1) return Step::Next;
    const bool reads_key = ports_[Event] == 0 && ports_[Keyboard] == 1;
    if (const Step verdict = check_requests(); verdict != Step::Next) return verdict;
    if (reads_key) input.note_keyboard();
    if (reads_key && included_ == 0 && !input.has_key()) return input.needs_key() ? Step::NeedKey : Step::Block;

    const bool exits = ports_[Query] == exit_query;
    const bool shows = ports_[Character] == 1 || ports_[File] != 0 || ports_[Drawing] != 0;
    if (reads_key || shows || ports_[Query] != 0 || ports_[Mouse] != 0) ports_[Event] = 1;
    if (reads_key) ports_[Keyboard] = next_key();
    if (ports_[Character] == 1) write_character(pop());
    if (ports_[File] != 0) ports_[File] = use_files(ports_[File]);
    if (ports_[Query] != 0) ports_[Query] = answer(ports_[Query]);
    draw_shape(std::exchange(ports_[Drawing], 0));
    read_mouse(std::exchange(ports_[Mouse], 0));
    style_text(std::exchange(ports_[Text], 0));
    if (exits) return Step::Halt;
    return shows ? Step::Yield : Step::Next;
  }

  /// Goes through the requests as `wait` will, without serving them, so that a fault has no effect.
  Step check_requests() {
    const auto pick = [](i32 request, i32 first, std::initializer_list<u32> counts) {
      const u32 index = static_cast<u32>(request) - static_cast<u32>(first);
      return index < counts.size() ? counts.begin()[index] : 0;
    };
    const i32 file = ports_[File];
    const u32 before_file = ports_[Character] == 1 ? 1 : 0;
    const u32 before_query = before_file + pick(file, Delete, {1, 1, 2, 1, 1, 2, 1, 2, 0, 0, 1});
    const u32 before_drawing = before_query + (ports_[Query] == environment_query ? 2 : 0);
    const u32 taken = before_drawing + pick(ports_[Drawing], 1, {1, 2, 4, 4, 3, 3, 3, 3});
    const u32 given = pick(ports_[Mouse], 1, {2, 1});
    if (depth_ < taken || depth_ - taken + given < pick(ports_[Text], 1, {2, 1, 1})) return fault_underflow();
    if (depth_ - taken + given > data_stack_size) return fault_overflow();

    const auto outside = [&](u32 down) { return static_cast<u32>(peek(down)) >= revision_.memory_size; };
    const u32 name = before_file + (file == Open ? 1 : 0);
    if ((file == Open || file == Include || file == Delete) && outside(name)) return fault_outside_memory(peek(name));
    if (before_drawing != before_query && outside(before_query + 1))
      return fault_outside_memory(peek(before_query + 1));
    return Step::Next;
  }

  size_t include_room() const { return include_capacity - std::min(included_ + 1, include_capacity); }

  /// Included text is a stack of keys, the next on top, and under each file lies the 0 that marks its end.
  void include(std::string_view text) {
    if (included_ == include_capacity) return;
    includes_.set(included_++, 0);
    std::ranges::reverse_copy(text, includes_.change(included_, text.size()).begin());
    included_ += static_cast<u32>(text.size());
  }

  i32 next_key() { return included_ > 0 ? includes_[--included_] : input.take_key().value_or(0); }

  void print(std::string_view text) {
    console_.write(text);
    environment_.print(text);
  }

  void write_character(i32 character) {
    ports_[Character] = 0;
    if (character <= 0) {
      canvas_.clear();
      print("\x1B[2J\x1B[1;1H");
    } else if (character == '\b') {
      print("\b \b");
    } else {
      print(std::string(1, static_cast<char>(character)));
    }
  }

  std::string pop_name() {
    std::string name;
    for (auto at = static_cast<u32>(pop()); at < memory_.size() && name.size() <= GuestFiles::longest_name; ++at) {
      if (static_cast<char>(memory_[at]) == 0) break;
      name += static_cast<char>(memory_[at]);
    }
    return name;
  }

  i32 use_files(i32 request) {
    if (request == Save) save_image();
    if (request == Include) {
      if (const auto text = files_.read_whole(pop_name(), include_room())) include(*text);
    }
    if (request == Delete) return files_.remove(pop_name()) ? -1 : 0;
    if (request < Delete || request > Open) return 0;
    const auto top = static_cast<u32>(pop());  // A handle, or the mode to open in.
    switch (request) {
      case ReadByte: return files_.read(top).value_or(0);
      case WriteByte: return files_.write(top, static_cast<u8>(pop())) ? 1 : 0;
      case Close: return files_.close(top) ? 0 : -1;
      case Tell: return static_cast<i32>(files_.position(top).value_or(0xFFFFFFFF));
      case Seek: return files_.seek(top, static_cast<u32>(pop())) ? 0 : -1;
      case SizeOf: return static_cast<i32>(files_.size(top));
      default: break;
    }
    const std::string name = pop_name();
    return top < GuestFiles::Modify ? static_cast<i32>(files_.open(name, static_cast<GuestFiles::Mode>(top + 1))) : 0;
  }

  i32 answer(i32 query) {
    constexpr i32 yes = -1;
    switch (query) {
      case -1: return static_cast<i32>(revision_.code_size);
      case -2: return yes;  // There is a canvas.
      case -3: return screen.width;
      case -4: return screen.height;
      case -5: return static_cast<i32>(depth_);
      case -6: return static_cast<i32>(address_depth_);
      case -7: return yes;  // There is a mouse.
      case -8: return static_cast<i32>(environment_.ask([this] { return Reply{host_.seconds_now()}; }).value);
      case environment_query:  // No variable is ever found.
        pop();
        device_writes(static_cast<u32>(pop()), 1)[0] = 0;
        return 0;
      case -11: return Console::columns;
      case -12: return Console::rows;
      case -13: return 32;
      case -15: return yes;  // Port 8 works.
      case -16: return data_stack_size;
      case -17: return static_cast<i32>(revision_.address_stack_size);
      default: return 0;
    }
  }

  void draw_shape(i32 request) {
    constexpr std::array<u8, 16> as_ansi{0, 4, 2, 6, 1, 5, 3, 8, 7, 12, 10, 14, 9, 13, 11, 15};
    if (request == 1) canvas_.colour = as_ansi[static_cast<size_t>(pop() & 15)];
    if (request < 2 || request > 8) return;
    const i32 width = request == 2 || request == 5 ? 1 : pop();
    const i32 height = request >= 3 && request <= 5 ? pop() : 1;
    const i32 y = pop();
    const i32 x = pop();
    if (request >= 7) return canvas_.circle(x, y, width, /*filled=*/request == 8);
    if (request == 3) return canvas_.outline_box(x, y, width, height);
    canvas_.fill_box(x, y, width, height);
  }

  void read_mouse(i32 request) {
    if (request == 2) push(input.read_mouse_buttons());
    if (request != 1) return;
    push(input.read_pointer(screen).x);
    push(input.read_pointer(screen).y);
  }

  void style_text(i32 request) {
    if (request == 2 || request == 3) print(fmt::format("\x1B[{}{}m", request + 1, pop()));
    if (request != 1) return;
    const i32 column = pop();
    print(fmt::format("\x1B[{};{}H", pop(), column));
  }

  Console console_;
  Canvas canvas_;
  GuestFiles files_;
  const Host& host_;
  Array<u8> includes_{include_capacity};
  u32 included_ = 0;
};

template <const Revision& revision, Generation generation>
const MachineType& retro_type(std::string_view id, std::string_view summary, std::string_view rom_suffix,
                              std::string_view source_suffix) {
  static const Dialect dialect = has_tools ? dialect_for(revision) : Dialect();
  static const MachineType type{
      .id = id,
      .summary = summary,
      .rom_suffixes = with_retro_names(rom_suffix),
      .source_suffixes = {source_suffix},
      .options = {"with", "files"},
      .clock = 60'000'000,
      .unit = Unit::Cell,
      .signed_decimal = true,
      .largest_rom = size_t{4} * revision.memory_size,
      .saves_image = true,
      .create = [](const Setup& setup) -> std::unique_ptr<Machine> { return std::make_unique<Retro>(setup, revision); },
      .decode = decode_for<revision>,
      .dialect = &dialect,
      .translation = translation_for<revision>(),
      .recognises = is_image_for<generation>,
      .check_file = check_cell_width,
  };
  return type;
}

}  // namespace

const MachineType& retro10_type() {
  return retro_type<first_revision, Generation::Retro10>("retro10", "Ngaro for Retro 10, text over an 800x480 canvas",
                                                         ".retro10", ".retro10.asm");
}

const MachineType& retro11_type() {
  return retro_type<eleventh_revision, Generation::Retro11>(
      "retro11", "Ngaro for Retro 11, text over an 800x480 canvas", ".retro11", ".retro11.asm");
}

}  // namespace curio::ngaro
