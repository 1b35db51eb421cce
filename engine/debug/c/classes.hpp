// Inheritance in C++: finding a name among a class and its bases, and finding a base inside an object.
#pragma once

#include "engine/debug/c/entities.hpp"
#include "engine/debug/c/value.hpp"

namespace curio::c {

/// Returns what a name means in a record: a field, or one of `namesakes` that the record or a base of it declares.
/// Several results make the name ambiguous. `namesakes` is the result of `entities_named`.
Entities find_in_record(const DebugInfo& info, const ValueType& record, std::string_view name, Sought sought,
                        const Entities& namesakes);

/// Returns the way to a class's base, which is given by its `ValueType::inner`. The way to the class itself is empty.
/// Throws an Error if the class has that base more than once.
std::optional<MemberPath> path_to_base(const DebugInfo& info, const ValueType& derived, u32 base);
/// Like `path_to_base`, but the base is given by its name. A direct base wins over others.
std::optional<MemberPath> path_to_named_base(const DebugInfo& info, const ValueType& derived, std::string_view name);

Value follow(Value record, const MemberPath& path, const CallStack& stack);

/// Returns the address that a cast between pointers to two types gives. It differs only between a class and its base.
/// Throws an Error if the address cannot be known.
u32 converted_address(const ValueType& from, const ValueType& to, u32 address, const CallStack& stack);

}  // namespace curio::c
