#include "engine/debug/c/value_type.hpp"

namespace curio::c {
namespace {

using Kind = Type::Kind;

}  // namespace

ValueType::ValueType(const DebugInfo& info, const Type& named, u32 pointers)
    : info_(&info), named_(&named), type_(&named), pointers_(pointers) {
  for (int depth = 0; type_->kind == Kind::Alias; ++depth)
    type_ = &info.types[depth < deepest_type ? type_->target : 0];
}

ValueType ValueType::integer(const DebugInfo& info, u32 size, bool is_signed) {
  static const std::array<Type, 8> integers{{
      {Kind::Unsigned, "unsigned char", 1},
      {Kind::Signed, "char", 1},
      {Kind::Unsigned, "unsigned short", 2},
      {Kind::Signed, "short", 2},
      {Kind::Unsigned, "unsigned", 4},
      {Kind::Signed, "int", 4},
      {Kind::Unsigned, "unsigned long long", 8},
      {Kind::Signed, "long long", 8},
  }};
  return {info, integers.at(2 * static_cast<size_t>(std::countr_zero(size)) + (is_signed ? 1 : 0))};
}

ValueType ValueType::floating(const DebugInfo& info, u32 size) {
  static const std::array<Type, 2> floats{{{Kind::Float, "float", 4}, {Kind::Float, "double", 8}}};
  return {info, floats[size == 4 ? 0 : 1]};
}

ValueType ValueType::function(const DebugInfo& info) {
  static const Type any{Kind::Function, "function"};
  return {info, any};
}

bool ValueType::is_integer() const {
  return is(Kind::Signed) || is(Kind::Unsigned) || is(Kind::Boolean) || is(Kind::Enum);
}

bool ValueType::is_signed() const { return is(Kind::Signed) || (is(Kind::Enum) && !target().is(Kind::Unsigned)); }

u32 ValueType::size() const {
  u32 count = 1;
  ValueType item = *this;
  for (int depth = 0; item.is(Kind::Array) && depth < deepest_type; ++depth, item = item.target())
    count *= item.count();
  return count * (item.pointers_ > 0 ? 4 : item.type_->size);
}

bool ValueType::has_unknown_size() const {
  ValueType item = *this;
  for (int depth = 0; item.is(Kind::Array) && depth < deepest_type; ++depth, item = item.target()) {
    if (!count_of(*item.type_)) return true;
  }
  return item.is(Kind::Record) && item.type_->has_variable_length;
}

std::string ValueType::name() const {
  std::string declarator(pointers_, '*');
  const Type* type = named_;
  for (int depth = 0; type->name.empty() && type->kind != Kind::Void && depth < deepest_type; ++depth) {
    if (type->kind == Kind::Pointer) declarator.insert(0, type->is_reference ? "&" : "*");
    if (type->kind == Kind::Array) {
      if (declarator.find_first_of("*&") == 0) declarator = fmt::format("({})", declarator);
      const std::optional<u32> items = count_of(*type);
      declarator += items ? fmt::format("[{}]", *items) : "[]";
    }
    type = &info_->types[type->target];
  }
  return (type->name.empty() ? "void" : type->name) + declarator;
}

ValueType ValueType::target() const {
  return (pointers_ > 0 ? ValueType(*info_, *named_, pointers_ - 1) : ValueType(*info_, type_->target)).with(lengths_);
}

ValueType ValueType::with(std::shared_ptr<const Lengths> lengths) const {
  ValueType type = *this;
  type.lengths_ = std::move(lengths);
  return type;
}

std::optional<u32> ValueType::count_of(const Type& array) const {
  if (!array.has_variable_length) return array.count;
  return lengths_ && lengths_->contains(&array) ? std::optional(lengths_->at(&array)) : std::nullopt;
}

}  // namespace curio::c
