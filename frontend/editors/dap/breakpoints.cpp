#include "frontend/editors/dap/breakpoints.hpp"

#include "engine/base/text.hpp"
#include "engine/host/system_host.hpp"
#include "engine/toolchain/assembly/limits.hpp"

namespace curio::dap {
namespace {

/// A bare number means "from that hit on", as in the window.
void parse_hit_condition(std::string_view text, Breakpoint& breakpoint) {
  if (trim(text).empty()) return;
  const size_t digits = std::min(text.find_first_of("0123456789"), text.size());
  const std::string_view sign = trim(text.substr(0, digits));
  const u64 count = std::min(parse_number(trim(text.substr(digits))).value_or(0), unlimited - 1);
  constexpr auto signs = std::to_array<std::string_view>({"", ">=", ">", "==", "=", "<", "<=", "%"});
  if (std::ranges::count(signs, sign) == 0 || (count == 0 && (sign.empty() || sign[0] != '>' || digits == text.size())))
    throw Error("a hit count is a number from 1 up, perhaps after one of == > >= < <= %");
  if (sign == "%") breakpoint.every_hit = count;
  if (sign.empty() || sign[0] == '>' || sign[0] == '=') breakpoint.from_hit = count + (sign == ">" ? 1 : 0);
  if (sign.starts_with('<') || sign.starts_with('=')) breakpoint.to_hit = count - (sign == "<" ? 1 : 0);
}

Breakpoint::Kind kind_of_access(std::string_view access_type) {
  if (access_type == "write") return Breakpoint::Kind::Write;
  return access_type == "read" ? Breakpoint::Kind::Read : Breakpoint::Kind::ReadOrWrite;
}

}  // namespace

const SourceMap* ClientBreakpoints::map() const {
  const Timeline* const run = controller_.playback().timeline();
  return run != nullptr ? run->session().program()->map.get() : nullptr;
}

MemoryReferences ClientBreakpoints::references() const {
  return {controller_.playback().debugger().context().machine, client_};
}

Json ClientBreakpoints::replace(Kind kind, const Json& arguments) {
  SourceFile file = kind == Kind::Line ? client_.file_in(member(arguments, "source")) : SourceFile();
  try {
    if (!file.path.empty())
      file.text = decode_text(SystemHost(nullptr).read(file.path, assembly_limits::source_bytes, false));
  } catch (const Error&) {  // A file that cannot be read is taken to have the text that the program was built from.
  }
  Json requests = list_in(arguments, "breakpoints");
  for (const Json& line : requests.is_null() ? list_in(arguments, "lines") : Json())
    requests.push_back({{"line", line}});
  std::vector<Entry> fresh;
  for (const Json& request : requests)
    fresh.push_back({kind, request, file, kind == Kind::Line ? client_.line_in(request, "line") : 0});

  // A breakpoint that has not changed keeps its count of hits.
  for (Entry& old : std::exchange(entries_, {})) {
    const auto is_same = [&](const Entry& entry) { return entry.id == 0 && entry.request == old.request; };
    if (old.kind != kind || old.file.name != file.name || old.file.path != file.path) {
      entries_.push_back(std::move(old));
    } else if (const auto same = std::ranges::find_if(fresh, is_same); same != fresh.end()) {
      same->id = old.id;
      same->breakpoint = old.breakpoint;
    } else {
      unset(old);
    }
  }
  Json answers = Json::array();
  for (Entry& entry : fresh) {
    if (entry.id == 0) entry.id = ++last_id_;
    entry.reported = apply(entry);
    answers.push_back(entry.reported);
    entries_.push_back(std::move(entry));
  }
  return {{"breakpoints", answers}};
}

// Some editors send the new lines when a source is saved, and others leave it to the debugger to follow them.
void ClientBreakpoints::reapply() {
  for (Entry& entry : entries_) {
    const std::optional<u32> file = entry.kind == Kind::Line ? index_of(entry.file, map()) : std::nullopt;
    if (file && entry.file.text != map()->files[*file].text) {
      const Breakpoint* const followed = controller_.playback().debugger().breakpoints().find(entry.breakpoint);
      if (followed != nullptr && followed->line) entry.line = followed->line->line;
      entry.file.text = map()->files[*file].text;
    }
    const Json state = apply(entry);
    if (std::exchange(entry.reported, state) != state)
      client_.send_event("breakpoint", {{"reason", "changed"}, {"breakpoint", state}});
  }
}

Breakpoint ClientBreakpoints::breakpoint_for(const Entry& entry) const {
  const Json& request = entry.request;
  Breakpoint breakpoint{.id = entry.breakpoint,
                        .condition = text_in(request, "condition", ""),
                        .message = text_in(request, "logMessage", "")};
  breakpoint.log_only = !breakpoint.message.empty();
  parse_hit_condition(text_in(request, "hitCondition", ""), breakpoint);
  if (controller_.playback().timeline() == nullptr) throw Error("the program has not started yet");
  if (ignores_) throw Error("the program runs without debugging");
  if (entry.kind == Kind::Function) breakpoint.where = text_in(request, "name");
  if (entry.kind == Kind::Instruction)
    breakpoint.where = std::to_string(references().unit_in(request, "instructionReference"));
  if (entry.kind == Kind::Data) {
    breakpoint.kind = kind_of_access(text_in(request, "accessType", "write"));
    breakpoint.where = text_in(request, "dataId");
  }
  if (entry.kind != Kind::Line) return breakpoint;
  const std::optional<u32> file = index_of(entry.file, map());
  if (!file) throw Error("this file is not part of the program");
  if (!entry.file.text.empty() && entry.file.text != map()->files[*file].text)
    throw Error("the program has not been built from this text yet");
  breakpoint.line = {*file, entry.line};
  return breakpoint;
}

Json ClientBreakpoints::apply(Entry& entry) {
  Json state{{"id", entry.id}, {"verified", false}};
  if (entry.kind == Kind::Line) state["line"] = client_.line_for(entry.line);
  try {
    Breakpoint wanted = breakpoint_for(entry);
    const Breakpoint& set = controller_.playback().debugger().set_breakpoint(std::move(wanted));
    controller_.outdate_view();
    entry.breakpoint = set.id;
    state["verified"] = set.problem.empty();
    if (!set.problem.empty() || !set.warning.empty())
      state["message"] = printable(set.problem.empty() ? set.warning : set.problem);
    if (entry.kind == Kind::Data || set.ranges.empty()) return state;
    state["instructionReference"] = references().for_address(set.ranges[0].first);
    const Placement* const code = map() != nullptr ? map()->code_at(set.ranges[0].first) : nullptr;
    const SourceLine line = set.line.value_or(code != nullptr ? code->source : SourceLine());
    if (line.line == 0) return state;
    state["line"] = client_.line_for(line.line);
    state["source"] = client_.source_for(map()->files[line.file]);
    if (entry.kind == Kind::Line && !entry.file.path.empty()) state["source"] = client_.source_for(entry.file);
  } catch (const Error& error) {
    unset(entry);
    state["message"] = printable(error.what());
  }
  return state;
}

void ClientBreakpoints::unset(Entry& entry) {
  const u32 id = std::exchange(entry.breakpoint, 0);
  if (id != 0 && controller_.playback().timeline() != nullptr) controller_.playback().debugger().remove_breakpoint(id);
  controller_.outdate_view();
}

void ClientBreakpoints::add_hits_to_event(const std::vector<u32>& causes, Json& event) const {
  constexpr std::array reasons{"breakpoint", "function breakpoint", "instruction breakpoint", "data breakpoint"};
  for (const Entry& entry : entries_) {
    if (std::ranges::count(causes, entry.breakpoint) == 0) continue;
    if (!event.contains("hitBreakpointIds")) event["reason"] = reasons[static_cast<size_t>(entry.kind)];
    event["hitBreakpointIds"].push_back(entry.id);
  }
}

Json ClientBreakpoints::lines_with_code(const Json& arguments) const {
  const u32 first = client_.line_in(arguments, "line");
  const u32 last = arguments.contains("endLine") ? client_.line_in(arguments, "endLine") : first;
  Json lines = Json::array();
  const std::optional<u32> file = index_of(client_.file_in(member(arguments, "source")), map());
  u32 previous = 0;
  for (const auto& [line, address] : file ? map()->stopping_places() : SourceMap::LineStarts()) {
    if (line.file == file && line.line >= first && line.line <= last && std::exchange(previous, line.line) != line.line)
      lines.push_back({{"line", client_.line_for(line.line)}});
  }
  return {{"breakpoints", lines}};
}

}  // namespace curio::dap
