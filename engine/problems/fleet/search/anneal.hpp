#pragma once

// Simulated annealing over whole plans, in *epochs*. An epoch settles each route, tries exchanges, and runs
// rounds of ruin and recreate, all at one temperature and one set of prices. Between epochs the prices follow
// how often the limits were kept, so the search stays near their edge, where the good plans are.

#include "problems/fleet/search/exchange.hpp"
#include "problems/fleet/search/rebuild.hpp"

namespace arcwalk::fleet {

class Annealer {
 public:
  /// The ground must outlive it. `planned_rounds` says how long a search to expect, and so how hot to start.
  Annealer(const Ground& ground, Tours start, double planned_rounds, std::uint64_t seed);

  /// `done` is the share of the search that is over. Gives the number of rounds run.
  std::uint64_t run_epoch(double done);

  const Tours& tours() const { return tours_; }
  const Record& record() const { return record_; }
  /// The energy that any tours would have at its prices, with no vehicle strained.
  double energy_of(const Tours& tours) const;
  /// Goes on from other tours, which may hold other tasks, and forgets the record.
  void adopt(Tours tours);

 private:
  double temperature_at(double done) const;
  void keep_an_idle_vehicle();
  void add_spare_refill();
  void set_level(double done);
  void adapt_prices(const Tally& tally, double done);

  const Ground& ground_;
  Random random_;
  Rebuilder rebuilder_{ground_, random_};
  Exchanger exchanger_{ground_, random_};
  Tours tours_;
  Record record_{ground_};
  Prices prices_;
  double hottest_ = 0;
  /// How often it heats and cools.
  double cycles_ = 1;
  double usual_overload_price_ = 0;
  /// No plan's longest route is shorter.
  Cost longest_round_trip_ = 0;
  bool is_polishing_ = false;
  /// As shares of the search: the last epoch, and the last in which some round kept each kind of limit.
  double last_done_ = 0;
  double last_within_capacity_ = 0;
  double last_within_shift_ = 0;
};

}  // namespace arcwalk::fleet
