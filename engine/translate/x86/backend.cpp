// The x86-64 back end: it owns the code memory, and writes the stubs that all blocks share.

#include <stdexcept>

#include "engine/host/code_memory.hpp"
#include "engine/translate/x86/emitter.hpp"

namespace curio::native {
namespace {

class X86Backend final : public Backend, private asmjit::ErrorHandler {
 public:
  X86Backend(Config config, size_t capacity) : config_(std::move(config)), memory_(capacity) {
    entry_stub_ = add_code([&](x86::Assembler& out) {
      write_entry_stub(out);
      write_return_stub(out);
      write_open_chunk_stub(out);
      write_calculate_stub(out);
    });
    stubs_size_ = memory_.used();
  }

  bool works() const { return entry_stub_ != nullptr; }
  bool has_vectors() const override { return avx2_; }
  const void* return_stub() const override { return stubs_.return_stub; }
  JumpTable& jump_table() override { return context_.jump_table; }
  void forget_blocks() override {
    memory_.keep(stubs_size_);
    close_chunks();
  }
  void close_chunks() override { context_memory_.close_chunks(config_.code_map.safe_limit()); }

  const void* compile(const ir::Block& block, const BlockEntry& entry, ProfileCounters* counters) override {
    return add_code([&](x86::Assembler& out) { Emitter(out, block, entry, config_, stubs_, counters).emit(); });
  }

  Result run(const BlockEntry& entry, u64 steps, Transfer* log) override {
    struct Returned {  // In rax and rdx.
      u32 position;
      u32 variant;
      u64 steps_left;
    };
    context_.exit_kind = ir::Exit::Kind::Chain;
    context_.next_transfer = log;
    context_.last_step = config_.machine.time.steps + steps;
    const auto [position, variant, steps_left] =
        reinterpret_cast<Returned (*)(const BlockEntry*, u64)>(entry_stub_)(&entry, steps);
    return {position, variant, steps_left, context_.exit_kind, context_.exited, context_.next_transfer};
  }

 private:
  u8* add_code(const auto& write) {
    u8* const start = memory_.next();
    asmjit::CodeHolder code;
    code.init(asmjit::Environment::host(), reinterpret_cast<std::uintptr_t>(start));
    code.setErrorHandler(this);
    x86::Assembler out(&code);
    write(out);
    return memory_.append({out.bufferData(), out.offset()}) ? start : nullptr;
  }

  static constexpr std::array<u32, 6> saved{x86::Gp::kIdBx, x86::Gp::kIdBp, 12, 13, 14, 15};

  /// Writes the stub that goes from C++ into a block. Blocks are entered with their entry in rdx.
  void write_entry_stub(x86::Assembler& out) {
    for (const u32 reg : saved) out.push(x86::gpq(reg));
    out.mov(budget, x86::rsi);
    out.mov(machine_base, &config_.machine);
    out.mov(memory_base, config_.machine.memory().bytes());
    out.mov(context_base, &context_);
    for (size_t index = 0; const Stack& stack : config_.machine.state.stacks()) {
      out.mov(x86::eax, in_machine(config_.machine, stack.depth, 4));
      out.mov(x86::rcx, stack.cells->bytes());
      out.lea(stack_tops[index++], x86::ptr(x86::rcx, x86::rax, 2));
    }
    out.mov(x86::rdx, x86::rdi);
    for (size_t index = 0; index < config_.pinned.size(); ++index)
      move(out, pinned_register(index), field_in(config_.machine, config_.pinned[index]));
    out.jmp(x86::qword_ptr(x86::rdx));
  }

