package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Hands records from the shards of one step to their owners in another. A record is one or two
 * longs, with its key in the high half of the first. Each owner has a range of keys, and reads its
 * records by sender and then in the order they were added, whichever thread ran what.
 *
 * <p>The steps are {@link #open}, filling the outboxes, {@link #divide}, {@link #group} for each
 * sender, and {@link #read} for each owner. Within a step, different senders or owners may work at
 * once. It allocates only to grow.
 */
public final class Exchange {
  /** Takes a stretch of the records that one owner is due. */
  public interface Reader {
    void read(long[] records, int from, int to, int worker);
  }

  /** What one sender has written. */
  public static final class Outbox {
    private long[] records = LongArrays.EMPTY_ARRAY;
    private long[] spare = LongArrays.EMPTY_ARRAY;
    private int size;

    /** Once grouped, where the records of each owner from the first to the last start. */
    private int[] starts = IntArrays.EMPTY_ARRAY;

    private int first;
    private int last;

    /** Makes room for so many longs at once. */
    public void reserve(int longs) {
      records = LongArrays.grow(records, longs, size);
    }

    /** Adds a record of one long, or half a record of two. */
    public void add(long value) {
      if (size == records.length) {
        records = Arrays.copyOf(records, Math.max(16, size + size / 2));
      }
      records[size++] = value;
    }

    /** Adds a record of two longs. */
    public void add(int key, int small, long large) {
      add(record(key, small));
      add(large);
    }
  }

  private final int width;
  private Outbox[] outboxes = new Outbox[0];
  private int senders;
  private int owners;
  private long low;
  private long range;
  private long scale;

  /** Takes the number of longs in a record. */
  public Exchange(int width) {
    this.width = width;
  }

  /** A key with a value under it. */
  public static long record(int key, int value) {
    return ((long) key << Integer.SIZE) | Integer.toUnsignedLong(value);
  }

  public static int key(long record) {
    return (int) (record >> Integer.SIZE);
  }

  /** Starts again, with an empty outbox for each sender. */
  public void open(int count) {
    int known = outboxes.length;
    if (known < count) {
      outboxes = Arrays.copyOf(outboxes, count);
      for (int sender = known; sender < count; sender++) {
        outboxes[sender] = new Outbox();
      }
    }
    senders = count;
    for (int sender = 0; sender < count; sender++) {
      outboxes[sender].size = 0;
    }
  }

  public Outbox outbox(int sender) {
    return outboxes[sender];
  }

  public int senders() {
    return senders;
  }

  /** The number of records sent. */
  public int size() {
    long size = 0;
    for (int sender = 0; sender < senders; sender++) {
      size += outboxes[sender].size;
    }
    return Math.toIntExact(size / width);
  }

  /**
   * Shares the keys out. The range comes from two samples of each outbox, so that a few outliers do
   * not leave all the rest to one owner. The greatest int, which stands for no place, is no sample.
   */
  public void divide(int count) {
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    for (int sender = 0; sender < senders; sender++) {
      Outbox outbox = outboxes[sender];
      int records = outbox.size / width;
      for (int side = 0; side < 2 && records > 0; side++) {
        int key =
            key(outbox.records[width * (side == 0 ? records / 8 : records - 1 - records / 8)]);
        least = Math.min(least, key);
        most = key == Integer.MAX_VALUE ? most : Math.max(most, key);
      }
    }
    divide(count, least, Math.max(least, most));
  }

  /** Cuts a range of keys evenly. Keys outside it go to the first and the last owner. */
  public void divide(int count, int least, int most) {
    owners = count;
    low = least;
    range = (long) most - least;
    scale = ((long) count << Integer.SIZE) / (range + 1);
  }

  public int owner(int key) {
    return (int) ((Math.max(0, Math.min(range, key - low)) * scale) >>> Integer.SIZE);
  }

  /** Orders one sender's records by owner. */
  public void group(int sender) {
    Outbox outbox = outboxes[sender];
    int[] starts = IntArrays.grow(outbox.starts, owners + 2, 0);
    Arrays.fill(starts, 0, owners + 2, 0);
    long[] records = outbox.records;
    int first = owners;
    int last = -1;
    boolean ordered = true;
    for (int i = 0; i < outbox.size; i += width) {
      int owner = owner(key(records[i]));
      ordered &= owner >= last;
      first = Math.min(first, owner);
      last = Math.max(last, owner);
      starts[owner + 2] += width;
    }
    for (int owner = first; owner <= last; owner++) {
      starts[owner + 2] += starts[owner + 1];
    }
    outbox.starts = starts;
    outbox.first = first;
    outbox.last = last;
    if (ordered) {
      System.arraycopy(starts, 1, starts, 0, owners + 1);
      return;
    }
    long[] grouped = outbox.spare.length < records.length ? new long[records.length] : outbox.spare;
    for (int i = 0; i < outbox.size; i += width) {
      int slot = owner(key(records[i])) + 1;
      int at = starts[slot];
      starts[slot] = at + width;
      grouped[at] = records[i];
      grouped[at + width - 1] = records[i + width - 1];
    }
    outbox.records = grouped;
    outbox.spare = records;
  }

  /** Gives one owner its records, and returns how many the owners before it have. */
  public int read(int owner, int worker, Reader reader) {
    long before = 0;
    for (int sender = 0; sender < senders; sender++) {
      Outbox outbox = outboxes[sender];
      if (owner > outbox.last) {
        before += outbox.size;
      } else if (owner >= outbox.first) {
        before += outbox.starts[owner];
        reader.read(outbox.records, outbox.starts[owner], outbox.starts[owner + 1], worker);
      }
    }
    return (int) (before / width);
  }
}
