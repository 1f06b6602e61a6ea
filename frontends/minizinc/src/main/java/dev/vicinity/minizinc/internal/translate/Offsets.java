package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.bounds.Bounds;
import dev.vicinity.minizinc.internal.bounds.Interval;
import dev.vicinity.minizinc.internal.read.Declarations;
import dev.vicinity.solver.Model;
import it.unimi.dsi.fastutil.ints.Int2LongMap;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What is taken from each variable that lies far from 0, such as a time in epoch milliseconds.
 * Variables that lie near each other share an offset, so that a global can take them as they are.
 */
final class Offsets {
  private record Need(int variable, Interval values) {}

  /** A clipped variable has at least this much room past its value nearest to 0. */
  private static final Interval ROOM = Interval.around(Model.MAX_VALUE / 2);

  private final Int2LongMap offsets = new Int2LongOpenHashMap();

  Offsets(Declarations declarations, Bounds bounds, Layout layout) {
    List<Need> needs = new ArrayList<>();
    for (int number = 0; number < declarations.size() && !bounds.isContradictory(); number++) {
      Interval values = bounds.of(number);
      if (layout.isClipped(number)) {
        values = values.intersect(ROOM.plus(values.nearestToZero()));
      }
      if (declarations.leader(number) == number
          && values.isShort()
          && !Interval.NARROW.contains(values)) {
        needs.add(new Need(number, values));
      }
    }
    if (needs.isEmpty()) {
      return;
    }
    needs.sort(Comparator.comparingLong(need -> need.values.low()));
    long offset = 0;
    for (Need need : needs) {
      if (!Interval.NARROW.plus(offset).contains(need.values)) {
        offset = toHold(need.values);
      }
      offsets.put(need.variable, offset);
    }
  }

  /** The offset of a leader. */
  long of(int variable) {
    return offsets.get(variable);
  }

  /** An offset with which a short range fits: its low end if that will do. */
  static long toHold(Interval values) {
    return values.low() + Math.max(0, values.high() - values.low() - Model.MAX_VALUE);
  }
}
