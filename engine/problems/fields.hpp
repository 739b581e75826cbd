#pragma once

// A solution names its members once, in a function `fields`:
//
//   void fields(Fields& field) {
//     field("cost", cost);
//     field.edges("left_out", left_out);
//   }
//
// Whatever carries a solution is a `Fields` that either looks at each member or sets it: the result's JSON
// in both directions, and the messages of the app's worker in both. So a writer and its reader cannot
// drift apart, and no problem knows of JSON.

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/plan.hpp"

namespace arcwalk {

/// A key is null for the items of a list. A reader leaves a member as it is where its source has none.
class Fields {
 public:
  using Key = const char*;

  /// How JSON shows an optional member that is not there.
  enum class Absent : std::uint8_t { null, left_out };
  /// Which steps of a route serve, where JSON does not say.
  enum class Serves : std::uint8_t { nothing, first_passes, owed_passes };

  virtual ~Fields() = default;

  virtual void operator()(Key key, bool& value) = 0;
  virtual void operator()(Key key, double& value) = 0;
  virtual void operator()(Key key, std::uint32_t& value) = 0;
  virtual void operator()(Key key, std::string& value) = 0;
  /// By name in JSON, where kNoNode is null.
  virtual void node(Key key, NodeId& node) = 0;
  /// By position in JSON, where kNoEdge is null.
  virtual void edge(Key key, EdgeId& edge) = 0;
  /// `{edge, from, to}` in JSON.
  virtual void operator()(Key key, Arc& arc) = 0;
  /// `{nodes, edges}` in JSON.
  virtual void operator()(Key key, Walk& walk) = 0;
  virtual void route(Key key, Route& route, Serves serves) = 0;

  /// `[low, high]` in JSON.
  void operator()(Key key, Interval& range);

  /// Any struct with a function `fields`.
  template <class T>
  requires requires(T item, Fields& field) { item.fields(field); }
  void operator()(Key key, T& item) {
    object(key, [&] { item.fields(*this); });
  }

  template <class T>
  void operator()(Key key, std::vector<T>& items) {
    list(key, items, [&](T& item) { (*this)(nullptr, item); });
  }

  template <class T>
  void operator()(Key key, std::optional<T>& item, Absent absent = Absent::null) {
    if (!is_present(key, item.has_value(), absent)) return item.reset();
    (*this)(key, item ? *item : item.emplace());
  }

  void nodes(Key key, std::vector<NodeId>& items);
  void edges(Key key, std::vector<EdgeId>& items);
  /// The one route of a plan.
  void only_route(Key key, Plan& plan, Serves serves);

  /// An enum or a bool, as one of `words`.
  template <class T>
  void choice(Key key, T& value, std::span<const std::string_view> words) {
    value = static_cast<T>(word_number(key, static_cast<std::size_t>(value), words));
  }

  /// The members that `members` names, as an object of their own.
  template <class Members>
  void object(Key key, Members&& members) {
    begin_object(key);
    members();
    end();
  }

  template <class T, class Each>
  void list(Key key, std::vector<T>& items, Each&& each) {
    items.resize(begin_list(key, items.size()));
    for (T& item : items) each(item);
    end();
  }

  /// Whether an optional member is there: a writer is told, and a reader tells.
  virtual bool is_present(Key key, bool present, Absent absent) = 0;

 protected:
  virtual void begin_object(Key key) = 0;
  /// Gives the number of items: a writer is told, and a reader tells.
  virtual std::size_t begin_list(Key key, std::size_t size) = 0;
  virtual void end() = 0;

 private:
  std::size_t word_number(Key key, std::size_t number, std::span<const std::string_view> words);
};

}  // namespace arcwalk
