package dev.vicinity.solver.internal.live;

import dev.vicinity.solver.internal.live.Refusal.Excess;
import dev.vicinity.solver.internal.live.Refusal.Kind;
import dev.vicinity.solver.internal.model.Refutation.Wording;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/** What the proofs of one call have rested on so far. */
final class Evidence {
  /** A window may cross any number of obstacles, and only so many are listed. */
  private static final int MOST_OVERLOADS = 64;

  private final LongArrayList tasks = new LongArrayList();
  private final List<Excess> excesses = new ArrayList<>();
  private Kind kind = Kind.BLOCKED;
  private boolean complete = true;

  void clear() {
    tasks.clear();
    excesses.clear();
    kind = Kind.BLOCKED;
    complete = true;
  }

  void add(long handle) {
    tasks.add(handle);
  }

  void add(Excess excess) {
    if (!isFull()) {
      excesses.add(excess);
    }
  }

  boolean isFull() {
    return excesses.size() == MOST_OVERLOADS;
  }

  /** Notes that a step of the proof is not listed. */
  void leaveOut() {
    complete = false;
  }

  void setKind(Kind value) {
    kind = value;
  }

  /** Lists one overload in place of all others. */
  void restate(Excess excess) {
    excesses.clear();
    excesses.add(excess);
  }

  /** Restates the overloads of a load that stood for a cut in capacity. */
  void cutCapacities(int cut) {
    excesses.replaceAll(
        e -> new Excess(e.resource(), e.name(), e.time(), e.load() - cut, e.capacity() - cut));
  }

  Refusal refusal(Wording claim) {
    return new Refusal(claim, kind, tasks.toLongArray(), List.copyOf(excesses), complete);
  }
}
