package dev.vicinity.engine;

import static dev.vicinity.engine.Arcs.BACKWARD;
import static dev.vicinity.engine.Arcs.FORWARD;
import static dev.vicinity.engine.Arcs.NONE;

/**
 * Bounds consistency on all precedences together: minima flow forward along the {@link Arcs} and
 * maxima backward. They form one network so that a positive cycle is seen and not crawled round.
 */
final class Precedences {
  /** Past this, a lag is always or never met, and sums of it stay far from overflow. */
  private static final long LONGEST_LAG = 1L << 40;

  private static final int POLL_MASK = 1023;

  private final Context context;
  private final Domains domains;
  private final Arcs arcs;
  private final PushTree tree = new PushTree();
  private final IndexSet[] sources = {new IndexSet(), new IndexSet()};
  private final int handle;

  /** The variables scanned in this propagation, which may take many short flows. */
  int scans;

  Precedences(Context context) {
    this.context = context;
    domains = context.domains;
    Arcs graph = new Arcs(domains);
    arcs = graph;
    handle = context.trail.register((slot, old) -> graph.removeNewest());
  }

  /** Posts {@code before + lag <= after} if both guards are 1. Both or neither may be none. */
  void post(int before, long lag, int after, int guard, int otherGuard) {
    add(before, after, bounded(lag), NONE, 0, guard, otherGuard);
  }

  /**
   * Posts {@code before + lag + sign * term <= after} for a propagator, and never narrows the term,
   * which may be none. Search does this at most nodes, so an end is scanned only if it will push.
   */
  void postDerived(int before, long lag, int term, int sign, int after) {
    int arc = arcs.add(before, after, bounded(lag), term, sign, NONE, NONE);
    context.trail.record(handle, 0, 0);
    long least = arcs.lag(arc);
    if (domains.min(before) + least > domains.min(after)) {
      sources[FORWARD].add(before);
    }
    if (domains.max(before) + least > domains.max(after)) {
      sources[BACKWARD].add(after);
    }
  }

  /** Posts {@code a + b = sum}. Either addend can carry a cycle, so each has its pair of arcs. */
  void postSum(int a, int b, int sum) {
    if (domains.isFixed(b)) {
      post(a, domains.min(b), sum, NONE, NONE);
      post(sum, -domains.min(b), a, NONE, NONE);
      return;
    }
    add(a, sum, 0, b, 1, NONE, NONE);
    add(sum, a, 0, b, -1, NONE, NONE);
    add(b, sum, 0, a, 1, NONE, NONE);
    add(sum, b, 0, a, -1, NONE, NONE);
  }

  /**
   * Notes a change.
   *
   * @param unsettled those kinds of the change that have not already flowed along the arcs
   */
  void changed(int variable, int kinds, int unsettled) {
    if ((unsettled & Events.MIN) != 0 && arcs.first(variable, FORWARD) != NONE) {
      sources[FORWARD].add(variable);
    }
    if ((unsettled & Events.MAX) != 0 && arcs.first(variable, BACKWARD) != NONE) {
      sources[BACKWARD].add(variable);
    }
    if (kinds != Events.HOLE) {
      for (int side = arcs.firstSide(variable); side != NONE; side = arcs.nextSide(side)) {
        int arc = arcs.arcOfSide(side);
        wake(arcs.source(arc, FORWARD), arcs.target(arc, FORWARD));
      }
    }
  }

  boolean isPending(int direction) {
    return sources[direction].size() > 0;
  }

  void clear() {
    sources[FORWARD].clear();
    sources[BACKWARD].clear();
  }

  /** Lets the minima, or the maxima, flow to their fixpoint. */
  Outcome flow(int direction) {
    tree.reset(domains.count());
    IndexSet roots = sources[direction];
    for (int i = 0; i < roots.size(); i++) {
      tree.attach(roots.get(i), PushTree.NONE);
    }
    roots.clear();
    for (int source = tree.poll(); source != PushTree.NONE; source = tree.poll()) {
      if ((scans++ & POLL_MASK) == 0 && context.isStopped()) {
        return Outcome.STOPPED;
      }
      for (int arc = arcs.first(source, direction); arc != NONE; arc = arcs.next(arc, direction)) {
        context.statistics.work++;
        if (!relax(arc, source, direction)) {
          return Outcome.FAILED;
        }
      }
    }
    return Outcome.CONSISTENT;
  }

  private boolean relax(int arc, int source, int direction) {
    int target = arcs.target(arc, direction);
    long wanted = bound(source, direction) + arcs.lag(arc);
    if (wanted <= bound(target, direction)) {
      return true;
    }
    int guard = arcs.guard(arc, 0);
    if (guard != NONE && (domains.min(guard) == 0 || domains.min(arcs.guard(arc, 1)) == 0)) {
      if (wanted > -bound(target, 1 - direction)) {
        switchOff(guard, arcs.guard(arc, 1));
      }
      return true;
    }
    boolean left =
        direction == FORWARD
            ? domains.remove(target, Long.MIN_VALUE, wanted - 1)
            : domains.remove(target, 1 - wanted, Long.MAX_VALUE);
    if (!left || arcs.first(target, direction) == NONE) {
      return left;
    }
    if (!tree.detach(target, source)) {
      return false;
    }
    // A bound that jumped a hole owes part of its gain to the hole, so it starts a tree of its own.
    tree.attach(target, bound(target, direction) == wanted ? source : PushTree.NONE);
    return true;
  }

  /** An arc cannot hold, and not both guards are 1 yet: the last one that could be is made 0. */
  private void switchOff(int guard, int otherGuard) {
    int last = domains.min(guard) == 1 ? otherGuard : guard;
    if ((guard == otherGuard || domains.min(guard) + domains.min(otherGuard) == 1)
        && domains.max(last) == 1) {
      domains.remove(last, 1, 1);
      sources[BACKWARD].add(last);
    }
  }

  /** The minimum going forward and the negated maximum going backward: both only rise. */
  private long bound(int variable, int direction) {
    return direction == FORWARD ? domains.min(variable) : -domains.max(variable);
  }

  private static long bounded(long lag) {
    return Math.max(-LONGEST_LAG, Math.min(LONGEST_LAG, lag));
  }

  private void add(int tail, int head, long lag, int term, int sign, int guard, int otherGuard) {
    arcs.add(tail, head, lag, term, sign, guard, otherGuard);
    context.trail.record(handle, 0, 0);
    wake(tail, head);
  }

  private void wake(int tail, int head) {
    sources[FORWARD].add(tail);
    sources[BACKWARD].add(head);
  }
}
