#pragma once

// The page starts with a light engine, which lacks the parts that few users need and that would double the
// download: SQLite, the catalogue of coordinate systems, the tables of code pages, the rarer formats, branch
// and cut, and a fleet's search. In their place stand functions that throw this. The worker then hands the
// job back, and the page gives it to the full engine, which it loads for that.

namespace arcwalk::web {

/// No std::exception, so that nothing on the way takes it for the job's own failure.
struct NeedsFullEngine {};

/// Set for a job when the full engine could not be loaded. A search then ends without branch and cut.
inline bool does_without_cuts = false;

/// False on the page's own thread, which has no job to hand back.
inline bool runs_job = false;

}  // namespace arcwalk::web
