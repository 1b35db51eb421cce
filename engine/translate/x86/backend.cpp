#include <stdexcept>

#include "engine/host/code_memory.hpp"
#include "engine/translate/x86/emitter.hpp"

namespace curio::native {
namespace {

class X86Backend final : public Backend, private asmjit::ErrorHandler {
 public:
  X86Backend(Surroundings surroundings, size_t capacity) : around_(std::move(surroundings)), memory_(capacity) {
    gate_ = add_code([&](x86::Assembler& out) { write_gate(out); });
    gate_size_ = memory_.used();
  }

  bool works() const { return gate_ != nullptr; }
  bool has_vectors() const override { return avx2_; }
  const void* way_back() const override { return way_back_; }
  void forget_blocks() override { memory_.keep(gate_size_); }

  const void* compile(const ir::Block& block, const BlockEntry& entry) override {
    return add_code([&](x86::Assembler& out) { Emitter(out, block, entry, around_, leave_).emit(); });
  }

  Result run(const BlockEntry& entry, u64 steps) override {
    return reinterpret_cast<Result (*)(const BlockEntry*, u64)>(gate_)(&entry, steps);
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

  /// The way from C++ into a block, and back. Blocks are entered with their entry in rdx.
  void write_gate(x86::Assembler& out) {
    const std::array<x86::Gp, 6> kept{x86::rbx, x86::rbp, x86::r12, x86::r13, x86::r14, x86::r15};
    for (const x86::Gp& reg : kept) out.push(reg);
    out.sub(x86::rsp, spill_bytes);
    out.mov(budget, x86::rsi);
    out.mov(machine_base, &around_.machine);
    out.mov(memory_base, around_.machine.memory().bytes());
    out.mov(marks_base, around_.marks);
    out.mov(x86::rdx, x86::rdi);
    out.jmp(x86::qword_ptr(x86::rdx));

    way_back_ = memory_.next() + out.offset();
    out.mov(x86::rax, x86::qword_ptr(x86::rdx, offsetof(BlockEntry, position)));
    leave_ = memory_.next() + out.offset();
    out.mov(x86::rdx, budget);  // A Result is returned in rax and rdx.
    if (avx2_) out.vzeroupper();
    out.add(x86::rsp, spill_bytes);
    for (auto reg = kept.rbegin(); reg != kept.rend(); ++reg) out.pop(*reg);
    out.ret();
  }

  void handleError(asmjit::Error error, const char* message, asmjit::BaseEmitter* /*origin*/) override {
    if (error == asmjit::kErrorOutOfMemory) throw std::bad_alloc();
    throw std::logic_error(std::string("the translator made a bad instruction: ") + message);
  }

  Surroundings around_;
  CodeMemory memory_;
  bool avx2_ = __builtin_cpu_supports("avx2");
  const void* way_back_ = nullptr;
  const void* leave_ = nullptr;
  u8* gate_ = nullptr;
  size_t gate_size_ = 0;
};

}  // namespace
}  // namespace curio::native

std::unique_ptr<curio::Backend> curio::Backend::create(Surroundings surroundings, size_t capacity) {
  auto backend = std::make_unique<native::X86Backend>(std::move(surroundings), capacity);
  return backend->works() ? std::move(backend) : nullptr;
}
