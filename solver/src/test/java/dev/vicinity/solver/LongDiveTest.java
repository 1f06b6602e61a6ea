package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** In a dive that moves most tasks at each step, decisions share levels and are taken again. */
class LongDiveTest {
  private static final SolveOptions IN_ORDER =
      SolveOptions.defaults().withSearch(Search.INPUT_ORDER).withFiltering(Filtering.TIMETABLE);

  @Test
  void backtrackingAtItsEndVisitsTheSameTree() {
    long failures = 0;
    for (long seed = 0; seed < 4; seed++) {
      Model alone = new Model();
      addPuzzle(alone, seed);
      Result expected = Solver.solve(alone, IN_ORDER);
      Model model = new Model();
      Resource line = model.resource("line", 1);
      IntStream.range(0, 1_500).forEach(k -> model.task("free " + k, 2).uses(line, 1));
      List<Task> puzzle = addPuzzle(model, seed);

      Result result = Solver.solve(model, IN_ORDER);

      assertEquals(
          alone.tasks().stream().map(expected::start).toList(),
          puzzle.stream().map(result::start).toList());
      assertEquals(expected.statistics().failures(), result.statistics().failures());
      failures += result.statistics().failures();
    }
    assertTrue(failures > 0);
  }

  /** Three lanes of tasks that fill a resource exactly, in a random order. */
  private static List<Task> addPuzzle(Model model, long seed) {
    Random random = new Random(seed);
    Resource oven = model.resource("oven", 6);
    List<Task> tasks = new ArrayList<>();
    List<int[]> sizes = new ArrayList<>();
    for (int height = 1; height <= 3; height++) {
      int first = 1 + random.nextInt(5);
      int second = 1 + random.nextInt(5);
      for (int length : new int[] {first, second, 12 - first - second}) {
        sizes.add(new int[] {length, height});
      }
    }
    Collections.shuffle(sizes, random);
    sizes.forEach(size -> tasks.add(model.task("loaf", size[0]).uses(oven, size[1]).deadline(12)));
    return tasks;
  }
}
