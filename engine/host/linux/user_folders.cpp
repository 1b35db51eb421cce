#include "engine/host/user_folders.hpp"

#include <pwd.h>
#include <unistd.h>

#include <cstdlib>

#include "engine/host/files.hpp"

namespace curio {
namespace {

/// Returns the folder that an environment variable names. As the XDG specification asks, a relative path is ignored.
Path folder_in(const char* variable) {
  const std::string value = environment_variable(variable);
  return value.starts_with('/') ? value : "";
}

Path own_folder(const char* variable, const char* usual) {
  const Path base = folder_in(variable);
  return (base.empty() ? home_folder() / usual : base) / "curio";
}

}  // namespace

std::string environment_variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

Path home_folder() {
  if (Path home = folder_in("HOME"); !home.empty()) return home;
  const passwd* user = ::getpwuid(::getuid());
  return user != nullptr ? user->pw_dir : ".";
}

Path folder_of_curio() {
  std::error_code ignored;
  return std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path();
}

Path temporary_files_folder() {
  const std::string chosen = environment_variable("TMPDIR");
  return is_folder(chosen) ? absolute_path(chosen) : "/tmp";
}

Path settings_folder() { return own_folder("XDG_CONFIG_HOME", ".config"); }
Path data_folder() { return own_folder("XDG_DATA_HOME", ".local/share"); }

}  // namespace curio
