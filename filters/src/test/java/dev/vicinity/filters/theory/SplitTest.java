package dev.vicinity.filters.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.alldifferent.AllDifferent;
import dev.vicinity.filters.cumulative.Cumulative;
import dev.vicinity.filters.diffn.Diffn;
import dev.vicinity.filters.task.TaskVariable;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A global pass in blocks reaches the fixpoint of passes over the whole scope. */
class SplitTest {
  private static final int SEEDS = 150;
  private static final int ITEMS = 80;

  @Test
  void allDifferentKeepsHallIntervalsWhole() {
    List<UnaryOperator<AllDifferent>> levels =
        List.of(
            UnaryOperator.identity(), AllDifferent::forwardChecking, AllDifferent::arcConsistent);
    for (UnaryOperator<AllDifferent> level : levels) {
      compare(
          (engine, random) -> {
            // Runs of overlapping pairs make Hall intervals that no neighbourhood holds.
            int[] variables = new int[ITEMS];
            for (int item = 0, value = 0; item < ITEMS; item++) {
              int reach = random.nextInt(8) == 0 ? 4 : random.nextInt(2);
              variables[item] = engine.newVariable(value - reach, value + random.nextInt(2));
              value += random.nextInt(12) == 0 ? random.nextInt(2, 7) : 1;
            }
            return level.apply(new AllDifferent(IntArrays.shuffle(variables, random)));
          });
    }
  }

  @Test
  void theStatelessSweepSeesEveryObstacleOfAnOptionalTask() {
    compare(
        (engine, random) -> {
          Cumulative resource = new Cumulative(engine.newVariable(0, 6)).stateless();
          for (int task = 0; task < ITEMS; task++) {
            int start = engine.newVariable(2 * task, 2 * task + random.nextInt(7));
            TaskVariable placed = TaskVariable.ofLength(engine, start, random.nextInt(1, 7));
            resource.add(
                task % 5 == 0 ? placed.optional(engine.newVariable(0, 1)) : placed,
                engine.constant(random.nextInt(1, 4)));
          }
          return resource;
        });
  }

  /** The row is one unit too short in half the cases, which no block can tell. */
  @Test
  void diffnStillChecksTheWholeVolume() {
    compare(
        (engine, random) -> {
          Diffn boxes = new Diffn(2);
          int last = 2 * ITEMS - 2 - random.nextInt(7) % 2;
          for (int box = 0; box < ITEMS; box++) {
            int x = engine.newVariable(Math.max(0, 2 * box - 5), Math.min(last, 2 * box + 5));
            boxes.add(
                new int[] {x, engine.constant(0)},
                new int[] {engine.constant(2), engine.constant(1)});
          }
          return boxes;
        });
  }

  private static void compare(BiFunction<Engine, Random, Constraint> model) {
    EngineOptions whole = EngineOptions.defaults().withThreads(1).withAlpha(0);
    int consistent = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      try (Engine one = new Engine(whole.withDecomposition(Decomposition.GLOBAL));
          Engine many = new Engine(whole.withShardSize(1 + seed % 8))) {
        one.post(model.apply(one, new Random(seed)));
        Constraint constraint = model.apply(many, new Random(seed));
        many.post(constraint).decompose(Decomposition.NEIGHBOURHOOD);
        Outcome outcome = one.propagate();
        assertEquals(outcome, many.propagate(), "seed " + seed);
        if (outcome == Outcome.CONSISTENT) {
          assertEquals(domains(one), domains(many), "seed " + seed);
          consistent++;
        }
      }
    }
    assertTrue(consistent > SEEDS / 5, consistent + " were consistent");
  }

  private static List<List<Long>> domains(Engine engine) {
    Domains domains = engine.domains();
    return IntStream.range(0, domains.count())
        .mapToObj(v -> List.of((long) domains.min(v), (long) domains.max(v), domains.size(v)))
        .toList();
  }
}
