package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EnergyBoundTest {
  private static final int TASKS = 7;

  /** Heads are releases, and tails are successors that use nothing. */
  @Test
  void theBoundIsTheBestOverAllSubsetsOfEnergyAndOfOneMachine() {
    for (long seed = 0; seed < 500; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      int capacity = 1 + random.nextInt(6);
      int[][] tasks = new int[TASKS][];
      Model model = new Model();
      Resource crew = model.resource("crew", capacity);
      for (int k = 0; k < TASKS; k++) {
        int head = random.nextInt(20) - 5;
        int duration = 1 + random.nextInt(9);
        int height = 1 + random.nextInt(capacity);
        int tail = random.nextInt(20);
        tasks[k] = new int[] {head, duration, height, tail};
        Task task = model.task("t", duration).release(head).uses(crew, height);
        model.task("tail", tail).release(-5).after(task);
      }
      model.minimizeMakespan();
      Result result = Solver.solve(model, SolveOptions.defaults().withMethods(Set.of()));
      int best = IntStream.range(1, 1 << TASKS).map(s -> bound(tasks, s, capacity)).max().orElse(0);
      assertEquals(best, result.bound().orElseThrow(), "seed " + seed);
    }
  }

  private static int bound(int[][] tasks, int subset, int capacity) {
    List<int[]> chosen =
        IntStream.range(0, TASKS)
            .filter(k -> (subset >> k & 1) == 1)
            .mapToObj(k -> tasks[k])
            .toList();
    boolean oneAtATime = chosen.size() == 1 || chosen.stream().allMatch(t -> 2 * t[2] > capacity);
    int energy = chosen.stream().mapToInt(t -> t[1] * (oneAtATime ? capacity : t[2])).sum();
    return chosen.stream().mapToInt(t -> t[0]).min().orElseThrow()
        + (energy + capacity - 1) / capacity
        + chosen.stream().mapToInt(t -> t[3]).min().orElseThrow();
  }
}
