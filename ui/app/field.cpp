#include "app/field.hpp"

#include <nlohmann/json.hpp>

namespace arcwalk::ui {
namespace {

template <class Read>
auto each(const Field& array, Read read) {
  std::vector<decltype(read(array))> items;
  items.reserve(array.size());
  for (std::size_t i = 0; i < array.size(); ++i) items.push_back(read(array[i]));
  return items;
}

}  // namespace

Field::operator bool() const { return json_ && !json_->is_null(); }

Field Field::operator[](std::string_view key) const {
  if (!json_) return Field();
  const auto found = json_->find(std::string(key));
  return Field(found == json_->end() ? nullptr : &*found);
}

Field Field::operator[](std::size_t index) const {
  return Field(index < size() ? &(*json_)[index] : nullptr);
}
std::size_t Field::size() const { return json_ && json_->is_array() ? json_->size() : 0; }

double Field::number(double otherwise) const {
  return json_ && json_->is_number() ? json_->get<double>() : otherwise;
}
bool Field::flag() const { return json_ && json_->is_boolean() && json_->get<bool>(); }
std::string Field::text() const { return json_ && json_->is_string() ? json_->get<std::string>() : ""; }
Interval Field::interval() const { return {(*this)[0].number(), (*this)[1].number()}; }

std::vector<double> Field::numbers() const {
  return each(*this, [](Field item) { return item.number(); });
}

std::vector<std::string> Field::texts() const {
  return each(*this, [](Field item) { return item.text(); });
}

std::vector<EdgeId> Field::edges() const {
  return each(*this, [](Field item) { return static_cast<EdgeId>(item.number()); });
}

Walk Field::walk(const Network& network) const {
  return json_ && json_->is_object() ? api::walk_from_json(network, *json_) : Walk{};
}

std::string fingerprint(const api::Request& request) { return api::to_text(api::request_json(request)); }

}  // namespace arcwalk::ui
