package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.model.Problem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds uses of a resource whose tasks run one at a time, for the disjunctive rules. Those that
 * take more than half of it do. Then come, longest first, the others that fit beside none so far,
 * or that a link keeps away from those they do fit beside.
 */
final class Clique {
  /**
   * A resource with more uses keeps to its tall ones, since each other is held against them all.
   */
  private static final int MOST_USES = 128;

  private final Encoding encoding;
  private final Problem problem;

  /** The pairs of tasks of which a link makes one start after the other's end, once needed. */
  private @Nullable LongSet linked;

  Clique(Encoding encoding) {
    this.encoding = encoding;
    problem = encoding.problem;
  }

  /** Extends the tall ones among a resource's uses. */
  int[] extend(int[] tall, int[] uses, int resource) {
    if (tall.length == 0 || uses.length > MOST_USES) {
      return tall;
    }
    long capacity = encoding.most(problem.capacity[resource]);
    int[] others = Arrays.stream(uses).filter(use -> 2 * height(use) <= capacity).toArray();
    IntArrays.stableSort(others, (a, b) -> Integer.compare(duration(b), duration(a)));
    IntList members = new IntArrayList(tall);
    for (int use : others) {
      if (duration(use) > 0 && members.intStream().allMatch(m -> areApart(use, m, capacity))) {
        members.add(use);
      }
    }
    return members.toIntArray();
  }

  private boolean areApart(int use, int other, long capacity) {
    int task = problem.useTask[use];
    int otherTask = problem.useTask[other];
    return task != otherTask
        && (height(use) + height(other) > capacity || linked().contains(pair(task, otherTask)));
  }

  private LongSet linked() {
    if (linked == null) {
      linked = new LongOpenHashSet();
      for (int link = 0; link < problem.linkFrom.length; link++) {
        int from = problem.linkFrom[link];
        int needed = problem.linkFromEnd.get(link) ? 0 : encoding.most(problem.duration[from]);
        if (problem.linkLag[link] >= needed) {
          linked.add(pair(from, problem.linkTo[link]));
        }
      }
    }
    return linked;
  }

  private static long pair(int task, int other) {
    return (long) Math.min(task, other) << Integer.SIZE | Math.max(task, other);
  }

  private long height(int use) {
    return encoding.least(problem.useHeight[use]);
  }

  private int duration(int use) {
    return encoding.least(problem.duration[problem.useTask[use]]);
  }
}
