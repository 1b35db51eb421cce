#include "engine/debug/value_history.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace curio {

std::string NumberFormat::text_of(double number) const {
  if (kind == Kind::NoNumber) return "";
  if (kind == Kind::Address) return fmt::format("{:#x}", static_cast<u32>(number));
  // Beyond 2^53, a double has lost an integer's last digits.
  if (kind == Kind::Float || std::abs(number) > 0x1p53) return fmt::format("{:.7g}", number);
  const auto name = names.find(static_cast<i64>(number));
  return name != names.end() ? name->second : std::to_string(static_cast<i64>(number));
}

void ValueHistory::Range::add(double value) {
  if (!std::isfinite(value)) return;
  low = std::min(low, value);
  high = std::max(high, value);
}

ValueHistory::ValueHistory(std::string value_name, NumberFormat number_format, Moment first_moment, Moment last_moment)
    : name(std::move(value_name)), format(std::move(number_format)), first(first_moment), last(last_moment) {}

u32 ValueHistory::add_writer(Writer writer) {
  if (writers.size() < most_writers) {
    writers.push_back(std::move(writer));
  } else if (writers.size() == most_writers) {
    writers.push_back({"(all others)"});
  }
  return static_cast<u32>(writers.size() - 1);
}

void ValueHistory::add(const Write& write) {
  ++count;
  range.add(write.value);
  Writer& writer = writers[write.writer];
  writer.range.add(write.value);
  writer.last = write;
  if (writer.samples.size() == most_samples) {
    for (size_t index = 0; index < most_samples / 2; ++index) writer.samples[index] = writer.samples[2 * index];
    writer.samples.resize(most_samples / 2);
    writer.stride *= 2;
  }
  if (writer.count++ % writer.stride == 0) writer.samples.push_back(write);

  Column& column = columns[column_at(position_of(write.moment))];
  column.last = write;
  if (!std::isfinite(write.value)) {
    if (!column.not_finite) column.not_finite = write;
    return;
  }
  if (!column.low || write.value < column.low->value) column.low = write;
  if (!column.high || write.value > column.high->value) column.high = write;
}

size_t ValueHistory::column_at(double position) {
  return std::min(static_cast<size_t>(std::max(position, 0.0) * column_count), column_count - 1);
}

double ValueHistory::position_of(Moment moment) const {
  const u64 Moment::*const time = goes_by_frames() ? &Moment::frame : &Moment::step;
  const u64 passed = std::clamp(moment.*time, first.*time, last.*time) - first.*time;
  return static_cast<double>(passed) / static_cast<double>(std::max<u64>(last.*time - first.*time, 1));
}

Moment ValueHistory::moment_at(double position) const {
  u64 Moment::*const time = goes_by_frames() ? &Moment::frame : &Moment::step;
  const double passed = std::clamp(position, 0.0, 1.0) * static_cast<double>(last.*time - first.*time);
  Moment moment;
  moment.*time = first.*time + static_cast<u64>(std::llround(passed));
  return moment;
}

// Halving first keeps the difference of two huge values finite.
double ValueHistory::height_of(double value) const {
  if (!std::isfinite(value)) return value < 0 ? 0 : 1;
  return range.low < range.high ? (value / 2 - range.low / 2) / (range.high / 2 - range.low / 2) : 0.5;
}

std::optional<ValueHistory::Write> ValueHistory::write_near(double position, double height, double reach) const {
  std::optional<Write> nearest;
  double least = std::numeric_limits<double>::infinity();
  for (size_t index = column_at(position - reach); index <= column_at(position + reach); ++index) {
    const Column& column = columns[index];
    for (const std::optional<Write>& write : {column.not_finite, column.low, column.high, column.last}) {
      if (!write || is_dropped(write->moment)) continue;
      const double distance = std::hypot(position_of(write->moment) - position, height_of(write->value) - height);
      if (distance >= least) continue;
      least = distance;
      nearest = write;
    }
  }
  return nearest;
}

std::optional<ValueHistory::Write> ValueHistory::next_write_of(const Writer& writer, u64 step) const {
  std::vector<Write> writes = writer.samples;
  writes.push_back(writer.last);
  std::erase_if(writes, [&](const Write& write) { return is_dropped(write.moment); });
  if (writes.empty()) return std::nullopt;
  const auto next = std::ranges::find_if(writes, [&](const Write& write) { return write.moment.step > step; });
  return next != writes.end() ? *next : writes.front();
}

std::vector<u32> ValueHistory::writers_by_count() const {
  std::vector<u32> indices(writers.size());
  std::iota(indices.begin(), indices.end(), 0);
  std::ranges::stable_sort(indices, {}, [&](u32 index) { return writers[index].count; });
  return indices;
}

}  // namespace curio
