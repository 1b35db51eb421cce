// Run by the build: assembles or compiles programs in roms/, and plays each one's demo script for a thumbnail.

#include "engine/host/files.hpp"
#include "engine/host/new_file.hpp"
#include "engine/host/streams.hpp"
#include "engine/programs/exporting/label.hpp"
#include "engine/programs/loading/c_loading.hpp"
#include "engine/programs/loading/loading.hpp"
#include "engine/programs/running/demo.hpp"
#include "engine/programs/running/run_results.hpp"
#include "engine/runtime/session/decoding.hpp"
#include "machines/machines.hpp"

namespace curio {
namespace {

constexpr Size thumbnail_size{400, 240};

/// A file that would not change is left alone, so that the build need not embed it again.
void update_file(const Path& path, std::string_view bytes) {
  if (!has_contents(path, bytes)) write_file(path, bytes);
}

void bundle(const Catalog& catalog, const BundledProgram& bundled, const Path& folder) {
  const Path stem = folder / bundled.name;
  make_folder(stem.parent_path(), Privacy::Usual);
  const Assembly assembly = assemble_file(catalog, {bundled.name}).second;
  Program program{{bundled.name}, bundled.type, assembly.rom};
  if (assembly.map.c) update_file(stem.string() + ".map", packed_map(assembly.map));
  update_file(stem.string() + ".rom", program.rom);

  if (bundled.has_disk) program.options.disk = "blank";  // Without a host, it is no file.
  Session session(std::make_shared<Program>(program));
  if (!run_for(session, {play_demo(session, bundled), unlimited}))
    throw Error("{}: fault: {}", bundled.name, fault_message(session));
  const Bitmap picture =
      preview_picture(session.machine().draw(), session.machine().console() != nullptr, thumbnail_size);
  update_file(stem.string() + ".png", encode_png(shrink_to_fit(picture, thumbnail_size)));
}

}  // namespace
}  // namespace curio

int main(int count, char** arguments) {
  using namespace curio;
  try {
    if (count < 2) throw Error("usage: curio_bundle FOLDER MACHINE/NAME...");
    const Catalog catalog(all_machines(), embedded_sources(), {}, {});
    for (const BundledProgram& program : catalog.programs) {
      if (std::count(arguments + 2, arguments + count, program.name) != 0) bundle(catalog, program, arguments[1]);
    }
    return Success;
  } catch (const BuildError& errors) {
    write_standard_error(errors.what());
  } catch (const std::exception& error) {
    print_message(error.what());
  }
  return Refused;
}
