package dev.vicinity.bench.internal.scaling;

import dev.vicinity.bench.internal.fork.ChildJvm;
import dev.vicinity.bench.internal.scaling.Lap.Lane;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Runs laps of one workload in a JVM of its own. Only {@link Engine#propagate} is on the clock.
 *
 * @param changes the size of the batch, or 0 for the root's propagation
 */
record Track(int tasks, int changes, boolean stateless, long seed) {
  /** One batch over and over would stay in the cache, as a stream of changes does not. */
  private static final int BATCHES = 8;

  /** The child's side of {@link #runIn}. */
  public static void main(String[] args) {
    new Track(
            Integer.parseInt(args[0]),
            Integer.parseInt(args[1]),
            Boolean.parseBoolean(args[2]),
            Long.parseLong(args[3]))
        .run(Arrays.stream(args).skip(4).map(Lane::valueOf).toList())
        .forEach(lap -> System.out.println(lap.line()));
  }

  List<Lap> runIn(ChildJvm jvm, List<Lane> lanes) throws IOException, InterruptedException {
    List<String> arguments =
        Stream.concat(Stream.of(tasks, changes, stateless, seed), lanes.stream())
            .map(Object::toString)
            .toList();
    return jvm.run(Track.class.getName(), arguments).stream().map(Lap::parse).toList();
  }

  List<Lap> run(List<Lane> lanes) {
    Plant plant = new Plant(tasks, seed, stateless);
    return changes == 0 ? roots(plant, lanes) : batches(plant, lanes);
  }

  private List<Lap> roots(Plant plant, List<Lane> lanes) {
    List<Lap> laps = new ArrayList<>();
    List<Lap.Wave> log = new ArrayList<>();
    for (Lane lane : lanes) {
      try (Engine engine = plant.post(options(lane, log))) {
        // Otherwise the collector would move this model, and clear the last one, on the clock.
        System.gc();
        long nanos = time(engine, log);
        laps.add(new Lap(lane, tasks, nanos, Plant.digest(engine.domains()), List.copyOf(log)));
      }
    }
    return laps;
  }

  private List<Lap> batches(Plant plant, List<Lane> lanes) {
    List<Lap> laps = new ArrayList<>();
    List<Lap.Wave> log = new ArrayList<>();
    List<Changes> batches = new ArrayList<>();
    try (Engine scout = plant.post(options(Lane.ONE, log))) {
      while (batches.size() < BATCHES) {
        batches.add(new Changes(scout, changes, seed + batches.size()));
      }
    }
    long digest = batches.stream().mapToLong(Changes::digest).sum();
    Map<Lane, Engine> engines = new EnumMap<>(Lane.class);
    try {
      for (Lane lane : lanes) {
        Engine engine = engines.get(lane);
        if (engine == null) {
          engine = plant.post(options(lane, log));
          engines.put(lane, engine);
          Plant.settle(engine);
          System.gc();
        }
        Changes batch = batches.get(laps.size() / 2 % BATCHES);
        engine.push();
        batch.send(engine.inbox(), 0, batch.size());
        long nanos = time(engine, log);
        batch.requireReached(engine);
        engine.pop();
        laps.add(new Lap(lane, batch.size(), nanos, digest, List.copyOf(log)));
      }
    } finally {
      engines.values().forEach(Engine::close);
    }
    return laps;
  }

  private static long time(Engine engine, List<Lap.Wave> log) {
    log.clear();
    long start = System.nanoTime();
    Plant.settle(engine);
    return System.nanoTime() - start;
  }

  private static EngineOptions options(Lane lane, List<Lap.Wave> log) {
    EngineOptions options = EngineOptions.defaults().withThreads(lane == Lane.TWO ? 2 : 1);
    if (lane != Lane.LOGGED) {
      return options;
    }
    return options.withWaveLog(
        (jobs, nanos, longestNanos, shared) -> {
          if (shared) {
            log.add(new Lap.Wave(nanos, longestNanos));
          }
        });
  }
}
