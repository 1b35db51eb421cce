#include "engine/toolchain/compiler/content.hpp"

#include <algorithm>

#include "engine/base/entries.hpp"
#include "engine/hardware/graphics/tile_map.hpp"
#include "engine/host/files.hpp"
#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/compiler/elf_file.hpp"
#include "engine/toolchain/content/artwork.hpp"
#include "engine/toolchain/content/notation.hpp"
#include "engine/toolchain/content/tiled_map.hpp"

namespace curio::c {
namespace {

/// What one use of PALETTE, SHEET, MAP, TUNE or DATA has left in an object file.
struct Note {
  i32 order = 0;
  i32 line = 0;
  std::vector<i32> numbers{};
  std::string type{};
  std::string name{};
  std::string source{};
  std::vector<std::string> texts{};  ///< A file's name, or the voices.
};

std::vector<Note> notes_in(const std::string& object) {
  const ElfFile file(object);
  std::vector<Note> notes;
  for (Reader reader(file.section(".curio_content"), "the section .curio_content"); !reader.rest().empty();) {
    Note note{reader.take<i32>(), reader.take<i32>()};
    const auto size = reader.take<u32>();
    const auto count = reader.take<u32>();
    const auto numbers = reader.take<std::array<i32, 4>>();
    note.numbers.assign(numbers.begin() + 1, numbers.begin() + 1 + std::min(count, 3U));
    std::string_view text = reader.take_bytes((u64{size} + 3) / 4 * 4).substr(0, size);
    constexpr std::string_view end("\0", 1);
    for (std::string* part : {&note.type, &note.name, &note.source}) *part = take_until(text, end);
    do note.texts.emplace_back(take_until(text, end));
    while (!text.empty());
    notes.push_back(std::move(note));
  }
  std::ranges::sort(notes, {}, &Note::order);
  return notes;
}

class ContentWriter {
 public:
  explicit ContentWriter(SourceSet& sources) : sources_(sources) {}

  /// A sheet or a map takes the last palette above it, or else the program's first.
  Content write(const std::vector<std::vector<Note>>& files) {
    for (const bool only_palettes : {true, false}) {
      for (const std::vector<Note>& notes : files) {
        palette_ = first_palette_.value_or(std::vector<Colour>());
        for (const Note& note : notes) {
          if (note.type == "Palette" || !only_palettes) add_once(note);
        }
      }
    }
    return std::move(content_);
  }

 private:
  void add_once(const Note& note) {
    const SourceLine line = sources_.line_in(note.source, note.line);
    const auto report = [&](std::string_view message, std::string_view word) {
      sources_.report("error", line.line != 0 ? line : SourceLine{0, 1}, 0, message, word);
    };
    const auto [known, is_new] = written_.try_emplace(note.name, &note);
    const Note& first = *known->second;
    if (palettes_.contains(note.name)) palette_ = palettes_[note.name];
    if (first.type != note.type || first.texts != note.texts || first.numbers != note.numbers)
      report(fmt::format("another file has something else by the name '{}'", note.name), note.name);
    try {
      if (is_new && bytes_read_ <= assembly_limits::content_bytes) add(note);
    } catch (const Error& error) {
      report(error.what(), note.texts[0]);
    } catch (const SourceError& error) {
      const std::string_view word(error.place.at, error.place.at != nullptr ? error.place.size : 0);
      sources_.report("error", line_with(line, error.place, note), 0, error.message, word);
    }
  }

  /// Returns the line of a tune that holds a place: the line that matches the most text before it, since a
  /// tune may take many lines.
  SourceLine line_with(SourceLine start, Place place, const Note& note) const {
    constexpr u32 most_lines = 200;
    if (start.line == 0) return {0, 1};
    const auto voice = std::ranges::find_if(note.texts, [&](const std::string& text) {
      return !std::less()(place.at, text.data()) && std::less()(place.at, text.data() + text.size());
    });
    if (voice == note.texts.end()) return start;
    const auto offset = static_cast<size_t>(place.at - voice->data());
    for (size_t before = std::min<size_t>(offset, 40) + 1; before-- > 0;) {
      const std::string wanted = voice->substr(offset - before, before + place.size);
      std::string_view rest = sources_[start.file].text;
      for (u32 line = 1; !rest.empty() && line < start.line + most_lines; ++line) {
        if (take_until(rest, "\n").find(wanted) != std::string_view::npos && line >= start.line)
          return {start.file, line};
      }
    }
    return start;
  }

  void add(const Note& note) { define("content." + note.name, body_of(note)); }

  std::string body_of(const Note& note) {
    if (note.type == "Palette") return palette(note);
    if (note.type == "Sheet") return sheet(note);
    if (note.type == "Map") return map(note);
    if (note.type == "Data") return data(note);
    return as_bytes(tune(note));
  }

  /// Defines a symbol in a section of its own, so that the linker drops it if it is not used.
  void define(const std::string& symbol, const std::string& body) {
    content_.assembly += fmt::format(
        ".section .data.content.{0}\n.balign 4\n.globl \"{1}\"\n.type \"{1}\", @object\n\"{1}\":\n{2}.size \"{1}\", . "
        "- \"{1}\"\n",
        section_count_++, symbol, body);
  }

  /// Returns the line that includes some bytes.
  std::string as_bytes(std::string_view bytes) {
    if (bytes.empty()) return "\n";  // A count of 0 would include the rest of the file.
    const size_t start = content_.bytes.size();
    content_.bytes += bytes;
    return fmt::format(".incbin \"{}\", {}, {}\n", Content::bytes_file, start, bytes.size());
  }

