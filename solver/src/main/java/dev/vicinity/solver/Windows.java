package dev.vicinity.solver;

import dev.vicinity.solver.internal.RootWindows;
import dev.vicinity.solver.internal.model.Term;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;

/**
 * What propagation alone leaves of each task's window. Every solution lies within these bounds; the
 * window of an optional task holds if it is present. Asking for a bound of an inconsistent model
 * throws {@link IllegalStateException}.
 */
public final class Windows {
  private final Snapshot snapshot;
  private final RootWindows root;

  Windows(Snapshot snapshot, RootWindows root) {
    this.snapshot = snapshot;
    this.root = root;
  }

  /** Whether propagation met no contradiction. This does not prove that there is a solution. */
  public boolean isConsistent() {
    return root.refutation().isEmpty();
  }

  /** Whether propagation ran to its end. If a limit stopped it, the windows may be wider. */
  public boolean isComplete() {
    return root.complete();
  }

  /** The earliest that a task can start. */
  public int earliestStart(Task task) {
    return bound(root.min(), snapshot.problem().start[snapshot.indexOf(task)]);
  }

  /** The latest that a task can start. With no deadline, it ends by {@link Model#MAX_VALUE}. */
  public int latestStart(Task task) {
    return bound(root.max(), snapshot.problem().start[snapshot.indexOf(task)]);
  }

  /** Whether a task can still be present. */
  public boolean canBePresent(Task task) {
    int presence = snapshot.problem().presence[snapshot.indexOf(task)];
    return (Term.isVariable(presence) ? bound(root.max(), Term.variable(presence)) : presence) == 1;
  }

  /** The least value left to a variable. */
  public int min(IntVar variable) {
    return bound(root.min(), snapshot.indexOf(variable));
  }

  /** The greatest value left to a variable. */
  public int max(IntVar variable) {
    return bound(root.max(), snapshot.indexOf(variable));
  }

  /** Why there is no solution. Present exactly when the model is not consistent. */
  public Optional<Conflict> conflict() {
    return root.refutation().map(refutation -> new Conflict(snapshot.model(), refutation));
  }

  /** What propagation cost. */
  public Statistics statistics() {
    return new Statistics(root.effort());
  }

  private int bound(IntList bounds, int variable) {
    if (!isConsistent()) {
      throw new IllegalStateException("there are no windows: the model is infeasible");
    }
    return bounds.getInt(variable);
  }
}
