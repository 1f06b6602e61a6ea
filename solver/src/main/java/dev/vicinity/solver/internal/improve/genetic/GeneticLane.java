package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.improve.ElitePool;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.schedule.ParallelScheduler;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Priorities;
import dev.vicinity.solver.internal.schedule.Schedule;
import dev.vicinity.solver.internal.schedule.SerialScheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** One lane of a {@link GeneticSearch}. During a turn it evolves its own copy of the pool. */
final class GeneticLane {
  /** One child in so many is a mutant. Mutating a crossed child as well mostly spoils it. */
  private static final int ONE_MUTANT_IN = 7;

  /** A schedule is dropped if it passes the longest useful one by more than one part in this. */
  private static final int WORTH_JUSTIFYING = 30;

  /** A schedule is not justified again if it passes it by more than one part in this. */
  private static final int WORTH_REPEATING = 200;

  /** The individuals that it made in its last turn, and that are still in its pool. */
  final List<Individual> newcomers = new ArrayList<>();

  /** How many schedules it made in its last turn. */
  int offspring;

  private final SolveContext context;
  private final Lane lane;
  private final SplittableRandom random;
  private final PackedPlan packed;
  private final PackedScheduler scheduler;
  private final Variation variation;
  private final Priorities priorities;
  private ElitePool<Individual> pool = new ElitePool<>(1);
  private int radius;

  GeneticLane(SolveContext context, PackedPlan packed, Lane lane, SplittableRandom random) {
    this.context = context;
    this.lane = lane;
    this.random = random;
    this.packed = packed;
    scheduler = new PackedScheduler(packed, lane.budget);
    variation = new Variation(packed, random);
    priorities = new Priorities(context.timing(), random);
  }

  /** Begins a turn on a pool of its own, whose members must be more than a distance apart. */
  void begin(ElitePool<Individual> own, int distance) {
    pool = own;
    radius = distance;
    newcomers.clear();
    offspring = 0;
  }

  /** Brings the incumbent into the pool. */
  void adoptIncumbent() {
    scheduler.schedule(context.starts(lane.incumbent.solution().orElseThrow()));
    justifyAndAdmit();
  }

  /** Makes some random individuals, and then children, until the lane's work reaches a mark. */
  void evolve(long founders, long until) {
    while (lane.budget.work() < until && !lane.incumbent.isSettled()) {
      if (offspring++ < founders || pool.members().isEmpty()) {
        scheduleFounder();
      } else {
        scheduleChild();
      }
      justifyAndAdmit();
    }
    newcomers.retainAll(pool.members());
  }

  /**
   * Schedules by a random priority rule. On a large plan, the parallel scheduler first turns the
   * priorities into an order of time, which a limited look back needs.
   */
  private void scheduleFounder() {
    Plan plan = context.plan();
    lane.budget.spend(plan.size);
    int[] priority = priorities.sample(lane.incumbent.target());
    Schedule inTimeOrder =
        plan.size <= SerialScheduler.LOOK_BACK && random.nextBoolean()
            ? null
            : ParallelScheduler.generate(context.timing(), priority, plan.capacity, lane.budget);
    scheduler.schedule(inTimeOrder == null ? priority : inTimeOrder.start);
  }

  private void scheduleChild() {
    int direction = random.nextInt(2);
    Individual father = pool.pick(random);
    Individual mother = pool.pick(random);
    int[] list =
        father.distance(mother) == 0 || random.nextInt(ONE_MUTANT_IN) == 0
            ? variation.mutate(father, direction)
            : variation.cross(father, mother, direction);
    scheduler.schedule(list, direction, father.makespan);
  }

  /** Justifies the last schedule for as long as that gains and may be of use, and offers it. */
  private void justifyAndAdmit() {
    long longest = longest();
    if (scheduler.span > longest + 1 + longest / WORTH_JUSTIFYING) {
      return;
    }
    // On a large plan the next generation justifies again, which keeps a turn short.
    boolean small = packed.size <= PackedScheduler.LOOK_BACK;
    boolean gained;
    do {
      gained = scheduler.justify();
    } while (gained && small && scheduler.span <= longest + 1 + longest / WORTH_REPEATING);
    if (scheduler.isValid() && packed.time(scheduler.span) < lane.incumbent.cost()) {
      lane.budget.spend(2L * packed.size);
      lane.incumbent.offer(context.values(scheduler.starts()));
    }
    if (scheduler.span <= longest) {
      Individual individual = scheduler.individual();
      if (pool.add(individual, radius, lane.budget)) {
        newcomers.add(individual);
      }
    }
  }

  /** The greatest makespan with which a newcomer may get into the pool. */
  private int longest() {
    Individual worst = pool.isFull() ? pool.members().get(pool.members().size() - 1) : null;
    return worst == null || worst.lateness > 0 ? Integer.MAX_VALUE : worst.makespan;
  }
}
