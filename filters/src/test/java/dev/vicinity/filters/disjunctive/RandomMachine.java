package dev.vicinity.filters.disjunctive;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Engine;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.testkit.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Up to five random tasks on a machine, with the meaning as a predicate over pairs. */
final class RandomMachine {
  /** Positions among the variables, or -1 for an implied end or a compulsory task. */
  private record Job(int start, int duration, int end, int presence) {}

  private final RandomGenerator random;
  private final boolean strict;
  private final List<int[]> domains = new ArrayList<>();
  private final List<Job> jobs = new ArrayList<>();
  private long assignments = 1;

  /** Times are the origin plus 0 to 7 units. */
  RandomMachine(RandomGenerator random, boolean strict, long origin, int unit) {
    this.random = random;
    this.strict = strict;
    int count = random.nextInt(10) == 0 ? random.nextInt(2) : random.nextInt(2, 6);
    while (jobs.size() < count) {
      Job twin =
          !jobs.isEmpty() && random.nextInt(8) == 0 ? jobs.get(random.nextInt(jobs.size())) : null;
      if (twin != null && random.nextBoolean()) {
        jobs.add(twin);
        continue;
      }
      int start = twin != null ? twin.start : draw(random.nextInt(1, 6), origin, unit, 0, 8);
      int presence = random.nextInt(4) == 0 ? draw(3, 0, 1, 0, 2) : -1;
      if (assignments < 60 && random.nextInt(3) == 0) {
        int duration = draw(4, 0, unit, random.nextInt(-1, 2), 4);
        jobs.add(new Job(start, duration, draw(7, origin, unit, 1, 8), presence));
      } else {
        jobs.add(new Job(start, draw(1, 0, unit, 0, 4), -1, presence));
      }
    }
  }

  private RandomMachine(RandomGenerator random) {
    this.random = random;
    strict = random.nextBoolean();
  }

  /** Four or five tasks that nearly fill their windows, so that the rules on sets have work. */
  static RandomMachine crowded(RandomGenerator random) {
    RandomMachine machine = new RandomMachine(random);
    int count = random.nextInt(4, 6);
    for (int job = 0; job < count; job++) {
      int length = random.nextInt(12) == 0 ? 0 : random.nextInt(1, 4);
      int from = random.nextInt(count + 1);
      int to = from + random.nextInt(2, 10 - count);
      int start = machine.range(from, to);
      int presence = random.nextInt(8) == 0 ? machine.range(0, 1) : -1;
      boolean elastic = job == 0 && count == 4 && random.nextBoolean();
      int duration = machine.range(elastic ? Math.max(0, length - 1) : length, length);
      int end = elastic ? machine.range(from + length, to + length - 1) : -1;
      machine.jobs.add(new Job(start, duration, end, presence));
    }
    return machine;
  }

  Instance instance() {
    return Instance.of(domains.toArray(int[][]::new), this::holds, this::build)
        .describedAs((strict ? "strict " : "") + jobs);
  }

  private List<Constraint> build(Engine engine, int[] x) {
    Disjunctive machine = new Disjunctive();
    for (Job job : jobs) {
      TaskVariable task =
          job.end < 0
              ? TaskVariable.ofLength(engine, x[job.start], domains.get(job.duration)[0])
              : TaskVariable.of(engine, x[job.start], x[job.duration], x[job.end]);
      machine.add(job.presence < 0 ? task : task.optional(x[job.presence]));
    }
    return List.of(strict ? machine.strict() : machine);
  }

  private boolean holds(int[] x) {
    List<long[]> turns = new ArrayList<>();
    for (Job job : jobs) {
      long start = x[job.start];
      long end = start + x[job.duration];
      if (end < start || (job.end >= 0 && x[job.end] != end)) {
        return false;
      }
      if ((job.presence < 0 || x[job.presence] == 1) && (strict || start < end)) {
        if (turns.stream().anyMatch(turn -> turn[0] < end && start < turn[1])) {
          return false;
        }
        turns.add(new long[] {start, end});
      }
    }
    return true;
  }

  private int range(int first, int last) {
    domains.add(IntStream.rangeClosed(first, last).toArray());
    return domains.size() - 1;
  }

  private int draw(int draws, long base, int unit, int from, int to) {
    int[] values = new int[assignments > 500 ? 1 : draws];
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.toIntExact(base + (long) unit * random.nextInt(from, to));
    }
    assignments *= Arrays.stream(values).distinct().count();
    domains.add(values);
    return domains.size() - 1;
  }
}
