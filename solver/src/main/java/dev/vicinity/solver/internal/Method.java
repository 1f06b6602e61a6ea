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

/** The improvers of the automatic search. A benchmark can leave one out to measure its gain. */
public enum Method {
  /** The first schedule, which is made before the rounds. */
  CONSTRUCTION,
  PACKING,
  REGIONS,
  EVOLUTION,
  SHOP,
  LEVELLING,
  LEARNING,
  NEIGHBOURHOODS,
  RESELECTION,
  RELAXING,
  CORE_GUIDED,
  PHASES,
  TREE;

  /** The improver, if it suits the problem. */
  Optional<Improver> improver(SolveContext context) {
    return switch (this) {
      case CONSTRUCTION -> Optional.empty();
      case PACKING -> Packers.of(context);
      case REGIONS -> Regions.of(context);
      case EVOLUTION -> Evolution.of(context);
      case SHOP -> ShopSearch.of(context);
      case LEVELLING -> Levelling.of(context);
      case LEARNING -> CompleteSearch.of(context);
      case NEIGHBOURHOODS -> Neighbourhoods.of(context);
      case RESELECTION -> Reselection.of(context);
      case RELAXING -> Relaxing.of(context);
      case CORE_GUIDED -> CoreGuiding.of(context);
      case PHASES -> TreeSearch.following(context);
      case TREE -> TreeSearch.of(context);
    };
  }
}
