// The list of the directives that bring in what the card draws and plays.
#pragma once

#include "engine/toolchain/assembly/sound_directives.hpp"

namespace curio {

class ContentDirectives {
 public:
  explicit ContentDirectives(Sources& sources) : files_(sources) {}

  /// The directives refer to this object. Each refuses to run in an edition before its own.
  std::vector<ContentDirective> all();

 private:
  ContentFiles files_;
  SoundDirectives sound_;
};

}  // namespace curio
