package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.cumulative.internal.TimeTableReasons.Claim;
import dev.vicinity.filters.internal.StepFunction;
import dev.vicinity.filters.internal.TaskTable;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Prunes tasks against a profile of the compulsory parts, which must already hold their own.
 *
 * <p>A present task moves its earliest start and latest end off the times where it would not fit,
 * and lowers its height to what is free over its compulsory part. An optional task that fits
 * nowhere becomes absent. A task of zero duration or height uses nothing and is left alone. The
 * cost of a task is one profile query for each obstacle that it jumps.
 */
final class TimeTabling implements Filter {
  /** A fit is worth remembering if it lies so many lengths into the window. */
  private static final int FAR = 64;

  private final Demands demands;
  private final TaskTable tasks;
  private final StepFunction profile;
  private @Nullable TimeTableReasons reasons;

  /** Where optional tasks last fitted. It only says where to look first, and changes no result. */
  private @Nullable Int2LongOpenHashMap farFits;

  TimeTabling(Demands demands, StepFunction profile) {
    this.demands = demands;
    this.profile = profile;
    tasks = demands.tasks;
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    long capacity = domains.max(demands.capacity);
    long alwaysFree = capacity - profile.peak();
    for (int i = 0; i < subset.size(); i++) {
      int task = subset.item(i);
      if (demands.mayClash(domains, task, alwaysFree) && !prune(task, capacity, domains, delta)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean explain(Reason reason) {
    if (reasons == null) {
      reasons = new TimeTableReasons(demands);
    }
    return reasons.explain(reason);
  }

  /** The first time in a range, which may be empty, from which it stays within a limit. */
  static long clearFrom(StepFunction profile, long from, long to, long limit) {
    return from < to ? Math.max(from, Math.min(to, profile.endOfLastAbove(from, to, limit))) : from;
  }

  /** The last time in a range, which may be empty, up to which it stays within a limit. */
  static long clearUntil(StepFunction profile, long from, long to, long limit) {
    return from < to
        ? Math.min(to, Math.max(from, profile.startOfFirstAbove(from, to, limit)))
        : to;
  }

  private boolean prune(int task, long capacity, Domains domains, Delta delta) {
    long limit = capacity - domains.min(demands.height(task));
    int length = tasks.minDuration(domains, task);
    if (!tasks.isPresent(domains, task)) {
      boolean fits = length == 0 || (limit >= 0 && fitsSomewhere(task, length, limit, domains));
      delta.note(Claim.ABSENT.of(task));
      return fits || tasks.makeAbsent(delta, task);
    }
    if (limit < 0) {
      delta.note(Claim.EMPTY.of(task));
      return delta.removeAbove(tasks.duration(task), 0);
    }
    if (tasks.latestStart(domains, task) < tasks.earliestEnd(domains, task)) {
      return pruneAroundPart(task, limit, domains, delta);
    }
    delta.note(Claim.HEIGHT.of(task));
    return (length == 0 || delta.removeAbove(demands.height(task), capacity))
        && (length == 0 || !delta.isExplained() || jumpInSteps(task, limit, domains, delta))
        && ((delta.isExplained() && domains.isFixed(tasks.duration(task)))
            || move(
                task, earliestStart(task, limit, domains), latestEnd(task, limit, domains), delta));
  }

  /** An optional task's start stays put, so a wide one would jump the same obstacles each time. */
  private boolean fitsSomewhere(int task, long length, long limit, Domains domains) {
    long first = firstCandidate(task, limit, domains);
    long last = tasks.latestStart(domains, task);
    long from =
        farFits == null
            ? first
            : Math.max(first, Math.min(last, farFits.getOrDefault(task, first)));
    long fit = profile.earliestFit(from, last, length, limit);
    if (fit > last && from > first) {
      last = from - 1;
      fit = profile.earliestFit(first, last, length, limit);
    }
    if (fit <= last && (from > first || fit - first > FAR * length)) {
      farFits = farFits == null ? new Int2LongOpenHashMap() : farFits;
      farFits.put(task, fit);
    }
    return fit <= last;
  }

  /** Jumps one obstacle at a time, so that each removal has a short reason of its own. */
  private boolean jumpInSteps(int task, long limit, Domains domains, Delta delta) {
    int length = tasks.minDuration(domains, task);
    delta.note(Claim.START.of(task));
    for (long start = tasks.earliestStart(domains, task); start != Long.MIN_VALUE; ) {
      if (!tasks.startNoEarlier(delta, task, start)) {
        return false;
      }
      start = profile.endOfLastAbove(start, start + length, limit);
    }
    delta.note(Claim.END.of(task));
    for (long end = tasks.latestEnd(domains, task); end != Long.MAX_VALUE; ) {
      if (!tasks.endNoLater(delta, task, end)) {
        return false;
      }
      end = profile.startOfFirstAbove(end - length, end, limit);
    }
    return true;
  }

  private boolean move(int task, long start, long end, Delta delta) {
    delta.note(Claim.START.of(task));
    if (!tasks.startNoEarlier(delta, task, start)) {
      return false;
    }
    delta.note(Claim.END.of(task));
    return tasks.endNoLater(delta, task, end);
  }

  /** Every placement covers the part, so no obstacle on either side of it can be jumped. */
  private boolean pruneAroundPart(int task, long limit, Domains domains, Delta delta) {
    long from = tasks.latestStart(domains, task);
    long to = tasks.earliestEnd(domains, task);
    long start = clearFrom(profile, tasks.earliestStart(domains, task), from, limit);
    long end = clearUntil(profile, to, tasks.latestEnd(domains, task), limit);
    int height = demands.height(task);
    if (!domains.isFixed(height)) {
      delta.note(Claim.HEIGHT.of(task));
      long others = profile.max(from, to) - domains.min(height);
      if (!delta.removeAbove(height, domains.max(demands.capacity) - others)) {
        return false;
      }
    }
    return move(task, start, end, delta);
  }

  /** A task runs for its least duration, and also until its earliest end if that is later. */
  private long firstCandidate(int task, long limit, Domains domains) {
    long start = tasks.earliestStart(domains, task);
    long end = tasks.earliestEnd(domains, task);
    return start + tasks.minDuration(domains, task) < end
        ? clearFrom(profile, start, end, limit)
        : start;
  }

  private long earliestStart(int task, long limit, Domains domains) {
    long start = firstCandidate(task, limit, domains);
    int length = tasks.minDuration(domains, task);
    return length == 0
        ? start
        : profile.earliestFit(start, tasks.latestStart(domains, task), length, limit);
  }

  private long latestEnd(int task, long limit, Domains domains) {
    long start = tasks.latestStart(domains, task);
    long end = tasks.latestEnd(domains, task);
    int length = tasks.minDuration(domains, task);
    if (start + length < end) {
      end = clearUntil(profile, start, end, limit);
    }
    return length == 0
        ? end
        : profile.latestFit(end, tasks.earliestEnd(domains, task), length, limit);
  }
}
