package dev.vicinity.minizinc.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The system properties {@code vicinity.oracle.builtins} and {@code vicinity.oracle.globals} set
 * the numbers of models, and {@code vicinity.oracle.seed} the first seed. Each model has its own
 * seed.
 */
class RandomModelsTest {
  private static final int BATCH = 200;

  @Test
  void builtinsHaveTheSolutionsAndOptimaOfBruteForce(@TempDir Path folder) throws IOException {
    Map<String, Function<Scope, Rule>> kinds = Builtins.kinds();
    assertEquals(46 + 3, kinds.size(), "the builtins, a reified clause, a minimum and a maximum");
    Judge judge = new Judge(folder);
    long end = Judge.SEED + Integer.getInteger("vicinity.oracle.builtins", 20 * kinds.size());
    for (long seed = Judge.SEED; seed < end; seed++) {
      judge.check(Flat.of(Problem.draw(kinds, seed, 4, seed % 10 != 0)));
    }
    judge.conclude();
  }

  @Test
  void globalsHaveTheSolutionsAndOptimaOfBruteForce(@TempDir Path folder)
      throws IOException, InterruptedException {
    Batch.requireMiniZinc();
    Map<String, Function<Scope, Rule>> kinds = globals();
    Judge judge = new Judge(folder);
    List<Problem> waiting = new ArrayList<>();
    long end = Judge.SEED + Integer.getInteger("vicinity.oracle.globals", 10 * kinds.size());
    for (long seed = Judge.SEED; seed < end; seed++) {
      Problem problem = Problem.draw(kinds, seed, 2, seed % 41 != 0);
      List<Flat> flats = new ArrayList<>();
      if (problem.solutions().isEmpty()) {
        flats.addAll(Batch.flatten(List.of(problem), folder));
      } else {
        waiting.add(problem);
      }
      if (waiting.size() == BATCH || (seed == end - 1 && !waiting.isEmpty())) {
        flats.addAll(Batch.flatten(waiting, folder));
        waiting.clear();
      }
      for (Flat flat : flats) {
        judge.check(flat);
      }
    }
    judge.conclude();
  }

  private static Map<String, Function<Scope, Rule>> globals() {
    Map<String, Function<Scope, Rule>> kinds = new TreeMap<>();
    for (boolean variant : List.of(false, true)) {
      String optional = variant ? "_opt" : "";
      String matrix = variant ? "_k" : "";
      String closed = variant ? "_closed" : "";
      kinds.put("cumulative" + optional, scope -> Schedules.cumulative(scope, variant));
      kinds.put("disjunctive" + optional, scope -> Schedules.disjunctive(scope, false, variant));
      kinds.put(
          "disjunctive_strict" + optional, scope -> Schedules.disjunctive(scope, true, variant));
      kinds.put("diffn" + matrix, scope -> Placements.diffn(scope, true, variant));
      kinds.put("diffn_nonstrict" + matrix, scope -> Placements.diffn(scope, false, variant));
      kinds.put("global_cardinality" + closed, scope -> Counts.cardinality(scope, variant, false));
      kinds.put(
          "global_cardinality_low_up" + closed, scope -> Counts.cardinality(scope, variant, true));
    }
    kinds.put("geost", scope -> Placements.geost(scope, Placements.Frame.NONE));
    kinds.put("geost_bb", scope -> Placements.geost(scope, Placements.Frame.AROUND));
    kinds.put("geost_smallest_bb", scope -> Placements.geost(scope, Placements.Frame.TIGHT));
    kinds.put("all_different", Counts::allDifferent);
    kinds.put("bin_packing", Counts::binPacking);
    kinds.put("bin_packing_capa", scope -> Counts.numberedBins(scope, false));
    kinds.put("bin_packing_load", scope -> Counts.numberedBins(scope, true));
    return kinds;
  }
}
