// Gathers the functions of several blocks into one module, since a browser can hold only a few thousand modules.
#pragma once

#include <span>

#include "engine/translate/wasm/code.hpp"

namespace curio::wasm {

/// The module imports the engine's memory and table, as `env.memory` and `env.table`. Instantiating it puts its
/// functions into the table.
class Module {
 public:
  /// Adds a function of Signature::Block. `locals` come after its parameter, and `prologue` must have no hints.
  void add(std::span<const Type> locals, const Code& prologue, const Code& body);
  u32 function_count() const { return function_count_; }
  /// The size of the functions so far.
  size_t size() const { return bodies_.size(); }
  /// Returns the module, whose functions go to the table's slots from `first_slot` on.
  std::string bytes(u32 first_slot) const;

 private:
  u32 function_count_ = 0;
  std::string bodies_;
  std::string hints_;
};

}  // namespace curio::wasm
