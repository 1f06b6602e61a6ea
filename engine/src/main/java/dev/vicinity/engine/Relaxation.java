package dev.vicinity.engine;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Undoes the deductions that rest on something which a live engine has taken back.
 *
 * <p>A removal that is struck out casts doubt on whoever read its variable after it was made, and
 * before another removal did its work. Their deductions are withdrawn in turn. Each step goes later
 * in time, so the walk stays near its start even where the whole model is connected, and no two
 * deductions can be left supporting each other. The domains that widen are then filtered again.
 */
final class Relaxation {
  /** Some sides of a variable may have been read wrongly, from one time on and before another. */
  record Doubt(int variable, int kinds, long since, long until) {}

  /** What reads domains: the precedences, the propagators or the rules. */
  interface Readers {
    /** Withdraws the deductions that a doubt concerns. */
    void withdraw(Doubt doubt, Relaxation relaxation);

    /** Queues whatever might narrow a variable again. */
    void widened(int variable, int kinds);
  }

  private static final int MOST_DOUBTS = 8;
  private static final int FEW_VARIABLES = 16;

  private final Context context;
  private final Ledger ledger;
  private final Readers[] readers;
  private final PriorityQueue<Doubt> doubts =
      new PriorityQueue<>(Comparator.comparingLong(Doubt::since));

  /** The variables to restore, about in the order that their bounds were deduced. */
  private final IndexSet touched = new IndexSet();

  /** How often this walk has doubted each variable, for each mix of kinds. */
  private Long2IntOpenHashMap asked = new Long2IntOpenHashMap();

  private long reached;

  Relaxation(Context context, Ledger ledger, Readers... readers) {
    this.context = context;
    this.ledger = ledger;
    this.readers = readers;
  }

  void withdraw(Deduction deduction) {
    for (Removal removal = deduction.removals; removal != null; removal = removal.sibling) {
      if (!removal.forgotten) {
        strike(removal);
      }
    }
    deduction.clear();
  }

  void strike(Removal removal) {
    doubt(removal, ledger.strike(removal));
  }

  /** Doubts the reads of a removal that is gone, up to a time. */
  void doubt(Removal gone, long until) {
    context.statistics.work++;
    if (gone.since < until) {
      // A bound may have jumped a hole that lies outside it. Where the bounds cross, one side may
      // stand in for a hole
      // that the other jumped.
      int kinds = gone.kind();
      if (ledger.emptied.contains(gone.variable)) {
        kinds |= Events.MIN | Events.MAX;
      } else if (kinds == Events.HOLE) {
        kinds |= gone.from < context.domains.min(gone.variable) ? Events.MIN : 0;
        kinds |= gone.to > context.domains.max(gone.variable) ? Events.MAX : 0;
      }
      doubts.add(new Doubt(gone.variable, kinds, gone.since, until));
      touch(gone.variable);
    } else if (ledger.emptied.contains(gone.variable)) {
      touch(gone.variable);
    }
  }

  /** Has a variable's domain worked out afresh. */
  void touch(int variable) {
    touched.add(variable);
  }

  /** Follows the doubts to their end, and restores the domains. */
  void finish() {
    reached = 0;
    for (Doubt doubt = doubts.poll(); doubt != null; doubt = doubts.poll()) {
      ask(doubt);
    }
    if (asked.size() > FEW_VARIABLES) {
      asked = new Long2IntOpenHashMap();
    }
    asked.clear();
    for (int i = 0; i < touched.size(); i++) {
      int variable = touched.get(i);
      int undone = ledger.restore(variable);
      for (int reader = 0; undone != 0 && reader < readers.length; reader++) {
        readers[reader].widened(variable, undone);
      }
    }
    touched.clear();
  }

  /**
   * A variable with many removals and many readers must not cost their product. After a few doubts,
   * the next therefore covers all later times, and so answers for those that follow.
   */
  private void ask(Doubt doubt) {
    boolean inOrder = doubt.since >= reached;
    reached = Math.max(reached, doubt.since);
    int earlier = asked.addTo(((long) doubt.variable << Byte.SIZE) | doubt.kinds, 1);
    if (earlier > MOST_DOUBTS && inOrder) {
      return;
    }
    Doubt whole =
        earlier < MOST_DOUBTS
            ? doubt
            : new Doubt(doubt.variable, doubt.kinds, doubt.since, Deduction.NEVER);
    for (Readers some : readers) {
      some.withdraw(whole, this);
    }
  }
}
