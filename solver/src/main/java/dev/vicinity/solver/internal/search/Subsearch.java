package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.internal.Literal;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.model.Timeline;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Tally;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A small problem in an engine of its own, under the learning search. It keeps its nogoods from one
 * set of assumptions, or one short dive, to the next. Its engine has one thread, and so needs no
 * closing.
 */
public final class Subsearch {
  /** What it costs to make an engine, and to post each variable, use, link and constraint. */
  private static final int FEE = 60;

  private static final int FEE_PER_ROW = 3;
  private static final int FEE_PER_CONSTRAINT = 30;

  /**
   * The work of all dives together, which ends those whose nodes are dear before their failures do.
   */
  private static final int ALLOWANCE = 1 << 15;

  private final Space space;
  private final LearningSearch search;
  private final LongArrayList assumptions = new LongArrayList();
  private final long divesEnd;
  private @Nullable WeightLimit weighed;
  private boolean begun;
  private boolean exhausted;

  /**
   * Posts a problem. Only its starts and the variables that its constraints read are searched: any
   * other variable gets its best value at once, unless it is listed.
   *
   * @param kept the variables that may be assumed
   */
  public Subsearch(Problem problem, IntList kept, EngineOptions options, Budget budget) {
    this(problem, kept, Rules.TIMETABLE, options, budget);
  }

  /** The same with other rules than time-tabling alone. */
  public Subsearch(
      Problem problem, IntList kept, Rules rules, EngineOptions options, Budget budget) {
    budget.spend(fee(problem));
    Dominance dominance = new Dominance(problem, kept);
    Timeline timeline = new Timeline(problem, dominance);
    space = Space.explained(problem, dominance, timeline, Long.MAX_VALUE, rules, options, budget);
    search = new LearningSearch(space, dominance, List.of(), LearningSearch.Coach.NONE);
    divesEnd = budget.work() + ALLOWANCE;
  }

  /** Removes a value from a variable. Before any search. */
  public void remove(int variable, int value) {
    space.engine.remove(space.id(variable), value);
  }

  /** Removes a variable's values above one. Before any search. */
  public void removeAbove(int variable, long value) {
    space.engine.removeAbove(space.id(variable), value);
  }

  /** Begins a search for the starts of the first tasks, one for each bias against it in a tie. */
  public void schedule(long[] bias) {
    search.decisions.bias(bias);
  }

  /** Makes the search fix some variables first, each from its least value unless it descends. */
  public void assign(int[] order, BitSet descending) {
    search.decisions.lead(order, descending);
  }

  /** Gives each of the first variables a weight, which counts if it takes its marked value. */
  public void weigh(long[] marks, double[] weights) {
    weighed =
        new WeightLimit(
            space.engine,
            IntStream.range(0, marks.length).map(space::id).toArray(),
            marks,
            weights);
  }

  /** Asks from now on for a total weight below a limit. */
  public void demandLighter(double limit) {
    search.settleRoot();
    Objects.requireNonNull(weighed).lower(limit);
  }

  /** Makes some values of the first variables the ones to try first, starts included. */
  public void prefer(int[] values) {
    reset();
    search.decisions.follow(values);
    search.decisions.guideStarts(true);
  }

  /** Assumes that a variable lies from one value to another. */
  public void assume(int variable, int from, int to) {
    reset();
    assumptions.add(Literal.atLeast(space.id(variable), Math.max(from, -Problem.LIMIT)));
    assumptions.add(Literal.atMost(space.id(variable), Math.max(to, -Integer.MAX_VALUE)));
  }

  /** Takes back all assumptions. */
  public void clearAssumptions() {
    reset();
    assumptions.clear();
  }

  /** Searches for about so much work, from where it stopped if nothing has changed since. */
  public Verdict solve(long work) {
    long until = space.budget.work() + work;
    Verdict verdict;
    do {
      if (!begun || (search.isFull() && !assumptions.isEmpty())) {
        begin();
      }
      verdict = search.run(until, Long.MAX_VALUE);
    } while (verdict == Verdict.UNDECIDED && space.budget.work() < until);
    return verdict;
  }

  /**
   * Looks for a solution with no assumptions, unless the search has by then met so many failures in
   * all.
   */
  public boolean dive(int failures) {
    search.settleRoot();
    search.begin();
    Verdict verdict = search.run(divesEnd, failures);
    exhausted = verdict == Verdict.REFUTED;
    return verdict == Verdict.SOLVED;
  }

  /** Whether the last dive showed that no solution is left. */
  public boolean isExhausted() {
    return exhausted;
  }

  /** Asks from now on for an objective of at most a value. */
  public void demand(int ceiling) {
    space.lowerCeiling(ceiling);
    search.settleRoot();
  }

  /** The least objective that propagation allows with the first variables at some values. */
  public int objectiveAt(int[] values) {
    space.engine.push();
    for (int variable = 0; variable < values.length; variable++) {
      space.engine.fix(space.id(variable), values[variable]);
    }
    long high = space.cost.max();
    long low = space.propagate() ? space.cost.min() : high;
    // Most often it is as high as it may be, which one step down shows.
    for (long tried = high - 1; low < high; tried = (low + high) >> 1) {
      if (space.allowsCost(tried)) {
        high = tried;
      } else {
        low = tried + 1;
      }
    }
    space.engine.pop();
    return (int) high;
  }

  /** The values of so many first variables in the solution that was just found. */
  public int[] values(int count) {
    return IntStream.range(0, count)
        .map(variable -> space.domains.min(space.id(variable)))
        .toArray();
  }

  /** The variables whose assumptions the refutation that was just found needs. */
  public IntList blamed() {
    IntSet ids = new IntOpenHashSet(space.learning().blamed());
    return IntArrayList.toList(
        IntStream.range(0, space.problem.min.length)
            .filter(variable -> ids.contains(space.id(variable))));
  }

  /** The mean number of literals in its nogoods. */
  public double meanNogoodLength() {
    return search.meanLength();
  }

  /** Pays for the last propagation, and says what the searches have done. */
  public Tally finish() {
    space.payArrears();
    return space.tally();
  }

  /** What it costs to post a problem in an engine. */
  private static long fee(Problem problem) {
    long rows = (long) problem.min.length + problem.useTask.length + problem.linkFrom.length;
    long constraints = (long) problem.constraints.size() + problem.capacity.length;
    return FEE + FEE_PER_ROW * rows + FEE_PER_CONSTRAINT * constraints;
  }

  private void reset() {
    if (begun) {
      search.settleRoot();
    }
    begun = false;
  }

  private void begin() {
    if (search.settleRoot() && !assumptions.isEmpty()) {
      space.engine.push();
      assumptions.forEach(space.learning()::impose);
    }
    search.begin();
    begun = true;
  }
}
