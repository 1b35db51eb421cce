// Tests of what the editors' analysis knows: the help for each word, and renaming.

#include "engine/programs/loading/source_writing.hpp"
#include "engine/toolchain/analysis/references.hpp"
#include "tests/support/checks.hpp"

namespace curio {
namespace {

using namespace analysis;

TEST_CASE("every word of every machine has its help") {
  on_every_machine([](std::string_view machine) {
    const Vocabulary vocabulary(test_catalog().machine(machine));
    CHECK(vocabulary.keyword(".INCLUDE") != nullptr);
    for (const Word& word : vocabulary.words()) {
      INFO(word.text);
      CHECK((word.kind == Word::Kind::Register || word.help.ends_with('.')));
      if (word.kind != Word::Kind::Function) continue;
      std::string arguments = word.operands.size() == 2 ? "one, one" : "one";
      if (word.text == "inside") arguments = "[1]";
      if (word.text == "float" || word.text == "double") arguments = "0.0";
      CHECK(assemble_text(machine, fmt::format("one = 1\n.word {}({})\n", word.text, arguments)).errors == "");
    }
  });
}

// A rename is refused if it changes the ROM, so one that misses a place or takes a wrong one fails here.
TEST_CASE("the names in the bundled programs can be renamed") {
  Random random(17);
  int renamed = 0;
  for (const BundledProgram& bundled : test_catalog().programs) {
    if (is_c_source(bundled.source_name)) continue;
    const Scratch scratch;
    const Path main = write_new_files(test_catalog().files_of(bundled), scratch.folder);
    Workspace workspace(test_catalog(), test_catalog().data_folder);
    const Workspace::Program program = workspace.programs_with(main).at(0);
    std::vector<Span> own;
    for (const Index::Name& name : program->index().names) {
      if (!program->is_built_in(name.span.file) && !name.is_implied) own.push_back(name.span);
    }
    for (int round = 0; round < 4; ++round) {
      const Span span = own[random.below(own.size())];
      INFO(bundled.name, " ", program->text_of(span));
      const std::vector<Reference> references = references_to(program, span.file, span.start, workspace);
      CHECK(checked_name("quite_new", references, workspace).ends_with("quite_new"));
      ++renamed;
    }
  }
  CHECK(renamed > 60);
}

}  // namespace
}  // namespace curio
