package dev.vicinity.formats.internal.check;

import dev.vicinity.formats.internal.answer.StatedAnswer;
import dev.vicinity.formats.internal.answer.Violations;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.instance.ShopInstance;
import dev.vicinity.formats.internal.table.Period;
import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists what the tasks that have a start violate. */
final class ScheduleAudit {
  private final Placement placement;
  private final Problem problem;
  private final Instance instance;
  private final TimeAxis axis;
  private final Violations violations;

  ScheduleAudit(Placement placement, Instance instance, Violations violations) {
    this.instance = instance;
    axis = instance instanceof ScheduleInstance tasks ? tasks.axis() : TimeAxis.NUMBERS;
    this.placement = placement;
    this.violations = violations;
    problem = placement.problem;
  }

  /** Returns the makespan. */
  long checkTimes(StatedAnswer answer) {
    long makespan = problem.origin();
    for (int task = 0; task < problem.tasks(); task++) {
      if (isPlaced(task)) {
        checkWindow(task, answer.end(placement.row(problem.start[task])));
        makespan = Math.max(makespan, end(task));
      }
    }
    IntStream.range(0, problem.linkFrom.length).forEach(this::checkLink);
    return makespan;
  }

  /** Returns each resource's peak. */
  long[] checkResources() {
    // The calendar comes from the file, so a model that had lost it would not hide a fault.
    Map<Integer, List<Period>> calendar =
        instance instanceof ScheduleInstance tasks
            ? tasks.calendar().stream().collect(Collectors.groupingBy(Period::resource))
            : Map.of();
    long[] peaks = new long[problem.capacity.length];
    Groups groups = new Groups(problem.useResource, peaks.length);
    for (int resource = 0; resource < peaks.length; resource++) {
      int[] uses =
          Arrays.stream(groups.members, groups.first[resource], groups.first[resource + 1])
              .filter(use -> isPlaced(problem.useTask[use]) && height(use) > 0)
              .toArray();
      if (uses.length > 0) {
        // A machine that takes one operation at a time has no name in the model.
        String name =
            instance instanceof ShopInstance shop
                ? shop.carried().get(0).value().apply(problem.useTask[uses[0]])
                : problem.resourceName.get(resource);
        List<Period> periods = calendar.getOrDefault(resource, List.of());
        peaks[resource] = checkLoad(name, value(problem.usualCapacity(resource)), periods, uses);
      }
    }
    return peaks;
  }

  private void checkWindow(int task, OptionalLong statedEnd) {
    long start = start(task);
    long end = end(task);
    if (statedEnd.isPresent() && statedEnd.getAsLong() != end) {
      violations.add(
          () ->
              name(task)
                  + " is said to end at "
                  + axis.label(statedEnd.getAsLong())
                  + ", but it starts at "
                  + axis.label(start)
                  + " and lasts "
                  + axis.span(end - start));
    }
    if (start < problem.release(task)) {
      violations.add(
          () ->
              name(task)
                  + " starts at "
                  + axis.label(start)
                  + ", before its release at "
                  + axis.label(problem.release(task)));
    }
    int deadline = problem.deadline[task];
    if (end > Math.min(deadline, Problem.LIMIT)) {
      String bound =
          deadline == Problem.NO_DEADLINE
              ? "the limit of 2,147,483,646"
              : "its deadline at " + axis.label(deadline);
      violations.add(() -> name(task) + " ends at " + axis.label(end) + ", after " + bound);
    }
  }

  private void checkLink(int link) {
    int from = problem.linkFrom[link];
    int to = problem.linkTo[link];
    int lag = problem.linkLag[link];
    boolean fromEnd = problem.linkFromEnd.get(link);
    long anchor = fromEnd ? end(from) : start(from);
    if (isPlaced(from) && isPlaced(to) && start(to) < anchor + lag) {
      String event = name(from) + (fromEnd ? " ends at " : " starts at ") + axis.label(anchor);
      String rule =
          lag == 0
              ? "before " + event
              : "but may not start before " + axis.label(anchor + lag) + ", since " + event;
      violations.add(() -> name(to) + " starts at " + axis.label(start(to)) + ", " + rule);
    }
  }

  private long checkLoad(String name, int usual, List<Period> periods, int[] uses) {
    // A time is in the high half. An end past the limit is at fault already, and is cut short.
    long[] changes = new long[2 * (uses.length + periods.size())];
    for (int k = 0; k < uses.length; k++) {
      int task = problem.useTask[uses[k]];
      changes[2 * k] = (start(task) << 32) | height(uses[k]);
      changes[2 * k + 1] =
          (Math.min(end(task), Integer.MAX_VALUE) << 32) | Integer.toUnsignedLong(-height(uses[k]));
    }
    for (int k = 0; k < periods.size(); k++) {
      changes[2 * (uses.length + k)] = (long) periods.get(k).from() << 32;
      changes[2 * (uses.length + k) + 1] = (long) periods.get(k).to() << 32;
    }
    Arrays.sort(changes);
    int period = 0;
    long load = 0;
    long peak = 0;
    for (int k = 0; k + 1 < changes.length; k++) {
      load += (int) changes[k];
      long from = changes[k] >> 32;
      long to = changes[k + 1] >> 32;
      if (from < to) {
        peak = Math.max(peak, load);
        while (period < periods.size() && periods.get(period).to() <= from) {
          period++;
        }
        boolean changed = period < periods.size() && periods.get(period).from() <= from;
        int capacity = changed ? periods.get(period).capacity() : usual;
        if (load > capacity) {
          long need = load;
          violations.add(
              () ->
                  name
                      + ": from "
                      + axis.label(from)
                      + " to "
                      + axis.label(to)
                      + " the load is "
                      + need
                      + (changed ? ", but the calendar's capacity is " : ", but the capacity is ")
                      + capacity
                      + " ("
                      + running(uses, from)
                      + ")");
        }
      }
    }
    return peak;
  }

  private String running(int[] uses, long time) {
    return placement.ids(
        Arrays.stream(uses)
            .map(use -> problem.useTask[use])
            .filter(task -> start(task) <= time && time < end(task))
            .map(task -> problem.start[task]));
  }

  private boolean isPlaced(int task) {
    return placement.has(problem.start[task]) && value(problem.presence[task]) == 1;
  }

  private String name(int task) {
    return placement.id(problem.start[task]);
  }

  private long start(int task) {
    return placement.values[problem.start[task]];
  }

  private long end(int task) {
    return start(task) + value(problem.duration[task]);
  }

  private int height(int use) {
    return value(problem.useHeight[use]);
  }

  private int value(int term) {
    return Term.value(term, placement.values);
  }
}
