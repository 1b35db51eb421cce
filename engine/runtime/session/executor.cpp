#include "engine/runtime/session/executor.hpp"

#include "engine/translate/translator.hpp"

namespace curio {

Executor::Executor(const Program& program, Machine& machine, HostEffects& effects)
    : program_(program), machine_(machine), effects_(effects) {}

Executor::~Executor() = default;

Step Executor::run(u64 until, Probe* probe, bool may_end_early) {
  if (!should_translate(probe)) {
    notify_translators(nullptr);
    return probe != nullptr ? machine_.run(until, *probe) : machine_.run(until);
  }
  Translator& translator = translator_for(probe);
  notify_translators(&translator);
  return translator.run(until, probe, may_end_early);
}

bool Executor::should_translate(const Probe* probe) const {
  constexpr u64 steps_before_translating = 20'000;
  if (program_.type->translation.translate == nullptr || (probe != nullptr && probe->needs_every_step)) return false;
  const Engine engine = program_.options.engine;
  return engine == Engine::Translator || (engine == Engine::Auto && machine_.time.steps >= steps_before_translating);
}

Translator& Executor::translator_for(const Probe* probe) {
  std::unique_ptr<Translator>& translator = probe != nullptr ? probe_translator_ : plain_translator_;
  if (translator) return *translator;
  const bool is_first = !plain_translator_ && !probe_translator_;
  translator =
      std::make_unique<Translator>(machine_, program_.type->translation, program_.options,
                                   probe != nullptr ? Region::SinceTranslatedForProbe : Region::SinceTranslated);
  if (program_.options.engine == Engine::Translator && is_first && !translator->works())
    effects_.notify("native code cannot run here, so the interpreter does");
  return *translator;
}

void Executor::notify_translators(const Translator* running) {
  for (Translator* translator : {plain_translator_.get(), probe_translator_.get()}) {
    if (translator != nullptr && translator != running) translator->note_outside_change();
  }
}

void Executor::gather_counts(Probe& probe) {
  if (probe_translator_) probe_translator_->gather_counts(probe);
}

u64 Executor::native_steps() const {
  const auto steps_of = [](const auto& translator) { return translator ? translator->counts().native_steps : 0; };
  return steps_of(plain_translator_) + steps_of(probe_translator_);
}

}  // namespace curio
