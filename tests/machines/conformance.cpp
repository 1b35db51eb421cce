// Each line of cases/*.jsonl is a random program with the end state that the machine's document and author give it.
#include <nlohmann/json.hpp>

#include "engine/runtime/session/report.hpp"
#include "tests/support/checks.hpp"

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

Json end_state_of(const Json& test, Engine engine) {
  std::string rom(test["size"].get<size_t>(), '\0');
  for (const Json& piece : test["rom"]) {
    const std::string bytes = bytes_in(piece[1]);
    rom.replace(piece[0].get<size_t>(), bytes.size(), bytes);
  }
  const auto session =
      boot(program_of_rom(test["machine"].get<std::string>(), rom, {.engine = engine, .quirks = test["quirks"]}));
  session->send(InputEvent::type(bytes_in(test["stdin"])));
  session->send(InputEvent::end());
  const Step outcome = run_until(*session, test["max_steps"], 1000);
  std::vector<Peek> peeks;
  for (const auto& peek : test["expect"]["memory"].items())
    peeks.push_back({std::stoul(peek.key()), peek.value().size()});
  Json state = Json::parse(report_of(*session, status_after(outcome), peeks));
  state["output"] = hex_of(session->effects().output);
  return state;
}

TEST_CASE("every conformance case ends as expected on both engines") {
  for (const char* machine : {"316", "kram", "ngaro", "nvp", "retro11", "srisc"}) {
    const std::string lines = contents_of(project_path(fmt::format("tests/machines/cases/{}.jsonl", machine)));
    int count = 0;
    for (std::string_view rest = lines; !rest.empty(); ++count) {
      const Json test = Json::parse(take_until(rest, "\n"));
      INFO(test["name"]);
      for (const Engine engine : {Engine::Interpreter, Engine::Translator}) {
        const Json state = end_state_of(test, engine);
        Json expected = state;
        expected.merge_patch(test["expect"]);
        CHECK(state.dump() == expected.dump());
      }
    }
    CHECK(count == 120);
  }
}

}  // namespace
}  // namespace curio
