package dev.vicinity.solver.internal.live;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.live.CapacityCalendar.Period;
import dev.vicinity.solver.internal.live.Links.Link;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The state of a live schedule: its tasks, links and resources, and the engine that has them. */
public final class Timetable implements AutoCloseable {
  /** How many tasks one unit of work gets past. */
  static final int PASSED_PER_UNIT = 32;

  /** A distance of so many durations is not worth measuring in tasks. */
  private static final int NEAR = 8;

  final TaskTable tasks = new TaskTable();
  final Links links = new Links(tasks);
  final List<SharedResource> resources = new ArrayList<>();

  /** The tasks that load no resource. */
  final BufferedIndex idle = new BufferedIndex();

  EngineModel model = new EngineModel(EngineOptions.defaults(), tasks, links, resources);

  /** Where the forgotten past ends. */
  long now = -Limits.TIME;

  long workLimit;

  private final Set<String> names = new HashSet<>();

  /** An empty schedule. */
  public Timetable(long workLimit) {
    this.workLimit = workLimit;
  }

  /** Sets what a call may spend on moving tasks. */
  public void setWorkLimit(long limit) {
    workLimit = Limits.within("work limit", limit, 0, Long.MAX_VALUE);
  }

  /** Moves the schedule to a new engine. */
  public void setThreads(int threads) {
    EngineOptions options = EngineOptions.defaults().withThreads(threads);
    model.close();
    model = new EngineModel(options, tasks, links, resources);
    for (SharedResource resource : resources) {
      resource.constraint = model.newResource();
      resource.calendar.moveTo(resource.constraint);
    }
    for (int slot : heldSlots().toArray()) {
      tasks.setAttached(slot, false);
      tasks.setVariable(slot, TaskTable.NONE, 0);
      links.of(slot).forEach(link -> link.posted = false);
    }
    heldSlots().forEach(model::attach);
    model.settle();
  }

  /** Adds a resource, and returns its number. */
  public int addResource(String name, int capacity) {
    Period always = new Period(-Limits.TIME, Limits.TIME, Limits.load("capacity", capacity));
    int number = addResource(name, List.of(always));
    model.settle();
    return number;
  }

  int addResource(String name, List<Period> calendar) {
    if (!names.add(name)) {
      throw new IllegalArgumentException("there is already a resource named '" + name + "'");
    }
    resources.add(new SharedResource(resources.size(), name, model.newResource(), calendar));
    return resources.size() - 1;
  }

  /** The names of the resources, by number. */
  public List<String> resourceNames() {
    return resources.stream().map(resource -> resource.name).toList();
  }

  /** A resource's capacity at a time, or at present if that time is forgotten. */
  public int capacity(int resource, long time) {
    return resource(resource).calendar.at(Math.max(now, time)).capacity();
  }

  /** Whether a handle is that of a task. */
  public boolean contains(long handle) {
    return tasks.contains(handle);
  }

  /** The number of tasks. */
  public int size() {
    return tasks.size();
  }

  /** The start of a task. */
  public long start(long handle) {
    return tasks.start(slot(handle));
  }

  /** The end of a task. */
  public long end(long handle) {
    return tasks.end(slot(handle));
  }

  /** Whether a task is pinned. */
  public boolean isPinned(long handle) {
    return tasks.isPinned(slot(handle));
  }

  /** The handles of all tasks, in ascending order. */
  public long[] handles() {
    return heldSlots().mapToLong(tasks::handle).sorted().toArray();
  }

  /** The handles of the tasks that load a resource during [from, to), in ascending order. */
  public long[] handles(int number, long from, long to) {
    SharedResource resource = resource(number);
    Intervals found = new Intervals();
    if (from < to) {
      resource.fixed.tree().collect(from, to, Long.MAX_VALUE, found);
      resource.flexible.tree().collect(from, to, Long.MAX_VALUE, found);
    }
    return IntStream.range(0, found.size()).mapToLong(found::handle).sorted().toArray();
  }

  @Override
  public void close() {
    model.close();
  }

  int slot(long handle) {
    if (!tasks.contains(handle)) {
      throw new IllegalArgumentException(
          "there is no task " + handle + ": it was removed or forgotten, or never added");
    }
    return TaskTable.slotOf(handle);
  }

  SharedResource resource(int number) {
    if (number < 0 || number >= resources.size()) {
      throw new IllegalArgumentException("there is no resource " + number);
    }
    return resources.get(number);
  }

  IntStream heldSlots() {
    return IntStream.range(0, tasks.slots()).filter(tasks::isHeld);
  }

  /** Whether a task is pinned or running. */
  boolean staysPut(int slot) {
    return tasks.isPinned(slot) || tasks.start(slot) < now;
  }

  /** The first start that a task may take, links aside. */
  long earliest(int slot) {
    long release = Math.max(tasks.release(slot), tasks.impliedRelease(slot));
    return Math.max(release, staysPut(slot) ? tasks.start(slot) : now);
  }

