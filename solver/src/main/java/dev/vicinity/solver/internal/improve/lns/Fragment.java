package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Exclusion;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The small problem of a window, in times from its beginning. Its first tasks are the window's. Of
 * the others, only those that touch the window enter, as the steps of a profile. Any solution is
 * valid with everything else where it is.
 *
 * <p>For the makespan, the tasks that start after the window are taken to move as one, and the
 * objective is minus the time by which they can, each helped by its {@link Slack}. For the peak
 * there is no objective: the {@link Dent} is part of the profile.
 */
final class Fragment {
  /** Longer windows are declined, so that twice the span is a value. */
  static final int LONGEST = Problem.LIMIT / 2 - 1;

  /** Asks for a load of at most a level in a span, and elsewhere for no rise above that level. */
  record Dent(int from, int to, int level) {}

  final Columns columns = new Columns();

  private final Survey survey;
  private final Wiring wiring;
  private final Problem problem;
  private final int[] values;
  private final Window window;
  private final @Nullable Dent dent;
  private final boolean mirrored;
  private final int span;
  private final Int2ObjectLinkedOpenHashMap<Usage> usages = new Int2ObjectLinkedOpenHashMap<>();

  /** For each task, the latest start that keeps it clear of what follows the window. */
  private final long[] due;

  private final IntArrayList pushed = new IntArrayList();
  private final IntArrayList offsets = new IntArrayList();
  private boolean lowers;

  /** In mirrored time, which only a dent allows, the search packs towards the window's end. */
  Fragment(Survey survey, Window window, @Nullable Dent dent, boolean mirrored, Budget budget) {
    this.survey = survey;
    this.window = window;
    this.dent = dent;
    this.mirrored = mirrored;
    wiring = survey.wiring;
    problem = wiring.problem;
    values = survey.values;
    span = window.to - window.from;
    due = new long[window.tasks.size()];
    budget.spend(window.tasks.intStream().mapToLong(task -> 2 + wiring.degree(task) / 2).sum());
    window.tasks.forEach(this::addMovable);
    window.tasks.forEach(this::addLinks);
    keepOrder(budget);
    addFixed(budget);
    usages.forEach(this::addResource);
    if (dent == null) {
      for (int place = 0; place < due.length; place++) {
        pushes(place, due[place]);
      }
      columns.objective = new Objective(Objective.Kind.MAXIMUM, 0, pushed, offsets);
    }
  }

  /** Whether every solution has less load somewhere in the dent than there is now. */
  boolean lowers() {
    return lowers;
  }

  /** The starts that the window's tasks have now. */
  int[] present() {
    return window
        .tasks
        .intStream()
        .map(task -> local(survey.start(task), survey.duration(task)))
        .toArray();
  }

  Patch patch(int[] starts) {
    IntArrayList times = new IntArrayList();
    for (int place = 0; place < starts.length; place++) {
      int duration = survey.duration(window.tasks.getInt(place));
      times.add(mirrored ? window.to - starts[place] - duration : window.from + starts[place]);
    }
    return new Patch(window.from, window.to, window.tasks, times);
  }

  private int local(long start, int duration) {
    return (int) (mirrored ? window.to - start - duration : start - window.from);
  }

  private void addMovable(int task) {
    int place = window.place(task);
    int duration = survey.duration(task);
    long[] range = {
      Math.max(window.from, problem.release(task)),
      (long) Math.min(window.to, problem.deadline[task]) - duration
    };
    due[place] = survey.cost - duration;
    Wiring.forEach(
        wiring.incoming,
        task,
        link -> {
          if (isFixed(problem.linkFrom[link])) {
            range[0] =
                Math.max(range[0], survey.start(problem.linkFrom[link]) + wiring.lag(link, values));
          }
        });
    Wiring.forEach(
        wiring.outgoing,
        task,
        link -> {
          int next = problem.linkTo[link];
          if (isFixed(next)) {
            long latest = survey.start(next) - wiring.lag(link, values);
            range[1] = Math.min(range[1], latest);
            if (dent == null
                && survey.start(next) >= survey.start(survey.order[window.endRank - 1])) {
              due[place] = Math.min(due[place], latest + survey.slack[next]);
            }
          }
        });
    addTask(range[0], range[1], duration);
    forEachUse(
        task,
        (resource, height) ->
            usages
                .computeIfAbsent(resource, unused -> new Usage())
                .addMovable(place, survey.start(task), survey.end(task), height));
  }

  private boolean isFixed(int task) {
    return window.place(task) < 0 && wiring.isPresent(task, values);
  }

