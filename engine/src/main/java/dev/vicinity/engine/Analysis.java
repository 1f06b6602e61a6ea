package dev.vicinity.engine;

import dev.vicinity.engine.internal.Learning;
import dev.vicinity.engine.internal.Literal;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Turns a failure into a nogood, by resolving back to the first unique implication point. Each
 * event is explained only as far as the failure needs its bound, a view keeps only its strongest
 * literal, and literals that follow from the others are dropped.
 */
final class Analysis {
  private static final int ABSENT = Integer.MIN_VALUE;

  /** How many reasons deep to look for a proof that a literal follows from the others. */
  private static final int REACH = 6;

  /**
   * Long reasons make resolution quadratic. Past this much work, and so much for each event, the
   * nogood is just the decisions.
   */
  private static final int ALLOWANCE = 1 << 16;

  private static final int ALLOWANCE_PER_EVENT = 32;

  /** Shortening a nogood may take this much work, and a few times that of finding it. */
  private static final int SHORTENING = 1 << 12;

  /** The nogood. Its first literal is the only one of its level, and its second is the next. */
  final LongArrayList nogood = new LongArrayList();

  /** The level of the failure, and that at which the nogood refutes its first literal. */
  int level;

  int jump;

  /** What holds up to this level is left out of nogoods. */
  int given;

  /** How many levels the nogood spans. */
  int levels;

  private final Log log;
  private final Domains domains;
  private final Statistics statistics;
  private final Reasons reasons;
  private final Nogoods nogoods;
  private final LongArrayList facts = new LongArrayList();

  /** The events from below the failure's level that it needs. */
  private final IntArrayList earlier = new IntArrayList();

  /** By view, the strongest bound among the earlier events that are kept. */
  private int[] held = new int[0];

  /** By event, the value needed. */
  private int[] needed = new int[0];

  /** By event, the last analysis in which it was found not to follow from the nogood. */
  private long[] notImplied = new long[0];

  /** By level, the last analysis whose nogood had a literal there. */
  private long[] spanned = new long[0];

  private long stamp;
  private int open;

  // The work as the analysis began, and that at which its present step gives up.
  private long began;
  private long deadline;

  Analysis(Context context, Log log, Reasons reasons, Nogoods nogoods) {
    this.log = log;
    this.reasons = reasons;
    this.nogoods = nogoods;
    domains = context.domains;
    statistics = context.statistics;
  }

  /** Analyses the failure at a depth. Returns false if it depends on no level above the floor. */
  boolean analyse(int depth, int floor, Learning.Witness witness) {
    makeRoom(depth);
    if (log.isFull()) {
      level = depth;
      return depth > floor && blameDecisions(log.size() - 1);
    }
    stamp++;
    began = statistics.work;
    deadline = began + ALLOWANCE + (long) ALLOWANCE_PER_EVENT * log.size();
    facts.clear();
    reasons.explainFailure(facts, depth);
    if (log.failure.kind == Log.NOGOOD) {
      nogoods.credit(log.failure.index);
    }
    if (log.failure.kind == Log.CALLER && log.failure.variable >= 0 && depth > floor) {
      throw new IllegalStateException("a decision was false already");
    }
    // A weakened reason can lie wholly below the level at which the failure showed.
    for (int event = latestFact(); event != Log.NONE && log.level(event) > floor; ) {
      level = log.level(event);
      open = 0;
      take();
      if (resolve(event, witness)) {
        return true;
      }
      reopen();
      event = latestFact();
    }
    return false;
  }

  /** Returns false if nothing of the level is left, as when the last reason skips it. */
  private boolean resolve(int last, Learning.Witness witness) {
    for (int event = last; open > 0; event--) {
      int value = needed[event];
      if (value == ABSENT) {
        continue;
      }
      needed[event] = ABSENT;
      open--;
      if (!log.isWide(event)) {
        witness.saw(Literal.of(log.view(event), value));
        if (open == 0) {
          conclude(event, value, witness);
          statistics.work += (last - event) >> 3;
          return true;
        }
      }
      if (statistics.work > deadline) {
        return blameDecisions(event);
      }
      facts.clear();
      explain(event, value);
      take();
    }
    return false;
  }

  /**
   * Gives up at an event, and takes the caller's changes up to the failure's level as the nogood.
   */
  private boolean blameDecisions(int last) {
    clear();
    for (int event = last; event >= 0 && log.level(event) == level; event--) {
      needed[event] = ABSENT;
    }
    nogood.clear();
    for (int k = log.decisionsUpTo(level) - 1; k >= 0; k--) {
      nogood.add(log.decisions.getLong(k));
    }
    levels = nogood.size();
    jump = level - 1;
    statistics.work += levels;
    return true;
  }

