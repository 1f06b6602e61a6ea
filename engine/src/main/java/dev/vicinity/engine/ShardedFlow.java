package dev.vicinity.engine;

import dev.vicinity.graph.internal.Exchange;
import dev.vicinity.graph.internal.Team;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Takes over a flow of the {@link Precedences} while many variables wait in it. In each round, a
 * shard owns a range of the variables and brings them to their fixpoint, with a push tree of its
 * own. What it pushes across a border arrives in the next round.
 *
 * <p>Where long paths run through many ranges, each round would only redo the last. Two adjacent
 * shards therefore go first, and the others follow only if those sent little across their borders
 * and left each other little to redo.
 *
 * <p>The rest goes back to the engine's tree: variables whose arcs read a guard or a term, which
 * another shard may be changing, and all that waits once the rounds are small or repeat their work.
 * That tree finds a positive cycle that crosses a border.
 */
final class ShardedFlow implements Shards.Task, Exchange.Reader, Team.Step {
  /** One push may lead to many, so it counts for this many entries. */
  private static final int WEIGHT = 8;

  private static final int MOST_SCANS_PER_ARC = 3;
  private static final int LEAST_SCANS_PER_RESCAN = 6;
  private static final int SAMPLES = 64;
  private static final int NONE = -1;
  private static final int POLL_MASK = 1023;

  /** In place of a bound: the variable is to be scanned as it is. */
  private static final int SCAN = Integer.MIN_VALUE;

  private final Context context;
  private final Domains domains;
  private final Arcs arcs;
  private final Orders orders;
  private final PushTree main;
  private final @Nullable PushTree[] trees;
  private final IntArrayList roots = new IntArrayList();
  private final IntArrayList left = new IntArrayList();
  private Exchange arriving = new Exchange(1);
  private Exchange leaving = new Exchange(1);
  private int direction;

  /** The arcs followed in this flow. */
  private long scans;

  /**
   * Whether this round only takes in what arrives, and leaves the scanning to the engine's tree.
   */
  private boolean last;

  /** The first of the two owners that go first, until the others follow. */
  private int scout;

  ShardedFlow(Context context, Arcs arcs, Orders orders, PushTree main) {
    this.context = context;
    this.arcs = arcs;
    this.orders = orders;
    this.main = main;
    domains = context.domains;
    trees = new PushTree[context.shards.workers()];
  }

  /** Takes the variables that wait in the engine's tree, and leaves there those that still do. */
  Outcome flow(int way) {
    direction = way;
    roots.clear();
    for (int source = main.poll(); source != PushTree.NONE; source = main.poll()) {
      roots.add(source);
    }
    main.reset(domains.count());
    left.clear();
    scans = 0;
    last = false;
    int owners = context.shards.shards((long) WEIGHT * roots.size());
    arriving.divide(owners, 0, domains.count() - 1);
    Outcome outcome = staysWithinRanges() ? scoutAndFollow(owners) : Outcome.CONSISTENT;
    context.statistics.work += scans;
    // Roots tend to come in the order of their paths, which is the best one to scan them in.
    for (int i = 0; i < roots.size(); i++) {
      main.attachRoot(roots.getInt(i));
    }
    for (int i = 0; i < left.size(); i++) {
      main.attachRoot(left.getInt(i));
    }
    return outcome;
  }

  /**
   * Whether most of a sample of the roots push by a plain arc, to a variable of their own range.
   */
  private boolean staysWithinRanges() {
    int balance = 0;
    for (int i = 0; i < roots.size(); i += 1 + roots.size() / SAMPLES) {
      int root = roots.getInt(i);
      int arc = arcs.first(root, direction);
      boolean within =
          arc != Arcs.NONE
              && arcs.isPlain(arc)
              && arriving.owner(arcs.target(arc, direction)) == arriving.owner(root);
      balance += within ? 1 : -1;
    }
    return balance > 0;
  }

  private Outcome scoutAndFollow(int owners) {
    Shards shards = context.shards;
    scout = Math.max(0, arriving.owner(roots.getInt(roots.size() / 2)) - 1);
    arriving.open(1);
    sendRoots(true, arriving.outbox(0));
    Outcome outcome = play(owners);
    long first = scans;
    boolean apart = LEAST_SCANS_PER_RESCAN * ((long) arriving.size() + left.size()) <= first;
    if (outcome == Outcome.CONSISTENT && apart) {
      outcome = play(owners);
      apart = LEAST_SCANS_PER_RESCAN * (scans - first) <= first;
    }
    long started = roots.size();
    long arcsPerVariable = 1L + arcs.count() / domains.count();
    if (apart) {
      arriving.divide(owners, 0, domains.count() - 1);
      sendRoots(false, arriving.outbox(0));
      roots.clear();
    }
    scout = NONE;
    while (outcome == Outcome.CONSISTENT && !last) {
      long size = arriving.size();
      last =
          !apart
              || size < shards.smallest / 2
              || scans
                  > MOST_SCANS_PER_ARC
                      * arcsPerVariable
                      * (started + context.events.pendingCount());
      outcome = play(shards.shards(last ? size : WEIGHT * size));
    }
    return outcome;
  }

