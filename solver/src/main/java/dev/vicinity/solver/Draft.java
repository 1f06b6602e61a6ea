package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.Drafts;
import dev.vicinity.solver.internal.model.Hint;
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
    return new Hint(snapshot.problem(), values);
  }

  private Draft set(int variable, int value) {
    while (values.size() <= variable) {
      values.add(Hint.UNKNOWN);
    }
    values.set(variable, value);
    return this;
  }
}
