package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.improve.core.Cores;
import dev.vicinity.solver.internal.improve.genetic.Construction;
import dev.vicinity.solver.internal.improve.genetic.Retrying;
import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Rounds;
import dev.vicinity.solver.internal.portfolio.WorkSharing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The automatic search of one problem: a first answer, the bounds, propagation at the root, and
 * then every improver that suits it. It is an improver itself, so that the search of a part or of a
 * core takes its turns in the same rounds.
 */
final class AutoSearch implements Improver {
  /** The methods that start from the problem as it is before the root is propagated. */
  private static final List<Method> EARLY = List.of(Method.PACKING, Method.REGIONS);

  final Solving solving;
  private final Function<SolveContext, Optional<Refutation>> inquiry;
  private final Incumbent incumbent;
  private final List<Improver> improvers = new ArrayList<>();
  private @Nullable CoreSearch core;
  private @Nullable WorkSharing sharing;

  /** Whether the bounds from energy are known, and whether every improver has joined. */
  private boolean bounded;

  private boolean prepared;

  /** Whether it is proved that no better solution lies within the limit on values. */
  private boolean exhausted;

  /**
   * Tries for a first answer, in near-linear time.
   *
   * @param inquiry looks for a conflict in a part of the problem, if that fails
   */
  AutoSearch(Solving solving, Function<SolveContext, Optional<Refutation>> inquiry) {
    this.solving = solving;
    this.inquiry = inquiry;
    incumbent = solving.incumbent;
    boolean plain = solving.dominance().leavesPlainSchedule(solving.problem);
    if (!plain && !incumbent.isSettled() && Cores.existIn(solving.problem)) {
      core = new CoreSearch(solving, inquiry);
      improvers.add(core);
    }
    exhausted = !hasSearchedAll() && !solving.passesPaths();
    Optional<Retrying> retrying =
        !hasSearchedAll() && plain && uses(Method.CONSTRUCTION)
            ? Construction.first(solving.context())
            : Optional.empty();
    for (Method method : EARLY) {
      if (!hasSearchedAll() && uses(method)) {
        method.improver(solving.context()).ifPresent(improvers::add);
      }
    }
    retrying.ifPresent(leads() ? improvers::add : Retrying::tryBriefly);
  }

  @Override
  public int weight() {
    return hasSearchedAll() || (prepared && sharing != null && sharing.isIdle()) ? 0 : FULL;
  }

  @Override
  public boolean leads() {
    return !prepared && !hasSearchedAll() && improvers.stream().anyMatch(Improver::leads);
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    if (!bounded) {
      bounded = true;
      exhausted =
          !solving.passesEnergy() || (!incumbent.hasSolution() && solving.run.findsOverload());
    }
    if (!hasSearchedAll() && !prepared && !leads()) {
      prepared = true;
      exhausted = !prepare();
      sharing = null;
    }
    if (sharing == null) {
      sharing = new WorkSharing(solving.budget, incumbent, solving.rounds.width, improvers);
    }
    return hasSearchedAll() ? List.of() : sharing.plan(work);
  }

  @Override
  public void merge() {
    if (sharing != null) {
      sharing.merge();
      improvers.forEach(improver -> solving.run.keep(improver.refutation()));
    }
  }

  @Override
  public boolean hasSearchedAll() {
    return exhausted
        || incumbent.isSettled()
        || improvers.stream().anyMatch(Improver::hasSearchedAll);
  }

  /** Propagates and gathers the improvers. Returns whether a better solution may exist. */
  private boolean prepare() {
    CoreSearch leader = core;
    if (((leader == null || !leader.standsForWhole()) && !solving.passesPropagation())
        || (!incumbent.hasSolution() && solving.run.keep(inquiry.apply(solving.context())))) {
      return false;
    }
    SolveContext context = solving.context();
    for (Method method : Method.values()) {
      if (!EARLY.contains(method) && uses(method)) {
        method
            .improver(context)
            .map(each -> leader == null ? each : leader.holdingBack(each))
            .ifPresent(improvers::add);
      }
    }
    return true;
  }

  private boolean uses(Method method) {
    return solving.settings.methods().contains(method);
  }
}
