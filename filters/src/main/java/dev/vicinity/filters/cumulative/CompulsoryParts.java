package dev.vicinity.filters.cumulative;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Impact;
import dev.vicinity.engine.Tracker;
import dev.vicinity.engine.Trail;
import dev.vicinity.filters.internal.Load;
import dev.vicinity.filters.internal.PointProfile;
import dev.vicinity.filters.internal.Profile;
import dev.vicinity.filters.internal.TaskTable;

/**
 * One lasting profile for {@link TimeTabling}, raised in O(log n) at most where a compulsory part
 * grows.
 *
 * <p>A rise concerns other tasks only if the tallest of them would no longer fit on top of it, and
 * then only those whose earliest or latest placement it touches.
 */
final class CompulsoryParts implements Tracker {
  private static final int EARLIEST = 0;

  // A cell for each point in time is used only while these keep its cost independent of the times.
  private static final int LONGEST_SCAN = 128;
  private static final int CELLS_PER_TASK = 8;

  final Load profile;

  private final Demands demands;
  private final TaskTable tasks;
  private final Engine engine;
  private final int partHandle;
  private final int heightHandle;
  private final long tallest;

  /** What each task has in the profile: its start in the high half, its length in the low. */
  private final long[] parts;

  private final int[] heights;

  // The depth at which each is on the trail, so that a level's many waves save it once.
  private final int[] partSavedAt;
  private final int[] heightSavedAt;

  /** The extremes of the tasks at the root. */
  private static final class Survey {
    long from = Integer.MAX_VALUE;
    long to = Integer.MIN_VALUE;
    long longest;
    long tallest;

    void add(Domains domains, Demands demands, int task) {
      int length = demands.tasks.maxDuration(domains, task);
      from = Math.min(from, demands.tasks.earliestStart(domains, task));
      to = Math.max(to, demands.tasks.latestStart(domains, task) + length);
      longest = Math.max(longest, length);
      tallest = Math.max(tallest, domains.max(demands.height(task)));
    }

    boolean suitsCells(long tasks) {
      return from <= to
          && longest <= LONGEST_SCAN
          && to - from <= CELLS_PER_TASK * tasks
          && tallest * tasks <= Integer.MAX_VALUE;
    }
  }

  CompulsoryParts(Engine engine, Demands demands) {
    this.demands = demands;
    tasks = demands.tasks;
    this.engine = engine;
    Trail trail = engine.trail();
    partHandle = trail.register(this::shrink);
    heightHandle = trail.register(this::lower);
    parts = new long[demands.size()];
    heights = new int[demands.size()];
    partSavedAt = new int[demands.size()];
    heightSavedAt = new int[demands.size()];
    Survey survey = new Survey();
    for (int task = 0; task < heights.length; task++) {
      survey.add(engine.domains(), demands, task);
    }
    tallest = survey.tallest;
    profile =
        survey.suitsCells(heights.length)
            ? new PointProfile(survey.from, survey.to, trail)
            : new Profile();
  }

  @Override
  public boolean update(int task, Domains domains, Delta delta, Impact impact) {
    long capacity = domains.max(demands.capacity);
    int height = domains.min(demands.height(task));
    long old = parts[task];
    if (height != heights[task]) {
      save(heightSavedAt, heightHandle, task, heights[task]);
      raise(from(old), to(old), height - heights[task], capacity, impact);
      heights[task] = height;
    }
    if (demands.hasCompulsoryPart(domains, task)) {
      long from = tasks.latestStart(domains, task);
      long to = tasks.earliestEnd(domains, task);
      long part = (from << 32) | (to - from);
      if (part != old) {
        save(partSavedAt, partHandle, task, old);
        parts[task] = part;
        raise(from, old == 0 ? to : from(old), height, capacity, impact);
        raise(old == 0 ? to : to(old), to, height, capacity, impact);
      }
    }
    if (profile.peak() + domains.max(demands.height(task)) > capacity
        && !demands.isSettled(domains, task)) {
      impact.recheck();
    }
    return profile.peak() <= capacity && delta.removeBelow(demands.capacity, profile.peak());
  }

  @Override
  public int watches() {
    return 2;
  }

  @Override
  public long watchLow(Domains domains, int task, int watch) {
    return watch == EARLIEST
        ? tasks.earliestStart(domains, task)
        : tasks.latestStart(domains, task);
  }

  /** An optional task's bounds do not move to where it fits, so it watches its whole window. */
  @Override
  public long watchHigh(Domains domains, int task, int watch) {
    if (demands.isSettled(domains, task)) {
      return Long.MIN_VALUE;
    }
    return watch == EARLIEST && tasks.isPresent(domains, task)
        ? tasks.earliestEnd(domains, task) - 1
        : tasks.latestEnd(domains, task) - 1;
  }

  private void raise(long from, long to, int amount, long capacity, Impact impact) {
    if (from < to && amount > 0 && profile.add(from, to, amount) + tallest > capacity) {
      long room = capacity - tallest;
      impact.spread(
          Math.max(from, profile.startOfFirstAbove(from, to, room)),
          Math.min(to, profile.endOfLastAbove(from, to, room)) - 1);
    }
  }

  private void save(int[] savedAt, int handle, int task, long old) {
    if (savedAt[task] != engine.depth()) {
      savedAt[task] = engine.depth();
      engine.trail().record(handle, task, old);
    }
  }

  private void shrink(int task, long old) {
    partSavedAt[task] = 0;
    long from = from(parts[task]);
    long to = to(parts[task]);
    profile.add(from, old == 0 ? to : from(old), -heights[task]);
    profile.add(old == 0 ? to : to(old), to, -heights[task]);
    parts[task] = old;
  }

  private void lower(int task, long old) {
    heightSavedAt[task] = 0;
    profile.add(from(parts[task]), to(parts[task]), old - heights[task]);
    heights[task] = (int) old;
  }

  private static long from(long part) {
    return part >> 32;
  }

  private static long to(long part) {
    return from(part) + (int) part;
  }
}
