#include "engine/host/scratch_folder.hpp"

#include <cstdlib>

#include "engine/host/files.hpp"
#include "engine/host/linux/descriptor.hpp"
#include "engine/host/user_folders.hpp"

namespace curio {

ScratchFolder::ScratchFolder() {
  const std::string chosen = environment_variable("TMPDIR");
  const Path parent = is_folder(chosen) ? absolute_path(chosen) : "/tmp";
  std::string name = parent / "curio-XXXXXX";
  if (::mkdtemp(name.data()) == nullptr)
    throw Error("{}: no folder can be made here: {}", parent.string(), system_cause());
  path_ = name;
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace curio
