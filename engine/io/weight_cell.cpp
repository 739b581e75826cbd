#include "io/weight_cell.hpp"

#include <fast_float/fast_float.h>

#include "model/error.hpp"
#include "model/wording.hpp"

namespace arcwalk::io {

Weight parse_weight(std::string_view cell) {
  std::string form;
  std::vector<double> v;
  for (const char *at = cell.data(), *end = at + cell.size(); at < end;) {
    double value = 0;
    const bool after_plus = !form.empty() && form.back() == '+';
    const auto result = fast_float::from_chars(at, end, value);
    if (result.ec == std::errc() && !after_plus) {
      v.push_back(value);
      form += '#';
      at = result.ptr;
    } else if (const char letter = *at++; letter != ' ') {
      form += letter;
    }
  }
  if (form == "#") return Weight::crisp(v[0]);
  if (form == "#±#" || form == "#+-#") return Weight::interval(v[0] - v[1], v[0] + v[1]);
  if (form == "[#,#]") return Weight::interval(v[0], v[1]);
  if (form == "L(#,#)") return Weight::linear(v[0], v[1]);
  if (form == "Z(#,#,#)") return Weight::zigzag(v[0], v[1], v[2]);
  if (form == "N(#,#)") return Weight::normal(v[0], v[1]);
  if (form == "LOGN(#,#)") return Weight::lognormal(v[0], v[1]);
  if (form.starts_with("E(#:#") && v.size() % 2 == 0) {
    std::vector<Belief> points;
    for (std::size_t i = 0; i < v.size(); i += 2) points.push_back({v[i], v[i + 1]});
    return Weight::empirical(std::move(points));
  }
  throw input_error("", 0, in_quotes(cell) + " is not a weight. Write 4, 4±1, [3, 5] or Z(1,2,3).");
}

}  // namespace arcwalk::io
