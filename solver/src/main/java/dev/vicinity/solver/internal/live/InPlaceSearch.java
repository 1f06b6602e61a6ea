package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.RepairRegion.SEED;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import dev.vicinity.solver.internal.live.Links.Link;
import dev.vicinity.solver.internal.live.RegionBounds.Arc;
import dev.vicinity.solver.internal.search.Verdict;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * Searches a subproblem in the schedule's own engine: it widens the starts, searches with push and
 * pop, and fixes them again as they were. Present starts are tried first, so that few tasks move.
 *
 * <p>The complete part is "schedule or postpone" (Le Pape et al., 1994), whose tree is the same in
 * any unit of time. It decides only by the bounds at a fixpoint, which do not depend on history.
 */
final class InPlaceSearch {
  private static final int NODES = 8;
  private static final int NODES_PER_TASK = 2;
  private static final int NODE_PRICE = 4;
  private static final int WAVES = 1 << 12;
  private static final int SOLVED = -1;
  private static final int DEAD_END = -2;
  private static final int NOT_POSTPONED = Integer.MIN_VALUE;

  private final Timetable timetable;
  private final EngineModel model;
  private final Engine engine;
  private final Domains domains;
  private final RegionProblem problem;
  private final Work work;
  private final int[] variables;
  private final long[] origins;
  private final boolean[] hasPredecessor;

  /** Whether the engine was stopped, or the work ran out, so that a failure proves nothing. */
  private boolean cutShort;

  private InPlaceSearch(Timetable timetable, RegionProblem problem, Work work) {
    this.timetable = timetable;
    this.problem = problem;
    this.work = work;
    model = timetable.model;
    engine = model.engine;
    domains = engine.domains();
    variables = new int[problem.size];
    origins = new long[problem.size];
    hasPredecessor = new boolean[problem.size];
    problem.arcs.forEach(arc -> hasPredecessor[arc.second()] = true);
  }

  /**
   * Solves a subproblem. A range that is too wide for the engine is cut down around the start that
   * the region wants, and the subproblem is then never refuted.
   *
   * @param lowered the tasks that are to count only with their compulsory parts
   */
  static Verdict solve(Timetable timetable, RegionProblem problem, IntList lowered, Work work) {
    if (!work.spend(NODE_PRICE * ((long) problem.size + lowered.size()))) {
      return Verdict.UNDECIDED;
    }
    InPlaceSearch search = new InPlaceSearch(timetable, problem, work);
    search.open();
    List<Link> retracted = search.relax(lowered);
    Verdict verdict = search.search();
    search.restore(lowered, retracted);
    boolean proves = !search.cutShort && problem.fitsEngine();
    return verdict == Verdict.REFUTED && !proves ? Verdict.UNDECIDED : verdict;
  }

  private void open() {
    TaskTable tasks = timetable.tasks;
    for (int task = problem.size - 1; task >= 0; task--) {
      long from = problem.earliest[task];
      long to = problem.latest[task];
      if (to - from > 2 * EngineModel.RANGE) {
        from =
            Limits.clamp(
                problem.wanted(task) - EngineModel.RANGE, from, to - 2 * EngineModel.RANGE);
        to = from + 2 * EngineModel.RANGE;
      }
      int slot = problem.slots[task];
      if (task == SEED) {
        tasks.setStart(slot, from);
      }
      model.open(slot, from, to);
      variables[task] = tasks.variable(slot);
      origins[task] = tasks.origin(slot);
    }
  }

  /** Takes away all that rests on the present start of a task outside that could move. */
  private List<Link> relax(IntList lowered) {
    List<Link> retracted = new ArrayList<>();
    for (int task = 0; task < problem.size && problem.relaxed; task++) {
      for (Link link : timetable.links.of(problem.slots[task])) {
        if (!problem.contains(link.other(problem.slots[task]))) {
          model.retract(link);
          retracted.add(link);
        }
      }
    }
    lowered.forEach(slot -> model.lowerLoad(slot, timetable.latest(slot), partEnd(slot)));
    return retracted;
  }

  private void restore(IntList lowered, List<Link> retracted) {
    popAll();
    int seed = problem.slots[SEED];
    model.detach(seed);
    for (int task = 1; task < problem.size; task++) {
      model.fix(problem.slots[task]);
    }
    lowered.forEach(slot -> model.restoreLoad(slot, timetable.latest(slot), partEnd(slot)));
    for (Link link : retracted) {
      if (link.first != seed && link.second != seed) {
        model.post(link);
      }
    }
    model.settle();
  }

  private long partEnd(int slot) {
    return timetable.earliest(slot) + timetable.tasks.duration(slot);
  }

