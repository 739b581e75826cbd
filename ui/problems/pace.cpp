#include "problems/pace.hpp"

#include <algorithm>

#include "io/tables/pace_rules_file.hpp"
#include "kit/painter.hpp"
#include "kit/text.hpp"
#include "look/icons.hpp"

namespace arcwalk::ui {
namespace {

constexpr float kValueWidth = 190;
constexpr float kNumberWidth = 104;

void set_rules(App& app, const std::optional<File>& rules) {
  const bool changes_unit = rules.has_value() != app.request().has(kRules);
  const Request kept =
      changes_unit ? app.problem().without_limits_in_old_unit(app.document()) : app.request();
  const bool drops_limits = kept != app.request();
  const Request request = kept.with(kRules, rules);
  app.set_request(rules ? request : request.with(kAlpha, {}), "Set the paces");
  if (drops_limits)
    app.notify(Tone::warning, "The limits were in another unit, so they are off. Set them anew, or undo.");
}

std::vector<std::string> columns_of(const Network& network) {
  std::vector<std::string> columns = network.attribute_names;
  columns.emplace_back("name");
  return columns;
}

/// Edits a copy of the rules, and hands each sound version of it to the request.
class PaceDialog {
 public:
  void open(App& app) {
    is_open_ = true;
    try_to([&] { rules_ = io::read_pace_rules(*app.request().get(kRules)); });
  }

  void show(App& app) {
    dialog("Paces", is_open_, {570, 0}, [&] {
      caption(
          "A street takes its length times its pace, and between the best and the worst case of that: a "
          "zigzag variable.");
      column_chooser(app);
      if (rule_rows()) apply(app);
      if (!fault_.empty()) notice(Tone::error, fault_);
      file_buttons(app);
    });
  }

 private:
  template <class Action>
  void try_to(Action&& action) {
    fault_.clear();
    try {
      action();
    } catch (const Error& error) {
      fault_ = error.what();
    }
  }

  void apply(App& app) {
    try_to([&] {
      for (const PaceRule& rule : rules_.rules) check_pace_rule(rule);
      set_rules(app, io::write_pace_rules(rules_));
    });
  }

  void column_chooser(App& app) {
    dropdown("Rule column", "By " + rules_.column, [&] {
      for (const std::string& column : columns_of(app.network())) {
        if (!row(column, {}, column == rules_.column) || column == rules_.column) continue;
        rules_ = suggested_pace_rules(app.network(), column);
        apply(app);
      }
    });
  }

  bool rule_rows() {
    const float left = ImGui::GetCursorPosX();
    const auto to_column = [&](int column, float origin) {
      ImGui::SameLine(origin + kValueWidth + static_cast<float>(column) * (kNumberWidth + 6));
    };
    const char* const titles[] = {"Minutes a km", "Best case ×", "Worst case ×"};
    caption(shorten(rules_.column, kValueWidth));
    for (int column = 0; column < 3; ++column) {
      to_column(column, left);
      caption(titles[column]);
    }
    bool changed = false;
    const float height =
        static_cast<float>(std::min<std::size_t>(rules_.rules.size(), 7)) * (kControlHeight + 6);
    long_list("rules", rules_.rules.size(), height, [&](std::size_t i) {
      PaceRule& rule = rules_.rules[i];
      const std::string name = rule.value == "*" ? "All others" : rule.value;
      ImGui::Dummy({1, kControlHeight + 6});
      const ImVec2 corner = ImGui::GetItemRectMin();
      ScreenPainter().text({corner.x, corner.y + kControlHeight / 2}, shorten(name, kValueWidth - 8),
                           {.anchor = {0, 0.5F}});
      double* const numbers[] = {&rule.pace, &rule.low, &rule.high};
      for (int column = 0; column < 3; ++column) {
        to_column(column, 0);
        changed |= number_field(name + ": " + titles[column], *numbers[column], kNumberWidth);
      }
    });
    return changed;
  }

  void file_buttons(App& app) {
    if (button("Load rules", {icon::kOpen})) {
      app.platform().pick_file([this, &app](const File& file) {
        try_to([&] {
          PaceRules loaded = io::read_pace_rules(file);
          with_pace_rules(app.network(), loaded);  // Refuses rules that do not fit the network.
          rules_ = std::move(loaded);
          set_rules(app, io::write_pace_rules(rules_));
        });
      });
    }
    ImGui::SameLine();
    if (button("Save rules", {icon::kSave}) && app.request().has(kRules))
      app.platform().save_file(*app.request().get(kRules));
    ImGui::SameLine();
    if (button("Done", {.emphasis = Emphasis::primary})) is_open_ = false;
  }

  bool is_open_ = false;
  PaceRules rules_;
  std::string fault_;
};

}  // namespace

bool is_uncertain(const std::shared_ptr<const Network>& network) {
  static std::weak_ptr<const Network> last;
  static bool uncertain = false;
  if (last.lock() != network) uncertain = has_uncertain_weights(*network);
  last = network;
  return uncertain;
}

File suggested_rules_file(const Network& network) {
  const std::vector<std::string> columns = columns_of(network);
  const bool has_classes = std::find(columns.begin(), columns.end(), "highway") != columns.end();
  return io::write_pace_rules(suggested_pace_rules(network, has_classes ? "highway" : columns.front()));
}

void pace_control(App& app) {
  static PaceDialog editor;
  const Network& network = app.network();
  bool timed = app.request().has(kRules);
  const bool has_lengths =
      network.unit == Unit::metres || (network.unit == Unit::none && !network.attribute_names.empty());
  if (!timed && (!has_lengths || is_uncertain(app.document().network))) return;
  if (toggle("Time it by pace", timed))
    set_rules(app, timed ? std::optional(suggested_rules_file(network)) : std::nullopt);
  if (timed && button("Edit the paces", {icon::kPencil, Emphasis::normal, kFill})) editor.open(app);
  editor.show(app);
}

Network under_rules(const Network& network, const Request& request) {
  const std::optional<File> rules = request.get(kRules);
  return rules ? with_pace_rules(network, io::read_pace_rules(*rules)) : network;
}

}  // namespace arcwalk::ui
