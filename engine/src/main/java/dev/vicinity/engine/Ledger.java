package dev.vicinity.engine;

import dev.vicinity.graph.internal.Span;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How the root domains of a live engine came to be: each variable's declared range, and the {@link
 * Removal}s from it in the order of a clock. A variable that has lost nothing has no history.
 */
final class Ledger {
  /** The time of the last removal. Declarations count as made at 0. */
  long clock;

  /** The variables whose removals leave no value, so that their domains lag behind. */
  final IntOpenHashSet emptied = new IntOpenHashSet();

  /** Whether deductions keep their premises, for {@link LiveTracing}. */
  final boolean explained;

  /** The constraint whose calls these are, if it is explained. */
  @Nullable Cause posting;

  /** The variable that the present deduction would have left with no value, or none. */
  int refused = Deduction.NONE;

  private final Domains domains;
  private final Shard own;
  private final Statistics statistics;
  private final LongArrayList holes = new LongArrayList();
  private int[] declared = new int[0];
  private @Nullable History[] histories = new History[0];
  private Deduction cause = new Deduction();

  Ledger(Context context) {
    explained = context.options.explanations;
    domains = context.domains;
    own = context.own;
    statistics = context.statistics;
  }

  void declare(int variable, int min, int max) {
    declared = IntArrays.grow(declared, 2 * variable + 2);
    declared[2 * variable] = min;
    declared[2 * variable + 1] = max;
  }

  int declaredMin(int variable) {
    return declared[2 * variable];
  }

  int declaredMax(int variable) {
    return declared[2 * variable + 1];
  }

  @Nullable History history(int variable) {
    return variable < histories.length ? histories[variable] : null;
  }

  /** Drops the history of a variable that is released. What is left in it was deduced unread. */
  void forget(int variable) {
    History history = history(variable);
    if (history != null) {
      for (int kind = Events.MIN; kind <= Events.HOLE; kind *= 2) {
        for (Removal left = history.deduced(kind); left != null; left = left.older) {
          left.forgotten = true;
        }
      }
      histories[variable] = null;
    }
  }

  /** Names the deduction that the next removals belong to. */
  void because(Deduction deduction) {
    cause = deduction;
    refused = Deduction.NONE;
  }

  /** The present deduction, which after a failure is the one that failed. */
  Deduction cause() {
    return cause;
  }

  /** Notes that the present deduction rests on the domains as they are. */
  void read() {
    if (!cause.frozen) {
      cause.readAt(clock);
    }
  }

  /** As {@link Domains#remove}, for the present deduction. */
  boolean deduce(int variable, long from, long to) {
    long first = domains.next(variable, Math.max(from, Integer.MIN_VALUE) - 1);
    if (first == Long.MAX_VALUE || first > to) {
      return true;
    }
    if (!domains.cut(variable, from, to, own)) {
      refuse(variable);
      return false;
    }
    enter(variable, from, to);
    return true;
  }

  /** Notes that the present deduction would leave a variable with no value. */
  void refuse(int variable) {
    read();
    refused = variable;
  }

  /** Enters a removal of the present deduction, which has narrowed its variable. */
  void enter(int variable, long from, long to) {
    read();
    History history = open(variable);
    Removal removal = repeated(history, variable, Removal.kind(from, to));
    if (removal == null) {
      removal = new Removal(variable, from, to, Removal.Origin.DEDUCTION, ++clock);
      removal.deduction = cause;
      removal.sibling = cause.removals;
      cause.removals = removal;
    } else {
      history.remove(removal);
      removal.from = Removal.low(from);
      removal.to = Removal.high(to);
      removal.time = ++clock;
    }
    history.add(removal);
  }

  /** Keeps a removal that was asked for, even one that leaves no value or changes nothing. */
  Removal give(int variable, long from, long to, Removal.Origin origin) {
    Removal removal = new Removal(variable, from, to, origin, ++clock);
    removal.posting = posting;
    open(variable).add(removal);
    if (!domains.cut(variable, from, to, own)) {
      emptied.add(variable);
    }
    return removal;
  }

  /** Strikes a removal out, and returns the time from which the rest do its work. */
  long strike(Removal removal) {
    History history = Objects.requireNonNull(histories[removal.variable]);
    Removal newer = removal.newer;
    history.remove(removal);
    if (history.isEmpty()) {
      histories[removal.variable] = null;
    }
    if (removal.origin != Removal.Origin.DEDUCTION) {
      return coveredFrom(removal);
    }
    return newer == null || removal.kind() == Events.HOLE ? Deduction.NEVER : newer.time;
  }

  /** The time from which the declaration or the history does the work of a removal outside it. */
  long coveredFrom(Removal gone) {
    if (gone.to < declaredMin(gone.variable) || gone.from > declaredMax(gone.variable)) {
      return 0;
    }
    History history = history(gone.variable);
    return history == null ? Deduction.NEVER : history.coveredFrom(gone);
  }

  /** Works a domain out afresh, and returns the kinds of {@link Events event} that it may undo. */
  int restore(int variable) {
    long min = declaredMin(variable);
    long max = declaredMax(variable);
    History history = history(variable);
    if (history != null) {
      min = history.min == null ? min : Math.max(min, history.min.to + 1L);
      max = history.max == null ? max : Math.min(max, history.max.from - 1L);
      for (Removal given = history.given; given != null; given = given.older) {
        min = given.kind() == Events.MIN ? Math.max(min, given.to + 1L) : min;
        max = given.kind() == Events.MAX ? Math.min(max, given.from - 1L) : max;
      }
    }
    if (min > max) {
      emptied.add(variable);
      return 0;
    }
    int undone = domains.reset(variable, (int) min, (int) max);
    if (history != null && !cutHoles(variable, history)) {
      emptied.add(variable);
    } else if (!emptied.isEmpty()) {
      emptied.remove(variable);
    }
    return undone;
  }

  /** Holes are cheapest to open from the lowest up. */
  private boolean cutHoles(int variable, History history) {
    holes.clear();
    listHoles(history.given);
    listHoles(history.holes);
    statistics.work += holes.size();
    LongArrays.quickSort(holes.elements(), 0, holes.size());
    for (int i = 0; i < holes.size(); i++) {
      if (!domains.cut(variable, Span.low(holes.getLong(i)), Span.high(holes.getLong(i)), own)) {
        return false;
      }
    }
    return true;
  }

  private void listHoles(@Nullable Removal newest) {
    for (Removal removal = newest; removal != null; removal = removal.older) {
      if (removal.kind() == Events.HOLE) {
        holes.add(Span.of(removal.from, removal.to));
      }
    }
  }

  /** A deduction that moves a bound again keeps one removal for it, so a crawl takes no memory. */
  private @Nullable Removal repeated(History history, int variable, int kind) {
    if (kind == Events.HOLE) {
      return null;
    }
    Removal last = cause.removals;
    if (last != null && !last.forgotten && last.variable == variable && last.kind() == kind) {
      return last;
    }
    Removal newest = history.deduced(kind);
    return newest != null && newest.deduction == cause ? newest : null;
  }

  private History open(int variable) {
    if (variable >= histories.length) {
      histories = Arrays.copyOf(histories, domains.count() + domains.count() / 2);
    }
    History history = histories[variable];
    if (history == null) {
      history = new History();
      histories[variable] = history;
    }
    return history;
  }
}
