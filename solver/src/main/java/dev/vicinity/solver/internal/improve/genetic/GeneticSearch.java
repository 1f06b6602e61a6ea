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
 * A genetic search on task lists (after Hartmann, 1998) that shortens a solution's makespan. Its
 * lanes' newcomers join one pool between rounds. It runs in epochs, each longer and with a larger
 * pool than the last. During an epoch the distance that members must keep shrinks to 0, so the pool
 * explores first and converges just as the epoch ends.
 */
final class GeneticSearch {
  /** Epochs are counted in schedules made. */
  private static final long FIRST_EPOCH = 1000;

  private static final long LONGEST_EPOCH = 1 << 24;
  private static final int EPOCH_GROWTH = 3;

  /** The pool's capacity, divided by the square root of the epoch's length. */
  private static final double CAPACITY_FACTOR = 0.4;

  /** The distance to keep as an epoch begins, as a part of the distance between founders. */
  private static final double FIRST_RADIUS = 0.7;

  /** The most tasks in all members together. */
  private static final int MOST_GENES = 1 << 19;

  private final SolveContext context;
  private final PackedPlan packed;
  private final int usualLanes;
  private final SplittableRandom seeds;
  private final List<Lane> lanes = new ArrayList<>();
  private final @Nullable GeneticLane[] geneticLanes;

  /** How many of the first lanes are in this round. */
  private int playing;

  private ElitePool<Individual> pool;
  private long epoch = FIRST_EPOCH;
  private long offspring;

  /** The mean distance between the first founders. */
  private double spread;

  /** The best cost that the pool has seen. A better incumbent is brought into the pool. */
  private long known = Long.MAX_VALUE;

  private boolean adopting;

  GeneticSearch(SolveContext context, PackedPlan packed, int usualLanes) {
    this.usualLanes = usualLanes;
    this.context = context;
    this.packed = packed;
    pool = new ElitePool<>(capacity());
    geneticLanes = new GeneticLane[context.width().mostCopies(usualLanes)];
    seeds = new SplittableRandom(context.seed());
  }

  /** The work of all its lanes. */
  long work() {
    return lanes.stream().mapToLong(lane -> lane.budget.work()).sum();
  }

  /** Whether it counts how late a schedule is, which makes its passes slower. */
  boolean hasDeadlines() {
    return packed.due.length > 0;
  }

  /** The turns of a round. There must be a solution. */
  List<Rounds.Turn> plan(long work) {
    adopting = context.incumbent().cost() < known;
    known = context.incumbent().cost();
    playing = context.width().copies(usualLanes, work);
    while (lanes.size() < playing) {
      int number = lanes.size();
      SplittableRandom random = seeds.split();
      lanes.add(context.rounds().lane(lane -> walker(lane, number, random)));
    }
    return context.width().share(lanes.subList(0, playing), work);
  }

  /** Pools the newcomers of a whole round, in the order of the lanes. */
  void merge() {
    List<Individual> arrivals = new ArrayList<>();
    for (int k = 0; k < playing; k++) {
      GeneticLane geneticLane = Objects.requireNonNull(geneticLanes[k]);
      offspring += geneticLane.offspring;
      arrivals.addAll(geneticLane.newcomers);
      // A lone lane makes few schedules, so it does best to justify its last gain again.
      known = playing > 1 ? Math.min(known, lanes.get(k).incumbent.cost()) : known;
    }
    if (spread == 0) {
      spread = ElitePool.spread(arrivals);
    }
    arrivals.forEach(member -> pool.add(member, radius(), context.budget()));
    if (offspring >= epoch) {
      offspring = 0;
      epoch = Math.min(LONGEST_EPOCH, EPOCH_GROWTH * epoch);
      // The best member of each neighbourhood lives on among the new founders.
      List<Individual> survivors = pool.members();
      pool = new ElitePool<>(capacity());
      survivors.forEach(member -> pool.add(member, radius(), context.budget()));
    }
  }

  private int capacity() {
    int wanted = (int) (CAPACITY_FACTOR * Math.sqrt((double) epoch));
    return Math.max(4, Math.min(wanted, MOST_GENES / context.plan().size));
  }

  private int radius() {
    return (int) (FIRST_RADIUS * spread * Math.max(0, 1 - (double) offspring / epoch));
  }

  private Lane.Walker walker(Lane lane, int number, SplittableRandom random) {
    GeneticLane geneticLane = new GeneticLane(context, packed, lane, random);
    geneticLanes[number] = geneticLane;
    return until -> {
      geneticLane.begin(pool.copy(), radius());
      if (adopting && number == 0) {
        geneticLane.adoptIncumbent();
      }
      geneticLane.evolve((2L * capacity() - offspring) / playing, until);
      return true;
    };
  }
}
