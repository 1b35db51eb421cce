#include <stdexcept>

#include "engine/host/code_memory.hpp"
#include "engine/translate/x86/emitter.hpp"

namespace curio::native {
namespace {

class X86Backend final : public Backend, private asmjit::ErrorHandler {
 public:
  X86Backend(Surroundings surroundings, size_t capacity) : around_(std::move(surroundings)), memory_(capacity) {
    way_in_ = add_code([&](x86::Assembler& out) {
      write_way_in(out);
      write_way_back(out);
      write_opener(out);
    });
    gate_size_ = memory_.used();
  }

  bool works() const { return way_in_ != nullptr; }
  bool has_vectors() const override { return avx2_; }
  const void* way_back() const override { return gate_.way_back; }
  JumpTable& jump_table() override { return workspace_.table; }
  void forget_blocks() override {
    memory_.keep(gate_size_);
    close_patches();
  }
  void close_patches() override { std::fill_n(room_.get() + sizeof(Workspace), around_.code_map.plain_limit(), 0); }

  const void* compile(const ir::Block& block, const BlockEntry& entry, ProfileCounters* counters) override {
    return add_code([&](x86::Assembler& out) { Emitter(out, block, entry, around_, gate_, counters).emit(); });
  }

  Result run(const BlockEntry& entry, u64 steps) override {
    struct Returned {  // In rax and rdx.
      u32 position;
      u32 variant;
      u64 steps_left;
    };
    workspace_.kind = ir::Exit::Kind::Onward;
    const auto [position, variant, steps_left] =
        reinterpret_cast<Returned (*)(const BlockEntry*, u64)>(way_in_)(&entry, steps);
    return {position, variant, steps_left, workspace_.kind, workspace_.left};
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

  /// From C++ into a block. Blocks are entered with their entry in rdx.
  void write_way_in(x86::Assembler& out) {
    for (const u32 reg : saved) out.push(x86::gpq(reg));
    out.mov(budget, x86::rsi);
    out.mov(machine_base, &around_.machine);
    out.mov(memory_base, around_.machine.memory().bytes());
    out.mov(workspace_base, &workspace_);
    for (size_t index = 0; const Stack& stack : around_.machine.state.stacks()) {
      out.mov(x86::eax, in_machine(around_.machine, stack.depth, 4));
      out.mov(x86::rcx, stack.cells->bytes());
      out.lea(stack_tops[index++], x86::ptr(x86::rcx, x86::rax, 2));
    }
    out.mov(x86::rdx, x86::rdi);
    for (size_t index = 0; index < around_.kept.size(); ++index)
      move(out, x86::gpd(kept_registers[index]), field_in(around_.machine, around_.kept[index]));
    out.jmp(x86::qword_ptr(x86::rdx));
  }

  void write_way_back(x86::Assembler& out) {
    gate_.way_back = memory_.next() + out.offset();
    out.mov(x86::rax, x86::qword_ptr(x86::rdx, offsetof(BlockEntry, position)));
    gate_.leave = memory_.next() + out.offset();
    for (size_t index = 0; const Stack& stack : around_.machine.state.stacks()) {
      const x86::Gp top = stack_tops[index++].r32();
      out.sub(top, static_cast<i32>(reinterpret_cast<std::uintptr_t>(stack.cells->bytes())));
      out.shr(top, 2);
      out.mov(in_machine(around_.machine, stack.depth, 4), top);
    }
    for (size_t index = 0; index < around_.kept.size(); ++index)
      move(out, field_in(around_.machine, around_.kept[index]), x86::gpd(kept_registers[index]));
    out.mov(x86::rdx, budget);
    if (avx2_) out.vzeroupper();
    for (auto reg = saved.rbegin(); reg != saved.rend(); ++reg) out.pop(x86::gpq(*reg));
    out.ret();
  }

  void write_opener(x86::Assembler& out) {
    const Region& memory = around_.machine.memory();
    const int patches_in_page = Region::page_bits - CodeMap::patch_bits - (memory.unit_size() == 4 ? 2 : 0);
    const asmjit::Label shut = out.newLabel();
    gate_.open_patch = memory_.next() + out.offset();
    out.cmp(x86::ecx, around_.code_map.plain_limit());
    out.jae(shut);
    out.mov(x86::rax, around_.code_map.patches());
    out.cmp(x86::byte_ptr(x86::rax, x86::rcx), static_cast<u8>(CodeMap::Shut));
    out.je(shut);
    out.mov(x86::byte_ptr(workspace_base, x86::rcx, 0, sizeof(Workspace)), 1);
    out.mov(x86::eax, x86::ecx);
    for (const u32 reached : {0U, CodeMap::patches_in_reach - 1}) {
      out.lea(x86::ecx, x86::ptr(x86::rax, static_cast<i32>(reached)));
      out.shr(x86::ecx, patches_in_page);
      out.mov(page_flags(memory, 1), -1);
    }
    out.or_(x86::eax, 1);
    out.ret();
    out.bind(shut);
    out.xor_(x86::eax, x86::eax);
    out.ret();
  }

  void handleError(asmjit::Error error, const char* message, asmjit::BaseEmitter* /*origin*/) override {
    if (error == asmjit::kErrorOutOfMemory) throw std::bad_alloc();
    throw std::logic_error(std::string("the translator made a bad instruction: ") + message);
  }

  Surroundings around_;
  CodeMemory memory_;
  bool avx2_ = __builtin_cpu_supports("avx2");
  Zeros room_ = make_zeros(sizeof(Workspace) + CodeMap::patch_limit);
  Workspace& workspace_ = *new (room_.get()) Workspace;
  Gate gate_;
  u8* way_in_ = nullptr;
  size_t gate_size_ = 0;
};

}  // namespace
}  // namespace curio::native

std::unique_ptr<curio::Backend> curio::Backend::create(Surroundings surroundings, size_t capacity) {
  auto backend = std::make_unique<native::X86Backend>(std::move(surroundings), capacity);
  return backend->works() ? std::move(backend) : nullptr;
}
