package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.schedule.Network;
import dev.vicinity.solver.internal.schedule.Plan;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Sees a {@link Shop} in a plan, and translates schedules both ways. A machine is a resource on
 * which no two tasks fit, and a resource on which all fit is left out. A shop's times count steps
 * of the grid from the earliest release.
 */
final class ShopMapping {
  /** Marks a task that needs more than one machine. */
  private static final int SEVERAL = -2;

  /** No schedule that ends by this time breaks a deadline. Narrowed windows do not lower it. */
  final long deadline;

  private final SolveContext context;
  private final Plan plan;
  private final long origin;
  private final int step;

  /** By resource. */
  private final int[] machineOf;

  private int machines;

  /** The plan's task for each of the shop's. */
  private final int[] source;

  private ShopMapping(SolveContext context) {
    this.context = context;
    plan = context.plan();
    origin = plan.problem.origin();
    step = context.timeline().step;
    source = plan.forward.order();
    machineOf = new int[plan.capacity.length];
    long earliest = Problem.LIMIT;
    for (int task = 0; task < plan.size; task++) {
      earliest = Math.min(earliest, plan.deadline(task) + context.timing().tail(task));
    }
    deadline = earliest;
  }

  /** Looks for a shop whose makespan is to be least, in linear time. */
  static Optional<ShopMapping> of(SolveContext context) {
    if (context.problem().objective.kind() != Objective.Kind.MAKESPAN || !context.isPlanExact()) {
      return Optional.empty();
    }
    ShopMapping mapping = new ShopMapping(context);
    return mapping.findMachines() && mapping.tasksSuit() ? Optional.of(mapping) : Optional.empty();
  }

  private boolean findMachines() {
    for (int resource = 0; resource < machineOf.length; resource++) {
      long capacity = plan.capacity[resource];
      long least = Integer.MAX_VALUE;
      long total = 0;
      boolean pairFits = false;
      int stop = plan.usesByResource.first[resource + 1];
      for (int k = plan.usesByResource.first[resource]; k < stop; k++) {
        long height = plan.useHeight[plan.usesByResource.members[k]];
        pairFits |= least + height <= capacity;
        least = Math.min(least, height);
        total += height;
      }
      boolean ample = total <= capacity && !hasLevelIn(resource, least, total);
      if (!ample && pairFits) {
        return false;
      }
      machineOf[resource] = ample ? Shop.NONE : machines++;
    }
    return machines > 0;
  }

  /** Whether a resource's calendar ever offers a capacity in [from, to). */
  private boolean hasLevelIn(int resource, long from, long to) {
    Calendar calendar = plan.calendars.of(resource);
    return calendar != null
        && IntStream.range(0, calendar.steps())
            .map(calendar::level)
            .anyMatch(level -> level >= from && level < to);
  }

  private boolean tasksSuit() {
    Network network = plan.forward;
    for (int task = 0; task < plan.size; task++) {
      if (machine(task) == SEVERAL) {
        return false;
      }
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        if (!network.ascends(task, arc) || network.lag[arc] < plan.duration[task]) {
          return false;
        }
      }
    }
    return true;
  }

  private int machine(int task) {
    int machine = Shop.NONE;
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      if (machineOf[plan.useResource[use]] != Shop.NONE) {
        machine = machine == Shop.NONE ? machineOf[plan.useResource[use]] : SEVERAL;
      }
    }
    return machine;
  }

  /** A time of the plan in the shop, rounded up. */
  long inShop(long time) {
    return -Math.floorDiv(origin - time, step);
  }

  /** A time of the shop in the plan. */
  long inPlan(int time) {
    return origin + (long) time * step;
  }

  /** Builds the shop, which must have a schedule within the span. */
  Shop build() {
    Network network = plan.forward;
    int size = plan.size;
    int[] rankOf = OrderSlice.places(source);
    int[] from = new int[network.head.length];
    int[] to = new int[from.length];
    int[] gap = new int[from.length];
    int arcs = 0;
    for (int rank = 0; rank < size; rank++) {
      int task = source[rank];
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++, arcs++) {
        from[arcs] = rank;
        to[arcs] = rankOf[network.head[arc]];
        gap[arcs] = (int) ((network.lag[arc] - plan.duration[task]) / step);
      }
    }
    Shop.Tasks tasks =
        new Shop.Tasks(
            machines,
            Arrays.stream(source).map(this::machine).toArray(),
            Arrays.stream(source).map(task -> plan.duration[task] / step).toArray(),
            Arrays.stream(source)
                .map(task -> (int) inShop(context.timing().earliestStart(task)))
                .toArray(),
            new int[size]);
    Breaks breaks =
        plan.problem.hasShifts() ? new Breaks(plan, plan.calendars, source, origin, step) : null;
    return new Shop(tasks, from, to, gap, breaks);
  }

  /** A solution as a schedule of the built shop. Rounding down to the grid keeps it valid. */
  ShopSchedule read(Shop shop, int[] values) {
    int[] starts = context.starts(values);
    return ShopSchedule.of(
        shop, Arrays.stream(source).map(task -> (int) ((starts[task] - origin) / step)).toArray());
  }

  /** A schedule of the built shop that meets the deadline, as a solution. */
  int[] write(ShopSchedule schedule) {
    int[] starts = new int[plan.size];
    for (int task = 0; task < starts.length; task++) {
      starts[source[task]] = (int) inPlan(schedule.start()[task]);
    }
    return context.values(starts);
  }
}
