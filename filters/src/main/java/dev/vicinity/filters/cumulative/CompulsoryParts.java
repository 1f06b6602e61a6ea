package dev.vicinity.filters.cumulative;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Impact;
import dev.vicinity.engine.Tracker;
import dev.vicinity.engine.Trail;
import dev.vicinity.filters.internal.Profile;
import dev.vicinity.filters.internal.TaskTable;

/**
 * One lasting profile for {@link TimeTabling}, raised in O(log n) where a compulsory part grows.
 *
 * <p>A rise concerns other tasks only if the tallest of them would no longer fit on top of it, and
 * then only those whose earliest or latest placement it touches.
 */
final class CompulsoryParts implements Tracker {
  private static final int EARLIEST = 0;

  final Profile profile = new Profile();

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
    int max = 0;
    for (int task = 0; task < heights.length; task++) {
      max = Math.max(max, engine.domains().max(demands.height(task)));
    }
    tallest = max;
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
      impact.spread(from, to - 1);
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
