package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.improve.Feedback;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One lane's part of a schedule, in which it searches windows of time. That is its only kind of
 * neighbourhood. A lane that has all of the schedule also merges and shifts by itself.
 */
final class ScheduleSegment implements WorkingSolution {

  private static final int REFUTATIONS = 30;

  /** A window holds so many times the tasks that it frees. */
  private static final int WIDTH_PER_FREED = 2;

  /** After so many places in a row that patches have taken, the part counts as used up. */
  private static final int MOST_MISSES = 32;

  private final LaneSearch searcher;
  private final SplittableRandom random;
  private final int part;
  private final int parts;
  private final long indexingWork;
  private final ReservedSpans reserved = new ReservedSpans();
  private final List<Patch> patches = new ArrayList<>();
  private MergedSchedule merged;
  private long indexedAt;
  private int misses;

  ScheduleSegment(
      LaneSearch searcher, MergedSchedule merged, int part, int parts, long indexingWork) {
    this.searcher = searcher;
    this.merged = merged;
    this.part = part;
    this.parts = parts;
    this.indexingWork = indexingWork;
    random = searcher.random;
    indexedAt = searcher.budget.work();
  }

  @Override
  public long cost() {
    return merged.indexed.cost;
  }

  @Override
  public int[] values() {
    return searcher.context.values(merged.indexed.starts);
  }

  /** Whether it can do nothing more until the lanes are merged. */
  boolean isUsedUp() {
    return misses >= MOST_MISSES;
  }

  /** Gives up the patches made since the last call. */
  List<Patch> handOver() {
    List<Patch> made = List.copyOf(patches);
    patches.clear();
    reserved.clear();
    return made;
  }

  @Override
  public Feedback attempt(int kind, int size) {
    PeakIntervals peaks = merged.indexed.peaks;
    Feedback feedback = peaks == null ? shorten(size) : level(peaks, size);
    if (parts == 1 && !patches.isEmpty() && (isUsedUp() || searched() >= 2 * indexingWork)) {
      handOver().forEach(patch -> merged.add(patch, searcher.budget));
      merged = new MergedSchedule(merged.reindex(searcher.budget));
      indexedAt = searcher.budget.work();
      misses = 0;
    }
    return feedback;
  }

  private Feedback shorten(int size) {
    IndexedSchedule indexed = merged.indexed;
    int tasks = indexed.order.length;
    int width = WIDTH_PER_FREED * size;
    int rank = pick(indexed.focus - width / 2, tasks);
    int first = Math.max(0, rank);
    int time = indexed.start(indexed.order[first]);
    // A window must outlast its tasks, or none can pass another: the more run at once, the wider.
    int running = indexed.touching(time, time).size();
    searcher.budget.spend(running / 2);
    int end = Math.min(tasks, Math.max(first + 1, rank + width + Math.min(2 * running, 4 * size)));
    Window window = window(IntList.of(), first, end, time);
    if (window == null) {
      return Feedback.SKIPPED;
    }
    window.free(random.nextInt(1 + window.tasks.size() / 4), size);
    return search(window, null);
  }

  private Feedback level(PeakIntervals peaks, int size) {
    IndexedSchedule indexed = merged.indexed;
    if (peaks.load.isEmpty()) {
      return Feedback.SKIPPED;
    }
    int one = pick(0, peaks.load.size());
    int other = pick(0, peaks.load.size());
    int peak =
        peaks.load.getInt(other) > peaks.load.getInt(one) && isFree(peaks.from.getInt(other))
            ? other
            : one;
    int time = peaks.from.getInt(peak);

    int middle = indexed.rankAt(time);
    int first = Math.max(0, middle - random.nextInt(size));
    IntArrayList running = indexed.touching(time, time);
    searcher.budget.spend(running.size() / 2);
    running.removeIf(rank -> rank >= first);
    sample(running, size);
    Window window = window(running, first, Math.min(indexed.order.length, first + size), time);
    if (window == null) {
      return Feedback.SKIPPED;
    }
    window.free(0, window.tasks.size());
    window.widen(random.nextLong(1L + window.to - window.from));
    int load = peaks.load.getInt(peak);
    long room = Math.max(1, (load - searcher.context.incumbent().bound()) / 4);
    int level = load - (random.nextBoolean() ? 1 : 1 + (int) random.nextLong(room));
    // A move that gains nothing reserves the interval until the next index, so it waits for that.
    boolean sideways = searched() * parts >= indexingWork && random.nextInt(4) == 0;
    WindowProblem.LoadCap cap =
        sideways
            ? new WindowProblem.LoadCap(window.from, window.from, load - 1)
            : random.nextBoolean()
                ? new WindowProblem.LoadCap(time, peaks.to.getInt(peak), level)
                : new WindowProblem.LoadCap(window.from, window.to, level);
    return search(window, cap);
  }

