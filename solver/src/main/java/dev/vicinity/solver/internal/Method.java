package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.construct.Evolution;
import dev.vicinity.solver.internal.improve.Improver;
import dev.vicinity.solver.internal.improve.Workshop;
import dev.vicinity.solver.internal.learn.Learning;
import dev.vicinity.solver.internal.level.Levelling;
import dev.vicinity.solver.internal.lns.Neighbourhoods;
import dev.vicinity.solver.internal.reduce.Packers;
import dev.vicinity.solver.internal.search.Relaxing;
import dev.vicinity.solver.internal.search.TreeSearch;
import dev.vicinity.solver.internal.shop.ShopSearch;
import java.util.Optional;
import java.util.function.Function;

/** The improvers of the automatic search. A benchmark can leave one out to measure its gain. */
public enum Method {
  /** The first schedule, which is made before the rounds. */
  CONSTRUCTION(shop -> Optional.empty()),
  PACKING(Packers::of),
  EVOLUTION(Evolution::of),
  SHOP(ShopSearch::of),
  LEVELLING(Levelling::of),
  LEARNING(Learning::of),
  NEIGHBOURHOODS(Neighbourhoods::of),
  RELAXING(Relaxing::of),
  PHASES(TreeSearch::following),
  TREE(TreeSearch::of);

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<Workshop, Optional<Improver>> factory;

  Method(Function<Workshop, Optional<Improver>> factory) {
    this.factory = factory;
  }

  /** The improver, if it suits the problem. */
  Optional<Improver> improver(Workshop shop) {
    return factory.apply(shop);
  }
}
