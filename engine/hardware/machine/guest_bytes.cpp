#include "engine/hardware/machine/guest_bytes.hpp"

#include "engine/base/text.hpp"
#include "engine/hardware/machine/content_tags.hpp"

namespace curio {
namespace {

/// Says what kind of content starts with a byte, since one kind is easily given in place of another.
std::string_view hint_for_tag(u8 tag) {
  switch (tag) {
    case content_tag::sheet:
    case content_tag::sheet_with_columns: return ", and looks like a sheet";
    case content_tag::map:
    case content_tag::map_with_details: return ", and looks like a map";
    case content_tag::palette: return ", and looks like a palette";
    case content_tag::tune: return ", and looks like a tune for play_music or play_effect";
    case content_tag::sample: return ", and looks like a sample for play_sample";
    default: return "";
  }
}

}  // namespace

void GuestBytes::throw_outside_memory(u64 address, std::string_view what) const {
  throw Error("{} at {:#x} {} memory", what, address,
              address < memory_.size() ? "runs past the end of" : "lies outside");
}

void GuestBytes::check_header(u64 address, u64 count, u8 tag, std::string_view what, std::string_view directive) const {
  check(address, count, what);
  if ((*this)[address] != tag)
    throw Error("{} at {:#x} was not made by {}{}", what, address, directive, hint_for_tag((*this)[address]));
  note_read(address, count);
}

void GuestBytes::write(u64 address, std::string_view bytes) const {
  meter_.work += bytes.size();
  if (meter_.probe != nullptr)
    meter_.probe->note_range(Access::Write, static_cast<u32>(address), static_cast<u32>(bytes.size()));
  for (const char byte : bytes) memory_.set_unit(address++, static_cast<u8>(byte));
}

void GuestBytes::write_number(u64 address, u32 value, u32 size) const {
  std::string bytes;
  append_number(bytes, value, size);
  write(address, bytes);
}

}  // namespace curio
