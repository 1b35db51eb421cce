#include "engine/toolchain/lowering/unit_routines.hpp"

#include <algorithm>
#include <array>

namespace curio::lowering {
namespace {

constexpr auto unit_routines = [] {
  using enum Calculation;
  using enum UnitRoutine::Form;
  return std::to_array<UnitRoutine>({
      {"__divdi3", LongDivide},
      {"__udivdi3", LongDivideUnsigned},
      {"__moddi3", LongRemainder},
      {"__umoddi3", LongRemainderUnsigned},

      {"__addsf3", FloatAdd},
      {"__subsf3", FloatSubtract},
      {"__mulsf3", FloatMultiply},
      {"__divsf3", FloatDivide},
      {"__eqsf2", FloatCompare},
      {"__nesf2", FloatCompare},
      {"__ltsf2", FloatCompare},
      {"__lesf2", FloatCompare},
      {"__gtsf2", FloatCompare, Reversed},
      {"__gesf2", FloatCompare, Reversed},
      {"__unordsf2", FloatCompare, IsUnordered},
      {"__fixsfsi", FloatToInt},
      {"__fixunssfsi", FloatToUnsigned},
      {"__fixsfdi", FloatToLong},
      {"__fixunssfdi", FloatToUnsignedLong},
      {"__floatsisf", FloatFromInt},
      {"__floatunsisf", FloatFromUnsigned},
      {"__floatdisf", FloatFromLong},
      {"__floatundisf", FloatFromUnsignedLong},
      {"__truncdfsf2", FloatFromDouble},
      {"sqrtf", FloatSquareRoot},

      {"__adddf3", DoubleAdd},
      {"__subdf3", DoubleSubtract},
      {"__muldf3", DoubleMultiply},
      {"__divdf3", DoubleDivide},
      {"__eqdf2", DoubleCompare},
      {"__nedf2", DoubleCompare},
      {"__ltdf2", DoubleCompare},
      {"__ledf2", DoubleCompare},
      {"__gtdf2", DoubleCompare, Reversed},
      {"__gedf2", DoubleCompare, Reversed},
      {"__unorddf2", DoubleCompare, IsUnordered},
      {"__fixdfsi", DoubleToInt},
      {"__fixunsdfsi", DoubleToUnsigned},
      {"__fixdfdi", DoubleToLong},
      {"__fixunsdfdi", DoubleToUnsignedLong},
      {"__floatsidf", DoubleFromInt},
      {"__floatunsidf", DoubleFromUnsigned},
      {"__floatdidf", DoubleFromLong},
      {"__floatundidf", DoubleFromUnsignedLong},
      {"__extendsfdf2", DoubleFromFloat},
      {"sqrt", DoubleSquareRoot},

      {"sinf", FloatSine},
      {"cosf", FloatCosine},
      {"atan2f", FloatArcTangent},
  });
}();

}  // namespace

void UnitRoutine::write(Operations& operations) const {
  Register left = a0;
  auto right = static_cast<Register>(a0 + word_counts_of(calculation).left);
  if (form == Form::Reversed) std::swap(left, right);
  operations.calculate(calculation, a0, Operand::in(left), Operand::in(right));
  if (form == Form::Reversed) operations.compute(Operation::Subtract, a0, Operand::constant(0), Operand::in(a0));
  if (form == Form::IsUnordered)
    operations.compare(Condition::Equal, a0, Operand::in(a0), Operand::constant(unordered));
}

std::map<u32, ReplacedFunction> replaced_functions_in(const LinkedProgram& program) {
  std::map<u32, ReplacedFunction> replaced;
  if (!program.uses_arithmetic_unit) return replaced;
  for (const auto& [name, address, size] : program.library_functions) {
    const auto* const routine = std::ranges::find(unit_routines, std::string_view(name), &UnitRoutine::name);
    if (routine != unit_routines.end()) replaced[address] = {routine, size};
  }
  return replaced;
}

}  // namespace curio::lowering