  void write_return_stub(x86::Assembler& out) {
    stubs_.return_stub = memory_.next() + out.offset();
    out.mov(x86::rax, x86::qword_ptr(x86::rdx, offsetof(BlockEntry, position)));
    stubs_.epilogue = memory_.next() + out.offset();
    for (size_t index = 0; const Stack& stack : config_.machine.state.stacks()) {
      const x86::Gp top = stack_tops[index++].r32();
      top_to_depth(out, top, stack);
      out.mov(in_machine(config_.machine, stack.depth, 4), top);
    }
    for (size_t index = 0; index < config_.pinned.size(); ++index)
      move(out, field_in(config_.machine, config_.pinned[index]), pinned_register(index));
    out.mov(x86::rdx, budget);
    if (avx2_) out.vzeroupper();
    for (auto reg = saved.rbegin(); reg != saved.rend(); ++reg) out.pop(x86::gpq(*reg));
    out.ret();
  }

  void write_open_chunk_stub(x86::Assembler& out) {
    const Region& memory = config_.machine.memory();
    const int chunks_in_page_bits = Region::page_bits - CodeMap::chunk_bits - memory.unit_shift();
    const asmjit::Label unsafe = out.newLabel();
    stubs_.open_chunk = memory_.next() + out.offset();
    out.cmp(x86::ecx, config_.code_map.safe_limit());
    out.jae(unsafe);
    out.mov(x86::rax, config_.code_map.chunks());
    out.cmp(x86::byte_ptr(x86::rax, x86::rcx), static_cast<u8>(CodeMap::Unsafe));
    out.je(unsafe);
    out.mov(x86::byte_ptr(context_base, x86::rcx, 0, sizeof(NativeContext)), 1);
    out.mov(x86::eax, x86::ecx);
    for (const u32 reached : {0U, CodeMap::chunks_in_reach - 1}) {
      out.lea(x86::ecx, x86::ptr(x86::rax, static_cast<i32>(reached)));
      out.shr(x86::ecx, chunks_in_page_bits);
      out.mov(page_flags(memory, 1), -1);
    }
    out.or_(x86::eax, 1);
    out.ret();
    out.bind(unsafe);
    out.xor_(x86::eax, x86::eax);
    out.ret();
  }

  void write_calculate_stub(x86::Assembler& out) {
    const std::array clobbered{x86::rdx, x86::rsi, x86::rdi, x86::r8, x86::r9, x86::r10, x86::r11};
    stubs_.calculate = memory_.next() + out.offset();
    out.push(x86::rbp);
    out.mov(x86::rbp, x86::rsp);
    for (const x86::Gp& reg : clobbered) out.push(reg);
    out.and_(x86::rsp, -16);
    out.mov(x86::edi, x86::dword_ptr(x86::rbp, 16));
    out.mov(x86::rsi, x86::rax);
    out.mov(x86::rdx, x86::rcx);
    out.mov(x86::rax, reinterpret_cast<std::uintptr_t>(&calculate));
    out.call(x86::rax);
    out.lea(x86::rsp, x86::ptr(x86::rbp, -8 * static_cast<i32>(clobbered.size())));
    for (auto reg = clobbered.rbegin(); reg != clobbered.rend(); ++reg) out.pop(*reg);
    out.pop(x86::rbp);
    out.ret(8);
  }

  void handleError(asmjit::Error error, const char* message, asmjit::BaseEmitter* /*origin*/) override {
    if (error == asmjit::kErrorOutOfMemory) throw std::bad_alloc();
    throw std::logic_error(std::string("the translator made a bad instruction: ") + message);
  }

  Config config_;
  CodeMemory memory_;
  bool avx2_ = __builtin_cpu_supports("avx2");
  NativeContextMemory context_memory_;
  NativeContext& context_ = context_memory_.context();
  Stubs stubs_;
  u8* entry_stub_ = nullptr;
  size_t stubs_size_ = 0;
};

}  // namespace
}  // namespace curio::native

std::unique_ptr<curio::Backend> curio::Backend::create(Config config, size_t capacity) {
  auto backend = std::make_unique<native::X86Backend>(std::move(config), capacity);
  return backend->works() ? std::move(backend) : nullptr;
}
