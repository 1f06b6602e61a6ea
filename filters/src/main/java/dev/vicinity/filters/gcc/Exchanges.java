package dev.vicinity.filters.gcc;

import dev.vicinity.graph.internal.StrongComponents;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * The strongly connected components of a matching's residual graph, with each item folded into its
 * value. An item can move to another value exactly when the two values share a component. One more
 * node, the hub, stands for the slack. Linear in the edges.
 */
final class Exchanges {
  private final Matching matching;
  private final IntArrayList heads = new IntArrayList();
  private final StrongComponents components = new StrongComponents();
  private int[] firstArc = new int[0];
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
    return components.component(node) == components.component(other);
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
    components.find(hub + 1, firstArc, heads.elements());
  }
}
