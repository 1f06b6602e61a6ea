package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Term;
import org.jspecify.annotations.Nullable;

/**
 * An activity that runs without a break over [start, end). This is a handle on a row of its model:
 * it need not be kept, since {@link Model#tasks()} gives an equal one. Methods that change the task
 * return it, for chaining.
 */
public final class Task {
  private static final String KIND = "task";

  final Model model;
  private final int index;

  Task(Model model, int index) {
    this.model = model;
    this.index = index;
  }

  /** The name it was given. */
  public String name() {
    return model.columns.taskName.get(index);
  }

  /** Its position in {@link Model#tasks()}. */
  public int index() {
    return index;
  }

  /**
   * Its start, for any constraint or objective. That of an absent task is an ordinary variable,
   * from the release on.
   */
  public IntVar start() {
    return new IntVar(model, model.columns.start.getInt(index), name() + ".start", this);
  }

  /** Its start plus its duration, present or not. The first call adds the variable to the model. */
  public IntVar end() {
    return model.ends.computeIfAbsent(index, unused -> addEnd());
  }

  /** Its duration: the variable that it was given, or a {@link Model#constant}. */
  public IntVar duration() {
    return variableOf(model.columns.duration.getInt(index), ".duration");
  }

  /** The variable of {@link #presentIf}, or the constant 1 while it has none. */
  public IntVar presence() {
    return variableOf(model.columns.presence.getInt(index), ".presence");
  }

  /** Sets the earliest start, which is 0 by default and may be negative. */
  public Task release(int time) {
    Columns columns = model.columns;
    columns.min.set(columns.start.getInt(index), checked("release", time));
    IntVar end = model.ends.isEmpty() ? null : model.ends.get(index);
    if (end != null) {
      columns.min.set(end.index, earliestEnd());
    }
    return this;
  }

  /** Sets the latest end. */
  public Task deadline(int time) {
    model.columns.deadline.set(index, checked("deadline", time));
    return this;
  }

  /**
   * Takes {@code demand} of a resource while running. Several demands on one resource add up. A
   * task of zero duration takes nothing.
   */
  public Task uses(Resource resource, int demand) {
    return addUse(
        resource,
        demand < 0 ? Model.size(KIND, name(), "demand", demand) : checked("demand", demand));
  }

  /** Takes a variable amount of a resource while running. The amount cannot be negative. */
  public Task uses(Resource resource, IntVar demand) {
    return addUse(resource, model.size(KIND, name(), "demand", demand));
  }

  /** Starts no earlier than {@code other} ends. */
  public Task after(Task other) {
    return addLink(other, 0, true);
  }

  /** Starts no earlier than {@code lag} after {@code other} ends. The lag may be negative. */
  public Task after(Task other, int lag) {
    return addLink(other, lag, true);
  }

  /**
   * Starts no earlier than {@code lag} after {@code other} starts. A negative lag is a maximum
   * delay: {@code a.afterStartOf(b, -5)} makes b start at most 5 after a.
   */
  public Task afterStartOf(Task other, int lag) {
    return addLink(other, lag, false);
  }

  /**
   * Makes the task optional: it is present when {@code presence} is 1 and absent when it is 0. An
   * absent task uses nothing, and its window and precedences do not apply. Tasks may share a
   * presence. Nothing rewards presence by itself, so the solver leaves out a task that it may.
   */
  public Task presentIf(IntVar presence) {
    int term = model.size(KIND, name(), "presence", presence);
    if (presence.max() > 1) {
      throw Model.refusal(KIND, name(), "presence " + presence.name() + " can be above 1");
    }
    model.columns.presence.set(index, term);
    return this;
  }

  private IntVar addEnd() {
    int variable = model.columns.addVariable(earliestEnd(), Model.MAX_VALUE);
    IntVar end = new IntVar(model, variable, name() + ".end", this);
    model.require().equal(start().plus(duration()), end);
    return end;
  }

  private int earliestEnd() {
    return (int) Math.min(Model.MAX_VALUE, (long) start().min() + duration().min());
  }

  private IntVar variableOf(int term, String suffix) {
    return Term.isVariable(term)
        ? new IntVar(model, Term.variable(term), name() + suffix)
        : model.constant(term);
  }

  /** Only a refusal needs the name, which would cost each task a read from memory. */
  private int checked(String field, int value) {
    return Math.abs((long) value) <= Model.MAX_VALUE
        ? value
        : Model.requireValue(KIND, name(), field, value);
  }

  private Task addUse(Resource resource, int height) {
    model.requireOwn(resource.model, "resource", resource.name());
    if (height != 0) {
      model.columns.addUse(index, resource.index(), height);
    }
    return this;
  }

  private Task addLink(Task other, int lag, boolean fromEnd) {
    model.requireOwn(other.model, KIND, other.name());
    model.columns.addLink(other.index, index, checked("lag", lag), fromEnd);
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Task that && model == that.model && index == that.index;
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return name();
  }
}
