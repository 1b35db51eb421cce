#include "engine/programs/loading/source_writing.hpp"

#include "engine/host/new_file.hpp"

namespace curio {

Path write_new_files(const CarriedFiles& files, const Path& folder) {
  const auto refusal = [&](const CarriedFile& file) {
    return Error("{}: already exists; choose another folder", (folder / file.name).string());
  };
  std::vector<const CarriedFile*> missing;
  for (const CarriedFile& file : files) {
    if (!is_present(folder / file.name)) {
      missing.push_back(&file);
    } else if (!has_contents(folder / file.name, file.bytes)) {
      throw refusal(file);
    }
  }
  if (missing.empty()) throw refusal(files.at(0));
  NewFiles written;
  for (const CarriedFile* file : missing) written.add(folder / file->name, file->bytes);
  written.keep();
  return folder / files[0].name;
}

}  // namespace curio
