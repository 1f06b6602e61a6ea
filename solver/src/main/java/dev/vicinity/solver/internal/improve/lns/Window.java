package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.schedule.Network;
import dev.vicinity.solver.internal.schedule.Plan;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The tasks of a neighbourhood: a run of consecutive ranks, which may move within a span of time.
 * Some are freed, and the others keep their partial order.
 */
final class Window {
  /** How the freed tasks are chosen. */
  enum Kind {
    /** Those that start one after another. */
    TIME,
    /** Those that use one resource. */
    RESOURCE,
    /** Those that links join. */
    PRECEDENCE
  }

  /** A task that lasts past so many further starts stays fixed, or its window would be long. */
  private static final int REACH = 400;

  /** The tasks that may move, by rank. A task's place here is its number in the small problem. */
  final IntArrayList tasks = new IntArrayList();

  final BitSet freed = new BitSet();

  /** The rank past the last task's. */
  final int endRank;

  /** The closed span in which the tasks stay. */
  int from = Integer.MAX_VALUE;

  int to = Integer.MIN_VALUE;

  private final IndexedSchedule indexed;
  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();
  private final long earliest;
  private final long latest;

  /** Takes the tasks of a run of ranks and of some earlier ranks, if they lie in a free span. */
  Window(
      IndexedSchedule indexed,
      IntList earlier,
      int firstRank,
      int endRank,
      long freeFrom,
      long freeTo) {
    this.indexed = indexed;
    this.endRank = endRank;
    int[] order = indexed.order;
    earliest =
        firstRank < REACH ? freeFrom : Math.max(freeFrom, indexed.start(order[firstRank - REACH]));
    latest =
        endRank + REACH >= order.length
            ? freeTo
            : Math.min(freeTo, indexed.start(order[endRank + REACH]));
    places.defaultReturnValue(-1);
    earlier.forEach(rank -> admit(order[rank]));
    freed.set(0, tasks.size());
    for (int rank = firstRank; rank < endRank; rank++) {
      admit(order[rank]);
    }
  }

  /** A task's number in the small problem, or -1 if it stays fixed. */
  int place(int task) {
    return places.get(task);
  }

  /** Lets the tasks move so much further on each side, as far as the time is free. */
  void widen(long margin) {
    from = (int) Math.max(earliest, from - margin);
    to = (int) Math.min(latest, to + margin);
  }

  /** Frees up to so many more tasks. A run of them begins at a given place. */
  void free(Kind kind, int size, int first, SplittableRandom random) {
    int count = Math.min(tasks.size(), freed.cardinality() + size);
    switch (kind) {
      case TIME -> freed.set(first, Math.min(tasks.size(), first + size));
      case RESOURCE -> freeUsers(count, random);
      case PRECEDENCE -> freeLinked(count, random);
    }
  }

  private void admit(int task) {
    if (indexed.start(task) >= earliest && indexed.end(task) <= latest) {
      places.put(task, tasks.size());
      tasks.add(task);
      from = Math.min(from, indexed.start(task));
      to = Math.max(to, indexed.end(task));
    }
  }

  /** Goes from resource to resource, each that of a random task, and frees a run of its users. */
  private void freeUsers(int count, SplittableRandom random) {
    Plan plan = indexed.plan;
    for (int round = 0; round < count && freed.cardinality() < count; round++) {
      int seed = random.nextInt(tasks.size());
      int task = tasks.getInt(seed);
      freed.set(seed);
      if (plan.firstUse[task] < plan.firstUse[task + 1]) {
        int resource =
            plan.useResource[random.nextInt(plan.firstUse[task], plan.firstUse[task + 1])];
        for (int k = 1; k < tasks.size() && freed.cardinality() < count; k++) {
          int place = (seed + k) % tasks.size();
          if (plan.uses(tasks.getInt(place), resource)) {
            freed.set(place);
          }
        }
      }
    }
  }

  /** Spreads along the links from a random task, and from another when they run out. */
  private void freeLinked(int count, SplittableRandom random) {
    IntArrayList queue = new IntArrayList();
    for (int next = 0; freed.cardinality() < count; next++) {
      if (next == queue.size()) {
        int seed = freed.nextClearBit(random.nextInt(tasks.size()));
        queue.add(seed < tasks.size() ? seed : freed.nextClearBit(0));
      }
      int place = queue.getInt(next);
      if (place >= 0 && !freed.get(place)) {
        freed.set(place);
        int task = tasks.getInt(place);
        for (Network links : List.of(indexed.plan.forward, indexed.plan.backward)) {
          for (int arc = links.first[task]; arc < links.first[task + 1]; arc++) {
            queue.add(place(links.head[arc]));
          }
        }
      }
    }
  }
}
