#include "tests/support/conformance.hpp"

#include <nlohmann/json.hpp>

#include "engine/runtime/session/report.hpp"

namespace curio {
namespace {

using Json = nlohmann::json;

std::string bytes_in(const std::string& hex) {
  std::string bytes;
  for (size_t at = 0; at < hex.size(); at += 2) bytes += static_cast<char>(parse_digits(hex.substr(at, 2), 16).value());
  return bytes;
}

Status status_after(Step outcome) {
  switch (outcome) {
    case Step::Halt: return Status::Halted;
    case Step::Fault: return Status::Fault;
    case Step::Block: return Status::Waiting;
    default: return Status::Limit;
  }
}

}  // namespace

u64 check_conformance(std::string_view line, Engine engine) {
  const Json test = Json::parse(line);
  std::string rom(test["size"].get<size_t>(), '\0');
  for (const Json& piece : test["rom"]) {
    const std::string bytes = bytes_in(piece[1]);
    rom.replace(piece[0].get<size_t>(), bytes.size(), bytes);
  }
  const auto session =
      boot(hostless_program(test["machine"].get<std::string>(), rom, {.engine = engine, .quirks = test["quirks"]}));
  session->send(InputEvent::type(bytes_in(test["stdin"])));
  session->send(InputEvent::end());
  const Step outcome = run_until(*session, test["max_steps"], 1000);
  std::vector<Peek> peeks;
  for (const auto& peek : test["expect"]["memory"].items())
    peeks.push_back({std::stoul(peek.key()), peek.value().size()});
  Json state = Json::parse(report_of(*session, status_after(outcome), peeks));
  state["output"] = hex_of(session->effects().output);
  Json expected = state;
  expected.merge_patch(test["expect"]);
  if (state != expected)
    throw Error("{} ends as\n{}\nand not as\n{}", test["name"].dump(), state.dump(), expected.dump());
  return session->executor().native_steps();
}

}  // namespace curio
