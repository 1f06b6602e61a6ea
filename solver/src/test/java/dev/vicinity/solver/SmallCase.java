package dev.vicinity.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * A random model that is small enough to enumerate, kept apart from the solver's own data. Values
 * are the variables' and then the tasks' starts.
 */
final class SmallCase {
  /** A constant, or a variable if its index is not negative. */
  record Size(int constant, int variable) {
    int in(int[] values) {
      return variable < 0 ? constant : values[variable];
    }
  }

  private record Job(int release, Integer deadline, Size duration, Size presence) {}

  private record Use(int job, int resource, Size height) {}

  private record Link(int from, int to, int lag, boolean fromEnd) {}

  private record Stretch(int resource, int from, int to, int capacity) {}

  enum Goal {
    NONE,
    MAKESPAN,
    PEAK
  }

  /** A model of this case, with its variables. */
  record Built(Model model, List<IntVar> variables) {}

  final Goal goal;
  private final Random random;
  private final List<int[]> ranges = new ArrayList<>();
  private final List<Job> jobs = new ArrayList<>();
  private final List<Size> capacities = new ArrayList<>();
  private final List<Use> uses = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Stretch> stretches = new ArrayList<>();
  private int calm = 2;
  private IntPredicate kept = job -> true;

  SmallCase(long seed, boolean withVariables) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    goal = Goal.values()[random.nextInt(3)];
    for (int k = withVariables ? 1 + random.nextInt(2) : 0; k > 0; k--) {
      int min = random.nextInt(2);
      ranges.add(random.nextBoolean() ? new int[] {0, 1} : new int[] {min, min + 2});
    }
    for (int k = 1 + random.nextInt(2); k > 0; k--) {
      capacities.add(size(2 + random.nextInt(3), 2));
    }
    int count = 2 + random.nextInt(withVariables ? 2 : 3);
    for (int job = 0; job < count; job++) {
      int release = random.nextInt(4) - 2;
      Integer deadline = random.nextInt(3) == 0 ? null : release + 1 + random.nextInt(9);
      Size presence = size(1, 3);
      if (presence.variable >= 0 && ranges.get(presence.variable)[1] > 1) {
        presence = new Size(1, -1);
      }
      jobs.add(new Job(release, deadline, size(random.nextInt(4), 3), presence));
      for (int k = random.nextInt(8) == 0 ? 3 : 1; k > 0; k--) {
        uses.add(new Use(job, random.nextInt(capacities.size()), size(random.nextInt(4), 4)));
      }
    }
    for (int k = random.nextInt(3); k > 0; k--) {
      int from = random.nextInt(count);
      links.add(new Link(from, random.nextInt(count), random.nextInt(7) - 4, random.nextBoolean()));
    }
  }

  /** Raises and lowers the constant capacities in some stretches, declared in any order. */
  SmallCase withStretches() {
    for (int resource = 0; resource < capacities.size(); resource++) {
      int time = random.nextInt(4) - 2;
      for (int k = capacities.get(resource).variable < 0 ? random.nextInt(4) : 0; k > 0; k--) {
        int to = time + 1 + random.nextInt(3);
        int capacity = random.nextInt(3) == 0 ? 0 : random.nextInt(7);
        stretches.add(new Stretch(resource, time, to, capacity));
        calm = Math.max(calm, to);
        time = to + random.nextInt(3);
      }
      if (capacities.get(resource).variable < 0 && random.nextInt(4) == 0) {
        capacities.set(resource, new Size(random.nextInt(3), -1));
      }
    }
    Collections.shuffle(stretches, random);
    return this;
  }

  private Size size(int constant, int odds) {
    boolean variable = !ranges.isEmpty() && random.nextInt(odds) == 0;
    return new Size(constant, variable ? random.nextInt(ranges.size()) : -1);
  }

  int tasks() {
    return jobs.size();
  }

  /** The model, with constant times multiplied by a scale and then moved by a shift. */
  Built build(int scale, int shift) {
    Model model = new Model();
    List<IntVar> variables = ranges.stream().map(r -> model.intVar("v", r[0], r[1])).toList();
    for (Size capacity : capacities) {
      if (capacity.variable < 0) {
        model.resource("r", capacity.constant);
      } else {
        model.resource("r", variables.get(capacity.variable));
      }
    }
    for (Job job : jobs) {
      Task task =
          job.duration.variable < 0
              ? model.task("t", job.duration.constant * scale)
              : model.task("t", variables.get(job.duration.variable));
      task.release(job.release * scale + shift);
      if (job.deadline != null) {
        task.deadline(job.deadline * scale + shift);
      }
      if (job.presence.variable >= 0) {
        task.presentIf(variables.get(job.presence.variable));
      }
    }
    for (Stretch stretch : stretches) {
      Resource resource = model.resources().get(stretch.resource);
      resource.capacityBetween(
          stretch.from * scale + shift, stretch.to * scale + shift, stretch.capacity);
    }
    connect(model, variables, scale);
    if (goal == Goal.MAKESPAN) {
      model.minimizeMakespan();
    } else if (goal == Goal.PEAK) {
      model.minimizePeak(model.resources().get(0));
    }
    return new Built(model, variables);
  }

  private void connect(Model model, List<IntVar> variables, int scale) {
    List<Task> tasks = model.tasks();
    for (Use use : uses) {
      Resource resource = model.resources().get(use.resource);
      if (use.height.variable < 0) {
        tasks.get(use.job).uses(resource, use.height.constant);
      } else {
        tasks.get(use.job).uses(resource, variables.get(use.height.variable));
      }
    }
    for (Link link : links) {
      if (link.fromEnd) {
        tasks.get(link.to).after(tasks.get(link.from), link.lag * scale);
      } else {
        tasks.get(link.to).afterStartOf(tasks.get(link.from), link.lag * scale);
      }
    }
  }

  /** A result's values, with absent tasks at their releases. */
  int[] valuesOf(Built built, Result result, int shift) {
    int[] values = new int[ranges.size() + tasks()];
    for (int k = 0; k < ranges.size(); k++) {
      values[k] = result.value(built.variables.get(k));
    }
    for (Task task : built.model.tasks()) {
      values[ranges.size() + task.index()] =
          result.isPresent(task) ? result.start(task) - shift : jobs.get(task.index()).release;
    }
    return values;
  }

  /** Visits the solutions in lexicographic order, up to a time that leaves room for any order. */
  void forEachSolution(Consumer<int[]> visitor) {
    enumerate(new int[ranges.size() + tasks()], 0, visitor);
  }

  /** Whether there is a solution with some tasks alone. */
  boolean fits(IntPredicate tasks) {
    boolean[] found = {false};
    kept = tasks;
    forEachSolution(values -> found[0] = true);
    kept = job -> true;
    return found[0];
  }

  private void enumerate(int[] values, int position, Consumer<int[]> visitor) {
    int placed = position - ranges.size();
    if (placed > 0 && !holds(values, placed)) {
      return;
    }
    if (position == values.length) {
      visitor.accept(values);
      return;
    }
    int min = placed < 0 ? ranges.get(position)[0] : jobs.get(placed).release;
    int lastStart = calm + 3 * tasks() + 2 * links.size();
    int max = placed < 0 ? ranges.get(position)[1] : isPresent(values, placed) ? lastStart : min;
    for (values[position] = min; values[position] <= max; values[position]++) {
      enumerate(values, position + 1, visitor);
    }
  }

  /** Whether the first so many tasks break nothing. */
  boolean holds(int[] values, int placed) {
    for (int job = 0; job < placed; job++) {
      Integer deadline = jobs.get(job).deadline;
      boolean late = deadline != null && end(values, job) > deadline;
      if (isPresent(values, job) && (late || start(values, job) < jobs.get(job).release)) {
        return false;
      }
    }
    for (Link link : links) {
      int anchor = link.fromEnd ? end(values, link.from) : start(values, link.from);
      if (Math.max(link.from, link.to) < placed
          && isPresent(values, link.from)
          && isPresent(values, link.to)
          && start(values, link.to) < anchor + link.lag) {
        return false;
      }
    }
    for (int resource = 0; resource < capacities.size(); resource++) {
      if (stretches.isEmpty()
          ? peak(values, resource, placed) > capacities.get(resource).in(values)
          : breaksCalendar(values, resource, placed)) {
        return false;
      }
    }
    return true;
  }

  private boolean breaksCalendar(int[] values, int resource, int placed) {
    for (int job = 0; job < placed; job++) {
      for (int time = start(values, job); time < end(values, job); time++) {
        int capacity = capacities.get(resource).in(values);
        for (Stretch stretch : stretches) {
          if (stretch.resource == resource && stretch.from <= time && time < stretch.to) {
            capacity = stretch.capacity;
          }
        }
        if (load(values, resource, placed, time) > capacity) {
          return true;
        }
      }
    }
    return false;
  }

  int cost(int[] values) {
    int makespan = jobs.stream().mapToInt(Job::release).min().orElseThrow();
    for (int job = 0; job < tasks(); job++) {
      makespan = isPresent(values, job) ? Math.max(makespan, end(values, job)) : makespan;
    }
    return goal == Goal.NONE ? 0 : goal == Goal.MAKESPAN ? makespan : peak(values, 0, tasks());
  }

  private int peak(int[] values, int resource, int placed) {
    int peak = 0;
    for (int job = 0; job < placed; job++) {
      peak = Math.max(peak, load(values, resource, placed, start(values, job)));
    }
    return peak;
  }

  private int load(int[] values, int resource, int placed, int time) {
    int load = 0;
    for (Use use : uses) {
      boolean running = start(values, use.job) <= time && time < end(values, use.job);
      if (use.job < placed && use.resource == resource && running && isPresent(values, use.job)) {
        load += use.height.in(values);
      }
    }
    return load;
  }

  boolean isPresent(int[] values, int job) {
    return kept.test(job) && jobs.get(job).presence.in(values) == 1;
  }

  int start(int[] values, int job) {
    return values[ranges.size() + job];
  }

  private int end(int[] values, int job) {
    return start(values, job) + jobs.get(job).duration.in(values);
  }
}
