package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The posted {@link Propagator}s: who watches what, who waits to run, and who is entailed. */
final class Propagators {
  private static final int FIXED = 8;
  private static final int KIND_BITS = 4;
  private static final int MOST = 1 << (Integer.SIZE - KIND_BITS);

  /** One with more watches than this waits for the short ones, and so runs less often. */
  private static final int MOST_WATCHES_OF_SHORT = 8;

  // A propagator's state. It can be woken while neither of the first two bits is set.
  private static final byte QUEUED = 1;
  private static final byte ENTAILED = 2;
  private static final byte LONG = 4;

  private static final int[] UNWATCHED = {0};

  private final Context context;
  private final Domains domains;
  private final Store store;
  private final int handle;
  private final IntRing shortOnes = new IntRing();
  private final IntRing longOnes = new IntRing();
  private final IntArrayList asked = new IntArrayList();
  private final IntArrayList named = new IntArrayList();
  private Propagator[] all = new Propagator[0];
  private byte[] states = new byte[0];
  private int count;

  /** For each variable, a count and then its entries: a propagator's number and the kinds. */
  private int[][] watchers = new int[0][];

  Propagators(Context context, Precedences precedences) {
    this.context = context;
    domains = context.domains;
    store = new Store(context, precedences);
    handle = context.trail.register((number, old) -> states[number] = (byte) old);
  }

  /** Only at the root, where a fixed variable is fixed for good and needs no entry. */
  void add(Propagator propagator) {
    if (count == MOST) {
      throw new IllegalStateException("an engine holds at most " + MOST + " propagators");
    }
    asked.clear();
    named.clear();
    propagator.watch(domains, this::ask);
    if (context.origins != null) {
      context.origins.addPropagator(named.toIntArray());
    }
    if (count == all.length) {
      all = Arrays.copyOf(all, Math.max(16, count + count / 2));
      states = Arrays.copyOf(states, all.length);
    }
    for (int i = 0; i < asked.size(); i += 2) {
      link(asked.getInt(i), (count << KIND_BITS) | asked.getInt(i + 1));
    }
    all[count] = propagator;
    states[count] = asked.size() > 2 * MOST_WATCHES_OF_SHORT ? LONG : 0;
    wake(count++);
  }

  void changed(int variable, int kinds) {
    if (variable >= watchers.length) {
      return;
    }
    int[] entries = watchers[variable];
    int happened = domains.isFixed(variable) ? kinds | FIXED : kinds;
    for (int i = 1, last = entries[0]; i <= last; i++) {
      if ((entries[i] & happened) != 0) {
        wake(entries[i] >>> KIND_BITS);
      }
    }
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
    if (!(log == null ? all[running].propagate(store) : runLogged(running, log))) {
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

  private void wake(int number) {
    int state = states[number];
    if ((state & (QUEUED | ENTAILED)) == 0) {
      states[number] = (byte) (state | QUEUED);
      (state == 0 ? shortOnes : longOnes).add(number);
    }
  }

  private void ask(int variable, Propagator.Change change) {
    named.add(domains.require(variable));
    if (!domains.isFixed(variable)) {
      asked.add(variable);
      asked.add(
          switch (change) {
            case FIXED -> FIXED;
            case MIN -> Events.MIN;
            case MAX -> Events.MAX;
            case BOUNDS -> Events.MIN | Events.MAX;
            case ANY -> Events.MIN | Events.MAX | Events.HOLE;
          });
    }
  }

  private void link(int variable, int entry) {
    int known = watchers.length;
    if (variable >= known) {
      watchers = Arrays.copyOf(watchers, Math.max(domains.count(), known + known / 2));
      Arrays.fill(watchers, known, watchers.length, UNWATCHED);
    }
    int[] entries = watchers[variable];
    if (entries[0] + 1 == entries.length) {
      entries = Arrays.copyOf(entries, Math.max(4, 2 * entries.length));
      watchers[variable] = entries;
    }
    entries[0]++;
    entries[entries[0]] = entry;
  }
}
