package dev.vicinity.solver.internal.learn;

import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.schedule.Network;
import dev.vicinity.solver.internal.schedule.Timing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Precedences between views, in rows by source: if the guard holds, target ≥ source + lag. Each is
 * there twice, the second time between the negated views.
 */
final class Edges {
  /** A view's edges run from its entry here to the next. */
  final int[] first;

  final int[] source;
  final int[] target;
  final int[] guard;
  final long[] lag;
  final Groups byGuard;

  private static final class Rows {
    final IntArrayList sources = new IntArrayList();
    final IntArrayList targets = new IntArrayList();
    final IntArrayList guards = new IntArrayList();
    final LongArrayList lags = new LongArrayList();

    void add(int before, int after, long lag, int guard) {
      sources.add(2 * before);
      targets.add(2 * after);
      sources.add(2 * after + 1);
      targets.add(2 * before + 1);
      for (int twice = 0; twice < 2; twice++) {
        guards.add(guard);
        lags.add(lag);
      }
    }
  }

  Edges(Formula formula, Timing timing) {
    Rows rows = new Rows();
    Network network = formula.plan.forward;
    int always = 2 * formula.truth;
    for (int task = 0; task < formula.tasks; task++) {
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        rows.add(task, network.head[arc], network.lag[arc] / formula.step, always);
      }
      if (formula.timed && timing.tail(task) == 0) {
        rows.add(task, formula.cost, formula.duration[task], always);
      }
    }
    for (int pair = 0; pair < formula.pairs.size(); pair++) {
      int one = formula.pairs.first.getInt(pair);
      int other = formula.pairs.second.getInt(pair);
      int order = 2 * (formula.firstOrder + pair);
      rows.add(one, other, formula.duration[one], order);
      rows.add(other, one, formula.duration[other], order + 1);
    }
    Groups bySource = new Groups(rows.sources.toIntArray(), 2 * formula.truth);
    first = bySource.first;
    source = Arrays.stream(bySource.members).map(rows.sources::getInt).toArray();
    target = Arrays.stream(bySource.members).map(rows.targets::getInt).toArray();
    guard = Arrays.stream(bySource.members).map(rows.guards::getInt).toArray();
    lag = Arrays.stream(bySource.members).mapToLong(rows.lags::getLong).toArray();
    byGuard = new Groups(guard, formula.bounds.length);
  }
}
