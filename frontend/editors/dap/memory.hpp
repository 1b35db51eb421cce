// Answers the editor's requests to read, write and disassemble memory.
#pragma once

#include "engine/control/controller.hpp"
#include "frontend/editors/dap/client.hpp"

namespace curio::dap {

/// Converts between the machine's addresses and the editor's memory references. All offsets and counts of the protocol
/// are in bytes, of which a cell has four, lowest first, and a bit has one. A reference is one of the machine's
/// addresses, except that it counts bytes for an editor that `subtracts_addresses`.
class MemoryReferences {
 public:
  MemoryReferences(const Machine& machine, const Client& client);

  std::string for_address(u64 address) const { return for_byte(address * static_cast<u64>(unit_size_)); }
  std::string for_byte(u64 byte) const { return reference_for(byte / static_cast<u64>(reference_size_)); }
  /// Reads a reference and the `offset` beside it, and returns the index of the byte there. It may be outside memory.
  i64 byte_in(const Json& object, const char* name) const;
  /// Like `byte_in`, but returns the machine's address. Throws an Error if the byte is in the middle of a cell.
  i64 unit_in(const Json& object, const char* name) const;

 private:
  i64 unit_size_;
  i64 reference_size_;  ///< The bytes from one reference to the next.
};

Json read_memory(const Json& arguments, const DebugContext& context, const Client& client);
Json write_memory(const Json& arguments, Controller& controller, const Client& client);
Json disassemble(const Json& arguments, const DebugContext& context, Client& client);

}  // namespace curio::dap
