package dev.vicinity.filters.cumulative;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Subset;
import java.util.Arrays;

/** Time-tabling from its definition, one time point at a time, on starts from 0 to a horizon. */
final class TimePoints implements Filter {
  final int horizon;
  private final int[] lengths;
  private final int[] heights;
  private final int capacity;

  TimePoints(int[] lengths, int[] heights, int capacity, int horizon) {
    this.lengths = lengths;
    this.heights = heights;
    this.capacity = capacity;
    this.horizon = horizon;
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    int[] load = new int[horizon];
    for (int i = 0; i < subset.size(); i++) {
      int start = subset.variable(i);
      raise(load, i, domains.max(start), domains.min(start) + lengths[i], 1);
    }
    for (int i = 0; i < subset.size(); i++) {
      int start = subset.variable(i);
      int min = domains.min(start);
      int max = domains.max(start);
      raise(load, i, max, min + lengths[i], -1);
      if ((!fits(load, i, min) && !delta.remove(start, min))
          || (!fits(load, i, max) && !delta.remove(start, max))) {
        return false;
      }
      raise(load, i, max, min + lengths[i], 1);
    }
    return true;
  }

  boolean holds(int[] starts) {
    int[] load = new int[horizon];
    for (int task = 0; task < starts.length; task++) {
      raise(load, task, starts[task], starts[task] + lengths[task], 1);
    }
    return Arrays.stream(load).allMatch(used -> used <= capacity);
  }

  boolean fits(int[] load, int task, int start) {
    for (int time = start; time < start + lengths[task]; time++) {
      if (load[time] + heights[task] > capacity) {
        return false;
      }
    }
    return true;
  }

  void raise(int[] load, int task, int from, int to, int sign) {
    for (int time = from; time < to; time++) {
      load[time] += sign * heights[task];
    }
  }
}
