package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Pair;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;

/**
 * Branches on the order of tasks and never on a time, so the size of its tree does not depend on
 * the horizon (Bartusch, Möhring and Radermacher, 1988). If the schedule of earliest starts
 * overloads nothing, it is a solution. Otherwise some tasks cannot all run at once; intervals that
 * meet in pairs have a common point, so one of these tasks must end before another starts.
 *
 * <p>Under a step of a calendar, one of the tasks may instead wait for the step's end. Such a
 * decision is the pair of the task, raised by the number of tasks, and that time.
 *
 * <p>It takes the overload with the fewest such orders left, and of those the order with the most
 * slack. Sizes must be fixed. A node costs O(n log n).
 */
final class Ordering implements Brancher {
  private static final int OVERLOADS_PER_RESOURCE = 16;
  private static final int ROWS_PER_PAYMENT = 16;

  /**
   * Two tasks that must overlap can push each other along a step at a time. Past this many grid
   * steps, a refuted order is only remembered, and its opposite is not posted.
   */
  private static final int LONGEST_POSTED = 256;

  private final Space space;
  private final int[] useTask;
  private final LongOpenHashSet refuted = new LongOpenHashSet();
  private final DepthLog log = new DepthLog(refuted::remove);
  private final LongArrayList events = new LongArrayList();
  private final IntArrayList running = new IntArrayList();
  private final IntComparator tallestFirst;
  private long choice;
  private long choiceOptions;
  private long choiceSlack;

  Ordering(Space space) {
    this.space = space;
    useTask = space.problem.useTask;
    tallestFirst = (a, b) -> Integer.compare(space.height(b), space.height(a));
  }

  @Override
  public long next(int depth) {
    choice = SOLVED;
    choiceOptions = Long.MAX_VALUE;
    for (int resource = 0; resource < space.problem.capacity.length; resource++) {
      sortEvents(resource);
      sweep(space.capacity(resource));
      Calendar calendar = space.problem.availability(resource);
      if (calendar != null) {
        sweep(calendar);
      }
      if (choice == SOLVED && space.problem.isStrict(resource)) {
        findBuriedPoint(resource);
      }
    }
    return choice;
  }

  /** An event is a time and a use. An end has the use's complement, and so precedes the starts. */
  private void sortEvents(int resource) {
    Groups uses = space.usesByResource;
    space.budget.spend(uses.size(resource) / 2);
    events.clear();
    for (int k = uses.first[resource]; k < uses.first[resource + 1]; k++) {
      int use = uses.members[k];
      int task = useTask[use];
      if (space.isPresent(task) && space.duration(task) > 0 && space.height(use) > 0) {
        events.add(Pair.of(space.earliestStart(task), use));
        long end = (long) space.earliestStart(task) + space.duration(task);
        events.add(Pair.of((int) Math.min(end, Integer.MAX_VALUE), ~use));
      }
    }
    Arrays.sort(events.elements(), 0, events.size());
  }

  private void sweep(int capacity) {
    running.clear();
    long load = 0;
    for (int k = 0, overloads = 0; k < events.size() && overloads < OVERLOADS_PER_RESOURCE; k++) {
      space.budget.pace(k + 1, events.size());
      int use = Pair.second(events.getLong(k));
      if (use < 0) {
        running.rem(~use);
        load -= space.height(~use);
      } else {
        running.add(use);
        load += space.height(use);
        if (load > capacity) {
          overloads++;
          consider(fewestOver(capacity), Calendar.END);
        }
      }
    }
  }

