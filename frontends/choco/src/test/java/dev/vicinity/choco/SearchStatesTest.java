package dev.vicinity.choco;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.choco.Sample.Kind;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.limits.NodeCounter;
import org.chocosolver.solver.search.loop.lns.INeighborFactory;
import org.chocosolver.solver.search.loop.monitors.IMonitorOpenNode;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** Each way in which Choco moves between worlds, against brute force. */
class SearchStatesTest {
  private static final int SAMPLES = 120;

  private interface Scenario {
    void check(Sample sample, Staged staged) throws ContradictionException;
  }

  private static void onSamples(Scenario scenario) {
    for (long seed = 0; seed < SAMPLES; seed++) {
      Sample sample = new Sample(10_000 + seed, seed % 3 > 0 ? Kind.WILD : Kind.PLAIN);
      try {
        scenario.check(sample, new Staged(sample));
      } catch (ContradictionException | RuntimeException | AssertionError failure) {
        throw new AssertionError(sample.toString(), failure);
      }
    }
  }

  private static int last(List<Integer> values) {
    return values.get(values.size() - 1);
  }

  @Test
  void resetsAtAnyPointLoseNothing() {
    onSamples(
        (sample, staged) -> {
          Set<List<Integer>> expected = sample.solutions();
          staged.ours().post();
          staged.solver.solve();
          staged.solver.reset();
          assertEquals(expected, staged.solutions());
          staged.solver.hardReset();
          staged.search(sample.seed + 1);
          assertEquals(expected, staged.solutions());
        });
  }

  @Test
  void restartsLoseNothing() {
    onSamples(
        (sample, staged) -> {
          staged.ours().post();
          staged.search(2);
          staged.solver.addRestarter(
              new Restarter(new LubyCutoff(2), new NodeCounter(staged.model, 1), 20, false));
          Set<List<Integer>> found = new HashSet<>();
          while (staged.solver.solve()) {
            found.add(staged.values());
          }
          assertEquals(sample.solutions(), found);
        });
  }

  @Test
  void reifiedIsTrueExactlyWhenItHolds() {
    onSamples(
        (sample, staged) -> {
          staged.ours().reifyWith(staged.spare());
          assertEquals(
              sample.assignments(values -> sample.holds(values) == (last(values) == 1)),
              staged.solutions());
        });
  }

  @Test
  void impliedHoldsWhenItsConditionDoes() {
    onSamples(
        (sample, staged) -> {
          staged.ours().impliedBy(staged.spare());
          assertEquals(
              sample.assignments(values -> sample.holds(values) || last(values) == 0),
              staged.solutions());
        });
  }

  @Test
  void postedAndUnpostedDuringSearchItFiltersTheSolutionsBetween() {
    onSamples(
        (sample, staged) -> {
          // Both searches follow one fixed order, so the free one predicts the other.
          Staged free = new Staged(sample);
          free.search(0);
          staged.search(0);
          Constraint constraint = staged.ours();
          constraint.ignore();
          boolean posted = false;
          int count = 0;
          while (free.solver.solve()) {
            if (posted && !sample.holds(free.values())) {
              continue;
            }
            assertTrue(staged.solver.solve());
            assertEquals(free.values(), staged.values());
            if (!posted && ++count % 5 == 0) {
              constraint.post();
              posted = true;
            } else if (posted && last(free.values()) == 0 && ++count % 3 == 0) {
              // What it has pruned stays pruned, so only soundness can be asked from here on.
              staged.model.unpost(constraint);
              staged.solver.solve();
              constraint.post();
              staged.solutions().forEach(values -> assertTrue(sample.holds(values)));
              return;
            }
          }
          assertFalse(staged.solver.solve());
        });
  }

  @Test
  void madeDeepInASearchItHoldsForTheWholeModel() {
    for (long seed = 0; seed < SAMPLES; seed++) {
      Sample sample = new Sample(seed, Kind.PLAIN);
      if (sample.mayHaveNegativeHeight()) {
        // Whether that is allowed depends on the domains when the constraint is made.
        continue;
      }
      Staged staged = new Staged(sample);
      assertTrue(staged.solver.solve());
      staged.ours().post();
      staged.solutions().forEach(values -> assertTrue(sample.holds(values), sample::toString));
      staged.solver.reset();
      assertEquals(sample.solutions(), staged.solutions(), sample::toString);
    }
  }

