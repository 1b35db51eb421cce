#include "frontend/editors/dap/memory.hpp"

#include "engine/base/base64.hpp"
#include "engine/base/text.hpp"
#include "engine/debug/inspection/instructions.hpp"
#include "engine/debug/inspection/number_text.hpp"

namespace curio::dap {
namespace {

Json describe(Location location, const Instruction& instruction, const DebugContext& context, Client& client) {
  const u32 address = address_of(location);
  const Region& memory = context.machine.memory();
  std::vector<std::string> units;
  for (u32 at = address; at - address < instruction.size && at < memory.size(); ++at)
    units.push_back(number_text(*context.program.type, memory.unit(at), bits_in(context.program.type->unit)));
  Json entry{{"address", MemoryReferences(context.machine, client).for_address(address)},
             {"instructionBytes", join(units, " ")},
             {"instruction", instruction.valid() ? printable(instruction.text) : "??"}};
  if (const auto label = context.labels.find(address); label != context.labels.end())
    entry["symbol"] = printable(label->second);
  const SourceMap* const map = context.program.map.get();
  if (const Placement* const code = map != nullptr ? map->code_at(address) : nullptr;
      code != nullptr && code->source.line != 0) {
    entry["location"] = client.source_for(map->files[code->source.file]);
    entry["line"] = client.line_for(code->source.line);
  }
  return entry;
}

Json filler_for(i64 address, const MemoryReferences& references) {
  return {{"address", address < 0 ? "-1" : references.for_address(static_cast<u64>(address))},
          {"instruction", "??"},
          {"presentationHint", "invalid"}};
}

}  // namespace

MemoryReferences::MemoryReferences(const Machine& machine, const Client& client)
    : unit_size_(static_cast<i64>(machine.memory().unit_size())),
      reference_size_(client.subtracts_addresses ? 1 : unit_size_) {}

i64 MemoryReferences::byte_in(const Json& object, const char* name) const {
  return address_in(object, name) * reference_size_ + number_in(object, "offset", 0);
}

i64 MemoryReferences::unit_in(const Json& object, const char* name) const {
  const i64 byte = byte_in(object, name);
  if (byte % unit_size_ != 0) throw Error("that is in the middle of a cell, which has {} bytes", unit_size_);
  return byte / unit_size_;
}

Json read_memory(const Json& arguments, const DebugContext& context, const Client& client) {
  const MemoryReferences references(context.machine, client);
  const Region& memory = context.machine.memory();
  const auto size = static_cast<i64>(memory.byte_size());
  const i64 first = references.byte_in(arguments, "memoryReference");
  const i64 count = number_in(arguments, "count");
  if (count < 0) throw Error("'count' cannot be negative");
  const i64 start = std::clamp<i64>(first, 0, size);
  const i64 end = std::clamp<i64>(first + count, start, std::min<i64>(size, start + 16 * mebibyte));
  return {{"address", references.for_byte(static_cast<u64>(std::max<i64>(first, 0)))},
          {"data",
           encode_base64({reinterpret_cast<const char*>(memory.bytes()) + start, static_cast<size_t>(end - start)})},
          {"unreadableBytes", std::clamp<i64>(first + count - size, 0, count)}};
}

Json write_memory(const Json& arguments, Controller& controller, const Client& client) {
  const DebugContext context = controller.playback().debugger().context();
  const Region& memory = context.machine.memory();
  const Unit unit = context.program.type->unit;
  std::string bytes = decode_base64(text_in(arguments, "data"));
  if (bytes.size() > 4 * kibibyte) throw Error("at most 4 KiB can be written at a time");
  const auto first = static_cast<u64>(MemoryReferences(context.machine, client).byte_in(arguments, "memoryReference"));
  if (first < memory.byte_size() && flag_in(arguments, "allowPartial"))
    bytes.resize(std::min<u64>(bytes.size(), memory.byte_size() - first));
  if (first >= memory.byte_size() || bytes.size() > memory.byte_size() - first) throw Error("that lies outside memory");
  std::map<u64, u32> units;
  for (u64 at = first; const char byte : bytes) {
    const u64 index = at / memory.unit_size();
    const u64 shift = 8 * (at++ % memory.unit_size());
    u32& value = units.try_emplace(index, memory.unit(index)).first->second;
    value = (value & ~(0xFFU << shift)) | u32{static_cast<u8>(byte)} << shift;
    if (value > largest_value(unit)) throw Error("{} does not fit in a {}", value, name_of(unit));
  }
  for (const auto& [index, value] : units) controller.handle(Edit{"memory", index, value});
  return {{"bytesWritten", bytes.size()}};
}

Json disassemble(const Json& arguments, const DebugContext& context, Client& client) {
  constexpr i64 most = 10'000;
  const auto size = static_cast<i64>(context.machine.memory().size());
  const i64 count = number_in(arguments, "instructionCount");
  i64 skip = number_in(arguments, "instructionOffset", 0);
  if (count < 0 || count > most || std::abs(skip) > most)
    throw Error("at most {} instructions can be asked for or passed over", with_commas(most));
  const MemoryReferences references(context.machine, client);
  const i64 byte = references.byte_in(arguments, "memoryReference");
  const i64 address = byte >> context.machine.memory().unit_shift();  // A byte inside a cell means that cell.
  if (address < 0 || address >= size) throw Error("address {} is outside memory", address);
  const Location here = context.machine.location();
  const Location start = address == address_of(here) ? here : location_of(context, static_cast<u32>(address));

  // Decoding forwards from a guessed address might miss `start`, so both directions are walked from `start`.
  std::deque<Location> before;
  for (Location at = start; std::ssize(before) < -skip;) {
    const Location earlier = location_before(context, at);
    if (address_of(earlier) >= address_of(std::exchange(at, earlier))) break;
    before.push_front(at);
  }
  Json list = Json::array();
  for (; skip < 0 && std::ssize(list) < count; ++skip) {
    const Location* const at = -skip <= std::ssize(before) ? &before.end()[skip] : nullptr;
    list.push_back(at != nullptr ? describe(*at, instruction_at(context, *at), context, client)
                                 : filler_for(-1, references));
  }
  i64 reached = address;
  for (Location at = start; std::ssize(list) < count; --skip) {
    const std::optional<Instruction> instruction =
        reached < size ? std::optional(instruction_at(context, at)) : std::nullopt;
    if (skip <= 0)
      list.push_back(instruction ? describe(at, *instruction, context, client) : filler_for(reached, references));
    reached += instruction ? instruction->size : 1;
    if (instruction) at = instruction->next;
  }
  return {{"instructions", list}};
}

}  // namespace curio::dap
