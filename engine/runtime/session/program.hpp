#pragma once

#include <chrono>
#include <memory>

#include "engine/hardware/machine/machine_type.hpp"
#include "engine/toolchain/c_options.hpp"
#include "engine/toolchain/debug_info/source_map.hpp"

namespace curio {

struct Cartridge;

/// A program from roms/. What is known of it comes from the `Name: text` comments at the top of its source.
struct BundledProgram {
  std::string name;  ///< MACHINE/NAME
  const MachineType* type = nullptr;
  std::string source_name;
  std::string_view source;
  std::string_view rom;
  std::string_view thumbnail;  ///< A PNG.
  std::string title;
  std::string about;
  std::string controls;
  bool has_disk = false;
  std::string_view demo{};  ///< An input script that leads to a good picture of it.
  /// What it was in earlier releases, for their recordings.
  std::vector<std::string_view> released_roms{};
  std::string_view map{};  ///< For one in C: its source map, packed.
};

/// A file's name without its folder and its suffixes.
std::string short_name_of(const Path& file);

/// What a user asks to run.
struct ProgramRequest {
  std::string file;  ///< A ROM, a source, or a bundled program as MACHINE/NAME.
  std::string machine{};
  Options options{};
  /// Whether a bundled program comes with its source map, which takes assembling it.
  bool wants_map = true;
  COptions c{};
};

/// A ROM and all that is needed to switch it on.
struct Program {
  /// The file's name without its folder, or MACHINE/NAME.
  std::string title() const;
  /// The title without its folder and endings.
  std::string short_name() const;
  /// Of the ROM, as states and recordings note it.
  std::string checksum() const;

  ProgramRequest request;
  const MachineType* type = nullptr;
  std::string rom{};
  Options options{};
  Path folder{};
  Path image_file{};  ///< Where the guest's saved image goes.
  Path saved_file{};  ///< Where its saved data lasts, if anywhere.
  const BundledProgram* bundled = nullptr;
  std::shared_ptr<const Cartridge> cartridge{};  ///< If it came from one.
  std::shared_ptr<const SourceMap> map{};        ///< Null for a plain ROM.
  std::vector<Path> sources{};                   ///< The files that it was assembled from.
  std::vector<std::string> notices{};            ///< Choices that loading made.
  std::string warnings{};                        ///< About its files, ready to print.
  /// The checksum of the ROM that a loaded state came from, if that is not `rom`.
  std::string other_rom{};
  bool is_saved_image = false;  ///< Whether `rom` is neither built in nor what `request.file` holds.
  std::chrono::system_clock::time_point read_at{};  ///< When the reading of `sources` began.
  std::shared_ptr<Host> host = std::make_shared<Host>();
};

}  // namespace curio
