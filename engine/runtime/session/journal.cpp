#include "engine/runtime/session/journal.hpp"

#include "engine/base/error.hpp"
#include "engine/base/text.hpp"

namespace curio {

void Edit::check(const State& state) const {
  const Field* field = state.field(target);
  const Region* region = state.region(target);
  if ((field == nullptr || field->role == Role::Internal) && region == nullptr) {
    throw Error("the machine has no '{}' to edit", excerpt(target));
  }
  if (index >= (field != nullptr ? field->count : region->size())) throw Error("{} has no item {}", target, index);
  if (value > (field != nullptr ? field->limit : unlimited >> (64 - 8 * region->unit_size()))) {
    throw Error("{} does not fit in {}", value, target);
  }
}

void Edit::apply(const State& state) const {
  if (const Field* field = state.field(target)) {
    field->set(index, value);
  } else {
    state.region(target)->set_unit(index, static_cast<u32>(value));
  }
}

void Journal::add_reply(u64 frame, Reply reply) {
  if (replies.empty() || replies.rbegin()->second.reply != reply) replies[answered] = {frame, std::move(reply)};
  ++answered;
}

const Reply& Journal::reply_to(u64 question) const {
  const auto after = replies.upper_bound(question);
  return (after == replies.begin() ? after : std::prev(after))->second.reply;
}

void Journal::drop_after(const Time& now) {
  inputs.erase(inputs.lower_bound(now.first_unopened_frame()), inputs.end());
  edits.erase(edits.upper_bound(now.now()), edits.end());
  drop_replies_from(now.questions);
}

void Journal::drop_before(const Time& now) {
  inputs.erase(inputs.begin(), inputs.lower_bound(now.frames));
  edits.erase(edits.begin(), edits.upper_bound(now.now()));
  // A reply to come may repeat the last one of the past, which must then stay.
  auto first_kept = replies.upper_bound(now.questions);
  if (answered > now.questions && first_kept != replies.begin()) --first_kept;
  replies.erase(replies.begin(), first_kept);
}

void Journal::drop_replies_from(u64 question) {
  replies.erase(replies.lower_bound(question), replies.end());
  answered = question;
}

}  // namespace curio
