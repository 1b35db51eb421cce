#include "machines/nvp/bus.hpp"

namespace curio::nvp {
namespace {

constexpr u32 disk_data = 0xFFFFFF10;
constexpr u32 disk_control = disk_data + 1;

enum DiskCommand : u8 { ReadDisk = 0x10, WriteDisk = 0x11 };
enum DiskStatus : u8 { NothingNew, Done, Failed };

constexpr bool covers(u32 first, size_t count, u32 address, u32 size = 1) {
  return first < u64{address} + size && address < u64{first} + count;
}

constexpr u32 card_address(u32 index) { return Card::word_base + 4 * index; }

/// Returns the register, if an access is to the whole of one from DATA on. Most are, and they need no further checks.
std::optional<u32> busy_register_at(const Card& card, u32 address, size_t size) {
  const bool is_one = address >= card_address(Card::Data) && address < card_address(card.register_count());
  return is_one && address % 4 == 0 && size == 4 ? std::optional((address - Card::word_base) / 4) : std::nullopt;
}

/// How far up its big-endian word the byte at an address lies.
constexpr u32 shift_of(u32 address) { return 24 - 8 * (address % 4); }

}  // namespace

Bus::Bus(const Setup& setup)
    : TextMachine(setup, memory_size(setup, usual_memory, largest_memory)), disk_(setup, state) {
  state.add("console.memory", Role::Internal, console_memory_);
  state.add("disk.status", Role::Device, disk_status_);
  state.add("disk.memory", Role::Device, disk_memory_);
}

Step Bus::check_devices(u32 address, size_t size) {
  const u32 devices_end = card_address(card_.register_count());
  if (address >= console_data && u64{address} + size <= devices_end) return Step::Next;
  const u64 first_bad =
      address < console_data ? std::max<u64>(address, memory_.size()) : std::max(address, devices_end);
  return fault(fmt::format("address {:#x} is neither memory nor a device", first_bad));
}

Step Bus::read_devices(u32 address, std::span<u8> bytes) {
  if (const std::optional<u32> index = busy_register_at(card_, address, bytes.size())) {
    store(bytes.data(), swap_bytes(card_.read(*index)));
    return Step::Next;
  }
  if (check_devices(address, bytes.size()) == Step::Fault) return Step::Fault;
  const bool takes_key = address == console_data || covers(address, bytes.size(), card_address(Card::Key), 4);
  if (takes_key && input.needs_key()) return Step::NeedKey;
  u32 word = 0;
  for (u32 i = 0; i < bytes.size(); ++i) {
    const u32 at = address + i;
    // A register of the card is read once, however many of its bytes are wanted.
    if (at >= Card::word_base && (i == 0 || at % 4 == 0)) word = card_.read((at - Card::word_base) / 4);
    bytes[i] = at >= Card::word_base ? static_cast<u8>(word >> shift_of(at)) : read_device(at);
  }
  return Step::Next;
}

Step Bus::write_devices(u32 address, std::span<const u8> bytes, Probe* probe) {
  if (const std::optional<u32> index = busy_register_at(card_, address, bytes.size()))
    return card_.write(*index, word_at(bytes.data()), probe);
  if (check_devices(address, bytes.size()) == Step::Fault) return Step::Fault;
  if (covers(address, bytes.size(), card_address(Card::Frame), 4)) {
    if (const auto problem = card_.screen.problem()) return fault(*problem);
  }
  // A command or an operation may fault or stall, which must come before any other effect.
  for (const auto& [index, name] : {std::pair(Card::Command, "COMMAND"), {Card::Operation, "OPERATION"}}) {
    if (bytes.size() > 1 && covers(address, bytes.size(), card_address(index), 4))
      return fault(fmt::format("the card's {} register must be written by itself", name));
  }
  Step outcome = address == console_data || covers(address, bytes.size(), disk_control) ? Step::Yield : Step::Next;
  u32 word = 0;
  for (u32 i = 0; i < bytes.size(); ++i) {
    const u32 at = address + i;
    if (at < Card::word_base) {
      write_device(at, bytes[i]);
      continue;
    }
    const u32 index = (at - Card::word_base) / 4;
    if (i == 0 || at % 4 == 0) word = card_.written(index);
    word = (word & ~(0xFFU << shift_of(at))) | u32{bytes[i]} << shift_of(at);
    if (i + 1 == bytes.size() || at % 4 == 3) outcome = std::max(outcome, card_.write(index, word, probe));
  }
  return outcome;
}

u8 Bus::read_device(u32 address) {
  if (address == console_data) return input.take_key().value_or(0);
  if (address == disk_control) return std::exchange(disk_status_, NothingNew);
  if (address % 16 < 2) return 0;
  return (address < disk_data ? console_memory_ : disk_memory_)[address % 16 - 2];
}

void Bus::write_device(u32 address, u8 value) {
  if (address == console_data) print(std::string(1, static_cast<char>(value)));
  if (address == disk_control) disk_status_ = run_disk_command(value) ? Done : Failed;
  if (address % 16 >= 2) (address < disk_data ? console_memory_ : disk_memory_)[address % 16 - 2] = value;
}

bool Bus::run_disk_command(u8 command) {
  const u32 position = word_at(disk_memory_.data());
  const u32 address = word_at(&disk_memory_[4]);
  const u32 length = disk_memory_[8];
  if ((command != ReadDisk && command != WriteDisk) || !memory_.holds(address, length)) return false;
  const bool done = command == ReadDisk
                        ? disk_.read(position, memory_.change(address, length))
                        : disk_.write(position, {reinterpret_cast<const char*>(memory_.data()) + address, length});
  if (done) transfer_ = {command == ReadDisk ? Access::Write : Access::Read, address, length};
  return done;
}

}  // namespace curio::nvp
