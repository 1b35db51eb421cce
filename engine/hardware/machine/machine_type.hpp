// Describes a kind of machine: its files, its options, how to create one, and what it gives each of the tools.
#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "engine/base/host.hpp"
#include "engine/hardware/machine/call_convention.hpp"

namespace curio {

struct Dialect;
namespace ir {
class Builder;
}
namespace lowering {
struct Target;
}

/// Whether this build assembles and compiles. An exported page only plays, and is smaller for it.
#ifdef CURIO_PLAYS_ONLY
constexpr bool has_tools = false;
#else
constexpr bool has_tools = true;
#endif

enum class Engine : u8 {
  Auto,  ///< Translates code once it is hot.
  Interpreter,
  Translator,  ///< Translates code the first time that it runs.
};

/// How a machine is set up. A MachineType lists the ones that it has, beyond `engine`, `quirks` and `clock`.
struct Options {
  Engine engine = Engine::Auto;
  bool quirks = false;
  std::optional<u64> clock{};
  std::optional<u64> memory{};
  std::optional<u64> entry{};
  std::optional<u64> sp{};
  Path disk{};
  std::vector<Path> with{};
  /// The contents of further `--with` files, which are read before those of `with`.
  std::vector<std::string> with_texts{};
  Path files{};
};

/// What a machine is built from.
struct Setup {
  std::string_view rom;
  const Options& options;
  const Path& folder;  ///< Where the ROM lies. If it is empty, the guest gets no files from there.
  Environment& environment;
  Host& host;  ///< Once the machine runs, it may use the host only inside `Environment::ask`.
};

/// The smallest thing that has an address.
enum class Unit : u8 { Bit = 1, Byte = 8, Cell = 32 };

constexpr int bits_in(Unit unit) { return static_cast<int>(unit); }
constexpr u32 largest_value(Unit unit) { return 0xFFFFFFFFU >> (32 - bits_in(unit)); }
constexpr size_t storage_size(Unit unit) { return unit == Unit::Cell ? 4 : 1; }
constexpr std::string_view name_of(Unit unit) {
  if (unit == Unit::Bit) return "bit";
  return unit == Unit::Byte ? "byte" : "cell";
}

/// A key of an on-screen keypad.
struct KeypadKey {
  std::string_view label;
  char character;
};

/// Tells the tools how to show code on a machine that reads an instruction from two places at once.
struct InstructionStreams {
  std::string_view heading;
  /// Where each part lies and what it holds, in the heading's columns.
  std::string (*describe)(const Region& memory, Location location);
  /// The location at which the assembler pairs an address.
  Location (*locate)(u32 address);
  /// The location of the instruction before, if no jump came between.
  Location (*before)(Location location);
};

/// Where the card's first register is, and how many addresses each takes.
struct CardMapping {
  u32 base = 0;
  u8 width = 0;
};

/// What a machine gives the translator. Without it, the machine is only interpreted.
struct Translation {
  /// Writes the instruction at a position, or refuses it.
  void (*translate)(ir::Builder& block, u32 position) = nullptr;
  /// The registers that say what runs next. Packed into 32 bits from the lowest up, they are the position.
  std::vector<std::string_view> position{};
  /// If not 0: arriving at this position or above halts the machine.
  u32 halts_from = 0;
  /// Up to six busy registers, which stay in the host's registers from block to block.
  std::vector<std::string_view> pinned{};
  /// Registers that lowered C sets once and for all. None of them may be pinned.
  std::vector<std::string_view> steady{};
  /// Where loads and stores reach the card, if they do. Native code then passes its commands' arguments.
  CardMapping card{};
  /// The field that holds `Machine::call_depth`, unless that is always 0.
  std::string_view call_depth{};
};

/// What Curio knows of a kind of machine without running one.
struct MachineType {
  std::string_view id;
  std::string_view summary;
  std::vector<std::string_view> rom_suffixes;
  std::vector<std::string_view> source_suffixes;
  std::vector<std::string_view> options{};  ///< Names of members of Options.
  u64 clock = 0;
  Unit unit = Unit::Byte;
  /// Whether its people read values as signed decimal numbers rather than as unsigned hex.
  bool signed_decimal = false;
  size_t largest_rom = 0;        ///< In bytes.
  bool saves_image = false;      ///< Whether a program can replace its own ROM.
  bool suits_beginners = false;  ///< Whether new games are for it, unless the user names another.
  /// Keys to show for the mouse, four to a row. On such a machine the pad types keys too.
  std::span<const KeypadKey> keypad{};

  /// Throws an Error if the ROM or the options do not suit the machine.
  std::unique_ptr<Machine> (*create)(const Setup& setup) = nullptr;
  Instruction (*decode)(const Code& code, Location location) = nullptr;
  const Dialect* dialect = nullptr;
  Translation translation{};
  const lowering::Target* c_target = nullptr;  ///< Null if the machine does not run C.
  std::optional<InstructionStreams> streams{};
  std::optional<CallConvention> call_convention{};  ///< For a machine whose calls leave it no trace.
  /// For machines that share a file name: whether the ROM is made for this one.
  bool (*recognises)(std::string_view rom) = nullptr;
  /// Throws an Error if a ROM file looks made for a variant that Curio lacks. What Curio assembled needs no such guess.
  void (*check_file)(std::string_view rom) = nullptr;

  /// A register or a unit of memory as a number, by `signed_decimal`.
  i64 number(u64 bits) const { return signed_decimal ? static_cast<i32>(bits) : static_cast<i64>(bits); }
  std::string format_address(u32 address) const;
  bool has_option(std::string_view name) const { return std::ranges::count(options, name) != 0; }
};

using MachineTypes = std::span<const MachineType* const>;

/// A ready-made `MachineType::create`.
template <class M>
std::unique_ptr<Machine> create_machine(const Setup& setup) {
  return std::make_unique<M>(setup);
}

/// The size of memory that the options ask for. Throws if it is out of range or too small for the ROM.
size_t memory_size(const Setup& setup, size_t usual, size_t largest);

}  // namespace curio
