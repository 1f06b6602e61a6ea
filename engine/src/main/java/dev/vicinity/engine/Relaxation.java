package dev.vicinity.engine;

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

  private final Context context;
  private final Ledger ledger;
  private final Readers[] readers;
  private final PriorityQueue<Doubt> doubts =
      new PriorityQueue<>(Comparator.comparingLong(Doubt::since));

  /** The variables to restore, about in the order that their bounds were deduced. */
  private final IndexSet touched = new IndexSet();

  // The views whose readers were asked once, and those that were asked about all later times too.
  private final IndexSet asked = new IndexSet();
  private final IndexSet exhausted = new IndexSet();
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
      // A bound may have jumped a hole. Where the bounds cross, one side may stand in for a hole
      // that the other jumped.
      boolean both = gone.kind() == Events.HOLE || ledger.emptied.contains(gone.variable);
      int kinds = both ? Events.MIN | Events.MAX : gone.kind();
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
    asked.clear();
    exhausted.clear();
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
   * A variable with many removals and many readers must not cost their product. Its second doubt
   * therefore covers all later times, and so answers for those that follow.
   */
  private void ask(Doubt doubt) {
    boolean inOrder = doubt.since >= reached;
    reached = Math.max(reached, doubt.since);
    int key = 3 * doubt.variable + doubt.kinds - 1;
    boolean again = !asked.add(key);
    if (again && !exhausted.add(key) && inOrder) {
      return;
    }
    Doubt whole =
        again ? new Doubt(doubt.variable, doubt.kinds, doubt.since, Deduction.NEVER) : doubt;
    for (Readers some : readers) {
      some.withdraw(whole, this);
    }
  }
}
