package dev.vicinity.engine;

import dev.vicinity.engine.internal.Literal;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Every change to a domain on the present branch, in order, each with its cause. An event keeps no
 * reason: {@link Reasons} works that out from the cause if a failure ever needs it.
 *
 * <p>An event raises the bound of a view, as {@link Literal} defines those, or opens a hole.
 *
 * <p>A search that learns sets a limit. A log that is full takes no more events until the level
 * that filled it is popped, and meanwhile a failure can only be blamed on all the decisions.
 */
final class Log {
  static final int NONE = -1;

  // The kinds of cause, with what the index of each counts.
  /** The engine's user, or the constraint that it was posting: its number, or none. */
  static final int CALLER = 0;

  static final int NOGOOD = 1;

  /** An arc moved a bound. */
  static final int PUSH = 2;

  /** An arc could not hold, which refuted its guard. */
  static final int BLOCK = 3;

  // The same two for one of the {@link Orders}.
  static final int ORDER_PUSH = 4;
  static final int ORDER_BLOCK = 5;
  static final int PROPAGATOR = 6;

  /** A filter or its tracker. The index is a place in {@link #jobs}. */
  static final int JOB = 7;

  /** A bound went on past the holes that it met. */
  static final int JUMP = 8;

  /** Only of a failure: the precedences in {@link #cycle} have a positive length. */
  static final int CYCLE = 9;

  /** Added to a kind if the values that were removed had no end on the outer side. */
  private static final int OPEN = 16;

  /** A hole of up to so many values is an event for each, so that nogoods can name them. */
  private static final int MOST_NAMED = 64;

  // An event's fields. For a hole: the complement of the variable, and its first and last value.
  private static final int VIEW = 0;
  private static final int OLD = 1;
  private static final int VALUE = 2;
  private static final int PREVIOUS = 3;
  private static final int LEVEL = 4;
  private static final int KIND = 5;
  private static final int INDEX = 6;
  private static final int NOTE = 7;
  private static final int FIELDS = 8;

  /** A failure: a cause, and the values that it tried to remove, or no variable if it gave up. */
  static final class Failure {
    int kind;
    int index;
    int note;
    int variable;
    long from;
    long to;
  }

  /** For each job: its rule, the size of the log as its wave began, a count, and its items. */
  final IntArrayList jobs = new IntArrayList();

  /** Arcs by number, and orders by its complement. */
  final IntArrayList cycle = new IntArrayList();

  /** The literals that the caller has imposed above the root, which even a full log keeps. */
  final LongArrayList decisions = new LongArrayList();

  /** How many events it may hold. */
  int limit = Integer.MAX_VALUE;

  final Failure failure = new Failure();
  boolean failed;

  /** What the present cause wants to be reminded of. */
  int note;

  /** The first event that the nogoods have not seen, and each view's bound when they last did. */
  int unseen;

  int[] seen = new int[0];

  private int kind;
  private int index = NONE;
  private int[] events = new int[64 * FIELDS];
  private int size;
  private int depth;
  private int[] first = new int[0];
  private int[] latest = new int[0];
  private int[] latestHole = new int[0];

  /** The depth at which it became full, or none. */
  private int fullAt = NONE;

  /** The last event that made each literal on a hole true. It may be gone, and its place reused. */
  private final Long2IntOpenHashMap named = new Long2IntOpenHashMap();

  /** The variables that have had a hole of many values. */
  private final BitSet widelyOpened = new BitSet();

  /** The sizes of the decisions, the events and the jobs as each level began. */
  private final IntArrayList levels = new IntArrayList();

  void add(int variable, int min, int max) {
    if (variable == latestHole.length) {
      int room = Math.max(16, variable + variable / 2);
      latestHole = Arrays.copyOf(latestHole, room);
      latest = Arrays.copyOf(latest, 2 * room);
      first = Arrays.copyOf(first, 2 * room);
      seen = Arrays.copyOf(seen, 2 * room);
    }
    latestHole[variable] = NONE;
    for (int view = 2 * variable; view < 2 * variable + 2; view++) {
      latest[view] = NONE;
      first[view] = (view & 1) == 0 ? min : -max;
      seen[view] = first[view];
    }
  }

  /** Names the cause of the changes that follow. */
  void because(int causeKind, int causeIndex) {
    kind = causeKind;
    index = causeIndex;
    note = 0;
  }

  /** A view was asked to rise to a value, and reached one that is higher if it met holes. */
  void raised(int view, int old, int asked, int reached, boolean open) {
    if (kind == CALLER && depth > 0) {
      decisions.add(Literal.of(view, asked));
    }
    if (overflows()) {
      return;
    }
    latest[view] = append(view, old, asked, latest[view], open ? kind | OPEN : kind);
    if (reached > asked) {
      latest[view] = append(view, asked, reached, latest[view], JUMP | OPEN);
    }
  }

  /** Some adjacent values, all of which were in the domain, left it from between its bounds. */
  void opened(int variable, int from, int to) {
    if (kind == CALLER && depth > 0 && from == to) {
      decisions.add(Literal.of(~variable, from));
    }
    if (overflows()) {
      return;
    }
    if ((long) to - from >= MOST_NAMED) {
      widelyOpened.set(variable);
      latestHole[variable] = append(~variable, from, to, latestHole[variable], kind);
      return;
    }
    for (int value = from; value <= to; value++) {
      latestHole[variable] = append(~variable, value, value, latestHole[variable], kind);
      named.put(Literal.of(~variable, value), latestHole[variable]);
    }
  }

