package dev.vicinity.bench.internal.scaling;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Set;

/**
 * What an engine's threads do after a parallel wave.
 *
 * @param threads how many the engine started
 * @param lingerNanos their CPU time in the first moments, when they may wait for another wave
 * @param idleNanos their CPU time from then on
 * @param left how many are alive once the engine is closed
 */
record Rest(int threads, long lingerNanos, long idleNanos, int left) {
  static final int GRACE_MILLIS = 100;
  private static final int TASKS = 100_000;

  static Rest measure(int idleMillis, long seed) throws InterruptedException {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    clock.setThreadCpuTimeEnabled(true);
    Plant plant = new Plant(TASKS, seed, false);
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    List<Thread> pool;
    long[] nanos = new long[3];
    try (Engine engine = plant.post(EngineOptions.defaults().withThreads(2))) {
      Plant.settle(engine);
      pool = startedSince(before);
      if (engine.statistics().parallelWaves() == 0 || pool.isEmpty()) {
        throw new IllegalStateException("no wave went to the pool, so there is none to watch");
      }
      nanos[0] = cpuNanos(clock, pool);
      Thread.sleep(GRACE_MILLIS);
      nanos[1] = cpuNanos(clock, pool);
      Thread.sleep(idleMillis);
      nanos[2] = cpuNanos(clock, pool);
    }
    return new Rest(
        pool.size(), nanos[1] - nanos[0], nanos[2] - nanos[1], startedSince(before).size());
  }

  List<String> report(int idleMillis) {
    return List.of(
        "  pool threads: %d, which use %d ns of CPU in the first %d ms"
            .formatted(threads, lingerNanos, GRACE_MILLIS),
        "  CPU in the next %d ms: %d ns, target none: %s"
            .formatted(idleMillis, idleNanos, Comparison.verdict(idleNanos == 0)),
        "  threads left after close: %d, target none: %s"
            .formatted(left, Comparison.verdict(left == 0)));
  }

  private static List<Thread> startedSince(Set<Thread> before) {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !before.contains(thread))
        .toList();
  }

  @SuppressWarnings("deprecation") // Thread.threadId needs Java 19.
  private static long cpuNanos(ThreadMXBean clock, List<Thread> threads) {
    long total = 0;
    for (Thread thread : threads) {
      long nanos = clock.getThreadCpuTime(thread.getId());
      if (nanos < 0) {
        throw new IllegalStateException(thread.getName() + " ended before its time was read");
      }
      total += nanos;
    }
    return total;
  }
}
