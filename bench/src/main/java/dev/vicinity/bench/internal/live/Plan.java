package dev.vicinity.bench.internal.live;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.cumulative.Cumulative;
import dev.vicinity.filters.disjunctive.Disjunctive;
import dev.vicinity.filters.task.TaskVariable;
import java.util.SplittableRandom;

/**
 * Tasks whose windows lie around a planted schedule, of which a third have been fixed there. The
 * windows overlap, so what is fixed prunes its neighbours, and they prune theirs.
 */
final class Plan {
  /** The constraint on the tasks. */
  enum Kind {
    /** One resource, and a precedence from an earlier task to every other one. */
    CUMULATIVE(6),
    DISJUNCTIVE(1);

    private final int capacity;

    Kind(int capacity) {
      this.capacity = capacity;
    }
  }

  private static final int LONGEST = 20;
  private static final int SLACK = 20;
  private static final int NONE = -1;

  /** Whether each task is fixed. Its start is the variable with the task's number. */
  final boolean[] fixed;

  final int[] starts;

  private final Kind kind;
  private final int[] lengths;
  private final int[] heights;
  private final int[] earliest;
  private final int[] latest;
  private final int[] before;

  Plan(Kind kind, int tasks, long seed) {
    this.kind = kind;
    SplittableRandom random = new SplittableRandom(seed);
    lengths = random.ints(tasks, 1, LONGEST + 1).toArray();
    heights = random.ints(tasks, 1, Math.min(3, kind.capacity) + 1).toArray();
    starts = new int[tasks];
    earliest = new int[tasks];
    latest = new int[tasks];
    before = new int[tasks];
    fixed = new boolean[tasks];
    int[] load = new int[Math.multiplyExact(LONGEST + 2, tasks + 1)];
    for (int task = 0, time = 0; task < tasks; task++) {
      // Starts come in order, so the load only falls from here on.
      time += random.nextInt(2);
      while (load[time] + heights[task] > kind.capacity) {
        time++;
      }
      for (int busy = time; busy < time + lengths[task]; busy++) {
        load[busy] += heights[task];
      }
      starts[task] = time;
      earliest[task] = time - random.nextInt(SLACK + 1);
      latest[task] = time + random.nextInt(SLACK + 1);
      fixed[task] = random.nextInt(3) == 0;
      before[task] = kind == Kind.CUMULATIVE && task % 2 == 0 ? lastEndedBefore(task) : NONE;
    }
  }

  /** Builds an engine, makes the changes that stand and propagates. */
  Engine build(EngineOptions options) {
    Engine engine = new Engine(options);
    for (int task = 0; task < starts.length; task++) {
      engine.newVariable(earliest[task], latest[task]);
    }
    Cumulative resource = new Cumulative(engine.constant(kind.capacity));
    Disjunctive machine = new Disjunctive();
    for (int task = 0; task < starts.length; task++) {
      TaskVariable variable = TaskVariable.ofLength(engine, task, lengths[task]);
      if (kind == Kind.CUMULATIVE) {
        resource.add(variable, engine.constant(heights[task]));
      } else {
        machine.add(variable);
      }
      if (before[task] != NONE) {
        engine.postPrecedence(before[task], lengths[before[task]], task);
      }
      if (fixed[task]) {
        engine.fix(task, starts[task]);
      }
    }
    engine.post(kind == Kind.CUMULATIVE ? resource : machine);
    propagate(engine);
    return engine;
  }

  static void propagate(Engine engine) {
    if (engine.propagate() != Outcome.CONSISTENT) {
      throw new IllegalStateException("propagation lost the planted schedule");
    }
  }

  /** Whether propagation has narrowed the window of a task that is not fixed. */
  boolean isPruned(Engine engine, int task) {
    return !fixed[task]
        && (engine.domains().min(task) > earliest[task]
            || engine.domains().max(task) < latest[task]);
  }

  private int lastEndedBefore(int task) {
    int other = task - 1;
    while (other != NONE && starts[other] + lengths[other] > starts[task]) {
      other--;
    }
    return other;
  }
}
