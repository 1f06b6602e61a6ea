package dev.vicinity.solver.internal.portfolio;

import java.util.Comparator;
import java.util.List;

/**
 * Shares rounds out between improvers, by work done and never by the clock. Each saves up its part
 * of every round and pays for its turns from that. Whoever has lately gained fastest gets up to
 * four times its weight.
 */
public final class WorkSharing {
  /** Rounds start short, so that an easy problem ends early, and double up to their full length. */
  private static final long FIRST_ROUND = 1 << 13;

  private static final long FULL_ROUND = 4L * Rounds.TURN;
  private static final int ROUND_PER_VARIABLE = 4;
  private static final double BONUS = 3;
  private static final double MEMORY = 0.9;

  private static final class Seat {
    final Improver improver;
    double credit;
    double gain;
    double work = 1;
    List<Rounds.Turn> turns = List.of();

    Seat(Improver improver) {
      this.improver = improver;
      credit = -improver.entryFee();
    }

    long lanesWork() {
      return turns.stream().mapToLong(turn -> turn.lane().budget.work()).sum();
    }
  }

  private final Rounds rounds;
  private final Budget budget;
  private final Incumbent incumbent;
  private final List<Seat> seats;

  /** 1 after a round that gained, and then fading. */
  private double freshness;

  /** Seats improvers. Of equal findings in one round, the first turn's is kept. */
  public WorkSharing(Rounds rounds, Budget budget, Incumbent incumbent, List<Improver> improvers) {
    this.rounds = rounds;
    this.budget = budget;
    this.incumbent = incumbent;
    seats = improvers.stream().map(Seat::new).toList();
  }

  /** Plays rounds until nothing better is left, or returns false once nobody has anything to do. */
  public boolean run(long variables) {
    long full = Math.max(FULL_ROUND, ROUND_PER_VARIABLE * variables);
    long length = Math.max(FIRST_ROUND, variables);
    while (!incumbent.isSettled() && seats.stream().noneMatch(s -> s.improver.hasSearchedAll())) {
      if (!allot(length)) {
        return false;
      }
      play();
      length = Math.min(full, 2 * length);
    }
    return true;
  }

  private boolean allot(long length) {
    double fastest = seats.stream().mapToDouble(seat -> seat.gain / seat.work).max().orElse(0);
    double[] shares = new double[seats.size()];
    double total = 0;
    for (int i = 0; i < shares.length; i++) {
      Seat seat = seats.get(i);
      double heat = fastest > 0 ? freshness * seat.gain / seat.work / fastest : 0;
      shares[i] = seat.improver.weight() * (1 + BONUS * heat);
      total += shares[i];
    }
    for (int i = 0; i < shares.length && total > 0; i++) {
      Seat seat = seats.get(i);
      double due = length * shares[i] / total;
      seat.credit = Math.min(seat.credit, 0) + due;
      seat.turns = due > 0 && seat.credit > 0 ? seat.improver.plan((long) due + 1) : List.of();
    }
    return total > 0;
  }

  private void play() {
    long cost = incumbent.cost();
    boolean solved = incumbent.hasSolution();
    long[] before = seats.stream().mapToLong(Seat::lanesWork).toArray();
    // The longest turns go first, so that the short ones fill the gaps.
    rounds.play(
        seats.stream()
            .flatMap(seat -> seat.turns.stream())
            .sorted(Comparator.comparingLong(Rounds.Turn::work).reversed())
            .toList());
    for (int i = 0; i < before.length; i++) {
      Seat seat = seats.get(i);
      if (!seat.turns.isEmpty()) {
        long began = budget.work();
        long gain = cost - merge(seat, cost);
        long spent = seat.lanesWork() - before[i] + budget.work() - began;
        seat.credit -= spent;
        seat.gain = MEMORY * seat.gain + (solved ? gain : 0);
        seat.work = MEMORY * seat.work + spent + 1;
      }
    }
    freshness = incumbent.cost() < cost ? 1 : MEMORY * freshness;
  }

  /** Returns the least cost that an improver reached in its lanes or in its merge. */
  private long merge(Seat seat, long cost) {
    long unmerged = incumbent.cost();
    if (!incumbent.isSettled()) {
      seat.improver.merge();
    }
    long reached = incumbent.cost() < unmerged ? incumbent.cost() : cost;
    for (Rounds.Turn turn : seat.turns) {
      reached = Math.min(reached, turn.lane().incumbent.cost());
    }
    return reached;
  }
}
