package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.schedule.Plan;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Looks for a {@link RowPacking} that holds every task in less time than the incumbent takes. It
 * changes one row's choice at a time, and keeps the change unless more is then left over.
 */
final class RowSearch implements Lane.Walker {
  private static final int MOST_TASKS = 1 << 17;
  private static final int MOST_HEIGHTS = 256;
  private static final int MOST_SKIPS = 8;

  /** Tries without a gain, after which the choices start afresh. */
  private static final int PATIENCE = 2000;

  private final SolveContext context;
  private final Lane lane;
  private final SplittableRandom random;
  private final RowPacking rows;
  private final int origin;
  private final byte[] skips;
  private int length = Integer.MAX_VALUE;
  private long over;
  private int stale;

  RowSearch(SolveContext context, Lane lane, long seed) {
    this.context = context;
    this.lane = lane;
    random = new SplittableRandom(seed);
    rows = new RowPacking(context.plan(), lane.budget);
    origin = context.plan().release(0);
    skips = new byte[context.plan().size + 1];
  }

  /** Whether tasks share one resource and one release, and nothing else binds them. */
  static boolean suits(Plan plan) {
    return plan.capacity.length == 1
        && !plan.problem.hasShifts()
        && plan.forward.head.length == 0
        && plan.size > 0
        && plan.size <= MOST_TASKS
        && plan.release(0) >= 0
        && IntStream.range(0, plan.size)
            .allMatch(
                t -> plan.release(t) == plan.release(0) && plan.deadline(t) == plan.deadline(0))
        && Arrays.stream(plan.useHeight).distinct().limit(MOST_HEIGHTS + 1).count() <= MOST_HEIGHTS;
  }

  @Override
  public boolean advance(long until) {
    Incumbent incumbent = lane.incumbent;
    while (lane.budget.work() < until && !incumbent.isSettled()) {
      lane.budget.spend(1 + skips.length / 16);
      long target = Math.min(incumbent.target(), context.plan().deadline(0));
      if (target < incumbent.bound()) {
        return false;
      }
      if (length > target - origin || stale > PATIENCE) {
        aim(target);
      } else {
        vary();
      }
      if (over == 0) {
        lane.budget.spend(2L * skips.length);
        incumbent.offer(context.values(Arrays.stream(rows.start).map(t -> origin + t).toArray()));
      }
    }
    return true;
  }

  /** Aims up to half way from the next better makespan to the bound. */
  private void aim(long target) {
    if (stale > PATIENCE) {
      Arrays.fill(skips, (byte) 0);
    }
    stale = 0;
    length = (int) (target - origin - random.nextLong((target - lane.incumbent.bound()) / 2 + 1));
    over = rows.pack(length, row -> skips[row]);
  }

  private void vary() {
    int changed = random.nextInt(rows.rows + 1);
    byte before = skips[changed];
    skips[changed] =
        (byte) (before > 0 && random.nextBoolean() ? 0 : 1 + random.nextInt(MOST_SKIPS));
    long tried = rows.pack(length, row -> skips[row]);
    stale = tried < over ? 0 : stale + 1;
    if (tried <= over) {
      over = tried;
    } else {
      skips[changed] = before;
    }
  }
}
