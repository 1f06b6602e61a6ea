package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.SharedResource.NEVER;

import dev.vicinity.solver.internal.live.Links.Link;
import dev.vicinity.solver.internal.model.Refutation.Wording;
import dev.vicinity.solver.internal.search.Verdict;
import java.util.OptionalLong;
import java.util.function.LongFunction;

/**
 * The calls that add or change a task. Each checks its arguments before it changes anything, makes
 * its change in the table, asks for a {@link Placement}, and takes the change back if that fails.
 */
public final class TaskEdits {
  private final Timetable timetable;
  private final TaskTable tasks;
  private final Links links;
  private final Placement placement;

  /** Edits a schedule. */
  public TaskEdits(Timetable timetable) {
    this.timetable = timetable;
    tasks = timetable.tasks;
    links = timetable.links;
    placement = new Placement(timetable);
  }

  /** The first start at which a booking fits with nothing moved. */
  public OptionalLong earliestStart(Booking booking) {
    check(booking);
    long from = Math.max(booking.release, timetable.now);
    long end = booking.deadline;
    for (int k = 0; k < booking.after.length; k += 2) {
      from = Math.max(from, timetable.end(booking.after[k]) + booking.after[k + 1]);
    }
    for (int k = 0; k < booking.before.length; k += 2) {
      end = Math.min(end, timetable.start(booking.before[k]) - booking.before[k + 1]);
    }
    long start =
        timetable.earliestFit(booking.uses, booking.duration, from, end - booking.duration);
    return start == NEVER ? OptionalLong.empty() : OptionalLong.of(start);
  }

  /** Adds a task. */
  public Answer add(Booking booking) {
    check(booking);
    int slot = tasks.add(booking.duration, booking.release, booking.deadline, booking.uses);
    long from = Math.max(booking.release, timetable.now);
    tasks.setStart(slot, from);
    for (int k = 0; k < booking.after.length; k += 2) {
      addLink(TaskTable.slotOf(booking.after[k]), slot, booking.after[k + 1]);
    }
    for (int k = 0; k < booking.before.length; k += 2) {
      addLink(slot, TaskTable.slotOf(booking.before[k]), booking.before[k + 1]);
    }
    Verdict verdict = placement.place(slot, booking.uses, new Work(timetable.workLimit));
    if (verdict == Verdict.SOLVED) {
      return Answer.accepted(tasks.handle(slot), placement.moves.finish());
    }
    links.removeAll(slot);
    tasks.cancel(slot);
    long duration = booking.duration;
    long deadline = booking.deadline;
    return failure(
        verdict, time -> "a task of " + duration + " does not fit " + span(from, deadline, time));
  }

  /** Removes a task and its links. */
  public void remove(long handle) {
    timetable.delete(timetable.slot(handle));
    timetable.model.settle();
  }

  /** Gives a task another duration. */
  public Answer resize(long handle, long duration) {
    int slot = timetable.slot(handle);
    Limits.duration(duration);
    long old = tasks.duration(slot);
    long now = timetable.now;
    if (tasks.start(slot) + duration < now) {
      placement.evidence.clear();
      return failure(
          Verdict.REFUTED,
          time -> "task " + handle + " is running, and cannot end before " + time.apply(now));
    }
    timetable.withdraw(slot);
    tasks.setDuration(slot, duration);
    Wording where = whereItMayRun(slot);
    return placeAgain(
        slot,
        handle,
        () -> tasks.setDuration(slot, old),
        time -> "task " + handle + " cannot last " + duration + " " + where.with(time));
  }

  /** Gives a task another window. */
  public Answer setWindow(long handle, long earliestStart, long latestEnd) {
    int slot = timetable.slot(handle);
    Limits.requireSpan("window", earliestStart, latestEnd);
    long release = Limits.time(earliestStart);
    long deadline = Limits.time(latestEnd);
    if (release <= tasks.start(slot) && tasks.end(slot) <= deadline) {
      timetable.constrain(slot, release, deadline, tasks.isPinned(slot));
      timetable.model.settle();
      return Answer.accepted(handle, Answer.NO_MOVES);
    }
    long oldRelease = tasks.release(slot);
    long oldDeadline = tasks.deadline(slot);
    timetable.withdraw(slot);
    tasks.setWindow(slot, release, deadline);
    Wording where = whereItMayRun(slot);
    return placeAgain(
        slot,
        handle,
        () -> tasks.setWindow(slot, oldRelease, oldDeadline),
        time -> "task " + handle + " does not fit " + where.with(time));
  }

