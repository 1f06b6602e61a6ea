package dev.vicinity.solver.internal.portfolio;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * An improver's lanes that each search the whole problem, from a seed of their own. As many play as
 * the {@link Width} has room for, and each is made when it is first needed.
 */
public final class Lanes {
  /** Makes a lane's walker, in its first turn. */
  @FunctionalInterface
  public interface Start {
    /** Takes the lane, its number from 0, and its seed. */
    Lane.Walker walker(Lane lane, int number, long seed);
  }

  private final Rounds rounds;
  private final int usual;
  private final SplittableRandom seeds;
  private final Start start;
  private final List<Lane> made = new ArrayList<>();

  /** Takes how many lanes there are at the usual width. */
  public Lanes(Rounds rounds, int usual, long seed, Start start) {
    this.rounds = rounds;
    this.usual = usual;
    this.start = start;
    seeds = new SplittableRandom(seed);
  }

  /** Equal turns for the first lanes, which total about so much work. */
  public List<Rounds.Turn> share(long work) {
    int count = rounds.width.copies(usual, work);
    while (made.size() < count) {
      int number = made.size();
      long seed = seeds.nextLong();
      made.add(rounds.lane(lane -> start.walker(lane, number, seed)));
    }
    return rounds.width.share(made.subList(0, count), work);
  }

  /** The work of all so far. */
  public long work() {
    return made.stream().mapToLong(lane -> lane.budget.work()).sum();
  }

  /** Whether the first has nothing left to do. */
  public boolean isFirstFinished() {
    return !made.isEmpty() && made.get(0).isFinished();
  }

  /** Whether some have played, and none of those has anything left to do. */
  public boolean areFinished() {
    return !made.isEmpty() && made.stream().allMatch(Lane::isFinished);
  }
}
