package dev.vicinity.filters.task;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;

/**
 * The variables of a task, which occupies [start, start + duration) if it is present. Immutable,
 * and usable in any number of constraints of the engine that it was made for.
 *
 * <p>The variables of an absent task are ordinary ones: constraints on tasks leave them free, but
 * the duration is still at least 0 and still leads from the start to the end.
 */
public final class TaskVariable {
  private static final int IMPLIED = -1;

  private final Engine engine;
  private final int start;
  private final int duration;
  private final int end;
  private final int presence;

  private TaskVariable(Engine engine, int start, int duration, int end, int presence) {
    this.engine = engine;
    this.start = start;
    this.duration = duration;
    this.end = end;
    this.presence = presence;
  }

  /**
   * A task of a given length, which needs no variable for its end. The length becomes a {@linkplain
   * Engine#constant constant}, which a live engine never releases. Where lengths seldom repeat, use
   * {@link #of}, whose variables can all be released.
   */
  public static TaskVariable ofLength(Engine engine, int start, int length) {
    if (length < 0) {
      throw new IllegalArgumentException("a task's length must be at least 0, not " + length);
    }
    return new TaskVariable(
        engine, require(engine, start), engine.constant(length), IMPLIED, engine.constant(1));
  }

  /** A task of three variables. Posts {@code duration >= 0} and {@code start + duration = end}. */
  public static TaskVariable of(Engine engine, int start, int duration, int end) {
    if (engine.depth() > 0) {
      throw new IllegalStateException("a task of three variables is made only at depth 0");
    }
    engine.postSum(start, duration, end);
    engine.removeBelow(duration, 0);
    return new TaskVariable(engine, start, duration, end, engine.constant(1));
  }

  /** The same task, but present only if a 0/1 variable is 1. */
  public TaskVariable optional(int present) {
    Domains domains = engine.domains();
    if (domains.min(require(engine, present)) < 0 || domains.max(present) > 1) {
      throw new IllegalArgumentException("the presence, variable " + present + ", must be in 0..1");
    }
    return new TaskVariable(engine, start, duration, end, present);
  }

  /** The start variable. */
  public int start() {
    return start;
  }

  /** The duration variable: a constant for a task of a given length. */
  public int duration() {
    return duration;
  }

  /** Whether there is a variable for the end. */
  public boolean hasEnd() {
    return end != IMPLIED;
  }

  /**
   * The end variable.
   *
   * @throws IllegalStateException for a task of a given length
   */
  public int end() {
    if (!hasEnd()) {
      throw new IllegalStateException("a task of a given length has no variable for its end");
    }
    return end;
  }

  /** The presence variable: the constant 1 unless the task is optional. */
  public int presence() {
    return presence;
  }

  /** The engine that the variables belong to. */
  public Engine engine() {
    return engine;
  }

  private static int require(Engine engine, int variable) {
    if (variable < 0 || variable >= engine.domains().count()) {
      throw new IllegalArgumentException("this engine has no variable " + variable);
    }
    return variable;
  }
}
