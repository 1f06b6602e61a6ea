package dev.vicinity.bench.internal.constraints;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.bench.internal.constraints.Modeller.Strength;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WalkTest {
  private static final int ITEMS = 100;
  private static final int DECISIONS = 96;
  private static final long SEED = 1;

  /** The size of every domain after each decision, and how many decisions pruned. */
  private record Trace(List<List<Long>> sizes, int pruning) {}

  @ParameterizedTest
  @EnumSource
  void everyEntrantPrunesOftenAndThoseOfEqualStrengthAgree(Case constraint) {
    Instance instance = constraint.instance(ITEMS, SEED);
    Trace global = trace(instance, Entrant.GLOBAL);
    for (Entrant entrant : Entrant.values()) {
      if (entrant != Entrant.CHOCO || constraint.peer.mostItems() > 0) {
        Trace trace = trace(instance, entrant);
        String where = entrant + ", seed " + SEED;
        assertTrue(trace.pruning() >= DECISIONS / 6, trace.pruning() + " prune under " + where);
        if (asStrongAsGlobal(constraint).contains(entrant)) {
          assertEquals(global, trace, where);
        }
      }
    }
  }

  @Test
  void decisionsThatPruneNothingAreRefused() {
    Instance apart = pairs(2, IntStream.range(0, ITEMS).map(item -> 2 * item).toArray());
    try (Player player = Entrant.AUTO.load(apart)) {
      assertThrows(IllegalStateException.class, new Walk(apart, player, SEED)::requirePruning);
    }
  }

  @Test
  void aDecisionThatFailsIsRefused() {
    Instance clashing =
        pairs(1, IntStream.range(0, ITEMS).map(item -> item + 1 - item % 2).toArray());
    for (Entrant entrant : List.of(Entrant.AUTO, Entrant.CHOCO)) {
      try (Player player = entrant.load(clashing)) {
        Walk walk = new Walk(clashing, player, SEED);
        assertThrows(
            IllegalStateException.class,
            () -> IntStream.range(0, DECISIONS).forEach(decision -> walk.step()));
      }
    }
  }

  /** ALLDIFFERENT over domains of two values, which start a stride apart. */
  private static Instance pairs(int stride, int[] solution) {
    int[][] domains =
        IntStream.range(0, ITEMS)
            .mapToObj(item -> new int[] {stride * item, stride * item + 1})
            .toArray(int[][]::new);
    return new Instance(1, domains, solution, model -> model.allDifferent(Strength.FORWARD));
  }

  private static Set<Entrant> asStrongAsGlobal(Case constraint) {
    return switch (constraint) {
      case CUMULATIVE, ALLDIFFERENT_FC -> EnumSet.allOf(Entrant.class);
      // A Hall interval counts the variables in its holes, which may be in another component.
      case ALLDIFFERENT_BC -> EnumSet.of(Entrant.CHOCO);
      case ALLDIFFERENT_AC -> EnumSet.of(Entrant.COMPONENTS, Entrant.CHOCO);
      case DISJUNCTIVE, GCC, GEOST -> EnumSet.of(Entrant.COMPONENTS);
      // The strength of these depends on the size or the hull of the subset.
      case SOMEDIFFERENT, DIFFN, BINPACKING -> EnumSet.noneOf(Entrant.class);
    };
  }

  private static Trace trace(Instance instance, Entrant entrant) {
    List<List<Long>> sizes = new ArrayList<>();
    int pruning = 0;
    try (Player player = entrant.load(instance)) {
      Walk walk = new Walk(instance, player, SEED);
      for (int decision = 0; decision < DECISIONS; decision++) {
        pruning += walk.stepAndCount() > 0 ? 1 : 0;
        sizes.add(IntStream.range(0, instance.solution().length).mapToObj(player::size).toList());
      }
    }
    return new Trace(sizes, pruning);
  }
}
