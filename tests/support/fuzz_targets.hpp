// The fuzz targets for Curio's file formats, tools and machines, each with its seeds.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace curio {

struct FuzzTarget {
  std::string_view name;
  /// Takes any bytes. A clean refusal is fine; anything else that goes wrong throws or trips a sanitizer.
  void (*run)(std::string_view bytes);
  /// Returns good inputs to start from.
  std::vector<std::string> (*seeds)();
};

std::span<const FuzzTarget> fuzz_targets();

}  // namespace curio
