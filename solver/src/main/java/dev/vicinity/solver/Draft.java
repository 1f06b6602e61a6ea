package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.Drafts;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;

/**
 * An answer to start from, given to {@link SolveOptions#withStartFrom}. It may be incomplete or
 * break constraints, and its model may have changed since. {@link Result#draft()} gives one that
 * holds an earlier solution. Build it on one thread.
 */
public final class Draft {
  static {
    Drafts.openWith(draft -> ((Draft) draft).hintFor(new Snapshot(((Draft) draft).model)));
  }

  private final Model model;
  private final IntArrayList values;

  /** A draft that holds no value yet. */
  public Draft(Model model) {
    this(model, new int[0]);
  }

  Draft(Model model, int[] values) {
    this.model = Objects.requireNonNull(model, "model");
    this.values = new IntArrayList(values);
  }

  /** Sets when a task starts. */
  public Draft start(Task task, int time) {
    model.requireOwn(task.model, "task", task.name());
    return set(
        model.columns.start.getInt(task.index()),
        Model.requireValue("task", task.name(), "start", time));
  }

  /** Sets a variable's value. */
  public Draft value(IntVar variable, int value) {
    return set(
        model.indexOf(variable), Model.requireValue("variable", variable.name(), "value", value));
  }

  Draft copy() {
    return new Draft(model, values.toIntArray());
  }

  Hint hintFor(Snapshot snapshot) {
    if (snapshot.model() != model) {
      throw new ModelException("the answer to start from belongs to another model");
    }
    Draft whole = copy();
    model.ends.forEach((task, end) -> whole.deriveEnd(snapshot.problem(), task, end.index));
    return new Hint(snapshot.problem(), whole.values);
  }

  /** An end follows from the start and the duration, whatever the draft holds for it. */
  private void deriveEnd(Problem problem, int task, int end) {
    int term = problem.duration[task];
    long duration = Term.isVariable(term) ? get(Term.variable(term)) : term;
    long start = get(problem.start[task]);
    if (start != Hint.UNKNOWN) {
      long known = duration == Hint.UNKNOWN ? problem.least(term) : duration;
      set(end, (int) Math.max(-Model.MAX_VALUE, Math.min(Model.MAX_VALUE, start + known)));
    }
  }

  private int get(int variable) {
    return variable < values.size() ? values.getInt(variable) : Hint.UNKNOWN;
  }

  private Draft set(int variable, int value) {
    while (values.size() <= variable) {
      values.add(Hint.UNKNOWN);
    }
    values.set(variable, value);
    return this;
  }
}
