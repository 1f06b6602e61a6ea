package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.schedule.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** The precedences of one direction of time, in grid steps, without those that others imply. */
final class Arcs {
  /** Finding the implied arcs takes a bit for each pair of tasks. */
  private static final int MOST_TO_REDUCE = 2048;

  final int[] first;
  final int[] head;
  final int[] lag;

  /** The tasks, each before its successors. */
  final int[] order;

  /** Whether a successor may start before its predecessor. */
  final boolean overtaking;

  /** The network has no cycle, and no lag that is too long for an int. */
  Arcs(Network network, int[] duration, int step) {
    order = sort(network);
    BitSet implied = order.length <= MOST_TO_REDUCE ? implied(network, duration) : new BitSet();
    first = new int[order.length + 1];
    head = new int[network.head.length - implied.cardinality()];
    lag = new int[head.length];
    boolean negative = false;
    int kept = 0;
    for (int task = 0; task < order.length; task++) {
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        if (!implied.get(arc)) {
          head[kept] = network.head[arc];
          lag[kept] = (int) Math.max(-Project.LONGEST, network.lag[arc] / step);
          negative |= lag[kept++] < 0;
        }
      }
      first[task + 1] = kept;
    }
    overtaking = negative;
  }

  /** Raises keys until none is below a predecessor's. */
  void level(int[] key) {
    for (int task : order) {
      for (int arc = first[task]; arc < first[task + 1]; arc++) {
        key[head[arc]] = Math.max(key[head[arc]], key[task]);
      }
    }
  }

  private static int[] sort(Network network) {
    int[] waiting = network.ascendingInDegrees();
    IntArrayList order = new IntArrayList(waiting.length);
    for (int task = 0; task < waiting.length; task++) {
      if (waiting[task] == 0) {
        order.add(task);
      }
    }
    for (int next = 0; next < order.size(); next++) {
      int task = order.getInt(next);
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        if (--waiting[network.head[arc]] == 0) {
          order.add(network.head[arc]);
        }
      }
    }
    return order.toIntArray();
  }

  /** The arcs that ask no more than a longer chain of tasks which each wait for the last's end. */
  private BitSet implied(Network network, int[] duration) {
    BitSet implied = new BitSet();
    BitSet[] later = new BitSet[order.length];
    for (int position = order.length - 1; position >= 0; position--) {
      int task = order[position];
      later[task] = new BitSet();
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        if (network.lag[arc] >= duration[task]) {
          later[task].or(later[network.head[arc]]);
        }
      }
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        if (network.lag[arc] <= duration[task] && later[task].get(network.head[arc])) {
          implied.set(arc);
        } else if (network.lag[arc] >= duration[task]) {
          later[task].set(network.head[arc]);
        }
      }
    }
    return implied;
  }
}
