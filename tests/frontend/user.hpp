// For the tests of the command line: a user who calls the real `curio`, and a few small programs to run.
#pragma once

#include <nlohmann/json.hpp>

#include "tests/support/checks.hpp"
#include "tests/support/process.hpp"

namespace curio {

/// Calls the real `curio` from a folder of its own.
class User : public Scratch {
 public:
  /// Returns a command line, with the arguments split at spaces.
  static Words command(std::string_view arguments, const char* program = curio_binary) {
    Words words{program};
    while (!arguments.empty()) words.emplace_back(take_until(arguments, " "));
    return words;
  }

  Process start(std::string_view arguments, std::string_view input = {},
                const std::function<void()>& prepare = {}) const {
    return Process(command(arguments), input, [&] {
      confine_to(folder);
      if (prepare) prepare();
    });
  }
  Outcome run(std::string_view arguments, std::string_view input = {},
              const std::function<void()>& prepare = {}) const {
    return start(arguments, input, prepare).wait();
  }

  /// Runs headless, and returns the report.
  nlohmann::json report(const std::string& arguments, std::string_view input = {}, int status = 0) const {
    const Outcome outcome = run(arguments + " --headless --report report.json", input);
    INFO(arguments, ": ", outcome.err);
    REQUIRE(outcome.status == status);
    return nlohmann::json::parse(read("report.json"));
  }

  /// Returns the report without `busiest_frame`, which the reports in tests/fixtures/ lack.
  nlohmann::json released_report(const std::string& arguments, std::string_view input = {}, int status = 0) const {
    nlohmann::json all = report(arguments, input, status);
    CHECK(all.erase("busiest_frame") == 1);
    return all;
  }

  /// Makes a call that must end with exit status 2, and returns its message.
  std::string refusal(std::string_view arguments) const {
    const Outcome outcome = run(arguments);
    INFO(arguments);
    CHECK(outcome.status == 2);
    CHECK(outcome.out == "");
    return outcome.err;
  }
};

constexpr std::string_view printing_program = "again: print *text\njmp again\ntext: .string \"on and on\\n\"";

constexpr std::string_view waiting_program = "print *text\njmp $\ntext: .string \"ready\"";

constexpr std::string_view echo_program = R"(loadi r2, 0x3FF
again:  load r1, r0, -8
        branch r1, again
        cmp r1, r2
        beq r0, $
echo:   store r1, r0, -4
        jump again)";

}  // namespace curio
