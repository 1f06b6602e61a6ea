package dev.vicinity.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.RandomEditor.Call;
import dev.vicinity.engine.RandomEditor.Kind;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Lags of either sign make cycles of every kind, and the editor's changes make holes. */
class EditedPrecedencesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 100);

  @Test
  void plainPrecedencesLeaveTheDomainsOfAFreshEngine() {
    check(EditedPrecedencesTest::plain);
  }

  @Test
  void guardedPrecedencesLeaveTheDomainsOfAFreshEngine() {
    check(EditedPrecedencesTest::guarded);
  }

  @Test
  void sumsLeaveTheDomainsOfAFreshEngine() {
    check(EditedPrecedencesTest::sum);
  }

  @Test
  void allKindsTogetherLeaveTheDomainsOfAFreshEngine() {
    check(EditedPrecedencesTest::anyKind);
  }

  @Test
  void aHoleThatAMaximumJumpedIsUndoneWhileTheBoundsCross() {
    try (Engine engine = new Engine(EngineOptions.defaults().withLive(true))) {
      int x = engine.newVariable(0, 7);
      int y = engine.newVariable(0, 7);
      engine.remove(x, 3);
      engine.postPrecedence(x, 0, engine.constant(3));
      engine.postPrecedence(y, 0, x);
      engine.propagate();
      assertEquals(2, engine.domains().max(y));
      engine.redeclare(x, 5, 6);
      engine.redeclare(x, 3, 6);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(3, engine.domains().max(y));
    }
  }

  static void check(Function<RandomEditor, Call> calls) {
    double consistent = RandomEditor.check(SEEDS, calls);
    assertTrue(consistent > 0.2 && consistent < 0.9, "consistent roots: " + consistent);
  }

  static Call anyKind(RandomEditor editor) {
    int kind = editor.random.nextInt(5);
    return kind < 2 ? plain(editor) : kind < 4 ? guarded(editor) : sum(editor);
  }

  private static Call plain(RandomEditor editor) {
    int lag = editor.lag();
    return new Call(
        "precedence " + lag,
        Kind.ARC,
        new int[] {editor.any(), editor.any()},
        (engine, x) -> {
          engine.postPrecedence(x[0], lag, x[1]);
          return () -> engine.retract().precedence(x[0], lag, x[1]);
        });
  }

  private static Call guarded(RandomEditor editor) {
    int lag = editor.lag();
    return new Call(
        "guarded " + lag,
        Kind.ARC,
        new int[] {editor.any(), editor.any(), editor.guard(), editor.guard()},
        (engine, x) -> {
          engine.postPrecedence(x[0], lag, x[1], x[2], x[3]);
          return () -> engine.retract().precedence(x[0], lag, x[1], x[2], x[3]);
        });
  }

  private static Call sum(RandomEditor editor) {
    return new Call(
        "sum",
        Kind.ARC,
        new int[] {editor.any(), editor.any(), editor.any()},
        (engine, x) -> {
          engine.postSum(x[0], x[1], x[2]);
          return () -> engine.retract().sum(x[0], x[1], x[2]);
        });
  }
}
