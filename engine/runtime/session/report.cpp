#include "engine/runtime/session/report.hpp"

#include <nlohmann/json.hpp>

#include "engine/base/text.hpp"
#include "engine/runtime/session/decoding.hpp"
#include "engine/toolchain/lowering/exit_record.hpp"

namespace curio {

void check_peeks(const Machine& machine, std::span<const Peek> peeks) {
  constexpr u64 most_units = 16 * mebibyte;
  u64 total = 0;
  for (const auto& [address, count] : peeks) {
    if (!machine.memory().holds(address, count)) {
      throw Error("--peek {}:{} is outside memory, whose addresses are 0 to {}", address, count,
                  machine.memory().size() - 1);
    }
    total += count;
    if (total > most_units) throw Error("--peek takes at most {} values in all", with_commas(most_units));
  }
}

std::string report_of(const Session& session, Status status, std::span<const Peek> peeks) {
  using Ordered = nlohmann::ordered_json;
  const MachineType& type = *session.program()->type;
  const Machine& machine = session.machine();
  const auto units = [&](const Region& region, u64 first, u64 count) {
    Ordered list = Ordered::array();
    for (u64 index = first; index < first + count; ++index)
      list.push_back(type.number(region.unit(index) & largest_value(type.unit)));
    return list;
  };

  Ordered report{{"machine", type.id}, {"status", status_names[static_cast<size_t>(status)]}};
  if (status == Status::Fault) report["fault"] = fault_message(session);
  if (const std::optional<i32> code = lowering::exit_code_of(machine)) report["exit_code"] = *code;
  report["steps"] = machine.time.steps;
  report["frames"] = machine.time.frames;
  report["busiest_frame"] = machine.time.busiest_frame;
  for (const char* name : {"registers", "stacks", "memory"}) report[name] = Ordered::object();
  for (const Field& field : machine.state.fields()) {
    if (field.role != Role::Register) continue;
    Ordered lanes = Ordered::array();
    for (size_t lane = 0; lane < field.count; ++lane) lanes.push_back(type.number(field.get(lane)));
    report["registers"][field.name] = field.count == 1 ? lanes[0] : lanes;
  }
  for (const Stack& stack : machine.state.stacks()) report["stacks"][stack.name] = units(*stack.cells, 0, *stack.depth);
  for (const auto& [address, count] : peeks) {
    Ordered& values = report["memory"][std::to_string(address)];
    // Of two peeks at one address, the report has the longer.
    if (count >= values.size()) values = units(machine.memory(), address, count);
  }
  return report.dump(-1, ' ', false, Ordered::error_handler_t::replace) + '\n';
}

}  // namespace curio