  private void addLinks(int task) {
    Wiring.forEach(
        wiring.outgoing,
        task,
        link -> addLink(task, problem.linkTo[link], wiring.lag(link, values)));
  }

  private void keepOrder(Budget budget) {
    Chains chains =
        new Chains(
            wiring,
            values,
            budget,
            (before, after) -> addLink(before, after, survey.duration(before)));
    for (int place = 0; place < due.length; place++) {
      int task = window.tasks.getInt(place);
      if (!window.freed.get(place)) {
        chains.place(task, survey.start(task));
      }
    }
  }

  private void addLink(int from, int to, long lag) {
    if (window.place(to) >= 0 && lag >= -span && from != to) {
      columns.linkFrom.add(window.place(mirrored ? to : from));
      columns.linkTo.add(window.place(mirrored ? from : to));
      columns.linkLag.add(
          (int) (mirrored ? lag + survey.duration(to) - survey.duration(from) : lag));
    }
  }

  private void addFixed(Budget budget) {
    IntArrayList ranks = survey.touching(window.from, window.to);
    budget.spend(ranks.size());
    for (int rank : ranks.toIntArray()) {
      int task = survey.order[rank];
      // A task that crosses an edge still does, so that no point can be put there.
      int start = Math.max(window.from - 1, survey.start(task));
      int end = Math.min(window.to + 1, survey.end(task));
      boolean follows = dent == null && rank >= window.endRank;
      if (window.place(task) < 0) {
        forEachUse(
            task,
            (resource, height) -> {
              Usage usage = usages.get(resource);
              if (usage != null) {
                if (follows) {
                  usage.addFollowing(start, survey.end(task), height, survey.slack[task]);
                } else {
                  usage.addFixed(start, end, height);
                }
              }
            });
      }
    }
  }

  private void addResource(int resource, Usage usage) {
    if (problem.isExclusion(resource)) {
      IntArrayList members = new IntArrayList(usage.places);
      usage.forEachFixed((from, to, height) -> members.add(addTask(from, from, to - from)));
      usage.forEachRise(
          (from, to, height) -> usage.places.forEach(place -> endBy(place, from, usage.slack())));
      columns.exclusions.add(new Exclusion(members, problem.isStrict(resource)));
      return;
    }
    Dent wanted = problem.objective.isPeakOf(resource) ? dent : null;
    int capacity = Term.value(problem.capacity[resource], values);
    Calendar calendar = problem.availability(resource);
    if (calendar != null) {
      addShifts(calendar);
    }
    if (calendar != null || (wanted == null && usage.total() > capacity)) {
      addCumulative(usage, null, capacity);
    }
    if (wanted != null) {
      addCumulative(usage, wanted, (int) survey.cost);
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

  private void addCumulative(Usage usage, @Nullable Dent wanted, int capacity) {
    int number = columns.capacity.size();
    columns.capacity.add(capacity);
    for (int k = 0; k < usage.places.size(); k++) {
      addUse(usage.places.getInt(k), number, usage.heights.getInt(k));
    }
    lowers |=
        usage.forEachStep(
            window,
            wanted,
            capacity,
            (from, to, height) -> addUse(addTask(from, from, to - from), number, height));
    // A rise lasts past the window wherever it starts, so its latest start is all that counts.
    usage.forEachRise(
        (from, to, height) -> {
          int rise = addTask(window.from, from, span + 1);
          addUse(rise, number, height);
          pushes(rise, from + usage.slack());
        });
  }

  private void endBy(int place, int time, long slack) {
    columns.deadline.set(place, Math.min(columns.deadline.getInt(place), time - window.from));
    due[place] = Math.min(due[place], time + slack - columns.duration.getInt(place));
  }

  private void pushes(int task, long latest) {
    pushed.add(task);
    offsets.add((int) -Math.min(latest - window.from, 2L * span));
  }

  private int addTask(long earliest, long latest, int duration) {
    int first = local(mirrored ? latest : earliest, duration);
    int last = local(mirrored ? earliest : latest, duration);
    columns.start.add(columns.addVariable(first, last));
    columns.duration.add(duration);
    columns.deadline.add(last + duration);
    columns.presence.add(1);
    return columns.start.size() - 1;
  }

  private void addUse(int task, int resource, int height) {
    columns.useTask.add(task);
    columns.useResource.add(resource);
    columns.useHeight.add(height);
  }

  private void forEachUse(int task, UseVisitor visitor) {
    Wiring.forEach(
        wiring.uses,
        task,
        use -> {
          int height = wiring.height(use, values);
          if (height > 0) {
            visitor.visit(problem.useResource[use], height);
          }
        });
  }

  private interface UseVisitor {
    void visit(int resource, int height);
  }
}
