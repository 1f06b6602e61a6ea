package dev.vicinity.solver.internal.improve.tabu;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.improve.tabu.IncrementalOrder.Side;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Plan;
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
    Breaks breaks = random.nextBoolean() ? breaks(random, machine, duration) : null;
    return new Shop(new Shop.Tasks(5, machine, duration, release, delivery), from, to, gap, breaks);
  }

  /** Each machine is closed for the first 2 + m times of a period of 19 + m. */
  private static boolean isClosed(int machine, int time) {
    return Math.floorMod(time, 19 + machine) < 2 + machine;
  }

  private static Breaks breaks(SplittableRandom random, int[] machine, int[] duration) {
    int step = random.nextInt(1, 4);
    int origin = random.nextInt(-500, 500);
    Columns columns = new Columns();
    for (int resource = 0; resource < 5; resource++) {
      columns.capacity.add(1);
      for (int time = 0; time < 3_000; time += 19 + resource) {
        columns.addShift(resource, origin + time * step, origin + (time + 2 + resource) * step, 0);
      }
    }
    for (int task = 0; task < machine.length; task++) {
      columns.start.add(columns.addVariable(origin, Problem.LIMIT));
      columns.duration.add(duration[task] * step);
      columns.deadline.add(Problem.NO_DEADLINE);
      columns.presence.add(1);
      if (machine[task] != Shop.NONE) {
        columns.useTask.add(task);
        columns.useResource.add(machine[task]);
        columns.useHeight.add(1);
      }
    }
    Plan plan = new Plan(new Problem(columns));
    return new Breaks(plan, plan.calendars, IntStream.range(0, plan.size).toArray(), origin, step);
  }

  private static ShopSchedule plain(Shop shop) {
    return ShopSchedule.following(shop, IntStream.range(0, shop.size).toArray());
  }

  private static void assertValid(Shop shop, ShopSchedule schedule, int most, int seed) {
    int[] start = schedule.start();
    boolean valid = schedule.makespan() <= most;
    for (int task = 0; task < shop.size; task++) {
      int end = start[task] + shop.duration[task];
      valid &= start[task] >= shop.release[task];
      valid &= end + shop.delivery[task] <= schedule.makespan();
      for (int time = start[task]; time < end && shop.breaks != null; time++) {
        valid &= shop.machine[task] == Shop.NONE || !isClosed(shop.machine[task], time);
      }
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
      IncrementalOrder state = new IncrementalOrder(shop, shop.orderBy(plain(shop).start()));
      int target = random.nextInt(state.makespan() + 20);
      state.aimAt(target);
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
          assertValid(shop, ShopSchedule.following(shop, state.order), state.makespan(), seed);
          assertArrayEquals(shop.ends(state.order), state.forward.end, "seed " + seed);
          assertArrayEquals(shop.rests(state.order, target), state.backward.end, "seed " + seed);
        }
      }
    }
    assertTrue(moves > 1000);
  }

  @Test
  void dispatchingIsValidBothWaysAndJustifyingLosesNothing() {
    for (int seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Shop drawn = shop(random, 200);
      Shop shop = seed % 2 == 0 || drawn.breaks != null ? drawn : drawn.mirror(0);
      Dispatching pass = new Dispatching(shop, DispatchRule.BALANCED.vary(random, 3), budget);
      assertTrue(pass.advance(budget, Long.MAX_VALUE));
      ShopSchedule first = pass.result();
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
      ShopSchedule best = plain(shop);
      for (int epoch = 0; epoch < 3; epoch++) {
        int[] cuts = {0, random.nextInt(40), 40, random.nextInt(40, 121), 120};
        TimePartition partition =
            new TimePartition(shop, shop.centred(shop.orderBy(best.start())), cuts);
        int[] joined = new int[shop.size];
        for (int part = 0; part < partition.parts(); part++) {
          OrderSlice slice = partition.slice(part);
          WindowSweep sweep = new WindowSweep(partition.cut(part), slice.present(), 16, 20, random);
          assertTrue(sweep.advance(budget, Long.MAX_VALUE));
          int[] tasks = slice.translate(sweep.order());
          System.arraycopy(tasks, 0, joined, slice.from(), tasks.length);
        }
        ShopSchedule found = ShopSchedule.following(shop, joined);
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
      ShopSchedule first = plain(shop);
      Elite origin = Elite.of(shop, shop.orderBy(first.start()), 0);
      Elite guide = Elite.of(shop, shop.orderBy(Justification.of(shop, first, budget).start()), 0);
      int[] midway = origin.towards(shop, guide, origin.distance(guide) / 2, random, budget);
      assertValid(shop, ShopSchedule.following(shop, midway), Shop.SPAN, seed);
      int[] last = origin.towards(shop, guide, Integer.MAX_VALUE, random, budget);
      assertEquals(0, Elite.of(shop, last, 0).distance(guide), "seed " + seed);
    }
  }
}
