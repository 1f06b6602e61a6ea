package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.Pair;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one resource carries in a window: the tasks that move, those that stay and those after. */
final class WindowLoad {
  interface Steps {
    void add(int from, int to, int height);
  }

  final IntArrayList places = new IntArrayList();
  final IntArrayList heights = new IntArrayList();

  /** Each holds a start and an end for each use, as pairs of a time and a change of load. */
  private final LongArrayList movable = new LongArrayList();

  private final LongArrayList fixed = new LongArrayList();
  private final LongArrayList following = new LongArrayList();
  private long total;
  private int slack = Integer.MAX_VALUE;

  void addMovable(int place, int start, int end, int height) {
    places.add(place);
    heights.add(height);
    add(movable, start, end, height);
  }

  void addFixed(int start, int end, int height) {
    add(fixed, start, end, height);
  }

  void addFollowing(int start, int end, int height, int itsSlack) {
    add(following, start, end, height);
    slack = Math.min(slack, itsSlack);
  }

  /** Counts the following tasks among those that stay. */
  void fixFollowing() {
    fixed.addAll(following);
    following.clear();
  }

  /** The least slack of the following tasks. */
  long slack() {
    return slack;
  }

  /** The load if all ran at once. */
  long total() {
    return total;
  }

  /** Gives each rise in the greatest load that the following tasks have had so far. */
  void forEachRise(Steps steps) {
    long load = 0;
    long highest = 0;
    for (long change : sorted(following)) {
      load += Pair.second(change);
      if (load > highest) {
        steps.add(Pair.first(change), Integer.MAX_VALUE, (int) (load - highest));
        highest = load;
      }
    }
  }

  /**
   * Gives the profile of the tasks that stay, raised by what a load cap takes from the capacity.
   * Says whether that leaves less room anywhere than the movable tasks take now.
   */
  boolean forEachStep(
      Window window, WindowProblem.@Nullable LoadCap cap, int capacity, Steps steps) {
    long[] staying = sorted(fixed);
    long[] moving = cap == null ? new long[0] : sorted(movable);
    boolean lowers = false;
    long under = 0;
    long over = 0;
    int stepFrom = window.from;
    long stepHeight = 0;
    for (int time = window.from, s = 0, m = 0; time < window.to; ) {
      for (; s < staying.length && Pair.first(staying[s]) <= time; s++) {
        under += Pair.second(staying[s]);
      }
      for (; m < moving.length && Pair.first(moving[m]) <= time; m++) {
        over += Pair.second(moving[m]);
      }
      int next = Math.min(timeOf(staying, s, window), timeOf(moving, m, window));
      long height = under;
      if (cap != null) {
        boolean inside = next > cap.from() && time < cap.to();
        long allowed = Math.max(cap.level(), inside ? under : under + over);
        lowers |= allowed < under + over;
        height += capacity - allowed;
      }
      if (height != stepHeight) {
        emit(stepFrom, time, stepHeight, steps);
        stepFrom = time;
        stepHeight = height;
      }
      time = next;
    }
    emit(stepFrom, window.to, stepHeight, steps);
    return lowers;
  }

  private static void emit(int from, int to, long height, Steps steps) {
    if (height > 0) {
      steps.add(from, to, (int) height);
    }
  }

  private static int timeOf(long[] changes, int next, Window window) {
    return next < changes.length ? Math.min(window.to, Pair.first(changes[next])) : window.to;
  }

  private void add(LongArrayList changes, int start, int end, int height) {
    changes.add(Pair.of(start, height));
    changes.add(Pair.of(end, -height));
    total += height;
  }

  private static long[] sorted(LongArrayList changes) {
    long[] sorted = changes.toLongArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
