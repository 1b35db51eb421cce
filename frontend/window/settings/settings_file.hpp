#pragma once

#include "frontend/window/settings/settings.hpp"

namespace curio {

/// The settings file, which several instances may share. One that cannot be read is never overwritten.
class SettingsFile {
 public:
  /// A damaged file is set aside.
  explicit SettingsFile(Path path);

  /// Writes what has changed into the file as it is now. Throws if it cannot, once for each change.
  void save();

  Settings settings;
  std::string notice;  ///< What went wrong in reading it, for the user interface to take.

 private:
  /// The file's text, or nothing if it is missing or cannot be used.
  std::string read();

  Path path_;
  Settings saved_;
  Settings tried_;
  bool writable_ = true;
};

}  // namespace curio
