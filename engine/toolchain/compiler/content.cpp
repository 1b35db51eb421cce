#include "engine/toolchain/compiler/content.hpp"

#include <algorithm>

#include "engine/base/entries.hpp"
#include "engine/toolchain/compiler/elf_file.hpp"
#include "engine/toolchain/compiler/map_content.hpp"
#include "engine/toolchain/compiler/picture_content.hpp"
#include "engine/toolchain/compiler/sound_content.hpp"

namespace curio::c {
namespace {

std::vector<Note> notes_in(const std::string& object) {
  const ElfFile file(object);
  std::vector<Note> notes;
  for (Reader reader(file.section(".curio_content"), "the section .curio_content"); !reader.rest().empty();) {
    Note note{reader.take<i32>(), reader.take<i32>()};
    const auto size = reader.take<u32>();
    const auto count = reader.take<u32>();
    const auto numbers = reader.take<std::array<i32, 4>>();
    note.edition = numbers[0];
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

/// The zero after the bytes lets a text file serve as a string.
std::string data_body(const Note& note, ContentWriter& writer) {
  const std::string bytes = writer.read(note, note.texts[0]);
  writer.define(fmt::format("content.{}.size", note.name), fmt::format(".word {}\n", bytes.size()));
  return writer.as_bytes(bytes) + ".byte 0\n";
}

/// Sheets and maps are in a palette's colours, which the card shows only after `use_palette`.
void warn_of_unused_palettes(std::span<const std::string> objects, const std::vector<std::vector<Note>>& files,
                             SourceSet& sources) {
  const Note* unused = nullptr;
  for (const std::vector<Note>& notes : files) {
    for (const Note& note : notes) {
      if (note.type != "Palette") continue;
      const std::string symbol = "content." + note.name + '\0';
      const auto names_it = [&](const std::string& object) {
        return ElfFile(object).section(".strtab").find(symbol) != std::string_view::npos;
      };
      if (note.edition < 2 || std::ranges::any_of(objects, names_it)) return;
      unused = &note;
    }
  }
  if (unused == nullptr || sources.has_errors()) return;
  sources.report("warning", sources.line_in(unused->source, unused->line), 0,
                 fmt::format("without use_palette({}), sheets and maps come out in the wrong colours", unused->name),
                 unused->name);
}

class NoteReader {
 public:
  explicit NoteReader(SourceSet& sources) : sources_(sources) {}

  /// A sheet or a map takes the last palette above it, or else the program's first. A tune may name any sample.
  Content read(const std::vector<std::vector<Note>>& files) {
    for (const bool is_first_pass : {true, false}) {
      for (const std::vector<Note>& notes : files) {
        writer_.palette = first_palette_.value_or(std::vector<Colour>());
        for (const Note& note : notes) {
          if (note.type == "Palette" || note.type == "Sample" || !is_first_pass) add_once(note);
        }
      }
    }
    return std::move(writer_.content);
  }

 private:
  void add_once(const Note& note) {
    const SourceLine line = sources_.line_in(note.source, note.line);
    const auto report = [&](std::string_view message, std::string_view word) {
      sources_.report("error", line, 0, message, word);
    };
    const auto [known, is_new] = written_.try_emplace(note.name, &note);
    const Note& first = *known->second;
    if (palettes_.contains(note.name)) writer_.palette = palettes_[note.name];
    if (first.type != note.type || first.texts != note.texts || first.numbers != note.numbers)
      report(fmt::format("another file has something else by the name '{}'", note.name), note.name);
    try {
      if (is_new && !writer_.is_past_limit()) add(note);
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
    if (start.line == 0) return start;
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

  void add(const Note& note) {
    writer_.define("content." + note.name, body_of(note));
    if (note.type != "Palette") return;
    palettes_[note.name] = writer_.palette;
    if (!first_palette_) first_palette_ = writer_.palette;
  }

  std::string body_of(const Note& note) {
    if (note.type == "Palette") return palette_body(note, writer_);
    if (note.type == "Sheet") return sheet_body(note, writer_);
    if (note.type == "Blank") return blank_sheet_body(note, writer_);
    if (note.type == "Map") return map_body(note, writer_);
    if (note.type == "Data") return data_body(note, writer_);
    if (note.type == "Sample") return sample_body(note, writer_);
    return tune_body(note, writer_);
  }

  SourceSet& sources_;
  ContentWriter writer_{sources_};
  std::map<std::string, const Note*> written_;
  std::map<std::string, std::vector<Colour>> palettes_;
  std::optional<std::vector<Colour>> first_palette_;
};

}  // namespace

Content content_for(std::span<const std::string> objects, SourceSet& sources) {
  std::vector<std::vector<Note>> files;
  for (const std::string& object : objects) files.push_back(notes_in(object));
  warn_of_unused_palettes(objects, files, sources);
  return NoteReader(sources).read(files);
}

}  // namespace curio::c
