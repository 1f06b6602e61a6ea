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
 * The system property {@code vicinity.oracle.rounds} multiplies the numbers of models, and {@code
 * vicinity.oracle.seed} sets the first seed. Each model has its own seed.
 */
class RandomModelsTest {
  private static final int BATCH = 200;
  private static final int ROUNDS = Integer.getInteger("vicinity.oracle.rounds", 1);

  @TempDir Path folder;

  @Test
  void builtinsHaveTheSolutionsAndOptimaOfBruteForce() throws IOException {
    assertEquals(
        46 + 3, Builtins.kinds().size(), "the builtins, a reified clause, a minimum and a maximum");
    flat(Builtins.kinds(), Scope.Scale.NEAR, false, 20, 1);
  }

  @Test
  void builtinsOnValuesUpToTwoToTheFortyNeverContradictBruteForce() throws IOException {
    flat(Builtins.kinds(), Scope.Scale.FAR, false, 8, 0.75);
  }

  @Test
  void noClaimAboutUnboundedVariablesContradictsASolutionPastTheirClip() throws IOException {
    flat(Builtins.kinds(), Scope.Scale.FAR, true, 3, 0.2);
  }

  @Test
  void noClaimAboutAScheduleWithNoHorizonContradictsASolutionPastItsClip() throws IOException {
    flat(Schedules.flatKinds(), Scope.Scale.OVERLONG_HORIZON, true, 20, 0.1);
  }

  @Test
  void globalsHaveTheSolutionsAndOptimaOfBruteForce() throws Exception {
    throughMiniZinc(globals(), Scope.Scale.NEAR, 10);
  }

  @Test
  void globalsFarFromZeroHaveTheSolutionsAndOptimaOfBruteForce() throws Exception {
    throughMiniZinc(globals(), Scope.Scale.FAR, 3);
  }

  @Test
  void reifiedGlobalsOnLongHorizonsHaveTheSolutionsAndOptimaOfBruteForce() throws Exception {
    Map<String, Function<Scope, Rule>> kinds = new TreeMap<>();
    globals()
        .forEach(
            (name, kind) -> {
              kinds.put(name + "_reif", scope -> conditional(scope, kind.apply(scope), false));
              kinds.put(name + "_imp", scope -> conditional(scope, kind.apply(scope), true));
            });
    throughMiniZinc(kinds, Scope.Scale.LONG_HORIZON, 3);
  }

  private void flat(
      Map<String, Function<Scope, Rule>> kinds,
      Scope.Scale scale,
      boolean unbounded,
      int ofEachKind,
      double leastProved)
      throws IOException {
    Judge judge = new Judge(folder, leastProved);
    long end = Judge.SEED + (long) ROUNDS * ofEachKind * kinds.size();
    for (long seed = Judge.SEED; seed < end; seed++) {
      judge.check(Flat.of(Problem.draw(kinds, scale, seed, 4, seed % 10 != 0), unbounded));
    }
    judge.conclude();
  }

  private void throughMiniZinc(
      Map<String, Function<Scope, Rule>> kinds, Scope.Scale scale, int ofEachKind)
      throws IOException, InterruptedException {
    Batch.requireMiniZinc();
    Judge judge = new Judge(folder, 1);
    List<Problem> waiting = new ArrayList<>();
    long end = Judge.SEED + (long) ROUNDS * ofEachKind * kinds.size();
    for (long seed = Judge.SEED; seed < end; seed++) {
      Problem problem = Problem.draw(kinds, scale, seed, 2, seed % 41 != 0);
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

  private static Rule conditional(Scope scope, Rule rule, boolean half) {
    Term truth = scope.within(0, 1);
    return new Rule(
        truth + (half ? " = 1 -> " : " = 1 <-> ") + rule.text(),
        v -> truth.isTrue(v) ? rule.holds().test(v) : half || !rule.holds().test(v));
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
    kinds.put("cumulatives", Schedules::cumulatives);
    kinds.put("geost", scope -> Placements.geost(scope, Placements.Frame.NONE));
    kinds.put("geost_bb", scope -> Placements.geost(scope, Placements.Frame.AROUND));
    kinds.put("geost_smallest_bb", scope -> Placements.geost(scope, Placements.Frame.TIGHT));
    kinds.put("alternative", Schedules::alternative);
    kinds.put("alternatives", Schedules::twoMachines);
    kinds.put("circuit", Combinations::circuit);
    kinds.put("inverse", Combinations::inverse);
    kinds.put("nvalue", Combinations::nvalue);
    kinds.put("table", scope -> Combinations.table(scope, false));
    kinds.put("table_bool", scope -> Combinations.table(scope, true));
    kinds.put("all_different", Counts::allDifferent);
    kinds.put("bin_packing", Counts::binPacking);
    kinds.put("bin_packing_capa", scope -> Counts.numberedBins(scope, false));
    kinds.put("bin_packing_load", scope -> Counts.numberedBins(scope, true));
    return kinds;
  }
}
