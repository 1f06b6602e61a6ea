package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.improve.core.Reselection;
import dev.vicinity.solver.internal.improve.genetic.Evolution;
import dev.vicinity.solver.internal.improve.level.Levelling;
import dev.vicinity.solver.internal.improve.lns.Neighbourhoods;
import dev.vicinity.solver.internal.improve.pack.reduce.Packers;
import dev.vicinity.solver.internal.improve.region.Regions;
import dev.vicinity.solver.internal.improve.tabu.ShopSearch;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.search.CompleteSearch;
import dev.vicinity.solver.internal.search.CoreGuiding;
import dev.vicinity.solver.internal.search.Relaxing;
import dev.vicinity.solver.internal.search.TreeSearch;
import java.util.Optional;
import java.util.function.Function;

/** The improvers of the automatic search. A benchmark can leave one out to measure its gain. */
public enum Method {
  /** The first schedule, which is made before the rounds. */
  CONSTRUCTION(context -> Optional.empty()),
  PACKING(Packers::of),
  REGIONS(Regions::of),
  EVOLUTION(Evolution::of),
  SHOP(ShopSearch::of),
  LEVELLING(Levelling::of),
  LEARNING(CompleteSearch::of),
  NEIGHBOURHOODS(Neighbourhoods::of),
  RESELECTION(Reselection::of),
  RELAXING(Relaxing::of),
  CORE_GUIDED(CoreGuiding::of),
  PHASES(TreeSearch::following),
  TREE(TreeSearch::of);

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<SolveContext, Optional<Improver>> factory;

  Method(Function<SolveContext, Optional<Improver>> factory) {
    this.factory = factory;
  }

  /** The improver, if it suits the problem. */
  Optional<Improver> improver(SolveContext context) {
    return factory.apply(context);
  }
}
