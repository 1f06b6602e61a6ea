package dev.vicinity.filters.alldifferent.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The strong components of the graph in which a full segment leads to every segment that one of its
 * variables could move to, and a segment with room leads everywhere. A variable can take a value
 * exactly when that value's segment and its own are in one component.
 *
 * <p>The segments are the leaves of a binary tree whose nodes lead to their children, so a run
 * needs a logarithmic number of arcs however long it is. The search is Tarjan's, without recursion.
 */
final class Exchanges {
  private static final int ROOT = 1;
  private static final int UNSEEN = 0;

  private final Segments segments;
  private final Matching matching;
  private final IntArrayList targets = new IntArrayList();
  private final IntArrayList path = new IntArrayList();
  private final IntArrayList unsettled = new IntArrayList();
  private int[] firstArcs = new int[0];
  private int[] nextArcs = new int[0];
  private int[] entered = new int[0];
  private int[] lowLinks = new int[0];
  private int[] components = new int[0];
  private int clock;

  Exchanges(Segments segments, Matching matching) {
    this.segments = segments;
    this.matching = matching;
  }

  /** Finds the components of a complete matching. */
  void analyse() {
    int nodes = 2 * segments.count();
    firstArcs = IntArrays.grow(firstArcs, nodes + 1, 0);
    nextArcs = IntArrays.grow(nextArcs, nodes, 0);
    entered = IntArrays.grow(entered, nodes, 0);
    lowLinks = IntArrays.grow(lowLinks, nodes, 0);
    components = IntArrays.grow(components, nodes, 0);
    Arrays.fill(entered, 0, nodes, UNSEEN);
    Arrays.fill(components, 0, nodes, UNSEEN);
    targets.clear();
    for (int node = ROOT; node < nodes; node++) {
      addArcs(node);
      firstArcs[node + 1] = targets.size();
    }
    search();
  }

  /** A positive number that two segments share if they are in one component. */
  int component(int segment) {
    return components[segments.count() + segment];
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

  private void search() {
    clock = UNSEEN;
    enter(ROOT);
    while (!path.isEmpty()) {
      int node = path.topInt();
      if (nextArcs[node] == firstArcs[node + 1]) {
        leave();
        continue;
      }
      int target = targets.getInt(nextArcs[node]++);
      if (entered[target] == UNSEEN) {
        enter(target);
      } else if (components[target] == UNSEEN) {
        lowLinks[node] = Math.min(lowLinks[node], entered[target]);
      }
    }
  }

  private void enter(int node) {
    entered[node] = ++clock;
    lowLinks[node] = clock;
    nextArcs[node] = firstArcs[node];
    path.add(node);
    unsettled.add(node);
  }

  private void leave() {
    int node = path.popInt();
    if (lowLinks[node] < entered[node]) {
      lowLinks[path.topInt()] = Math.min(lowLinks[path.topInt()], lowLinks[node]);
      return;
    }
    while (components[node] == UNSEEN) {
      components[unsettled.popInt()] = node;
    }
  }
}
