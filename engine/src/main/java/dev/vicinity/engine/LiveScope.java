package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * A scope whose items come and go. Numbers are reused, and one that is vacant has no variables and
 * covers nothing. Its size is that of the numbers ever used.
 */
final class LiveScope implements Scope {
  /** The constraint's own scope, or the engine's copy if it is one of plain variables. */
  final Scope items;

  private final IntArrayList spare = new IntArrayList();

  /** A bit for each number that is in use. */
  private long[] held;

  private int size;

  LiveScope(Scope posted) {
    items = posted instanceof VariableScope plain ? plain.editableCopy() : posted;
    held = new long[1];
    while (size < posted.size()) {
      occupy();
    }
  }

  /** The number of items that it holds. */
  int count() {
    return size - spare.size();
  }

  boolean holds(int item) {
    return item >= 0 && item < size && (held[item >> 6] & (1L << item)) != 0;
  }

  /** The number that {@link #occupy} will take. */
  int nextNumber() {
    return spare.isEmpty() ? size : spare.topInt();
  }

  void occupy() {
    int item = spare.isEmpty() ? size++ : spare.popInt();
    held = LongArrays.grow(held, (item >> 6) + 1);
    held[item >> 6] |= 1L << item;
  }

  void vacate(int item) {
    if (items instanceof VariableScope plain) {
      plain.unlink(item);
    }
    held[item >> 6] &= ~(1L << item);
    spare.add(item);
  }

  /** Fills a list with the items that it holds. */
  void list(IntArrayList numbers) {
    numbers.clear();
    for (int word = 0; numbers.size() < count(); word++) {
      for (long bits = held[word]; bits != 0; bits &= bits - 1) {
        numbers.add((word << 6) + Long.numberOfTrailingZeros(bits));
      }
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int arity(int item) {
    return holds(item) ? items.arity(item) : 0;
  }

  @Override
  public int variable(int item, int slot) {
    return items.variable(item, slot);
  }

  @Override
  public int dimensions() {
    return items.dimensions();
  }

  @Override
  public long low(Domains domains, int item, int axis) {
    return holds(item) ? items.low(domains, item, axis) : 1;
  }

  @Override
  public long high(Domains domains, int item, int axis) {
    return holds(item) ? items.high(domains, item, axis) : 0;
  }
}
