#include "engine/toolchain/assembly/cross_reference.hpp"

#include "engine/toolchain/assembly/limits.hpp"
#include "engine/toolchain/assembly/lines.hpp"

namespace curio {

void CrossReference::Uses::add(Place place, size_t definition) {
  size_t& last = recent_[reinterpret_cast<std::uintptr_t>(place.at) % recent_.size()];
  if (last < all_.size() && all_[last].place.at == place.at && all_[last].definition == definition) return;
  last = all_.size();
  all_.push_back({place, definition});
}

void CrossReference::follow_includes(Sources& sources, const Dialect& dialect) {
  for (u32 file = 0; file < sources.count(); ++file) {
    FileLines lines(sources[file], file, dialect);
    for (Line line; lines.next(line);) {
      const size_t size = line.tokens.size();
      if (size < 2 || line.tokens.back().kind != Token::Kind::Quoted) continue;
      const Token& word = line.tokens[size - 2];
      if (!word.spells(".include") && !word.spells("include")) continue;  // NASM's has a sign before it.
      const Token& name = line.tokens.back();
      try {
        includes.push_back({name.place(), sources.include(unquote(name), name.place()).index});
      } catch (const SourceError&) {  // If the line is assembled at all, the assembler has reported this.
      } catch (const assembly_limits::Exceeded&) {
        return;
      }
    }
  }
}

}  // namespace curio
