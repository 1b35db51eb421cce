#include "machines/machines.hpp"

namespace curio {

// clang-format off
namespace m316 { const MachineType& machine_type(); }
namespace ngaro { const MachineType& machine_type(); const MachineType& retro10_type(); const MachineType& retro11_type(); }
namespace nvp { const MachineType& machine_type(); }
namespace kram { const MachineType& machine_type(); }
namespace srisc { const MachineType& machine_type(); }
// clang-format on

MachineTypes all_machines() {
  static const std::array types{&m316::machine_type(), &ngaro::machine_type(), &nvp::machine_type(),
                                &kram::machine_type(), &srisc::machine_type(), &ngaro::retro10_type(),
                                &ngaro::retro11_type()};
  return types;
}

}  // namespace curio
