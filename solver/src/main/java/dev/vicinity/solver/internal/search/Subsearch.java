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
import java.util.List;
import java.util.stream.IntStream;

/**
 * A small problem in an engine of its own, under the learning search. It keeps its nogoods from one
 * set of assumptions to the next. Its engine has one thread, and so needs no closing.
 */
public final class Subsearch {
  private final Space space;
  private final LearningSearch search;
  private final LongArrayList assumptions = new LongArrayList();
  private boolean begun;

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
    budget.spend(Probe.fee(problem));
    Dominance dominance = new Dominance(problem, kept);
    Timeline timeline = new Timeline(problem, dominance);
    space = Space.explained(problem, dominance, timeline, Long.MAX_VALUE, rules, options, budget);
    search = new LearningSearch(space, dominance, List.of(), LearningSearch.Coach.NONE);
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
