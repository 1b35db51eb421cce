// C++ without its library: classes, templates, lambdas, new, and objects that outlive main.

#include <stdio.h>

namespace shapes {

struct ValueType {
  virtual ~ValueType() { printf("a shape has gone\n"); }
  virtual int area() const = 0;
};

struct Square final : ValueType {
  explicit Square(int length) : side(length) {}
  int area() const override { return side * side; }  // area
  int side;
};

}  // namespace shapes

template <class Number, class Change>
Number twice(Number number, Change change) {
  return change(change(number));
}

static shapes::Square lasting(3);

int main() {
  const shapes::ValueType* const shape = new shapes::Square(7);
  static const int once = lasting.area();
  int* const numbers = new int[4]{1, 2, 3, 4};
  printf("%d %d %g\n", shape->area(), once, twice(1.5, [&](double number) { return number * numbers[2]; }));
  delete[] numbers;
  delete shape;
  return 0;
}
