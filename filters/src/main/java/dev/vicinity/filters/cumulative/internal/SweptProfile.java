package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.SortBuffer;
import dev.vicinity.filters.internal.StepFunction;
import java.util.Arrays;

/** The compulsory parts of a subset, summed from scratch by a sweep. Queries scan the steps. */
final class SweptProfile implements StepFunction {
  private final SortBuffer events = new SortBuffer();
  private long[] times = new long[0];
  private long[] heights = new long[0];
  private int steps;
  private long peak;

  void build(Demands demands, Subset subset, Domains domains) {
    events.clear();
    for (int i = 0; i < subset.size(); i++) {
      int task = subset.item(i);
      if (demands.hasCompulsoryPart(domains, task)) {
        events.add(demands.tasks.latestStart(domains, task), 2 * task + 1);
        events.add(demands.tasks.earliestEnd(domains, task), 2 * task);
      }
    }
    events.sort();
    if (times.length < events.size() + 2) {
      times = new long[events.size() + events.size() / 2 + 2];
      heights = new long[times.length];
    }
    times[0] = Long.MIN_VALUE;
    steps = 1;
    peak = 0;
    long height = 0;
    for (int i = 0; i < events.size(); i++) {
      int change = domains.min(demands.height(events.index(i) >> 1));
      height += (events.index(i) & 1) == 1 ? change : -change;
      if (i + 1 == events.size() || events.key(i + 1) != events.key(i)) {
        times[steps] = events.key(i);
        heights[steps++] = height;
        peak = Math.max(peak, height);
      }
    }
    times[steps] = Long.MAX_VALUE;
  }

  @Override
  public long peak() {
    return peak;
  }

  @Override
  public long max(long from, long to) {
    long max = 0;
    for (int step = stepAt(from); times[step] < to; step++) {
      max = Math.max(max, heights[step]);
    }
    return max;
  }

  @Override
  public long endOfLastAbove(long from, long to, long limit) {
    for (int step = stepAt(to - 1); step >= 0 && times[step + 1] > from; step--) {
      if (heights[step] > limit) {
        return times[step + 1];
      }
    }
    return Long.MIN_VALUE;
  }

  @Override
  public long startOfFirstAbove(long from, long to, long limit) {
    for (int step = stepAt(from); times[step] < to; step++) {
      if (heights[step] > limit) {
        return times[step];
      }
    }
    return Long.MAX_VALUE;
  }

  private int stepAt(long time) {
    int found = Arrays.binarySearch(times, 0, steps, time);
    return found >= 0 ? found : -found - 2;
  }
}
