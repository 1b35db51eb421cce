#include "tests/support/project_target.hpp"

#include "engine/toolchain/project/project_file.hpp"
#include "tests/support/fuzz_tools.hpp"
#include "tests/support/rig.hpp"

namespace curio {
namespace {

/// Keys that are written out are read back the same.
void fuzz_project(std::string_view bytes) {
  std::optional<ProjectKeys> keys;
  unless_refused([&] { keys = ProjectFile("curio.toml", bytes, test_catalog()).keys; });
  if (!keys) return;
  for (const std::string& source : keys->sources)
    demand(!source.starts_with('/') && !source.starts_with("../"), "a source lies outside the project");
  demand(ProjectFile("curio.toml", encode_project_file(*keys), test_catalog()).keys == *keys, "the keys have changed");
}

std::vector<std::string> project_seeds() {
  return {R"toml(id = "tide-tanks"  # An id
title = "Tide \"T\u00e4nks\""
about = """two
lines"""
edition = 2
machine = "srisc"
sources = ["main.c", "src/*.c"]
include = ["lib"]
memory = 0x2000000
clock = 60_000_000
rewind = false
[defines]
LEVELS = 3
"F(x)" = "x * 0.5"
HALF = 0.5
)toml"};
}

}  // namespace

FuzzTarget project_target() { return {"project", fuzz_project, project_seeds}; }

}  // namespace curio
