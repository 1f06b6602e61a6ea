package dev.vicinity.solver.internal.live;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The links between tasks: one at most from any task to another. Adding, finding or removing one
 * takes constant time, however many its tasks have. The order of a task's links depends on history,
 * so no decision may follow it.
 */
final class Links {
  /** The second task starts at least a lag after the first ends. */
  static final class Link {
    final int first;
    final int second;
    final long lag;

    /** Whether the engine has it. */
    boolean posted;

    private int placeAtFirst;
    private int placeAtSecond;

    private Link(int first, int second, long lag) {
      this.first = first;
      this.second = second;
      this.lag = lag;
    }

    int other(int slot) {
      return slot == first ? second : first;
    }

    private int placeAt(int slot) {
      return slot == first ? placeAtFirst : placeAtSecond;
    }

    private void setPlaceAt(int slot, int place) {
      if (slot == first) {
        placeAtFirst = place;
      } else {
        placeAtSecond = place;
      }
    }
  }

  private final TaskTable tasks;
  private final Long2ObjectOpenHashMap<Link> byPair = new Long2ObjectOpenHashMap<>();

  /** Only the entries of linked tasks are set. */
  private Object[] bySlot = new Object[0];

  Links(TaskTable tasks) {
    this.tasks = tasks;
  }

  int size() {
    return byPair.size();
  }

  /** The links to and from a task. The list must not be changed. */
  @SuppressWarnings("unchecked")
  List<Link> of(int slot) {
    return tasks.isLinked(slot) ? (List<Link>) bySlot[slot] : List.of();
  }

  @Nullable Link find(int first, int second) {
    return byPair.get(pair(first, second));
  }

  /** The least time from the start of a link's first task to the start of its second. */
  long offset(Link link) {
    return tasks.duration(link.first) + link.lag;
  }

  boolean holds(Link link) {
    return tasks.start(link.first) + offset(link) <= tasks.start(link.second);
  }

  Link add(int first, int second, long lag) {
    Link link = new Link(first, second, lag);
    byPair.put(pair(first, second), link);
    list(link, first);
    list(link, second);
    return link;
  }

  void remove(Link link) {
    byPair.remove(pair(link.first, link.second));
    unlist(link, link.first);
    unlist(link, link.second);
  }

  void removeAll(int slot) {
    while (tasks.isLinked(slot)) {
      remove(of(slot).get(0));
    }
  }

  private void list(Link link, int slot) {
    if (!tasks.isLinked(slot)) {
      if (slot >= bySlot.length) {
        bySlot = Arrays.copyOf(bySlot, slot + slot / 2 + 16);
      }
      bySlot[slot] = new ArrayList<Link>(2);
      tasks.setLinked(slot, true);
    }
    link.setPlaceAt(slot, of(slot).size());
    of(slot).add(link);
  }

  private void unlist(Link link, int slot) {
    List<Link> own = of(slot);
    Link last = own.remove(own.size() - 1);
    if (link.placeAt(slot) < own.size()) {
      own.set(link.placeAt(slot), last);
      last.setPlaceAt(slot, link.placeAt(slot));
    }
    if (own.isEmpty()) {
      bySlot[slot] = null;
      tasks.setLinked(slot, false);
    }
  }

  private static long pair(int first, int second) {
    return (long) first << 32 | second;
  }
}
