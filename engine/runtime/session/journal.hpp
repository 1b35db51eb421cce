// The journal: everything that reached a machine from outside, and when. Replays and recordings are made from it.
#pragma once

#include <map>
#include <vector>

#include "engine/hardware/machine/machine.hpp"

namespace curio {

/// A change made from the debugger to one number of a field or a region.
struct Edit {
  /// Throws if the machine has no such number, or if the number cannot hold the value.
  void check(const State& state) const;
  void apply(const State& state) const;
  bool operator==(const Edit&) const = default;

  std::string target;  ///< The name of the field or the region.
  u64 index = 0;
  u64 value = 0;
};

/// A machine's input, the debugger's edits and the host's replies. With a state, they settle the machine's future. A
/// "question" is one call of `Environment::ask`; questions are numbered from 0.
struct Journal {
  /// Records the reply to the next question.
  void add_reply(u64 frame, Reply reply);
  /// Returns the reply that a question got. `question` must be below `answered`.
  const Reply& reply_to(u64 question) const;
  /// Forgets what comes after a machine's present.
  void drop_after(const Time& now);
  /// Forgets what came before a machine's present.
  void drop_before(const Time& now);
  void drop_replies_from(u64 question);

  struct Answer {
    u64 frame;
    Reply reply;
    bool operator==(const Answer&) const = default;
  };
  bool operator==(const Journal&) const = default;

  std::map<u64, std::vector<InputEvent>> inputs;  ///< By frame.
  std::map<Moment, std::vector<Edit>> edits;
  /// The replies by the number of their question. A reply that repeats the one before it is left out.
  std::map<u64, Answer> replies;
  u64 answered = 0;  ///< How many questions have a reply.
};

}  // namespace curio
