package dev.vicinity.filters.cumulative;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Item;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.testkit.Instance;
import dev.vicinity.testkit.LiveInstance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A small random scheduling problem, with its meaning as a predicate that uses no filter. */
final class RandomSchedule {
  private static final int NONE = -1;

  /** Positions among the variables. A task with no end has a fixed duration. */
  private record Task(int start, int duration, int end, int presence) {}

  private record Use(Task task, int height) {}

  private record Resource(int capacity, List<Use> uses) {}

  private record Link(Task before, long lag, Task after, boolean guarded) {}

  private final RandomGenerator random;
  private final long origin;
  private final int timeUnit;
  private final List<int[]> domains = new ArrayList<>();
  private final List<Task> tasks = new ArrayList<>();
  private final List<Resource> resources = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  /** The variables by role, for using one twice. */
  private final Map<String, List<Integer>> roles = new HashMap<>();

  private long assignments = 1;

  /** Times are the origin plus 0 to 7 time units; heights are 0 to 4 height units. */
  RandomSchedule(RandomGenerator random, long origin, int timeUnit, int heightUnit) {
    this.random = random;
    this.origin = origin;
    this.timeUnit = timeUnit;
    int[] capacities =
        IntStream.range(0, random.nextInt(1, 3))
            .map(
                i ->
                    variable(
                        "size",
                        random.nextInt(3) == 0 ? 3 : 1,
                        0,
                        heightUnit,
                        random.nextInt(8) == 0 ? -1 : 2,
                        5))
            .toArray();
    for (int capacity : capacities) {
      resources.add(new Resource(capacity, new ArrayList<>()));
    }
    for (int left = random.nextInt(2, 6); left > 0; left--) {
      Task task = !tasks.isEmpty() && random.nextInt(15) == 0 ? anyTask() : newTask();
      tasks.add(task);
      for (Resource resource : resources) {
        if (random.nextInt(8) > 0) {
          resource.uses.add(
              new Use(
                  task,
                  variable(
                      "size",
                      random.nextInt(4) == 0 ? 3 : 1,
                      0,
                      heightUnit,
                      random.nextInt(5) == 0 ? 0 : 1,
                      4)));
        }
      }
    }
    while (random.nextInt(3) == 0) {
      links.add(
          new Link(
              anyTask(), (long) timeUnit * random.nextInt(-3, 3), anyTask(), random.nextBoolean()));
    }
  }

  private RandomSchedule(RandomGenerator random) {
    this.random = random;
    origin = 0;
    timeUnit = 1;
  }

  /**
   * Four or five tasks with small compulsory parts that nearly fill a resource, as energy rules
   * need.
   */
  static RandomSchedule crowded(RandomGenerator random) {
    RandomSchedule schedule = new RandomSchedule(random);
    int most = random.nextInt(2, 4);
    Resource resource =
        new Resource(
            schedule.range(random.nextInt(4) == 0 ? most - 1 : most, most), new ArrayList<>());
    schedule.resources.add(resource);
    for (int count = random.nextInt(4, 6), i = 0; i < count; i++) {
      int length = random.nextInt(1, 4);
      int first = random.nextInt(3);
      int last = first + random.nextInt(2, 9 - count);
      int start = schedule.range(first, last);
      int presence = random.nextInt(8) == 0 ? schedule.range(0, 1) : NONE;
      boolean elastic = i == 0 && count == 4 && random.nextBoolean();
      int duration = schedule.range(length, elastic ? length + 1 : length);
      int end = elastic ? schedule.range(first + length, last + length) : NONE;
      int height = random.nextInt(1, most + 1);
      Task task = new Task(start, duration, end, presence);
      schedule.tasks.add(task);
      resource.uses.add(
          new Use(task, schedule.range(random.nextInt(8) == 0 ? height - 1 : height, height)));
    }
    return schedule;
  }

