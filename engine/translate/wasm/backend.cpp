// The WebAssembly back end. Each block is a function in the engine's own table, and jumps to the next with a tail call.
// The browser compiles the blocks in the background, several to a module.

#include "engine/translate/wasm/browser.hpp"
#include "engine/translate/wasm/emitter.hpp"

namespace curio::wasm {
namespace {

using BlockFunction = u32 (*)(u32 budget);

u32 return_to_translator(u32 budget) { return budget; }

class WasmBackend final : public Backend {
 public:
  WasmBackend(Config config, size_t capacity) : config_(std::move(config)), capacity_(capacity) {}
  WasmBackend(const WasmBackend&) = delete;
  WasmBackend& operator=(const WasmBackend&) = delete;
  ~WasmBackend() override {
    if (!works()) return;
    stub_out(0, installed_);
    browser_release_slots(first_slot_);
  }

  bool works() const { return first_slot_ != 0; }
  bool has_vectors() const override { return true; }
  const void* return_stub() const override { return reinterpret_cast<const void*>(&return_to_translator); }
  JumpTable& jump_table() override { return context_.jump_table; }

  void close_chunks() override {
    for (const u32 chunk : context_.opened) context_.open_chunks()[chunk] = 0;
    context_.opened.clear();
  }

  void forget_blocks() override {
    stub_out(0, installed_);
    next_module_ = {};
    installed_ = submitted_ = module_count_ = waits_ = 0;
    code_size_ = 0;
    close_chunks();
  }

  // Until its module is installed, a block's slot holds the return stub.
  const void* compile(const ir::Block& block, const BlockEntry& entry, ProfileCounters* counters) override {
    const u32 index = submitted_ + next_module_.function_count();
    if (index == slot_count || module_count_ >= most_modules || code_size_ + next_module_.size() > capacity_)
      return nullptr;
    stub_out(index, 1);
    Emitter(block, entry, config_, context_, counters).emit(next_module_);
    return reinterpret_cast<const void*>(std::uintptr_t{first_slot_ + index});  // NOLINT(performance-no-int-to-ptr)
  }

  // Small modules are ready soon. Later ones may be larger, so that a large program has room.
  bool takes_block() override {
    const auto is_full = [&] { return next_module_.function_count() >= 8 + module_count_ / 4; };
    if (is_full() && install()) submit();
    return !is_full() && (config_.is_eager || browser_has_time());
  }

  // The more modules there are, the more often blocks must be missed before they get one more. So a program that keeps
  // finding new paths takes long to use the modules up.
  Readiness readiness_of(const BlockEntry& entry) override {
    constexpr u32 waits_for_each_module = 8;
    const u32 index = number_of(entry.code) - first_slot_;
    if (index < installed_) return Readiness::Ready;
    if (install() && index >= installed_ && (config_.is_eager || ++waits_ > waits_for_each_module * module_count_)) {
      submit();
      install();
    }
    if (is_refused_) return Readiness::Refused;
    return index < installed_ ? Readiness::Ready : Readiness::Compiling;
  }

  Result run(const BlockEntry& entry, u64 steps, Transfer* log) override {
    const auto budget = static_cast<u32>(std::min<u64>(steps, ir::all_bits));
    context_.exit_kind = ir::Exit::Kind::Chain;
    context_.next_transfer = log;
    context_.last_step = config_.machine.time.steps + budget;
    const u32 left = reinterpret_cast<BlockFunction>(const_cast<void*>(entry.code))(budget);
    return {static_cast<u32>(context_.target),
            static_cast<u32>(context_.target >> 32),
            steps - (budget - left),
            context_.exit_kind,
            context_.exited,
            context_.next_transfer};
  }

 private:
  static constexpr u32 slot_count = 1 << 15;
  static constexpr u32 most_modules = 500;

  /// Puts the return stub in the slots of some blocks. The browser frees a module once no slot has one of its
  /// functions.
  void stub_out(u32 first, u32 count) const {
    browser_fill_slots(first_slot_ + first, count, number_of(&return_to_translator));
  }

  /// Installs the submitted module if it has been compiled. Returns whether the browser is free for another.
  bool install() {
    if (installed_ < submitted_ && !is_refused_) {
      const Readiness readiness = browser_install(first_slot_);
      if (readiness == Readiness::Ready) installed_ = submitted_;
      is_refused_ = readiness == Readiness::Refused;
    }
    return installed_ == submitted_;
  }

  void submit() {
    const std::string module = next_module_.bytes(first_slot_ + submitted_);
    browser_compile(first_slot_, module.data(), module.size());
    submitted_ += std::exchange(next_module_, {}).function_count();
    code_size_ += module.size();
    ++module_count_;
    waits_ = 0;
  }

  Config config_;
  size_t capacity_;
  Context context_{config_.machine.memory(), config_.code_map};
  u32 first_slot_ = browser_reserve_slots(slot_count);
  // The blocks are counted in the order of their slots.
  u32 installed_ = 0;  ///< The blocks that can run.
  u32 submitted_ = 0;  ///< Those, and the blocks that the browser is compiling.
  Module next_module_;
  u32 module_count_ = 0;
  size_t code_size_ = 0;
  bool is_refused_ = false;
  u32 waits_ = 0;  ///< How often a block of the next module has been wanted.
};

}  // namespace

bool Context::open_chunk(Context& context, u32 chunk) {
  const CodeMap& code_map = context.code_map;
  if (chunk >= code_map.safe_limit() || code_map.chunks()[chunk] == CodeMap::Unsafe) return false;
  if (std::exchange(context.open_chunks()[chunk], 1) == 0) context.opened.push_back(chunk);
  const size_t chunk_bytes = CodeMap::chunk_size * context.memory.unit_size();
  context.memory.change_bytes(chunk * chunk_bytes, CodeMap::chunks_in_reach * chunk_bytes);
  return true;
}

}  // namespace curio::wasm

std::unique_ptr<curio::Backend> curio::Backend::create(Config config, size_t capacity) {
  auto backend = std::make_unique<wasm::WasmBackend>(std::move(config), capacity);
  return backend->works() ? std::move(backend) : nullptr;
}
