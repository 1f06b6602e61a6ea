package dev.vicinity.engine;

import static dev.vicinity.engine.Arcs.BACKWARD;
import static dev.vicinity.engine.Arcs.FORWARD;
import static dev.vicinity.engine.Arcs.NONE;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Bounds consistency on all precedences together: minima flow forward along the {@link Arcs} and
 * maxima backward. They form one network so that a positive cycle is seen and not crawled round.
 */
final class Precedences {
  /** Past this, a lag is always or never met, and sums of it stay far from overflow. */
  private static final long LONGEST_LAG = 1L << 40;

  private static final int POLL_MASK = 1023;

  /** Takes an arc of lag {@code lag + sign * term}. */
  interface ArcSink {
    void take(int tail, int head, long lag, int term, int sign);
  }

  final Arcs arcs;
  final @Nullable LiveArcs live;
  final Orders orders = new Orders();

  private final Context context;
  private final @Nullable Log log;
  private final Domains domains;

  private final PushTree tree = new PushTree();
  private final IndexSet[] sources = {new IndexSet(), new IndexSet()};
  private final int handle;
  private boolean ordered;

  /** The direction of a flow that has not reached its end, or none. */
  private int flowing = NONE;

  private @Nullable ShardedFlow sharded;

  /** The variables scanned in this propagation, which may take many short flows. */
  int scans;

  Precedences(Context context) {
    this.context = context;
    log = context.log;
    domains = context.domains;
    Arcs graph = new Arcs(domains);
    arcs = graph;
    handle = context.trail.register((slot, old) -> graph.removeNewest());
    live = context.ledger == null ? null : new LiveArcs(context, graph, context.ledger);
  }

  /** Posts {@code before + lag <= after} if both guards are 1. Both or neither may be none. */
  void post(int before, long lag, int after, int guard, int otherGuard) {
    add(before, after, bounded(lag), NONE, 0, guard, otherGuard);
  }

  /**
   * Posts {@code before + lag + sign * term <= after} for a propagator, and never narrows the term,
   * which may be none. Search does this at most nodes, so an end is scanned only if it will push.
   */
  void postDerived(int before, long lag, int term, int sign, int after, int propagator) {
    int arc = arcs.add(before, after, bounded(lag), term, sign, NONE, NONE);
    if (record(arc, propagator)) {
      wakeIfPushing(before, arcs.lag(arc), after);
    }
  }

  /** Posts {@code before + lag <= after} under a guard's view, at the root. */
  void postOrder(int guard, int before, int lag, int after) {
    orders.add(guard, before, lag, after, domains.count());
    ordered = true;
    if (context.origins != null) {
      context.origins.addOrder();
    }
    wake(before, after);
  }

  /** Posts {@code a + b = sum}. */
  void postSum(int a, int b, int sum) {
    arcsOfSum(
        context,
        a,
        b,
        sum,
        (tail, head, lag, term, sign) -> add(tail, head, lag, term, sign, NONE, NONE));
  }

  /** Either addend can carry a cycle, so each has its pair of arcs. */
  static void arcsOfSum(Context context, int a, int b, int sum, ArcSink sink) {
    if (context.isPermanent(b)) {
      sink.take(a, sum, context.domains.min(b), NONE, 0);
      sink.take(sum, a, -context.domains.min(b), NONE, 0);
      return;
    }
    sink.take(a, sum, 0, b, 1);
    sink.take(sum, a, 0, b, -1);
    sink.take(b, sum, 0, a, 1);
    sink.take(sum, b, 0, a, -1);
  }

  /**
   * Notes a change.
   *
   * @param unsettled those kinds of the change that have not already flowed along the arcs
   */
  void changed(int variable, int kinds, int unsettled) {
    if ((unsettled & Events.MIN) != 0 && pushes(variable, FORWARD)) {
      sources[FORWARD].add(variable);
    }
    if ((unsettled & Events.MAX) != 0 && pushes(variable, BACKWARD)) {
      sources[BACKWARD].add(variable);
    }
    if (kinds != Events.HOLE) {
      int guard = 2 * variable + ((kinds & Events.MIN) != 0 ? 0 : 1);
      for (int order = orders.firstGuardedBy(guard);
          order != NONE;
          order = orders.nextGuarded(order)) {
        wakeIfPushing(orders.before(order), orders.lag(order), orders.after(order));
      }
      for (int side = arcs.firstSide(variable); side != NONE; side = arcs.nextSide(side)) {
        int arc = arcs.arcOfSide(side);
        wake(arcs.source(arc, FORWARD), arcs.target(arc, FORWARD));
      }
    }
  }

