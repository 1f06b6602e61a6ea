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
 * Runs laps of one workload in a JVM of its own. The clock covers {@link Engine#propagate}, and at
 * the root the first push too, which builds any graph that is still missing.
 *
 * @param changes the size of the batch, or 0 for the root's propagation
 */
record Track(Workload workload, int items, int changes, long seed) {
  /** One batch over and over would stay in the cache, as a stream of changes does not. */
  private static final int BATCHES = 8;

  /** The child's side of {@link #runIn}. */
  public static void main(String[] args) {
    new Track(
            Workload.valueOf(args[0]),
            Integer.parseInt(args[1]),
            Integer.parseInt(args[2]),
            Long.parseLong(args[3]))
        .run(Arrays.stream(args).skip(4).map(Lane::valueOf).toList())
        .forEach(lap -> System.out.println(lap.line()));
  }

  List<Lap> runIn(ChildJvm jvm, List<Lane> lanes) throws IOException, InterruptedException {
    List<String> arguments =
        Stream.concat(Stream.of(workload, items, changes, seed), lanes.stream())
            .map(Object::toString)
            .toList();
    return jvm.run(Track.class.getName(), arguments).stream().map(Lap::parse).toList();
  }

  List<Lap> run(List<Lane> lanes) {
    Site site = workload.site(items, seed);
    return changes == 0 ? roots(site, lanes) : batches(site, lanes);
  }

  private List<Lap> roots(Site site, List<Lane> lanes) {
    List<Lap> laps = new ArrayList<>();
    List<Lap.Wave> log = new ArrayList<>();
    for (Lane lane : lanes) {
      try (Engine engine = site.post(options(lane, log))) {
        // Otherwise the collector would move this model, and clear the last one, on the clock.
        System.gc();
        long nanos = time(engine, log);
        int variables = engine.domains().count();
        laps.add(new Lap(lane, variables, nanos, Plant.digest(engine.domains()), List.copyOf(log)));
      }
    }
    return laps;
  }

  private List<Lap> batches(Site site, List<Lane> lanes) {
    List<Lap> laps = new ArrayList<>();
    List<Lap.Wave> log = new ArrayList<>();
    List<Changes> batches = new ArrayList<>();
    try (Engine scout = site.post(options(Lane.ONE, log))) {
      while (batches.size() < BATCHES) {
        batches.add(site.changes(scout, changes, seed + batches.size()));
      }
    }
    long digest = batches.stream().mapToLong(Changes::digest).sum();
    Map<Lane, Engine> engines = new EnumMap<>(Lane.class);
    try {
      for (Lane lane : lanes) {
        Engine engine = engines.get(lane);
        if (engine == null) {
          engine = site.post(options(lane, log));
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
    if (engine.depth() == 0) {
      engine.push();
    }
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
