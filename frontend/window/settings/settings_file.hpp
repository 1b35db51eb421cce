// The settings file, which several instances may share.
#pragma once

#include "frontend/window/settings/settings.hpp"

namespace curio {

/// A file that cannot be read is never overwritten.
class SettingsFile {
 public:
  /// Reads the file. A damaged file is set aside.
  explicit SettingsFile(Path path);

  /// Writes what has changed into the file as it is now. Throws if it cannot, once for each change.
  void save();

  Settings settings;
  std::string notice;  ///< What went wrong in reading the file, for the user interface to take.

 private:
  /// Returns the file's text, or an empty text if the file is missing or cannot be used.
  std::string read();

  Path path_;
  Settings saved_;
  Settings tried_;  ///< What `save` last tried to write, so that a failure is not repeated.
  bool writable_ = true;
};

}  // namespace curio
