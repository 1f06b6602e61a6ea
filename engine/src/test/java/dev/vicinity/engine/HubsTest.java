package dev.vicinity.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The filter removes nothing, so the work is that of finding and passing its subsets. */
class HubsTest {
  private static final EngineOptions SERIAL = EngineOptions.defaults().withThreads(1);
  private static final Filter IDLE = (subset, domains, delta) -> true;
  private static final int MANY = 20_000;

  @Test
  void aWideVariableThatIsFixedMeetsOnlyThoseAroundItsValue() {
    for (EngineOptions options : List.of(SERIAL, SERIAL.withArcBudget(0), SERIAL.withLive(true))) {
      for (Decomposition decomposition :
          List.of(Decomposition.NEIGHBOURHOOD, Decomposition.COMPONENTS)) {
        Engine engine = new Engine(options.withDecomposition(decomposition));
        int[] x = chain(engine);
        engine.post(Rule.decomposable(Scope.of(x), () -> IDLE));
        // One change is taken in, and its subset holds two items.
        assertEquals(3, workOfFixing(engine, x[0], 300));
      }
    }
  }

  @Test
  void aWideBoxThatIsFixedMeetsOnlyThoseAroundItOnBothAxes() {
    for (EngineOptions options : List.of(SERIAL, SERIAL.withLive(true))) {
      Engine engine = new Engine(options);
      int[] x = chain(engine);
      engine.post(Rule.decomposable(new Column(x), () -> IDLE));
      assertEquals(3, workOfFixing(engine, x[0], 300));
    }
  }

  @Test
  void linksThatAreReadInVainCountAsWork() {
    for (Decomposition decomposition :
        List.of(Decomposition.NEIGHBOURHOOD, Decomposition.COMPONENTS)) {
      Engine engine = new Engine(SERIAL.withDecomposition(decomposition));
      int[] x = chain(engine);
      Scope star = Scope.linked(x, new int[MANY - 1], IntStream.range(1, MANY).toArray());
      engine.post(Rule.decomposable(star, () -> IDLE));
      long work = workOfFixing(engine, x[0], 300);
      assertTrue(work > MANY / 10 && work < MANY / 8, "work " + work);
    }
  }

  /** The first variable covers all the others, which are disjoint. */
  private static int[] chain(Engine engine) {
    return IntStream.range(0, MANY)
        .map(i -> engine.newVariable(3 * i, i == 0 ? 3 * MANY : 3 * i + 1))
        .toArray();
  }

  private static long workOfFixing(Engine engine, int variable, int value) {
    engine.push();
    long before = engine.statistics().work();
    engine.fix(variable, value);
    assertEquals(Outcome.CONSISTENT, engine.propagate());
    return engine.statistics().work() - before;
  }

  /** Boxes that all overlap on the first axis, and lie at their variables on the second. */
  private static final class Column implements Scope {
    private final int[] variables;

    Column(int[] variables) {
      this.variables = variables;
    }

    @Override
    public int size() {
      return variables.length;
    }

    @Override
    public int arity(int item) {
      return 1;
    }

    @Override
    public int variable(int item, int slot) {
      return variables[item];
    }

    @Override
    public int dimensions() {
      return 2;
    }

    @Override
    public long low(Domains domains, int item, int axis) {
      return axis == 0 ? 0 : domains.min(variables[item]);
    }

    @Override
    public long high(Domains domains, int item, int axis) {
      return axis == 0 ? 0 : domains.max(variables[item]);
    }
  }
}
