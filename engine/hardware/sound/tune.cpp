#include "engine/hardware/sound/tune.hpp"

namespace curio {

void Instrument::add_to(State& state, const std::string& name) {
  state.add(name + "wave", Role::Internal, wave, wave_names.size() - 1);
  for (const InstrumentSetting& setting : instrument_settings)
    state.add(name + std::string(setting.name), Role::Internal, this->*setting.member, setting.most);
  state.add(name + "slide", Role::Internal, slide);
  state.add(name + "sample", Role::Internal, sample);
  state.add(name + "root", Role::Internal, root);
}

}  // namespace curio
