package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.SharedResource.NEVER;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Makes room on a crowded resource, where a tree search drowns in ways to rearrange tasks that do
 * not matter. A task that fits nowhere takes the place of others, and each of those is then placed
 * in the same way. A task costs more each time that it is ejected, which breaks cycles. This proves
 * nothing.
 */
final class EjectionChain {
  /** Past how many tasks it looks for a free place, and for one to take. */
  private static final int FREE_REACH = 512;

  private static final int TAKING_REACH = 64;
  private static final int STEP_PRICE = 8;
  private static final int FAR_PRICE = 512;

  private final Timetable timetable;
  private final TaskTable tasks;
  private final int seed;
  private final long first;
  private final Work work;
  private final Ejection ejection;
  private final Int2IntOpenHashMap timesEjected = new Int2IntOpenHashMap();
  private final Int2LongLinkedOpenHashMap homes = new Int2LongLinkedOpenHashMap();

  /** The tasks that have no place. Their links still hold at their last starts. */
  private final IntArrayList waiting = new IntArrayList();

  private long stepsLeft;
  private boolean isHopeless;

  /** Takes the task to place, and the first start to try for it. */
  EjectionChain(Timetable timetable, int seed, long first, Work work) {
    this.first = first;
    this.timetable = timetable;
    this.seed = seed;
    this.work = work;
    tasks = timetable.tasks;
    ejection = new Ejection(timetable, timesEjected, work);
  }

  /** Inserts the seed within so many steps, or else changes nothing. */
  boolean run(long steps, Moves moves) {
    stepsLeft = steps;
    while (stepsLeft > 0 && !isHopeless && !work.isSpent()) {
      if (tryOnce(moves)) {
        return true;
      }
    }
    return false;
  }

  /** The tasks that it has ejected so far, in no order. */
  IntArrayList ejected() {
    return new IntArrayList(timesEjected.keySet());
  }

  private boolean tryOnce(Moves moves) {
    homes.clear();
    waiting.clear();
    waiting.add(seed);
    tasks.setStart(seed, first);
    while (!waiting.isEmpty() && stepsLeft-- >= waiting.size() && work.spend(STEP_PRICE)) {
      int slot = waiting.getInt(largestWaiting());
      if (!place(slot)) {
        isHopeless = slot == seed;
        timesEjected.put(slot, Ejection.NEVER_AGAIN);
        break;
      }
    }
    if (waiting.isEmpty()) {
      homes.int2LongEntrySet().forEach(home -> moves.note(home.getIntKey(), home.getLongValue()));
      return true;
    }
    if (tasks.isAttached(seed)) {
      waiting.forEach(slot -> timetable.drop(slot, tasks.start(slot)));
      timetable.withdraw(seed);
      homes
          .int2LongEntrySet()
          .forEach(home -> timetable.move(home.getIntKey(), home.getLongValue()));
      timetable.model.settle();
    }
    return false;
  }

  /** The largest goes first, since the smaller fit in more of what it leaves. */
  private int largestWaiting() {
    int next = 0;
    for (int k = 1; k < waiting.size(); k++) {
      next = ejection.size(waiting.getInt(k)) > ejection.size(waiting.getInt(next)) ? k : next;
    }
    return next;
  }

  private boolean place(int slot) {
    long from = Math.max(timetable.earliestAmongLinks(slot), slot == seed ? first : Long.MIN_VALUE);
    long to = timetable.latestAmongLinks(slot);
    work.spend(timetable.links.of(slot).size() + waiting.size() / 8);
    if (from > to) {
      return false;
    }
    int[] uses = tasks.uses(slot);
    long home = Limits.clamp(tasks.start(slot), from, to);
    long start = freeStart(slot, uses, from, home, to);
    if (start == NEVER) {
      from = timetable.reachBack(slot, from, home, TAKING_REACH, work);
      to = timetable.reachOn(slot, home, to, TAKING_REACH, work);
      start = ejection.cheapestStart(uses, tasks.duration(slot), from, to);
      if (start == NEVER) {
        return false;
      }
      ejection.victims.forEach(this::eject);
    }
    waiting.rem(slot);
    if (tasks.isAttached(slot)) {
      timetable.drop(slot, start);
    } else {
      tasks.setStart(slot, start);
      timetable.insert(slot);
    }
    timetable.model.settle();
    return true;
  }

  /** A start with nothing ejected: a near one, or else one found as for a new task. */
  private long freeStart(int slot, int[] uses, long from, long home, long to) {
    long duration = tasks.duration(slot);
    long nearFrom = timetable.reachBack(slot, from, home, FREE_REACH, work);
    long nearTo = timetable.reachOn(slot, home, to, FREE_REACH, work);
    long start = timetable.earliestFit(uses, duration, nearFrom, nearTo);
    boolean isCut = nearFrom > from || nearTo < to;
    if (start == NEVER && isCut && slot != seed && work.leftToGrow() >= FAR_PRICE) {
      work.spend(FAR_PRICE);
      start = timetable.earliestFit(uses, duration, nearTo, to);
      start = start == NEVER ? timetable.earliestFit(uses, duration, from, nearFrom) : start;
    }
    return start;
  }

  private void eject(int slot) {
    if (slot != seed) {
      homes.putIfAbsent(slot, tasks.start(slot));
    }
    timesEjected.addTo(slot, 1);
    timetable.lift(slot);
    waiting.add(slot);
  }
}
