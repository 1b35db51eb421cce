// A message for the user about a run, with the kind that tells a front end how to show it.
#pragma once

#include <string>

#include "engine/base/numbers.hpp"

namespace curio {

struct Notice {
  enum class Kind : u8 {
    News,
    Failure,       ///< Something that the user or the guest asked for was not done.
    WhichMachine,  ///< The user must choose a machine for a file. The text is the file's name.
  };

  Kind kind = Kind::News;
  std::string text;
};

}  // namespace curio
