package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.improve.Feedback;
import dev.vicinity.solver.internal.improve.LnsLoop;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Tally;
import dev.vicinity.solver.internal.search.Subsearch;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One lane's means to solve small problems on the engine, and its counters. */
final class LaneSearch {
  private static final LnsLoop.Sizes SIZES = new LnsLoop.Sizes(10, 4, 100, 1.04, 0.4);

  final SolveContext context;
  final Budget budget;
  final SplittableRandom random;
  final LnsLoop loop;
  private Tally tally = Tally.NOTHING;

  LaneSearch(SolveContext context, int kinds, Budget budget, long seed) {
    this.context = context;
    this.budget = budget;
    random = new SplittableRandom(seed);
    loop = new LnsLoop(kinds, SIZES, budget, random);
  }

  /** Runs a search on a small problem, and counts it. */
  Feedback search(Columns columns, Function<Subsearch, Feedback> search) {
    Problem problem = new Problem(columns);
    IntList all = IntArrayList.toList(IntStream.range(0, problem.min.length));
    Subsearch small = new Subsearch(problem, all, context.engine(), budget);
    Feedback feedback = search.apply(small);
    tally = tally.plus(small.finish());
    return feedback;
  }

  Tally tally() {
    return tally;
  }
}