  /** Whether {@link #changed} could do anything. Any thread may ask between flows. */
  boolean isConcerned(int variable, int unsettled) {
    return ((unsettled & Events.MIN) != 0 && pushes(variable, FORWARD))
        || ((unsettled & Events.MAX) != 0 && pushes(variable, BACKWARD))
        || arcs.firstSide(variable) != NONE
        || orders.firstGuardedBy(2 * variable) != NONE
        || orders.firstGuardedBy(2 * variable + 1) != NONE;
  }

  boolean isEmpty() {
    return !ordered && arcs.count() == 0;
  }

  boolean isPending(int direction) {
    return sources[direction].size() > 0;
  }

  /** Whether a live root has arcs to {@link #pull}. */
  boolean isDue() {
    return live != null && live.due.size() > 0;
  }

  /** Reads the arcs that are new, or whose ends have widened, each alone. Flows do the rest. */
  Outcome pull() {
    IndexSet due = Objects.requireNonNull(live).due;
    for (int i = 0; i < due.size(); i++) {
      int arc = due.get(i) >> 1;
      context.statistics.work++;
      if (!arcs.isDeleted(arc)
          && !relax(arc, arcs.source(arc, due.get(i) & 1), due.get(i) & 1, false)) {
        return Outcome.FAILED;
      }
    }
    due.clear();
    return Outcome.CONSISTENT;
  }

  /** Keeps what a flow that failed or stopped had yet to scan, for another try. */
  void suspend() {
    Objects.requireNonNull(live).pushes.enter(false);
    if (flowing != NONE) {
      tree.touched().forEach((int variable) -> sources[flowing].add(variable));
      flowing = NONE;
    }
  }

  void clear() {
    flowing = NONE;
    sources[FORWARD].clear();
    sources[BACKWARD].clear();
  }

  /** Lets the minima, or the maxima, flow to their fixpoint. */
  Outcome flow(int direction) {
    tree.reset(domains.count());
    IndexSet roots = sources[direction];
    for (int i = 0; i < roots.size(); i++) {
      tree.attachRoot(roots.get(i));
    }
    roots.clear();
    flowing = direction;
    // Shards get one turn. Each would start a new tree, in which a cycle might never show.
    long wide = log == null && domains.recorder == null ? context.shards.smallest : Long.MAX_VALUE;
    while (true) {
      if (tree.waiting() >= wide) {
        wide = Long.MAX_VALUE;
        Outcome outcome = sharded().flow(direction);
        if (outcome != Outcome.CONSISTENT) {
          return outcome;
        }
      }
      int source = tree.poll();
      if (source == PushTree.NONE) {
        flowing = NONE;
        return Outcome.CONSISTENT;
      }
      if ((scans++ & POLL_MASK) == 0 && context.isStopped()) {
        return Outcome.STOPPED;
      }
      for (int arc = arcs.first(source, direction); arc != NONE; arc = arcs.next(arc, direction)) {
        context.statistics.work++;
        if (!relax(arc, source, direction, true)) {
          return Outcome.FAILED;
        }
      }
      if (!followOrders(2 * source + direction)) {
        return Outcome.FAILED;
      }
    }
  }

  private ShardedFlow sharded() {
    if (sharded == null) {
      sharded = new ShardedFlow(context, arcs, orders, tree);
    }
    return sharded;
  }

  private boolean relax(int arc, int source, int direction, boolean inFlow) {
    int target = arcs.target(arc, direction);
    long wanted = bound(source, direction) + arcs.lag(arc);
    if (wanted <= bound(target, direction)) {
      return true;
    }
    int guard = arcs.guard(arc, 0);
    if (guard != NONE && (domains.min(guard) == 0 || domains.min(arcs.guard(arc, 1)) == 0)) {
      if (wanted > -bound(target, 1 - direction)) {
        switchOff(arc, guard, arcs.guard(arc, 1));
      }
      return true;
    }
    if (log != null) {
      log.because(Log.PUSH, arc);
    }
    int view = 2 * target + direction;
    return inFlow ? push(source, arc, view, wanted) : raise(arc, direction, view, wanted);
  }

