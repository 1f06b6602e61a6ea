package dev.vicinity.solver.internal.schedule;

import dev.vicinity.filters.internal.Profile;
import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Serial schedule generation (Kolisch, 1996): each task in turn goes to the earliest time at which
 * it fits. Also justification (Valls, Ballestín and Quintanilla, 2005), which is the same pass run
 * backward and then forward. Methods return null when a schedule would pass the limit on values.
 */
public final class SerialScheduler {
  /**
   * A task looks for a gap only among the last so many tasks that a resource made wait. This keeps
   * a pass from searching the whole packed past for each task.
   */
  public static final int LOOK_BACK = 256;

  /** How often a pass is repeated with later releases for the tasks that broke a maximum delay. */
  private static final int REPAIRS = 8;

  private enum Mode {
    PLAIN,
    /** Priorities are the starts of an earlier schedule. */
    JUSTIFYING,
    /** A task that cannot be on time takes no room, so that it makes no other task late. */
    PUNCTUAL
  }

  private final Timing timing;
  private final Plan plan;
  private final int[] capacity;
  private final Budget budget;
  private final int[] forwardDegrees;
  private final int[] backwardDegrees;
  private final int[] unplaced;
  private final Profile[] profiles;
  private final @Nullable Bookings[] bookings;
  private final LongHeapPriorityQueue eligible = new LongHeapPriorityQueue();

  /** The starts of the tasks that had to wait, in order, laid out like the uses by resource. */
  private final int[] history;

  private final int[] waits;

  /** The tasks of the last pass that took no room. Under a calendar, no deadline need show them. */
  private int overdue;

  /**
   * Schedules under capacities that the caller may lower between passes, to no less than a demand.
   */
  public SerialScheduler(Timing timing, int[] capacity, Budget budget) {
    this.timing = timing;
    this.plan = timing.plan;
    this.capacity = capacity;
    this.budget = budget;
    forwardDegrees = plan.forward.ascendingInDegrees();
    backwardDegrees = plan.backward.ascendingInDegrees();
    unplaced = new int[plan.size];
    profiles = new Profile[capacity.length];
    bookings = new Bookings[capacity.length];
    history = new int[plan.useTask.length];
    waits = new int[capacity.length];
  }

  /** Schedules with the lower priority first, as far as the precedences allow. */
  public @Nullable Schedule generate(int[] priority) {
    return forward(priority, Mode.PLAIN);
  }

  /** Schedules in the order of some times, and no task before its own. */
  @Nullable Schedule generateFrom(int[] times) {
    return forward(times, Mode.PLAIN, times.clone());
  }

  /** Like {@link #generate}, but a late schedule only shows who is late: it may overload. */
  public @Nullable Schedule generateOnTime(int[] priority) {
    return forward(priority, Mode.PUNCTUAL);
  }

  /**
   * Packs a schedule to the right and then to the left, each time in the order of its times.
   * Returns the result, or the given schedule if that is better.
   */
  public Schedule justify(Schedule schedule) {
    int[] mirrored = new int[plan.size];
    Arrays.setAll(mirrored, task -> (int) -Math.min(schedule.makespan, timing.latestEnd(task)));
    Schedule justified =
        pass(plan.backward, backwardDegrees, mirror(schedule.start), Mode.JUSTIFYING, mirrored)
            ? forward(mirror(mirrored), Mode.JUSTIFYING)
            : null;
    return justified == null || schedule.beats(justified) ? schedule : justified;
  }

  private int[] mirror(int[] start) {
    int[] mirrored = new int[plan.size];
    Arrays.setAll(mirrored, task -> -(start[task] + plan.duration[task]));
    return mirrored;
  }

  private @Nullable Schedule forward(int[] priority, Mode mode) {
    int[] release = new int[plan.size];
    Arrays.setAll(release, task -> (int) timing.earliestStart(task));
    return forward(priority, mode, release);
  }

  private @Nullable Schedule forward(int[] priority, Mode mode, int[] release) {
    for (int round = 0; ; round++) {
      int[] start = release.clone();
      if (!pass(plan.forward, forwardDegrees, priority, mode, start)) {
        return null;
      }
      Schedule schedule = new Schedule(plan, start, overdue);
      if (schedule.lateness == 0 || round == REPAIRS || !delayEarlyTasks(start, release)) {
        return schedule;
      }
    }
  }

