// Chooses between the interpreter and the translator for each slice of a run, and owns the translators.
#pragma once

#include <memory>

#include "engine/runtime/session/host_effects.hpp"

namespace curio {

class Translator;

/// Translated blocks are compiled for the addresses that a probe has marked, but history keeps running the machine
/// without a probe. So there is one translator for runs with a probe and one for runs without.
class Executor {
 public:
  /// The program, the machine and the effects must outlive the executor.
  Executor(const Program& program, Machine& machine, HostEffects& effects);
  ~Executor();

  /// Runs the machine to step `until` at most. With `may_end_early`, it may stop a few steps short if that is quicker.
  Step run(u64 until, Probe* probe, bool may_end_early);
  /// Call when the machine's state has been changed from outside, so that translated code is checked before it runs.
  void state_changed() { notify_translators(nullptr); }

  /// Adds to a counting probe what native code has counted for it.
  void gather_counts(Probe& probe);
  /// How many steps have run as native code.
  u64 native_steps() const;

 private:
  bool should_translate(const Probe* probe) const;
  Translator& translator_for(const Probe* probe);
  /// Tells each translator but `running` that code may have been rewritten without its knowledge.
  void notify_translators(const Translator* running);

  const Program& program_;
  Machine& machine_;
  HostEffects& effects_;
  // Each translator is null until there is a use for it.
  std::unique_ptr<Translator> plain_translator_;
  std::unique_ptr<Translator> probe_translator_;
};

}  // namespace curio
