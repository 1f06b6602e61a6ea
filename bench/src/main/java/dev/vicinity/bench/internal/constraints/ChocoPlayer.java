package dev.vicinity.bench.internal.constraints;

import dev.vicinity.bench.internal.constraints.Modeller.Strength;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Settings;
import org.chocosolver.solver.constraints.nary.cumulative.Cumulative;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;

/**
 * Choco 4's propagation with no search loop around it, under the production settings. Starts and
 * origins have bounded domains, and variables that lose inner values have enumerated ones.
 */
public final class ChocoPlayer implements Player, Modeller {
  private final Model model = new Model(Settings.prod());
  private final int[][] domains;
  private final IntVar[] variables;

  /** Builds the model and propagates at the root. */
  public ChocoPlayer(Instance instance) {
    domains = instance.domains();
    variables = new IntVar[domains.length];
    instance.constraint().accept(this);
    try {
      model.getSolver().propagate();
    } catch (ContradictionException failure) {
      throw new IllegalStateException("Choco fails at the root", failure);
    }
  }

  @Override
  public boolean decide(int variable, int value) {
    model.getEnvironment().worldPush();
    try {
      variables[variable].instantiateTo(value, Cause.Null);
      model.getSolver().propagate();
      return true;
    } catch (ContradictionException failure) {
      model.getSolver().getEngine().flush();
      return false;
    }
  }

  @Override
  public void undo() {
    model.getEnvironment().worldPop();
  }

  @Override
  public long size(int variable) {
    return variables[variable].getDomainSize();
  }

  @Override
  public void cumulative(int[] durations, int[] heights, int capacity) {
    makeBounded();
    Task[] tasks = new Task[durations.length];
    Arrays.setAll(tasks, task -> new Task(variables[task], durations[task]));
    model
        .cumulative(
            tasks, constants(heights), model.intVar(capacity), true, Cumulative.Filter.NAIVETIME)
        .post();
  }

  /** Time-tabling alone, since Choco's task-interval filter is cubic at the root. */
  @Override
  public void disjunctive(int[] durations) {
    int[] heights = new int[durations.length];
    Arrays.fill(heights, 1);
    cumulative(durations, heights, 1);
  }

  @Override
  public void allDifferent(Strength strength) {
    makeEnumerated();
    String consistency =
        switch (strength) {
          case FORWARD -> "FC";
          case BOUNDS -> "BC";
          case ARC -> "AC";
        };
    model.allDifferent(variables, consistency).post();
  }

  @Override
  public void someDifferent(int[] from, int[] to) {
    makeEnumerated();
    for (int link = 0; link < from.length; link++) {
      model.arithm(variables[from[link]], "!=", variables[to[link]]).post();
    }
  }

  @Override
  public void diffn(int[] widths, int[] heights) {
    makeBounded();
    model.diffN(axis(0), axis(1), constants(widths), constants(heights), false).post();
  }

  @Override
  public void geost(int[][][] offsets, int[][][] sizes) {
    throw new IllegalArgumentException("Choco 4 has no GEOST");
  }

  @Override
  public void cardinality(int[] most) {
    makeEnumerated();
    IntVar[] counts =
        Arrays.stream(most).mapToObj(limit -> model.intVar(0, limit, true)).toArray(IntVar[]::new);
    model
        .globalCardinality(variables, IntStream.range(0, most.length).toArray(), counts, false)
        .post();
  }

  @Override
  public void binPacking(int[] weights, int bins, int capacity) {
    makeEnumerated();
    model.binPacking(variables, weights, model.intVarArray(bins, 0, capacity, true), 0).post();
  }

  private void makeBounded() {
    Arrays.setAll(
        variables, v -> model.intVar(domains[v][0], domains[v][domains[v].length - 1], true));
  }

  private void makeEnumerated() {
    Arrays.setAll(variables, v -> model.intVar(domains[v]));
  }

  private IntVar[] axis(int axis) {
    return IntStream.range(0, variables.length / 2)
        .mapToObj(box -> variables[2 * box + axis])
        .toArray(IntVar[]::new);
  }

  private IntVar[] constants(int[] values) {
    return Arrays.stream(values).mapToObj(model::intVar).toArray(IntVar[]::new);
  }
}