  /** Too many tasks for brute force, in a row of windows that each overlap a few others. */
  static RandomSchedule row(RandomGenerator random, int count) {
    RandomSchedule schedule = new RandomSchedule(random);
    Resource resource = new Resource(schedule.range(3, 5), new ArrayList<>());
    schedule.resources.add(resource);
    for (int i = 0; i < count; i++) {
      int length = random.nextInt(2, 9);
      int first = 2 * i + random.nextInt(6);
      int last = first + random.nextInt(1, random.nextInt(12) == 0 ? 2 * count : 14);
      int start = schedule.range(first, last);
      int presence = random.nextInt(8) == 0 ? schedule.range(0, 1) : NONE;
      boolean elastic = random.nextInt(6) == 0;
      int duration = schedule.range(length, elastic ? length + 3 : length);
      int end = elastic ? schedule.range(first, last + length + 3) : NONE;
      int height = random.nextInt(1, 4);
      Task task = new Task(start, duration, end, presence);
      schedule.tasks.add(task);
      resource.uses.add(
          new Use(task, schedule.range(height, random.nextInt(6) == 0 ? height + 3 : height)));
    }
    return schedule;
  }

  Instance instance(UnaryOperator<Cumulative> variant) {
    return Instance.of(domains.toArray(int[][]::new), this::holds, builder(variant))
        .describedAs(tasks + " " + resources + " " + links);
  }

  boolean hasUndecidedPresence() {
    return tasks.stream()
        .anyMatch(task -> task.presence != NONE && domains.get(task.presence).length > 1);
  }

  Instance.Builder builder(UnaryOperator<Cumulative> variant) {
    return (engine, x) -> {
      Map<Task, TaskVariable> made = new HashMap<>();
      tasks.forEach(task -> made.put(task, make(task, engine, x)));
      for (Link link : links) {
        TaskVariable before = made.get(link.before);
        TaskVariable after = made.get(link.after);
        int from = before.hasEnd() ? before.end() : before.start();
        if (link.guarded) {
          engine.postPrecedence(from, link.lag, after.start(), before.presence(), after.presence());
        } else {
          engine.postPrecedence(from, link.lag, after.start());
        }
      }
      List<Constraint> constraints = new ArrayList<>();
      for (Resource resource : resources) {
        Cumulative cumulative = new Cumulative(x[resource.capacity]);
        resource.uses.forEach(use -> cumulative.add(made.get(use.task), x[use.height]));
        constraints.add(variant.apply(cumulative));
      }
      return constraints;
    };
  }

  /** The first resource, whose uses come and go. The sums of the tasks always hold. */
  LiveInstance live(UnaryOperator<Cumulative> variant) {
    Resource all = resources.get(0);
    List<Task> elastic = tasks.stream().filter(task -> task.end != NONE).toList();
    LiveInstance.Builder builder =
        (engine, x, items) ->
            posting -> {
              elastic.forEach(
                  task -> TaskVariable.of(engine, x[task.start], x[task.duration], x[task.end]));
              Cumulative cumulative = new Cumulative(x[all.capacity]);
              for (Use use : only(items).uses) {
                cumulative.add(make(use.task, engine, x), x[use.height]);
              }
              return variant.apply(cumulative).rules(engine);
            };
    IntStream held = elastic.stream().flatMapToInt(t -> IntStream.of(t.start, t.duration, t.end));
    return LiveInstance.of(
            domains.toArray(int[][]::new),
            (items, x) -> elastic.stream().allMatch(t -> adds(t, x)) && holds(only(items), x),
            builder)
        .withItems(
            all.uses.stream().map(RandomSchedule::variables).toArray(int[][]::new),
            (engine, x, item, numbers) -> item(all.uses.get(item), engine, x))
        .holding(IntStream.concat(held, IntStream.of(all.capacity)).toArray())
        .describedAs(all.toString());
  }

  /** The constraint has the task's sum already, so the caller's copy is taken back. */
  private Item item(Use use, Engine engine, int[] x) {
    TaskVariable task = make(use.task, engine, x);
    if (task.hasEnd()) {
      engine.retract().sum(task.start(), task.duration(), task.end());
      engine.retract().removeBelow(task.duration(), 0);
    }
    return Cumulative.item(task, x[use.height]);
  }

