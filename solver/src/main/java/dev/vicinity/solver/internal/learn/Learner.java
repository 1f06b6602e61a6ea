package dev.vicinity.solver.internal.learn;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Tally;
import dev.vicinity.solver.internal.schedule.LeftShift;
import java.util.Arrays;

/**
 * One lane's search: decide, propagate, learn from each failure, and restart on Luby's sequence.
 * The root asks for a solution that beats the incumbent, so all that is learned stays true as the
 * incumbent improves, and a failure at the root is the proof.
 */
final class Learner implements Lane.Walker {
  private static final int TICKS_PER_UNIT = 32;
  private static final int TICKS_PER_PAYMENT = 256 * TICKS_PER_UNIT;
  private static final int FAILURES_PER_RUN = 64;

  /**
   * A trail this long means that resources and lags move bounds in tiny steps. The lane gives up.
   */
  private static final int MOST_EVENTS = 1 << 18;

  private final SolveContext context;
  private final Lane lane;
  private final Incumbent incumbent;
  private final NogoodExchange exchange;
  private final boolean probing;
  private final Formula formula;
  private final Trail trail;
  private final Nogoods nogoods;
  private final Propagation propagation;
  private final Activity activity;
  private final Analysis analysis;
  private final Decisions decisions;
  private final Probes probes = new Probes();
  private long nodes;
  private long failures;
  private long paid;
  private long runs;
  private long runEnd;
  private long knownCost = Long.MAX_VALUE;
  private boolean exhausted;

  /**
   * Sets up a search. Lanes that exchange nogoods must have the same target.
   *
   * @param probing whether to work on the bound too, and to ignore the incumbent's values when
   *     branching
   */
  Learner(SolveContext context, Lane lane, int target, NogoodExchange exchange, boolean probing) {
    this.context = context;
    this.lane = lane;
    this.exchange = exchange;
    this.probing = probing;
    incumbent = lane.incumbent;
    formula = new Formula(context, target, lane.budget);
    trail = new Trail(formula.bounds);
    nogoods = new Nogoods(trail);
    Edges edges = new Edges(formula, context.timing());
    lane.budget.spend(edges.source.length);
    propagation = new Propagation(formula, edges, trail, nogoods);
    activity = new Activity(formula, trail, !formula.pairs.cumulative.isEmpty());
    analysis = new Analysis(trail, propagation, activity);
    decisions = new Decisions(formula, trail, activity);
    lane.countWith(() -> new Tally(nodes, failures, 0, 0, 0, 0));
    for (int variable = 0; variable <= formula.cost; variable++) {
      exhausted |= trail.min(variable) > trail.max(variable);
    }
  }

  /** Whether no better solution lies within the limit on values. */
  boolean isExhausted() {
    return exhausted;
  }

  @Override
  public boolean advance(long until) {
    exhausted = exhausted || (incumbent.cost() < knownCost && !restart());
    while (!exhausted && !incumbent.isSettled() && lane.budget.work() < until) {
      long left = Math.min(TICKS_PER_PAYMENT, (until - lane.budget.work()) * TICKS_PER_UNIT);
      long mark = trail.ticks + left;
      while (!exhausted && !incumbent.isSettled() && trail.ticks < mark) {
        exhausted = !step(mark);
      }
      long units = (trail.ticks - paid) / TICKS_PER_UNIT;
      paid += units * TICKS_PER_UNIT;
      lane.budget.spend(units);
      if (trail.size > MOST_EVENTS) {
        return false;
      }
    }
    if (exhausted && incumbent.hasSolution()) {
      raiseBound(incumbent.cost());
    }
    return !exhausted;
  }

  /** Returns false once the root has failed. */
  private boolean step(long mark) {
    return switch (propagation.run(mark)) {
      case PAUSED -> true;
      case FAILED -> learn();
      case FIXPOINT -> branch();
    };
  }

  private boolean learn() {
    failures++;
    if (trail.depth() == 0 || !analysis.analyse()) {
      return false;
    }
    backtrack(analysis.jump);
    activity.age();
    exchange.send(analysis.nogood, analysis.levels);
    boolean fact = analysis.nogood.size() == 1;
    int cause = fact ? Trail.NONE : nogoods.add(analysis.nogood, analysis.levels);
    trail.impose(Literal.not(analysis.nogood.getLong(0)), cause);
    return true;
  }

  private boolean branch() {
    int least = trail.min(formula.cost);
    if (trail.depth() == 0) {
      trail.settleRoot();
      raiseBound(Math.min(incumbent.cost(), (long) least * formula.costUnit()));
    }
    boolean refuted = trail.depth() == 0 && least > probes.ceiling();
    if (refuted || failures >= runEnd || nogoods.isFull()) {
      return restart();
    }
    boolean assuming = trail.depth() == 0 && probes.ceiling() < trail.max(formula.cost);
    long literal =
        assuming ? Literal.of(2 * formula.cost + 1, -probes.ceiling()) : decisions.next(!probing);
    if (literal == Activity.NO_LITERAL) {
      offer();
      return incumbent.isSettled() || restart();
    }
    nodes++;
    trail.ticks += 20;
    trail.decide(literal);
    return true;
  }

  private void offer() {
    int[] starts = new int[formula.tasks];
    Arrays.setAll(starts, task -> trail.min(task) * formula.step);
    // Decisions on bounds leave idle time, which the search would win back one unit per solution.
    // A shift could raise the peak, so it is skipped when that is the cost.
    int[] shifted =
        formula.levelled < 0 ? LeftShift.of(context.timing(), starts, lane.budget).start : starts;
    lane.budget.spend(context.problem().min.length + formula.plan.useTask.length);
    incumbent.offer(context.values(shifted));
  }

  /** Goes back to the root, and takes in what others have found. Returns false if it fails. */
  private boolean restart() {
    backtrack(0);
    runEnd = failures + FAILURES_PER_RUN * luby(++runs);
    if (incumbent.cost() < knownCost) {
      knownCost = incumbent.cost();
      incumbent.solution().ifPresent(values -> decisions.follow(context.starts(values)));
    }
    int unit = formula.costUnit();
    int view = 2 * formula.cost;
    if (!trail.raise(view + 1, -Math.floorDiv(incumbent.target(), unit), Trail.NONE, 0)
        || !trail.raise(view, Math.floorDiv(incumbent.bound(), unit), Trail.NONE, 0)) {
      return false;
    }
    if (probing && incumbent.hasSolution()) {
      probes.restart(trail.min(formula.cost), trail.max(formula.cost), failures);
    }
    return exchange.readInto(nogoods) && (!nogoods.isFull() || nogoods.reduce());
  }

  private void backtrack(int depth) {
    trail.backtrack(depth);
    activity.restore();
  }

  /** A lower peak may need times past the limit on values, of which the search knows nothing. */
  private void raiseBound(long least) {
    if (formula.timed || !context.timeline().clipped) {
      incumbent.raiseBound(least);
    }
  }

  /** 1, 1, 2, 1, 1, 2, 4 and so on, from an index of 1. */
  private static long luby(long index) {
    long rest = index;
    while (Long.bitCount(rest + 1) > 1) {
      rest -= Long.highestOneBit(rest) - 1;
    }
    return (rest + 1) / 2;
  }
}
