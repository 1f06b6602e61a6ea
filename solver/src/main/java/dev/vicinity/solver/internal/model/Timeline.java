package dev.vicinity.solver.internal.model;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The times that a search need consider: if there is a solution, one that is no worse and nowhere
 * later has every start on the grid and every end within the horizon.
 *
 * <p>Past the last release, a stretch of time that no task or lag covers can be cut out, which
 * gives the horizon. Rounding every start down to a common divisor of the releases, durations and
 * lags keeps a solution valid, which gives the grid. With shifts, the cutting begins at the first
 * lull that is long enough, and the divisor also divides the times at which they begin and end.
 *
 * <p>A {@linkplain Problem#tiedStarts tied start} can be neither rounded nor moved. The grid then
 * has every point, and the cutting begins past the last value of such a start.
 */
public final class Timeline {
  /** No task need end later, unless {@link #clipped}. */
  public final int horizon;

  /** Whether solutions may need times past {@link Problem#LIMIT}, which no search can see. */
  public final boolean clipped;

  /** The spacing of the grid, which passes through 0. */
  public final int step;

  /** Measures a problem whose variables lie within the given bounds. */
  public Timeline(Problem problem, int[] min, int[] max) {
    this(problem, min, max, problem.tiedStarts);
  }

  /** Measures what dominance leaves of a problem. */
  public Timeline(Problem problem, Dominance dominance) {
    this(problem, dominance.min, dominance.max, dominance.tiedStarts);
  }

  private Timeline(Problem problem, int[] min, int[] max, BitSet tied) {
    Extent extent = new Extent(problem, min, max, tied.isEmpty() ? 0 : 1);
    for (int task = 0; task < problem.start.length; task++) {
      extent.addTask(task);
    }
    for (int link = 0; link < problem.linkFrom.length; link++) {
      extent.addLink(link);
    }
    long lastRelease = extent.lastRelease;
    long total = extent.total;
    int divisor = extent.divisor;
    for (CapacityPeriod shift : problem.shifts) {
      divisor = gcd(gcd(divisor, shift.from()), shift.lastChange());
    }
    long lastTied = lastRelease;
    for (int start = tied.nextSetBit(0); start >= 0; start = tied.nextSetBit(start + 1)) {
      lastTied = Math.max(lastTied, max[start]);
    }
    long end = end(problem, lastRelease, total);
    horizon =
        (int) Math.min(lastTied > lastRelease ? end(problem, lastTied, total) : end, Problem.LIMIT);
    clipped = extent.endless && end > Problem.LIMIT;
    step = Math.max(1, divisor);
  }

  private static long end(Problem problem, long from, long length) {
    return (problem.shifts.isEmpty() ? from : firstLull(problem, from, length)) + length;
  }

  /** The first time that begins a length with no shift, and that no higher capacity follows. */
  private static long firstLull(Problem problem, long from, long length) {
    long lull = from;
    for (CapacityPeriod shift : problem.shifts) {
      if (shift.capacity() > problem.usualCapacity(shift.resource())) {
        lull = Math.max(lull, shift.lastChange());
      }
    }
    long[] spans =
        problem.shifts.stream().mapToLong(s -> Pair.of(s.from(), s.lastChange())).toArray();
    Arrays.sort(spans);
    for (int k = 0; k < spans.length && Pair.first(spans[k]) < lull + length; k++) {
      lull = Math.max(lull, Pair.second(spans[k]));
    }
    return lull;
  }

  /** The last grid point before a time. */
  public long before(long time) {
    return Math.floorDiv(time - 1, step) * step;
  }

  /** The first grid point after a time. */
  public long after(long time) {
    return Math.floorDiv(time, step) * step + step;
  }

  private static int gcd(int known, int value) {
    int divisor = known;
    for (int rest = Math.abs(value); rest != 0 && divisor != 1; ) {
      int next = divisor % rest;
      divisor = rest;
      rest = next;
    }
    return divisor;
  }

  /** What the tasks and links seen so far add up to. */
  private static final class Extent {
    private final Problem problem;
    private final int[] min;
    private final int[] max;

    /** By task, how far its links reach past its end. Empty if there are no links. */
    private final int[] overhang;

    long lastRelease;
    long total;
    boolean endless;
    int divisor;

    Extent(Problem problem, int[] min, int[] max, int divisor) {
      this.problem = problem;
      this.min = min;
      this.max = max;
      this.divisor = divisor;
      overhang = new int[problem.linkFrom.length == 0 ? 0 : problem.tasks()];
      lastRelease = problem.origin();
    }

    void addTask(int task) {
      int longest = Term.value(problem.duration[task], max);
      int release = problem.release(task);
      total += longest;
      if (task < problem.listedTasks) {
        lastRelease = Math.max(lastRelease, release);
        endless |= problem.deadline[task] == Problem.NO_DEADLINE;
      }
      if (divisor != 1) {
        boolean fixed = longest == Term.value(problem.duration[task], min);
        divisor = gcd(gcd(divisor, release), fixed ? longest : 1);
      }
    }

    void addLink(int link) {
      int from = problem.linkFrom[link];
      long inside = problem.linkFromEnd.get(link) ? 0 : Term.value(problem.duration[from], max);
      long past = problem.linkLag[link] - inside;
      if (past > overhang[from]) {
        total += past - overhang[from];
        overhang[from] = (int) past;
      }
      divisor = gcd(divisor, problem.linkLag[link]);
    }
  }
}
