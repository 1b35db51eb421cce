#pragma once

#include "engine/toolchain/lowering/exit_record.hpp"
#include "tests/support/checks.hpp"

namespace curio {

/// Runs `test` with the id of each machine that runs C.
void on_c_machines(const auto& test) {
  on_every_machine([&](std::string_view id) {
    if (test_catalog().machine(id).c_target != nullptr) test(id);
  });
}

inline Program compiled(const std::string& file, std::string_view machine, COptions c = {}, Options options = {}) {
  return load_program(
      test_catalog(),
      {.file = file, .machine = std::string(machine), .options = std::move(options), .c = std::move(c)});
}

/// Runs a program with no input until it halts or faults.
inline std::unique_ptr<Session> finished(Program program, u64 most_steps = 3'000'000'000) {
  std::unique_ptr<Session> session = boot(std::move(program));
  session->send(InputEvent::end());
  for (Step outcome = Step::Next; !is_halt_or_fault(outcome) && session->now().step < most_steps;)
    outcome = session->advance(most_steps);
  return session;
}

/// The number of the line that ends with a comment.
inline u32 line_marked(std::string_view source, std::string_view comment) {
  const size_t at = source.find(fmt::format("// {}\n", comment));
  REQUIRE(at != std::string_view::npos);
  return 1 + static_cast<u32>(std::ranges::count(source.substr(0, at), '\n'));
}

}  // namespace curio
