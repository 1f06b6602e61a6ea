package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ConflictTest {
  private final Model model = new Model();
  private final Resource oven = model.resource("oven", 1);
  private final Task bystander = model.task("sweep", 1);

  private void assertConflict(String message, Task... tasks) {
    for (Search search : Search.values()) {
      Result result = Solver.solve(model, SolveOptions.defaults().withSearch(search));
      assertEquals(message, result.conflict().orElseThrow().message());
      assertEquals(Set.of(tasks), Set.copyOf(result.conflict().orElseThrow().tasks()));
    }
  }

  @Test
  void aShortWindowIsNamed() {
    assertConflict(
        "rye takes 5, which does not fit between its release 2 and its deadline 6",
        model.task("rye", 5).release(2).deadline(6));
  }

  @Test
  void aDemandAboveCapacityIsNamed() {
    assertConflict(
        "rye needs 2 of oven, whose capacity is 1",
        model.task("rye", 5).uses(oven, 1).uses(oven, 1));
  }

  @Test
  void aCycleIsNamedHoweverLongTheHorizon() {
    model.task("rest", Model.MAX_VALUE);
    Task mix = model.task("mix", 1).after(bystander);
    Task bake = model.task("bake", 1).after(mix);
    mix.afterStartOf(bake, 0);
    assertConflict("the precedences form a cycle: bake -> mix -> bake", mix, bake);
    Windows windows = Solver.propagate(model, SolveOptions.defaults());
    assertEquals(List.of(bake, mix), windows.conflict().orElseThrow().tasks());
  }

  @Test
  void aChainThatPassesADeadlineIsNamed() {
    Task mix = model.task("mix", 4);
    assertConflict(
        "bake cannot end before 7, which is past its deadline 6, because of the chain mix -> bake",
        mix,
        model.task("bake", 3).after(mix).deadline(6));
  }

  @Test
  void tooMuchEnergyInAStretchIsNamed() {
    model.task("early", 1).uses(oven, 1).release(-5).deadline(0);
    assertConflict(
        "oven: rye, spelt, wheat need more between 0 and 9 than a capacity of 1 offers",
        model.task("rye", 3).uses(oven, 1).deadline(9),
        model.task("spelt", 3).uses(oven, 1).deadline(9),
        model.task("wheat", 4).uses(oven, 1).deadline(9));
  }

  @Test
  void aProofBySearchBlamesNoTask() {
    Task rye = model.task("rye", 3).uses(oven, 1);
    rye.afterStartOf(model.task("spelt", 3).uses(oven, 1).afterStartOf(rye, -2), -2);
    assertConflict("no schedule meets all the windows, precedences and capacities at once");
  }
}
