package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.schedule.ParallelScheduler;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Priorities;
import dev.vicinity.solver.internal.schedule.Schedule;
import dev.vicinity.solver.internal.schedule.SerialScheduler;
import dev.vicinity.solver.internal.schedule.Timing;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds solutions by list scheduling, and proves nothing. It tries a priority rule first. While
 * deadlines are missed, it alternates between a {@link SqueakyWheel} and random rules whose
 * schedules it justifies. For least peak, it looks for a schedule that is on time under a capacity
 * just below the best peak.
 *
 * <p>Needs a plain schedule with no structural conflict.
 */
public final class Construction {
  private static final int PROMOTIONS_PER_SAMPLE = 4;

  private final Timing timing;
  private final Plan plan;
  private final SolveContext context;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Objective objective;
  private final int[] capacity;
  private final SplittableRandom random;
  private final Priorities priorities;
  private final SerialScheduler serial;
  private @Nullable Schedule unjustified;
  private @Nullable SqueakyWheel wheel;
  private long samples;
  private long retries;
  private long justifiedCost = Long.MAX_VALUE;

  /** The lowest peak that the priority rule has not yet missed. */
  private long untriedPeak;

  Construction(SolveContext context, Incumbent incumbent, Budget budget, long seed) {
    this.context = context;
    timing = context.timing();
    plan = timing.plan;
    this.incumbent = incumbent;
    this.budget = budget;
    objective = plan.problem.objective;
    capacity = plan.capacity.clone();
    serial = new SerialScheduler(timing, capacity, budget);
    random = new SplittableRandom(seed);
    priorities = new Priorities(timing, random);
  }

  /**
   * Tries the priority rule, in near-linear time. Only deadlines and maximum delays can defeat it.
   *
   * @return unless that gave a better solution, the way to try again
   */
  public static Optional<Retrying> first(SolveContext context) {
    Construction first =
        new Construction(context, context.incumbent(), context.budget(), context.seed());
    return first.followRule()
        ? Optional.empty()
        : Optional.of(new Retrying(context, first.unjustified));
  }

  /** Goes on from the schedule that the priority rule made. */
  static Construction after(
      @Nullable Schedule late, SolveContext context, Incumbent incumbent, Budget budget) {
    Construction next = new Construction(context, incumbent, budget, context.seed());
    next.unjustified = late;
    return next;
  }

  /** The tasks that the priority rule starts too late for some deadline. */
  public static int[] lateTasks(SolveContext context) {
    Construction rule =
        new Construction(context, context.incumbent(), context.budget(), context.seed());
    Schedule schedule = rule.dispatch(rule.priorities.latestStart());
    return schedule == null ? new int[0] : rule.late(schedule).toArray();
  }

  private boolean followRule() {
    unjustified = fitsAllAtOnce() ? earliest() : dispatch(priorities.latestStart());
    if (unjustified != null && !unjustified.isValid() && plan.forward.hasCycle()) {
      // The parallel scheduler ignores maximum delays, but its order follows time.
      unjustified = serial.generate(unjustified.start);
    }
    return offer(unjustified);
  }

  void mend() {
    if (!promoteLateTasks(1)) {
      justifyOnce();
    }
  }

  /** Looks for a first solution, a pass at a time, until the budget's work reaches a mark. */
  boolean retry(long until) {
    while (budget.work() < until && !incumbent.hasSolution()) {
      budget.spend(1);
      if (retries++ % (PROMOTIONS_PER_SAMPLE + 1) == 1 && !isWidelyLate(unjustified)) {
        justifyOnce();
      } else {
        promoteLateTasks(1);
      }
    }
    return true;
  }

  /** Justification gains a few percent of the length, which cannot put so many tasks on time. */
  private boolean isWidelyLate(@Nullable Schedule schedule) {
    return schedule != null && late(schedule).count() > plan.size / 8;
  }

  private IntStream late(Schedule schedule) {
    return IntStream.range(0, plan.size)
        .filter(task -> schedule.start[task] > timing.latestStart(task));
  }

