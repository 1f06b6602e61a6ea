package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.improve.ElitePool;
import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A genetic search on four lanes, whose newcomers join one pool between rounds. It runs in epochs,
 * each longer and with a larger pool than the last. In an epoch the distance that members must keep
 * shrinks to nothing, so the pool explores first and converges just as the epoch ends.
 *
 * <p>It needs an incumbent, and ignores deadlines: see {@link #isReady}.
 */
public final class Breeding {
  /** Makes the order of a schedule that has no parents. Any lane may call it. */
  @FunctionalInterface
  public interface Founder {
    /** A number for each task, of which the lower goes first. */
    int[] priorities(SplittableRandom random, Lane lane);
  }

  private static final int LANES = 4;

  /** Epochs are counted in schedules made. */
  private static final long FIRST_EPOCH = 1000;

  private static final long LONGEST_EPOCH = 1 << 24;
  private static final int GROWTH = 3;

  /** The size of the pool, over the root of the epoch. */
  private static final double ROOM = 0.4;

  /** The distance to keep as an epoch begins, over that between founders. */
  private static final double RADIUS = 0.7;

  /** The most tasks in all members together. */
  private static final int MOST_GENES = 1 << 19;

  private final SolveContext context;
  private final long firstDeadline;
  private final List<Lane> lanes = new ArrayList<>();
  private final @Nullable Breeder[] breeders = new Breeder[LANES];
  private @Nullable Project project;
  private ElitePool<Member> pool;
  private long epoch = FIRST_EPOCH;
  private long births;

  /** The mean distance between the first founders. */
  private double spread;

  /** The least cost that the lanes have reached or adopted. */
  private long known = Long.MAX_VALUE;

  private boolean adopting;

  /** Prepares the search of a plan that it {@link #suits}. */
  public Breeding(SolveContext context, Founder founder) {
    this.context = context;
    long deadline = Long.MAX_VALUE;
    for (int task = 0; task < context.plan().size; task++) {
      deadline = Math.min(deadline, context.plan().deadline(task));
    }
    firstDeadline = deadline;
    pool = new ElitePool<>(room());
    SplittableRandom seeds = new SplittableRandom(context.seed());
    for (int k = 0; k < LANES; k++) {
      int number = k;
      SplittableRandom random = seeds.split();
      lanes.add(context.rounds().lane(lane -> walker(lane, number, random, founder)));
    }
  }

  /** Whether an exact plan has no cycle of lags, and is not too large. */
  public static boolean suits(SolveContext context) {
    return Project.suits(context.plan(), context.timeline().step);
  }

  /** Whether there is a solution, and any shorter schedule meets every deadline. */
  public boolean isReady() {
    return context.incumbent().hasSolution() && context.incumbent().target() <= firstDeadline;
  }

  /** The turns of a round, once it is ready. */
  public List<Rounds.Turn> plan(long work) {
    if (project == null) {
      context.budget().spend(context.plan().size + context.plan().forward.head.length / 4L);
      project = new Project(context.plan(), context.timeline().step, context.incumbent().cost());
    }
    adopting = context.incumbent().cost() < known;
    known = context.incumbent().cost();
    return Rounds.share(lanes, work);
  }

  /** Pools the newcomers of a whole round, in the order of the lanes. */
  public void merge() {
    List<Member> arrivals = new ArrayList<>();
    for (int k = 0; k < LANES; k++) {
      Breeder breeder = Objects.requireNonNull(breeders[k]);
      births += breeder.births;
      arrivals.addAll(breeder.newcomers);
      known = Math.min(known, lanes.get(k).incumbent.cost());
    }
    if (spread == 0) {
      spread = ElitePool.spread(arrivals);
    }
    arrivals.forEach(member -> pool.add(member, radius(), context.budget()));
    if (births >= epoch) {
      births = 0;
      epoch = Math.min(LONGEST_EPOCH, GROWTH * epoch);
      // The best member of each neighbourhood lives on among the new founders.
      List<Member> survivors = pool.members();
      pool = new ElitePool<>(room());
      survivors.forEach(member -> pool.add(member, radius(), context.budget()));
    }
  }

  private int room() {
    int wanted = (int) (ROOM * Math.sqrt((double) epoch));
    return Math.max(4, Math.min(wanted, MOST_GENES / context.plan().size));
  }

  private int radius() {
    double remaining = Math.max(0, 1 - (double) births / epoch);
    return (int) (RADIUS * spread * remaining);
  }

  private Lane.Walker walker(Lane lane, int number, SplittableRandom random, Founder founder) {
    Breeder breeder = new Breeder(context, Objects.requireNonNull(project), lane, random, founder);
    breeders[number] = breeder;
    return until -> {
      ElitePool<Member> own = pool.copy();
      breeder.begin();
      if (adopting && number == 0) {
        breeder.adopt(own, radius());
      }
      breeder.breed(own, radius(), (2L * room() - births) / LANES, until);
      return true;
    };
  }
}
