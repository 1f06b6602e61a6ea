package dev.vicinity.formats.internal.check;

import dev.vicinity.formats.internal.answer.StatedAnswer;
import dev.vicinity.formats.internal.answer.Violations;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.instance.ShopInstance;
import dev.vicinity.formats.internal.table.Period;
import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.solver.internal.model.CapacityPeriod;
import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Lists, in the words of the file, what the checker finds among the tasks that have a start. */
final class ScheduleAudit implements Checker.Faults {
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
    IntStream.range(0, problem.tasks())
        .filter(this::isPlaced)
        .forEach(task -> checkEnd(task, answer));
    long makespan = checker().checkWindows();
    checker().checkLinks();
    return makespan;
  }

  /** Returns each resource's peak. */
  long[] checkResources() {
    // The calendar comes from the file, so a model that had lost it would not hide a fault.
    List<Period> calendar =
        instance instanceof ScheduleInstance tasks ? tasks.calendar() : List.of();
    return checker()
        .checkResources(
            calendar.stream()
                .map(p -> new CapacityPeriod(p.resource(), p.from(), p.to(), p.capacity()))
                .toList());
  }

  private Checker checker() {
    return new Checker(problem, placement.values, this::isPlaced, this);
  }

  private void checkEnd(int task, StatedAnswer answer) {
    OptionalLong stated = answer.end(placement.row(problem.start[task]));
    if (stated.isPresent() && stated.getAsLong() != end(task)) {
      violations.add(
          () ->
              String.format(
                  "%s is said to end at %s, but it starts at %s and lasts %s",
                  name(task),
                  axis.label(stated.getAsLong()),
                  axis.label(start(task)),
                  axis.span(end(task) - start(task))));
    }
  }

  @Override
  public void early(int task) {
    violations.add(
        () ->
            String.format(
                "%s starts at %s, before its release at %s",
                name(task), axis.label(start(task)), axis.label(problem.release(task))));
  }

  @Override
  public void late(int task) {
    int deadline = problem.deadline[task];
    String bound =
        deadline == Problem.NO_DEADLINE
            ? "the limit of 2,147,483,646"
            : "its deadline at " + axis.label(deadline);
    violations.add(() -> name(task) + " ends at " + axis.label(end(task)) + ", after " + bound);
  }

  @Override
  public void brokenLink(int link) {
    int from = problem.linkFrom[link];
    int to = problem.linkTo[link];
    int lag = problem.linkLag[link];
    boolean fromEnd = problem.linkFromEnd.get(link);
    long anchor = fromEnd ? end(from) : start(from);
    String event = name(from) + (fromEnd ? " ends at " : " starts at ") + axis.label(anchor);
    String rule =
        lag == 0
            ? "before " + event
            : "but may not start before " + axis.label(anchor + lag) + ", since " + event;
    violations.add(() -> name(to) + " starts at " + axis.label(start(to)) + ", " + rule);
  }

  @Override
  public void overload(CapacityPeriod period, long load, boolean byCalendar) {
    violations.add(
        () -> describeOverload(period, load, byCalendar ? "calendar's capacity" : "capacity"));
  }

  private String describeOverload(CapacityPeriod period, long load, String limit) {
    int[] running =
        IntStream.range(0, problem.useTask.length)
            .filter(
                use ->
                    problem.useResource[use] == period.resource()
                        && value(problem.useHeight[use]) > 0)
            .map(use -> problem.useTask[use])
            .filter(
                task -> isPlaced(task) && start(task) <= period.from() && period.from() < end(task))
            .toArray();
    // A machine that takes one operation at a time has no name in the model.
    String name =
        instance instanceof ShopInstance shop
            ? shop.carried().get(0).value().apply(running[0])
            : problem.resourceName.get(period.resource());
    return String.format(
        "%s: from %s to %s the load is %s, but the %s is %s (%s)",
        name,
        axis.label(period.from()),
        axis.label(period.to()),
        load,
        limit,
        period.capacity(),
        placement.ids(Arrays.stream(running).map(task -> problem.start[task])));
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

  private int value(int term) {
    return Term.value(term, placement.values);
  }
}
