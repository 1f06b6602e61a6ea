package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.SharedResource.NEVER;

import dev.vicinity.solver.internal.live.CapacityCalendar.Period;
import dev.vicinity.solver.internal.search.Verdict;
import java.util.ArrayList;
import java.util.List;

/**
 * Sets a resource's capacity over a period. The stretches that this would overload keep enough for
 * their present load at first, so the schedule stays valid. One at a time, each is then cleared by
 * placing a fixed task that takes up the difference. A refusal on the way holds for the whole
 * change, which could only leave less room.
 */
public final class CapacityChange {
  private static final int STRETCH_PRICE = 8;

  private final Timetable timetable;
  private final SharedResource resource;
  private final Period change;
  private final Placement placement;
  private final Work work;

  /** The stretches that would be overloaded, each with its highest load. */
  private final List<Period> overloaded = new ArrayList<>();

  private final Intervals found = new Intervals();

  private CapacityChange(Timetable timetable, SharedResource resource, Period change) {
    this.timetable = timetable;
    this.resource = resource;
    this.change = change;
    placement = new Placement(timetable);
    work = new Work(timetable.workLimit);
  }

  /** Sets the capacity over what is not forgotten of [from, to), or else changes nothing. */
  public static Answer apply(Timetable timetable, int number, long from, long to, int capacity) {
    SharedResource resource = timetable.resource(number);
    Limits.requireSpan("period", from, to);
    Limits.load("capacity", capacity);
    Period change = new Period(Math.max(from, timetable.now), Limits.time(to), capacity);
    return change.from() < change.to()
        ? new CapacityChange(timetable, resource, change).apply()
        : Answer.accepted(Answer.NO_TASK, Answer.NO_MOVES);
  }

  private Answer apply() {
    List<Period> old = new ArrayList<>();
    for (long time = change.from(); time < change.to(); ) {
      Period whole = resource.calendar.at(time);
      Period period = new Period(time, Math.min(whole.to(), change.to()), whole.capacity());
      Verdict verdict = findOverloads(period);
      if (verdict != Verdict.SOLVED) {
        return failure(verdict);
      }
      old.add(period);
      time = period.to();
    }
    resource.calendar.set(change);
    overloaded.forEach(resource.calendar::set);
    timetable.model.settle();
    for (Period stretch : overloaded) {
      Verdict verdict = clear(stretch);
      if (verdict != Verdict.SOLVED) {
        placement.moves.undo();
        old.forEach(resource.calendar::set);
        timetable.model.settle();
        long time = stretch.from();
        long load = resource.calendar.at(time).capacity() - resource.free(time, time + 1);
        placement.evidence.restate(
            new Refusal.Excess(resource.number, resource.name, time, load, change.capacity()));
        return failure(verdict);
      }
    }
    return Answer.accepted(Answer.NO_TASK, placement.moves.finish());
  }

  /** Lists the overloaded stretches of one old period, unless one of them cannot be cleared. */
  private Verdict findOverloads(Period period) {
    int cut = period.capacity() - change.capacity();
    long time = cut > 0 ? resource.firstShort(period.from(), period.to(), cut) : NEVER;
    while (time != NEVER) {
      found.clear();
      resource.fixed.tree().collect(time, time + 1, 0, found);
      resource.flexible.tree().collect(time, time + 1, 0, found);
      long end = period.to();
      for (int k = 0; k < found.size(); k++) {
        end = Math.min(end, found.end(k));
      }
      int[] uses = {resource.number, cut};
      long opening = placement.obstacles.firstOpening(uses, end - time, time, time, work);
      if (opening == NEVER) {
        placement.evidence.cutCapacities(cut);
        return Verdict.REFUTED;
      }
      if (!work.spend(STRETCH_PRICE + found.size() / 2)) {
        return Verdict.UNDECIDED;
      }
      overloaded.add(new Period(time, end, (int) (period.capacity() - resource.free(time, end))));
      time = resource.firstShort(end, period.to(), cut);
    }
    return Verdict.SOLVED;
  }

  private Verdict clear(Period stretch) {
    TaskTable tasks = timetable.tasks;
    int cut = stretch.capacity() - change.capacity();
    int[] uses = {resource.number, cut};
    int slot = tasks.add(stretch.to() - stretch.from(), stretch.from(), stretch.to(), uses);
    tasks.setStart(slot, stretch.from());
    Verdict verdict = placement.place(slot, uses, work);
    if (verdict == Verdict.SOLVED) {
      timetable.withdraw(slot);
      resource.calendar.set(new Period(stretch.from(), stretch.to(), change.capacity()));
      timetable.model.settle();
    }
    tasks.cancel(slot);
    return verdict;
  }

  private Answer failure(Verdict verdict) {
    if (verdict != Verdict.REFUTED) {
      return Answer.UNDECIDED;
    }
    String claim = "the capacity of " + resource.name + " cannot be " + change.capacity() + " ";
    long from = change.from();
    long to = change.to();
    return Answer.refused(
        placement.evidence.refusal(time -> claim + TaskEdits.span(from, to, time)));
  }
}
