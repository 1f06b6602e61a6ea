package dev.vicinity.filters.gcc;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The strongly connected components of a matching's residual graph, with each item folded into its
 * value. An item can move to another value exactly when the two values share a component. One more
 * node, the hub, stands for the slack. Linear in the edges (Tarjan).
 */
final class Exchanges {
  private final Matching matching;
  private final IntArrayList heads = new IntArrayList();
  private final IntArrayList path = new IntArrayList();
  private final IntArrayList unsettled = new IntArrayList();
  private int[] firstArc = new int[0];
  private int[] cursor = new int[0];
  private int[] visit = new int[0];

  /**
   * The earliest visit that a node reaches; once it is settled, its component, above all visits.
   */
  private int[] low = new int[0];

  private int hub;

  Exchanges(Matching matching) {
    this.matching = matching;
  }

  /** For quotas that are ceilings: the slack is the room that values have left. */
  void findUnderCeilings() {
    link(false);
    for (int node = 0; node < hub; node++) {
      heads.add(node);
    }
    search();
  }

  /** For quotas that are floors: the slack is the items that no value needs. */
  void findOverFloors() {
    link(true);
    for (int item = 0; item < matching.items; item++) {
      if (matching.mate[item] == Matching.NONE) {
        addArcs(item);
      }
    }
    search();
  }

  boolean together(int node, int other) {
    return low[node] == low[other];
  }

  /** Whether a value is outside every Hall set. */
  boolean hasSlack(int node) {
    return together(node, hub);
  }

  private void link(boolean allReachHub) {
    hub = matching.nodes;
    matching.linkMates();
    firstArc = IntArrays.grow(firstArc, hub + 2, 0);
    heads.clear();
    for (int node = 0; node < hub; node++) {
      firstArc[node] = heads.size();
      boolean hasRoom = matching.room[node] > 0;
      if (allReachHub || hasRoom) {
        heads.add(hub);
      }
      // Under ceilings the hub reaches every node, so a node with room needs no other arc.
      int item = hasRoom ? Matching.NONE : matching.firstMate[node];
      for (; item != Matching.NONE; item = matching.nextMate[item]) {
        addArcs(item);
      }
    }
    firstArc[hub] = heads.size();
  }

  private void addArcs(int item) {
    int from = matching.firstEdge[item];
    heads.addElements(heads.size(), matching.target, from, matching.firstEdge[item + 1] - from);
  }

  private void search() {
    firstArc[hub + 1] = heads.size();
    cursor = IntArrays.grow(cursor, hub + 1, 0);
    visit = IntArrays.grow(visit, hub + 1, 0);
    low = IntArrays.grow(low, hub + 1, 0);
    Arrays.fill(visit, 0, hub + 1, 0);
    int visits = 0;
    for (int root = 0; root <= hub; root++) {
      if (visit[root] == 0) {
        enter(root, ++visits);
      }
      while (!path.isEmpty()) {
        int node = path.topInt();
        if (cursor[node] == firstArc[node + 1]) {
          leave(path.popInt());
          continue;
        }
        int head = heads.getInt(cursor[node]);
        if (visit[head] == 0) {
          enter(head, ++visits);
        } else {
          low[node] = Math.min(low[node], low[head]);
          cursor[node]++;
        }
      }
    }
  }

  private void enter(int node, int number) {
    visit[node] = number;
    low[node] = number;
    cursor[node] = firstArc[node];
    path.add(node);
    unsettled.add(node);
  }

  private void leave(int node) {
    if (low[node] == visit[node]) {
      int member;
      do {
        member = unsettled.popInt();
        low[member] = Integer.MAX_VALUE - node;
      } while (member != node);
    }
  }
}
