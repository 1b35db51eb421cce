// Everything of an NVP but its processor: memory, and the console, disk and card in the top 256 addresses.
#pragma once

#include <span>

#include "engine/hardware/devices/disk.hpp"
#include "engine/hardware/devices/text_machine.hpp"
#include "machines/nvp/instructions.hpp"

namespace curio::nvp {

class Bus : public TextMachine {
 public:
  const Disk* disk() const override { return &disk_; }
  void after_restore() override { disk_.after_restore(); }

 protected:
  explicit Bus(const Setup& setup);

  /// An access either happens to all its bytes, in rising order, or to none.
  template <size_t size, class P>
  Step read(u32 address, std::array<u8, size>& bytes, P& probe) {
    if (!memory_.holds(address, size)) [[unlikely]] {
      probe.note(Access::PortRead, address, size);
      return read_devices(address, bytes);
    }
    probe.note(Access::Read, address, size);
    std::memcpy(bytes.data(), memory_.data() + address, size);
    return Step::Next;
  }

  template <size_t size, class P>
  Step write(u32 address, const std::array<u8, size>& bytes, P& probe) {
    if (!memory_.holds(address, size)) [[unlikely]] {
      probe.note(Access::PortWrite, address, size);
      const Step outcome = write_devices(address, bytes, probe.for_device());
      if (const auto moved = std::exchange(transfer_, {})) probe.note(moved->access, moved->address, moved->count);
      return outcome;
    }
    probe.note(Access::Write, address, size);
    std::memcpy(memory_.change(address, size).data(), bytes.data(), size);
    return Step::Next;
  }

 private:
  /// Faults unless every byte belongs to a device.
  Step check_devices(u32 address, size_t size);
  Step read_devices(u32 address, std::span<u8> bytes);
  Step write_devices(u32 address, std::span<const u8> bytes, Probe* probe);
  u8 read_device(u32 address);
  void write_device(u32 address, u8 value);
  bool run_disk_command(u8 command);

  Disk disk_;
  u8 disk_status_ = 0;
  /// Bytes 2 to 15 of each device.
  std::array<u8, 14> console_memory_{};
  std::array<u8, 14> disk_memory_{};
  /// What the disk did to memory during the current instruction.
  std::optional<Probe::Hit> transfer_;
};

}  // namespace curio::nvp
