package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.graph.internal.KeySort;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Schedule;
import dev.vicinity.solver.internal.schedule.SerialScheduler;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The slower decoder, which takes any plan: deadlines, maximum delays and many resources. */
final class SerialDecoder implements Decoder {
  private final SolveContext context;
  private final Plan plan;
  private final Lane lane;
  private final SerialScheduler scheduler;

  SerialDecoder(SolveContext context, Lane lane) {
    this.context = context;
    this.lane = lane;
    plan = context.plan();
    scheduler = new SerialScheduler(context.timing(), plan.capacity, lane.budget);
  }

  @Override
  public int directions() {
    return 1;
  }

  @Override
  public @Nullable Individual adopt(int[] starts, long longest) {
    return justify(new Schedule(plan, starts));
  }

  @Override
  public @Nullable Individual fromPriorities(int[] priority, long longest) {
    Schedule schedule = scheduler.generate(priority);
    return schedule == null ? null : justify(schedule);
  }

  @Override
  public @Nullable Individual fromList(int direction, int[] list, Individual parent, long longest) {
    int[] position = new int[list.length];
    for (int k = 0; k < list.length; k++) {
      position[list[k]] = k;
    }
    return fromPriorities(position, longest);
  }

  private Individual justify(Schedule first) {
    // On a large plan the next generation justifies again, which keeps a turn short.
    boolean small = plan.size <= SerialScheduler.LOOK_BACK;
    Schedule schedule = first;
    Schedule before;
    do {
      before = schedule;
      schedule = scheduler.justify(before);
    } while (small && schedule.beats(before));
    if (schedule.isValid() && schedule.makespan < lane.incumbent.cost()) {
      lane.incumbent.offer(context.values(schedule.start));
    }
    int[] start = schedule.start;
    long[] pairs = new long[plan.size];
    Arrays.setAll(pairs, task -> Pair.of(start[task], task));
    KeySort.sort(pairs, 0, pairs.length);
    int[][] lists = {Arrays.stream(pairs).mapToInt(Pair::second).toArray()};
    double looseness = Arrays.stream(start).asLongStream().sum();
    return new Individual(
        schedule.lateness, schedule.makespan, looseness, lists, new int[][] {start});
  }
}
