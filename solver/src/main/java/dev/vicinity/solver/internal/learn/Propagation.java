package dev.vicinity.solver.internal.learn;

import dev.vicinity.solver.internal.schedule.Plan;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Runs the rules to their fixpoint, the cheap ones first, and asks them for their reasons. */
final class Propagation {
  /** How a call ended. One that was paused goes on in the next. */
  enum State {
    FIXPOINT,
    FAILED,
    PAUSED
  }

  private final Formula formula;
  private final Plan plan;
  private final Trail trail;
  private final Nogoods nogoods;
  private final Precedences precedences;

  /** By resource, and filled only for the cumulative ones. */
  private final Timetable[] timetables;

  private final IntArrayFIFOQueue stale = new IntArrayFIFOQueue();

  /** The resources that are cumulative and not in the queue. */
  private final boolean[] idle;

  /** The views below this one have yet to be followed for the first time. */
  private int unvisited;

  Propagation(Formula formula, Edges edges, Trail trail, Nogoods nogoods) {
    this.formula = formula;
    this.trail = trail;
    this.nogoods = nogoods;
    plan = formula.plan;
    precedences = new Precedences(edges, trail);
    timetables = new Timetable[plan.capacity.length];
    idle = new boolean[timetables.length];
    for (int resource : formula.pairs.cumulative.stream().toArray()) {
      timetables[resource] = new Timetable(formula, resource, trail);
      stale.enqueue(resource);
    }
    unvisited = 2 * formula.truth;
  }

  /** Propagates until the trail's ticks reach a mark, at the latest. */
  State run(long mark) {
    while (trail.ticks < mark) {
      boolean holds;
      if (trail.head < trail.size) {
        holds = propagate(trail.head++);
      } else if (unvisited > 0) {
        holds = precedences.follow(--unvisited);
      } else if (!stale.isEmpty()) {
        int resource = stale.dequeueInt();
        idle[resource] = true;
        holds = timetables[resource].propagate();
      } else {
        return State.FIXPOINT;
      }
      if (!holds) {
        return State.FAILED;
      }
    }
    return State.PAUSED;
  }

  private boolean propagate(int event) {
    int view = trail.view[event];
    trail.ticks += 12;
    if (trail.latest[view] != event) {
      return true;
    }
    int variable = view >> 1;
    if (variable < formula.tasks) {
      for (int use = plan.firstUse[variable]; use < plan.firstUse[variable + 1]; use++) {
        wake(plan.useResource[use]);
      }
      trail.ticks += plan.firstUse[variable + 1] - plan.firstUse[variable];
    } else if (variable == formula.cost && formula.levelled >= 0) {
      wake(formula.levelled);
    }
    return nogoods.propagate(view, trail.propagated[event])
        && (variable > formula.cost ? precedences.enable(view) : precedences.follow(view));
  }

  private void wake(int resource) {
    if (idle[resource]) {
      idle[resource] = false;
      stale.enqueue(resource);
    }
  }

  /** Adds literals, all true before an event, which imply that its view is at least a value. */
  void explain(int event, int value, LongArrayList reason) {
    int index = trail.cause[event] >> Trail.KIND_BITS;
    int before = reason.size();
    switch (kind(event)) {
      case Trail.NOGOOD -> nogoods.explain(index, trail.view[event], reason);
      case Trail.PUSH -> precedences.explainPush(index, value, reason);
      case Trail.BLOCK -> precedences.explainBlock(index, event, reason);
      default -> timetables[plan.useResource[index]].explain(index, event, value, reason);
    }
    trail.ticks += 10 + 6L * (reason.size() - before);
  }

  /** Notes that an event's cause took part in a failure. */
  void credit(int event) {
    if (kind(event) == Trail.NOGOOD) {
      nogoods.credit(trail.cause[event] >> Trail.KIND_BITS);
    }
  }

  /** The true literals behind the last failure, none of which holds at the root. */
  LongArrayList conflict() {
    if (trail.crossed) {
      LongArrayList conflict = trail.fail();
      int opposite = trail.view[trail.size] ^ 1;
      trail.require(opposite, trail.bound[opposite], conflict);
      explain(trail.size, 1 - trail.bound[opposite], conflict);
      credit(trail.size);
    }
    return trail.conflict;
  }

  private int kind(int event) {
    return trail.cause[event] & ((1 << Trail.KIND_BITS) - 1);
  }
}