  /** Pushes along the orders of a view whose guards hold, and refutes those that no longer fit. */
  private boolean followOrders(int view) {
    int[] row = orders.row(view);
    int end = row[0];
    long from = domains.bound(view);
    context.statistics.work += end / (2 * Orders.ENTRY);
    for (int entry = 1; entry < end; entry += Orders.ENTRY) {
      int target = row[entry];
      long wanted = from + row[entry + Orders.LAG];
      if (wanted <= domains.bound(target)) {
        continue;
      }
      int guard = row[entry + Orders.GUARD];
      if (domains.bound(guard) == Orders.truth(guard)) {
        if (log != null) {
          log.because(Log.ORDER_PUSH, row[entry + Orders.ORDER]);
        }
        if (!push(view >> 1, ~row[entry + Orders.ORDER], target, wanted)) {
          return false;
        }
      } else if (wanted > -domains.bound(target ^ 1) && !domains.isFixed(guard >> 1)) {
        if (log != null) {
          log.because(Log.ORDER_BLOCK, row[entry + Orders.ORDER]);
        }
        refute(NONE, guard);
      }
    }
    return true;
  }

  /** Raises a view, by an arc or the complement of an order. Returns false on failure. */
  private boolean push(int source, int arc, int view, long wanted) {
    int target = view >> 1;
    boolean left = raise(arc, view & 1, view, wanted);
    if (!left || !pushes(target, view & 1)) {
      return left;
    }
    if (!tree.detach(target, source)) {
      if (log != null) {
        failOnCycle(log, source, arc, view);
      }
      return false;
    }
    // A bound that jumped a hole owes part of its gain to the hole, so it starts a tree of its own.
    tree.attach(target, domains.bound(view) == wanted ? source : PushTree.NONE, arc);
    return true;
  }

  /** The view pushed the source, by way of the tree, and now the source pushes it again. */
  private void failOnCycle(Log causes, int source, int closing, int view) {
    causes.cycle.clear();
    causes.cycle.add(closing);
    for (int variable = source; variable != view >> 1; ) {
      int arc = tree.via(variable);
      causes.cycle.add(arc);
      if (arc >= 0) {
        variable = arcs.source(arc, view & 1);
      } else {
        variable = (view & 1) == FORWARD ? orders.before(~arc) : orders.after(~arc);
      }
    }
    causes.because(Log.CYCLE, NONE);
    causes.fail(NONE, 0, 0);
  }

  /** An arc cannot hold, and not both guards are 1 yet: the last one that could be is made 0. */
  private void switchOff(int arc, int guard, int otherGuard) {
    int last = domains.min(guard) == 1 ? otherGuard : guard;
    if ((guard == otherGuard || domains.min(guard) + domains.min(otherGuard) == 1)
        && domains.max(last) == 1) {
      if (log != null) {
        log.because(Log.BLOCK, arc);
      }
      refute(arc, 2 * last);
    }
  }

  /**
   * Makes an open guard false. Its own arcs are not part of this flow, so they wait for the next.
   */
  private void refute(int arc, int guard) {
    raise(arc, LiveArcs.REFUTATION, guard ^ 1, Orders.truth(guard ^ 1));
    if (pushes(guard >> 1, ~guard & 1)) {
      sources[~guard & 1].add(guard >> 1);
    }
  }

  private boolean raise(int arc, int kind, int view, long wanted) {
    return (live == null || domains.recorder == null)
        ? domains.raise(view, wanted)
        : live.raise(arc, kind, view, wanted);
  }

  private boolean pushes(int variable, int direction) {
    return arcs.first(variable, direction) != NONE || orders.leave(2 * variable + direction);
  }

  /** The minimum going forward and the negated maximum going backward: both only rise. */
  private long bound(int variable, int direction) {
    return direction == FORWARD ? domains.min(variable) : -domains.max(variable);
  }

  static long bounded(long lag) {
    return Math.max(-LONGEST_LAG, Math.min(LONGEST_LAG, lag));
  }

  private void add(int tail, int head, long lag, int term, int sign, int guard, int otherGuard) {
    if (record(arcs.add(tail, head, lag, term, sign, guard, otherGuard), NONE)) {
      wake(tail, head);
    }
  }

  /** Returns whether the arc needs a flow. A live root pulls it instead. */
  private boolean record(int arc, int propagator) {
    if (live != null && domains.recorder != null) {
      live.added(arc);
      return false;
    }
    context.trail.record(handle, 0, 0);
    if (log != null && context.origins != null) {
      context.origins.addArc(arc, propagator, log.size(), log.note);
    }
    return true;
  }

  private void wakeIfPushing(int before, long lag, int after) {
    if (domains.min(before) + lag > domains.min(after)) {
      sources[FORWARD].add(before);
    }
    if (domains.max(before) + lag > domains.max(after)) {
      sources[BACKWARD].add(after);
    }
  }

  private void wake(int tail, int head) {
    sources[FORWARD].add(tail);
    sources[BACKWARD].add(head);
  }
}
