package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.horizon.Clipping;
import dev.vicinity.filters.internal.horizon.LastInstant;
import dev.vicinity.filters.task.TaskVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Tasks made of ordinary variables, four to a task in one array. */
final class Jobs {
  static final int START = 0;
  static final int DURATION = 1;
  static final int HEIGHT = 2;
  static final int PRESENCE = 3;
  static final int FIELDS = 4;

  private Jobs() {}

  /**
   * Makes the engine's tasks and hands them to a resource to post. A duration that could carry an
   * end variable past its limit is clipped there, and the rest checked apart. Clipping can hide a
   * least duration, so the resource is then posted again with the tasks at their shortest.
   */
  static void post(
      Engine engine,
      int[] ids,
      int capacity,
      boolean strict,
      Consumer<List<TaskVariable>> resource) {
    Domains domains = engine.domains();
    List<TaskVariable> tasks = new ArrayList<>(ids.length / FIELDS);
    boolean clipped = false;
    for (int at = 0; at < ids.length; at += FIELDS) {
      int start = ids[at + START];
      int duration = ids[at + DURATION];
      if (!engine.removeBelow(duration, 0)) {
        return;
      }
      if (!domains.isFixed(duration)
          && (long) domains.max(start) + domains.max(duration) > Domains.LIMIT) {
        duration = engine.newVariable(0, domains.max(duration));
        engine.postPropagator(new Clipping(start, ids[at + DURATION], duration));
        clipped = true;
      }
      tasks.add(task(engine, start, duration).optional(ids[at + PRESENCE]));
    }
    resource.accept(tasks);
    if (clipped) {
      engine.postPropagator(new LastInstant(ids, capacity, strict));
      resource.accept(shortest(engine, ids));
    }
  }

  private static List<TaskVariable> shortest(Engine engine, int[] ids) {
    List<TaskVariable> tasks = new ArrayList<>(ids.length / FIELDS);
    for (int at = 0; at < ids.length; at += FIELDS) {
      int length = engine.domains().min(ids[at + DURATION]);
      tasks.add(
          TaskVariable.ofLength(engine, ids[at + START], length).optional(ids[at + PRESENCE]));
    }
    return tasks;
  }

  private static TaskVariable task(Engine engine, int start, int duration) {
    Domains domains = engine.domains();
    if (domains.isFixed(duration)) {
      return TaskVariable.ofLength(engine, start, domains.min(duration));
    }
    long latest = Math.min(Domains.LIMIT, (long) domains.max(start) + domains.max(duration));
    int end = engine.newVariable(domains.min(start) + domains.min(duration), (int) latest);
    return TaskVariable.of(engine, start, duration, end);
  }
}
