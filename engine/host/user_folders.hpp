// Where the user's settings, data and temporary files belong, and the variables of the environment.
#pragma once

#include "engine/base/error.hpp"

namespace curio {

/// Curio's own folders for the user's settings and data may not exist yet.
Path settings_folder();
Path data_folder();
Path home_folder();
Path temporary_files_folder();
/// Returns the folder that holds Curio's executable.
Path folder_of_curio();

/// Returns a variable's value, or an empty string if it is not set.
std::string environment_variable(const char* name);

}  // namespace curio
