package dev.vicinity.bench.internal.scaling;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.cumulative.Cumulative;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import java.util.Arrays;
import java.util.List;

/** A {@code tight} instance for the bare engine. A task's number is its start variable's. */
public final class Plant implements Site {
  private static final long MIXER = 0x9E37_79B9_7F4A_7C15L;

  private final int[] releases;
  private final int[] deadlines;
  private final int[] durations;
  private final ResourceColumn power;
  private final boolean stateless;

  /**
   * Generates the tasks, and drops their names, which would only slow the collector.
   *
   * @param stateless whether the rule is the paper's sweep
   */
  public Plant(int tasks, long seed, boolean stateless) {
    TaskTable table = Family.TIGHT.generate(tasks, seed);
    releases = table.releases();
    deadlines = table.deadlines();
    durations = table.durations();
    power = table.resources().get(0);
    this.stateless = stateless;
  }

  /** Multiplies every time and duration. */
  Plant stretched(int factor) {
    for (int[] times : List.of(releases, deadlines, durations)) {
      Arrays.setAll(times, task -> Math.multiplyExact(factor, times[task]));
    }
    return this;
  }

  @Override
  public Changes changes(Engine scout, int wanted, long seed) {
    return new Changes(scout, wanted, seed);
  }

  @Override
  public Engine post(EngineOptions options) {
    Engine engine = new Engine(options);
    for (int task = 0; task < durations.length; task++) {
      engine.newVariable(releases[task], deadlines[task] - durations[task]);
    }
    Cumulative resource = new Cumulative(engine.constant(power.capacity()));
    for (int task = 0; task < durations.length; task++) {
      resource.add(
          TaskVariable.ofLength(engine, task, durations[task]),
          engine.constant(power.demands()[task]));
    }
    engine.post(stateless ? resource.stateless() : resource);
    return engine;
  }

  /** Propagates what is known to have a fixpoint, and throws if the engine finds none. */
  public static void settle(Engine engine) {
    Outcome outcome = engine.propagate();
    if (outcome != Outcome.CONSISTENT) {
      throw new IllegalStateException("a propagation that has a fixpoint ended as " + outcome);
    }
  }

  /** A hash of every bound, by which engines in different JVMs are compared. */
  static long digest(Domains domains) {
    long hash = 0;
    for (int variable = 0; variable < domains.count(); variable++) {
      hash = Long.rotateLeft(hash + domains.min(variable), 31) * MIXER;
      hash = Long.rotateLeft(hash + domains.max(variable), 31) * MIXER;
    }
    return hash;
  }
}
