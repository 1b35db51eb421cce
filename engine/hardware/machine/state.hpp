// The list of everything that a machine's future depends on: its named fields, regions and stacks.
#pragma once

#include <array>
#include <span>
#include <string>
#include <type_traits>
#include <vector>

#include "engine/hardware/machine/region.hpp"

namespace curio {

enum class Role : u8 {
  Register,  ///< Shown in reports and in the debugger.
  Device,    ///< Shown in the debugger.
  Internal,  ///< Saved in states, but never shown.
};

/// A named number, or row of numbers, inside a machine.
struct Field {
  std::string name;
  Role role = Role::Internal;
  void* data = nullptr;
  size_t width = 0;  ///< Bytes in each number.
  size_t count = 1;
  u64 limit = 0;  ///< The largest value that the machine can live with. Edits and loaded states are held to it.

  size_t byte_size() const { return width * count; }
  u64 get(size_t index = 0) const {
    const u8* const from = static_cast<const u8*>(data) + index * width;
    if (width == 4) return load<u32>(from);
    if (width == 1) return *from;
    return width == 2 ? load<u16>(from) : load<u64>(from);
  }
  void set(size_t index, u64 value) const {
    u8* const to = static_cast<u8*>(data) + index * width;
    if (width == 4) {
      store(to, static_cast<u32>(value));
    } else {
      std::memcpy(to, &value, width);
    }
  }
};

struct NamedRegion {
  std::string name;
  Region* region;
};

/// A stack that lies outside the machine's memory. The cells below its depth always count as changed, and those above
/// it mean nothing.
struct Stack {
  std::string name;
  Region* cells;
  const u32* depth;
};

/// Reports, snapshots, save states and the debugger work from this list, so a machine only has to name its plain data
/// here. The names are keys in stored files: never change one.
class State {
 public:
  template <class T>
  void add(std::string name, Role role, T& value, u64 limit = largest<T>()) {
    fields_.push_back({std::move(name), role, &value, sizeof(T), 1, limit});
  }
  template <class T, size_t count>
  void add(std::string name, Role role, std::array<T, count>& values, u64 limit = largest<T>()) {
    add(std::move(name), role, std::span<T>(values), limit);
  }
  template <class T>
  void add(std::string name, Role role, std::span<T> values, u64 limit = largest<T>()) {
    fields_.push_back({std::move(name), role, values.data(), sizeof(T), values.size(), limit});
  }
  void add(std::string name, Region& region) { regions_.push_back({std::move(name), &region}); }
  void add_stack(const std::string& name, Region& cells, u32& depth) {
    add(name + ".stack", cells);
    add(name + ".depth", Role::Internal, depth, cells.size());
    stacks_.push_back({name, &cells, &depth});
  }

  std::span<const Field> fields() const { return fields_; }
  std::span<const NamedRegion> regions() const { return regions_; }
  std::span<const Stack> stacks() const { return stacks_; }

  /// Marks the live part of each stack as changed. Call it before asking which pages have changed.
  void touch_stacks() const {
    for (const Stack& stack : stacks_) stack.cells->change_bytes(0, *stack.depth * stack.cells->unit_size());
  }

  const Field* field(std::string_view name) const {
    for (const Field& candidate : fields_) {
      if (candidate.name == name) return &candidate;
    }
    return nullptr;
  }
  Region* region(std::string_view name) const {
    for (const NamedRegion& candidate : regions_) {
      if (candidate.name == name) return candidate.region;
    }
    return nullptr;
  }

 private:
  template <class T>
  static constexpr u64 largest() {
    static_assert(std::is_integral_v<T> || std::is_enum_v<T>);
    return std::is_same_v<T, bool> ? 1 : unlimited >> (64 - 8 * sizeof(T));
  }

  std::vector<Field> fields_;
  std::vector<NamedRegion> regions_;
  std::vector<Stack> stacks_;
};

}  // namespace curio
