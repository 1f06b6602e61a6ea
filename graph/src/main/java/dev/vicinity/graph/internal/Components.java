package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Finds the connected components of chosen items by breadth-first search, at a cost that does not
 * depend on the other components. Owned by one thread; the result may be read from any.
 */
public final class Components {
  /** A graph to walk. */
  public interface Adjacency {
    /** A new component begins. */
    default void begin() {}

    /** Appends an item's neighbours. Those appended earlier in this component may be left out. */
    void expand(int item, IntArrayList found);
  }

  private final Marks reached = new Marks();
  private final IntArrayList members = new IntArrayList();
  private final IntArrayList starts = new IntArrayList();
  private final IntArrayList row = new IntArrayList();

  /**
   * Finds the components that hold the seeds, in the seeds' order.
   *
   * @return false if that would take more arcs than the budget
   */
  public boolean find(int size, IntArrayList seeds, Adjacency graph, long arcBudget) {
    reached.clear(size);
    members.clear();
    starts.clear();
    long arcs = 0;
    for (int s = 0; s < seeds.size(); s++) {
      int seed = seeds.getInt(s);
      if (!reached.add(seed)) {
        continue;
      }
      int next = members.size();
      starts.add(next);
      members.add(seed);
      graph.begin();
      for (; next < members.size() && members.size() < size; next++) {
        row.clear();
        graph.expand(members.getInt(next), row);
        arcs += row.size();
        if (arcs > arcBudget) {
          return false;
        }
        for (int i = 0; i < row.size(); i++) {
          if (reached.add(row.getInt(i))) {
            members.add(row.getInt(i));
          }
        }
      }
    }
    return true;
  }

  /** How many components were found. */
  public int count() {
    return starts.size();
  }

  /** How many items they hold together. */
  public int members() {
    return members.size();
  }

  /** Appends the items of one component. */
  public void collect(int component, IntArrayList found) {
    int from = starts.getInt(component);
    int to = component + 1 < starts.size() ? starts.getInt(component + 1) : members.size();
    found.addElements(found.size(), members.elements(), from, to - from);
  }
}