  @Test
  void unpostedItRestrictsNothingAndCanComeBack() {
    onSamples(
        (sample, staged) -> {
          Constraint constraint = staged.ours();
          constraint.ignore();
          constraint.post();
          staged.solver.solve();
          staged.model.unpost(constraint);
          staged.solver.reset();
          assertEquals(sample.assignments(values -> true), staged.solutions());
          staged.solver.reset();
          constraint.post();
          assertEquals(sample.solutions(), staged.solutions());
        });
  }

  @Test
  void postedForOneBranchItEndsWithThatBranch() {
    onSamples(
        (sample, staged) -> {
          Constraint constraint = staged.ours();
          constraint.ignore();
          staged.solver.propagate();
          for (int round = 0; round < 2; round++) {
            staged.model.getEnvironment().worldPush();
            Set<List<Integer>> found = new HashSet<>();
            try {
              staged.model.postTemp(constraint);
              walk(staged, 0, found);
            } catch (ContradictionException none) {
              staged.solver.getEngine().flush();
            }
            staged.model.getEnvironment().worldPop();
            assertEquals(sample.solutions(), found);
          }
          assertEquals(sample.assignments(values -> true), staged.solutions());
        });
  }

  /** A search that moves between worlds without the solver. */
  private static void walk(Staged staged, int depth, Set<List<Integer>> found)
      throws ContradictionException {
    staged.solver.propagate();
    if (depth == staged.variables.length) {
      found.add(staged.values());
      return;
    }
    IntVar variable = staged.variables[depth];
    for (int value : variable.stream().toArray()) {
      staged.model.getEnvironment().worldPush();
      try {
        variable.instantiateTo(value, Cause.Null);
        walk(staged, depth + 1, found);
      } catch (ContradictionException deadEnd) {
        staged.solver.getEngine().flush();
      }
      staged.model.getEnvironment().worldPop();
    }
  }

  @Test
  void branchAndBoundFindsTheOptimum() {
    onSamples((sample, staged) -> assertEquals(optimum(sample), improve(sample, staged)));
  }

  @Test
  void largeNeighbourhoodsReachTheOptimum() {
    int[] restarts = {0};
    onSamples(
        (sample, staged) -> {
          staged.search(0);
          staged.solver.setLNS(
              INeighborFactory.random(sample.seed, staged.variables),
              new FailCounter(staged.model, 50));
          int optimum = optimum(sample);
          staged.solver.limitRestart(50_000);
          staged.solver.addStopCriterion(
              () ->
                  staged.solver.getSolutionCount() > 0
                      && staged.solver.getBestSolutionValue().intValue() == optimum);
          assertEquals(optimum, improve(sample, staged));
          restarts[0] += (int) staged.solver.getRestartCount();
        });
    assertTrue(restarts[0] > SAMPLES);
  }

  private static int optimum(Sample sample) {
    return sample.solutions().stream().mapToInt(SearchStatesTest::sum).max().orElse(-100);
  }

  private static int improve(Sample sample, Staged staged) {
    staged.ours().post();
    IntVar total = staged.model.intVar(-100, 100);
    staged.model.sum(staged.variables, "=", total).post();
    staged.model.setObjective(Model.MAXIMIZE, total);
    int best = -100;
    while (staged.solver.solve()) {
      assertTrue(sample.holds(staged.values()));
      best = sum(staged.values());
    }
    return best;
  }

  private static int sum(List<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).sum();
  }

  @Test
  void everyNodeIsTheFixpointThatAFreshEngineFinds() {
    onSamples(
        (sample, staged) -> {
          // A fresh engine may know more of an optional task, or of energy.
          if (staged.hasEnergy() || sample.kind != Kind.PLAIN) {
            return;
          }
          staged.ours().post();
          staged.solver.plugMonitor(
              new IMonitorOpenNode() {
                @Override
                public void beforeOpenNode() {
                  assertAtFixpoint(staged);
                }
              });
          assertEquals(sample.solutions(), staged.solutions());
        });
  }

  private static void assertAtFixpoint(Staged staged) {
    String before = Arrays.toString(staged.variables);
    Constraint fresh = staged.ours();
    fresh.ignore();
    staged.model.getEnvironment().worldPush();
    try {
      fresh.getPropagator(0).propagate(0);
    } catch (ContradictionException missed) {
      throw new AssertionError("a failure was missed at " + before, missed);
    }
    assertEquals(before, Arrays.toString(staged.variables));
    staged.model.getEnvironment().worldPop();
  }
}
