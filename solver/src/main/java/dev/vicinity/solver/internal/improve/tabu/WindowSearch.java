package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Improves a large shop in epochs. An epoch makes a {@link TimePartition} at new places, gives each
 * lane a {@link WindowSweep} of its share, and joins the results in order. Windows grow and are
 * searched for longer as the gains shrink.
 */
final class WindowSearch implements ShopStage {
  /** The first width, in tasks for each that runs at one time. */
  private static final int DEPTH = 20;

  /** An epoch that gains less than one part in so many makes the next one more thorough. */
  private static final int SMALL_GAIN = 4_000;

  private static final double WIDENING = 1.1;
  private static final double LENGTHENING = 1.3;
  private static final int FIRST_PATIENCE = 200;
  private static final int NARROWEST = 200;
  private static final int MOST_PATIENCE = 100_000;

  /** The fewest tasks that are worth a lane. */
  private static final int LEAST_SHARE = 600;

  private final Shop shop;
  private final int lanes;
  private final SplittableRandom random;
  private final List<Sweeper> sweepers = new ArrayList<>();
  private double width;
  private double patience = FIRST_PATIENCE;
  private int began;
  private int[] joined = new int[0];

  WindowSearch(Shop shop, int mostLanes, SplittableRandom random) {
    lanes = Math.min(mostLanes, shop.size / LEAST_SHARE);
    this.shop = shop;
    this.random = random;
  }

  @Override
  public void prepare(ShopSchedule best, Budget budget) {
    if (!sweepers.isEmpty()) {
      return;
    }
    budget.spend(2 * shop.sortWork() + 5 * shop.passWork());
    began = best.makespan();
    if (width == 0) {
      double running = Arrays.stream(shop.duration).asLongStream().sum() / (began + 1.0);
      width = Math.max(NARROWEST, DEPTH * Math.min(running, shop.machines));
    }
    // The first lane takes both ends, so that the shares are equal wherever the cuts fall.
    int[] cuts = new int[lanes + 2];
    double shift = random.nextDouble();
    for (int part = 1; part <= lanes; part++) {
      cuts[part] = (int) ((part - 1 + shift) * shop.size / lanes);
    }
    cuts[lanes + 1] = shop.size;
    TimePartition partition =
        new TimePartition(shop, shop.centred(shop.orderBy(best.start())), cuts);
    joined = new int[shop.size];
    for (int lane = 0; lane < lanes; lane++) {
      sweepers.add(new Sweeper(partition, lane, random.split()));
    }
  }

  @Override
  public boolean isBusy(int lane) {
    return lane < lanes && sweepers.get(lane).isBusy();
  }

  @Override
  public void advance(int lane, Budget budget, long until, int bound) {
    sweepers.get(lane).advance(budget, until);
  }

  @Override
  public ShopSchedule merge(ShopSchedule best, Budget budget) {
    if (sweepers.stream().anyMatch(Sweeper::isBusy)) {
      return best;
    }
    sweepers.clear();
    budget.spend(2 * shop.passWork());
    ShopSchedule found = ShopSchedule.following(shop, joined);
    if (began - found.makespan() <= began / SMALL_GAIN) {
      width = Math.min(shop.size, WIDENING * width);
      patience = Math.min(MOST_PATIENCE, LENGTHENING * patience);
    }
    return found.or(best);
  }

  /** Sweeps a lane's parts, and writes each to its own places in the joined order. */
  private final class Sweeper {
    private final TimePartition partition;
    private final SplittableRandom random;
    private int part;
    private boolean backwards;
    private @Nullable WindowSweep sweep;

    Sweeper(TimePartition partition, int lane, SplittableRandom random) {
      this.partition = partition;
      this.random = random;
      part = lane;
    }

    boolean isBusy() {
      return part < partition.parts();
    }

    void advance(Budget budget, long until) {
      while (isBusy() && budget.work() < until) {
        if (sweep == null) {
          sweep = open(budget);
        } else if (sweep.advance(budget, until)) {
          OrderSlice slice = partition.slice(part);
          int[] tasks = slice.translate(backwards ? Shop.reversed(sweep.order()) : sweep.order());
          System.arraycopy(tasks, 0, joined, slice.from(), tasks.length);
          sweep = null;
          part += lanes;
        }
      }
    }

    private WindowSweep open(Budget budget) {
      Shop piece = partition.cut(part);
      budget.spend(12 * piece.passWork() + 2 * piece.sortWork());
      ShopSchedule present = ShopSchedule.following(piece, partition.slice(part).present());
      ShopSchedule justified = Justification.of(piece, present, budget);
      int[] order = piece.orderBy(justified.start());
      // Under calendars, time gained at the start of a part is lost at the next break.
      backwards = random.nextBoolean() && shop.breaks == null;
      return new WindowSweep(
          backwards ? piece.mirror(justified.makespan()) : piece,
          backwards ? Shop.reversed(order) : order,
          (int) width,
          (long) patience,
          random);
    }
  }
}