  private boolean delayEarlyTasks(int[] start, int[] release) {
    Network network = plan.forward;
    boolean delayed = false;
    for (int task = 0; task < plan.size; task++) {
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        if (start[task] + network.lag[arc] > start[network.head[arc]]) {
          raise(release, network.head[arc], start[task] + network.lag[arc]);
          delayed = true;
        }
      }
    }
    return delayed;
  }

  /** Turns {@code start} from releases into starts. */
  private boolean pass(Network network, int[] degrees, int[] priority, Mode mode, int[] start) {
    // Each arc is followed here and again when the schedule is judged. Each use walks a tree.
    budget.spend(network.head.length / 8 + plan.useTask.length * 3L / 2);
    Arrays.setAll(profiles, resource -> new Profile());
    if (plan.problem.hasShifts()) {
      openCalendars(network == plan.forward ? plan.openings : plan.mirroredOpenings, start);
    }
    Arrays.fill(waits, 0);
    eligible.clear();
    overdue = 0;
    for (int task = 0; task < plan.size; task++) {
      unplaced[task] = degrees[task];
      if (degrees[task] == 0) {
        eligible.enqueue(Pair.of(priority[task], task));
      }
    }
    for (int count = 0; !eligible.isEmpty(); count++) {
      budget.pace(count, plan.size);
      int task = Pair.second(eligible.dequeueLong());
      // A task's old place stays open to it, so that justifying never makes a solution longer.
      long open = mode == Mode.JUSTIFYING ? priority[task] : timing.latestStart(task);
      long from = Math.max(start[task], Math.min(lookBack(task), open));
      long latest = mode == Mode.PUNCTUAL ? Math.min(open, Problem.LIMIT) : Problem.LIMIT;
      long time = earliestFit(task, from, latest);
      if (time + plan.duration[task] > Problem.LIMIT) {
        return false;
      }
      start[task] = (int) time;
      if (time <= latest) {
        occupy(task, start[task], time > from);
      } else if (plan.problem.hasShifts()) {
        overdue++;
      }
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        int head = network.head[arc];
        if (network.ascends(task, arc)) {
          raise(start, head, time + network.lag[arc]);
          if (--unplaced[head] == 0) {
            eligible.enqueue(Pair.of(priority[head], head));
          }
        }
      }
    }
    return true;
  }

  private void openCalendars(Openings openings, int[] release) {
    int first = Arrays.stream(release).min().orElse(0);
    for (int resource = 0; resource < capacity.length; resource++) {
      Calendar calendar = openings.of(resource);
      if (calendar != null) {
        bookings[resource] =
            new Bookings(profiles[resource], calendar, capacity[resource], first, budget);
      }
    }
  }

  /** A time past the limit is kept just past it, where placing the task will fail. */
  private static void raise(int[] times, int task, long time) {
    times[task] = (int) Math.min(Integer.MAX_VALUE, Math.max(times[task], time));
  }

  private int lookBack(int task) {
    int floor = Integer.MIN_VALUE;
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      int resource = plan.useResource[use];
      if (waits[resource] >= LOOK_BACK) {
        int slot = plan.usesByResource.first[resource] + waits[resource] - LOOK_BACK;
        floor = Math.max(floor, history[slot]);
      }
    }
    return floor;
  }

  private long earliestFit(int task, long from, long latest) {
    int first = plan.firstUse[task];
    int count = plan.firstUse[task + 1] - first;
    int duration = plan.duration[task];
    long time = from;
    for (int k = 0, agreed = 0; agreed < count && time <= latest; ) {
      int resource = plan.useResource[first + k];
      long height = plan.useHeight[first + k];
      Bookings booked = bookings[resource];
      long fit =
          booked == null
              ? profiles[resource].earliestFit(time, latest, duration, capacity[resource] - height)
              : booked.earliestFit(time, latest, duration, height);
      agreed = fit == time ? agreed + 1 : 1;
      time = fit;
      k = k + 1 == count ? 0 : k + 1;
    }
    return time;
  }

  private void occupy(int task, int time, boolean waited) {
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      int resource = plan.useResource[use];
      profiles[resource].add(time, time + plan.duration[task], plan.useHeight[use]);
      if (waited) {
        history[plan.usesByResource.first[resource] + waits[resource]++] = time;
      }
    }
  }
}
