package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import dev.vicinity.solver.internal.schedule.Dispatcher;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Priorities;
import dev.vicinity.solver.internal.schedule.Schedule;
import dev.vicinity.solver.internal.schedule.SerialScheduler;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Improves an exact plan by list scheduling. {@link Breeding} shortens a project, with {@link
 * Stacking} beside it when there is one resource and nothing else. Deadlines, maximum delays and
 * peaks go to lanes of {@link Construction}, which is slower and takes any plan.
 */
public final class Evolution implements Improver {
  private static final int LANES = 4;

  /** From this size, a lane's memory and the length of one pass matter. */
  private static final int LARGE = 10_000;

  private static final int FEE_PER_TASK = 8;

  private final SolveContext context;
  private final boolean sideline;
  private final List<Lane> general;
  private final List<Lane> stackers;
  private final @Nullable Breeding breeding;
  private List<Lane> others = List.of();
  private boolean bred;

  private Evolution(SolveContext context) {
    this.context = context;
    Plan plan = context.plan();
    Objective.Kind goal = context.problem().objective.kind();
    boolean timed = goal == Objective.Kind.MAKESPAN;
    boolean rivalled = timed ? isShop(plan) : goal == Objective.Kind.PEAK && hasDeadlines(plan);
    sideline = rivalled && !plan.problem.hasShifts();
    general =
        lanes(
            sideline || plan.size >= LARGE ? 1 : LANES,
            (lane, seed) -> new Construction(context, lane.incumbent, lane.budget, seed)::improve);
    stackers =
        lanes(
            timed && Stacking.suits(plan) ? LANES : 0,
            (lane, seed) -> new Stacking(context, lane, seed));
    breeding = timed && Breeding.suits(context) ? new Breeding(context, this::found) : null;
  }

  /** The improver, if the plan is exact. */
  public static Optional<Improver> of(SolveContext context) {
    return context.isPlanExact() ? Optional.of(new Evolution(context)) : Optional.empty();
  }

  /** Job shops, and peaks within windows, have better improvers, except under a calendar. */
  @Override
  public int weight() {
    return sideline && context.incumbent().hasSolution() ? 1 : FULL;
  }

  @Override
  public long entryFee() {
    boolean costly = sideline && context.plan().size >= LARGE && context.incumbent().hasSolution();
    return costly ? (long) FEE_PER_TASK * context.plan().size : 0;
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    // The two take whole rounds by the work that each has had, since one pass can overrun many.
    boolean stacking =
        stackers.stream().anyMatch(lane -> !lane.isFinished()) && work(stackers) <= work(others);
    bred = !stacking && breeding != null && breeding.isReady();
    if (stacking) {
      return Rounds.share(stackers, work);
    }
    List<Rounds.Turn> turns =
        breeding != null && bred ? breeding.plan(work) : Rounds.share(general, work);
    others = turns.stream().map(Rounds.Turn::lane).toList();
    return turns;
  }

  @Override
  public void merge() {
    if (breeding != null && bred) {
      breeding.merge();
    }
  }

  private List<Lane> lanes(int count, BiFunction<Lane, Long, Lane.Walker> walker) {
    return new SplittableRandom(context.seed())
        .longs(count)
        .mapToObj(seed -> context.rounds().lane(lane -> walker.apply(lane, seed)))
        .toList();
  }

  /** A sampled rule. A large plan needs an order that follows time, which dispatching gives. */
  private int[] found(SplittableRandom random, Lane lane) {
    Plan plan = context.plan();
    lane.budget.spend(plan.size);
    int[] priority = new Priorities(context.timing(), random).sample(lane.incumbent.target());
    if (plan.size <= SerialScheduler.LOOK_BACK && random.nextBoolean()) {
      return priority;
    }
    Schedule dispatched =
        Dispatcher.generate(context.timing(), priority, plan.capacity, lane.budget);
    return dispatched == null ? priority : dispatched.start;
  }

  private static long work(List<Lane> lanes) {
    return lanes.stream().mapToLong(lane -> lane.budget.work()).sum();
  }

  private static boolean isShop(Plan plan) {
    return Arrays.stream(plan.capacity).allMatch(capacity -> capacity <= 1)
        && IntStream.range(0, plan.size).allMatch(t -> plan.firstUse[t + 1] - plan.firstUse[t] < 2);
  }

  private static boolean hasDeadlines(Plan plan) {
    return IntStream.range(0, plan.size).anyMatch(t -> plan.deadline(t) != Problem.NO_DEADLINE);
  }
}
