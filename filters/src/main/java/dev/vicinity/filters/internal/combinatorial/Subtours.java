package dev.vicinity.filters.internal.combinatorial;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import java.util.Arrays;

/**
 * Keeps a path of fixed successors from closing before it holds every node (Caseau and Laburthe,
 * 1997). A run is linear in the nodes. It is a part of {@link Circuit}, and leaves two arcs into
 * one node to the other parts.
 */
final class Subtours implements Propagator {
  private final int[] successors;
  private final long first;

  /** Scratch: whether a fixed arc enters each node, and whether a path has passed it. */
  private final boolean[] entered;

  private final boolean[] passed;

  Subtours(int[] successors, int first) {
    this.successors = successors;
    this.first = first;
    entered = new boolean[successors.length];
    passed = new boolean[successors.length];
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    for (int successor : successors) {
      watches.add(successor, Change.FIXED);
    }
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    store.charge(2 * successors.length);
    Arrays.fill(entered, false);
    Arrays.fill(passed, false);
    for (int node = 0; node < successors.length; node++) {
      if (domains.isFixed(successors[node])) {
        entered[next(node, domains)] = true;
      }
    }
    for (int head = 0; head < successors.length; head++) {
      if (!entered[head] && !keepOpen(head, store)) {
        return false;
      }
    }
    return true;
  }

  /** The reason is the path, whose head is the note. */
  @Override
  public boolean explain(Reason reason) {
    for (int arc = successors[reason.note()];
        arc != reason.variable();
        arc = successors[(int) (reason.min(arc) - first)]) {
      reason.bounds(arc);
    }
    return true;
  }

  private boolean keepOpen(int head, Store store) {
    Domains domains = store.domains();
    int tail = head;
    int nodes = 1;
    for (; !passed[tail] && domains.isFixed(successors[tail]); nodes++) {
      passed[tail] = true;
      tail = next(tail, domains);
    }
    store.note(head);
    return passed[tail]
        || nodes == successors.length
        || store.removeRange(successors[tail], first + head, first + head);
  }

  private int next(int node, Domains domains) {
    return (int) (domains.min(successors[node]) - first);
  }
}
