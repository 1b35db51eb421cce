#pragma once

#include "engine/base/error.hpp"

namespace curio {

/// Curio's own folders under XDG_CONFIG_HOME and XDG_DATA_HOME. They may not exist yet.
Path settings_folder();
Path data_folder();
Path home_folder();
/// Where the running program lies.
Path folder_of_curio();

/// Empty if it is not set.
std::string environment_variable(const char* name);

}  // namespace curio
