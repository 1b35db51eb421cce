// The directives that bring in what the card plays.
#pragma once

#include "engine/toolchain/assembly/content_files.hpp"
#include "engine/toolchain/content/notation.hpp"

namespace curio {

class SoundDirectives {
 public:
  /// The directives refer to this object.
  std::vector<ContentDirective> directives(ContentFiles& files);

 private:
  struct OpenTune {
    u32 address = 0;
    u32 end = 0;
    u32 voices = 0;
    Notation notation{};
  };

  void begin_tune(Statement& statement);
  void add_voice(Statement& statement);
  void add_notes(Statement& statement);
  OpenTune& tune_above(const Statement& statement);

  std::optional<OpenTune> tune_;
};

}  // namespace curio
