// Tests the commands, options, reports and exit statuses of `curio`.

#include <fcntl.h>

#include <algorithm>

#include "tests/frontend/user.hpp"

namespace curio {
namespace {

TEST_CASE("help, the version and the list") {
  const User user;
  CHECK(user.run("--help").out == Having{"Examples:"});
  CHECK(user.run("--version").out.starts_with("curio "));
  const std::string list = user.run("list").out;
  for (const BundledProgram& program : test_catalog().programs) CHECK(list == Having{"\n" + program.name + " "});
}

TEST_CASE("the manual and the shell's completion know every option") {
  const User user;
  const std::string help =
      user.run("--help").out + user.run("asm --help").out + user.run("new --help").out + user.run("export --help").out;
  for (const char* file : {"docs/command-line.md", "assets/curio.1", "assets/curio.bash"}) {
    INFO(std::string(file));
    const std::string text = replaced(contents_of(project_path(file)), "\\-", "-");
    for (size_t at = 0; (at = help.find("--", at)) != std::string::npos; at += 2) {
      const std::string option = help.substr(at, help.find_first_of(" \n", at) - at);
      CHECK_MESSAGE(text.find(option) != std::string::npos, option);
    }
  }
}

TEST_CASE("the report") {
  const User user;
  user.write("p.ngaro.asm", "lit 1 lit -2 lit 7 lit 400 ! jump $");
  CHECK(user.report("run p.ngaro.asm --max-steps 0x190 --peek 0x190:2") ==
        nlohmann::json::parse(R"({"machine": "ngaro", "status": "limit", "steps": 400,
      "frames": 0, "busiest_frame": 0, "registers": {"ip": 9},
      "stacks": {"data": [1, -2], "address": []}, "memory": {"400": [7, 0]}})"));
  CHECK(user.report("p.ngaro.asm --max-frames 3 --clock 600")["steps"] == 30);
  CHECK(user.report("p.ngaro.asm --max-steps 0")["steps"] == 0);
  user.write("wait.ngaro.asm", "wait");
  CHECK(user.report("wait.ngaro.asm")["status"] == "waiting");
  user.write("fault.ngaro.asm", "drop");
  CHECK(user.report("fault.ngaro.asm", "", 1)["fault"].get<std::string>() == Having{"underflow at 0 (drop)"});
}

TEST_CASE("standard input is the keyboard, read on demand, and the output is the guest's alone") {
  const User user;
  user.write("é.srisc.asm", echo_program);
  const std::string text = Random(10).bytes(100'000);
  const Outcome outcome = user.run("é.srisc.asm --headless", text);
  CHECK(outcome.status == 0);
  CHECK((outcome.out == text));
  CHECK(outcome.err == "");
  CHECK(user.report("é.srisc.asm", "abc")["steps"] == 1 + 3 * 6 + 4);
}

TEST_CASE("every bundled program runs by name") {
  const User user;
  for (const BundledProgram& program : test_catalog().programs) {
    CHECK(user.report(program.name + " --max-steps 1000")["machine"] == program.type->id);
  }
  user.report("316/hello --max-frames 2 --screenshot s.png");
  CHECK(decode_png(user.read("s.png")).size == Size{128, 48});
}

TEST_CASE("a recording and a split run give the report of the whole run") {
  const User user;
  user.write("p.srisc.asm", sample_program("srisc").map->files[0].text);
  user.write("script", "1 type ab\n2 click 9 9\n4 type c\n");
  const std::string run = "p.srisc.asm --clock 60000 --peek 4000:40 ";
  const auto whole = user.report(run + "--input script --max-steps 7000 --record r");
  CHECK(user.report(run + "--input r") == whole);
  user.report(run + "--input script --max-steps 2345 --save-state s");
  CHECK(user.report(run + "--input script --max-steps 4655 --load-state s --save-state s") == whole);
}

TEST_CASE("what the guest has not read stays in a pipe") {
  const User user;
  user.write("p.srisc.asm", echo_program);
  const char* script =
      R"(cat | { "$0" p.srisc.asm --headless --max-steps 20 --save-state s; "$0" p.srisc.asm --headless --load-state s; })";
  const std::string text = Random(11).bytes(50'000);
  CHECK((Process({"sh", "-c", script, curio_binary}, text, [&] { confine_to(user.folder); }).wait().out == text));
}

TEST_CASE("endless keys that the machine ignores do not outlast a limit") {
  const User user;
  user.write("p.316.asm", "STR 8000");
  CHECK(user.run("p.316.asm --headless --max-frames 2", "", [] { ::dup2(::open("/dev/zero", O_RDONLY), STDIN_FILENO); })
            .status == 0);
}

TEST_CASE("a button that is held in a state stays held") {
  const User user;
  user.write("p.ngaro.asm", "again: lit 17 in lit 99 ! jump again");
  user.write("script", "1 press left\n");
  user.report("p.ngaro.asm --input script --max-frames 3 --save-state s");
  CHECK(user.report("p.ngaro.asm --load-state s --max-frames 3 --peek 99:1")["memory"]["99"][0] == 4);
}

TEST_CASE("--break stops before an instruction, and --trace has a line for each step") {
  const User user;
  user.write("p.srisc.asm", echo_program);
  const auto report = user.report("p.srisc.asm --break echo --trace t", "a");
  CHECK(report["status"] == "breakpoint");
  CHECK(report["registers"]["pc"] == 20);
  CHECK(std::ranges::count(user.read("t"), '\n') == 5);
  CHECK(user.read("t").starts_with("1 0x0000 loadi r2, 0x3ff"));
  CHECK(user.report("316/hello --break 0")["steps"] == 0);
  user.write("p.316.asm", "NOP\n@o: NOP");
  CHECK(user.report("p.316.asm --break @o.3")["steps"] == 1);
  CHECK(user.report("p.316.asm --break #c")["steps"] == 4);
}

TEST_CASE("asm and disasm") {
  const User user;
  user.write("p.rm", "MOV $A 0\nSYSCALL");
  CHECK(user.run("asm p.rm -o p.kram --listing p.txt").status == 0);
  CHECK(hex_of(user.read("p.kram")) == "200040");
  CHECK(user.read("p.txt") == Having{"SYSCALL"});
  user.write("back.txt", user.run("disasm p.kram").out);
  user.run("asm back.txt --machine kram -o back");
  CHECK(user.read("back") == user.read("p.kram"));

  user.write("p.rm", "MOV $A 999");
  const Outcome failed = user.run("asm p.rm -o new.kram --listing new.txt");
  CHECK(failed.status == 1);
  CHECK(failed.err.starts_with("p.rm:1:8: error: "));
  CHECK((!user.has("new.kram") && !user.has("new.txt")));
  CHECK(user.run("p.rm --headless").status == 1);
}

TEST_CASE("a wrong call or a bad file gets exit status 2, with the file and the cause") {
  const User user;
  user.write("empty.kram", "");
  user.write("large.316", std::string(8193, 'x'));
  user.write("large.kram", std::string(1025, 'x'));
  user.write("odd.ngaro", "12345");
  user.write("rom.bin", "x");
  user.write("p.rm", "SYSCALL");
  for (const auto& test : std::to_array<std::pair<std::string, const char*>>({
           {"missing.kram", "missing.kram: cannot read: no such file"},
           {"empty.kram", "empty.kram: the file is empty"},
           {"large.316", "large.316: too large"},
           {"large.kram", "large.kram: "},
           {"odd.ngaro", "odd.ngaro: "},
           {"rom.bin", "rom.bin: the name does not tell the machine"},
           {"rom.bin --machine z80", "z80"},
           {"316/snak", "did you mean '316/snake'"},
           {"snake", "did you mean the bundled '316/snake'"},
           {"p.rm --disk d", "p.rm: the machine kram has no option --disk"},
           {"p.rm --max-step 1", "did you mean '--max-steps'"},
           {"p.rm --max-steps -1", "--max-steps needs a number"},
           {"p.rm --clock 0", "--clock needs"},
           {"p.rm --peek 1020:5", "outside"},
           {"p.rm --break nowhere", "unknown name 'nowhere'"},
           {"p.rm --input p.rm", "p.rm:1: expected a frame number"},
           {"p.rm --load-state rom.bin", "rom.bin: not a Curio save state"},
           {"p.rm --report p.rm", "would overwrite"},
           {"p.rm --report no/r", "no/r: cannot write"},
           {"{}%s\x1B[2J.kram", R"({}%s\x1b[2J.kram)"},
       })) {
    CHECK(user.refusal(test.first + " --headless") == Having{test.second});
  }
  CHECK(user.refusal("asm p.rm -o p.rm") == Having{"would overwrite"});
  CHECK(user.read("p.rm") == "SYSCALL");
  CHECK(user.refusal("p.rm") == Having{"--headless"});
  CHECK(user.run("rom.bin", "", [] { ::setenv("DISPLAY", "", 1); }).err == Having{"does not tell the machine"});
}

TEST_CASE("warnings go to standard error, and leave the exit status alone") {
  const User user;
  user.write("p.srisc.asm", "LOADI R1, 1\nJUMP 4");
  for (const char* call : {"p.srisc.asm --headless", "asm p.srisc.asm -o p.srisc", "export p.srisc.asm -o p.png"}) {
    const Outcome outcome = user.run(call);
    CHECK(outcome.status == 0);
    CHECK(outcome.err.starts_with("p.srisc.asm:2:6: warning: 4 is taken as an address"));
  }
  CHECK(user.run("p.srisc --headless --peek 0:1").err == Having{"warning: --peek adds memory to the report"});
  CHECK(user.run("p.srisc --headless --peek 0:1 --report r").err == "");
  user.write("odd.ngaro", "abc");
  CHECK(user.run("odd.ngaro --headless --peek 0:1").err.ends_with("this file has 3 bytes\n"));
  CHECK(user.run("p.srisc --headless --keep-open").err == Having{"warning: --keep-open"});
}

TEST_CASE("a source that is taken as a ROM gets a warning") {
  on_every_machine([](std::string_view machine) {
    const User user;
    const Program program = sample_program(machine);
    user.write("game.txt", program.map->files[0].text);
    user.write("game.bin", program.rom);
    const std::string options = fmt::format(" --machine {} --headless --max-steps 0", machine);
    CHECK(user.run("game.txt" + options).err == Having{"game.txt:1:1: warning: this looks like source text"});
    CHECK(user.run("game.bin" + options).err == "");
  });
}

TEST_CASE("Forth takes text with any line ends and spaces") {
  const User user;
  const auto stack_after = [&](std::string_view text) {
    const nlohmann::json report = user.report("ngaro/forth --record r", text);
    CHECK(user.report("ngaro/forth --input r") == report);
    return report["stacks"]["data"].dump();
  };
  for (const char* text : {"6 7", "6\r7\r", "6\r\n7\r\n", "6\u00A07\n", "\uFEFF6\u20097", "6\2407\n"})
    CHECK(stack_after(text) == "[6,7]");
  CHECK(stack_after("key\r\nA") == "[65]");
  CHECK(user.run("ngaro/forth --headless", "6\u00E97\n").out == Having{"6~7"});
}

}  // namespace
}  // namespace curio