  /** Keeps a random few of some ranks, in their order, by selection sampling. */
  private void sample(IntArrayList ranks, int most) {
    int kept = 0;
    for (int k = 0; k < ranks.size() && kept < most; k++) {
      if (random.nextInt(ranks.size() - k) < most - kept) {
        ranks.set(kept++, ranks.getInt(k));
      }
    }
    ranks.size(kept);
  }

  /** A random number from this lane's part of a range. */
  private int pick(int from, int to) {
    long count = (long) to - from;
    return from + (int) ((part * count + random.nextLong(count)) / parts);
  }

  private boolean isFree(int time) {
    return reserved.freeFrom(time) <= time && merged.reserved.freeFrom(time) <= time;
  }

  private @Nullable Window window(IntList earlier, int first, int end, int time) {
    if (!isFree(time)) {
      misses++;
      return null;
    }
    misses = 0;
    searcher.budget.spend(end - first);
    Window window =
        new Window(
            merged.indexed,
            earlier,
            first,
            end,
            Math.max(reserved.freeFrom(time), merged.reserved.freeFrom(time)),
            Math.min(reserved.freeTo(time), merged.reserved.freeTo(time)));
    return window.tasks.isEmpty() ? null : window;
  }

  private Feedback search(Window window, WindowProblem.@Nullable LoadCap cap) {
    if ((long) window.to - window.from > WindowProblem.LONGEST) {
      return new Feedback(0, Feedback.Fit.TOO_LARGE);
    }
    boolean mirrored = cap != null && random.nextBoolean();
    WindowProblem subproblem =
        new WindowProblem(merged.indexed, window, cap, mirrored, searcher.budget);
    int[] present = subproblem.present();
    return searcher.search(
        subproblem.columns,
        small -> {
          small.demand(0);
          int before = cap == null ? small.objectiveAt(present) : 0;
          small.demand(before);
          small.schedule(bias(window, present));
          int[] best = null;
          int after = before;
          while ((best == null || cap == null) && small.dive(REFUTATIONS)) {
            best = small.values(present.length);
            if (cap == null) {
              after = small.objectiveAt(best);
              small.demand(after - 1);
            }
          }
          if (best != null && !Arrays.equals(best, present)) {
            Patch patch = subproblem.patch(best);
            patches.add(patch);
            reserved.add(patch);
          }
          double gain = best != null && subproblem.lowers() ? 1 : before - after;
          return Feedback.of(gain, best != null, small.isExhausted());
        });
  }

  /**
   * Tasks tend to keep their places, and the freed ones less so. Of those the demanding go first,
   * since the others can fill the gaps that they leave.
   */
  private long[] bias(Window window, int[] present) {
    double span = (double) window.to - window.from;
    double scale = random.nextDouble();
    double noise = 2 * span * scale * random.nextDouble();
    double demandWeight = 4 * span * scale * random.nextDouble();
    long[] bias = new long[present.length];
    Arrays.setAll(bias, place -> 2L * present[place]);
    window.freed.stream()
        .forEach(
            place -> {
              double demand = merged.indexed.demand(window.tasks.getInt(place));
              bias[place] += (long) (noise * (random.nextDouble() - 0.5) - demandWeight * demand);
            });
    return bias;
  }

  private long searched() {
    return searcher.budget.work() - indexedAt;
  }
}