  /** Whether every resource can hold all its tasks at once. */
  private boolean fitsAllAtOnce() {
    long[] load = new long[capacity.length];
    for (int use = 0; use < plan.useTask.length; use++) {
      int resource = plan.useResource[use];
      load[resource] += plan.useHeight[use];
      if (load[resource] > capacity[resource]) {
        return false;
      }
    }
    return !plan.problem.hasShifts();
  }

  private Schedule earliest() {
    budget.spend(plan.size);
    return new Schedule(plan, timing.earliestStarts());
  }

  /** Improves until the budget's work reaches a mark. The incumbent must hold the energy bound. */
  boolean improve(long until) {
    while (budget.work() < until && !incumbent.isSettled()) {
      budget.spend(1);
      if (!incumbent.hasSolution()) {
        seekOnTime();
      } else if (objective.kind() != Objective.Kind.PEAK) {
        shorten();
      } else if (Math.max(untriedPeak, incumbent.bound()) < incumbent.cost()) {
        bisectPeak();
      } else {
        limitPeak((int) incumbent.target());
        seekOnTime();
      }
    }
    return true;
  }

  /** Justifies each new incumbent, and otherwise the schedules of random rules. */
  private void shorten() {
    if (incumbent.cost() < justifiedCost) {
      justifiedCost = incumbent.cost();
      unjustified = new Schedule(plan, context.starts(incumbent.solution().orElseThrow()));
    }
    justifyOnce();
  }

  private void bisectPeak() {
    // The bound comes first, since it is met at once when there are no deadlines.
    long low = Math.max(untriedPeak, incumbent.bound());
    int level = (int) (untriedPeak == 0 ? low : (low + incumbent.cost()) / 2);
    limitPeak(level);
    if (!followRule()) {
      mend();
    }
    untriedPeak = incumbent.cost() > level ? level + 1L : low;
  }

  private void limitPeak(int level) {
    if (capacity[objective.subject()] != level) {
      capacity[objective.subject()] = level;
      unjustified = null;
    }
  }

  private void seekOnTime() {
    if (!promoteLateTasks(PROMOTIONS_PER_SAMPLE)) {
      justifyOnce();
    }
  }

  private boolean promoteLateTasks(int passes) {
    wheel = wheel == null ? new SqueakyWheel(timing, random) : wheel;
    for (int pass = 0; pass < passes; pass++) {
      Schedule schedule = serial.generate(wheel.priority);
      if (schedule == null || offer(schedule)) {
        return schedule != null;
      }
      wheel.promoteLateTasks(schedule);
    }
    return false;
  }

  /** Justifies a schedule once: the last one again if that gained, or else a new one. */
  private void justifyOnce() {
    Schedule schedule = unjustified != null ? unjustified : sample();
    unjustified = null;
    offer(schedule);
    if (schedule == null || incumbent.isSettled()) {
      return;
    }
    Schedule justified = serial.justify(schedule);
    if (justified.beats(schedule)) {
      unjustified = justified;
      offer(justified);
    }
  }

  private @Nullable Schedule sample() {
    boolean timed = objective.kind() == Objective.Kind.MAKESPAN;
    int[] priority = priorities.sample(timed ? incumbent.target() : Problem.LIMIT);
    // Past its look back, the serial scheduler leaves gaps unless the order follows time.
    boolean small = plan.size <= SerialScheduler.LOOK_BACK;
    return small && samples++ % 2 == 0 ? serial.generate(priority) : dispatch(priority);
  }

  private @Nullable Schedule dispatch(int[] priority) {
    return ParallelScheduler.generate(timing, priority, capacity, budget);
  }

  /** Hands a schedule to the incumbent if it is a better solution, and says whether it was. */
  private boolean offer(@Nullable Schedule schedule) {
    if (schedule == null || schedule.lateness > 0 || !improves(schedule)) {
      return false;
    }
    incumbent.offer(context.values(schedule.start));
    return true;
  }

  private boolean improves(Schedule schedule) {
    return switch (objective.kind()) {
      case NONE, MAXIMUM, SUM -> !incumbent.hasSolution();
      case MAKESPAN -> schedule.makespan < incumbent.cost();
      case PEAK -> capacity[objective.subject()] < incumbent.cost();
    };
  }
}