  boolean hasOptionalTask() {
    return tasks.stream().anyMatch(task -> task.presence != NONE);
  }

  private Resource only(int[] items) {
    Resource all = resources.get(0);
    return new Resource(all.capacity, IntStream.of(items).mapToObj(all.uses::get).toList());
  }

  private static int[] variables(Use use) {
    Task task = use.task;
    return IntStream.of(task.start, task.duration, task.end, task.presence, use.height)
        .filter(variable -> variable != NONE)
        .toArray();
  }

  private TaskVariable make(Task task, Engine engine, int[] x) {
    TaskVariable plain =
        task.end == NONE
            ? TaskVariable.ofLength(engine, x[task.start], domains.get(task.duration)[0])
            : TaskVariable.of(engine, x[task.start], x[task.duration], x[task.end]);
    return task.presence == NONE ? plain : plain.optional(x[task.presence]);
  }

  private static boolean adds(Task task, int[] x) {
    return x[task.duration] >= 0 && (task.end == NONE || end(task, x) == x[task.end]);
  }

  private boolean holds(int[] x) {
    return tasks.stream().allMatch(task -> adds(task, x))
        && links.stream().allMatch(link -> holds(link, x))
        && resources.stream().allMatch(resource -> holds(resource, x));
  }

  private static boolean holds(Link link, int[] x) {
    long from = x[link.before.end == NONE ? link.before.start : link.before.end];
    return from + link.lag <= x[link.after.start]
        || (link.guarded && !(isPresent(link.before, x) && isPresent(link.after, x)));
  }

  /** The load only rises at a start, so those are the times to look at. */
  private static boolean holds(Resource resource, int[] x) {
    for (Use rising : resource.uses) {
      int time = x[rising.task.start];
      long load = 0;
      for (Use use : resource.uses) {
        if (isPresent(use.task, x) && x[use.task.start] <= time && time < end(use.task, x)) {
          load += x[use.height];
        }
      }
      if (x[rising.height] < 0 || load > x[resource.capacity]) {
        return false;
      }
    }
    return x[resource.capacity] >= 0;
  }

  private static long end(Task task, int[] x) {
    return (long) x[task.start] + x[task.duration];
  }

  private static boolean isPresent(Task task, int[] x) {
    return task.presence == NONE || x[task.presence] == 1;
  }

  private Task anyTask() {
    return tasks.get(random.nextInt(tasks.size()));
  }

  private Task newTask() {
    int start = variable("time", 4, origin, timeUnit, 0, random.nextInt(4, 8));
    int presence = random.nextInt(4) == 0 ? variable("presence", 3, 0, 1, 0, 2) : NONE;
    if (assignments > 100 || random.nextInt(3) > 0) {
      return new Task(start, variable("length", 1, 0, timeUnit, 0, 5), NONE, presence);
    }
    int duration = variable("duration", 4, 0, timeUnit, random.nextInt(8) == 0 ? -1 : 0, 5);
    return new Task(start, duration, variable("time", 6, origin, timeUnit, 2, 8), presence);
  }

  private int range(int first, int last) {
    domains.add(IntStream.rangeClosed(first, last).toArray());
    return domains.size() - 1;
  }

  /** Draws some values, or just one once brute force has enough to do. */
  private int variable(String role, int draws, long base, int unit, int from, int to) {
    List<Integer> earlier = roles.computeIfAbsent(role, key -> new ArrayList<>());
    if (!earlier.isEmpty() && random.nextInt(12) == 0) {
      return earlier.get(random.nextInt(earlier.size()));
    }
    int[] values =
        random
            .ints(assignments > 600 ? 1 : draws, from, to)
            .map(step -> Math.toIntExact(base + (long) unit * step))
            .distinct()
            .toArray();
    assignments *= values.length;
    earlier.add(domains.size());
    domains.add(values);
    return domains.size() - 1;
  }
}
