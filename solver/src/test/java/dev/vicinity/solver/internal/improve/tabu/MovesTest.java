package dev.vicinity.solver.internal.improve.tabu;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.improve.tabu.Sequencing.Side;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each way to change a solution, against the plain definition of a schedule. */
class MovesTest {
  private static final int SEEDS = 60;

  private final Budget budget = new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> false);

  private static Shop shop(SplittableRandom random, int size) {
    int[] duration = random.ints(size, 0, 9).toArray();
    int[] machine = Arrays.stream(duration).map(d -> d == 0 ? -1 : random.nextInt(-1, 5)).toArray();
    int[] release = random.ints(size, 0, 30).toArray();
    int[] delivery = random.ints(size, 0, 30).toArray();
    boolean chains = random.nextBoolean();
    int[] to = (chains ? IntStream.range(5, size) : random.ints(size, 9, size)).toArray();
    int[] from = Arrays.stream(to).map(t -> t - (chains ? 5 : random.nextInt(1, 10))).toArray();
    int[] gap = random.ints(to.length, 0, chains ? 1 : 3).toArray();
    return new Shop(new Shop.Tasks(5, machine, duration, release, delivery), from, to, gap);
  }

  private static Timetable plain(Shop shop) {
    return Timetable.following(shop, IntStream.range(0, shop.size).toArray());
  }

  private static void assertValid(Shop shop, Timetable timetable, int most, int seed) {
    int[] start = timetable.start();
    boolean valid = timetable.makespan() <= most;
    for (int task = 0; task < shop.size; task++) {
      int end = start[task] + shop.duration[task];
      valid &= start[task] >= shop.release[task];
      valid &= end + shop.delivery[task] <= timetable.makespan();
      for (int arc = shop.after.first[task]; arc < shop.after.first[task + 1]; arc++) {
        valid &= start[shop.after.other[arc]] >= end + shop.after.gap[arc];
      }
      for (int other = 0; other < task && shop.machine[task] != Shop.NONE; other++) {
        valid &=
            shop.machine[other] != shop.machine[task]
                || start[other] >= end
                || start[other] + shop.duration[other] <= start[task];
      }
    }
    assertTrue(valid, "seed " + seed);
  }

  @Test
  void pathsAfterAMoveAreThoseFromScratch() {
    int moves = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Shop shop = shop(random, 30);
      Sequencing state = new Sequencing(shop, shop.orderBy(plain(shop).start()));
      for (int tries = 0; tries < 100; tries++) {
        Side side = random.nextBoolean() ? state.forward : state.backward;
        int task = random.nextInt(shop.size);
        int past = task;
        for (int hops = random.nextInt(1, 4); hops > 0 && past != shop.size; hops--) {
          past = state.opposite(side).previous[past];
        }
        if (past != shop.size && state.canPass(side, task, past)) {
          state.pass(side, task, past);
          moves++;
          assertValid(shop, Timetable.following(shop, state.order), state.makespan(), seed);
          assertArrayEquals(shop.ends(state.order), state.forward.end, "seed " + seed);
          assertArrayEquals(shop.rests(state.order), state.backward.end, "seed " + seed);
        }
      }
    }
    assertTrue(moves > 1000);
  }

  @Test
  void dispatchingIsValidBothWaysAndJustifyingLosesNothing() {
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Shop shop = seed % 2 == 0 ? shop(random, 200) : shop(random, 200).mirror();
      Dispatching pass = new Dispatching(shop, Rule.BALANCED.vary(random, 3), budget);
      assertTrue(pass.advance(budget, Long.MAX_VALUE));
      Timetable first = pass.result();
      assertValid(shop, first, Shop.SPAN, seed);
      assertValid(shop, Justification.of(shop, first, budget), first.makespan(), seed);
    }
  }

  @Test
  void partsThatAreSweptApartJoinWithNoLoss() {
    int gains = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Shop shop = shop(random, 120);
      Timetable best = plain(shop);
      for (int epoch = 0; epoch < 3; epoch++) {
        int[] cuts = {0, random.nextInt(40), 40, random.nextInt(40, 121), 120};
        Division division = new Division(shop, shop.centred(shop.orderBy(best.start())), cuts);
        int[] joined = new int[shop.size];
        for (int part = 0; part < division.parts(); part++) {
          OrderSlice stretch = division.stretch(part);
          Sweep sweep = new Sweep(division.cut(part), stretch.present(), 16, 20, random);
          assertTrue(sweep.advance(budget, Long.MAX_VALUE));
          int[] tasks = stretch.translate(sweep.order());
          System.arraycopy(tasks, 0, joined, stretch.from(), tasks.length);
        }
        Timetable found = Timetable.following(shop, joined);
        assertValid(shop, found, best.makespan(), seed);
        gains += found.makespan() < best.makespan() ? 1 : 0;
        best = found;
      }
    }
    assertTrue(gains > SEEDS / 2);
  }

  @Test
  void aPathBetweenSolutionsStaysValidAndArrives() {
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Shop shop = shop(random, 60);
      Timetable first = plain(shop);
      Elite origin = Elite.of(shop, shop.orderBy(first.start()), 0);
      Elite guide = Elite.of(shop, shop.orderBy(Justification.of(shop, first, budget).start()), 0);
      int[] midway = origin.towards(shop, guide, origin.distance(guide) / 2, random, budget);
      assertValid(shop, Timetable.following(shop, midway), Shop.SPAN, seed);
      int[] last = origin.towards(shop, guide, Integer.MAX_VALUE, random, budget);
      assertEquals(0, Elite.of(shop, last, 0).distance(guide), "seed " + seed);
    }
  }
}
