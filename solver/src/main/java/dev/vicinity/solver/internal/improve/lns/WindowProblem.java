package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Chaining;
import dev.vicinity.solver.internal.schedule.Plan;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The small problem of a window, in times from its beginning. Its first tasks are the window's. Of
 * the others, only those that touch the window enter, as the steps of a profile. Any solution is
 * valid with everything else where it is.
 *
 * <p>For the makespan, the tasks that start after the window are taken to move as one, and the
 * objective is minus the time by which they can, each helped by its slack. For the peak there is no
 * objective: the {@link LoadCap} is part of the profile.
 */
final class WindowProblem {
  /** Longer windows are declined, so that twice the span is a value. */
  static final int LONGEST = Problem.LIMIT / 2 - 1;

  /** Caps the load at a level within a span. Elsewhere the load may not rise above that level. */
  record LoadCap(int from, int to, int level) {}

  final Columns columns = new Columns();

  private final IndexedSchedule indexed;
  private final Plan plan;
  private final Window window;
  private final @Nullable LoadCap cap;
  private final boolean mirrored;
  private final int span;
  private final Int2ObjectLinkedOpenHashMap<WindowLoad> loads = new Int2ObjectLinkedOpenHashMap<>();

  /** For each task, the latest start that keeps it clear of what follows the window. */
  private final long[] due;

  private final IntArrayList objectiveTasks = new IntArrayList();
  private final IntArrayList offsets = new IntArrayList();
  private boolean lowers;

  /** In mirrored time, which only a load cap allows, the search packs towards the window's end. */
  WindowProblem(
      IndexedSchedule indexed,
      Window window,
      @Nullable LoadCap cap,
      boolean mirrored,
      Budget budget) {
    this.indexed = indexed;
    this.window = window;
    this.cap = cap;
    this.mirrored = mirrored;
    plan = indexed.plan;
    span = window.to - window.from;
    due = new long[window.tasks.size()];
    budget.spend(window.tasks.intStream().mapToLong(task -> 2 + indexed.degree(task) / 2).sum());
    window.tasks.forEach(this::addMovable);
    keepOrder(budget);
    addFixed(budget);
    loads.forEach(this::addResource);
    if (cap == null) {
      for (int place = 0; place < due.length; place++) {
        addToObjective(place, due[place]);
      }
      columns.objective = new Objective(Objective.Kind.MAXIMUM, 0, objectiveTasks, offsets);
    }
  }

  /** Whether every solution has less load somewhere in the capped span than there is now. */
  boolean lowers() {
    return lowers;
  }

  /** The starts that the window's tasks have now. */
  int[] present() {
    return window
        .tasks
        .intStream()
        .map(task -> local(indexed.start(task), plan.duration[task]))
        .toArray();
  }

  Patch patch(int[] starts) {
    IntArrayList times = new IntArrayList();
    for (int place = 0; place < starts.length; place++) {
      int duration = plan.duration[window.tasks.getInt(place)];
      times.add(mirrored ? window.to - starts[place] - duration : window.from + starts[place]);
    }
    return new Patch(window.from, window.to, window.tasks, times);
  }

  private int local(long start, int duration) {
    return (int) (mirrored ? window.to - start - duration : start - window.from);
  }

