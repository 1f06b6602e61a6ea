package dev.vicinity.bench.internal.side;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The kinds of random schedule that side constraints are added to. */
enum Shape {
  /** Each task uses two of four resources, and follows up to two of the 200 before it. */
  PROJECT {
    @Override
    List<Operation> operations(int tasks, Random random) {
      List<Operation> operations = new ArrayList<>();
      for (int task = 0; task < tasks; task++) {
        int[] before =
            task < FREE_TASKS
                ? new int[0]
                : random.ints(2, Math.max(0, task - REACH), task).distinct().toArray();
        int[] used = random.ints(0, resources(tasks)).distinct().limit(2).toArray();
        operations.add(
            new Operation(1 + random.nextInt(50), used, random.ints(2, 1, 11).toArray(), before));
      }
      return operations;
    }

    @Override
    int resources(int tasks) {
      return 4;
    }

    @Override
    int capacity() {
      return 30;
    }
  },

  /** As many jobs as machines, each of which visits every machine in a random order. */
  SHOP {
    @Override
    List<Operation> operations(int tasks, Random random) {
      int machines = resources(tasks);
      int[] route = IntStream.range(0, machines).toArray();
      List<Operation> operations = new ArrayList<>();
      for (int task = 0; task < tasks; task++) {
        int step = task % machines;
        if (step == 0) {
          IntArrays.shuffle(route, random);
        }
        int[] before = step == 0 ? new int[0] : new int[] {task - 1};
        operations.add(
            new Operation(1 + random.nextInt(99), new int[] {route[step]}, new int[] {1}, before));
      }
      return operations;
    }

    @Override
    int resources(int tasks) {
      return (int) Math.round(Math.sqrt(tasks));
    }

    @Override
    int capacity() {
      return 1;
    }
  };

  private static final int FREE_TASKS = 20;
  private static final int REACH = 200;

  /**
   * A task: how long it lasts, which resources it uses and how much, and which tasks it follows.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  record Operation(int duration, int[] resources, int[] demands, int[] predecessors) {}

  abstract List<Operation> operations(int tasks, Random random);

  abstract int resources(int tasks);

  abstract int capacity();
}
