#pragma once

#include "model/network.hpp"

namespace arcwalk::test {

/// A street-like network of about `edges` edges, with whole weights in decimetres. Node 0, named "0",
/// is the depot.
///
/// A jittered grid keeps a random spanning tree and half of its other streets, which gives the mix of
/// dead ends, bends and junctions of a real town. The random numbers are those of Python's
/// `random.Random(seed)`, so that a script can make the same town for another tool.
Network town(int edges, int seed);

}  // namespace arcwalk::test
