// A program that is ready to run (its ROM, options and files), the request that names one, and the bundled programs.
#pragma once

#include <chrono>
#include <memory>

#include "engine/hardware/machine/machine_type.hpp"
#include "engine/toolchain/c_options.hpp"
#include "engine/toolchain/debug_info/source_map.hpp"

namespace curio {

struct Cartridge;
class Project;

/// A program from roms/. What is known of it comes from its curio.toml, or from the comments at the top of its source.
struct BundledProgram {
  std::string name;  ///< MACHINE/NAME
  const MachineType* type = nullptr;
  std::string source_name;
  std::string_view source;
  std::string_view rom;
  std::string_view thumbnail;  ///< The bytes of a PNG.
  std::string title;
  std::string about;
  std::string controls;
  bool has_disk = false;
  std::string_view demo{};  ///< An input script that leads to a good picture of the program.
  /// The program's ROMs from earlier releases, which old recordings play on.
  std::vector<std::string_view> released_roms{};
  std::string_view map{};  ///< The compressed source map, if the program is in C.
};

/// Returns a file's name without its folder and its suffixes.
std::string short_name_of(const Path& file);

/// What a user asks to run.
struct ProgramRequest {
  std::string file;  ///< A ROM, a cartridge, a source, a project's folder, or a bundled program as MACHINE/NAME.
  std::string machine{};
  Options options{};
  /// Whether to give a bundled program its source map. Making the map takes assembling the program.
  bool wants_map = true;
  COptions c{};
  std::string id{};
};

/// A ROM and all that is needed to power a machine on with it.
struct Program {
  /// The name of the file or the project's folder, without the folders above it, or MACHINE/NAME.
  std::string title() const;
  /// The title without its folder and its suffixes.
  std::string short_name() const;
  /// The ROM's checksum, as states and recordings store it.
  std::string checksum() const;
  /// Whether a state or a recording that has this title may be of this program, which can be opened by several names.
  bool was_titled(std::string_view recorded) const;
  bool is_folder() const { return !folder_name.empty(); }
  /// Whether the ROM has been compiled from the user's sources in C.
  bool is_users_c() const { return !sources_checksum.empty(); }

  ProgramRequest request;
  const MachineType* type = nullptr;
  std::string rom{};
  Options options{};
  Path folder{};
  Path image_file{};       ///< Where the guest's saved image goes.
  Path saved_data_file{};  ///< The file for the guest's saved data. Empty if the data is not kept.
  const BundledProgram* bundled = nullptr;
  std::shared_ptr<const Cartridge> cartridge{};  ///< Null unless the program came from a cartridge.
  std::shared_ptr<const SourceMap> map{};        ///< Null for a plain ROM.
  std::vector<Path> sources{};                   ///< The files that the ROM was built from. The first is a source.
  std::vector<std::string> notices{};            ///< Tell the user of choices that loading made.
  std::string warnings{};                        ///< Warnings about the program's files, ready to print.
  /// The checksum of the ROM that a loaded state came from, if that is not `rom`.
  std::string other_rom_checksum{};
  bool is_saved_image = false;  ///< Whether `rom` is an image that the guest saved, in place of the original.
  std::chrono::system_clock::time_point read_at{};  ///< When the reading of `sources` began.
  /// The project that the folder is, or that the source belongs to. Null for any other program.
  std::shared_ptr<const Project> project{};
  std::string folder_name{};  ///< Empty unless `request` names a project's folder.
  COptions c{};               ///< The request's options together with the project's.
  std::string id{};           ///< If this is not empty, it names the program's data in place of the program's path.
  /// Whether the id has come with a cartridge. Anyone can claim an id there, so such ids name other data than the
  /// user's.
  bool id_is_from_cartridge = false;
  /// For the user's C, a checksum of the sources and the definitions. Unlike the ROM's, it is the same with any
  /// compiler.
  std::string sources_checksum{};
  std::shared_ptr<Host> host = std::make_shared<Host>();
};

}  // namespace curio
