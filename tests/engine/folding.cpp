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
  using Graph::comparison;
  using Graph::id_of;
  using Graph::opposite_of;
  using Graph::prove;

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
  const auto constant_term = [](u32 number) {
    Term constant{number, {}};
    constant.expected.fill(number);
    return constant;
  };
  for (u64 seed = 0; seed < 3000; ++seed) {
    Random random(seed);
    TwoInputGraph graph;
    std::vector<Term> terms{{graph.x, {}}, {graph.y, {}}};
    for (Term& input : terms) std::ranges::generate(input.expected, [&] { return edge_case_number(random); });
    const auto operand = [&](u32 constant_one_in) {
      if (!random.one_in(constant_one_in))
        return terms[terms.size() - 1 - random.below(std::min<size_t>(terms.size(), 4))];
      return constant_term(edge_case_number(random));
    };
    for (int count = 0; count < 12; ++count) {
      constexpr auto first = static_cast<u32>(Op::Add);
      const auto op = static_cast<Op>(
          first + random.below(static_cast<u32>(random.one_in(3) ? Op::Select : Op::SignExtend) + 1 - first));
      const Term a = operand(10);
      Term b = op == Op::Swap ? constant_term(0) : operand(2);
      if (op == Op::SignExtend) b = constant_term(8U << random.below(2));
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

TEST_CASE("comparisons keep their results when earlier ones have been proven") {
  size_t settled_count = 0;
  for (u64 seed = 0; seed < 3000; ++seed) {
    Random random(seed);
    TwoInputGraph graph;
    const u32 input = edge_case_number(random) + random.below(5) - 2;
    for (int count = 0; count < 6; ++count) {
      const auto op = static_cast<Op>(static_cast<u32>(Op::Equal) + random.below(8));
      const u32 added = random.one_in(2) ? 0 : edge_case_number(random);
      const u32 limit = random.one_in(2) ? input + added + random.below(5) - 2 : edge_case_number(random);
      const bool is_reversed = random.one_in(4);
      const Value compared =
          is_reversed ? graph.make(op, limit, graph.x + added) : graph.make(op, graph.x + added, limit);
      const u32 expected =
          is_reversed ? ir::result_of(op, limit, input + added) : ir::result_of(op, input + added, limit);
      if (graph.result(compared, {input, 0}) != expected) FAIL("seed ", seed, ", comparison ", count);
      if (!compared.is_node) {
        ++settled_count;
        continue;
      }
      const ir::Id node = graph.comparison(compared);
      graph.prove(expected != 0 ? node : graph.opposite_of(node));
    }
  }
  CHECK(settled_count > 3000);
}

TEST_CASE("one check of an address settles the checks that it implies") {
  TwoInputGraph graph;
  const auto is_settled_as = [](Value compared, u32 truth) { return !compared.is_node && compared.number == truth; };
  graph.prove(graph.comparison(graph.make(Op::NotBehind, graph.x, 0x2000)));
  CHECK(below(graph.x, 0x9000).is_node);
  graph.prove(graph.comparison(below(graph.x, 0x8000)));
  CHECK(is_settled_as(below(graph.x + 8, 0x9000), 1));
  CHECK(is_settled_as(less(graph.x + 4, 0x2004), 0));
  CHECK(less(graph.x - 4, 0x2000).is_node);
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
  check_same(((x << 8) | 0x35) << 24 >> 20, 0x350);
  check_same(graph.make(Op::Swap, (x & 0xFFFFFF) + 0x7000000) & 0xFF, 7);
  check_same(x % 256, x & 0xFF);
  check_same(below(x + ir::top_bit, y + ir::top_bit), less(x, y));
  check_same(less(graph.select(less(x ^ y, 0), x, x - y), 0), less(x, y));
  check_same(less(graph.select(less(x ^ y, 0), y, x - y), 0), below(x, y));
  check_same(less(graph.select(less(x ^ 100, 0), x, x - 100), 0), less(x, 100));
  check_same(nand(nand(~x, nand(~x, y)), nand(y, nand(~x, y))), ~x ^ y);
  check_same(((x & 0xFF) ^ 0x80) - 0x80, graph.make(Op::SignExtend, x, 8));
  check_same(((x + 0x80) & 0xFF) - 0x80, graph.make(Op::SignExtend, x, 8));
  check_same(graph.make(Op::ShiftRightSigned, x << 16, 16), graph.make(Op::SignExtend, x, 16));
  for (const u32 count : {5U, 31U}) {
    const u32 sign = ir::top_bit >> count;
    check_same(((x >> count) ^ sign) - sign, graph.make(Op::ShiftRightSigned, x, count));
    check_same(((x + ir::top_bit) >> count) - sign, graph.make(Op::ShiftRightSigned, x, count));
  }
}

}  // namespace
}  // namespace curio::ir
