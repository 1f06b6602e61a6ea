package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * Tasks, resources and what to minimise. With no objective, a solve stops at the first solution.
 *
 * <p>Bad data is refused at once with a {@link ModelException}. Names are labels for messages and
 * need not be unique.
 *
 * <p>Build a model on one thread. Each solve takes a snapshot, so a model that nobody is changing
 * can be solved on many threads at once, and can be changed and solved again afterwards.
 */
public final class Model {
  /** The largest magnitude of any time, size or value. */
  public static final int MAX_VALUE = Problem.LIMIT;

  /** The most tasks that a model can hold. */
  public static final int MAX_TASKS = 10_000_000;

  final Columns columns = new Columns();

  /** Creates an empty model. */
  public Model() {}

  /** Adds a variable that takes a value from {@code min} to {@code max}, both included. */
  public IntVar intVar(String name, int min, int max) {
    requireValue("variable", name, "minimum", min);
    requireValue("variable", name, "maximum", max);
    if (min > max) {
      throw refusal("variable", name, "minimum " + min + " is above maximum " + max);
    }
    return new IntVar(this, columns.addVariable(min, max), name);
  }

  /** Adds a resource with the largest capacity, {@link #MAX_VALUE}, as for least peak. */
  public Resource resource(String name) {
    return addResource(name, MAX_VALUE);
  }

  /** Adds a resource of which the running tasks may use at most {@code capacity} at any time. */
  public Resource resource(String name, int capacity) {
    return addResource(name, size("resource", name, "capacity", capacity));
  }

  /** Adds a resource whose capacity is a variable that cannot be negative. */
  public Resource resource(String name, IntVar capacity) {
    return addResource(name, size("resource", name, "capacity", capacity));
  }

  /** Adds a task, released at 0 and with no deadline. It occupies [start, start + duration). */
  public Task task(String name, int duration) {
    return addTask(name, size("task", name, "duration", duration));
  }

  /** Adds a task whose duration is a variable that cannot be negative. */
  public Task task(String name, IntVar duration) {
    return addTask(name, size("task", name, "duration", duration));
  }

  /**
   * Minimises the latest end of a present task, in place of any earlier objective. When no task is
   * present, the makespan is the earliest release, or 0 in a model with no tasks.
   */
  public void minimizeMakespan() {
    columns.objective = Objective.MAKESPAN;
  }

  /**
   * Minimises the most that is used of a resource at one time, in place of any earlier objective.
   * The resource's capacity still holds.
   */
  public void minimizePeak(Resource resource) {
    requireOwn(resource.model, "resource", resource.name());
    columns.objective = new Objective(Objective.Kind.PEAK, resource.index());
  }

  /** The tasks added so far, in order. */
  public List<Task> tasks() {
    return handles(columns.start.size(), index -> new Task(this, index));
  }

  /** The resources added so far, in order. */
  public List<Resource> resources() {
    return handles(columns.capacity.size(), index -> new Resource(this, index));
  }

  private static <T> List<T> handles(int size, IntFunction<T> handle) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return handle.apply(Objects.checkIndex(index, size));
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private Resource addResource(String name, int capacity) {
    columns.resourceName.add(Objects.requireNonNull(name, "name"));
    columns.capacity.add(capacity);
    return new Resource(this, columns.capacity.size() - 1);
  }

  private Task addTask(String name, int duration) {
    if (columns.start.size() == MAX_TASKS) {
      throw refusal("task", name, "a model holds at most 10,000,000 tasks; split the problem");
    }
    columns.taskName.add(Objects.requireNonNull(name, "name"));
    columns.start.add(columns.addVariable(0, MAX_VALUE));
    columns.duration.add(duration);
    columns.deadline.add(Problem.NO_DEADLINE);
    columns.presence.add(1);
    return new Task(this, columns.start.size() - 1);
  }

  /** The term for a constant size. */
  static int size(String kind, String name, String field, int value) {
    if (value < 0) {
      throw refusal(kind, name, field + " " + value + " is negative");
    }
    return requireValue(kind, name, field, value);
  }

  /** The term for a variable size. */
  int size(String kind, String name, String field, IntVar variable) {
    requireOwn(variable.model, "variable", variable.name());
    if (variable.min() < 0) {
      throw refusal(kind, name, field + " " + variable.name() + " can be negative");
    }
    return variable.min() == variable.max() ? variable.min() : Term.of(variable.index);
  }

  static int requireValue(String kind, String name, String field, int value) {
    if (value < -MAX_VALUE || value > MAX_VALUE) {
      throw refusal(kind, name, field + " " + value + " is past the limit of 2,147,483,646");
    }
    return value;
  }

  void requireOwn(Model owner, String kind, String name) {
    if (owner != this) {
      throw refusal(kind, name, "it belongs to another model");
    }
  }

  static ModelException refusal(String kind, String name, String cause) {
    return new ModelException(kind + " " + name + ": " + cause);
  }
}
