package dev.vicinity.filters.cumulative.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveResourceTest {
  private static final int SEEDS = Integer.getInteger("vicinity.instances", 10);
  private static final int CELLS = 200;
  private static final int BLOCK = -1;

  /** Its starts are cells, and its variable counts time from its origin. */
  private record Booking(
      int item, int variable, long origin, int first, int last, int length, int height) {}

  /** Random edits of one resource, beside time-tabling on an array of cells. */
  private static final class Run {
    final SplittableRandom random;
    final long base;
    final long unit;
    final Engine engine = new Engine(EngineOptions.defaults().withLive(true));
    final int limit = engine.newVariable(0, 5);
    final LiveResource resource = new LiveResource(engine, limit);
    final List<Booking> bookings = new ArrayList<>();
    int capacity = 5;
    int pruned;

    Run(long seed, long base, long unit) {
      random = new SplittableRandom(seed);
      this.base = base;
      this.unit = unit;
    }

    void edit(boolean consistent) {
      int kind = random.nextInt(consistent ? 20 : 8);
      if (kind == 0) {
        capacity = random.nextInt(4, 8);
        engine.redeclare(limit, 0, capacity);
      } else if (kind < 6 && !bookings.isEmpty()) {
        int back = random.nextInt(consistent ? bookings.size() : Math.min(2, bookings.size()));
        Booking gone = bookings.remove(bookings.size() - 1 - back);
        resource.remove(gone.item);
        if (gone.variable != BLOCK) {
          engine.release(gone.variable);
        }
      } else if (kind < 8 && !bookings.isEmpty()) {
        rewindow(random.nextInt(bookings.size()));
      } else {
        add(random.nextInt(CELLS - 80), random.nextInt(random.nextInt(9) == 0 ? 40 : 9));
      }
    }

    void add(int first, int length) {
      int height = random.nextInt(4);
      if (random.nextInt(3) == 0) {
        int item = resource.block(time(first), time(first + length), height);
        bookings.add(new Booking(item, BLOCK, 0, first, first, length, height));
        return;
      }
      int last = first + random.nextInt(14);
      long origin = time(first + 7);
      int start = engine.newVariable((int) (time(first) - origin), (int) (time(last) - origin));
      int item = resource.add(start, origin, unit * length, height);
      bookings.add(new Booking(item, start, origin, first, last, length, height));
    }

    void rewindow(int index) {
      Booking old = bookings.get(index);
      if (old.variable != BLOCK) {
        int first = (int) ((old.origin - base) / unit) - random.nextInt(8);
        narrow(index, first, first + random.nextInt(8));
        engine.redeclare(
            old.variable,
            (int) (time(first) - old.origin),
            (int) (time(bookings.get(index).last) - old.origin));
      }
    }

    void narrow(int index, int first, int last) {
      Booking old = bookings.get(index);
      bookings.set(
          index,
          new Booking(old.item, old.variable, old.origin, first, last, old.length, old.height));
    }

    /** Fixes tasks level by level, and checks each level on the way down and up. */
    void dive(int depth) {
      int index = random.nextInt(bookings.size());
      Booking old = bookings.get(index);
      if (old.variable != BLOCK) {
        int cell = random.nextInt(old.first, old.last + 1);
        engine.push();
        engine.fix(old.variable, time(cell) - old.origin);
        narrow(index, cell, cell);
        if (check() && depth > 1) {
          dive(depth - 1);
        }
        engine.pop();
        bookings.set(index, old);
        assertTrue(check());
      }
    }

    boolean check() {
      int[] first = bookings.stream().mapToInt(Booking::first).toArray();
      int[] last = bookings.stream().mapToInt(Booking::last).toArray();
      boolean consistent = timeTable(first, last);
      assertEquals(consistent ? Outcome.CONSISTENT : Outcome.FAILED, engine.propagate());
      if (!consistent) {
        return false;
      }
      int[] load = load(first, last, -1);
      for (int cell = 0; cell < CELLS; cell++) {
        assertEquals(load[cell], resource.profile().max(time(cell), time(cell + 1)));
      }
      assertEquals(Arrays.stream(load).max().orElseThrow(), engine.domains().min(limit));
      for (int i = 0; i < first.length; i++) {
        Booking booking = bookings.get(i);
        if (booking.variable != BLOCK) {
          assertEquals(time(first[i]), booking.origin + engine.domains().min(booking.variable));
          assertEquals(time(last[i]), booking.origin + engine.domains().max(booking.variable));
          pruned += first[i] > booking.first ? 1 : 0;
        }
      }
      return true;
    }

    boolean timeTable(int[] first, int[] last) {
      for (boolean changed = true; changed; ) {
        changed = false;
        for (int i = 0; i < first.length; i++) {
          int[] others = load(first, last, i);
          int width = last[i] - first[i];
          while (first[i] <= last[i] && !fits(bookings.get(i), first[i], others)) {
            first[i]++;
          }
          while (first[i] <= last[i] && !fits(bookings.get(i), last[i], others)) {
            last[i]--;
          }
          if (first[i] > last[i]) {
            return false;
          }
          changed |= last[i] - first[i] < width;
        }
      }
      return true;
    }

    boolean fits(Booking booking, int start, int[] others) {
      return Arrays.stream(others, start, start + booking.length)
          .allMatch(load -> load + booking.height <= capacity);
    }

    int[] load(int[] first, int[] last, int except) {
      int[] load = new int[CELLS];
      for (int i = 0; i < first.length; i++) {
        Booking booking = bookings.get(i);
        for (int cell = last[i]; i != except && cell < first[i] + booking.length; cell++) {
          load[cell] += booking.height;
        }
      }
      return load;
    }

    long time(int cell) {
      return base + unit * cell;
    }
  }

  /** The second and third cross a fold of the axis, and the last has lengths past 32 bits. */
  @ParameterizedTest
  @CsvSource({
    "-60, 1",
    "2147483600, 1",
    "6442450900, 1",
    "1798000000000, 60000",
    "-4611686018427387903, 7",
    "4611685000000000000, 300000000"
  })
  void agreesWithTimeTablingOnAnArray(long base, long unit) {
    int pruned = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Run run = new Run(seed, base, unit);
      try (Engine engine = run.engine) {
        boolean consistent = true;
        for (int step = 0; step < 250; step++) {
          do {
            run.edit(consistent);
          } while (run.random.nextInt(4) == 0);
          consistent = run.check();
          if (consistent && !run.bookings.isEmpty() && step % 8 == 0) {
            run.dive(4);
          }
          assertEquals(0, engine.depth());
        }
      } catch (AssertionError failure) {
        throw new AssertionError("seed " + seed, failure);
      }
      pruned += run.pruned;
    }
    assertTrue(pruned > 100 * SEEDS, pruned + " pruned starts");
  }

  @Test
  void aBlockMayCoverAllTimeAndLoadsMayPassAnInt() {
    try (Engine engine = new Engine(EngineOptions.defaults().withLive(true))) {
      int most = Integer.MAX_VALUE - 1;
      LiveResource resource = new LiveResource(engine, engine.constant(most));
      int start = engine.newVariable(0, 100);
      resource.add(start, 1L << 61, 1L << 40, 1);
      resource.block(-(1L << 62), 1L << 62, most - 1);
      int early = resource.block(-(1L << 62), (1L << 61) + 30, 1);
      int twice = resource.block(-(1L << 62), 1L << 62, most);
      assertEquals(Outcome.FAILED, engine.propagate());
      assertEquals(2L * most, resource.profile().peak());
      resource.remove(twice);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(30, engine.domains().min(start));
      resource.remove(early);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(0, engine.domains().min(start));
    }
  }

  @Test
  void theWorkOfAnEditInEpochMillisecondsIsThatOfItsNeighbours() {
    try (Engine engine = new Engine(EngineOptions.defaults().withLive(true))) {
      LiveResource resource = new LiveResource(engine, engine.constant(1));
      long hour = 3_600_000;
      long base = 1_798_000_000_000L;
      for (int task = 0; task < 10_000; task++) {
        resource.add(engine.newVariable(0, (int) (3 * hour)), base + 5 * hour * task, hour, 1);
        resource.block(base + 5 * hour * task, base + 5 * hour * task + 1, 1);
      }
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      long before = engine.statistics().work();
      int item = resource.block(base + 500 * hour + 1, base + 501 * hour, 1);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      resource.remove(item);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      long work = engine.statistics().work() - before;
      assertTrue(work < 200, work + " units of work");
    }
  }

  @Test
  void foldingKeepsEveryOverlap() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100_000; trial++) {
      TimeAxis axis = new TimeAxis();
      axis.suit(1L << random.nextInt(20));
      long time = (random.nextLong(-9_999, 9_999) << 31) + random.nextInt(-99, 99);
      long from = time - random.nextLong(1L << random.nextInt(42));
      long to = time + 1 + random.nextLong(1L << random.nextInt(42));
      assertEquals(axis.low(time, time + 1), axis.high(time, time + 1));
      assertTrue(axis.low(from, to) <= axis.low(time, time + 1));
      assertTrue(axis.high(from, to) >= axis.low(time, time + 1));
      assertTrue(axis.high(from, to) - axis.low(from, to) < to - from);
    }
  }
}
