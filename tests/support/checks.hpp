// What most test files include: doctest, the rig, and small helpers for checks on text and on errors.
#pragma once

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <ostream>

#include "tests/support/random.hpp"
#include "tests/support/rig.hpp"
#include "tests/support/scratch.hpp"

namespace curio {

/// Equals any text that contains `part`.
struct Having {
  std::string part;
  friend bool operator==(std::string_view text, const Having& having) {
    return text.find(having.part) != std::string_view::npos;
  }
  friend std::ostream& operator<<(std::ostream& out, const Having& having) {
    return out << "..." << having.part << "...";
  }
};

/// Returns the message of the error that an action throws, or "(not refused)" if it throws none.
std::string refusal_of(const auto& action) {
  try {
    action();
  } catch (const std::runtime_error& error) {
    return error.what();
  }
  return "(not refused)";
}

/// Runs `test` with each machine's id, which a failure then names.
void on_every_machine(const auto& test) {
  for (const MachineType* type : all_machines()) {
    INFO("on ", type->id);
    test(type->id);
  }
}

inline std::string repeated(std::string_view text, size_t count) {
  std::string result;
  while (count-- > 0) result += text;
  return result;
}

inline std::string replaced(std::string text, std::string_view from, std::string_view to) {
  for (size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
  return text;
}

}  // namespace curio

template <class T>
struct doctest::StringMaker<std::vector<T>> {
  static String convert(const std::vector<T>& values) {
    String text;
    for (const T& value : values) text += toString(value) + " ";
    return text;
  }
};
