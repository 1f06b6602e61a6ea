package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.schedule.Network;
import dev.vicinity.solver.internal.schedule.Plan;
import java.util.Arrays;
import java.util.Optional;

/**
 * Sees a {@link Shop} in a plan, and translates schedules both ways. A machine is a resource on
 * which no two tasks fit, and a resource on which all fit is left out. A shop's times count steps
 * of the grid from the earliest release.
 */
final class Recognition {
  /** Marks a task that needs more than one machine. */
  private static final int SEVERAL = -2;

  /** No schedule that ends by this time breaks a deadline. */
  final long deadline;

  private final SolveContext context;
  private final Plan plan;
  private final long origin;
  private final int step;

  /** By resource. */
  private final int[] machineOf;

  private int machines;

  /** The plan's task for each of the shop's. */
  private int[] source = new int[0];

  private Recognition(SolveContext context) {
    this.context = context;
    plan = context.plan();
    origin = plan.problem.origin();
    step = context.timeline().step;
    machineOf = new int[plan.capacity.length];
    long earliest = Problem.LIMIT;
    for (int task = 0; task < plan.size; task++) {
      earliest = Math.min(earliest, plan.deadline(task));
    }
    deadline = earliest;
  }

  /** Looks for a shop whose makespan is to be least, in linear time. */
  static Optional<Recognition> of(SolveContext context) {
    if (context.problem().objective.kind() != Objective.Kind.MAKESPAN || !context.isPlanExact()) {
      return Optional.empty();
    }
    Recognition recognition = new Recognition(context);
    return recognition.findMachines() && recognition.tasksSuit()
        ? Optional.of(recognition)
        : Optional.empty();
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
      if (total > capacity && pairFits) {
        return false;
      }
      machineOf[resource] = total <= capacity ? Shop.NONE : machines++;
    }
    return machines > 0;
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
    int[] waiting = network.ascendingInDegrees();
    source = new int[size];
    int ranked = 0;
    for (int task = 0; task < size; task++) {
      if (waiting[task] == 0) {
        source[ranked++] = task;
      }
    }
    int[] from = new int[network.head.length];
    int[] to = new int[from.length];
    int[] gap = new int[from.length];
    int arcs = 0;
    for (int rank = 0; rank < size; rank++) {
      int task = source[rank];
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++, arcs++) {
        from[arcs] = rank;
        to[arcs] = network.head[arc];
        gap[arcs] = (int) ((network.lag[arc] - plan.duration[task]) / step);
        if (--waiting[network.head[arc]] == 0) {
          source[ranked++] = network.head[arc];
        }
      }
    }
    int[] rankOf = OrderSlice.places(source);
    Arrays.setAll(to, arc -> rankOf[to[arc]]);
    Shop.Tasks tasks =
        new Shop.Tasks(
            machines,
            Arrays.stream(source).map(this::machine).toArray(),
            Arrays.stream(source).map(task -> plan.duration[task] / step).toArray(),
            Arrays.stream(source).map(task -> (int) inShop(plan.release(task))).toArray(),
            new int[size]);
    return new Shop(tasks, from, to, gap);
  }

  /** A solution as a schedule of the built shop. Rounding down to the grid keeps it valid. */
  Timetable read(Shop shop, int[] values) {
    int[] starts = context.starts(values);
    return Timetable.of(
        shop, Arrays.stream(source).map(task -> (int) ((starts[task] - origin) / step)).toArray());
  }

  /** A schedule of the built shop that meets the deadline, as a solution. */
  int[] write(Timetable timetable) {
    int[] starts = new int[plan.size];
    for (int task = 0; task < starts.length; task++) {
      starts[source[task]] = (int) inPlan(timetable.start()[task]);
    }
    return context.values(starts);
  }
}
