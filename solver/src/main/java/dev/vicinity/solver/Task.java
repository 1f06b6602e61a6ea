package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.Columns;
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

  /** Sets the earliest start, which is 0 by default and may be negative. */
  public Task release(int time) {
    Columns columns = model.columns;
    columns.min.set(columns.start.getInt(index), checked("release", time));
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

  /** Only a refusal needs the name, which would cost each task a read from memory. */
  private int checked(String field, int value) {
    return Math.abs((long) value) <= Model.MAX_VALUE
        ? value
        : Model.requireValue(KIND, name(), field, value);
  }

  private Task addUse(Resource resource, int height) {
    model.requireOwn(resource.model, "resource", resource.name());
    if (height != 0) {
      model.columns.useTask.add(index);
      model.columns.useResource.add(resource.index());
      model.columns.useHeight.add(height);
    }
    return this;
  }

  private Task addLink(Task other, int lag, boolean fromEnd) {
    model.requireOwn(other.model, KIND, other.name());
    model.columns.linkLag.add(checked("lag", lag));
    model.columns.linkFrom.add(other.index);
    model.columns.linkTo.add(index);
    model.columns.linkFromEnd.set(model.columns.linkTo.size() - 1, fromEnd);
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
