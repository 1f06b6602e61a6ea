package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Names the cause of each removal as a wave is merged, in an engine with explanations. A job that
 * did something leaves its subset in the log, since its result follows from those items alone.
 */
final class JobLog implements WaveCauses {
  private final Log log;

  /** The rules of this wave, and for each where its tracker's removals end. */
  private final List<PostedRule> planned = new ArrayList<>();

  private final IntArrayList plannedEnds = new IntArrayList();

  /** For each job: where its worker kept its subset, or none, and its last note. */
  private int[] results = new int[0];

  private int frozen;

  JobLog(Log log) {
    this.log = log;
  }

  @Override
  public void beginWave(Worker caller) {
    frozen = log.size();
    planned.clear();
    plannedEnds.clear();
    caller.kept.clear();
    caller.delta.note(0);
  }

  @Override
  public void planned(PostedRule posted, Delta tracked, boolean failed) {
    if (failed) {
      int from = plannedEnds.isEmpty() ? 0 : plannedEnds.topInt();
      begin(posted);
      fail(tracked, from, tracked.position(), tracked.note);
    }
    planned.add(posted);
    plannedEnds.add(tracked.position());
    tracked.note(0);
  }

  @Override
  public boolean applyTracked(Delta tracked) {
    for (int i = 0, from = 0; i < planned.size(); from = plannedEnds.getInt(i++)) {
      if (from < plannedEnds.getInt(i)) {
        begin(planned.get(i));
        if (!tracked.apply(from, plannedEnds.getInt(i), log)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public void makeRoom(int jobs) {
    if (results.length < 2 * jobs) {
      results = new int[3 * jobs];
    }
  }

  @Override
  public boolean filter(int job, PostedRule posted, Filter filter, Domains domains, Worker worker) {
    int from = worker.delta.position();
    boolean consistent = filter.filter(worker.subset, domains, worker.delta);
    if (!consistent || worker.delta.position() > from) {
      keep(job, posted, worker);
    }
    return consistent;
  }

  private void keep(int job, PostedRule posted, Worker worker) {
    Subset subset = worker.subset;
    boolean partial = posted.rule.tracker == null && subset.size() < posted.rule.scope.size();
    results[2 * job] = partial ? worker.kept.size() : Log.NONE;
    results[2 * job + 1] = worker.delta.note;
    if (partial) {
      worker.kept.add(subset.size());
      worker.kept.addAll(subset.items);
    }
  }

  @Override
  public boolean apply(int job, PostedRule posted, Worker worker, int from, int to) {
    if (from < to) {
      begin(job, posted, worker);
    }
    return worker.delta.apply(from, to, log);
  }

  @Override
  public void fail(int job, PostedRule posted, Worker worker, int from, int to) {
    begin(job, posted, worker);
    fail(worker.delta, from, to, results[2 * job + 1]);
  }

  /** If the removals empty a domain, that is the failure. */
  private void fail(Delta delta, int from, int to, int note) {
    if (delta.apply(from, to, log)) {
      log.note = note;
      log.fail(Log.NONE, 0, 0);
    }
  }

  private void begin(int job, PostedRule posted, Worker worker) {
    begin(posted);
    int at = results[2 * job];
    if (at != Log.NONE && !log.isFull()) {
      log.jobs.popInt();
      log.jobs.addElements(log.jobs.size(), worker.kept.elements(), at, 1 + worker.kept.getInt(at));
    }
  }

  private void begin(PostedRule posted) {
    log.because(Log.JOB, log.jobs.size());
    if (!log.isFull()) {
      log.jobs.add(posted.number);
      log.jobs.add(frozen);
      log.jobs.add(Log.NONE);
    }
  }
}
