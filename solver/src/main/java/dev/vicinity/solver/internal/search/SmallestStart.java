package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.model.Pair;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Takes the task that can start first, and of those the first in the model. A tournament tree holds
 * each task's earliest start as last seen. Starts only rise on the way down, so only the winner has
 * to be brought up to date, in O(log n).
 */
final class SmallestStart implements TaskOrder {
  private static final int CLOSED = Integer.MAX_VALUE;

  /** The most entries that the log keeps for each task. */
  private static final int LOGGED = 8;

  private final Space space;
  private final int leaves;
  private final long[] tree;
  private final DepthLog log = new DepthLog(this::put);

  /** The depth at which the log was last dropped, and above which it cannot rewind. */
  private int dropped;

  SmallestStart(Space space) {
    this.space = space;
    leaves = Math.max(1, space.problem.listedTasks);
    tree = new long[2 * leaves];
    Arrays.fill(tree, Pair.of(CLOSED, 0));
    fill(this::entry);
  }

  @Override
  public int next(int depth) {
    while (Pair.first(tree[1]) != CLOSED) {
      long current = entry(Pair.second(tree[1]));
      if (current == tree[1]) {
        return Pair.second(current);
      }
      if (log.size() > (long) LOGGED * leaves + Short.MAX_VALUE) {
        log.clear();
        dropped = depth;
      }
      log.add(tree[1], depth);
      put(current);
    }
    return NONE;
  }

  @Override
  public void undo(int task, int depth) {
    log.rewind(depth);
    if (depth < dropped) {
      dropped = 0;
      fill(each -> Pair.of(Integer.MIN_VALUE, each));
    }
  }

  private void fill(IntToLongFunction entries) {
    for (int task = 0; task < space.problem.listedTasks; task++) {
      tree[leaves + task] = entries.applyAsLong(task);
    }
    for (int node = leaves - 1; node > 0; node--) {
      play(node);
    }
  }

  private long entry(int task) {
    return Pair.of(space.isOpen(task) ? space.earliestStart(task) : CLOSED, task);
  }

  private void put(long entry) {
    int leaf = leaves + Pair.second(entry);
    tree[leaf] = entry;
    for (int node = leaf / 2; node > 0; node /= 2) {
      play(node);
    }
  }

  private void play(int node) {
    tree[node] = Math.min(tree[2 * node], tree[2 * node + 1]);
  }
}
