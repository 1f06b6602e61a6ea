package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A schedule that is written with variables, as FlatZinc writes it, gets the scheduling search. */
class LiftingTest {
  private static final int JOBS = 20;
  private static final int MACHINES = 12;
  private static final int HORIZON = 100 * JOBS * MACHINES;
  private static final SolveOptions BRIEFLY = SolveOptions.defaults().withWorkLimit(4_000_000);

  private record Step(int job, int machine, int duration) {}

  @ParameterizedTest
  @ValueSource(strings = {"pairs", "sequences", "demands"})
  void aJobShopOfVariablesComesNearTheSameShopOfTasks(String style) {
    List<Step> steps = shop(new Random(1));

    int lifted = Solver.solve(ofVariables(steps, style), BRIEFLY).objective().orElseThrow();

    int plain = Solver.solve(ofTasks(steps), BRIEFLY).objective().orElseThrow();
    assertTrue(lifted <= 1.02 * plain, lifted + " against " + plain);
  }

  private static List<Step> shop(Random random) {
    List<Step> steps = new ArrayList<>();
    List<Integer> route = new ArrayList<>(IntStream.range(0, MACHINES).boxed().toList());
    for (int job = 0; job < JOBS; job++) {
      Collections.shuffle(route, random);
      for (int machine : route) {
        steps.add(new Step(job, machine, 1 + random.nextInt(99)));
      }
    }
    return steps;
  }

  private static Model ofTasks(List<Step> steps) {
    Model model = new Model();
    List<Resource> machines =
        IntStream.range(0, MACHINES).mapToObj(k -> model.resource("m" + k, 1)).toList();
    Task[] last = new Task[JOBS];
    for (Step step : steps) {
      Task task = model.task("step", step.duration).uses(machines.get(step.machine), 1);
      last[step.job] = last[step.job] == null ? task : task.after(last[step.job]);
    }
    model.minimizeMakespan();
    return model;
  }

  private static Model ofVariables(List<Step> steps, String style) {
    Model model = new Model();
    Map<Step, IntVar> starts = new LinkedHashMap<>();
    LinearExpr[] ends = new LinearExpr[JOBS];
    Arrays.fill(ends, model.constant(0));
    for (Step step : steps) {
      starts.put(step, model.intVar("start", 0, HORIZON));
      model.require().atMost(ends[step.job], starts.get(step));
      ends[step.job] = starts.get(step).plus(step.duration);
    }
    IntVar makespan = model.intVar("makespan", 0, HORIZON);
    Arrays.stream(ends).forEach(end -> model.require().atMost(end, makespan));
    model.minimize(makespan);
    for (int machine = 0; machine < MACHINES; machine++) {
      int number = machine;
      Map<Step, IntVar> rivals = new LinkedHashMap<>(starts);
      rivals.keySet().removeIf(step -> step.machine != number);
      keepApart(model, rivals, style);
    }
    return model;
  }

  private static void keepApart(Model model, Map<Step, IntVar> starts, String style) {
    if (style.equals("sequences")) {
      Sequence machine = model.disjunctive();
      starts.forEach((step, start) -> machine.add(start, model.constant(step.duration)));
    } else if (style.equals("demands")) {
      IntVar one = model.constant(1);
      Demands machine = model.cumulative(one);
      starts.forEach((step, start) -> machine.add(start, model.constant(step.duration), one));
    } else {
      List<Step> steps = List.copyOf(starts.keySet());
      for (int k = 0; k < steps.size(); k++) {
        Step a = steps.get(k);
        for (Step b : steps.subList(0, k)) {
          List<IntVar> orders = List.of(model.boolVar("before"), model.boolVar("after"));
          model.reify(orders.get(0)).atMost(starts.get(a).plus(a.duration), starts.get(b));
          model.reify(orders.get(1)).atMost(starts.get(b).plus(b.duration), starts.get(a));
          model.require().clause(orders, List.of());
        }
      }
    }
  }
}
