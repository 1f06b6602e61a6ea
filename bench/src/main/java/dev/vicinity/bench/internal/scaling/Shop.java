package dev.vicinity.bench.internal.scaling;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.filters.disjunctive.Disjunctive;
import dev.vicinity.filters.task.TaskVariable;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random square job shop under a loose horizon, and the one change that tightens it. */
final class Shop implements Site {
  private static final int LONGEST = 99;
  private static final int HORIZON = 0;

  private final int[][] machines;
  private final int[][] durations;

  Shop(int operations, long seed) {
    int side = (int) Math.sqrt(operations);
    Random random = new Random(seed);
    machines = new int[side][];
    durations = new int[side][];
    for (int job = 0; job < side; job++) {
      machines[job] = IntArrays.shuffle(IntStream.range(0, side).toArray(), random);
      durations[job] = random.ints(side, 1, LONGEST + 1).toArray();
    }
  }

  @Override
  public Engine post(EngineOptions options) {
    int side = machines.length;
    Engine engine = new Engine(options);
    int loose = 2 * LONGEST * side * side;
    engine.newVariable(0, loose);
    for (int operation = 0; operation < side * side; operation++) {
      engine.newVariable(0, loose);
    }
    List<Disjunctive> queues = Stream.generate(Disjunctive::new).limit(side).toList();
    for (int job = 0; job < side; job++) {
      for (int step = 0; step < side; step++) {
        int start = 1 + side * job + step;
        int length = durations[job][step];
        queues.get(machines[job][step]).add(TaskVariable.ofLength(engine, start, length));
        engine.postPrecedence(start, length, step + 1 < side ? start + 1 : HORIZON);
      }
    }
    queues.forEach(engine::post);
    return engine;
  }

  /** The new horizon is about twice the longest job. */
  @Override
  public Changes changes(Engine scout, int wanted, long seed) {
    return Changes.lowering(HORIZON, (LONGEST + 1) * (machines.length + 2), scout);
  }
}
