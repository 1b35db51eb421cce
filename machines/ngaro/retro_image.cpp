#include "machines/ngaro/retro_image.hpp"

#include "machines/ngaro/image.hpp"
#include "machines/ngaro/instructions.hpp"

namespace curio::ngaro {
namespace {

constexpr i32 cell_of(Op op) { return static_cast<i32>(op); }

/// Every Retro image starts with a jump into itself.
bool starts_like_retro(std::string_view image, size_t width, bool big_endian) {
  const auto cell = [&](size_t index) {
    u64 value = 0;
    for (size_t i = 0; i < width; ++i)
      value = value << 8 | static_cast<u8>(image[index * width + (big_endian ? i : width - 1 - i)]);
    return value;
  };
  const size_t count = image.size() / width;
  return count >= 2 && cell(0) == cell_of(Op::Jump) && cell(1) > 1 && cell(1) < count;
}

/// A header is a link to the one before, a class, the word's address, in later versions a help text, and the name.
Labels follow_headers(const Array<i32>& memory, u32 newest, u32 name_offset) {
  constexpr size_t fewest_words = 4;
  constexpr size_t most_words = 100'000;
  constexpr size_t longest_name = 80;
  Labels names;
  size_t count = 0;
  for (u32 header = newest; header != 0; header = static_cast<u32>(memory[header])) {
    if (!memory.holds(header, name_offset + longest_name + 1) || ++count > most_words) return {};
    std::string name;
    for (u32 at = header + name_offset; memory[at] != 0; ++at) {
      if (memory[at] <= ' ' || memory[at] > 0xFF || name.size() == longest_name) return {};
      name += static_cast<char>(memory[at]);
    }
    const i32 address = memory[header + 2];
    if (!name.empty() && address >= opcode_count && memory.holds(static_cast<u32>(address), 1))
      names[static_cast<u32>(address)] = name;
  }
  return names.size() >= fewest_words ? names : Labels();
}

}  // namespace

std::vector<std::string_view> with_retro_names(std::string_view own) {
  return {own, "retroImage", "retroImageBE", "retroImage16", "retroImage16BE", "retroImage64", "retroImage64BE"};
}

void check_cell_width(std::string_view image) {
  for (const size_t width : {4U, 2U, 8U}) {
    if (!starts_like_retro(image, width, false) && !starts_like_retro(image, width, true)) continue;
    if (width == 4) return;
    throw Error("this is a {}-bit Retro image, and Curio runs only 32-bit ones", 8 * width);
  }
}

// The first word that prints a character shows the generation: it writes 1 to port 2 and calls the word that waits.
Generation generation_of(std::string_view image) {
  check_cell_width(image);
  constexpr size_t cells_searched = 16'384;  // That word is in the kernel.
  const bool reversed = is_big_endian(image);
  std::vector<i32> cells(std::min(image.size() / 4, cells_searched));
  for (size_t i = 0; i < cells.size(); ++i) cells[i] = cell_in(image, i, reversed);
  constexpr std::array<i32, 5> request{cell_of(Op::Lit), 1, cell_of(Op::Lit), 2, cell_of(Op::Out)};
  const auto found = std::search(cells.begin(), cells.end(), request.begin(), request.end());
  if (cells.end() - found <= std::ssize(request) || found[request.size()] != cell_of(Op::Call))
    return Generation::Retro11;
  // On the first machine, the word fetches a position before the request. On later ones, the request comes first.
  const i32 before = found == cells.begin() ? 0 : *std::prev(found);
  const bool starts_word =
      before == cell_of(Op::Nop) || before == cell_of(Op::Return) || before == cell_of(Op::ReturnIfZero);
  return starts_word ? Generation::Retro10 : Generation::Ngaro;
}

Labels dictionary_in(const Array<i32>& memory) {
  constexpr u32 usual_pointer = 2;
  constexpr u32 kernel_size = 4096;
  if (memory[0] != cell_of(Op::Jump)) return {};
  for (const u32 name_offset : {3U, 4U}) {
    if (Labels names = follow_headers(memory, static_cast<u32>(memory[usual_pointer]), name_offset); !names.empty())
      return names;
  }
  // The oldest images keep the pointer elsewhere in their kernel, and it leads to the longest chain.
  constexpr size_t kernel_words = 50;
  Labels longest;
  for (u32 at = 0; memory[usual_pointer] == 0 && at < kernel_size; ++at) {
    Labels names = follow_headers(memory, static_cast<u32>(memory[at]), 3);
    if (names.size() > std::max(longest.size(), kernel_words)) longest = std::move(names);
  }
  return longest;
}

}  // namespace curio::ngaro
