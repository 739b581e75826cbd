#include "app/messages.hpp"

#include <cctype>
#include <string_view>
#include <utility>

#include "app/app.hpp"

namespace arcwalk::ui {
namespace {

constexpr std::pair<std::string_view, std::string_view> kControls[] = {
    {"--decimal point or --decimal comma", "“Decimal mark” in the reading options"},
    {"--encoding", "the reading option “Code page”"},
    {"--weight length", "“The lines' lengths” under the reading option “Weight column”"},
    {"--twins merge", "“merge” under the reading option “Twins”"},
    {"--twins keep", "“keep” under the reading option “Twins”"},
    {"--join-crossings", "the reading option “Join lines that cross”"},
    {"--oneway none", "“None” under the reading option “One-way column”"},
    {"--oneway", "the reading option “One-way column”"},
    {"--layer", "“Layer”"},
    {"--unit", "the reading option “Unit”"},
    {"--crs", "the reading option “Coordinate system”"},
    {"--weight", "the reading option “Weight column”"},
    {"--profile", "the reading option “Profile”"},
    {"--snap", "the reading option “Snap”"},
    {"--nodes", "“Add a node list”"},
    {"--optional", "the reading option “Optional streets”"},
    {"--closed use=square", "use=square under the reading option “Closed streets”"},
    {"--closed", "the reading option “Closed streets”"},
    {"--cover streets", "“Cover streets only”"},
    {"--ignore-turns", "“Ignore all turn rules”"},
    {"--both-sides", "“Both sides of the street”"},
    {"--turn-costs", "“What turning costs”"},
    {"--turns", "the tool “Turn rules”"},
    {"--reachable", "“Only what is reachable”"},
    {"--time-limit", "“Search for”"},
    {"--depot", "“Start”"},
    {"--end", "“End”"},
    {"--vehicles", "“Vehicles”"},
    {"--capacity", "“Capacity”"},
    {"--shift", "“Longest route”"},
    {"--refill", "“Refill at”"},
    {"--classes", "“Serve first”"},
    {"--heuristic", "the textbook “Method”"},
};

}  // namespace

std::string in_app_words(std::string message) {
  for (const auto& [flag, control] : kControls) {
    for (std::size_t at = message.find(flag); at != message.npos; at = message.find(flag, at + 1)) {
      const unsigned char next = message[at + flag.size()];
      const bool is_whole_word =
          (at == 0 || message[at - 1] == ' ') && next != '-' && std::isalnum(next) == 0;
      if (is_whole_word) message.replace(at, flag.size(), control);
    }
  }
  return message;
}

void show_warning(App& app, const std::string& warning) {
  for (const auto& feature : app.registry().features) {
    if (feature->says(app, warning)) return;
  }
  notice(Tone::warning, in_app_words(warning));
}

void show_failure(App& app, const session::Failure& failure, std::string_view if_cancelled) {
  const bool cancelled = failure.code == ErrorCode::cancelled;
  if (cancelled) {
    notice(Tone::info, if_cancelled);
  } else {
    notice(Tone::error, in_app_words(failure.message));
    for (const std::string& warning : failure.warnings) show_warning(app, warning);
  }
  if ((cancelled || failure.code == ErrorCode::internal) && button("Solve again", {.width = kFill}))
    app.solve_again();
}

}  // namespace arcwalk::ui