  /** Whether events are missing. */
  boolean isFull() {
    return fullAt != NONE;
  }

  /** How many of the decisions belong to the levels up to one. */
  int decisionsUpTo(int level) {
    return level >= depth ? decisions.size() : levels.getInt(3 * level);
  }

  /** Blames the present cause, unless the engine has failed already. */
  void fail(int variable, long from, long to) {
    if (!failed) {
      failed = true;
      failure.kind = kind;
      failure.index = index;
      failure.note = note;
      failure.variable = variable;
      failure.from = from;
      failure.to = to;
    }
  }

  void push() {
    levels.add(decisions.size());
    levels.add(size);
    levels.add(jobs.size());
    depth++;
  }

  void pop() {
    jobs.size(levels.popInt());
    for (int start = levels.popInt(); size > start; ) {
      int at = FIELDS * --size;
      int view = events[at + VIEW];
      if (view < 0) {
        latestHole[~view] = events[at + PREVIOUS];
      } else {
        latest[view] = events[at + PREVIOUS];
        seen[view] = events[at + OLD];
      }
    }
    decisions.size(levels.popInt());
    unseen = size;
    depth--;
    fullAt = depth < fullAt ? NONE : fullAt;
  }

  /** Takes the present domains for the first ones, so that no reason goes back past them. */
  void forget(Domains domains) {
    for (int view = 0; isFull() && view < 2 * domains.count(); view++) {
      first[view] = domains.bound(view);
      seen[view] = first[view];
    }
    fullAt = NONE;
    if (named.size() > limit) {
      named.clear();
    }
    for (int event = 0; event < size; event++) {
      int view = view(event);
      if (view < 0) {
        latestHole[~view] = NONE;
      } else {
        latest[view] = NONE;
        first[view] = domains.bound(view);
        seen[view] = first[view];
      }
    }
    size = 0;
    unseen = 0;
    jobs.clear();
  }

  /** Makes the holes of a new variable, which are the events past a size, part of its domain. */
  void declare(int variable, int earlierSize) {
    latestHole[variable] = NONE;
    size = earlierSize;
  }

  int size() {
    return size;
  }

  /** A view's bound before any event. */
  int first(int view) {
    return first[view];
  }

  /** A view's last event, or none. */
  int latest(int view) {
    return latest[view];
  }

  /** The event that took a view to a value, which must be above its first bound. */
  int eventOf(int view, int value) {
    int event = latest[view];
    while (events[FIELDS * event + OLD] >= value) {
      event = events[FIELDS * event + PREVIOUS];
    }
    return event;
  }

  /** A view's bound when the log had a size. */
  int boundAt(int view, int position) {
    int event = latest[view];
    while (event >= position) {
      event = events[FIELDS * event + PREVIOUS];
    }
    return event == NONE ? first[view] : events[FIELDS * event + VALUE];
  }

  /** The last hole that was opened in a variable, or none. */
  int latestHole(int variable) {
    return latestHole[variable];
  }

  /** The event whose hole holds a value, or none. */
  int holeOf(int variable, long value) {
    int event = named.getOrDefault(Literal.of(~variable, (int) value), size);
    if (event < size && view(event) == ~variable && old(event) == value && value(event) == value) {
      return event;
    }
    event = widelyOpened.get(variable) ? latestHole[variable] : NONE;
    while (event != NONE && (old(event) > value || value(event) < value)) {
      event = previous(event);
    }
    return event;
  }

  int view(int event) {
    return events[FIELDS * event + VIEW];
  }

  int old(int event) {
    return events[FIELDS * event + OLD];
  }

  int value(int event) {
    return events[FIELDS * event + VALUE];
  }

  int previous(int event) {
    return events[FIELDS * event + PREVIOUS];
  }

  int level(int event) {
    return events[FIELDS * event + LEVEL];
  }

  int kind(int event) {
    return events[FIELDS * event + KIND] & ~OPEN;
  }

  /** Whether the cause removed all values beyond the bound, and not just those that were left. */
  boolean isOpen(int event) {
    return events[FIELDS * event + KIND] >= OPEN;
  }

  /** Whether the event is a hole of many values, for which there is no literal. */
  boolean isWide(int event) {
    return view(event) < 0 && old(event) < value(event);
  }

  int index(int event) {
    return events[FIELDS * event + INDEX];
  }

  int note(int event) {
    return events[FIELDS * event + NOTE];
  }

  private boolean overflows() {
    if (fullAt == NONE && (size >= limit || jobs.size() / FIELDS >= limit)) {
      fullAt = depth;
    }
    return fullAt != NONE;
  }

  private int append(int view, int old, int value, int previous, int eventKind) {
    int at = FIELDS * size;
    if (at == events.length) {
      events = Arrays.copyOf(events, Math.multiplyExact(FIELDS, size + size / 2));
    }
    events[at + VIEW] = view;
    events[at + OLD] = old;
    events[at + VALUE] = value;
    events[at + PREVIOUS] = previous;
    events[at + LEVEL] = depth;
    events[at + KIND] = eventKind;
    events[at + INDEX] = index;
    events[at + NOTE] = note;
    return size++;
  }
}
