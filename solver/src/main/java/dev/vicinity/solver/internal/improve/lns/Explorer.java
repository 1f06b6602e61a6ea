package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Tally;
import dev.vicinity.solver.internal.search.Probe;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The loop of one lane: choose a neighbourhood, search it on the engine, and learn from that. */
final class Explorer {
  final SolveContext context;
  final Budget budget;
  final SplittableRandom random;
  private @Nullable Roulette roulette;
  private Tally tally = Tally.NOTHING;
  private long attempts;

  Explorer(SolveContext context, Budget budget, long seed) {
    this.context = context;
    this.budget = budget;
    random = new SplittableRandom(seed);
  }

  /** Works on a site until the budget reaches a mark, or the cost a bound. */
  void explore(Site site, long bound, long until) {
    if (roulette == null) {
      roulette = new Roulette(site.kinds());
    }
    while (budget.work() < until && site.cost() > bound && !site.isSpent()) {
      long before = budget.work();
      budget.spend(2);
      int kind = roulette.kind(random);
      Verdict verdict = site.attempt(kind, roulette.size(kind, random));
      roulette.learn(kind, verdict, budget.work() - before);
    }
  }

  /** Runs a search on a small problem, and counts it. */
  Verdict search(Columns columns, Function<Probe, Verdict> search) {
    try (Probe probe = new Probe(new Problem(columns), context, budget)) {
      Verdict verdict = search.apply(probe);
      tally = tally.plus(probe.finish());
      attempts++;
      return verdict;
    }
  }

  Tally tally() {
    return tally;
  }

  /** The small problems searched so far. */
  long attempts() {
    return attempts;
  }
}
