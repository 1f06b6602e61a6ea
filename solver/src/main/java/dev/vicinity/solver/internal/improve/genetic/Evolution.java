package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Lanes;
import dev.vicinity.solver.internal.portfolio.Rounds;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Improves a plain schedule by list scheduling. A {@link GeneticSearch} shortens the makespan, with
 * a {@link RowSearch} beside it when there is one resource and nothing else. Lanes of {@link
 * Construction} look for a first solution, for lower peaks, and for shorter schedules of a plan
 * that cannot be packed.
 */
public final class Evolution implements Improver {
  private static final int LANES = 4;

  /** From this size, a lane's memory and the length of one pass matter. */
  private static final int LARGE = 10_000;

  private static final int FEE_PER_TASK = 8;

  private final SolveContext context;
  private final boolean minimisesMakespan;

  /** Whether another improver suits the problem better. */
  private final boolean secondary;

  private final Lanes constructors;
  private final Lanes rowPackers;
  private final boolean inRows;
  private final boolean packable;

  private @Nullable GeneticSearch genetic;
  private boolean geneticRound;

  private Evolution(SolveContext context) {
    this.context = context;
    Plan plan = context.plan();
    Objective.Kind goal = context.problem().objective.kind();
    minimisesMakespan = goal == Objective.Kind.MAKESPAN;

    boolean peakInWindows =
        goal == Objective.Kind.PEAK && context.timing().safeMakespan() < Long.MAX_VALUE;
    secondary = (minimisesMakespan ? isShop(plan) : peakInWindows) && !plan.problem.hasShifts();
    constructors =
        context.lanes(
            secondary || plan.size >= LARGE ? 1 : LANES,
            (lane, number, seed) ->
                new Construction(context, lane.incumbent, lane.budget, seed)::improve);
    inRows = minimisesMakespan && RowSearch.suits(plan);
    rowPackers = context.lanes(LANES, (lane, number, seed) -> new RowSearch(context, lane, seed));
    packable =
        minimisesMakespan
            && plan.size > 1
            && PackedPlan.suits(context.timing(), context.timeline().step);
  }

  /** The improver, if the plan is exact. */
  public static Optional<Improver> of(SolveContext context) {
    return context.isPlanExact() ? Optional.of(new Evolution(context)) : Optional.empty();
  }

  /** Job shops, and peaks within windows, have better improvers, except under a calendar. */
  @Override
  public int weight() {
    return secondary && context.incumbent().hasSolution() ? 1 : FULL;
  }

  @Override
  public long entryFee() {
    boolean costly = secondary && context.plan().size >= LARGE && context.incumbent().hasSolution();
    return costly ? (long) FEE_PER_TASK * context.plan().size : 0;
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    // One pass can take many rounds of work, so the search that has had less work goes next.
    geneticRound = false;
    if (inRows
        && !rowPackers.areFinished()
        && rowPackers.work() <= (genetic == null ? constructors.work() : genetic.work())) {
      return rowPackers.share(work);
    }
    geneticRound = packable && context.incumbent().hasSolution();
    return geneticRound ? geneticSearch().plan(work) : constructors.share(work);
  }

  @Override
  public void merge() {
    if (genetic != null && geneticRound) {
      genetic.merge();
    }
  }

  /** The search so far, or a new one without the deadlines as soon as none of them can bind. */
  private GeneticSearch geneticSearch() {
    Timing timing = context.timing();
    boolean deadlines = context.incumbent().target() > timing.safeMakespan();
    if (genetic == null || genetic.hasDeadlines() != deadlines) {
      context.budget().spend(timing.plan.size + timing.plan.forward.head.length / 4L);
      PackedPlan packed =
          new PackedPlan(timing, context.timeline().step, context.incumbent().cost(), deadlines);
      genetic = new GeneticSearch(context, packed, deadlines && packed.size >= LARGE ? 1 : LANES);
    }
    return genetic;
  }

  private static boolean isShop(Plan plan) {
    return Arrays.stream(plan.capacity).allMatch(capacity -> capacity <= 1)
        && IntStream.range(0, plan.size).allMatch(t -> plan.firstUse[t + 1] - plan.firstUse[t] < 2);
  }
}