  /** Sends the roots that the scouts own, or all the others. */
  private void sendRoots(boolean scouted, Exchange.Outbox outbox) {
    for (int i = 0; i < roots.size(); i++) {
      if (isScout(arriving.owner(roots.getInt(i))) == scouted) {
        outbox.add(Exchange.record(roots.getInt(i), SCAN));
      }
    }
  }

  private boolean isScout(int owner) {
    return owner == scout || owner == scout + 1;
  }

  private Outcome play(int owners) {
    Shards shards = context.shards;
    arriving.divide(owners, 0, domains.count() - 1);
    shards.run(arriving.senders(), arriving.size(), this);
    leaving.open(owners);
    shards.share(owners, (long) owners * context.options.shardSize, this);
    scans += shards.total();
    shards.appendItems(left);
    Exchange spent = arriving;
    arriving = leaving;
    leaving = spent;
    return shards.outcome();
  }

  @Override
  public void run(int sender, int worker) {
    arriving.group(sender);
  }

  @Override
  public void run(int owner, int next, Worker worker) {
    PushTree tree = tree(worker.number);
    Shard shard = worker.shard;
    int polls = 0;
    tree.borrow(main);
    try {
      arriving.read(owner, worker.number, this);
      for (int source = tree.poll();
          source != PushTree.NONE && shard.outcome == Outcome.CONSISTENT;
          source = tree.poll()) {
        if ((polls++ & POLL_MASK) == 0 && context.isStopped()) {
          shard.outcome = Outcome.STOPPED;
        } else if (last || !scan(source, tree, shard)) {
          shard.items.add(source);
        }
      }
    } finally {
      tree.reset(0);
    }
  }

  @Override
  public void read(long[] records, int from, int to, int worker) {
    Shard shard = context.shards.worker(worker).shard;
    boolean waits = scout != NONE && !isScout(shard.number);
    for (int i = from; i < to; i++) {
      int variable = Exchange.key(records[i]);
      int wanted = (int) records[i];
      if (waits) {
        leaving.outbox(shard.number).add(records[i]);
      } else if (wanted == SCAN || raise(variable, wanted, shard)) {
        tree(worker).attachRoot(variable);
      }
    }
  }

  /** Follows a variable's plain arcs. Returns false if it has others too. */
  private boolean scan(int source, PushTree tree, Shard shard) {
    boolean plain = !orders.leave(2 * source + direction);
    for (int arc = arcs.first(source, direction);
        arc != Arcs.NONE && shard.outcome == Outcome.CONSISTENT;
        arc = arcs.next(arc, direction)) {
      shard.total++;
      int target = arcs.target(arc, direction);
      long wanted = domains.bound(2 * source + direction) + arcs.fixedLag(arc);
      if (!arcs.isPlain(arc)) {
        plain = false;
      } else if (arriving.owner(target) != shard.number) {
        if (wanted > SCAN) {
          leaving
              .outbox(shard.number)
              .add(Exchange.record(target, (int) Math.min(wanted, Integer.MAX_VALUE)));
        }
      } else if (raise(target, wanted, shard)) {
        if (!tree.detach(target, source)) {
          shard.outcome = Outcome.FAILED;
        } else {
          boolean exact = domains.bound(2 * target + direction) == wanted;
          tree.attach(target, exact ? source : PushTree.NONE, arc);
        }
      }
    }
    return plain;
  }

  /** Returns whether the bound moved. */
  private boolean raise(int variable, long wanted, Shard shard) {
    if (wanted <= domains.bound(2 * variable + direction)) {
      return false;
    }
    boolean consistent =
        direction == Arcs.FORWARD
            ? domains.cut(variable, Long.MIN_VALUE, wanted - 1, shard)
            : domains.cut(variable, 1 - wanted, Long.MAX_VALUE, shard);
    if (!consistent) {
      shard.outcome = Outcome.FAILED;
    }
    return consistent;
  }

  private PushTree tree(int worker) {
    PushTree tree = trees[worker];
    if (tree == null) {
      tree = new PushTree();
      trees[worker] = tree;
    }
    return tree;
  }
}
