package dev.vicinity.engine;

import dev.vicinity.parallel.internal.Job;
import org.jspecify.annotations.Nullable;

/**
 * One step of propagation: plan the jobs, run them against domains that nobody writes, and merge
 * their deltas in job order. The plan depends on the state alone, and nothing that a job does after
 * the first failure is counted or kept, so the result is the same on any number of threads.
 */
final class Wave implements Job, Shards.Task {
  private static final int POLL_MASK = 7;

  // What a job leaves behind: its worker, where its delta starts and ends, its subset's size, and
  // the work of finding that subset.
  private static final int WORKER = 0;
  private static final int FROM = 1;
  private static final int TO = 2;
  private static final int SIZE = 3;
  private static final int SEARCH = 4;
  private static final int FIELDS = 5;

  /** A subset's size already accounts for so many rejected candidates, and 8 more for each item. */
  private static final int FREE_CANDIDATES = 1024;

  /** In place of a size: the job saw the stop signal and did not run. */
  private static final int STOPPED = -1;

  private final Context context;
  private final Shards shards;
  private final Planner planner;
  private final Jobs jobs = new Jobs();
  private final @Nullable JobDeductions deductions;
  private @Nullable WaveCauses causes;
  private int[] results = new int[0];
  private boolean shared;

  Wave(Context context) {
    this.context = context;
    shards = context.shards;
    causes = context.log == null ? null : new JobLog(context.log);
    deductions = context.ledger == null ? null : new JobDeductions(context.domains, context.ledger);
    planner = new Planner(context);
  }

  /** Filters the changes of the rules that are next on the agenda. */
  Outcome filter(Agenda agenda) {
    jobs.clear();
    shared = false;
    Delta tracked = context.caller.delta;
    tracked.clear();
    if (deductions != null) {
      causes = context.domains.recorder == null ? null : deductions;
    }
    if (causes != null) {
      causes.beginWave(context.caller);
    }
    Outcome planned = planner.plan(agenda.next(), jobs, causes);
    if (planned != Outcome.CONSISTENT) {
      return planned;
    }
    int trackedEnd = tracked.position();
    Outcome outcome = jobs.count() == 0 ? Outcome.CONSISTENT : runJobs();
    if (outcome != Outcome.CONSISTENT) {
      return outcome;
    }
    boolean applied = causes == null ? tracked.apply(0, trackedEnd) : causes.applyTracked(tracked);
    if (!applied || !merge()) {
      return Outcome.FAILED;
    }
    agenda.done();
    return Outcome.CONSISTENT;
  }

  @Override
  public boolean run(int number, int workerNumber) {
    int result = FIELDS * number;
    if ((number & POLL_MASK) == POLL_MASK && context.isStopped()) {
      results[result + SIZE] = STOPPED;
      return false;
    }
    Worker worker = shards.worker(workerNumber);
    int group = jobs.groupOf(number, worker.group);
    worker.group = group;
    PostedRule posted = jobs.rule(group);
    worker.subset.reset(posted.rule.scope);
    SubsetSource source = jobs.source(group);
    int job = number - jobs.first(group);
    worker.passedOver = 0;
    source.gather(job, worker);

    results[result + WORKER] = workerNumber;
    results[result + SIZE] = worker.subset.size();
    results[result + SEARCH] =
        (int) Math.max(0, ((worker.passedOver - FREE_CANDIDATES) >> 3) - worker.subset.size());
    results[result + FROM] = worker.delta.position();
    worker.delta.note(0);
    Filter filter = source.isAcross(job) ? posted.across() : posted.filter(workerNumber);
    boolean consistent =
        causes == null
            ? filter.filter(worker.subset, context.domains, worker.delta)
            : causes.filter(number, posted, filter, context.domains, worker);
    results[result + TO] = worker.delta.position();
    return consistent;
  }

  /** Sends the removals of a stretch of the jobs to their owners. The domains are still frozen. */
  @Override
  public void run(int from, int to, Worker worker) {
    Merge merge = context.merge();
    for (int job = from, group = 0; job < to; job++) {
      group = jobs.groupOf(job, group);
      int result = FIELDS * job;
      jobs.source(group).filtered(job - jobs.first(group), results[result + SIZE], worker.shard);
      shards
          .worker(results[result + WORKER])
          .delta
          .post(results[result + FROM], results[result + TO], merge, worker.shard.number);
    }
  }

  private Outcome runJobs() {
    int count = jobs.count();
    if (results.length < FIELDS * count) {
      results = new int[Math.multiplyExact(FIELDS, count + count / 2)];
    }
    if (causes != null) {
      causes.makeRoom(count);
    }
    context.statistics.waves++;
    shared = context.crew.shares(count, jobs.load);
    if (shared) {
      context.statistics.parallelWaves++;
      shards.clearWorkers();
    }
    int refused = context.crew.runWave(count, jobs.load, this);
    if (refused < count && results[FIELDS * refused + SIZE] == STOPPED) {
      return Outcome.STOPPED;
    }
    tally(Math.min(count, refused + 1));
    if (refused < count && causes != null) {
      int result = FIELDS * refused;
      Worker worker = shards.worker(results[result + WORKER]);
      causes.fail(
          refused,
          jobs.rule(jobs.groupOf(refused, 0)),
          worker,
          results[result + FROM],
          results[result + TO]);
    }
    return refused == count ? Outcome.CONSISTENT : Outcome.FAILED;
  }

  private void tally(int finished) {
    Statistics statistics = context.statistics;
    long work = 0;
    for (int job = 0; job < finished; job++) {
      work += results[FIELDS * job + SIZE] + results[FIELDS * job + SEARCH];
    }
    statistics.work += work;
    for (int group = 0; group < jobs.groups() && jobs.first(group) < finished; group++) {
      if (jobs.source(group).isGlobal()) {
        statistics.globalFilterings++;
      } else {
        statistics.localFilterings += Math.min(finished, jobs.first(group + 1)) - jobs.first(group);
      }
    }
  }

  /** Causes are kept in one order, so a merge that has them is not shared. */
  private boolean merge() {
    long load = (long) jobs.count() + context.caller.delta.removals();
    load += shared ? shards.removalsOfWorkers() : 0;
    if (load >= shards.smallest && causes == null) {
      context.merge().open(Math.min(jobs.count(), shards.shards(load)));
      shards.share(jobs.count(), load, this);
      return context.merge().apply();
    }
    for (int group = 0; group < jobs.groups(); group++) {
      for (int job = jobs.first(group); job < jobs.first(group + 1); job++) {
        if (!merge(group, job)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean merge(int group, int job) {
    int result = FIELDS * job;
    jobs.source(group).filtered(job - jobs.first(group), results[result + SIZE], context.own);
    Worker worker = shards.worker(results[result + WORKER]);
    int from = results[result + FROM];
    int to = results[result + TO];
    return causes == null
        ? worker.delta.apply(from, to)
        : causes.apply(job, jobs.rule(group), worker, from, to);
  }
}
