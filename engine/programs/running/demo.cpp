#include "engine/programs/running/demo.hpp"

#include "engine/base/text.hpp"
#include "engine/runtime/history/recording.hpp"

namespace curio {

u64 play_demo(Session& session, const BundledProgram& program) {
  const std::string name = program.name + ".demo";
  InputScript script = parse_input_script(program.demo, name);
  const u64 frames = parse_number(script.metadata["frames"]).value_or(frames_per_second);
  play_script(session, std::move(script), name);
  return frames;
}

bool run_for(Session& session, Moment limits) {
  const Moment end = session.now().after(limits);
  while (session.now().frame < end.frame && session.now().step < end.step && !session.machine().halted) {
    if (session.advance(end.step) == Step::Fault) return false;
    session.effects().output.clear();
  }
  return true;
}

}  // namespace curio
