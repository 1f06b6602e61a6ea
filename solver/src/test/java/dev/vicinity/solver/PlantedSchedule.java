package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/**
 * A long, densely packed schedule, and a model whose narrow windows and links it keeps. List
 * scheduling seldom finds such a schedule. It checks answers by its own data.
 */
final class PlantedSchedule {
  enum Feature {
    /** Three resources, of which a task takes one or two. */
    RESOURCES,
    /** Lags and maximum delays between near tasks. */
    LINKS,
    /** Stretches of less capacity. */
    CALENDAR,
    /** Durations in the tens of thousands, with no common divisor. */
    LONG,
    /** A tenth of the tasks have no deadline. */
    OPEN
  }

  private static final int CAPACITY = 16;

  private record Job(Task task, int start, int duration, int[] heights, int from, int to) {}

  private record Link(Task first, Task second, int lag) {}

  final Model model = new Model();
  private final Set<Feature> features;
  private final Random random;
  private final int unit;
  private final int spare;
  private final List<Job> jobs = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  /** By resource, the changes of what its calendar withholds. */
  private final List<TreeMap<Integer, Integer>> withheld = new ArrayList<>();

  /** Packs the tasks under a capacity that is lower than the model's by some spare units. */
  PlantedSchedule(long seed, int tasks, int spare, Set<Feature> features) {
    this.features = features;
    this.spare = spare;
    random = new Random(seed);
    unit = features.contains(Feature.LONG) ? 1000 : 1;
    List<TreeMap<Integer, Integer>> changes = new ArrayList<>();
    for (int k = features.contains(Feature.RESOURCES) ? 3 : 1; k > 0; k--) {
      withheld.add(calendar(model.resource("r" + k, CAPACITY + spare), tasks));
      changes.add(new TreeMap<>(withheld.get(withheld.size() - 1)));
    }
    int[] loads = new int[changes.size()];
    for (int now = 0; jobs.size() < tasks; ) {
      int duration = unit + random.nextInt(30 * unit);
      int[] heights = new int[loads.length];
      heights[random.nextInt(loads.length)] = 1 + random.nextInt(5);
      heights[random.nextInt(loads.length)] = 1 + random.nextInt(5);
      while (!fits(changes, loads, heights, now, duration)) {
        int after = now;
        now =
            changes.stream()
                .filter(row -> !row.isEmpty())
                .mapToInt(TreeMap::firstKey)
                .filter(time -> time > after)
                .min()
                .orElseThrow();
      }
      add(changes, heights, now, duration);
      addJob(now, duration, heights);
    }
  }

  private TreeMap<Integer, Integer> calendar(Resource resource, int tasks) {
    TreeMap<Integer, Integer> changes = new TreeMap<>();
    for (int k = 0; features.contains(Feature.CALENDAR) && k < tasks / 50; k++) {
      int from = (150 * k + 1 + random.nextInt(100)) * unit;
      int to = from + unit + random.nextInt(40 * unit);
      int amount = 1 + random.nextInt(CAPACITY / 2);
      resource.capacityBetween(from, to, CAPACITY + spare - amount);
      changes.put(from, amount);
      changes.put(to, -amount);
    }
    return changes;
  }

  /** Also moves the changes up to now into the loads. */
  private static boolean fits(
      List<TreeMap<Integer, Integer>> changes, int[] loads, int[] heights, int now, int duration) {
    boolean fits = true;
    for (int k = 0; k < loads.length; k++) {
      while (!changes.get(k).isEmpty() && changes.get(k).firstKey() <= now) {
        loads[k] += changes.get(k).pollFirstEntry().getValue();
      }
      int load = loads[k] + heights[k];
      fits &= load <= CAPACITY;
      for (int change : changes.get(k).headMap(now + duration).values()) {
        load += change;
        fits &= load <= CAPACITY;
      }
    }
    return fits;
  }

  private static void add(
      List<TreeMap<Integer, Integer>> changes, int[] heights, int start, int duration) {
    for (int k = 0; k < heights.length; k++) {
      changes.get(k).merge(start, heights[k], Integer::sum);
      changes.get(k).merge(start + duration, -heights[k], Integer::sum);
    }
  }

  private void addJob(int start, int duration, int[] heights) {
    int slack = random.nextInt(4) == 0 ? 60 * unit : 0;
    boolean open = features.contains(Feature.OPEN) && random.nextInt(10) == 0;
    int from = start - random.nextInt(slack + 1);
    int to = open ? Model.MAX_VALUE : start + duration + random.nextInt(slack + 1);
    Task task = declare(model, duration, heights, from, to);
    for (int k = 0; features.contains(Feature.LINKS) && k < 2 && jobs.size() > 20; k++) {
      Job other = jobs.get(jobs.size() - 1 - random.nextInt(20));
      int lag = start - other.start;
      link(other.task, task, lag - random.nextInt(40 * unit));
      if (random.nextInt(4) == 0) {
        link(task, other.task, -lag - random.nextInt(40 * unit));
      }
    }
    jobs.add(new Job(task, start, duration, heights, from, to));
  }

  private void link(Task first, Task second, int lag) {
    second.afterStartOf(first, lag);
    links.add(new Link(first, second, lag));
  }

  /** Adds one more task near a given one, for which there may be no room. */
  PlantedSchedule crowded(int near) {
    int start = jobs.get(near).start;
    int duration = unit + random.nextInt(30 * unit);
    int[] heights = new int[withheld.size()];
    heights[0] = 1 + random.nextInt(8);
    int to = start + duration + random.nextInt(40 * unit);
    jobs.add(
        new Job(declare(model, duration, heights, start, to), start, duration, heights, start, to));
    return this;
  }

  /** A model of some tasks alone. */
  Model keeping(List<Task> kept) {
    Model part = new Model();
    for (TreeMap<Integer, Integer> changes : withheld) {
      Resource resource = part.resource("r", CAPACITY + spare);
      changes.forEach(
          (from, amount) -> {
            if (amount > 0) {
              resource.capacityBetween(from, changes.higherKey(from), CAPACITY + spare - amount);
            }
          });
    }
    Map<Task, Task> copies = new HashMap<>();
    for (Task task : kept) {
      Job job = jobs.get(task.index());
      copies.put(task, declare(part, job.duration, job.heights, job.from, job.to));
    }
    for (Link link : links) {
      if (copies.containsKey(link.first) && copies.containsKey(link.second)) {
        copies.get(link.second).afterStartOf(copies.get(link.first), link.lag);
      }
    }
    return part;
  }

  private static Task declare(Model owner, int duration, int[] heights, int from, int to) {
    Task task = owner.task("t" + owner.tasks().size(), duration).release(from);
    for (int k = 0; k < heights.length; k++) {
      task.uses(owner.resources().get(k), heights[k]);
    }
    return to == Model.MAX_VALUE ? task : task.deadline(to);
  }

  void assertSolvedBy(Result result, String label) {
    assertTrue(result.hasSolution(), label + ": " + result);
    List<TreeMap<Integer, Integer>> changes = withheld.stream().map(TreeMap::new).toList();
    for (Job job : jobs) {
      int start = result.start(job.task);
      assertTrue(start >= job.from && start + job.duration <= job.to, label);
      add(changes, job.heights, start, job.duration);
    }
    for (Link link : links) {
      assertTrue(result.start(link.second) >= result.start(link.first) + link.lag, label);
    }
    for (TreeMap<Integer, Integer> row : changes) {
      int load = 0;
      for (int change : row.values()) {
        load += change;
        assertTrue(load <= CAPACITY + spare, label);
      }
    }
  }
}