  /** Holds a task at its start, or lets it go. */
  public void setPinned(long handle, boolean pinned) {
    int slot = timetable.slot(handle);
    timetable.constrain(slot, tasks.release(slot), tasks.deadline(slot), pinned);
    timetable.model.settle();
  }

  /** Links two tasks, in place of any link that they have in that direction. */
  public Answer link(long firstHandle, long secondHandle, long lag) {
    int first = timetable.slot(firstHandle);
    int second = timetable.slot(secondHandle);
    Limits.lag(lag);
    if (first == second) {
      throw new IllegalArgumentException("task " + firstHandle + " cannot be linked to itself");
    }
    Link old = links.find(first, second);
    if (old != null) {
      timetable.unlink(old);
    }
    Link link = links.add(first, second, lag);
    if (links.holds(link)) {
      timetable.model.post(link);
      timetable.model.settle();
      return Answer.accepted(secondHandle, Answer.NO_MOVES);
    }
    int slot = timetable.isMovable(second) || !timetable.isMovable(first) ? second : first;
    timetable.withdraw(slot);
    Runnable undo =
        () -> {
          links.remove(link);
          if (old != null) {
            links.add(first, second, old.lag);
          }
        };
    String by = lag == 0 ? "" : " with a lag of " + lag;
    return placeAgain(
        slot,
        secondHandle,
        undo,
        time -> "task " + secondHandle + " cannot follow task " + firstHandle + by);
  }

  /** Removes the link from one task to another, and says whether there was one. */
  public boolean unlink(long firstHandle, long secondHandle) {
    Link link = links.find(timetable.slot(firstHandle), timetable.slot(secondHandle));
    if (link != null) {
      timetable.unlink(link);
      timetable.model.settle();
    }
    return link != null;
  }

  /** Says when a window or a period is. */
  static String span(long from, long to, LongFunction<String> time) {
    if (to == Limits.TIME) {
      return from == -Limits.TIME ? "at any time" : "from " + time.apply(from) + " on";
    }
    return from == -Limits.TIME
        ? "before " + time.apply(to)
        : "between " + time.apply(from) + " and " + time.apply(to);
  }

  /** Places a task that was withdrawn and changed, or else puts it back as it was. */
  private Answer placeAgain(int slot, long answered, Runnable undo, Wording claim) {
    long start = tasks.start(slot);
    timetable.model.settle();
    Verdict verdict = placement.place(slot, tasks.uses(slot), new Work(timetable.workLimit));
    if (verdict == Verdict.SOLVED) {
      placement.moves.note(slot, start);
      return Answer.accepted(answered, placement.moves.finish());
    }
    undo.run();
    tasks.setStart(slot, start);
    timetable.insert(slot);
    timetable.model.settle();
    return failure(verdict, claim);
  }

  private Wording whereItMayRun(int slot) {
    long release = Math.max(tasks.release(slot), tasks.impliedRelease(slot));
    long deadline = Math.min(tasks.deadline(slot), tasks.impliedDeadline(slot));
    if (!timetable.staysPut(slot)) {
      long from = timetable.earliest(slot);
      return time -> span(from, deadline, time);
    }
    long start = tasks.start(slot);
    String why = tasks.isPinned(slot) ? ", pinned at " : ", running since ";
    return time -> span(release, deadline, time) + why + time.apply(start);
  }

  private Answer failure(Verdict verdict, Wording claim) {
    return verdict == Verdict.REFUTED
        ? Answer.refused(placement.evidence.refusal(claim))
        : Answer.UNDECIDED;
  }

  /** Of two links between the same tasks, the longer lag says all. */
  private void addLink(int first, int second, long lag) {
    Link old = links.find(first, second);
    if (old != null) {
      links.remove(old);
    }
    links.add(first, second, old == null ? lag : Math.max(lag, old.lag));
  }

  private void check(Booking booking) {
    for (int k = 0; k < booking.uses.length; k += 2) {
      timetable.resource(booking.uses[k]);
    }
    for (int k = 0; k < booking.after.length; k += 2) {
      timetable.slot(booking.after[k]);
    }
    for (int k = 0; k < booking.before.length; k += 2) {
      timetable.slot(booking.before[k]);
    }
  }
}
