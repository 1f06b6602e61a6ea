package dev.vicinity.solver.internal.construct;

import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.plan.Plan;
import dev.vicinity.solver.internal.plan.Timing;
import dev.vicinity.solver.internal.progress.Budget;
import dev.vicinity.solver.internal.progress.Incumbent;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds good solutions and proves nothing: a priority rule first, then sampled rules, then
 * crossings of the best schedules (after Hartmann, 1998), each one justified. For least peak, it
 * looks for a schedule that is on time under a capacity just below the best peak.
 *
 * <p>Needs a plan with no contested variable and no structural conflict.
 */
public final class Construction {
  private final Timing timing;
  private final Plan plan;
  private final Dominance dominance;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Objective objective;
  private final int[] capacity;
  private final Priorities priorities;
  private final Population population;
  private final Serial serial;
  private @Nullable Schedule unjustified;
  private long samples;

  /** The lowest peak that the priority rule has not yet missed. */
  private long untriedPeak;

  /** Prepares to schedule the plan of a timing. */
  public Construction(
      Timing timing, Dominance dominance, Incumbent incumbent, Budget budget, long seed) {
    this.timing = timing;
    this.plan = timing.plan;
    this.dominance = dominance;
    this.incumbent = incumbent;
    this.budget = budget;
    objective = plan.problem.objective;
    capacity = plan.capacity.clone();
    SplittableRandom random = new SplittableRandom(seed);
    priorities = new Priorities(timing, random);
    population = new Population(plan.size, random);
    serial = new Serial(timing, capacity, budget);
  }

  /** Makes one schedule in near-linear time. It is a solution unless it is late. */
  public void start() {
    unjustified = dispatch(priorities.latestStart());
    offer(unjustified);
  }

  /** Improves until the budget's work reaches a mark. The incumbent must hold the energy bound. */
  public void improve(long until) {
    while (budget.work() < until && !incumbent.isSettled()) {
      budget.spend(1);
      if (objective.kind() != Objective.Kind.PEAK || !incumbent.hasSolution()) {
        breed();
      } else if (Math.max(untriedPeak, incumbent.bound()) < incumbent.cost()) {
        bisectPeak();
      } else {
        limitPeak(incumbent.target());
        breed();
      }
    }
  }

  private void bisectPeak() {
    // The bound comes first, since it is met at once when there are no deadlines.
    long low = Math.max(untriedPeak, incumbent.bound());
    int level = (int) (untriedPeak == 0 ? low : (low + incumbent.cost()) / 2);
    limitPeak(level);
    start();
    untriedPeak = incumbent.cost() > level ? level + 1L : low;
  }

  private void limitPeak(int level) {
    if (capacity[objective.subject()] != level) {
      capacity[objective.subject()] = level;
      population.clear();
      unjustified = null;
    }
  }

  private void breed() {
    Schedule schedule = unjustified != null ? unjustified : generate();
    unjustified = null;
    offer(schedule);
    while (schedule != null && !incumbent.isSettled()) {
      Schedule justified = serial.justify(schedule);
      if (justified == null || !justified.beats(schedule)) {
        population.add(justified == null || schedule.beats(justified) ? schedule : justified);
        return;
      }
      schedule = justified;
      offer(schedule);
    }
  }

  private @Nullable Schedule generate() {
    if (population.isFull()) {
      return serial.generate(priorities.cross(population.pick(), population.pick()));
    }
    boolean timed = objective.kind() == Objective.Kind.MAKESPAN;
    int[] priority = priorities.sample(timed ? incumbent.target() : Problem.LIMIT);
    // A short look back suits only orders that follow time, which a priority rule need not do.
    boolean small = plan.size <= Serial.LOOK_BACK;
    return small && samples++ % 2 == 0 ? serial.generate(priority) : dispatch(priority);
  }

  private @Nullable Schedule dispatch(int[] priority) {
    Dispatch dispatch = new Dispatch(timing, priority, capacity);
    return dispatch.run(budget) ? new Schedule(plan, dispatch.starts()) : null;
  }

  private void offer(@Nullable Schedule schedule) {
    if (schedule != null && schedule.lateness == 0 && improves(schedule)) {
      int[] values = dominance.min.clone();
      for (int task = 0; task < plan.size; task++) {
        values[plan.problem.start[plan.source[task]]] = schedule.start[task];
      }
      incumbent.offer(values);
    }
  }

  private boolean improves(Schedule schedule) {
    return switch (objective.kind()) {
      case NONE -> !incumbent.hasSolution();
      case MAKESPAN -> schedule.makespan < incumbent.cost();
      case PEAK -> capacity[objective.subject()] < incumbent.cost();
    };
  }
}
