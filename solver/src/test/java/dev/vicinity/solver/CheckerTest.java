package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Engine;
import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Problem;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class CheckerTest {
  private record AtMost(int low, int high) implements Constraint {
    @Override
    public IntList scope() {
      return IntList.of(low, high);
    }

    @Override
    public void post(Engine engine, IntUnaryOperator ids) {
      engine.postPrecedence(ids.applyAsInt(low), 0, ids.applyAsInt(high));
    }

    @Override
    public boolean holds(int[] values) {
      return values[low] <= values[high];
    }
  }

  private final Model model = new Model();
  private final Resource crew = model.resource("crew", 3);
  private final Task dig = model.task("dig", 4).uses(crew, 2).release(-4);
  private final Task pour = model.task("pour", 6).uses(crew, 2).deadline(20);

  private long check(int... values) {
    return Checker.check(new Problem(model.columns), values);
  }

  private void assertRejected(String cause, int... values) {
    String message = assertThrows(IllegalStateException.class, () -> check(values)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void measuresAValidSolutionInWhichOneTaskStartsAsAnotherEnds() {
    model.minimizeMakespan();
    assertEquals(6, check(-4, 0));
    model.minimizePeak(crew);
    assertEquals(2, check(-4, 0));
  }

  @Test
  void rejectsABrokenWindow() {
    assertRejected("dig starts too early", -5, 0);
    assertRejected("pour ends too late", 0, 15);
    assertRejected("dig ends too late", Model.MAX_VALUE - 3, 0);
  }

  @Test
  void rejectsAnOverloadOfOneUnitOfTime() {
    assertRejected("crew is overloaded at 0", -3, 0);
  }

  @Test
  void rejectsEitherKindOfBrokenPrecedence() {
    pour.after(dig, 1);
    dig.afterStartOf(pour, -7);
    assertRejected("pour starts too soon after dig", 0, 4);
    assertRejected("dig starts too soon after pour", 0, 8);
  }

  @Test
  void holdsAnOptionalTaskToTheRulesOnlyWhenItIsPresent() {
    pour.presentIf(model.intVar("p", 0, 1));
    assertEquals(0, check(0, 0, 0));
    assertRejected("overloaded", 0, 0, 1);
    assertRejected("out of its range", 0, 4, 2);
  }

  @Test
  void aFurtherConstraintIsPostedSearchedAndChecked() {
    IntVar floor = model.intVar("floor", 5, 7);
    IntVar length = model.intVar("length", 0, 9);
    model.task("cure", length).after(pour);
    model.columns.constraints.add(() -> new AtMost(floor.index, length.index));
    model.minimizeMakespan();
    assertRejected("does not hold", -4, 0, 5, 4, 6);
    for (Search search : Search.values()) {
      Result result = Solver.solve(model, SolveOptions.defaults().withSearch(search));
      assertEquals("OPTIMAL 11", result.toString());
    }
  }
}
