#include "engine/debug/inspection/log_message.hpp"

namespace curio {

LogMessage::LogMessage(std::string_view text, const DebugContext& context) {
  while (!text.empty()) {
    const bool is_doubled = text.starts_with("{{") || text.starts_with("}}");
    const size_t close = text[0] == '{' && !is_doubled ? text.find('}') : std::string_view::npos;
    if (close == std::string_view::npos) {
      end_ += text[0];
      text.remove_prefix(is_doubled ? 2 : 1);
    } else {
      parts_.emplace_back(std::exchange(end_, {}), DebugExpression(text.substr(1, close - 1), context));
      text.remove_prefix(close + 1);
    }
  }
}

std::string LogMessage::text(const Machine& machine) const {
  std::string line;
  for (const auto& [before, expression] : parts_) {
    line += before;
    try {
      line += expression.text(machine);
    } catch (const Error& error) {
      line += fmt::format("<{}>", error.what());
    }
  }
  return line + end_;
}

}  // namespace curio
