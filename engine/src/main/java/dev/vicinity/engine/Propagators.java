package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The posted {@link Propagator}s: who watches what, who waits to run, and who is entailed. */
final class Propagators {
  private static final int ANY = Events.MIN | Events.MAX | Events.HOLE;
  private static final int FIXED = 8;
  private static final int KIND_BITS = 4;
  private static final int MOST = 1 << (Integer.SIZE - KIND_BITS);

  /** One with more watches than this waits for the short ones, and so runs less often. */
  private static final int MOST_WATCHES_OF_SHORT = 8;

  private static final int CHECKS_PER_WORK = 4;

  // A propagator's state. It can be woken while neither of the first two bits is set.
  private static final byte QUEUED = 1;
  private static final byte ENTAILED = 2;
  private static final byte LONG = 4;
  private static final int DEAF = QUEUED | ENTAILED;

  /** Stands under the number of a retracted propagator, which may still be queued. */
  private static final Propagator RETRACTED =
      new Propagator() {
        @Override
        public void watch(Domains domains, Watches watches) {}

        @Override
        public boolean propagate(Store store) {
          return true;
        }
      };

  final @Nullable LivePropagators live;
  private final Context context;
  private final Domains domains;
  private final Store store;
  private final int handle;
  private final IntRing shortOnes = new IntRing();
  private final IntRing longOnes = new IntRing();
  private final Request request = new Request();
  private Propagator[] all = new Propagator[0];
  private byte[] states = new byte[0];
  private int count;

  /** By variable: a propagator's number with the kinds of change that wake it. */
  private final WatchRows changes = new WatchRows();

  /** By view: a propagator, another view, and the sum of the two bounds above which it wakes. */
  private final WatchRows gaps = new WatchRows();

  /** By variable: a propagator, and the value whose fate it awaits. */
  private final WatchRows values = new WatchRows();

  /** By variable: the kinds of change after which it has gaps or values to check. */
  private byte[] conditional = new byte[0];

  Propagators(Context context, Precedences precedences) {
    this.context = context;
    domains = context.domains;
    store = new Store(context, precedences);
    handle = context.trail.register((number, old) -> states[number] = (byte) old);
    live =
        context.ledger == null || precedences.live == null
            ? null
            : new LivePropagators(this, precedences.live, context.ledger);
  }

  /** Returns its number. Only at the root. A variable that is fixed for good needs no entry. */
  int add(Propagator propagator) {
    if (count == MOST) {
      throw new IllegalStateException("an engine holds at most " + MOST + " propagators");
    }
    request.clear();
    int number = live == null || live.spare.isEmpty() ? count : live.spare.topInt();
    request.number = number;
    propagator.watch(domains, request);
    if (context.origins != null) {
      context.origins.addPropagator(request.named.toIntArray());
    }
    if (count == all.length) {
      all = Arrays.copyOf(all, Math.max(16, count + count / 2));
      states = Arrays.copyOf(states, all.length);
    }
    request.link();
    all[number] = propagator;
    states[number] =
        (byte) ((states[number] & QUEUED) | (request.open > MOST_WATCHES_OF_SHORT ? LONG : 0));
    if (live != null) {
      live.added(number, propagator, request.named.toIntArray());
    }
    count = Math.max(count, number + 1);
    wake(number);
    return number;
  }

  /** Drops a propagator of a live engine, whose watches are all plain ones. */
  void remove(int number, int[] watched) {
    all[number] = RETRACTED;
    for (int variable : watched) {
      changes.removeIf(variable, entry -> entry >>> KIND_BITS == number);
    }
  }

  /** Lists a propagator among the watchers of a variable, for no kind of change. */
  void tie(int number, int variable) {
    if (!context.isPermanent(variable)) {
      changes.append(variable, number << KIND_BITS);
    }
  }

  /** Lists the propagators that watch a variable of a live engine. */
  void watchersOf(int variable, IntArrayList found) {
    found.clear();
    int[] row = changes.row(variable);
    context.statistics.work += row[0] - 1;
    for (int i = 1; i < row[0]; i++) {
      found.add(row[i] >>> KIND_BITS);
    }
  }

  /** Wakes a propagator even if it was entailed. */
  void revive(int number) {
    states[number] &= QUEUED | LONG;
    wake(number);
  }

  /** Queues the last propagator again, since it may have failed or thrown. */
  void suspend() {
    if (count > 0) {
      wake(store.running);
    }
  }

  void changed(int variable, int kinds) {
    int[] row = changes.row(variable);
    int happened = domains.isFixed(variable) ? kinds | FIXED : kinds;
    for (int i = 1, end = row[0]; i < end; i++) {
      if ((row[i] & happened) != 0) {
        wake(row[i] >>> KIND_BITS);
      }
    }
    if (variable < conditional.length && (conditional[variable] & kinds) != 0) {
      checkConditions(variable, happened);
    }
  }

  boolean isWatched(int variable) {
    return changes.row(variable)[0] > 1
        || (variable < conditional.length && conditional[variable] != 0);
  }

  Propagator get(int number) {
    return all[number];
  }

  int waiting() {
    return shortOnes.size() + longOnes.size();
  }

  /** Whether {@link #runNext} would take a long propagator. */
  boolean onlyLongOnesWait() {
    return shortOnes.size() == 0;
  }

