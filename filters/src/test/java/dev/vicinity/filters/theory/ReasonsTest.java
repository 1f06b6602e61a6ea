package dev.vicinity.filters.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Cause;
import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.alldifferent.AllDifferent;
import dev.vicinity.filters.binpacking.BinPacking;
import dev.vicinity.filters.diffn.Diffn;
import dev.vicinity.filters.disjunctive.Disjunctive;
import dev.vicinity.filters.gcc.GlobalCardinality;
import dev.vicinity.filters.geost.Geost;
import dev.vicinity.filters.somedifferent.SomeDifferent;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.testkit.Harness;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Reasons are right on crowded instances, and leave bystanders out even under global filtering. */
class ReasonsTest {
  private static final int COUNT = Integer.getInteger("vicinity.instances", 6);

  private final Engine engine =
      new Engine(
          EngineOptions.defaults()
              .withThreads(1)
              .withExplanations(true)
              .withDecomposition(Decomposition.GLOBAL));
  private final int[] x = IntStream.range(0, 5).map(i -> engine.newVariable(0, 9)).toArray();

  @AfterEach
  void close() {
    engine.close();
  }

  @ParameterizedTest
  @EnumSource
  void crowdsMatchBruteForce(Crowd crowd) {
    assertTrue(Harness.check(1, COUNT, crowd::draw) > 0);
  }

  @Test
  void aHallInterval() {
    assertBlamesThree(new AllDifferent(x), 1);
  }

  @Test
  void aHallSet() {
    assertBlamesThree(new AllDifferent(x).arcConsistent(), 1);
  }

  @Test
  void aTriangle() {
    assertBlamesThree(
        new SomeDifferent(x, new int[] {0, 1, 2, 2, 3, 4}, new int[] {1, 2, 0, 3, 4, 0}), 1);
  }

  @Test
  void valuesOverTheirQuotas() {
    assertBlamesThree(new GlobalCardinality(x).between(0, 0, 1).between(1, 0, 1), 1);
  }

  @Test
  void aValueShortOfItsQuota() {
    assertBlamesThree(new GlobalCardinality(x).between(5, 3, 5), 1);
  }

  @Test
  void anOverfullBin() {
    assertBlamesThree(BinPacking.withCapacity(x, new int[] {2, 2, 2, 1, 1}, 5), 0);
  }

  @Test
  void anOverloadedMachine() {
    Disjunctive machine = new Disjunctive();
    Arrays.stream(x).forEach(start -> machine.add(TaskVariable.ofLength(engine, start, 2)));
    assertBlamesThree(machine, 3);
  }

  @Test
  void anOverfullHull() {
    Diffn line = new Diffn(1);
    Arrays.stream(x)
        .forEach(origin -> line.add(new int[] {origin}, new int[] {engine.constant(2)}));
    assertBlamesThree(line, 3);
  }

  @Test
  void objectsInEachOthersWay() {
    Geost line = new Geost(1).shape(new int[][] {{0}}, new int[][] {{2}});
    Arrays.stream(x).forEach(origin -> line.add(new int[] {origin}, engine.constant(0)));
    engine.post(line);
    engine.push();
    engine.fix(x[3], 9);
    engine.fix(x[0], 0);
    engine.fix(x[1], 3);
    assertEquals(Outcome.CONSISTENT, engine.propagate());
    assertEquals(5, engine.domains().min(x[2]));
    assertEquals(List.of(x[0], x[1]), changed(engine.whyMin(x[2])));
  }

  /** Narrows two bystanders a little, and then crowds the first three below a value. */
  private void assertBlamesThree(Constraint constraint, int most) {
    engine.post(constraint);
    assertEquals(Outcome.CONSISTENT, engine.propagate());
    engine.push();
    engine.removeBelow(x[3], 1);
    engine.removeAbove(x[4], 8);
    IntStream.range(0, 3).forEach(i -> engine.removeAbove(x[i], most));
    assertEquals(Outcome.FAILED, engine.propagate());
    assertEquals(List.of(x[0], x[1], x[2]), changed(engine.whyFailed()));
  }

  private static List<Integer> changed(List<Cause> causes) {
    return causes.stream()
        .filter(Cause.Change.class::isInstance)
        .map(cause -> ((Cause.Change) cause).variable())
        .distinct()
        .sorted()
        .toList();
  }
}
