// A summary of all writes to one value in a run: who wrote it how often, and a plot of it over time.
#pragma once

#include <array>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "engine/hardware/machine/time.hpp"

namespace curio {

/// How a value is written as text.
struct NumberFormat {
  enum class Kind : u8 { NoNumber, Integer, Address, Float };

  std::string text_of(double number) const;

  Kind kind = Kind::NoNumber;
  std::map<i64, std::string> names{};  ///< An enum's names.
};

/// The summary has a bounded size, however often the value was written.
class ValueHistory {
 public:
  static constexpr size_t column_count = 1024;
  static constexpr size_t most_samples = 512;
  static constexpr size_t most_writers = 500;

  struct Write {
    Moment moment;  ///< Just before the write.
    double value = 0;
    u32 writer = 0;  ///< An index into `writers`.
  };
  /// The least and the greatest of some values, leaving out infinities and NaNs.
  struct Range {
    void add(double value);
    bool is_empty() const { return low > high; }

    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();
  };
  /// A line of the program, or an instruction that has no line.
  struct Writer {
    std::string name;
    std::optional<u32> address{};  ///< Nothing for the user's edits.
    std::string source{};          ///< The text of the line.
    u64 count = 0;
    Range range{};
    /// The first write and every `stride`-th after it.
    std::vector<Write> samples{};
    u64 stride = 1;
    Write last{};
  };
  /// The writes in one stretch of time.
  struct Column {
    std::optional<Write> low;
    std::optional<Write> high;
    std::optional<Write> not_finite;  ///< The first write of an infinity or a NaN.
    std::optional<Write> last;
  };

  ValueHistory(std::string value_name, NumberFormat number_format, Moment first_moment, Moment last_moment);

  /// Returns the index of a new writer. Those beyond `most_writers` all get the same.
  u32 add_writer(Writer writer);
  void add(const Write& write);

  /// A run of a few frames is plotted by steps instead.
  bool goes_by_frames() const { return last.frame - first.frame >= 2 * frames_per_second; }
  /// Returns how far a moment is along the plot, from 0 to 1.
  double position_of(Moment moment) const;
  Moment moment_at(double position) const;
  /// Returns how high a value is in the plot, from 0 to 1.
  double height_of(double value) const;
  /// Returns the write that is nearest to a point of the plot, among those within `reach` of its position.
  std::optional<Write> write_near(double position, double height, double reach) const;
  /// Returns a writer's next sample after a step, or else its first, so that repeated calls go round them all.
  std::optional<Write> next_write_of(const Writer& writer, u64 step) const;
  /// Returns the indices of the writers, with the fewest writes first.
  std::vector<u32> writers_by_count() const;
  bool is_dropped(Moment moment) const { return dropped_from && moment.step >= dropped_from->step; }

  std::string name;
  NumberFormat format;
  std::string remark;  ///< What the user should know about which writes count.
  Moment first;
  Moment last;
  std::optional<double> initial;  ///< The value at the first moment, unless it is a local variable.
  u64 count = 0;
  Range range;
  std::vector<Writer> writers;
  std::vector<Column> columns{column_count};
  /// Where new input has replaced the future that was summed up. The writes from there on are not the run's any more.
  std::optional<Moment> dropped_from;

 private:
  static size_t column_at(double position);
};

}  // namespace curio