  /** Runs one. Unless it fails, announce its changes and then call {@link #release}. */
  boolean runNext() {
    int running = (shortOnes.size() > 0 ? shortOnes : longOnes).poll();
    store.running = running;
    context.statistics.work++;
    states[running] &= LONG;
    store.entailed = false;
    store.settled = false;
    Log log = context.log;
    boolean consistent;
    if (live != null && domains.recorder != null) {
      consistent = live.run(running, store);
    } else {
      consistent = log == null ? all[running].propagate(store) : runLogged(running, log);
    }
    if (!consistent) {
      return false;
    }
    if (store.entailed) {
      context.trail.record(handle, running, states[running]);
      states[running] |= ENTAILED;
    } else if (store.settled) {
      states[running] |= QUEUED;
    }
    return true;
  }

  /** Lets changes wake the last propagator again, if it was deaf to its own. */
  void release() {
    if (store.settled) {
      states[store.running] &= ENTAILED | LONG;
    }
  }

  void clear() {
    while (waiting() > 0) {
      states[(shortOnes.size() > 0 ? shortOnes : longOnes).poll()] &= LONG;
    }
  }

  private boolean runLogged(int number, Log log) {
    log.because(Log.PROPAGATOR, number);
    boolean consistent = all[number].propagate(store);
    if (!consistent) {
      log.fail(Log.NONE, 0, 0);
    }
    log.failed = !consistent;
    return consistent;
  }

  void wake(int number) {
    int state = states[number];
    if ((state & DEAF) == 0) {
      states[number] = (byte) (state | QUEUED);
      (state == 0 ? shortOnes : longOnes).add(number);
    }
  }

  private void checkConditions(int variable, int happened) {
    if ((happened & Events.MIN) != 0) {
      checkGaps(2 * variable);
    }
    if ((happened & Events.MAX) != 0) {
      checkGaps(2 * variable + 1);
    }
    int[] row = values.row(variable);
    context.statistics.work += row[0] / (2 * CHECKS_PER_WORK);
    for (int i = 1, end = row[0]; i < end; i += 2) {
      if ((states[row[i]] & DEAF) == 0
          && ((happened & FIXED) != 0 || !domains.contains(variable, row[i + 1]))) {
        wake(row[i]);
      }
    }
  }

  private void checkGaps(int view) {
    int[] row = gaps.row(view);
    long bound = domains.bound(view);
    context.statistics.work += row[0] / (3 * CHECKS_PER_WORK);
    for (int i = 1, end = row[0]; i < end; i += 3) {
      if ((states[row[i]] & DEAF) == 0 && bound + domains.bound(row[i + 1]) > row[i + 2]) {
        wake(row[i]);
      }
    }
  }

  /** What the next propagator asks to watch. Nothing is linked until all of it proves valid. */
  private final class Request implements Propagator.Watches {
    final IntArrayList named = new IntArrayList();

    int number;

    /** The number of watches on variables that are not fixed. */
    int open;

    // For each kind of row, pairs of a key and an int to append there.
    private final IntArrayList forChanges = new IntArrayList();
    private final IntArrayList forGaps = new IntArrayList();
    private final IntArrayList forValues = new IntArrayList();

    @Override
    public void add(int variable, Propagator.Change change) {
      if (isOpen(variable)) {
        int kinds =
            switch (change) {
              case FIXED -> FIXED;
              case MIN -> Events.MIN;
              case MAX -> Events.MAX;
              case BOUNDS -> Events.MIN | Events.MAX;
              case ANY -> ANY;
            };
        put(forChanges, variable, (number << KIND_BITS) | kinds);
      }
    }

    @Override
    public void addGap(int high, int low, long gap) {
      if (gap != (int) gap || live != null) {
        Propagator.Watches.super.addGap(high, low, gap);
        return;
      }
      if (isOpen(high)) {
        putGap(2 * high, 2 * low + 1, (int) gap);
      }
      if (isOpen(low)) {
        putGap(2 * low + 1, 2 * high, (int) gap);
      }
    }

    @Override
    public void addValue(int variable, long value) {
      if (value != (int) value || live != null) {
        Propagator.Watches.super.addValue(variable, value);
      } else if (isOpen(variable)) {
        put(forValues, variable, number);
        put(forValues, variable, (int) value);
      }
    }

    void clear() {
      named.clear();
      forChanges.clear();
      forGaps.clear();
      forValues.clear();
      open = 0;
    }

    void link() {
      link(forChanges, changes);
      link(forGaps, gaps);
      link(forValues, values);
      for (int i = 0; i < forGaps.size(); i += 2) {
        int view = forGaps.getInt(i);
        mark(view >> 1, (view & 1) == 0 ? Events.MIN : Events.MAX);
      }
      for (int i = 0; i < forValues.size(); i += 2) {
        mark(forValues.getInt(i), ANY);
      }
    }

    private void mark(int variable, int kinds) {
      if (variable >= conditional.length) {
        conditional =
            Arrays.copyOf(conditional, Math.max(domains.count(), variable + variable / 2));
      }
      conditional[variable] |= (byte) kinds;
    }

    private static void link(IntArrayList pairs, WatchRows rows) {
      for (int i = 0; i < pairs.size(); i += 2) {
        rows.append(pairs.getInt(i), pairs.getInt(i + 1));
      }
    }

    private boolean isOpen(int variable) {
      named.add(domains.require(variable));
      boolean mayChange = !context.isPermanent(variable);
      open += mayChange ? 1 : 0;
      return mayChange;
    }

    private void putGap(int view, int other, int gap) {
      put(forGaps, view, number);
      put(forGaps, view, other);
      put(forGaps, view, gap);
    }

    private static void put(IntArrayList pairs, int key, int value) {
      pairs.add(key);
      pairs.add(value);
    }
  }
}
