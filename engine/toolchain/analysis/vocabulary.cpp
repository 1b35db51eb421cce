#include "engine/toolchain/analysis/vocabulary.hpp"

#include "engine/toolchain/assembly/assembler.hpp"
#include "engine/toolchain/assembly/dialect.hpp"

namespace curio::analysis {
namespace {

/// The name, operands and help of each common directive. `keywords_of` says which of them a machine has.
constexpr auto directives = std::to_array<std::array<std::string_view, 3>>({
    {".alias", "name, operand", "Another word for an operand, such as a register. It may be set again."},
    {".align", "size", "Reserves space up to a multiple of the size."},
    {".assert", "value, \"message\"",
     "An error if the value turns out to be 0, or a warning if the message starts with 'warning: '."},
    {".bigendian", "", "Writes the ROM's cells with the highest byte first."},
    {".blank_sheet", "width, height", "One sprite for the card to draw into. It needs edition 2."},
    {".byte", "value...", "Bytes, from numbers, characters and text."},
    {".data", "address", "Switches to the section for data. The address is optional."},
    {".elif", "value", "Assembles the lines below if no earlier branch was taken and the value is not 0."},
    {".else", "", "Assembles the lines below if no earlier branch was taken."},
    {".endif", "", "Ends an .if."},
    {".endm", "", "Ends a macro."},
    {".endr", "", "Ends a repeat."},
    {".eof", "", "Ends the file."},
    {".error", "\"message\"", "An error with this message."},
    {".fill", "count, value", "So many units of one value, or of 0."},
    {".if", "value", "Assembles the lines below, up to .elif, .else or .endif, if the value is not 0."},
    {".image", "\"file.png\", clear", "A picture, with a unit for each pixel. It defines .width and .height."},
    {".incbin", "\"file\", offset, count", "The bytes of a file. The offset and the count are optional."},
    {".include", "\"file\"", "Reads a source, or with a name that has no ending, a library."},
    {".label", "name", "Names the next item's address."},
    {".macro", "name, parameter...", "Defines a macro, up to .endm."},
    {".map", "\"file.tmx\"", "A map from Tiled, for the card. Its layers and objects become local names."},
    {".notes", "\"notes\"", "Goes on with the voice above."},
    {".org", "address", "Moves to an address."},
    {".palette", "\"file.png\"", "Colours for the card, also from .hex or .gpl. The sheets below it use them."},
    {".radix", "10 or 16", "How plain numbers are read, to the end of the file."},
    {".rept", "count, name", "Repeats the lines up to .endr. The optional name counts from 0."},
    {".returns", "", "Marks where a macro's call comes back, so that the debugger can step over it."},
    {".sample", "\"file.wav\", rate, bits", "A WAV or Ogg Vorbis file, for the card. The rate and bits are optional."},
    {".set", "name, value", "A variable of the assembler's, which may be set again."},
    {".sheet", "\"file.png\", width, height", "Sprites of one size, for the card."},
    {".size", "count", "Makes the ROM exactly so many units."},
    {".space", "count", "Reserves so many units, which start as 0."},
    {".string", "\"text\"...", "Bytes, and then a 0."},
    {".text", "address", "Switches to the section for code. The address is optional."},
    {".tune", "\"notes\"", "Starts a tune for the card, and its first voice."},
    {".voice", "\"notes\"", "Starts the tune's next voice. A tune has up to four."},
    {".word", "value...", "The machine's words."},
});

constexpr auto functions = std::to_array<std::array<std::string_view, 3>>({
    {"float", "number", "The bits of the nearest float to a decimal number, such as -1.5."},
    {"double", "number", "The bits of the nearest double to a decimal number, such as -1.5."},
    {"hi", "value", "Bits 8 to 15."},
    {"lo", "value", "Bits 0 to 7."},
    {"defined", "name", "1 if the name has been defined above."},
    {"inside", "argument", "The address in [address] or word[address]."},
    {"is_known", "argument", "1 if the value needs no name that comes later."},
    {"is_label", "argument", "1 for a label, or a sum that starts with one."},
    {"is_register", "argument", "1 for a register."},
    {"is_text", "argument", "1 for text in double quotes."},
    {"is_variable", "argument", "1 for [address], and 2 for word[address]."},
    {"same", "first, second", "1 if they are written alike, apart from case."},
});

Word word_of(Word::Kind kind, std::string_view text, std::string_view operands, std::string_view help) {
  Word word{kind, std::string(text), {}, std::string(help)};
  while (!operands.empty()) word.operands.emplace_back(trim(take_until(operands, ",")));
  return word;
}

Word word_for(std::string_view keyword, const Dialect& dialect) {
  for (const Mnemonic& own : dialect.mnemonics) {
    const Word::Kind kind = keyword[0] == '.' ? Word::Kind::Directive : Word::Kind::Instruction;
    if (lower_case(own.name) == keyword) return word_of(kind, own.name, own.operands, own.help);
  }
  std::string_view common = keyword;
  for (const auto& [own, meaning] : dialect.synonyms) common = own == keyword ? meaning : common;
  for (const auto& [name, operands, help] : directives) {
    if (name == common) return word_of(Word::Kind::Directive, keyword, operands, help);
  }
  return {Word::Kind::Directive, std::string(keyword)};
}

}  // namespace

Vocabulary::Vocabulary(const MachineType& type) {
  const Dialect& dialect = *type.dialect;
  for (std::string& keyword : keywords_of(type)) keywords_.emplace(std::move(keyword), 0);
  for (auto& [keyword, index] : keywords_) {
    index = words_.size();
    words_.push_back(word_for(keyword, dialect));
  }
  for (const auto& [name, operands, help] : functions)
    words_.push_back(word_of(Word::Kind::Function, name, operands, help));
  for (const auto& [name, ignored] : dialect.registers) words_.push_back({Word::Kind::Register, name});
}

const Word* Vocabulary::keyword(std::string_view text) const {
  const auto found = keywords_.find(lower_case(text));
  return found == keywords_.end() ? nullptr : &words_[found->second];
}

const Word* Vocabulary::function(std::string_view text) const {
  for (const Word& word : words_) {
    if (word.kind == Word::Kind::Function && word.text == text) return &word;
  }
  return nullptr;
}

}  // namespace curio::analysis
