package dev.vicinity.bench.internal.contest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.ortools.sat.CpModel;
import dev.vicinity.bench.internal.contest.Attempt.Ending;
import dev.vicinity.solver.Internals;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Resource;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.Solver;
import dev.vicinity.solver.Status;
import dev.vicinity.solver.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CpSatPlayerTest {
  @BeforeAll
  static void needsTheNativeLibrary() {
    try {
      new CpSatPlayer(1);
      new CpModel().validate();
    } catch (LinkageError | RuntimeException absent) {
      abort("CP-SAT's native library does not load here: " + absent);
    }
  }

  @Test
  void cpSatAndVicinityProveTheSameOptima() {
    int infeasible = 0;
    for (int seed = 0; seed < 80; seed++) {
      Model model = random(new Random(seed));
      Result ours = Solver.solve(model);
      Answer theirs = solve(model);
      assertTrue(theirs.isProved(), "seed " + seed);
      assertEquals(ours.status() == Status.INFEASIBLE, theirs.infeasible(), "seed " + seed);
      assertEquals(ours.objective(), theirs.objective(), "seed " + seed);
      infeasible += theirs.infeasible() ? 1 : 0;
    }
    assertTrue(infeasible > 0 && infeasible < 50, infeasible + " infeasible");
  }

  @Test
  void tasksThatMustEndTogetherStillBoundTheMakespan() {
    Model model = new Model();
    Task one = model.task("one", 4);
    one.afterStartOf(model.task("other", 4).afterStartOf(one, 0), 0);
    model.minimizeMakespan();
    assertEquals(4, solve(model).bound().orElseThrow());
  }

  @Test
  void aProblemWithOtherVariablesIsRefused() {
    Model model = new Model();
    model.task("elastic", model.intVar("length", 1, 2));
    model.minimizeMakespan();
    assertThrows(IllegalArgumentException.class, () -> solve(model));
  }

  private static Answer solve(Model model) {
    Duration limit = Duration.ofHours(1);
    Minutes minutes = new Minutes(limit);
    Stopwatch watch = new Stopwatch(limit, message -> note(minutes, message));
    new CpSatPlayer(2).solve(Internals.problem(model), watch);
    return minutes.close(Ending.FINISHED, 0).inTime();
  }

  private static synchronized void note(Minutes minutes, Message message) {
    minutes.add(message);
  }

  /** Five tasks with zero sizes, windows, both kinds of lag and each kind of resource. */
  private static Model random(Random random) {
    Model model = new Model();
    Resource crew = model.resource("crew", 3 + random.nextInt(3));
    Resource machine = model.resource("machine", 1);
    boolean peak = random.nextInt(3) == 0;
    List<Task> tasks = new ArrayList<>();
    for (int index = 0; index < 5; index++) {
      Task task = model.task("t" + index, random.nextInt(5)).release(random.nextInt(4) - 1);
      task.uses(crew, random.nextInt(4)).uses(machine, random.nextInt(2));
      if (peak || random.nextInt(6) == 0) {
        task.deadline(5 + random.nextInt(8));
      }
      if (index > 0 && random.nextInt(3) == 0) {
        task.after(tasks.get(random.nextInt(index)), random.nextInt(4) - 2);
      }
      if (index > 0 && random.nextInt(3) == 0) {
        tasks.get(random.nextInt(index)).afterStartOf(task, 1 - random.nextInt(6));
      }
      tasks.add(task);
    }
    model.disjunctive(tasks.subList(0, 2));
    model.strictDisjunctive(tasks.subList(3, 5));
    if (peak) {
      model.minimizePeak(crew);
    } else {
      model.minimizeMakespan();
    }
    return model;
  }
}
