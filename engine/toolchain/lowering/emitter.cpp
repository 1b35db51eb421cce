#include "engine/toolchain/lowering/emitter.hpp"

#include "engine/base/text.hpp"

namespace curio::lowering {

bool Emitter::begin_pass() {
  if (!std::exchange(has_moved_, false)) return false;
  rom.clear();
  narrow_accesses.clear();
  label_count_ = 0;
  reach_count_ = 0;
  return true;
}

void Emitter::put(u32 unit) { append_number(rom, unit, unit_size_); }

void Emitter::put_bytes(std::string_view bytes) {
  for (const char byte : bytes) put(static_cast<u8>(byte));
}

Label Emitter::new_label() {
  if (label_count_ == addresses_.size()) addresses_.push_back(0);
  return {label_count_++};
}

void Emitter::place(Label label) {
  has_moved_ = std::exchange(addresses_[label.index], here()) != here() || has_moved_;
}

// A distance is valid only if both its ends are from one pass: the present pass for a label that lies behind, and the
// previous pass for a label that lies ahead.
bool Emitter::reaches(Label label, u32 distance) {
  const bool is_first_pass = reach_count_ == reaches_.size();
  if (is_first_pass) reaches_.push_back({0, false});
  Reach& reach = reaches_[reach_count_++];
  const i64 target = address_of(label);
  if (!is_first_pass && std::abs(target - reach.from) > distance && std::abs(target - here()) > distance)
    reach.is_too_far = true;
  reach.from = here();
  return !reach.is_too_far;
}

}  // namespace curio::lowering
