package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A set of a rule's items. The engine's thread adds them to a list. Shards only mark them, which
 * needs no owner since all write the same byte, and the marks are read back in the items' order.
 */
final class ChangedItems implements Shards.Task {
  private static final int BLOCK_BITS = 6;

  /** A scan passes over about so many items in the time that one change takes. */
  private static final int SCANNED_PER_CHANGE = 64;

  private static final byte LISTED = 1;
  private static final byte MARKED = 2;

  private static final long MARKED_IN_EIGHT = 0x0202_0202_0202_0202L;

  /** Reads eight states at once. A class of its own, so that only large waves set it up. */
  private static final class Eight {
    static final VarHandle STATES =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  }

  /** The members, once {@link #collect} has run. */
  final IntArrayList items = new IntArrayList();

  private final Shards shards;
  private int size;

  /** A byte for each item, and then one for each block of items that says if any is marked. */
  private byte[] states;

  private int firstBlock;

  private int listed;
  private boolean marked;

  ChangedItems(Shards shards, int size) {
    this.shards = shards;
    this.size = size;
    firstBlock = (size + Long.BYTES - 1) & -Long.BYTES;
    states = new byte[firstBlock + (size >> BLOCK_BITS) + 1];
  }

  /** Makes room for items below a size. */
  void reserve(int items) {
    if (items > size) {
      relist();
      size = Math.max(items, size + size / 2);
      int known = firstBlock;
      firstBlock = (size + Long.BYTES - 1) & -Long.BYTES;
      states = Arrays.copyOf(states, firstBlock + (size >> BLOCK_BITS) + 1);
      Arrays.fill(states, known, states.length, (byte) 0);
    }
  }

  /** Keeps the members after a {@link #collect}, so that more may be added. */
  void relist() {
    takeMarks();
    for (; listed < items.size(); listed++) {
      states[items.getInt(listed)] = LISTED;
    }
  }

  void add(int item) {
    if (states[item] == 0) {
      states[item] = LISTED;
      items.add(item);
      listed++;
    }
  }

  /** Any number of shards may call this at once. */
  void mark(int item) {
    if (states[item] == 0) {
      states[item] = MARKED;
      int block = firstBlock + (item >> BLOCK_BITS);
      if (states[block] == 0) {
        states[block] = MARKED;
        if (!marked) {
          marked = true;
        }
      }
    }
  }

  /** About how many changes it costs to take the members in. */
  long load() {
    return marked ? size : listed;
  }

  /** Lists every member, and returns their number. Call {@link #clear} before adding more. */
  int collect(Worker worker) {
    if (marked) {
      marked = false;
      int blocks = states.length - firstBlock;
      if (worker.shares(size)) {
        shards.share(blocks, Math.max(shards.smallest, size / SCANNED_PER_CHANGE), this);
        shards.appendItems(items);
      } else {
        scan(0, blocks, items);
      }
    }
    return items.size();
  }

  void clear() {
    takeMarks();
    int[] members = items.elements();
    while (listed > 0) {
      states[members[--listed]] = 0;
    }
    items.clear();
  }

  @Override
  public void run(int from, int to, Worker worker) {
    scan(from, to, worker.shard.items);
  }

  private void takeMarks() {
    if (marked) {
      marked = false;
      scan(0, states.length - firstBlock, items);
    }
  }

  private void scan(int from, int to, IntArrayList found) {
    for (int block = from; block < to; block++) {
      if (states[firstBlock + block] != 0) {
        states[firstBlock + block] = 0;
        int first = block << BLOCK_BITS;
        for (long bits = marksFrom(first); bits != 0; bits &= bits - 1) {
          int item = first + Long.numberOfTrailingZeros(bits);
          states[item] = 0;
          found.add(item);
        }
      }
    }
  }

  /** A bit for each marked item of a block. The product gathers one bit of each byte at the top. */
  private long marksFrom(int first) {
    long bits = 0;
    for (int i = 0, end = Math.min(Long.SIZE, firstBlock - first); i < end; i += Long.BYTES) {
      long eight = ((long) Eight.STATES.get(states, first + i) & MARKED_IN_EIGHT) >>> 1;
      bits |= ((eight * 0x0102_0408_1020_4080L) >>> (Long.SIZE - Byte.SIZE)) << i;
    }
    return bits;
  }
}
