package dev.vicinity.filters.cumulative;

import dev.vicinity.engine.Constraint;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.testkit.Instance;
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
      for (Task task : tasks) {
        TaskVariable plain =
            task.end == NONE
                ? TaskVariable.ofLength(engine, x[task.start], domains.get(task.duration)[0])
                : TaskVariable.of(engine, x[task.start], x[task.duration], x[task.end]);
        made.put(task, task.presence == NONE ? plain : plain.optional(x[task.presence]));
      }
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

  private boolean holds(int[] x) {
    return tasks.stream()
            .allMatch(
                task -> x[task.duration] >= 0 && (task.end == NONE || end(task, x) == x[task.end]))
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
