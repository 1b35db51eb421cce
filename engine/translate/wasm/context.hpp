// The memory that native code works in beside the machine's own, and the function with which it opens a chunk.
#pragma once

#include <vector>

#include "engine/translate/backend.hpp"

namespace curio::wasm {

struct Context {
  /// Opens a chunk of CodeMap and flags its pages as changed, if it is safe. Returns whether it is.
  static bool open_chunk(Context& context, u32 chunk);
  /// A byte for each chunk, which is not 0 while that chunk is open.
  u8* open_chunks() { return chunk_table.unwatched() + CodeMap::chunks_before_start; }

  Region& memory;
  const CodeMap& code_map;
  /// It has room for each chunk that a store with any offset may ask about.
  Array<u8> chunk_table{CodeMap::chunks_before_start + code_map.safe_limit() +
                        CodeMap::offset_limit / CodeMap::chunk_size};
  std::vector<u32> opened{};  ///< The chunks that are open.
  /// Every jump to another block first leaves its target here, as the position plus the variant times 2^32.
  u64 target = 0;
  BlockEntry* exited = nullptr;                      ///< Native code leaves `Backend::Result::exited` here.
  ir::Exit::Kind exit_kind = ir::Exit::Kind::Chain;  ///< Native code leaves `Backend::Result::kind` here.
  Transfer* next_transfer = nullptr;                 ///< Where native code logs its next Transfer.
  u64 last_step = 0;                                 ///< The step at which the budget runs out.
  JumpTable jump_table{};
};

}  // namespace curio::wasm