  private void addMovable(int task) {
    int place = window.place(task);
    int duration = plan.duration[task];
    long earliest = Math.min(indexed.start(task), indexed.timing.earliestStart(task));
    long latestEnd = Math.max(indexed.end(task), indexed.timing.latestEnd(task));
    earliest = Math.max(window.from, earliest);
    long latest = Math.min(window.to, latestEnd) - duration;
    due[place] = indexed.cost - duration;
    for (int arc = plan.backward.first[task]; arc < plan.backward.first[task + 1]; arc++) {
      int previous = plan.backward.head[arc];
      if (window.place(previous) < 0) {
        earliest = Math.max(earliest, indexed.end(previous) + plan.backward.lag[arc] - duration);
      }
    }
    for (int arc = plan.forward.first[task]; arc < plan.forward.first[task + 1]; arc++) {
      int next = plan.forward.head[arc];
      if (window.place(next) >= 0) {
        addLink(task, next, plan.forward.lag[arc]);
        continue;
      }
      long limit = indexed.start(next) - plan.forward.lag[arc];
      latest = Math.min(latest, limit);
      if (cap == null && indexed.start(next) >= indexed.start(indexed.order[window.endRank - 1])) {
        due[place] = Math.min(due[place], limit + indexed.slack[next]);
      }
    }
    addTask(earliest, latest, duration);
    for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
      loads
          .computeIfAbsent(plan.useResource[use], unused -> new WindowLoad())
          .addMovable(place, indexed.start(task), indexed.end(task), (int) plan.useHeight[use]);
    }
  }

  /** Links the tasks that are not freed, so that they keep their partial order. */
  private void keepOrder(Budget budget) {
    Chaining chains =
        new Chaining(
            plan,
            indexed.starts,
            budget,
            (before, after) -> addLink(before, after, plan.duration[before]));
    for (int place = 0; place < due.length; place++) {
      int task = window.tasks.getInt(place);
      if (!window.freed.get(place)) {
        chains.place(task, indexed.start(task));
      }
    }
  }

  private void addLink(int from, int to, long lag) {
    if (lag >= -span && from != to) {
      int local = (int) (mirrored ? lag + plan.duration[to] - plan.duration[from] : lag);
      columns.addLink(
          window.place(mirrored ? to : from), window.place(mirrored ? from : to), local, false);
    }
  }

  private void addFixed(Budget budget) {
    IntArrayList ranks = indexed.touching(window.from, window.to);
    budget.spend(ranks.size());
    for (int rank : ranks.toIntArray()) {
      int task = indexed.order[rank];
      if (window.place(task) >= 0) {
        continue;
      }
      for (int use = plan.firstUse[task]; use < plan.firstUse[task + 1]; use++) {
        WindowLoad load = loads.get(plan.useResource[use]);
        int height = (int) plan.useHeight[use];
        if (load != null && cap == null && rank >= window.endRank) {
          load.addFollowing(indexed.start(task), indexed.end(task), height, indexed.slack[task]);
        } else if (load != null) {
          load.addFixed(indexed.start(task), indexed.end(task), height);
        }
      }
    }
  }

  private void addResource(int resource, WindowLoad load) {
    Calendar calendar = plan.calendars.of(resource);
    int capacity = plan.capacity[resource];
    if (plan.problem.objective.isPeakOf(resource)) {
      addCumulative(load, cap, (int) indexed.cost);
    } else if (load.total() > capacity && (cap == null || calendar == null)) {
      addCumulative(load, null, capacity);
    }
    // The following tasks move as one only in the objective. The calendar sees them where they are.
    if (calendar != null) {
      load.fixFollowing();
      addShifts(calendar);
      addCumulative(load, null, capacity);
    }
  }

  /** Gives the next resource the part of a calendar that lies in the window. */
  private void addShifts(Calendar calendar) {
    for (int step = calendar.stepAt(window.from); step <= calendar.stepAt(window.to - 1L); step++) {
      int from = Math.max(window.from, calendar.from(step));
      int length = Math.min(window.to, calendar.to(step)) - from;
      if (length > 0 && calendar.level(step) < calendar.highest) {
        int start = local(from, length);
        columns.addShift(columns.capacity.size(), start, start + length, calendar.level(step));
      }
    }
  }

  private void addCumulative(WindowLoad load, @Nullable LoadCap wanted, int capacity) {
    int number = columns.addResource("", capacity);
    for (int k = 0; k < load.places.size(); k++) {
      columns.addUse(load.places.getInt(k), number, load.heights.getInt(k));
    }
    lowers |=
        load.forEachStep(
            window,
            wanted,
            capacity,
            (from, to, height) -> columns.addUse(addTask(from, from, to - from), number, height));
    // A rise lasts past the window wherever it starts, so its latest start is all that counts.
    load.forEachRise(
        (from, to, height) -> {
          int rise = addTask(window.from, from, span + 1);
          columns.addUse(rise, number, height);
          addToObjective(rise, from + load.slack());
        });
  }

  private void addToObjective(int task, long latest) {
    objectiveTasks.add(task);
    offsets.add((int) -Math.min(latest - window.from, 2L * span));
  }

  private int addTask(long earliest, long latest, int duration) {
    int first = local(mirrored ? latest : earliest, duration);
    int last = local(mirrored ? earliest : latest, duration);
    return columns.addTask("", columns.addVariable(first, last), duration, last + duration, 1);
  }
}
