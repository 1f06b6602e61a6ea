package dev.vicinity.filters.alldifferent.internal;

import dev.vicinity.graph.internal.StrongComponents;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * The strong components of the graph in which a full segment leads to every segment that one of its
 * variables could move to, and a segment with room leads everywhere. A variable can take a value
 * exactly when that value's segment and its own are in one component.
 *
 * <p>The segments are the leaves of a binary tree whose nodes lead to their children, so a run
 * needs a logarithmic number of arcs however long it is.
 */
final class Exchanges {
  private static final int ROOT = 1;

  private final Segments segments;
  private final Matching matching;
  private final IntArrayList targets = new IntArrayList();
  private final StrongComponents components = new StrongComponents();
  private int[] firstArcs = new int[0];

  Exchanges(Segments segments, Matching matching) {
    this.segments = segments;
    this.matching = matching;
  }

  /** Finds the components of a complete matching. */
  void analyse() {
    int nodes = 2 * segments.count();
    firstArcs = IntArrays.grow(firstArcs, nodes + 1, 0);
    targets.clear();
    for (int node = ROOT; node < nodes; node++) {
      addArcs(node);
      firstArcs[node + 1] = targets.size();
    }
    components.find(nodes, firstArcs, targets.elements());
  }

  /** A number, not negative, that two segments share if they are in one component. */
  int component(int segment) {
    return components.component(segments.count() + segment);
  }

  private void addArcs(int node) {
    int segment = node - segments.count();
    if (segment < 0) {
      targets.add(2 * node);
      targets.add(2 * node + 1);
    } else if (matching.hasRoom(segment)) {
      targets.add(ROOT);
    } else {
      int guest = matching.firstGuest(segment);
      for (; guest != Matching.NONE; guest = matching.nextGuest(guest)) {
        for (int run = segments.firstRun(guest); run < segments.firstRun(guest + 1); run++) {
          cover(segments.count() + segments.from(run), segments.count() + segments.to(run));
        }
      }
    }
  }

  private void cover(int firstLeaf, int endLeaf) {
    for (int from = firstLeaf, to = endLeaf; from < to; from = (from + 1) >> 1, to >>= 1) {
      if ((from & 1) == 1) {
        targets.add(from);
      }
      if ((to & 1) == 1) {
        targets.add(to - 1);
      }
    }
  }
}
