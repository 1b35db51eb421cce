#include "engine/host/scratch_folder.hpp"

#include <system_error>

#include "engine/host/user_folders.hpp"

namespace curio {

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

ScratchFolder::ScratchFolder() : folder_(temporary_files_folder(), "curio-") {}

}  // namespace curio