  private void explain(int event, int value) {
    if (log.kind(event) == Log.CALLER) {
      throw new IllegalStateException("a level has more than one decision, or one that is a hole");
    }
    reasons.explain(event, value, facts);
    if (log.kind(event) == Log.NOGOOD) {
      nogoods.credit(log.index(event));
    }
  }

  private int latestFact() {
    int event = Log.NONE;
    for (int k = 0; k < facts.size(); k++) {
      event = Math.max(event, Literal.view(facts.getLong(k)));
    }
    return event;
  }

  /** Makes the earlier events the facts again. */
  private void reopen() {
    facts.clear();
    earlier.forEach(event -> facts.add(Literal.of(event, needed[event])));
    clear();
  }

  /** Takes in the facts. A wide hole from an earlier level gives way to its own reason. */
  private void take() {
    for (int k = 0; k < facts.size(); k++) {
      int event = Literal.view(facts.getLong(k));
      int value = Literal.value(facts.getLong(k));
      int view = log.view(event);
      boolean fresh = needed[event] == ABSENT;
      if (log.level(event) == level) {
        open += fresh ? 1 : 0;
      } else if (log.level(event) <= given || (view >= 0 && value <= held[view])) {
        continue;
      } else {
        spanned[log.level(event)] = stamp;
        if (view >= 0) {
          held[view] = value;
        }
        if (fresh) {
          earlier.add(event);
          if (log.isWide(event)) {
            explain(event, value);
          }
        }
      }
      needed[event] = Math.max(needed[event], value);
    }
  }

  private void conclude(int pivot, int pivotValue, Learning.Witness witness) {
    deadline = statistics.work + SHORTENING + 4 * (statistics.work - began);
    int pivotView = log.view(pivot);
    if (pivotView >= 0) {
      held[pivotView] = pivotValue;
    }
    int[] events = earlier.elements();
    IntArrays.quickSort(events, 0, earlier.size());
    nogood.clear();
    nogood.add(Literal.of(pivotView, pivotValue));
    jump = 0;
    levels = 1;
    int lastLevel = level;
    // A literal is dropped only on the strength of those still held, so no proof is circular.
    for (int k = earlier.size() - 1; k >= 0; k--) {
      int event = events[k];
      int view = log.view(event);
      int value = needed[event];
      if (log.isWide(event) || (view >= 0 && held[view] != value)) {
        continue;
      }
      witness.saw(Literal.of(view, value));
      facts.clear();
      hold(view, ABSENT);
      if (!follows(event, value, REACH)) {
        hold(view, value);
        nogood.add(Literal.of(view, value));
        jump = Math.max(jump, log.level(event));
        levels += log.level(event) == lastLevel ? 0 : 1;
        lastLevel = log.level(event);
      }
    }
    hold(pivotView, ABSENT);
    statistics.work += 25 + 5L * earlier.size();
    clear();
  }

  private void hold(int view, int value) {
    if (view >= 0) {
      held[view] = value;
    }
  }

  private void clear() {
    while (!earlier.isEmpty()) {
      int event = earlier.popInt();
      needed[event] = ABSENT;
      hold(log.view(event), ABSENT);
    }
  }

  private boolean follows(int event, int value, int reach) {
    if (log.level(event) <= given) {
      return true;
    }
    if (log.kind(event) == Log.CALLER
        || statistics.work > deadline
        || notImplied[event] == stamp
        || spanned[log.level(event)] != stamp) {
      return false;
    }
    int from = facts.size();
    reasons.explain(event, value, facts);
    int to = facts.size();
    for (int k = from; k < to; k++) {
      int cause = Literal.view(facts.getLong(k));
      int least = Literal.value(facts.getLong(k));
      int view = log.view(cause);
      boolean kept = view < 0 ? needed[cause] != ABSENT && !log.isWide(cause) : least <= held[view];
      if (!kept && (reach == 0 || !follows(cause, least, reach - 1))) {
        notImplied[event] = stamp;
        return false;
      }
    }
    facts.size(from);
    return true;
  }

  private void makeRoom(int depth) {
    if (needed.length < log.size()) {
      needed = new int[log.size() + log.size() / 2];
      Arrays.fill(needed, ABSENT);
      notImplied = new long[needed.length];
    }
    if (spanned.length <= depth) {
      spanned = new long[2 * depth + 1];
    }
    if (held.length < 2 * domains.count()) {
      held = new int[2 * domains.count()];
      Arrays.fill(held, ABSENT);
    }
  }
}
