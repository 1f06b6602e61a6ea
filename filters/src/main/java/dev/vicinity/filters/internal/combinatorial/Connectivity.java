package dev.vicinity.filters.internal.combinatorial;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import java.util.BitSet;

/**
 * Fails unless the arcs that the successors still allow are strongly connected. It is Tarjan's
 * search from the first node, and stops at the first set of nodes that no arc leaves. A node that
 * is known to reach the first one follows only arcs to new nodes, so a dense graph costs about as
 * much as its nodes, and a sparse one as its arcs. It is a part of {@link Circuit}.
 */
final class Connectivity implements Propagator {
  private final int[] successors;
  private final long first;
  private final BitSet unseen = new BitSet();

  /** By node, how many were seen before it, and the least such rank that its subtree reaches. */
  private final int[] rank;

  private final int[] low;

  /** By node, the next of its successors to look at. */
  private final int[] cursor;

  private final int[] path;
  private int seen;
  private int read;

  Connectivity(int[] successors, int first) {
    this.successors = successors;
    this.first = first;
    rank = new int[successors.length];
    low = new int[successors.length];
    cursor = new int[successors.length];
    path = new int[successors.length];
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    for (int successor : successors) {
      watches.add(successor, Change.ANY);
    }
  }

  @Override
  public boolean propagate(Store store) {
    boolean connected = closedFrom(store.domains()) == 0 && seen == successors.length;
    store.charge(read);
    return connected;
  }

  /** The reason is the missing arcs out of the closed set. A failure is the last change. */
  @Override
  public boolean explain(Reason reason) {
    int from = closedFrom(reason.now());
    BitSet closed = new BitSet();
    for (int node = 0; node < successors.length; node++) {
      closed.set(node, !unseen.get(node) && rank[node] >= from);
    }
    for (int node = closed.nextSetBit(0); node >= 0; node = closed.nextSetBit(node + 1)) {
      int outside = closed.nextClearBit(0);
      while (outside < successors.length) {
        int inside = closed.nextSetBit(outside);
        int end = inside < 0 ? successors.length : inside;
        reason.without(successors[node], first + outside, first + end - 1);
        outside = closed.nextClearBit(end);
      }
    }
    return true;
  }

  /** Searches, and gives the rank from which the seen nodes are a set that no arc leaves. */
  private int closedFrom(Domains domains) {
    unseen.set(0, successors.length);
    seen = 0;
    read = 0;
    int depth = 0;
    path[0] = visit(0);
    while (true) {
      int node = path[depth];
      int child = nextUnseen(node, domains);
      if (child >= 0) {
        path[++depth] = visit(child);
      } else if (low[node] == rank[node]) {
        return rank[node];
      } else {
        int parent = path[--depth];
        low[parent] = Math.min(low[parent], low[node]);
      }
    }
  }

  private int visit(int node) {
    unseen.clear(node);
    rank[node] = seen;
    low[node] = seen++;
    cursor[node] = 0;
    return node;
  }

  /** The next successor of a node that is not yet seen, or -1. Notes the seen ones on the way. */
  private int nextUnseen(int node, Domains domains) {
    while (true) {
      read += 2;
      int from = low[node] == 0 ? unseen.nextSetBit(cursor[node]) : cursor[node];
      long value = from < 0 ? Long.MAX_VALUE : domains.next(successors[node], first + from - 1);
      if (value == Long.MAX_VALUE) {
        return -1;
      }
      int other = (int) (value - first);
      cursor[node] = other + 1;
      if (unseen.get(other)) {
        return other;
      }
      low[node] = Math.min(low[node], rank[other]);
    }
  }
}
