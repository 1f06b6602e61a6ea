package dev.vicinity.filters.alldifferent.internal;

import dev.vicinity.filters.internal.SortBuffer;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Gives each variable a place in one of its segments. A greedy pass by maximum is enough for
 * intervals. With holes, each further phase grows disjoint breadth-first trees from all unplaced
 * variables at once, and visits a run and a segment at most once.
 */
final class Matching {
  static final int NONE = -1;

  private final Segments segments;
  private final SortBuffer order = new SortBuffer();
  private final Survivors candidates = new Survivors();

  // By variable.
  private int[] places = new int[0];
  private int[] nextGuests = new int[0];
  private int[] roots = new int[0];
  private int[] queue = new int[0];
  private int queued;

  // By segment.
  private int[] room = new int[0];
  private int[] firstGuests = new int[0];
  private int[] reachedBy = new int[0];

  Matching(Segments segments) {
    this.segments = segments;
  }

  /** Returns false if some variable can have no place. */
  boolean complete() {
    prepare();
    placeGreedily();
    int before = Integer.MAX_VALUE;
    for (int unplaced = listGuests(); unplaced > 0; unplaced = listGuests()) {
      if (unplaced == before) {
        return false;
      }
      before = unplaced;
      candidates.reset(segments.count());
      for (int head = 0; head < queued; head++) {
        if (places[roots[queue[head]]] == NONE) {
          expand(queue[head]);
        }
      }
    }
    return true;
  }

  /**
   * After {@link #complete} has failed: some variables that are one too many for their values. They
   * are those that one unplaced variable could displace, step by step.
   */
  int[] crowd() {
    queued = 1;
    candidates.reset(segments.count());
    for (int head = 0; head < queued; head++) {
      expand(queue[head]);
    }
    return Arrays.copyOf(queue, queued);
  }

  /** Whether a segment holds values of the last {@link #crowd}. */
  boolean isCrowded(int segment) {
    return candidates.next(segment) != segment;
  }

  int place(int variable) {
    return places[variable];
  }

  boolean hasRoom(int segment) {
    return room[segment] > 0;
  }

  /** A variable that is placed in a segment, or {@link #NONE}. */
  int firstGuest(int segment) {
    return firstGuests[segment];
  }

  /** The next variable in the same segment, or {@link #NONE}. */
  int nextGuest(int variable) {
    return nextGuests[variable];
  }

  private void prepare() {
    int variables = segments.variables();
    places = IntArrays.grow(places, variables, 0);
    nextGuests = IntArrays.grow(nextGuests, variables, 0);
    roots = IntArrays.grow(roots, variables, 0);
    queue = IntArrays.grow(queue, variables, 0);
    room = IntArrays.grow(room, segments.count(), 0);
    firstGuests = IntArrays.grow(firstGuests, segments.count(), 0);
    reachedBy = IntArrays.grow(reachedBy, segments.count(), 0);
    for (int segment = 0; segment < segments.count(); segment++) {
      long width = segments.start(segment + 1) - segments.start(segment);
      room[segment] = (int) Math.min(width, variables + 1L);
    }
  }

  private void placeGreedily() {
    order.clear();
    for (int variable = 0; variable < segments.variables(); variable++) {
      order.add(segments.to(segments.firstRun(variable + 1) - 1), variable);
    }
    order.sort();
    candidates.reset(segments.count());
    for (int i = 0; i < order.size(); i++) {
      int variable = order.index(i);
      places[variable] = NONE;
      for (int run = segments.firstRun(variable); run < segments.firstRun(variable + 1); run++) {
        int segment = candidates.next(segments.from(run));
        if (segment < segments.to(run)) {
          places[variable] = segment;
          occupy(segment);
          break;
        }
      }
    }
  }

  /** Lists the placed variables by segment, and queues and counts the others. */
  private int listGuests() {
    Arrays.fill(firstGuests, 0, segments.count(), NONE);
    queued = 0;
    for (int variable = 0; variable < segments.variables(); variable++) {
      int segment = places[variable];
      if (segment == NONE) {
        roots[variable] = variable;
        queue[queued++] = variable;
      } else {
        nextGuests[variable] = firstGuests[segment];
        firstGuests[segment] = variable;
      }
    }
    return queued;
  }

  private void expand(int variable) {
    for (int run = segments.firstRun(variable); run < segments.firstRun(variable + 1); run++) {
      int segment = candidates.next(segments.from(run));
      for (; segment < segments.to(run); segment = candidates.next(segment)) {
        reachedBy[segment] = variable;
        if (hasRoom(segment)) {
          augment(segment);
          return;
        }
        candidates.remove(segment);
        for (int guest = firstGuests[segment]; guest != NONE; guest = nextGuests[guest]) {
          roots[guest] = roots[variable];
          queue[queued++] = guest;
        }
      }
    }
  }

  /** The lists of guests go stale only for segments that this phase will not open again. */
  private void augment(int roomy) {
    occupy(roomy);
    for (int segment = roomy; segment != NONE; ) {
      int variable = reachedBy[segment];
      int left = places[variable];
      places[variable] = segment;
      segment = left;
    }
  }

  private void occupy(int segment) {
    if (--room[segment] == 0) {
      candidates.remove(segment);
    }
  }
}
