package dev.vicinity.filters.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.engine.Posting;
import dev.vicinity.filters.alldifferent.AllDifferent;
import dev.vicinity.filters.live.Assignments.Limit;
import dev.vicinity.testkit.Harness;
import dev.vicinity.testkit.LiveInstance;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** After any edits, a live constraint agrees with its meaning and with a static engine. */
class LiveGlobalsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 4);
  private static final int STEPS = 50;
  private static final EngineOptions WHOLE =
      EngineOptions.defaults().withThreads(1).withDecomposition(Decomposition.GLOBAL);

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  enum Family {
    FORWARD_CHECKING(draw -> Assignments.allDifferent(draw, AllDifferent::forwardChecking)),
    BOUNDS(draw -> Assignments.allDifferent(draw, plain -> plain)),
    ARC(draw -> Assignments.allDifferent(draw, AllDifferent::arcConsistent)),
    LINKS(Assignments::someDifferent),
    UPPER_BOUNDS(draw -> Assignments.cardinality(draw, Limit.UPPER)),
    LOWER_BOUNDS(draw -> Assignments.cardinality(draw, Limit.BOTH)),
    COUNTS(draw -> Assignments.cardinality(draw, Limit.VARIABLE)),
    CAPACITY(draw -> Assignments.packing(draw, Limit.UPPER)),
    CAPACITIES(draw -> Assignments.packing(draw, Limit.BOTH)),
    LOADS(draw -> Assignments.packing(draw, Limit.VARIABLE)),
    RIGID_TASKS(Placements::rigidTasks),
    ELASTIC_TASKS(Placements::elasticTasks),
    BOXES(draw -> Placements.boxes(draw, draw.random.nextInt(1, 4))),
    OBJECTS(Placements::objects);

    final Function<Draw, Edited> instances;

    Family(Function<Draw, Edited> instances) {
      this.instances = instances;
    }
  }

  @ParameterizedTest
  @EnumSource
  void editsKeepTheSolutionsUnderEverySetting(Family family) {
    long compared =
        Harness.checkEdits(
            1,
            SEEDS,
            random -> {
              LiveInstance instance =
                  family.instances.apply(new Draw(random, random.nextBoolean())).instance();
              return family == Family.FORWARD_CHECKING ? instance.withOneFixpoint() : instance;
            });
    assertTrue(compared > 10L * SEEDS, "only " + compared + " consistent roots");
  }

  /** Pruning varies with the decomposition, so the harness compares only solutions for these. */
  @ParameterizedTest
  @EnumSource
  void theWholeScopeIsPrunedAsInAStaticEngine(Family family) {
    // The packing rules can prune more with an item less, so they get one propagation, at the end.
    boolean once = EnumSet.range(Family.CAPACITY, Family.LOADS).contains(family);
    int consistent = 0;
    for (int seed = 0; seed < (once ? 100 : 5) * SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      // A static engine joins the links of a repeated variable, and pairs twins in another order.
      boolean sharing = family.compareTo(Family.RIGID_TASKS) < 0 && family != Family.LINKS;
      consistent += edit(family.instances.apply(new Draw(random, sharing)), random, seed, once);
    }
    assertTrue(consistent > 10 * SEEDS, "only " + consistent + " consistent roots");
  }

  /** Posts with every variable fixed, so that nothing which holds then stays true. */
  private static int edit(Edited edited, SplittableRandom random, int seed, boolean once) {
    int[][] ranges =
        Arrays.stream(edited.domains()).map(d -> new int[] {d[0], d[0]}).toArray(int[][]::new);
    int[] numbers = new int[edited.uses().length];
    int consistent = 0;
    try (Engine engine = new Engine(WHOLE.withLive(true))) {
      int[] ids = declare(engine, ranges);
      int posted = seed % 2 * random.nextInt(numbers.length + 1);
      Arrays.setAll(numbers, item -> item < posted ? item : -1);
      Posting posting = engine.post(edited.builder().build(engine, ids, present(numbers)));
      for (int step = 0; step < STEPS; step++) {
        int item = random.nextInt(2 * numbers.length);
        if (item >= numbers.length) {
          int variable = random.nextInt(ids.length);
          int[] all = edited.domains()[variable];
          int last = all[all.length - 1];
          int first = random.nextBoolean() ? all[0] : random.nextInt(all[0], last + 1);
          ranges[variable] =
              new int[] {first, random.nextBoolean() ? last : random.nextInt(first, last + 1)};
          engine.redeclare(ids[variable], ranges[variable][0], ranges[variable][1]);
        } else if (numbers[item] < 0) {
          numbers[item] = posting.add(edited.maker().make(engine, ids, item, numbers));
        } else {
          posting.remove(numbers[item]);
          numbers[item] = -1;
        }
        if (once && step < STEPS - 1) {
          continue;
        }
        try (Engine fresh = new Engine(WHOLE)) {
          int[] freshIds = declare(fresh, ranges);
          fresh.post(edited.builder().build(fresh, freshIds, present(numbers)));
          String expected = fixpoint(fresh, freshIds);
          assertEquals(expected, fixpoint(engine, ids), "seed " + seed + ", step " + step);
          consistent += expected.startsWith("[") ? 1 : 0;
        }
      }
    }
    return consistent;
  }

  private static int[] declare(Engine engine, int[][] ranges) {
    return Arrays.stream(ranges).mapToInt(ends -> engine.newVariable(ends[0], ends[1])).toArray();
  }

  private static int[] present(int[] numbers) {
    return IntStream.range(0, numbers.length).filter(item -> numbers[item] >= 0).toArray();
  }

  private static String fixpoint(Engine engine, int[] ids) {
    Outcome outcome = engine.propagate();
    if (outcome != Outcome.CONSISTENT) {
      return outcome.toString();
    }
    return Arrays.deepToString(
        Arrays.stream(ids)
            .mapToObj(
                id ->
                    IntStream.rangeClosed(engine.domains().min(id), engine.domains().max(id))
                        .filter(value -> engine.domains().contains(id, value))
                        .toArray())
            .toArray());
  }
}
