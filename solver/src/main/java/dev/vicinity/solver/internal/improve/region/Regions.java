package dev.vicinity.solver.internal.improve.region;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Names;
import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import dev.vicinity.solver.internal.portfolio.Tally;
import dev.vicinity.solver.internal.schedule.Chains;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first solution of a plain schedule that list scheduling cannot make on time. It keeps
 * an {@link OverloadedSchedule} and cuts {@link Region}s around the overloads. Lanes work on them
 * at once, by a {@link LocalRepair} and then by a {@link RegionSearch}, and their moves are merged
 * in order. A failure in one region never undoes another, so the cost is linear in the length of
 * the schedule.
 */
public final class Regions implements Improver {
  private static final int LANES = 8;

  /** A round gets a region for each so much work, so that its lanes seldom run dry. */
  private static final int WORK_PER_REGION = 1 << 12;

  /** A plan with no more tasks is about one region, and is as well searched whole. */
  private static final int SMALL = 500;

  private static final int FIRST_PATIENCE = 1 << 20;
  private static final int PATIENCE_PER_TASK = 128;

  private record Finished(Region region, Attempt.Finding finding) {}

  /** A lane and its regions, of which only the first may have been begun. */
  private final class Worker {
    final Lane lane = context.rounds().lane(own -> this::advance);
    final ArrayDeque<Region> regions = new ArrayDeque<>();
    final List<Finished> finished = new ArrayList<>();
    final SplittableRandom random;
    @Nullable Attempt attempt;
    Tally tally = Tally.NOTHING;

    Worker(SplittableRandom random) {
      this.random = random;
      lane.countWith(() -> tally);
    }

    private boolean advance(long until) {
      if (schedule == null) {
        schedule = new OverloadedSchedule(context, lane.budget);
      }
      while (!regions.isEmpty() && lane.budget.work() < until) {
        attempt = attempt == null ? begin(schedule, regions.getFirst()) : attempt;
        Optional<Attempt.Finding> finding = attempt.advance(until);
        if (finding.isPresent()) {
          finished.add(new Finished(regions.removeFirst(), finding.get()));
          attempt = null;
        }
      }
      return true;
    }

    private Attempt begin(OverloadedSchedule shared, Region region) {
      return region.spot().isHard()
          ? new RegionSearch(
              shared, region, context.engine(), lane.budget, more -> tally = tally.plus(more))
          : new LocalRepair(shared, region, random, lane.budget);
    }
  }

  private final SolveContext context;
  private final SplittableRandom seeds;
  private final List<Worker> workers = new ArrayList<>();

  /** The first lane makes it, alone in its round. */
  private @Nullable OverloadedSchedule schedule;

  private @Nullable Spots spots;

  /** The tasks of a region that has no schedule. */
  private @Nullable IntList refuted;

  /** The extent of the spots below which it has made progress. */
  private long goal = Long.MAX_VALUE;

  private long workAtProgress;

  private Regions(SolveContext context) {
    this.context = context;
    seeds = new SplittableRandom(context.seed());
  }

  /** The improver, for an exact plan with no solution yet. The root must not be propagated yet. */
  public static Optional<Improver> of(SolveContext context) {
    return !context.incumbent().hasSolution() && context.isPlanExact() && context.plan().size > 0
        ? Optional.of(new Regions(context))
        : Optional.empty();
  }

  /** The weight is high on a large plan, and halves with each period that brings no progress. */
  @Override
  public int weight() {
    if (context.incumbent().hasSolution() || refuted != null) {
      return 0;
    }
    int lead = context.plan().size > SMALL ? 4 * FULL : FULL / 2;
    return Math.max(lead / 4, lead >> Math.min(idlePeriods(), FULL));
  }

  @Override
  public boolean leads() {
    return weight() > 0 && context.plan().size > SMALL && idlePeriods() == 0;
  }

  private long idlePeriods() {
    long patience = FIRST_PATIENCE + (long) PATIENCE_PER_TASK * context.plan().size;
    return (work() - workAtProgress) / patience;
  }

  private long work() {
    return workers.stream().mapToLong(worker -> worker.lane.budget.work()).sum();
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    int count = context.width().lanes(LANES, work);
    while (workers.size() < count) {
      workers.add(new Worker(seeds.split()));
    }
    if (spots == null) {
      return context.width().share(List.of(workers.get(0).lane), work);
    }
    for (Region region : spots.cut(count + (int) (work / WORK_PER_REGION))) {
      Collections.min(
              workers.subList(0, count), Comparator.comparingInt(worker -> worker.regions.size()))
          .regions
          .add(region);
    }
    return context
        .width()
        .share(
            workers.stream().filter(worker -> !worker.regions.isEmpty()).map(w -> w.lane).toList(),
            work);
  }

  @Override
  public void merge() {
    OverloadedSchedule shared = Objects.requireNonNull(schedule);
    spots = spots == null ? new Spots(shared) : spots;
    for (Worker worker : workers) {
      for (Finished finished : worker.finished) {
        spots.release(finished.region, take(finished, shared));
      }
      worker.finished.clear();
      // What a lane has not begun is dealt out again.
      while (worker.regions.size() > (worker.attempt == null ? 0 : 1)) {
        Region region = worker.regions.removeLast();
        spots.release(region, List.of(region.spot()));
      }
    }
    long extent = spots.extent();
    if (extent < goal) {
      goal = extent - extent / 8;
      workAtProgress = work();
    }
    if (spots.isEmpty() && !context.incumbent().hasSolution()) {
      context.budget().spend(context.plan().size);
      context.incumbent().offer(context.values(shared.solution(context.budget())));
    }
  }

  /** Takes in a region's finding, and returns the spots that it leaves. */
  private List<Spot> take(Finished finished, OverloadedSchedule shared) {
    Region region = finished.region;
    if (finished.finding instanceof Attempt.Moved moved) {
      if (moved.tasks().isEmpty() || shared.move(region, moved.tasks(), moved.starts())) {
        return moved.left();
      }
    } else if (finished.finding instanceof Attempt.Refuted proof && refuted == null) {
      refuted = proof.tasks();
    }
    return List.of(region.spot().retried());
  }

  @Override
  public boolean hasSearchedAll() {
    return refuted != null;
  }

  /** Names the region's tasks and the chains of precedences that narrow their windows. */
  @Override
  public Optional<Refutation> refutation() {
    Timing timing = context.timing();
    Plan plan = timing.plan;
    // A chain is lost where a calendar makes a task wait.
    boolean chained = !plan.problem.hasShifts() || plan.forward.head.length == 0;
    if (refuted == null || !chained || context.timeline().clipped) {
      return Optional.empty();
    }
    Chains.Closure closure = new Chains(timing, context.budget()).closure();
    for (int task : refuted.toIntArray()) {
      closure.add(task, timing.earliestStart(task), timing.latestEnd(task));
    }
    IntList tasks = IntArrayList.toList(closure.tasks().map(task -> plan.source[task]));
    String reason = Names.all(tasks, plan.problem.taskName::get) + " cannot all fit";
    return Optional.of(new Refutation(tasks, time -> reason));
  }
}
