#pragma once

#include <deque>
#include <functional>

#include "app/helpers.hpp"
#include "model/progress.hpp"
#include "session/parts.hpp"

namespace arcwalk::ui {

/// The queue in front of the one worker. Jobs run in the order given, and each has a key: a newer job
/// takes the place of one with the same key, so a dragged slider never builds up a backlog.
class Jobs {
 public:
  /// Hears any interim results and then one last reply. Reports go to `progress` instead.
  /// `superseded` says that a newer job with the same key waits.
  using Handler = std::function<void(session::Reply reply, bool superseded)>;

  explicit Jobs(Platform& platform) : platform_(platform), helpers_(platform) {}

  /// `job.network` is the network to work on. It is sent only when the worker does not hold it.
  /// A running job with the same key may still answer, if it does so soon.
  void submit(const std::string& key, session::Job job, Handler handler);
  /// Forgets a job. Its handler hears no more.
  void drop(const std::string& key);
  /// Stops everything. Each handler hears a Failure with the code `cancelled`.
  void cancel();
  /// Starts the next job, and stops one that nobody waits for any more. Once a frame.
  void update();

  void receive(std::string_view message);
  void receive_help(std::string_view message);
  /// The worker has died. The running job fails with this message, and the next gets a new worker.
  void worker_failed(const std::string& message);

  bool is_busy() const { return running_ || !waiting_.empty(); }
  /// How long the worker has been at the running job.
  double seconds_running() const { return running_ ? clock_.elapsed() : 0; }
  const session::Report& progress() const { return progress_; }

 private:
  struct Entry {
    std::string key;
    session::Job job;
    Handler handler;
  };

  bool is_superseded(const Entry& entry) const;
  void start_next();
  void stop_running();
  /// The next job brings its network again, and one that has half arrived is freed.
  void forget_worker();
  void pass_on(std::optional<session::Solved> solved);
  void finish(session::Reply reply);

  Platform& platform_;
  Helpers helpers_;
  std::deque<Entry> waiting_;
  std::optional<Entry> running_;
  bool had_interim_ = false;
  Progress clock_;
  session::Report progress_;
  session::Receiver receiver_;
  std::weak_ptr<const Network> worker_network_;
};

}  // namespace arcwalk::ui
