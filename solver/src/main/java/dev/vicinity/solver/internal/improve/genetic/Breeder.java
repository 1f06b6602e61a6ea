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
import org.jspecify.annotations.Nullable;

/** One lane of a {@link GeneticSearch}. During a turn it evolves its own copy of the pool. */
final class Breeder {
  /** One child in so many is a mutant. Mutating a crossed child as well mostly spoils it. */
  private static final int ONE_MUTANT_IN = 7;

  /** The individuals that it made in its last turn, and that are still in its pool. */
  final List<Individual> newcomers = new ArrayList<>();

  /** How many schedules it made in its last turn. */
  int births;

  private final SolveContext context;
  private final Lane lane;
  private final SplittableRandom random;
  private final Decoder decoder;
  private final Variation variation;
  private final Priorities priorities;
  private ElitePool<Individual> pool = new ElitePool<>(1);
  private int radius;

  Breeder(
      SolveContext context,
      Lane lane,
      SplittableRandom random,
      Decoder decoder,
      Variation variation) {
    this.context = context;
    this.lane = lane;
    this.random = random;
    this.decoder = decoder;
    this.variation = variation;
    priorities = new Priorities(context.timing(), random);
  }

  /** Begins a turn on a pool of its own, whose members must be more than a distance apart. */
  void begin(ElitePool<Individual> own, int distance) {
    pool = own;
    radius = distance;
    newcomers.clear();
    births = 0;
  }

  /** Brings the incumbent into the pool. */
  void adoptIncumbent() {
    admit(decoder.adopt(context.starts(lane.incumbent.solution().orElseThrow()), longest()));
  }

  /** Makes some founders, and then children, until the lane's work reaches a mark. */
  void breed(long founders, long until) {
    while (lane.budget.work() < until && !lane.incumbent.isSettled()) {
      admit(births++ < founders || pool.members().isEmpty() ? founder() : child());
    }
    newcomers.retainAll(pool.members());
  }

  /**
   * A new individual from a random priority rule. On a large plan, the parallel scheduler first
   * turns the priorities into an order of time, which a limited look back needs.
   */
  private @Nullable Individual founder() {
    Plan plan = context.plan();
    lane.budget.spend(plan.size);
    int[] priority = priorities.sample(lane.incumbent.target());
    Schedule inTimeOrder =
        plan.size <= SerialScheduler.LOOK_BACK && random.nextBoolean()
            ? null
            : ParallelScheduler.generate(context.timing(), priority, plan.capacity, lane.budget);
    return decoder.fromPriorities(inTimeOrder == null ? priority : inTimeOrder.start, longest());
  }

  private @Nullable Individual child() {
    int direction = random.nextInt(decoder.directions());
    Individual father = pool.pick(random);
    Individual mother = pool.pick(random);
    int[] list =
        father.distance(mother) == 0 || random.nextInt(ONE_MUTANT_IN) == 0
            ? variation.mutate(father, direction)
            : variation.cross(father, mother, direction);
    return decoder.fromList(direction, list, father, longest());
  }

  /** The makespan of the member that a newcomer must beat, if there is one. */
  private int longest() {
    List<Individual> members = pool.members();
    return pool.isFull() ? members.get(members.size() - 1).makespan : Integer.MAX_VALUE;
  }

  private void admit(@Nullable Individual individual) {
    if (individual != null && pool.add(individual, radius, lane.budget)) {
      newcomers.add(individual);
    }
  }
}
