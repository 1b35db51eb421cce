#include "engine/programs/loading/c_loading.hpp"

#include "engine/base/compression.hpp"
#include "engine/host/scratch_folder.hpp"
#include "engine/programs/formats/map_entries.hpp"
#include "engine/programs/loading/project_loading.hpp"
#include "engine/programs/loading/source_writing.hpp"
#include "engine/toolchain/compiler/compiler.hpp"

namespace curio {

void require_c(const Catalog& catalog, const MachineType& type) {
  const auto runs_c = [](const MachineType& candidate) { return candidate.c_target != nullptr; };
  if (!runs_c(type)) throw Error("{} does not run C; these do: {}", type.id, catalog.machine_ids(runs_c));
}

std::string checksum_of_sources(const Program& program) {
  u64 sum = fingerprint(join(program.c.definitions, "\n"));
  for (const Path& file : program.sources) sum += c::fingerprint_of_file(file);
  return fmt::format("{:016x}", sum);
}

Assembly compile_request(const Catalog& catalog, const ProgramRequest& request, const MachineType& type,
                         const Path& project_folder, const std::atomic<bool>* cancelled) {
  naming_file_in_errors(request.file, [&] { require_c(catalog, type); });
  return compile({.type = type,
                  .source = request.file,
                  .options = request.c,
                  .memory = request.options.memory,
                  .built_in = catalog.sources(),
                  .cancelled = cancelled,
                  .project_folder = project_folder,
                  .objects = catalog.objects});
}

Assembly bundled_c_program(const Catalog& catalog, const BundledProgram& program) {
  if (!program.map.empty()) {
    Reader reader(program.map, program.name);
    std::string entries(reader.take<u32>(), '\0');
    if (!Compressor().expand(reader.rest(), entries))
      throw Error("{}: its built-in source map is damaged", program.name);
    return {
        std::string(program.rom), decode_map(Reader(entries, program.name).take_entries(), program.name), "", "", {}};
  }
  const ScratchFolder scratch;
  write_new_files(catalog.files_of(program), scratch.path());
  const ProgramRequest request = with_project(catalog, {scratch.path()}, Project(catalog, scratch.path()));
  Assembly assembly =
      compile({*program.type, request.file, request.c, {}, catalog.sources(), /*may_use_library=*/false});
  for (SourceFile& file : assembly.map.files)
    file.name = Path(program.source_name).parent_path() /
                std::exchange(file.path, {}).lexically_normal().lexically_relative(scratch.path());
  assembly.inputs.clear();
  return assembly;
}

std::string packed_map(const SourceMap& map) {
  constexpr int level = 9;
  const std::string entries = encode_map(map);
  std::string bytes;
  put(bytes, static_cast<u32>(entries.size()));
  return bytes + std::string(Compressor().compress(entries, level));
}

}  // namespace curio
