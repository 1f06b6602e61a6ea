package dev.vicinity.solver.internal.portfolio;

import java.util.List;

/**
 * Shares rounds out between improvers, by work done and never by the clock. Each saves up its part
 * of every round and pays for its turns from that. Whoever has lately gained fastest gets up to
 * four times its weight. In a wide round, what one has no lanes for goes to the others.
 */
public final class WorkSharing {
  private static final double BONUS = 3;
  private static final double MEMORY = 0.9;

  private static final class Account {
    final Improver improver;
    double credit;
    double gain;
    double work = 1;
    long workBefore;
    List<Rounds.Turn> turns = List.of();

    /** The most extra lanes that it is offered: a few more than it last filled. */
    int room = Width.MOST;

    Account(Improver improver) {
      this.improver = improver;
      credit = -improver.entryFee();
    }

    long lanesWork() {
      return turns.stream().mapToLong(turn -> turn.lane().budget.work()).sum();
    }
  }

  private final Budget budget;
  private final Incumbent incumbent;
  private final Width width;
  private final List<Account> accounts;

  /** 1 after a round that gained, and then fading. */
  private double freshness;

  // The incumbent as the round began.
  private long cost;
  private boolean solved;

  /**
   * Opens an account for each improver. Of equal findings in one round, the first turn's is kept.
   */
  public WorkSharing(Budget budget, Incumbent incumbent, Width width, List<Improver> improvers) {
    this.width = width;
    this.budget = budget;
    this.incumbent = incumbent;
    accounts = improvers.stream().map(Account::new).toList();
  }

  /** Whether nobody has anything to do. */
  public boolean isIdle() {
    return accounts.stream().allMatch(account -> account.improver.weight() == 0);
  }

  /** The turns of a round of about so much work. */
  public List<Rounds.Turn> plan(long length) {
    cost = incumbent.cost();
    solved = incumbent.hasSolution();
    double fastest =
        accounts.stream().mapToDouble(account -> account.gain / account.work).max().orElse(0);
    double[] shares = new double[accounts.size()];
    double total = 0;
    for (int i = 0; i < shares.length; i++) {
      Account account = accounts.get(i);
      double heat = fastest > 0 ? freshness * account.gain / account.work / fastest : 0;
      shares[i] = account.improver.weight() * (1 + BONUS * heat);
      total += shares[i];
    }
    for (int i = 0; i < shares.length; i++) {
      shares[i] = total > 0 ? length * shares[i] / total : 0;
    }
    passOnSurplus(shares);
    for (int i = 0; i < shares.length; i++) {
      Account account = accounts.get(i);
      double due = shares[i];
      account.credit = Math.min(account.credit, 0) + due;
      account.turns =
          due > 0 && account.credit > 0 ? account.improver.plan((long) due + 1) : List.of();
      account.workBefore = account.lanesWork();
      int filled = account.turns.size();
      account.room = filled > 0 ? filled + filled / 4 + 1 : account.room;
    }
    return accounts.stream().flatMap(account -> account.turns.stream()).toList();
  }

  /** Moves the work that some have no room for to those who have, in proportion to their own. */
  private void passOnSurplus(double[] dues) {
    double[] most = accounts.stream().mapToDouble(each -> width.workFor(each.room)).toArray();
    double surplus = 0;
    double open = 0;
    for (int i = 0; i < dues.length; i++) {
      surplus += Math.max(0, dues[i] - most[i]);
      open += dues[i] > most[i] ? 0 : dues[i];
    }
    for (int i = 0; i < dues.length && open > 0; i++) {
      dues[i] = dues[i] > most[i] ? most[i] : dues[i] * (1 + surplus / open);
    }
  }

  /** Lets the improvers gather their findings once the round is whole, and takes their payment. */
  public void merge() {
    for (Account account : accounts) {
      if (!account.turns.isEmpty()) {
        long began = budget.work();
        long gain = cost - merge(account);
        long spent = account.lanesWork() - account.workBefore + budget.work() - began;
        account.credit -= spent;
        account.gain = MEMORY * account.gain + (solved ? gain : 0);
        account.work = MEMORY * account.work + spent + 1;
      }
    }
    freshness = incumbent.cost() < cost ? 1 : MEMORY * freshness;
  }

  /** Returns the least cost that an improver reached in its lanes or in its merge. */
  private long merge(Account account) {
    long unmerged = incumbent.cost();
    if (!incumbent.isSettled()) {
      account.improver.merge();
    }
    long reached = incumbent.cost() < unmerged ? incumbent.cost() : cost;
    for (Rounds.Turn turn : account.turns) {
      if (turn.lane().home == incumbent) {
        reached = Math.min(reached, turn.lane().incumbent.cost());
      }
    }
    return reached;
  }
}
