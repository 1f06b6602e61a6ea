package dev.vicinity.solver.internal.live;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.cumulative.internal.LiveResource;
import dev.vicinity.solver.internal.live.Links.Link;
import java.util.List;

/**
 * The schedule as its live engine has it. A flexible task is a start variable, and an item of each
 * resource that it uses. The variable counts from an origin of its own, since it has only 32 bits.
 * Any other task is a block on its resources, and has a variable only for the sake of its links,
 * which are precedences.
 */
final class EngineModel implements AutoCloseable {
  /** How far a start may lie from its origin. */
  static final long RANGE = 2_000_000_000L;

  final Engine engine;

  private final TaskTable tasks;
  private final Links links;
  private final List<SharedResource> resources;
  private long lastWave = Long.MAX_VALUE;

  EngineModel(EngineOptions options, TaskTable tasks, Links links, List<SharedResource> resources) {
    this.tasks = tasks;
    this.links = links;
    this.resources = resources;
    engine = new Engine(options.withLive(true).withStop(this::isRunaway));
  }

  LiveResource newResource() {
    return new LiveResource(engine, engine.constant(Limits.LOAD));
  }

  /** Adds a task at its start, with its links to the tasks that the engine has. */
  void attach(int slot) {
    tasks.setAttached(slot, true);
    addLoad(slot);
    if (tasks.isLinked(slot)) {
      for (Link link : links.of(slot)) {
        if (tasks.isAttached(link.other(slot))) {
          post(link);
        }
      }
    }
  }

  void detach(int slot) {
    if (tasks.isLinked(slot)) {
      links.of(slot).forEach(this::retract);
    }
    removeLoad(slot);
    if (tasks.variable(slot) != TaskTable.NONE) {
      engine.release(tasks.variable(slot));
      tasks.setVariable(slot, TaskTable.NONE, 0);
    }
    tasks.setAttached(slot, false);
  }

  void addLoad(int slot) {
    boolean flexible = tasks.isFlexible(slot);
    for (int use = tasks.loadCount(slot) - 1; use >= 0; use--) {
      LiveResource resource = constraint(slot, use);
      int demand = tasks.demand(slot, use);
      int item =
          flexible
              ? resource.add(variable(slot), tasks.origin(slot), tasks.duration(slot), demand)
              : resource.block(tasks.start(slot), tasks.end(slot), demand);
      tasks.setItem(slot, use, item);
    }
  }

  void removeLoad(int slot) {
    for (int use = tasks.loadCount(slot) - 1; use >= 0; use--) {
      constraint(slot, use).remove(tasks.item(slot, use));
    }
  }

  /** Puts a block over [from, to), if that is not empty, in place of a task's load. */
  void lowerLoad(int slot, long from, long to) {
    removeLoad(slot);
    for (int use = tasks.loadCount(slot) - 1; use >= 0 && from < to; use--) {
      tasks.setItem(slot, use, constraint(slot, use).block(from, to, tasks.demand(slot, use)));
    }
  }

  /** Takes back {@link #lowerLoad}, given the same times. */
  void restoreLoad(int slot, long from, long to) {
    if (from < to) {
      removeLoad(slot);
    }
    addLoad(slot);
  }

  void post(Link link) {
    if (!link.posted) {
      int first = variable(link.first);
      int second = variable(link.second);
      engine.postPrecedence(first, lagOf(link), second);
      link.posted = true;
    }
  }

  void retract(Link link) {
    if (link.posted) {
      engine.retract().precedence(variable(link.first), lagOf(link), variable(link.second));
      link.posted = false;
    }
  }

  /**
   * Lets a task start anywhere in a range of at most twice {@link #RANGE}, and adds it if the
   * engine lacks it. A task that is not flexible must be given its start.
   */
  void open(int slot, long from, long to) {
    boolean counted = tasks.variable(slot) != TaskTable.NONE;
    long origin = counted ? tasks.origin(slot) : tasks.start(slot);
    if (tasks.isAttached(slot) && from >= origin - RANGE && to <= origin + RANGE) {
      engine.redeclare(variable(slot), (int) (from - origin), (int) (to - origin));
      return;
    }
    if (tasks.isAttached(slot)) {
      detach(slot);
    }
    origin = from + (to - from) / 2;
    tasks.setVariable(slot, engine.newVariable((int) (from - origin), (int) (to - origin)), origin);
    attach(slot);
  }

  /** Fixes a task at the start that the table gives it. */
  void fix(int slot) {
    open(slot, tasks.start(slot), tasks.start(slot));
  }

  /** Brings the profiles up to date with a schedule that is known to be valid. */
  void settle() {
    if (!isValid()) {
      throw new IllegalStateException("the engine rejects the live schedule, which is a bug");
    }
  }

  /** Brings the profiles up to date, and says whether the starts meet every constraint. */
  boolean isValid() {
    return engine.propagate() == Outcome.CONSISTENT;
  }

  /**
   * Propagates for at most so many waves. Links can hold a short task inside a long one that it
   * cannot overlap, and the two then push each other by the short length in each wave.
   */
  Outcome propagate(long waves) {
    lastWave = engine.statistics().waves() + waves;
    Outcome outcome = engine.propagate();
    lastWave = Long.MAX_VALUE;
    return outcome;
  }

  Domains domains() {
    return engine.domains();
  }

  @Override
  public void close() {
    engine.close();
  }

  private boolean isRunaway() {
    return lastWave != Long.MAX_VALUE && engine.statistics().waves() > lastWave;
  }

  private int variable(int slot) {
    if (tasks.variable(slot) == TaskTable.NONE) {
      tasks.setVariable(slot, engine.newVariable(0, 0), tasks.start(slot));
    }
    return tasks.variable(slot);
  }

  private long lagOf(Link link) {
    return tasks.origin(link.first) + links.offset(link) - tasks.origin(link.second);
  }

  private LiveResource constraint(int slot, int use) {
    return resources.get(tasks.resource(slot, use)).constraint;
  }
}
