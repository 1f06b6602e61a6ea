package dev.vicinity.choco;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.chocosolver.util.ESat;

/**
 * Judges a cumulative from Choco's bounds alone, with no engine, in O(n log n). It always decides
 * once the variables are fixed.
 */
record Entailment(Resource resource) {
  ESat verdict() {
    boolean certain = true;
    for (Job job : resource.jobs()) {
      if (isBroken(job)) {
        return ESat.FALSE;
      }
      certain &= isSafe(job);
    }
    // A peak is at least 0, so these also hold the capacity to that.
    if (leastPeak() > resource.max(Resource.CAPACITY)) {
      return ESat.FALSE;
    }
    return certain && greatestPeak() <= resource.min(Resource.CAPACITY)
        ? ESat.TRUE
        : ESat.UNDEFINED;
  }

  private boolean isBroken(Job job) {
    if (!job.signed() && resource.max(job.height()) < 0) {
      return true;
    }
    return resource.min(job.presence()) == 1
        && (resource.max(job.duration()) < 0
            || (job.hasEnd()
                && (earliestEnd(job) > resource.max(job.end())
                    || latestEnd(job) < resource.min(job.end()))));
  }

  private boolean isSafe(Job job) {
    if (!job.signed() && resource.min(job.height()) < 0) {
      return false;
    }
    return resource.max(job.presence()) == 0
        || (resource.min(job.duration()) >= 0
            && (!job.hasEnd()
                || (earliestEnd(job) == resource.max(job.end())
                    && latestEnd(job) == resource.min(job.end()))));
  }

  private long leastPeak() {
    LongArrayList steps = new LongArrayList();
    for (Job job : resource.jobs()) {
      if (resource.min(job.presence()) == 1) {
        add(steps, resource.max(job.start()), earliestEnd(job), resource.min(job.height()));
      }
    }
    return peak(steps);
  }

  private long greatestPeak() {
    LongArrayList steps = new LongArrayList();
    for (Job job : resource.jobs()) {
      if (resource.max(job.presence()) == 1 && resource.max(job.duration()) > 0) {
        add(steps, resource.min(job.start()), latestEnd(job), resource.max(job.height()));
      }
    }
    return peak(steps);
  }

  private long earliestEnd(Job job) {
    return (long) resource.min(job.start()) + resource.min(job.duration());
  }

  private long latestEnd(Job job) {
    return (long) resource.max(job.start()) + resource.max(job.duration());
  }

  /** Packs each step so that steps sort by time, and falls come before rises. */
  private static void add(LongArrayList steps, int from, long to, int height) {
    if (from < to && height > 0) {
      steps.add(((long) from << Integer.SIZE) + height);
      // Nothing starts as late as this, so a later end need not be told apart.
      steps.add((Math.min(to, Integer.MAX_VALUE) << Integer.SIZE) - height);
    }
  }

  private static long peak(LongArrayList steps) {
    long[] sorted = steps.toLongArray();
    Arrays.sort(sorted);
    long load = 0;
    long peak = 0;
    for (long step : sorted) {
      load += (int) step;
      peak = Math.max(peak, load);
    }
    return peak;
  }
}