  private void sweep(Calendar calendar) {
    running.clear();
    long load = 0;
    int overloads = 0;
    for (int k = 0; k + 1 < events.size() && overloads < OVERLOADS_PER_RESOURCE; k++) {
      int use = Pair.second(events.getLong(k));
      if (use < 0) {
        running.rem(~use);
        load -= space.height(~use);
      } else {
        running.add(use);
        load += space.height(use);
      }
      int from = Pair.first(events.getLong(k));
      int to = Pair.first(events.getLong(k + 1));
      if (from < to && load > 0) {
        int first = calendar.stepAt(from);
        int step = first;
        while (calendar.level(step) >= load && calendar.to(step) < to) {
          step++;
        }
        space.budget.spend(1 + (step - first) / 32);
        if (calendar.level(step) < load) {
          overloads++;
          consider(fewestOver(calendar.level(step)), calendar.to(step));
        }
      }
    }
  }

  /** With no overload, the events alternate between the start and the end of one task. */
  private void findBuriedPoint(int resource) {
    Groups uses = space.usesByResource;
    for (int k = uses.first[resource]; k < uses.first[resource + 1] && choice == SOLVED; k++) {
      int task = useTask[uses.members[k]];
      if (space.isPresent(task) && space.duration(task) == 0) {
        // This key lies after the ends and before the starts at the point's time.
        long key = Pair.of(space.earliestStart(task), 0);
        int found = Arrays.binarySearch(events.elements(), 0, events.size(), key);
        int next = found < 0 ? ~found : found;
        if (next % 2 == 1) {
          running.clear();
          running.add(uses.members[k]);
          running.add(Pair.second(events.getLong(next - 1)));
          consider(2, Calendar.END);
        }
      }
    }
  }

  /** Puts a smallest set of running uses that exceeds the capacity first, and gives its size. */
  private int fewestOver(int capacity) {
    running.sort(tallestFirst);
    int count = 0;
    for (long load = 0; load <= capacity; count++) {
      load += space.height(running.getInt(count));
    }
    return count;
  }

  /** Weighs the ways to part the first running uses, whose capacity may rise at a time. */
  private void consider(int count, int relief) {
    long best = DEAD_END;
    long bestSlack = -1;
    long options = 0;
    for (int i = 0; i < count && options <= choiceOptions; i++) {
      if (i % ROWS_PER_PAYMENT == ROWS_PER_PAYMENT - 1) {
        space.budget.spend(count);
      }
      int first = useTask[running.getInt(i)];
      long end = (long) space.earliestStart(first) + space.duration(first);
      long spare = (long) space.latestStart(first) - relief;
      options += spare >= 0 ? 1 : 0;
      if (spare > bestSlack) {
        bestSlack = spare;
        best = Pair.of(space.problem.tasks() + first, relief);
      }
      for (int j = 0; j < count; j++) {
        int second = useTask[running.getInt(j)];
        long slack = space.latestStart(second) - end;
        if (first != second && slack >= 0 && !refuted.contains(Pair.of(first, second))) {
          options++;
          if (slack > bestSlack) {
            bestSlack = slack;
            best = Pair.of(first, second);
          }
        }
      }
    }
    if (options < choiceOptions || (options == choiceOptions && bestSlack < choiceSlack)) {
      choice = best;
      choiceOptions = options;
      choiceSlack = bestSlack;
    }
  }

  @Override
  public void take(long decision) {
    int first = Pair.first(decision);
    if (first >= space.problem.tasks()) {
      space.engine.removeBelow(space.start(first - space.problem.tasks()), Pair.second(decision));
      return;
    }
    space.engine.postPrecedence(
        space.start(first), space.duration(first), space.start(Pair.second(decision)));
  }

  @Override
  public void undo(long decision, int depth) {
    log.rewind(depth);
  }

  @Override
  public void refute(long decision, int depth) {
    int first = Pair.first(decision);
    if (first >= space.problem.tasks()) {
      long latest = space.timeline.before(Pair.second(decision));
      space.engine.removeAbove(space.start(first - space.problem.tasks()), latest);
      return;
    }
    refuted.add(decision);
    log.add(decision, depth);
    int step = space.timeline.step;
    if (space.duration(first) / step <= LONGEST_POSTED) {
      space.engine.postPrecedence(
          space.start(Pair.second(decision)), step - space.duration(first), space.start(first));
    }
  }
}
