package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.Groups;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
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

  private final Survey survey;
  private final Int2IntOpenHashMap places = new Int2IntOpenHashMap();
  private final long earliest;
  private final long latest;

  /** Takes the tasks of a run of ranks and of some earlier ranks, if they lie in a free span. */
  Window(Survey survey, IntList earlier, int firstRank, int endRank, long freeFrom, long freeTo) {
    this.survey = survey;
    this.endRank = endRank;
    int[] order = survey.order;
    earliest =
        firstRank < REACH ? freeFrom : Math.max(freeFrom, survey.start(order[firstRank - REACH]));
    latest =
        endRank + REACH >= order.length
            ? freeTo
            : Math.min(freeTo, survey.start(order[endRank + REACH]));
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
    if (survey.start(task) >= earliest && survey.end(task) <= latest) {
      places.put(task, tasks.size());
      tasks.add(task);
      from = Math.min(from, survey.start(task));
      to = Math.max(to, survey.end(task));
    }
  }

  /** Goes from resource to resource, each that of a random task, and frees a run of its users. */
  private void freeUsers(int count, SplittableRandom random) {
    Groups uses = survey.wiring.uses;
    int[] resourceOf = survey.wiring.problem.useResource;
    for (int round = 0; round < count && freed.cardinality() < count; round++) {
      int seed = random.nextInt(tasks.size());
      int task = tasks.getInt(seed);
      freed.set(seed);
      if (uses.size(task) > 0) {
        int resource = resourceOf[uses.members[uses.first[task] + random.nextInt(uses.size(task))]];
        for (int k = 1; k < tasks.size() && freed.cardinality() < count; k++) {
          int place = (seed + k) % tasks.size();
          Wiring.forEach(
              uses,
              tasks.getInt(place),
              use -> {
                if (resourceOf[use] == resource) {
                  freed.set(place);
                }
              });
        }
      }
    }
  }

  /** Spreads along the links from a random task, and from another when they run out. */
  private void freeLinked(int count, SplittableRandom random) {
    Wiring wiring = survey.wiring;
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
        Wiring.forEach(
            wiring.outgoing, task, link -> queue.add(place(wiring.problem.linkTo[link])));
        Wiring.forEach(
            wiring.incoming, task, link -> queue.add(place(wiring.problem.linkFrom[link])));
      }
    }
  }
}
