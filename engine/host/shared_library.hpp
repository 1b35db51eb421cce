#pragma once

#include <optional>

namespace curio {

/// A library that is loaded while the program runs, and stays loaded.
class SharedLibrary {
 public:
  /// Throws an Error with the cause if it cannot be loaded.
  explicit SharedLibrary(const char* name);
  /// The same for one that the program can do without.
  static std::optional<SharedLibrary> find(const char* name);

  /// Null if it has none of that name.
  void* symbol(const char* name) const;
  template <class Signature>
  Signature* function(const char* name) const {
    return reinterpret_cast<Signature*>(symbol(name));
  }

 private:
  void* handle_;
};

}  // namespace curio
