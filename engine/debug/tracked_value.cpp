#include "engine/debug/tracked_value.hpp"

#include <algorithm>

#include "engine/base/text.hpp"
#include "engine/debug/breakpoints.hpp"
#include "engine/debug/c/evaluation.hpp"
#include "engine/debug/c/tokens.hpp"
#include "engine/debug/variable_tree.hpp"

namespace curio {
namespace {

NumberFormat format_of(const c::ValueType& type) {
  using enum NumberFormat::Kind;
  if (type.is(c::Type::Kind::Float)) return {Float};
  if (type.is(c::Type::Kind::Pointer)) return {Address};
  if (!type.is_integer()) return {};
  NumberFormat format{Integer};
  for (const c::Type::Member& name : type.members()) format.names.emplace(name.value, name.name);
  return format;
}

/// Finds the local variable that a text names, alone or with its members and items.
std::optional<TrackedValue::Local> local_named(std::string_view text, const c::Frame& frame, const c::DebugInfo& info) {
  const std::vector<c::Token> tokens = c::tokens_of(text);
  if (tokens.empty() || (tokens.size() > 1 && tokens[1].text != "." && tokens[1].text != "[")) return std::nullopt;
  for (u32 scope = frame.scope; info.function_of(scope) == info.function_of(frame.scope) && scope != c::none;
       scope = info.scopes[scope].parent) {
    for (const c::Variable& variable : info.scopes[scope].variables) {
      if (variable.name == tokens[0].text) return TrackedValue::Local{scope, variable.declared};
    }
  }
  return std::nullopt;
}

}  // namespace

TrackedValue::TrackedValue(std::string_view text, const DebugContext& context)
    : name(trim(text)), type_(*context.program.type), machine_(context.machine), is_signed_(type_.signed_decimal) {
  constexpr std::string_view cast = "signed(";
  text = name;
  if (text.starts_with(cast) && text.ends_with(')')) {
    text = trim(text.substr(cast.size(), text.size() - cast.size() - 1));
    is_signed_ = true;
  }
  if (context.is_c()) stack_.emplace(context.c_stack());
  const bool is_place = text.find("..") != std::string_view::npos || parse_number(text);
  if (!is_place && language_of(text, context, /*as_address=*/true) == ExpressionLanguage::C) {
    find_in_c(text, context);
  } else {
    find_in_machine(text, context);
  }
  if (memory && !machine_.memory().holds(memory->address, memory->size))
    throw Error("{} lies outside memory", excerpt(name));
  if (c_value_) find_owner();
}

void TrackedValue::find_in_c(std::string_view text, const DebugContext& context) {
  c::CallStack& stack = stack_.value();
  c::Value value = c::evaluate(text, stack, context.frame);
  const c::Frame* const frame = stack.chosen(context.frame);
  if (!value.address() && frame != nullptr) local = local_named(text, *frame, stack.info);
  if (!value.address() && !local && value.type.is(c::Type::Kind::Pointer)) value = value.pointee(stack);
  format = format_of(value.type);
  if (local && format.kind == NumberFormat::Kind::NoNumber)
    throw Error("{} is not in memory, so choose one of its parts", excerpt(name));
  if (local) return;
  const std::optional<u32> address = value.address();
  if (!address) throw Error("{} is no variable, and has no address", excerpt(name));
  memory = {*address, std::max(value.size(), 1U)};
  c_value_ = value;
}

void TrackedValue::find_in_machine(std::string_view text, const DebugContext& context) {
  const bool is_range = text.find("..") != std::string_view::npos;
  const VariableNode node = is_range ? VariableNode() : variable_for(text, context);
  if (node.address) {
    memory = {*node.address, node.size};
  } else if (!is_range && DebugExpression(text, context, /*as_address=*/true).bits() != 0) {
    throw Error("{0} is not in memory; for what it points to, write [{0}]", excerpt(text));
  } else {
    const auto [first, last] = range_in(text, context, /*in_memory=*/true);
    memory = {first, last - first + 1};
  }
  if (memory->size == 1 || memory->size == word_units_of(type_)) format.kind = NumberFormat::Kind::Integer;
}

// The stack grows downwards, so a frame reaches from its own base down to that of the call inside it.
void TrackedValue::find_owner() {
  c::CallStack& stack = stack_.value();
  const u32 address = memory.value().address;
  if (stack.at(0) == nullptr || address < stack.word_in(stack.at(0)->registers[lowering::sp])) return;
  for (size_t index = 0; stack.at(index) != nullptr && !owner_; ++index) {
    const c::Frame& frame = *stack.at(index);
    if (address < frame.base) owner_ = {stack.info.real_function_of(frame.scope), frame.base};
  }
}

bool TrackedValue::is_alive() const {
  if (!owner_) return true;
  c::CallStack stack(stack_.value().map, type_, machine_);
  for (size_t index = 0; stack.at(index) != nullptr && stack.at(index)->base <= owner_->base; ++index) {
    const c::Frame& frame = *stack.at(index);
    if (frame.base == owner_->base && stack.info.real_function_of(frame.scope) == owner_->function) return true;
  }
  return false;
}

double TrackedValue::read() const {
  if (format.kind == NumberFormat::Kind::NoNumber) return 0;
  if (c_value_) return c_value_->real(stack_.value());
  const auto [address, size] = memory.value();
  const auto number = static_cast<i64>(read_units(type_, machine_, address, size));
  const int bits = bits_in(type_.unit) * static_cast<int>(size);
  return static_cast<double>(is_signed_ ? as_signed(number, bits) : number);
}

}  // namespace curio
