#include "engine/host/scratch_folder.hpp"

#include <cstdlib>

#include "engine/host/linux/descriptor.hpp"

namespace curio {

TemporaryFolder::TemporaryFolder(const Path& parent, const std::string& prefix) {
  std::string name = parent / (prefix + "XXXXXX");
  if (::mkdtemp(name.data()) == nullptr)
    throw Error("{}: no folder can be made here: {}", parent.string(), system_cause());
  path_ = name;
}

}  // namespace curio
