// The translator's rules of arithmetic must not change any value.

#include "engine/translate/graph.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/random.hpp"

namespace curio::ir {
namespace {

using ir::Op;
using ir::Value;

/// A graph over two inputs, which can be worked out for any values of them.
class TwoInputGraph : public ir::Graph {
 public:
  using Graph::id_of;

  u32 result(Value value, std::array<u32, 2> inputs) {
    const ir::Id wanted = id_of(value);
    std::vector<u32> results;
    for (const ir::Node& node : std::span(nodes_).first(wanted + size_t{1})) {
      switch (node.op) {
        case Op::Constant: results.push_back(node.number); break;
        case Op::Field: results.push_back(inputs[node.number]); break;
        default: results.push_back(ir::result_of(node.op, results[node.a], results[node.b], results[node.c]));
      }
    }
    return results.back();
  }

  const Value x = value_of(append({.op = Op::Field, .number = 0}, {}));
  const Value y = value_of(append({.op = Op::Field, .number = 1}, {}));
};

u32 edge_case_number(Random& random) {
  constexpr auto edges = std::to_array<u32>(
      {0, 1, 3, 8, 16, 24, 31, 0xFF, 0xFF00, 0xFFFFFF, 0x7FFFFFFF, 0x80000000, 0x80000001, 0xFFFFFFFE, 0xFFFFFFFF});
  return random.one_in(6) ? random.word() : random.pick(edges);
}

TEST_CASE("random expressions keep their values when they are folded") {
  constexpr size_t samples = 8;
  struct Term {
    Value value;
    std::array<u32, samples> expected;
  };
  for (u64 seed = 0; seed < 3000; ++seed) {
    Random random(seed);
    TwoInputGraph graph;
    std::vector<Term> terms{{graph.x, {}}, {graph.y, {}}};
    for (Term& input : terms) std::ranges::generate(input.expected, [&] { return edge_case_number(random); });
    const auto operand = [&](u32 constant_one_in) {
      if (!random.one_in(constant_one_in))
        return terms[terms.size() - 1 - random.below(std::min<size_t>(terms.size(), 4))];
      Term constant{edge_case_number(random), {}};
      constant.expected.fill(constant.value.number);
      return constant;
    };
    for (int count = 0; count < 12; ++count) {
      constexpr auto first = static_cast<u32>(Op::Add);
      const auto op =
          static_cast<Op>(first + random.below(static_cast<u32>(random.one_in(3) ? Op::Select : Op::Swap) + 1 - first));
      const Term a = operand(10);
      const Term b = op == Op::Swap ? Term{0, {}} : operand(2);
      const Term c = operand(2);
      Term made{op == Op::Select ? graph.select(a.value, b.value, c.value) : graph.make(op, a.value, b.value), {}};
      for (size_t i = 0; i < samples; ++i) {
        made.expected[i] = ir::result_of(op, a.expected[i], b.expected[i], c.expected[i]);
        if (graph.result(made.value, {terms[0].expected[i], terms[1].expected[i]}) != made.expected[i])
          FAIL("seed ", seed, ", term ", count);
      }
      terms.push_back(made);
    }
  }
}

TEST_CASE("what machines build out of simple steps becomes one operation") {
  TwoInputGraph graph;
  const Value x = graph.x;
  const Value y = graph.y;
  const auto check_same = [&](Value built, Value plain) { CHECK(graph.id_of(built) == graph.id_of(plain)); };
  const auto nand = [](Value one, Value other) { return ~(one & other); };
  check_same(nand(nand(x, nand(x, y)), nand(y, nand(x, y))), x ^ y);
  check_same(nand(nand(x, x), nand(y, y)), x | y);
  check_same((x >> 8 << 5) | (x << 5 >> 8), x >> 3);
  check_same(x << 24 | (x & 0xFF00) << 8 | (x >> 8 & 0xFF00) | x >> 24, graph.make(Op::Swap, x));
  check_same(x << 7 | x >> 25, graph.make(Op::RotateLeft, x, 7));
  check_same(((x + x) + (x + x) + x) << 1, x * 10);
  check_same(x % 256, x & 0xFF);
  check_same(below(x + ir::top_bit, y + ir::top_bit), less(x, y));
  check_same(less(graph.select(less(x ^ y, 0), x, x - y), 0), less(x, y));
  check_same(less(graph.select(less(x ^ y, 0), y, x - y), 0), below(x, y));
}

}  // namespace
}  // namespace curio::ir
