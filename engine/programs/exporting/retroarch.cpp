#include "engine/programs/exporting/retroarch.hpp"

#include "engine/host/files.hpp"
#include "engine/host/other_programs.hpp"
#include "engine/host/user_folders.hpp"

namespace curio {
namespace {

/// Finds the core, which lies beside the program in a build, and among the libraries of an installation.
Path libretro_core() {
  const Path own = folder_of_curio();
  for (const Path& folder : {own, own.parent_path() / CURIO_CORE_FOLDER}) {
    if (is_file(folder / "curio_libretro.so")) return folder / "curio_libretro.so";
  }
  throw Error("this Curio was built without its libretro core. In Curio's sources, './dev build' adds it");
}

}  // namespace

void play_in_retroarch(const Catalog& catalog, const Program& program, ExportOptions options) {
  if (!is_installed("retroarch")) throw Error("RetroArch was not found. On Debian, 'apt install retroarch' brings it");
  const Path core = libretro_core();
  options.output = absolute_path(catalog.data_path_for("cartridges", program) += ".curio");
  options.without_sources = true;
  make_folder(options.output.parent_path(), Privacy::Private);
  export_program(catalog, options);
  start_program({"retroarch", "--libretro", core.string(), options.output.string()});
}

}  // namespace curio
