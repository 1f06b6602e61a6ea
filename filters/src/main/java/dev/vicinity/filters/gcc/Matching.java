package dev.vicinity.filters.gcc;

import dev.vicinity.engine.Domains;
import dev.vicinity.filters.internal.Ranges;
import dev.vicinity.filters.internal.SortBuffer;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * A maximum flow from variables to values, in which a value takes up to its quota. Items are the
 * variables as added, and nodes are the values that they reach, both numbered from 0.
 *
 * <p>It starts greedily by rising maximum, which is already the best for domains with no holes, and
 * goes on in the phases of Hopcroft and Karp: O(e·√k) at worst for k items and e edges.
 */
final class Matching {
  static final int NONE = -1;
  private static final int SORT_FROM = 32;

  int items;
  int nodes;
  int[] variable = new int[16];
  int[] firstEdge = new int[17];
  int[] target = new int[16];
  int[] mate = new int[0];
  int[] rank = new int[16];
  int[] room = new int[16];

  /** After {@link #linkMates}: the items of each node, as a list that ends in {@link #NONE}. */
  int[] firstMate = new int[0];

  int[] nextMate = new int[0];

  private final Quotas quotas;
  private final SortBuffer order = new SortBuffer();
  private final IntArrayList queue = new IntArrayList();
  private final IntArrayList path = new IntArrayList();

  /** By rank. An entry counts only if its node names the rank back, so none is ever cleared. */
  private int[] nodeOf = new int[0];

  private int[] level = new int[0];
  private int[] cursor = new int[0];

  Matching(Quotas quotas) {
    this.quotas = quotas;
  }

  void clear() {
    items = 0;
    nodes = 0;
    nodeOf = IntArrays.grow(nodeOf, quotas.size(), 0);
  }

  /** Adds an item, with an edge to each of its values that has a quota. */
  void add(Domains domains, int added) {
    int edges = firstEdge[items];
    for (long low = domains.min(added); low != Long.MAX_VALUE; ) {
      int high = domains.runEnd(added, low);
      int from = quotas.values.below(low);
      int to = quotas.values.below(high + 1L);
      target = IntArrays.grow(target, Math.addExact(edges, to - from));
      for (int at = from; at < to; at++) {
        target[edges++] = node(at);
      }
      low = domains.next(added, high);
    }
    close(added, edges);
  }

  /** The same, for a variable with the given values. */
  void add(Ranges values, int added) {
    int edges = firstEdge[items];
    for (int range = 0; range < values.count(); range++) {
      int to = quotas.values.below(values.last(range) + 1);
      for (int at = quotas.values.below(values.first(range)); at < to; at++) {
        target = IntArrays.grow(target, edges + 1);
        target[edges++] = node(at);
      }
    }
    close(added, edges);
  }

  private void close(int added, int edges) {
    variable = IntArrays.grow(variable, items + 1);
    firstEdge = IntArrays.grow(firstEdge, items + 2);
    variable[items++] = added;
    firstEdge[items] = edges;
  }

  int value(int node) {
    return quotas.values.value(rank[node]);
  }

  /** Matches as many items as can be, and returns their number. */
  int maximise(Domains domains) {
    long places = 0;
    for (int node = 0; node < nodes; node++) {
      places += room[node];
    }
    mate = IntArrays.grow(mate, items, 0);
    int matched = start(domains);
    for (int before = NONE; before < matched && matched < Math.min(items, places); ) {
      before = matched;
      layer();
      for (int item = 0; item < items; item++) {
        matched += mate[item] == NONE && augment(item) ? 1 : 0;
      }
    }
    return matched;
  }

  void linkMates() {
    firstMate = IntArrays.grow(firstMate, nodes, 0);
    nextMate = IntArrays.grow(nextMate, items, 0);
    Arrays.fill(firstMate, 0, nodes, NONE);
    for (int item = 0; item < items; item++) {
      if (mate[item] != NONE) {
        nextMate[item] = firstMate[mate[item]];
        firstMate[mate[item]] = item;
      }
    }
  }

  /** The node of the value of a rank, which is made if no item has reached it. */
  int node(int at) {
    int node = nodeOf[at];
    if (node >= nodes || rank[node] != at) {
      node = nodes++;
      rank = IntArrays.grow(rank, nodes);
      room = IntArrays.grow(room, nodes);
      rank[node] = at;
      room[node] = quotas.quota(at);
      nodeOf[at] = node;
    }
    return node;
  }

  private int start(Domains domains) {
    order.clear();
    for (int item = 0; item < items; item++) {
      order.add(domains.max(variable[item]), item);
    }
    if (items >= SORT_FROM) {
      order.sort();
    }
    int matched = 0;
    for (int i = 0; i < items; i++) {
      int item = order.index(i);
      mate[item] = NONE;
      for (int edge = firstEdge[item]; edge < firstEdge[item + 1]; edge++) {
        if (room[target[edge]] > 0) {
          mate[item] = target[edge];
          room[target[edge]]--;
          matched++;
          break;
        }
      }
    }
    return matched;
  }

  /** Gives each node its distance from the unmatched items, from 1, or 0 if they miss it. */
  private void layer() {
    linkMates();
    level = IntArrays.grow(level, nodes, 0);
    cursor = IntArrays.grow(cursor, items, 0);
    Arrays.fill(level, 0, nodes, 0);
    System.arraycopy(firstEdge, 0, cursor, 0, items);
    queue.clear();
    for (int item = 0; item < items; item++) {
      if (mate[item] == NONE) {
        reach(item, 1);
      }
    }
    for (int i = 0; i < queue.size(); i++) {
      int node = queue.getInt(i);
      for (int item = firstMate[node]; item != NONE; item = nextMate[item]) {
        reach(item, level[node] + 1);
      }
    }
  }

  private void reach(int item, int distance) {
    for (int edge = firstEdge[item]; edge < firstEdge[item + 1]; edge++) {
      if (level[target[edge]] == 0) {
        level[target[edge]] = distance;
        queue.add(target[edge]);
      }
    }
  }

  /**
   * Follows the layers to a node with room. It uses up the lists, so a phase tries an item once.
   */
  private boolean augment(int root) {
    path.clear();
    path.add(root);
    while (!path.isEmpty()) {
      int item = path.topInt();
      if (cursor[item] == firstEdge[item + 1]) {
        path.popInt();
        continue;
      }
      int node = target[cursor[item]];
      if (room[node] > 0) {
        room[node]--;
        for (int i = 0; i < path.size(); i++) {
          mate[path.getInt(i)] = target[cursor[path.getInt(i)]];
        }
        return true;
      }
      if (level[node] == path.size() && firstMate[node] != NONE) {
        path.add(firstMate[node]);
        firstMate[node] = nextMate[firstMate[node]];
      } else {
        cursor[item]++;
      }
    }
    return false;
  }
}
