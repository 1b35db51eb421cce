// Loading a shared library while Curio runs.
#pragma once

#include <optional>

namespace curio {

/// A library stays loaded until the process ends.
class SharedLibrary {
 public:
  /// Throws an Error with the cause if the library cannot be loaded.
  explicit SharedLibrary(const char* name);
  /// Loads a library that Curio can do without, or returns nothing.
  static std::optional<SharedLibrary> find(const char* name);

  /// Returns the address of a symbol, or null if the library has none of that name.
  void* symbol(const char* name) const;
  template <class Signature>
  Signature* function(const char* name) const {
    return reinterpret_cast<Signature*>(symbol(name));
  }

 private:
  void* handle_;
};

}  // namespace curio
