package dev.vicinity.solver.internal.learn;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Pushes bounds along the edges whose guards hold, and refutes the guards of edges that no longer
 * fit. A positive cycle fails on its guards alone after a few laps, however wide the windows are.
 */
final class Precedences {
  /** A chain of pushes is searched for a cycle at this length, and whenever it has doubled. */
  private static final int FIRST_LOOK = 8;

  private final Edges edges;
  private final Trail trail;
  private final long[] visited;
  private long look;

  Precedences(Edges edges, Trail trail) {
    this.edges = edges;
    this.trail = trail;
    visited = new long[edges.first.length];
  }

  /** Follows the edges from a view whose bound rose. Returns false on failure. */
  boolean follow(int view) {
    int[] bound = trail.bound;
    int[] targets = edges.target;
    long[] lags = edges.lag;
    long from = bound[view];
    int end = edges.first[view + 1];
    trail.ticks += 2L * (end - edges.first[view]);
    for (int edge = edges.first[view]; edge < end; edge++) {
      long reach = from + lags[edge];
      int target = targets[edge];
      if (reach <= bound[target]) {
        continue;
      }
      int guard = edges.guard[edge];
      if (bound[guard] == Literal.top(guard)) {
        if (!push(edge)) {
          return false;
        }
      } else if (reach > -bound[target ^ 1]) {
        trail.raise(guard ^ 1, Literal.top(guard ^ 1), Trail.cause(Trail.BLOCK, edge), 0);
      }
    }
    return true;
  }

  /** Follows the edges of a guard that has come to hold. Returns false on failure. */
  boolean enable(int guard) {
    for (int k = edges.byGuard.first[guard]; k < edges.byGuard.first[guard + 1]; k++) {
      if (!push(edges.byGuard.members[k])) {
        return false;
      }
    }
    return true;
  }

  /** Why an edge took its target to a value. */
  void explainPush(int edge, int value, LongArrayList reason) {
    trail.require(edges.source[edge], value - edges.lag[edge], reason);
    requireGuard(edge, reason);
  }

  /** Why an edge did not fit at an event. */
  void explainBlock(int edge, int event, LongArrayList reason) {
    int source = edges.source[edge];
    int limit = edges.target[edge] ^ 1;
    long needed = 1 - edges.lag[edge];
    long ceiling = Math.min(trail.boundBefore(limit, event), needed - trail.rootBound[source]);
    trail.require(limit, ceiling, reason);
    trail.require(source, needed - ceiling, reason);
  }

  private boolean push(int edge) {
    int source = edges.source[edge];
    int parent = trail.latest[source];
    int event = trail.size;
    long reach = trail.bound[source] + edges.lag[edge];
    if (!trail.raise(edges.target[edge], reach, Trail.cause(Trail.PUSH, edge), parent)) {
      return false;
    }
    if (trail.size == event) {
      return true;
    }
    int length = parent == Trail.NONE ? 1 : trail.chain[parent] + 1;
    trail.chain[event] = length;
    return length < FIRST_LOOK || Integer.bitCount(length) > 1 || isAcyclic(event);
  }

  /** A view that a chain raises twice lies on a cycle whose lags add up to the rise. */
  private boolean isAcyclic(int last) {
    look++;
    trail.ticks += trail.chain[last];
    for (int event = last; event != Trail.NONE; event = trail.note[event]) {
      int view = trail.view[event];
      if (visited[view] == look) {
        failOnCycle(last, event);
        return false;
      }
      visited[view] = look;
      if (trail.chain[event] == 0) {
        break;
      }
    }
    return true;
  }

  private void failOnCycle(int last, int earliest) {
    LongArrayList conflict = trail.fail();
    boolean inside = false;
    for (int event = last; event != earliest; event = trail.note[event]) {
      inside |= trail.view[event] == trail.view[earliest];
      if (inside) {
        requireGuard(trail.cause[event] >> Trail.KIND_BITS, conflict);
      }
    }
  }

  private void requireGuard(int edge, LongArrayList reason) {
    trail.require(edges.guard[edge], Literal.top(edges.guard[edge]), reason);
  }
}
