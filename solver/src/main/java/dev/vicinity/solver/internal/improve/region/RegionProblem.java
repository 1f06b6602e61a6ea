package dev.vicinity.solver.internal.improve.region;

import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Network;
import dev.vicinity.solver.internal.schedule.Plan;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * The small problem of a region. Its tasks are some of those that touch the region, and the others
 * stay where they are and become calendars. A task's number in it is its place.
 */
final class RegionProblem {
  /** Overloads that are fewer than so many starts apart belong to one spot. */
  private static final int SPOT_STARTS = 16;

  final Region region;

  /** Every task that touches the region. */
  final int[] touching;

  /** By place: the task, and its start as the problem was made. */
  final int[] tasks;

  final int[] starts;

  private final OverloadedSchedule schedule;
  private final Plan plan;
  private final Budget budget;
  private final int[] durations;
  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();
  private final Int2ObjectLinkedOpenHashMap<Room> rooms = new Int2ObjectLinkedOpenHashMap<>();

  /** Takes the tasks that pass a test, of those that have more than one start. */
  RegionProblem(OverloadedSchedule schedule, Region region, IntPredicate taken, Budget budget) {
    this.schedule = schedule;
    this.region = region;
    this.budget = budget;
    plan = schedule.plan;
    IntArrayList near = new IntArrayList();
    IntArrayList own = new IntArrayList();
    places.defaultReturnValue(-1);
    for (int rank : schedule.index.touching(region.from(), region.to() - 1).toIntArray()) {
      int task = schedule.index.order[rank];
      if (schedule.start[task] >= region.from() || schedule.end(task) > region.from()) {
        budget.pace(near.size(), Integer.MAX_VALUE);
        near.add(task);
        boolean isOwn = schedule.earliest(task) < schedule.latest(task) && taken.test(task);
        addUses(task, isOwn ? own.size() : -1);
        if (isOwn) {
          places.put(task, own.size());
          own.add(task);
        }
      }
    }
    touching = near.toIntArray();
    tasks = own.toIntArray();
    starts = Arrays.stream(tasks).map(task -> schedule.start[task]).toArray();
    durations = Arrays.stream(tasks).map(task -> plan.duration[task]).toArray();
    rooms.forEach(
        (resource, room) -> budget.spend(room.measure(plan.calendar(resource), starts, durations)));
  }

  private void addUses(int task, int place) {
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      Room room = rooms.computeIfAbsent(plan.useResource[use], unused -> new Room(region));
      if (place < 0) {
        room.hold(schedule.start[task], schedule.end(task), (int) plan.useHeight[use]);
      } else {
        room.places.add(place);
        room.heights.add((int) plan.useHeight[use]);
      }
    }
  }

  /** Whether the tasks that stay overload the spot on their own. */
  boolean isOverdrawn() {
    return rooms.values().stream().anyMatch(Room::isOverdrawn);
  }

  /** Whether any of its tasks takes some of a resource. */
  boolean hasUses() {
    return rooms.values().stream().anyMatch(room -> !room.places.isEmpty());
  }

  /**
   * The first start of a task that keeps it in the region and leaves the linked tasks where they
   * are. A task that crosses the region's border stays.
   *
   * @param sharing whether to leave half of the slack to a linked task, which may be moving too
   */
  int earliest(int place, boolean sharing) {
    long room = Math.min(slack(place, false, sharing), (long) starts[place] - region.from());
    return (int) Math.max(schedule.earliest(tasks[place]), starts[place] - move(place, room));
  }

  /** The same for its last start. */
  int latest(int place, boolean sharing) {
    long inside = (long) region.to() - Math.max(1, durations[place]) - starts[place];
    long room = Math.min(slack(place, true, sharing), inside);
    return (int) Math.min(schedule.latest(tasks[place]), starts[place] + move(place, room));
  }

  private long move(int place, long room) {
    return region.holds(starts[place], starts[place] + durations[place])
        ? schedule.onGrid(room)
        : 0;
  }

  private long slack(int place, boolean later, boolean sharing) {
    long whole = schedule.slack(tasks[place], later, other -> places.get(other) < 0);
    return sharing
        ? Math.min(whole, schedule.slack(tasks[place], later, this::isElsewhere) / 2)
        : whole;
  }

  private boolean isElsewhere(int task) {
    return schedule.end(task) <= region.from() || schedule.start[task] >= region.to();
  }

  /** The problem, with a first and a last start for each place. Variables are numbered as tasks. */
  Problem build(IntUnaryOperator earliest, IntUnaryOperator latest) {
    Columns columns = new Columns();
    Network network = plan.forward;
    for (int place = 0; place < tasks.length; place++) {
      int task = tasks[place];
      int last = latest.applyAsInt(place);
      int variable = columns.addVariable(earliest.applyAsInt(place), last);
      columns.addTask("", variable, durations[place], last + durations[place], 1);
      budget.spend(2 + (network.first[task + 1] - network.first[task]) / 2);
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        int other = places.get(network.head[arc]);
        long lag = network.lag[arc];
        if (other >= 0 && other != place) {
          // A lag that is too large for an int was declared from the task's end.
          boolean fromEnd = lag > Problem.LIMIT;
          columns.addLink(place, other, (int) (fromEnd ? lag - durations[place] : lag), fromEnd);
        }
      }
    }
    rooms.forEach(
        (resource, room) -> {
          if (!room.places.isEmpty()) {
            room.addTo(columns, plan.capacity[resource]);
          }
        });
    budget.spend(1 + columns.shifts.size());
    return new Problem(columns);
  }

  /** The energy of the overloads that the region may not have, if the tasks have these starts. */
  double excess(int[] placed) {
    double[] energy = {0};
    findOverloads(placed, (from, to, amount) -> energy[0] += ((double) to - from) * amount);
    return energy[0];
  }

  /** The same overloads, as what a try has left of the region's spot. */
  List<Spot> spots(int[] placed) {
    LongArrayList spans = new LongArrayList();
    findOverloads(placed, (from, to, amount) -> spans.add(Pair.of(from, to)));
    spans.unstableSort(null);
    List<Spot> spots = new ArrayList<>();
    for (int k = 0; k < spans.size(); ) {
      int from = Pair.first(spans.getLong(k));
      int reach = Math.max(from + 1, schedule.after(from, SPOT_STARTS));
      int to = from;
      for (; k < spans.size() && Pair.first(spans.getLong(k)) < reach; k++) {
        to = Math.max(to, Pair.second(spans.getLong(k)));
      }
      spots.add(region.spot().leftOver(from, to));
    }
    return spots;
  }

  private void findOverloads(int[] placed, Room.Overloads overloads) {
    budget.spend(1 + touching.length / 4);
    rooms.values().forEach(room -> room.findOverloads(placed, durations, overloads));
  }
}
