package dev.vicinity.solver.internal.improve.level;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the peak of an exact plan. An attempt takes a {@link FillingSweep} at a target, and lanes
 * remove its overloads, each in a {@link BreakoutSearch} of its own. When none is left the target
 * falls. An attempt that stalls is replaced by a new one, which may stall for longer.
 */
public final class Levelling implements Improver {
  private static final int LANES = 4;
  private static final int FAR_ABOVE = 4;
  private static final int FIRST_PATIENCE = 1 << 14;
  private static final int PATIENCE_PER_TASK = 4;

  private final SolveContext context;
  private final Incumbent incumbent;
  private final Grid.Scale scale;
  private final SplittableRandom random;
  private final List<Lane> lanes = new ArrayList<>();
  private List<BreakoutSearch> searches = List.of();
  private LongArrayList overloads = new LongArrayList();
  private @Nullable Grid grid;

  /** The attempt's schedule. Without one, the first lane makes it, alone in its round. */
  private @Nullable CellSchedule schedule;

  private int target;

  /** The highest target that was given up, which steers the next but proves nothing. */
  private long missed;

  /** How many attempts have stalled since the last gain. */
  private int stalls;

  /** A cell that was overloaded when the last attempt stalled. */
  private int stuck;

  /** How many overloads the attempt began with, and the count below which it has made progress. */
  private int firstOverloads;

  private int goal;
  private long workAtStart;
  private long workAtProgress;

  private Levelling(SolveContext context, Grid.Scale scale) {
    this.context = context;
    this.scale = scale;
    incumbent = context.incumbent();
    random = new SplittableRandom(context.seed());
  }

  /** The improver, for the least peak of an exact plan whose time can be cut into cells. */
  public static Optional<Improver> of(SolveContext context) {
    return context.problem().objective.kind() == Objective.Kind.PEAK && context.isPlanExact()
        ? Grid.scale(context.timing(), context.timeline().step, context.timeline().horizon)
            .map(scale -> new Levelling(context, scale))
        : Optional.empty();
  }

  /** The weight is high on large plans, and halves with every few attempts that stall. */
  @Override
  public int weight() {
    int lead = context.plan().size > 1_000 ? 8 * FULL : FULL;
    return Math.max(2, lead >> Math.min(stalls / 4, 8));
  }

  @Override
  public boolean hasSearchedAll() {
    return incumbent.bound() > capacity();
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    if (schedule == null) {
      return share(1, work);
    }
    schedule.freeze();
    searches = TimeSplit.of(schedule, overloads, context.width().lanes(LANES, work), random);
    // A lone turn of full length would leave the other cores idle.
    int count = Math.max(1, searches.size());
    return share(count, count == 1 ? work / 2 : work);
  }

  private List<Rounds.Turn> share(int count, long work) {
    while (lanes.size() < count) {
      int number = lanes.size();
      lanes.add(context.rounds().lane(lane -> until -> advance(lane, number, until)));
    }
    return context.width().share(lanes.subList(0, count), work);
  }

  private boolean advance(Lane lane, int number, long until) {
    if (number < searches.size()) {
      searches.get(number).removeOverloads(until, lane.budget);
    } else if (schedule == null) {
      begin(lane);
    }
    return true;
  }

  private void begin(Lane lane) {
    Budget budget = lane.budget;
    Incumbent known = lane.incumbent;
    if (grid == null) {
      budget.spend(context.plan().size);
      grid = new Grid(context.timing(), scale);
      known.raiseBound(PeakBounds.leastPeak(grid, known.bound(), budget));
    }
    Grid cells = grid;
    if (stalls > 0) {
      known.raiseBound(PeakBounds.leastPeakNear(cells, stuck, budget));
    }
    long bound = known.bound();
    if (bound > ceiling(known)) {
      return;
    }
    target = (int) Math.min(ceiling(known), Math.max(bound + bound / 24, 2 * missed - bound + 1));
    AttemptSettings settings = AttemptSettings.after(stalls, cells, random);
    int[] start = FillingSweep.at(cells, settings, target, budget);
    cells.pullBack(start, budget);
    schedule = new CellSchedule(cells, start, settings.fastPenalties(), budget);
    aim(schedule, budget);
    firstOverloads = overloads.size();
  }

  @Override
  public void merge() {
    for (BreakoutSearch search : searches) {
      while (!search.taskMoves.overloads.isEmpty()) {
        overloads.add(search.taskMoves.overloads.dequeueLong());
      }
    }
    searches = List.of();
    if (schedule == null) {
      return;
    }
    if (overloads.isEmpty() || target > ceiling(incumbent) || target < incumbent.bound()) {
      descend(schedule);
    } else if (overloads.size() < goal) {
      workAtStart = goal == Integer.MAX_VALUE ? work() : workAtStart;
      workAtProgress = work();
      goal = overloads.size() - overloads.size() / 8;
    } else if (work() - workAtProgress > patience()) {
      stalls++;
      stuck = Pair.first(overloads.getLong(random.nextInt(overloads.size())));
      missed = target;
      offer(schedule);
      schedule = null;
    }
  }

  /** An attempt that has progressed for long may go on for as long again. */
  private long patience() {
    long least = FIRST_PATIENCE + (long) PATIENCE_PER_TASK * context.plan().size;
    return least * (1 + stalls) + workAtProgress - workAtStart;
  }

  /** Lowers the target. A schedule that is far above it does worse than a new sweep. */
  private void descend(CellSchedule reached) {
    offer(reached);
    long ceiling = ceiling(incumbent);
    missed = missed > ceiling ? 0 : missed;
    target = (int) (ceiling - Math.max(0, ceiling - Math.max(missed, incumbent.bound())) / 4);
    aim(reached, context.budget());
    if (overloads.size() / FAR_ABOVE > firstOverloads + FAR_ABOVE) {
      schedule = null;
    }
  }

  private void offer(CellSchedule reached) {
    if (reached.isWithin(ceiling(incumbent))) {
      context.budget().spend(3L * context.plan().size);
      incumbent.offer(context.values(reached.grid.times(reached.start)));
      stalls = 0;
    }
  }

  private void aim(CellSchedule attempt, Budget budget) {
    budget.spend((long) attempt.limit.length * attempt.grid.cells / 16);
    overloads = attempt.aimAt(target);
    goal = Integer.MAX_VALUE;
  }

  /** The highest peak that would be a gain. */
  private long ceiling(Incumbent known) {
    return Math.min(known.target(), capacity());
  }

  private int capacity() {
    return context.plan().capacity[context.problem().objective.subject()];
  }

  private long work() {
    return lanes.stream().mapToLong(lane -> lane.budget.work()).sum();
  }
}
