package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Batch;
import dev.vicinity.engine.Domains;
import dev.vicinity.filters.internal.Load;
import dev.vicinity.graph.internal.Exchange;
import dev.vicinity.graph.internal.Team;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.function.IntConsumer;

/**
 * Raises the profile for many tasks in shards: over stretches of the tasks to read what grew, over
 * slabs of time to add it, and over the tasks again to see whom it concerns. Sums commute, so the
 * profile is that of one task at a time.
 */
final class BatchRaise implements IntConsumer, Exchange.Reader {
  /** A length fits in these, which leaves 33 for a start: an end can pass the greatest int. */
  private static final int LENGTH_BITS = 31;

  private enum Pass {
    READ,
    GROUP,
    RAISE,
    ASSESS
  }

  private final Demands demands;
  private final Parts parts;
  private final Load profile;
  private final long tallest;
  private final Batch batch;
  private final Domains domains;

  /**
   * A gain goes to the owner of its slab, with its amount, its start from the origin and its
   * length.
   */
  private final Exchange gains = new Exchange(2);

  /** By position in the batch: the old part, or none if the height grew and so all of it did. */
  private long[] oldParts = new long[0];

  private long[] peaks = new long[0];
  private Pass pass = Pass.READ;
  private int shards;
  private int slabBits;
  private int depth;

  /** Takes the batch that the engine fills anew for each call. */
  BatchRaise(Demands demands, Parts parts, long tallest, Batch batch, Domains domains) {
    this.demands = demands;
    this.parts = parts;
    this.tallest = tallest;
    this.batch = batch;
    this.domains = domains;
    profile = parts.profile;
  }

  void update(int engineDepth) {
    depth = engineDepth;
    shards = batch.shards();
    // About as many points as a shard has tasks.
    slabBits = profile.slabBits(Integer.SIZE - Integer.numberOfLeadingZeros(batch.size() / shards));
    oldParts = LongArrays.grow(oldParts, batch.size(), 0);
    peaks = LongArrays.grow(peaks, shards, 0);
    gains.open(shards);
    run(Pass.READ);
    if (gains.size() > 0) {
      gains.divide(shards);
      run(Pass.GROUP);
      run(Pass.RAISE);
      for (int shard = 0; shard < shards; shard++) {
        profile.reach(peaks[shard]);
      }
    }
    if (!batch.filtersAll()) {
      run(Pass.ASSESS);
    }
  }

  @Override
  public void accept(int shard) {
    int from = Team.start(batch.size(), shards, shard);
    int to = Team.start(batch.size(), shards, shard + 1);
    if (pass == Pass.READ) {
      for (int position = from; position < to; position++) {
        readTask(position, shard);
      }
    } else if (pass == Pass.GROUP) {
      gains.group(shard);
    } else if (pass == Pass.RAISE) {
      peaks[shard] = 0;
      gains.read(shard, shard, this);
    } else {
      for (int position = from; position < to; position++) {
        assess(position);
      }
    }
  }

  @Override
  public void read(long[] records, int from, int to, int shard) {
    long peak = peaks[shard];
    for (int i = from; i < to; i += 2) {
      long start = profile.origin() + (records[i + 1] >>> LENGTH_BITS);
      long end = start + (records[i + 1] & Integer.MAX_VALUE);
      int amount = (int) records[i];
      peak = Math.max(peak, profile.addAside(start, end, amount));
    }
    peaks[shard] = peak;
  }

  private void run(Pass next) {
    pass = next;
    batch.share(shards, this);
  }

  private void readTask(int position, int shard) {
    int task = batch.item(position);
    long old = parts.part(task);
    int oldHeight = parts.height(task);
    long part = demands.compulsoryPart(domains, task);
    int height = domains.min(demands.height(task));
    oldParts[position] = height == oldHeight ? old : 0;
    if (height != oldHeight) {
      if (parts.setHeight(task, height, depth)) {
        batch.record(shard, parts.heightHandle, task, oldHeight);
      }
      send(shard, Parts.from(old), Parts.to(old), height - oldHeight);
    }
    if (part != old) {
      if (parts.setPart(task, part, depth)) {
        batch.record(shard, parts.partHandle, task, old);
      }
      send(shard, Parts.from(part), Parts.leftGainEnd(old, part), height);
      send(shard, Parts.rightGainStart(old, part), Parts.to(part), height);
    }
  }

  /** Cuts a gain at the borders of the slabs. */
  private void send(int shard, long from, long to, int amount) {
    for (long start = from; start < to && amount > 0; ) {
      long slab = (start - profile.origin()) >> slabBits;
      long end = Math.min(to, profile.origin() + ((slab + 1) << slabBits));
      gains
          .outbox(shard)
          .add((int) slab, amount, ((start - profile.origin()) << LENGTH_BITS) | (end - start));
      start = end;
    }
  }

  private void assess(int position) {
    long capacity = domains.max(demands.capacity);
    int task = batch.item(position);
    long old = oldParts[position];
    long part = parts.part(task);
    if (part != old && parts.height(task) > 0) {
      spread(position, Parts.from(part), Parts.leftGainEnd(old, part), capacity - tallest);
      spread(position, Parts.rightGainStart(old, part), Parts.to(part), capacity - tallest);
    }
    if (demands.mayClash(domains, task, capacity - profile.peak())) {
      batch.recheck(position);
    }
  }

  private void spread(int position, long from, long to, long room) {
    long first = from < to ? profile.startOfFirstAbove(from, to, room) : Long.MAX_VALUE;
    if (first != Long.MAX_VALUE) {
      long end = Math.min(to, profile.endOfLastAbove(from, to, room));
      batch.spread(position, Math.max(from, first), end - 1);
    }
  }
}