  /** The last start that a task may take, links aside. */
  long latest(int slot) {
    long last = Math.min(tasks.deadline(slot), tasks.impliedDeadline(slot)) - tasks.duration(slot);
    return staysPut(slot) ? Math.min(last, tasks.start(slot)) : last;
  }

  /** The first start that a task may take while the tasks linked to it stay where they are. */
  long earliestAmongLinks(int slot) {
    long start = earliest(slot);
    if (tasks.isLinked(slot)) {
      for (Link link : links.of(slot)) {
        start = link.first == slot ? start : Math.max(start, tasks.end(link.first) + link.lag);
      }
    }
    return start;
  }

  /** The last such start. */
  long latestAmongLinks(int slot) {
    long start = latest(slot);
    if (tasks.isLinked(slot)) {
      for (Link link : links.of(slot)) {
        long last = tasks.start(link.second) - links.offset(link);
        start = link.first == slot ? Math.min(start, last) : start;
      }
    }
    return start;
  }

  /** How far a task gets from one start to a later one, if it may pass only so many others. */
  long reachOn(int slot, long from, long to, long others, Work work) {
    long end = to;
    for (int use = isFar(slot, to - from) ? tasks.loadCount(slot) - 1 : -1; use >= 0; use--) {
      end = Math.min(end, resources.get(tasks.resource(slot, use)).reachAfter(from, others));
      work.spend(others / PASSED_PER_UNIT);
    }
    return end;
  }

  /** The same from the later start back to the earlier. */
  long reachBack(int slot, long from, long to, long others, Work work) {
    long end = from;
    for (int use = isFar(slot, to - from) ? tasks.loadCount(slot) - 1 : -1; use >= 0; use--) {
      end = Math.max(end, resources.get(tasks.resource(slot, use)).reachBefore(to, others));
      work.spend(others / PASSED_PER_UNIT);
    }
    return end;
  }

  boolean isMovable(int slot) {
    return earliest(slot) < latest(slot);
  }

  /** Whether a task could leave some time of [from, to) that it covers now. */
  boolean canLeave(int slot, long from, long to) {
    return Math.max(from, tasks.start(slot)) < Math.min(to, Math.min(latest(slot), tasks.end(slot)))
        || Math.max(from, Math.max(tasks.start(slot), earliest(slot) + tasks.duration(slot)))
            < Math.min(to, tasks.end(slot));
  }

  /** The first start in a range where a task fits with nothing moved, or never. */
  long earliestFit(int[] uses, long duration, long from, long latest) {
    long start = from;
    int count = duration == 0 ? 0 : uses.length;
    for (int use = 0, agreed = 0; agreed < count && start <= latest; ) {
      long fit = resources.get(uses[use]).earliestFit(start, latest, duration, uses[use + 1]);
      agreed = fit == start ? agreed + 2 : 2;
      start = fit;
      use = use + 2 == count ? 0 : use + 2;
    }
    return start <= latest ? start : SharedResource.NEVER;
  }

  /** Puts a task of the table in the indexes and the engine. */
  void insert(int slot) {
    index(slot);
    model.attach(slot);
  }

  /** Takes a task out of the indexes and the engine, and leaves it in the table. */
  void withdraw(int slot) {
    unindex(slot);
    model.detach(slot);
  }

  void delete(int slot) {
    withdraw(slot);
    links.removeAll(slot);
    tasks.remove(slot);
  }

  void unlink(Link link) {
    model.retract(link);
    links.remove(link);
  }

  void move(int slot, long start) {
    unindex(slot);
    tasks.setStart(slot, start);
    index(slot);
    model.fix(slot);
  }

  /** Takes a task's load off its resources. Its links stay. */
  void lift(int slot) {
    unindex(slot);
    model.removeLoad(slot);
  }

  /** Puts a lifted task down at a start. */
  void drop(int slot, long start) {
    tasks.setStart(slot, start);
    index(slot);
    model.addLoad(slot);
    model.fix(slot);
  }

  /** Gives a task a window and a pin that suit its start. Its links are not touched. */
  void constrain(int slot, long release, long deadline, boolean pinned) {
    lift(slot);
    tasks.setWindow(slot, release, deadline);
    tasks.setPinned(slot, pinned);
    index(slot);
    model.addLoad(slot);
  }

  private boolean isFar(int slot, long distance) {
    return distance / NEAR > tasks.duration(slot);
  }

  private void index(int slot) {
    for (int use = Math.max(1, tasks.loadCount(slot)) - 1; use >= 0; use--) {
      indexOf(slot, use).add(tasks.start(slot), tasks.end(slot), tasks.handle(slot));
    }
  }

  private void unindex(int slot) {
    for (int use = Math.max(1, tasks.loadCount(slot)) - 1; use >= 0; use--) {
      indexOf(slot, use).remove(tasks.start(slot), tasks.end(slot), tasks.handle(slot));
    }
  }

  private BufferedIndex indexOf(int slot, int use) {
    if (tasks.loadCount(slot) == 0) {
      return idle;
    }
    SharedResource resource = resources.get(tasks.resource(slot, use));
    return tasks.isFlexible(slot) ? resource.flexible : resource.fixed;
  }
}
