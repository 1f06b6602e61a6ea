package dev.vicinity.filters.cumulative;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Posting;
import dev.vicinity.filters.task.TaskVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;

/** A random plan that is built round a known solution, so it can be too large for brute force. */
final class PlantedPlan {
  private static final int LIMIT = Integer.MAX_VALUE - 1;
  private static final int RESOURCES = 2;

  record Variable(int min, int value, int max) {}

  /** The end is -1 for a task of a given length. */
  private record Task(int start, int duration, int end, int presence, int[] heights) {}

  private record Lag(int before, long lag, int after, int guard) {}

  final List<Variable> variables = new ArrayList<>();
  private final List<Task> tasks = new ArrayList<>();
  private final List<Lag> lags = new ArrayList<>();
  private final int[] capacities = new int[RESOURCES];
  private final Random random;

  PlantedPlan(Random random, int size, boolean optional) {
    this.random = random;
    long horizon = 4 + size * (1L + random.nextInt(3));
    long unit = random.nextInt(3) == 0 ? 2L * LIMIT / (horizon + 1) : 1;
    long origin = unit > 1 ? -LIMIT : new long[] {-3, -LIMIT, LIMIT - horizon}[random.nextInt(3)];
    long weight = random.nextInt(4) == 0 ? LIMIT / 60 : 1;
    int slack = random.nextInt(4) == 0 ? (int) horizon : 5;
    int one = variable(1, 1, 0, 0, 1);
    for (int i = 0; i < size; i++) {
      int start =
          i > 0 && random.nextInt(12) == 0
              ? tasks.get(i - 1).start
              : variable(origin + unit * random.nextLong(horizon + 1), unit, slack, -LIMIT, LIMIT);
      long length = Math.min(LIMIT, unit * random.nextInt(6));
      boolean elastic = random.nextInt(3) == 0 && value(start) + length <= LIMIT;
      int duration = variable(length, unit, elastic ? 3 : 0, 0, LIMIT);
      int end = elastic ? variable(value(start) + length, unit, slack, -LIMIT, LIMIT) : -1;
      int presence =
          optional && random.nextInt(3) == 0 ? variable(random.nextInt(2), 1, 3, 0, 1) : one;
      int[] heights = new int[RESOURCES];
      for (int r = 0; r < RESOURCES; r++) {
        heights[r] =
            i > 0 && random.nextInt(12) == 0
                ? tasks.get(i - 1).heights[0]
                : variable(weight * random.nextInt(4), weight, random.nextInt(3), 0, LIMIT);
      }
      tasks.add(new Task(start, duration, end, presence, heights));
      if (random.nextInt(4) == 0) {
        int before = tasks.get(random.nextInt(i + 1)).start;
        long gap = (long) value(start) - value(before);
        lags.add(new Lag(before, gap - unit * random.nextInt(3), start, presence));
      }
    }
    int[] solution = variables.stream().mapToInt(Variable::value).toArray();
    for (int r = 0; r < RESOURCES; r++) {
      capacities[r] = variable(peak(r, solution), weight, random.nextInt(3), 0, LIMIT);
    }
  }

  int value(int variable) {
    return variables.get(variable).value;
  }

  /** Posts to a new engine, whose variables are then numbered as here. */
  List<Posting> post(Engine engine, boolean stateless, boolean energy) {
    variables.forEach(variable -> engine.newVariable(variable.min, variable.max));
    List<TaskVariable> posted = new ArrayList<>();
    for (Task task : tasks) {
      TaskVariable plain =
          task.end < 0
              ? TaskVariable.ofLength(engine, task.start, value(task.duration))
              : TaskVariable.of(engine, task.start, task.duration, task.end);
      posted.add(plain.optional(task.presence));
    }
    lags.forEach(
        lag -> engine.postPrecedence(lag.before, lag.lag, lag.after, lag.guard, lag.guard));
    List<Posting> postings = new ArrayList<>();
    for (int r = 0; r < RESOURCES; r++) {
      Cumulative resource = new Cumulative(capacities[r]);
      for (int i = 0; i < tasks.size(); i++) {
        resource.add(posted.get(i), tasks.get(i).heights[r]);
      }
      resource = stateless ? resource.stateless() : resource;
      postings.add(engine.post(energy ? resource.withEnergy() : resource));
      // So the next resource is posted on a fixpoint.
      engine.propagate();
    }
    return postings;
  }

  boolean holds(int[] v) {
    return tasks.stream().allMatch(t -> t.end < 0 || (long) v[t.start] + v[t.duration] == v[t.end])
        && lags.stream().allMatch(l -> v[l.guard] == 0 || v[l.before] + l.lag <= v[l.after])
        && peak(0, v) <= v[capacities[0]]
        && peak(1, v) <= v[capacities[1]];
  }

  private long peak(int resource, int[] values) {
    TreeMap<Long, Long> changes = new TreeMap<>();
    for (Task task : tasks) {
      long height = (long) values[task.heights[resource]] * values[task.presence];
      changes.merge((long) values[task.start], height, Long::sum);
      changes.merge((long) values[task.start] + values[task.duration], -height, Long::sum);
    }
    long peak = 0;
    long use = 0;
    for (long change : changes.values()) {
      use += change;
      peak = Math.max(peak, use);
    }
    return peak;
  }

  private int variable(long value, long unit, int slack, int least, int most) {
    variables.add(
        new Variable(
            (int) Math.max(least, value - unit * random.nextInt(slack + 1)),
            Math.toIntExact(value),
            (int) Math.min(most, value + unit * random.nextInt(slack + 1))));
    return variables.size() - 1;
  }
}
