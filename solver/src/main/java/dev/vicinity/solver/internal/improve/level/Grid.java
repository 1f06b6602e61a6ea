package dev.vicinity.solver.internal.improve.level;

import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.LongestPaths;
import dev.vicinity.solver.internal.schedule.Network;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan with time cut into equal cells. A task starts a whole number of cells after its earliest
 * start and loads every cell that it touches, so a schedule of cells is valid in real time however
 * wide they are. Cells as narrow as the timeline's step lose nothing.
 */
final class Grid {
  /** The most cells of all resources together, for any plan and then for each task. */
  private static final long FREE_CELLS = 1 << 18;

  private static final long CELLS_PER_TASK = 8;

  /**
   * Finer cells than so many to a mean task are seldom worth their time. Exact cells may be twice
   * as many.
   */
  private static final int FINEST = 64;

  /** With fewer inexact cells than so many to a mean task, rounding wastes too much. */
  private static final int COARSEST = 8;

  final Plan plan;
  final int cells;

  /** The resource whose peak is the cost. */
  final int subject;

  /** The cells in which each task can start: from the first to the last. */
  final int[] first;

  final int[] last;

  /** How many cells each task touches. */
  final int[] length;

  final int longest;
  final int meanLength;

  /** By resource and cell, the least capacity in it. A resource with no calendar has no cells. */
  private final int[][] offered;

  /** The precedences from each task and to it. Both have the least cells between the two starts. */
  final Network successors;

  final Network predecessors;

  private final Timing timing;
  private final Scale scale;

  /** Where the cells begin and end in real time, how wide they are, and whether that is exact. */
  record Scale(long origin, long end, long width, boolean exact) {}

  Grid(Timing timing, Scale scale) {
    this.timing = timing;
    this.scale = scale;
    plan = timing.plan;
    subject = plan.problem.objective.subject();
    cells = (int) ((scale.end - scale.origin) / scale.width) + 2;
    first = new int[plan.size];
    last = new int[plan.size];
    length = new int[plan.size];
    for (int task = 0; task < plan.size; task++) {
      long earliest = timing.earliestStart(task);
      long latest = Math.min(timing.latestEnd(task), scale.end) - plan.duration[task];
      long phase = (earliest - scale.origin) % scale.width;
      first[task] = (int) ((earliest - scale.origin) / scale.width);
      last[task] = first[task] + (int) ((latest - earliest) / scale.width);
      length[task] = (int) cellsFor(phase + plan.duration[task]);
    }
    successors = inCells(plan.forward, false);
    predecessors = inCells(plan.backward, true);
    offered = new int[plan.capacity.length][];
    Arrays.setAll(offered, resource -> leastLevels(plan.calendars.of(resource)));
    longest = Arrays.stream(length).max().orElse(0);
    meanLength = 1 + (int) Arrays.stream(length).average().orElse(0);
  }

  private int[] leastLevels(@Nullable Calendar calendar) {
    if (calendar == null) {
      return IntArrays.EMPTY_ARRAY;
    }
    int[] levels = new int[cells];
    int step = calendar.stepAt(scale.origin);
    for (int cell = 0; cell < cells; cell++) {
      long from = scale.origin + cell * scale.width;
      levels[cell] = calendar.level(step);
      while (step + 1 < calendar.steps() && calendar.to(step) < from + scale.width) {
        step++;
        levels[cell] = Math.min(levels[cell], calendar.level(step));
      }
      step += step + 1 < calendar.steps() && calendar.to(step) == from + scale.width ? 1 : 0;
    }
    return levels;
  }

  /** The least capacity of a resource within a cell. */
  int offered(int resource, int cell) {
    return offered[resource].length == 0 ? plan.capacity[resource] : offered[resource][cell];
  }

  /** Adds to a resource's load, or takes from it, what its calendar withholds from a limit. */
  void withhold(long[] load, int resource, int limit, int sign) {
    for (int cell = 0; cell < offered[resource].length; cell++) {
      load[cell] += sign * Math.max(0, (long) limit - offered[resource][cell]);
    }
  }

  /** The cells that suit a plan, or none if its tasks are too short for its horizon. */
  static Optional<Scale> scale(Timing timing, long step, int horizon) {
    Plan plan = timing.plan;
    long origin = Problem.LIMIT;
    long end = -Problem.LIMIT;
    long undated = 0;
    long total = 0;
    for (int task = 0; task < plan.size; task++) {
      boolean dated = timing.latestEnd(task) <= horizon;
      long earliest = timing.earliestStart(task);
      origin = Math.min(origin, earliest);
      end = Math.max(end, dated ? timing.latestEnd(task) : earliest + plan.duration[task]);
      undated += dated ? 0 : plan.duration[task];
      total += plan.duration[task];
    }
    if (total == 0) {
      return Optional.empty();
    }
    end = Math.max(end, Math.min(end + undated, horizon));
    long mean = total / plan.size;
    long room = Math.max(1, (FREE_CELLS + CELLS_PER_TASK * plan.size) / plan.capacity.length);
    long fine = mean <= 2 * FINEST * step ? 0 : mean / FINEST;
    long width = step * (1 + Math.max((end - origin) / room, fine) / step);
    return width == step || width * COARSEST <= mean
        ? Optional.of(new Scale(origin, end, width, width == step))
        : Optional.empty();
  }

  /**
   * Whether most tasks have less slack than length, so that the others must fit exactly between
   * them.
   */
  boolean isRigid() {
    return 2 * IntStream.range(0, plan.size).filter(t -> last[t] - first[t] < length[t]).count()
        > plan.size;
  }

  /** Whether the cells hold all of a task's window, with nothing rounded. */
  boolean holdsExactly(int task) {
    return scale.exact && timing.latestEnd(task) <= scale.end;
  }

  /** The precedences with their lags in cells, for one direction of time. */
  private Network inCells(Network network, boolean reversed) {
    long[] lags = new long[network.lag.length];
    for (int task = 0; task < plan.size; task++) {
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        int from = reversed ? network.head[arc] : task;
        int to = reversed ? task : network.head[arc];
        long lag = network.lag[arc] + (reversed ? plan.duration[from] - plan.duration[to] : 0);
        long slack = timing.earliestStart(to) - timing.earliestStart(from) - lag;
        lags[arc] = first[to] - first[from] + cellsFor(-slack);
      }
    }
    return network.withLags(lags);
  }

  /**
   * Pulls tasks earlier until every precedence holds. None passes its first cell, since the first
   * cells satisfy them all.
   */
  void pullBack(int[] start, Budget budget) {
    if (predecessors.head.length > 0) {
      long[] negated = new LongestPaths(predecessors, task -> -start[task], budget).start;
      Arrays.setAll(start, task -> (int) -negated[task]);
    }
  }

  /** The cells of real starts that lie within the windows, rounded down. */
  int[] cellsAt(int[] times) {
    int[] start = new int[plan.size];
    Arrays.setAll(
        start,
        task -> first[task] + (int) ((times[task] - timing.earliestStart(task)) / scale.width));
    return start;
  }

  /** The real starts of a schedule of cells. */
  int[] times(int[] start) {
    int[] times = new int[plan.size];
    Arrays.setAll(
        times,
        task -> (int) (timing.earliestStart(task) + (start[task] - first[task]) * scale.width));
    return times;
  }

  private long cellsFor(long time) {
    return -Math.floorDiv(-time, scale.width);
  }
}
