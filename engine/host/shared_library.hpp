#pragma once

namespace curio {

/// A library that is loaded while the program runs, and stays loaded.
class SharedLibrary {
 public:
  /// Throws an Error with the cause if it cannot be loaded.
  explicit SharedLibrary(const char* name);

  /// Null if it has none of that name.
  void* function(const char* name) const;

 private:
  void* handle_;
};

}  // namespace curio