  private Verdict search() {
    if (!propagate()) {
      return Verdict.REFUTED;
    }
    if (keepAndComplete() || tryAll(problem::wanted)) {
      return Verdict.SOLVED;
    }
    Verdict verdict = scheduleOrPostpone(NODES + NODES_PER_TASK * problem.size);
    // A task that may start before its predecessor can wait for one that is postponed.
    for (Arc arc : problem.arcs) {
      if (verdict == Verdict.REFUTED && arc.offset() <= 0) {
        return Verdict.UNDECIDED;
      }
    }
    return verdict;
  }

  /**
   * Keeps each task where it is if propagation allows, the least free first, and places the rest.
   */
  private boolean keepAndComplete() {
    // Along links this moves each task as little as it must, in one step for a chain of any length.
    if (!problem.arcs.isEmpty() && tryAll(task -> problem.homes[task])) {
      return true;
    }
    int[] order = new int[problem.size - 1];
    Arrays.setAll(order, k -> k + 1);
    IntArrays.stableSort(order, (a, b) -> Long.compare(max(a) - min(a), max(b) - min(b)));
    for (int task : order) {
      long home = problem.homes[task];
      if (min(task) < max(task) && min(task) <= home && home <= max(task) && !assign(task, home)) {
        engine.pop();
      }
    }
    boolean solved = scheduleOrPostpone(problem.size + NODES / 2) == Verdict.SOLVED;
    popAll();
    return solved;
  }

  /** Tries a start for every task at once, each brought within its bounds. */
  private boolean tryAll(IntToLongFunction start) {
    engine.push();
    for (int task = 0; task < problem.size; task++) {
      problem.starts[task] = Limits.clamp(start.applyAsLong(task), min(task), max(task));
      engine.fix(variables[task], problem.starts[task] - origins[task]);
    }
    work.spend(problem.size);
    boolean solved = propagate();
    engine.pop();
    return solved;
  }

  private Verdict scheduleOrPostpone(int nodes) {
    int[] postponedAt = new int[problem.size];
    Arrays.fill(postponedAt, NOT_POSTPONED);
    // A task that was fixed; or the old mark of one that was postponed, and then its complement.
    IntArrayList path = new IntArrayList();
    for (int left = nodes; ; ) {
      int task = select(postponedAt);
      if (task == SOLVED) {
        for (int each = 0; each < problem.size; each++) {
          problem.starts[each] = min(each);
        }
        return Verdict.SOLVED;
      }
      if (task != DEAD_END) {
        if (left-- == 0 || cutShort) {
          return Verdict.UNDECIDED;
        }
        path.push(task);
        if (assign(task, min(task))) {
          continue;
        }
      }
      while (!path.isEmpty() && path.topInt() < 0) {
        int postponed = ~path.popInt();
        postponedAt[postponed] = path.popInt();
      }
      if (path.isEmpty()) {
        return Verdict.REFUTED;
      }
      engine.pop();
      task = path.popInt();
      path.push(postponedAt[task]);
      path.push(~task);
      postponedAt[task] = domains.min(variables[task]);
    }
  }

  /** The open task that can start first, of those that are not postponed at that start. */
  private int select(int[] postponedAt) {
    work.spend(problem.size / 16);
    int best = SOLVED;
    // If nothing else starts by then, some postponed task could as well have started earlier.
    long lastChance = Long.MAX_VALUE;
    for (int task = 0; task < problem.size; task++) {
      long min = min(task);
      long max = max(task);
      if (domains.min(variables[task]) == postponedAt[task]) {
        if (min == max) {
          return DEAD_END;
        }
        long end = hasPredecessor[task] ? max : min + problem.durations[task] - 1;
        lastChance = Math.min(lastChance, Math.min(max, end));
      } else if (min < max
          && (best == SOLVED || min < min(best) || (min == min(best) && max < max(best)))) {
        best = task;
      }
    }
    boolean waits = lastChance != Long.MAX_VALUE;
    return waits && (best == SOLVED || min(best) > lastChance) ? DEAD_END : best;
  }

  /** Opens a level, and fixes a start in it. */
  private boolean assign(int task, long start) {
    engine.push();
    engine.fix(variables[task], start - origins[task]);
    return propagate();
  }

  private boolean propagate() {
    if (cutShort || !work.spend(NODE_PRICE)) {
      cutShort = true;
      return false;
    }
    Outcome outcome = model.propagate(WAVES + 4L * problem.size);
    if (outcome == Outcome.STOPPED) {
      cutShort = true;
      work.spend(WAVES);
    }
    return outcome == Outcome.CONSISTENT;
  }

  private void popAll() {
    while (engine.depth() > 0) {
      engine.pop();
    }
  }

  private long min(int task) {
    return origins[task] + domains.min(variables[task]);
  }

  private long max(int task) {
    return origins[task] + domains.max(variables[task]);
  }
}
