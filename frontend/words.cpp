// curio_words FILE writes each machine's words as JSON, from which the build makes the editors' grammars.
#include <nlohmann/json.hpp>

#include "engine/host/new_file.hpp"
#include "engine/host/streams.hpp"
#include "engine/toolchain/analysis/vocabulary.hpp"
#include "engine/toolchain/assembly/dialect.hpp"
#include "machines/machines.hpp"

namespace curio {
namespace {

nlohmann::json words_of(const MachineType& type) {
  const Dialect& dialect = *type.dialect;
  std::array<std::vector<std::string>, 4> kinds;
  const analysis::Vocabulary vocabulary(type);
  for (const analysis::Word& word : vocabulary.words()) kinds[static_cast<size_t>(word.kind)].push_back(word.text);
  const auto& [instructions, directives, functions, registers] = kinds;
  return {{"id", type.id},
          {"summary", type.summary},
          {"endings", type.source_suffixes},
          {"instructions", instructions},
          {"directives", directives},
          {"functions", functions},
          {"registers", registers},
          {"registerSigils", dialect.register_sigils},
          {"registersNeedSigil", dialect.registers_need_sigil},
          {"nameSigils", dialect.name_sigils},
          {"hexSigils", dialect.hex_sigils},
          {"hex", dialect.hex},
          {"oddWord", dialect.odd_word},
          {"severalInLine", dialect.separator == Separator::Word}};
}

}  // namespace
}  // namespace curio

int main(int count, char** arguments) try {
  if (count != 2) throw curio::Error("usage: curio_words FILE");
  nlohmann::json machines;
  for (const curio::MachineType* type : curio::all_machines()) machines.push_back(curio::words_of(*type));
  curio::write_file(arguments[1], machines.dump(1) + '\n');
  return 0;
} catch (const std::exception& error) {
  curio::print_message(error.what());
  return 1;
}
