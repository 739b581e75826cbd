#pragma once

// Of the routes that cost the same, one with few U-turns.
//
// Every network gets the rings of order.hpp. A small one also gets the whole search for a legal route once
// more, on a turn graph in which each U-turn costs a little: less than any two routes can otherwise differ
// by.

#include "model/owed.hpp"
#include "model/turn_rules.hpp"
#include "problems/route/setup.hpp"

namespace arcwalk::legal {

/// `walk` keeps the rules and pays what is owed. So does the answer, between the ends of the setup, and it
/// costs no more.
Walk with_fewer_u_turns(const Call& call, const route::Setup& setup, const TurnRules& rules, const Owed& owed,
                        Walk walk);

}  // namespace arcwalk::legal
