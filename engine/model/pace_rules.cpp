#include "model/pace_rules.hpp"

#include <algorithm>
#include <cmath>
#include <map>

namespace arcwalk {
namespace {

constexpr std::string_view kEveryOtherValue = "*";

/// Reads one column of the edges.
class Column {
 public:
  Column(const Network& network, std::string_view name) {
    const std::vector<std::string>& names = network.attribute_names;
    const auto found = std::find_if(names.begin(), names.end(),
                                    [&](const auto& other) { return edit_distance(name, other) == 0; });
    if (found != names.end()) {
      attribute_ = found - names.begin();
    } else if (edit_distance(name, "name") != 0) {
      std::vector<std::string> choices = names;
      choices.emplace_back("name");
      throw input_error(network.source, 0,
                        "the pace rules go by the column " + in_quotes(name) +
                            ", which the network lacks. Head them with one that it has: " + list_of(choices) +
                            ".");
    }
  }

  std::string_view operator()(const Edge& edge) const {
    return attribute_ ? edge.attribute(*attribute_) : edge.details().name;
  }

 private:
  std::optional<std::size_t> attribute_;
};

PaceRule suggested_rule(std::string_view value) {
  if (value == "steps") return {std::string(value), 24, 0.8, 1.6};
  for (const std::string_view rough : {"path", "track", "bridleway"}) {
    if (value == rough) return {std::string(value), 14, 0.85, 1.8};
  }
  for (const std::string_view busy : {"trunk", "primary", "secondary", "pedestrian"}) {
    if (value.starts_with(busy)) return {std::string(value), 12, 0.9, 1.6};
  }
  return {std::string(value), 12, 0.9, 1.2};
}

Weight time_for(double metres, const PaceRule& rule) {
  const double seconds = metres / 1000 * rule.pace * 60;
  return Weight::zigzag(seconds * rule.low, seconds, seconds * rule.high);
}

/// A rule that fits no edge may be misspelt, and its streets would then go at the pace of all the others.
void note_unused(const PaceRules& rules, const std::vector<bool>& used, std::vector<std::string>& notes) {
  std::vector<std::string> values;
  for (std::size_t i = 0; i < used.size(); ++i) {
    if (!used[i] && rules.rules[i].value != kEveryOtherValue)
      values.push_back(in_quotes(rules.rules[i].value));
  }
  if (!values.empty())
    notes.push_back("No edge's " + rules.column + " fits the pace rules for " + list_of(values) + ".");
}

}  // namespace

void check_pace_rule(const PaceRule& rule) {
  const auto refuse = [&](const std::string& fault) {
    throw input_error("", 0, "the rule for " + in_quotes(rule.value) + " has " + fault);
  };
  if (!(rule.pace > 0 && std::isfinite(rule.pace))) {
    refuse("the pace " + exact_number(rule.pace) + ". Give minutes a kilometre, above 0.");
  }
  if (!(rule.low >= 0 && rule.low <= 1 && rule.high >= 1 && std::isfinite(rule.high))) {
    refuse("low " + exact_number(rule.low) + " and high " + exact_number(rule.high) +
           ". They are factors of the pace, with 0 ≤ low ≤ 1 ≤ high, such as 0.9 and 1.5.");
  }
}

std::vector<std::string> column_values(const Network& network, std::string_view column) {
  const Column value_of(network, column);
  std::map<std::string_view, double> length;
  for (const Edge& edge : network.edges) length[value_of(edge)] += edge.weight.inverse(0.5);
  std::vector<std::string> values;
  values.reserve(length.size());
  for (const auto& entry : length) values.emplace_back(entry.first);
  std::stable_sort(values.begin(), values.end(),
                   [&](const std::string& a, const std::string& b) { return length[a] > length[b]; });
  return values;
}

PaceRules suggested_pace_rules(const Network& network, std::string_view column) {
  constexpr std::size_t kMostRules = 24;
  PaceRules suggested{std::string(column), {}};
  for (const std::string& value : column_values(network, column)) {
    if (value.empty() || value == kEveryOtherValue || suggested.rules.size() == kMostRules) continue;
    suggested.rules.push_back(suggested_rule(value));
  }
  suggested.rules.push_back(suggested_rule(kEveryOtherValue));
  return suggested;
}

Network with_pace_rules(const Network& network, const PaceRules& rules) {
  const Column value_of(network, rules.column);
  std::map<std::string_view, const PaceRule*> rule_for;
  for (const PaceRule& rule : rules.rules) {
    check_pace_rule(rule);
    rule_for[rule.value] = &rule;
  }
  std::vector<bool> used(rules.rules.size());
  Network timed = network;
  timed.unit = Unit::seconds;
  for (EdgeId id = 0; id < network.edges.size(); ++id) {
    const Edge& edge = network.edges[id];
    auto rule = rule_for.find(value_of(edge));
    if (rule == rule_for.end()) rule = rule_for.find(kEveryOtherValue);
    if (rule == rule_for.end()) {
      throw edge_error(network, id,
                       "has " + rules.column + " " + in_quotes(value_of(edge)) +
                           ", for which there is no pace rule. Add one, or a rule * for all other values.");
    }
    const Weight& back = network.weight(Arc::against(id));
    if (network.unit == Unit::seconds || !edge.weight.is_certain() || !back.is_certain()) {
      throw edge_error(network, id,
                       "does not have a plain length. Pace rules need lengths in metres: switch them off, or "
                       "leave out --rules.");
    }
    used[rule->second - rules.rules.data()] = true;
    timed.edges[id].weight = time_for(edge.weight.expected(), *rule->second);
    if (edge.details().reverse_weight) {
      timed.edges[id].edit_details().reverse_weight = time_for(back.expected(), *rule->second);
    }
  }
  note_unused(rules, used, timed.notes);
  return timed;
}

}  // namespace arcwalk
