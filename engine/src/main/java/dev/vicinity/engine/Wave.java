package dev.vicinity.engine;

import dev.vicinity.parallel.internal.Job;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of propagation: plan the jobs, run them against domains that nobody writes, and merge
 * their deltas in job order. The plan depends on the state alone, and nothing that a job does after
 * the first failure is counted or kept, so the result is the same on any number of threads.
 */
final class Wave implements Job {
  private static final int POLL_MASK = 7;

  // What a job leaves behind: its worker, where its delta starts and ends, and its subset's size.
  private static final int WORKER = 0;
  private static final int FROM = 1;
  private static final int TO = 2;
  private static final int SIZE = 3;
  private static final int FIELDS = 4;

  /** In place of a size: the job saw the stop signal and did not run. */
  private static final int STOPPED = -1;

  private final Context context;
  private final @Nullable Worker[] workers;
  private final Jobs jobs = new Jobs();
  private final @Nullable JobLog causes;
  private int[] results = new int[0];

  Wave(Context context) {
    this.context = context;
    workers = new Worker[context.options.threads];
    workers[0] = context.caller;
    causes = context.log == null ? null : new JobLog(context.log);
  }

  /** Filters the changes of the rules that are next on the agenda. */
  Outcome filter(Agenda agenda) {
    jobs.truncate(0);
    jobs.load = 0;
    Delta tracked = context.caller.delta;
    tracked.clear();
    if (causes != null) {
      causes.beginWave(context.caller);
    }
    List<PostedRule> rules = agenda.next();
    for (int i = 0; i < rules.size(); i++) {
      Outcome outcome = rules.get(i).plan(jobs);
      if (causes != null) {
        causes.planned(rules.get(i), tracked, outcome == Outcome.FAILED);
      }
      if (outcome != Outcome.CONSISTENT) {
        return outcome;
      }
    }
    agenda.done();
    int trackedEnd = tracked.position();
    Outcome outcome = jobs.count() == 0 ? Outcome.CONSISTENT : runJobs();
    if (outcome != Outcome.CONSISTENT) {
      return outcome;
    }
    boolean applied = causes == null ? tracked.apply(0, trackedEnd) : causes.applyTracked(tracked);
    return applied && merge() ? Outcome.CONSISTENT : Outcome.FAILED;
  }

  @Override
  public boolean run(int number, int workerNumber) {
    int result = FIELDS * number;
    if ((number & POLL_MASK) == POLL_MASK && context.isStopped()) {
      results[result + SIZE] = STOPPED;
      return false;
    }
    Worker worker = worker(workerNumber);
    PostedRule posted = jobs.rule(number);
    worker.subset.reset(posted.rule.scope);
    jobs.source(number).gather(jobs.key(number), worker);
    results[result + WORKER] = workerNumber;
    results[result + SIZE] = worker.subset.size();
    results[result + FROM] = worker.delta.position();
    worker.delta.note(0);
    boolean consistent =
        posted.filter(workerNumber).filter(worker.subset, context.domains, worker.delta);
    results[result + TO] = worker.delta.position();
    if (causes != null && (!consistent || results[result + FROM] < results[result + TO])) {
      causes.keep(number, posted, worker);
    }
    return consistent;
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
    if (context.crew.shares(count, jobs.load)) {
      context.statistics.parallelWaves++;
      for (int i = 1; i < workers.length; i++) {
        Worker worker = workers[i];
        if (worker != null) {
          worker.delta.clear();
          worker.kept.clear();
        }
      }
    }
    int refused = context.crew.run(count, jobs.load, this);
    if (refused < count && results[FIELDS * refused + SIZE] == STOPPED) {
      return Outcome.STOPPED;
    }
    tally(Math.min(count, refused + 1));
    if (refused < count && causes != null) {
      int result = FIELDS * refused;
      Worker worker = worker(results[result + WORKER]);
      causes.fail(
          refused, jobs.rule(refused), worker, results[result + FROM], results[result + TO]);
    }
    return refused == count ? Outcome.CONSISTENT : Outcome.FAILED;
  }

  private void tally(int finished) {
    Statistics statistics = context.statistics;
    for (int job = 0; job < finished; job++) {
      statistics.work += results[FIELDS * job + SIZE];
      if (!(jobs.source(job) instanceof Slices slices && slices.isGlobal())) {
        statistics.localFilterings++;
      } else if (jobs.key(job) == 0) {
        statistics.globalFilterings++;
      }
    }
  }

  private boolean merge() {
    for (int job = 0; job < jobs.count(); job++) {
      int result = FIELDS * job;
      jobs.source(job).filtered(jobs.key(job), results[result + SIZE]);
      Worker worker = worker(results[result + WORKER]);
      int from = results[result + FROM];
      int to = results[result + TO];
      if (!(causes == null
          ? worker.delta.apply(from, to)
          : causes.apply(job, jobs.rule(job), worker, from, to))) {
        return false;
      }
    }
    return true;
  }

  /** Made by the worker's first job, so that two workers' counters do not share a cache line. */
  private Worker worker(int number) {
    Worker worker = workers[number];
    if (worker == null) {
      worker = new Worker(context.domains);
      workers[number] = worker;
    }
    return worker;
  }
}
