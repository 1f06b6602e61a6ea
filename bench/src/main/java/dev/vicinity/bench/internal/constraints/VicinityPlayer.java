package dev.vicinity.bench.internal.constraints;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.alldifferent.AllDifferent;
import dev.vicinity.filters.binpacking.BinPacking;
import dev.vicinity.filters.cumulative.Cumulative;
import dev.vicinity.filters.diffn.Diffn;
import dev.vicinity.filters.disjunctive.Disjunctive;
import dev.vicinity.filters.gcc.GlobalCardinality;
import dev.vicinity.filters.geost.Geost;
import dev.vicinity.filters.somedifferent.SomeDifferent;
import dev.vicinity.filters.task.TaskVariable;
import java.util.Arrays;

/** The bare engine. */
public final class VicinityPlayer implements Player, Modeller {
  private final Engine engine;
  private final int[] variables;
  private final Variant variant;

  /** On one thread, so that the ratios show what decomposition alone is worth. */
  VicinityPlayer(Instance instance, Decomposition decomposition) {
    this(
        instance,
        EngineOptions.defaults().withThreads(1).withDecomposition(decomposition),
        Variant.PLAIN);
  }

  /** Builds the model and propagates at the root. */
  public VicinityPlayer(Instance instance, EngineOptions options, Variant variant) {
    this(instance, new Engine(options), variant);
    if (engine.propagate() != Outcome.CONSISTENT) {
      throw new IllegalStateException("the root fails, though it has a solution");
    }
  }

  private VicinityPlayer(Instance instance, Engine engine, Variant variant) {
    this.variant = variant;
    this.engine = engine;
    variables = Arrays.stream(instance.domains()).mapToInt(engine::newVariableOf).toArray();
    instance.constraint().accept(this);
  }

  /** An engine with the instance's variables first, and nothing propagated yet. */
  public static Engine post(Instance instance, EngineOptions options) {
    return new VicinityPlayer(instance, new Engine(options), Variant.PLAIN).engine;
  }

  @Override
  public boolean decide(int variable, int value) {
    engine.push();
    engine.fix(variables[variable], value);
    return engine.propagate() == Outcome.CONSISTENT;
  }

  @Override
  public void undo() {
    engine.pop();
  }

  @Override
  public long size(int variable) {
    return engine.domains().size(variables[variable]);
  }

  @Override
  public void close() {
    engine.close();
  }

  @Override
  public void cumulative(int[] durations, int[] heights, int capacity) {
    Cumulative resource = new Cumulative(engine.constant(capacity));
    for (int task = 0; task < durations.length; task++) {
      resource.add(
          TaskVariable.ofLength(engine, variables[task], durations[task]),
          engine.constant(heights[task]));
    }
    engine.post(
        switch (variant) {
          case STATELESS -> resource.stateless();
          case ENERGY -> resource.withEnergy();
          default -> resource;
        });
  }

  @Override
  public void disjunctive(int[] durations) {
    Disjunctive machine = new Disjunctive();
    for (int task = 0; task < durations.length; task++) {
      machine.add(TaskVariable.ofLength(engine, variables[task], durations[task]));
    }
    engine.post(machine);
  }

  @Override
  public void allDifferent(Strength strength) {
    AllDifferent different = new AllDifferent(variables);
    engine.post(
        switch (strength) {
          case FORWARD -> different.forwardChecking();
          case BOUNDS -> different;
          case ARC -> different.arcConsistent();
        });
  }

  @Override
  public void someDifferent(int[] from, int[] to) {
    engine.post(new SomeDifferent(variables, from, to));
  }

  @Override
  public void diffn(int[] widths, int[] heights) {
    Diffn boxes = new Diffn(2);
    for (int box = 0; box < widths.length; box++) {
      boxes.add(
          origin(2 * box), new int[] {engine.constant(widths[box]), engine.constant(heights[box])});
    }
    engine.post(boxes);
  }

  @Override
  public void geost(int[][][] offsets, int[][][] sizes) {
    Geost objects = new Geost(2);
    for (int shape = 0; shape < offsets.length; shape++) {
      objects.shape(offsets[shape], sizes[shape]);
    }
    for (int x = 0; x < variables.length; x += 3) {
      objects.add(origin(x), variables[x + 2]);
    }
    engine.post(objects);
  }

  @Override
  public void cardinality(int[] most) {
    GlobalCardinality counts = new GlobalCardinality(variables);
    for (int value = 0; value < most.length; value++) {
      if (variant == Variant.COUNTS) {
        counts.counting(value, engine.newVariable(0, most[value]));
      } else {
        counts.between(value, variant == Variant.LOWER_BOUNDS ? most[value] - 1 : 0, most[value]);
      }
    }
    engine.post(counts);
  }

  @Override
  public void binPacking(int[] weights, int bins, int capacity) {
    if (variant == Variant.LOADS) {
      int[] loads = new int[bins];
      Arrays.setAll(loads, bin -> engine.newVariable(0, capacity));
      engine.post(BinPacking.withLoads(variables, weights, 0, loads));
    } else {
      engine.post(BinPacking.withCapacity(variables, weights, capacity));
    }
  }

  private int[] origin(int x) {
    return Arrays.copyOfRange(variables, x, x + 2);
  }
}