  void count_bytes(size_t bytes, const Path& file) {
    bytes_read_ += assembly_limits::cost_of_opening + bytes;
    if (bytes_read_ <= assembly_limits::content_bytes) return;
    throw Error("{}: the sheets, maps, palettes and data come to more than {} MiB", file.string(),
                assembly_limits::content_bytes / mebibyte);
  }

  std::string read(const Note& note, const Path& file) {
    const Path name = Path(note.source).parent_path() / file;
    sources_.add_input(name);
    if (is_stream(sources_.path_of(name))) throw Error("{}: not a regular file", file.string());
    std::string bytes = read_file(sources_.path_of(name), assembly_limits::content_file_bytes);
    count_bytes(bytes.size(), file);
    return bytes;
  }

  Artwork artwork_of(const Note& note) {
    const std::string png = read(note, note.texts[0]);
    Artwork artwork = naming_file_in_errors(note.texts[0], [&] { return Artwork(png); });
    count_bytes(artwork.bitmap.pixels.size(), note.texts[0]);
    return artwork;
  }

  /// The zero after the bytes lets a text file serve as a string.
  std::string data(const Note& note) {
    const std::string bytes = read(note, note.texts[0]);
    define(fmt::format("content.{}.size", note.name), fmt::format(".word {}\n", bytes.size()));
    return as_bytes(bytes) + ".byte 0\n";
  }

  std::string palette(const Note& note) {
    const Artwork artwork = artwork_of(note);
    palette_ = palettes_[note.name] = naming_file_in_errors(note.texts[0], [&] { return artwork.palette(); });
    if (!first_palette_) first_palette_ = palette_;
    return as_bytes(palette_bytes(palette_));
  }

  std::string sheet(const Note& note) {
    const Artwork artwork = artwork_of(note);
    const std::vector<i32>& numbers = note.numbers;
    const auto within = [&](size_t index, std::string_view what, i32 least, i32 most) {
      if (index >= numbers.size()) throw Error("{} is missing", what);
      if (numbers[index] < least || numbers[index] > most)
        throw Error("{} must be from {} to {}, not {}", what, least, most, numbers[index]);
      return numbers[index];
    };
    Size size = artwork.bitmap.size;
    if (!numbers.empty())
      size = {within(0, "a sprite's width", 1, size.width), within(1, "a sprite's height", 1, size.height)};
    const auto clear =
        numbers.size() > 2 ? std::optional(static_cast<u8>(within(2, "a colour", 0, 255))) : std::nullopt;
    return as_bytes(naming_file_in_errors(note.texts[0], [&] { return cut_sheet(artwork, size, palette_, clear); }));
  }

  std::string map(const Note& note) {
    const TiledMap tiled = read_tiled_map(
        note.texts[0], [&](const Path& part) { return read(note, part); }, palette_);
    count_bytes(tiled.pixels_read + tiled.cells.size(), note.texts[0]);
    const auto [shared, is_new] = tile_sheets_.try_emplace(tiled.sheet, fmt::format("content.{}.sheet", note.name));
    if (is_new) define(shared->second, as_bytes(tiled.sheet));
    std::string names;
    int count = 10;
    const auto name_of = [&](const std::string& name) {
      names += fmt::format("{}: {}", ++count, as_bytes(name + '\0'));
      return fmt::format(".word {}f", count);
    };
    std::string text = fmt::format(".word {}, {}, \"{}\", {}, 1f, {}, 2f, 3f\n1:\n",
                                   tiled.size.width * tiled.tile_size.width, tiled.size.height * tiled.tile_size.height,
                                   shared->second, tiled.layers.size(), tiled.objects.size());
    for (const std::string& layer : tiled.layers) text += name_of(layer) + '\n';
    text += "2:\n";
    for (const auto& [name, box] : tiled.objects)
      text += fmt::format("{}, {}, {}, {}, {}\n", name_of(name), box[0], box[1], box[2], box[3]);
    const std::string header = TileMap::header(tiled.size, tiled.layers.size(), tiled.shown, 0);
    text += "3: " + as_bytes(header.substr(0, header.size() - 4));
    return fmt::format("{}.word \"{}\"\n{}{}", text, shared->second, as_bytes(tiled.cells), names);
  }

  static std::string tune(const Note& note) {
    Notation notation;
    std::string starts;
    std::string events;
    for (size_t voice = 0; voice < note.texts.size(); ++voice) {
      const std::string& notes = note.texts[voice];
      if (voice >= voice_count && !notes.empty()) throw Error("a tune has at most {} voices", voice_count);
      if (voice > 0) notation.next_voice();
      append_number(starts, notes.empty() ? 0 : tune::header_size + events.size(), 2);
      if (!notes.empty()) events += notation.read(notes) + static_cast<char>(tune::End);
    }
    if (tune::header_size + events.size() > tune::largest) throw Error("this tune is too long");
    std::string bytes(1, tune::tag);
    append_number(bytes, notation.tempo(), 2);
    starts.resize(2 * voice_count);
    return bytes + starts + events;
  }

  SourceSet& sources_;
  Content content_;
  int section_count_ = 0;
  size_t bytes_read_ = 0;
  std::map<std::string, const Note*> written_;
  std::map<std::string, std::vector<Colour>> palettes_;
  std::optional<std::vector<Colour>> first_palette_;
  std::vector<Colour> palette_;
  std::map<std::string, std::string> tile_sheets_;  ///< The symbol of each map's sheet, by the sheet's bytes.
};

}  // namespace

Content content_for(std::span<const std::string> objects, SourceSet& sources) {
  std::vector<std::vector<Note>> files;
  for (const std::string& object : objects) files.push_back(notes_in(object));
  return ContentWriter(sources).write(files);
}

}  // namespace curio::c
