package dev.vicinity.filters.gcc;

import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.Contrary;
import dev.vicinity.filters.internal.Ranges;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Explains by a cut, at the cost of one flow. Under the {@link Contrary} of the claim, some values
 * have too few places for the variables that are confined to them, or too few takers for their
 * quotas. Each method states nothing if it returns false.
 */
final class FlowReasons {
  private final Cover cover;
  private final Quotas quotas;
  private final Matching matching;

  /** Takes the ceilings or the floors. */
  FlowReasons(Cover cover, Quotas quotas) {
    this.cover = cover;
    this.quotas = quotas;
    matching = new Matching(quotas);
  }

  /** Names the variables that one with no place could displace, step by step. */
  boolean explainCeilings(Reason reason) {
    Subset items = reason.items();
    matching.clear();
    for (int i = 0; i < items.size(); i++) {
      Ranges values = Contrary.values(reason, items.variable(i));
      if (hasFewerPlaces(values, items.size())) {
        matching.add(values, items.variable(i));
      }
    }
    if (matching.maximise(reason.now()) == matching.items) {
      return false;
    }
    matching.linkMates();
    IntArrayList crowd = new IntArrayList();
    for (int item = 0; crowd.isEmpty(); item++) {
      if (matching.mate[item] == Matching.NONE) {
        crowd.add(item);
      }
    }
    boolean[] reached = new boolean[matching.nodes];
    for (int i = 0; i < crowd.size(); i++) {
      int item = crowd.getInt(i);
      for (int edge = matching.firstEdge[item]; edge < matching.firstEdge[item + 1]; edge++) {
        int node = matching.target[edge];
        int mate = reached[node] ? Matching.NONE : matching.firstMate[node];
        for (reached[node] = true; mate != Matching.NONE; mate = matching.nextMate[mate]) {
          crowd.add(mate);
        }
      }
    }
    Ranges others = state(reason, reached, true).complement();
    for (int i = 0; i < crowd.size(); i++) {
      Contrary.lacks(reason, matching.variable[crowd.getInt(i)], others);
    }
    return true;
  }

  /** Names the variables that lack the values which one short of its quota could draw on. */
  boolean explainFloors(Reason reason) {
    Subset items = reason.items();
    matching.clear();
    for (int rank = 0; rank < quotas.size(); rank++) {
      matching.node(rank);
    }
    for (int i = 0; i < items.size(); i++) {
      matching.add(Contrary.values(reason, items.variable(i)), items.variable(i));
    }
    matching.maximise(reason.now());
    int wanting = 0;
    while (wanting < matching.nodes && matching.room[wanting] == 0) {
      wanting++;
    }
    if (wanting == matching.nodes) {
      return false;
    }
    boolean[] reached = new boolean[matching.nodes];
    boolean[] taker = new boolean[matching.items];
    drawOn(wanting, reached, taker);
    Ranges values = state(reason, reached, false);
    for (int item = 0; item < matching.items; item++) {
      if (!taker[item]) {
        Contrary.lacks(reason, matching.variable[item], values);
      }
    }
    return true;
  }

  /** Marks a node, the items that can take it, the nodes that those would leave, and so on. */
  private void drawOn(int first, boolean[] reached, boolean[] taker) {
    IntArrayList[] takers = new IntArrayList[matching.nodes];
    Arrays.setAll(takers, node -> new IntArrayList());
    for (int item = 0; item < matching.items; item++) {
      for (int edge = matching.firstEdge[item]; edge < matching.firstEdge[item + 1]; edge++) {
        takers[matching.target[edge]].add(item);
      }
    }
    IntArrayList queue = IntArrayList.of(first);
    reached[first] = true;
    for (int i = 0; i < queue.size(); i++) {
      for (int item : takers[queue.getInt(i)].toIntArray()) {
        taker[item] = true;
        if (!reached[matching.mate[item]]) {
          reached[matching.mate[item]] = true;
          queue.add(matching.mate[item]);
        }
      }
    }
  }

  /** Whether all the values have quotas, which total less than a number. */
  private boolean hasFewerPlaces(Ranges values, int limit) {
    long places = 0;
    for (int range = 0; range < values.count() && places < limit; range++) {
      places += quotas.total(values.first(range), values.last(range), limit);
    }
    return places < limit;
  }

  /** States the quotas of some nodes, and returns their values. */
  private Ranges state(Reason reason, boolean[] reached, boolean ceilings) {
    Ranges values = new Ranges();
    int[] ranks =
        IntStream.range(0, reached.length)
            .filter(node -> reached[node])
            .map(node -> matching.rank[node])
            .sorted()
            .toArray();
    for (int rank : ranks) {
      int value = quotas.values.value(rank);
      values.add(value, value);
      if (ceilings) {
        cover.stateMost(reason, value, quotas.quota(rank));
      } else {
        cover.stateLeast(reason, value, quotas.quota(rank));
      }
    }
    return values;
  }
}
