package dev.vicinity.cli.internal;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * Notices a heap so nearly full that the JVM does little but collect it, which can go on for
 * minutes before the JVM gives up. Asking allocates nothing. Owned by one thread.
 */
final class HeapWatch {
  private static final long WINDOW_MILLIS = 4_000;
  private static final int CHOKED_PERCENT = 90;

  private final LongSupplier pausedMillis;
  private final BooleanSupplier nearlyFull;
  private long windowBegan;
  private long pausedBefore;

  HeapWatch(long nowMillis, LongSupplier pausedMillis, BooleanSupplier nearlyFull) {
    this.pausedMillis = pausedMillis;
    this.nearlyFull = nearlyFull;
    windowBegan = nowMillis;
    pausedBefore = pausedMillis.getAsLong();
  }

  static HeapWatch ofProcess(long nowMillis) {
    // The other collectors run beside the program.
    GarbageCollectorMXBean[] pausing =
        ManagementFactory.getGarbageCollectorMXBeans().stream()
            .filter(collector -> !collector.getName().matches(".*(Cycles|Concurrent).*"))
            .toArray(GarbageCollectorMXBean[]::new);
    Runtime jvm = Runtime.getRuntime();
    return new HeapWatch(
        nowMillis,
        () -> totalMillis(pausing),
        () -> 100.0 * (jvm.totalMemory() - jvm.freeMemory()) / jvm.maxMemory() > CHOKED_PERCENT);
  }

  /** Whether a stretch of time has just ended that went almost wholly on collecting in vain. */
  boolean isChoked(long nowMillis) {
    long elapsed = nowMillis - windowBegan;
    if (elapsed < WINDOW_MILLIS) {
      return false;
    }
    long paused = pausedMillis.getAsLong() - pausedBefore;
    windowBegan = nowMillis;
    pausedBefore += paused;
    return 100 * paused > CHOKED_PERCENT * elapsed && nearlyFull.getAsBoolean();
  }

  private static long totalMillis(GarbageCollectorMXBean[] collectors) {
    long total = 0;
    for (GarbageCollectorMXBean collector : collectors) {
      total += collector.getCollectionTime();
    }
    return total;
  }
}
