// The buffer that lowered code is written to, with its labels and the choice between short and long jumps.
#pragma once

#include <string>
#include <vector>

#include "engine/hardware/machine/machine_type.hpp"

namespace curio::lowering {

struct Label {
  u32 index;
};

/// A machine without byte access touches a whole word for the sake of a part. The debugger is told which part.
struct NarrowAccess {
  u32 address = 0;  ///< The address of the machine's instruction.
  u8 skipped = 0;   ///< How many bytes of the word come before those that count.
  u8 size = 0;      ///< How many bytes count, which may be 0.
};

/// Writes a ROM from address 0, over and over until its labels stay where they are. Each pass must ask for the same
/// labels and reaches in the same order.
class Emitter {
 public:
  explicit Emitter(Unit unit) : unit_size_(storage_size(unit)) {}

  /// Starts another pass and returns true, unless the previous pass has moved no label.
  bool begin_pass();

  u32 here() const { return static_cast<u32>(rom.size() / unit_size_); }
  void put(u32 unit);
  /// Writes bytes, one to a unit.
  void put_bytes(std::string_view bytes);
  void pad_to(u32 address) { rom.resize(address * unit_size_); }

  Label new_label();
  void place(Label label);
  /// Returns a label's address, which is from the previous pass until this pass has placed the label.
  u32 address_of(Label label) const { return addresses_[label.index]; }
  /// Whether a label is within a distance of here. Once the answer is no it stays so, which makes the passes converge.
  bool reaches(Label label, u32 distance);

  /// Records that the next instruction is a NarrowAccess.
  void note_access(u8 skipped, u8 size) { narrow_accesses.push_back({here(), skipped, size}); }

  std::string rom;
  std::vector<NarrowAccess> narrow_accesses;

 private:
  struct Reach {
    u32 from;
    bool is_too_far;
  };

  size_t unit_size_;
  std::vector<u32> addresses_;
  std::vector<Reach> reaches_;
  u32 label_count_ = 0;
  size_t reach_count_ = 0;
  bool has_moved_ = true;
};

}  // namespace curio::lowering
