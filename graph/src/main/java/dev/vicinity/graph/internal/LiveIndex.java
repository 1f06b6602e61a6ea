package dev.vicinity.graph.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/**
 * An index whose items come, move and go, in logarithmic time for each box. Items are small ints,
 * and any number may appear at any time. One thread writes. Between writes, any thread may query.
 */
public final class LiveIndex implements BoxIndex {
  /** Ends a chain of pieces. */
  private static final int END = 0;

  private final int dimensions;
  private final long[] single = new long[1];

  /** An item's first box is the entry of its number, and each further one a negative entry. */
  private final HullTree tree;

  /** Each item's second entry. It stays empty while all items are solid. */
  private int[] seconds = {};

  /** For the negative entries, by their absolute value: the next in the chain, and the item. */
  private int[] nexts = {};

  private int[] owners = {};
  private @Nullable Boxes present;
  private int pieces;
  private int free = END;

  public LiveIndex(int dimensions) {
    this.dimensions = dimensions;
    tree = new HullTree(dimensions);
  }

  /**
   * Replaces an item's boxes. Empty ones are left out, and an item with none is removed.
   *
   * @param spans for each box, a {@link Span} on each axis
   */
  public void put(int item, long[] spans, int boxes) {
    int last = item;
    boolean any = false;
    for (int offset = 0; offset < boxes * dimensions; offset += dimensions) {
      if (isSolid(spans, offset)) {
        if (any) {
          last = next(last) == END ? append(item, last) : next(last);
        }
        any = true;
        tree.put(last, spans, offset);
      }
    }
    dropAfter(last);
    if (!any && tree.contains(item)) {
      tree.remove(item);
    }
  }

  /** Replaces an item's boxes by one span, in one dimension. {@link Span#EMPTY} removes it. */
  public void put(int item, long span) {
    single[0] = span;
    put(item, single, 1);
  }

  /**
   * Has a query around an item look only within its box among these, which may since have shrunk.
   */
  public void searchWithin(Boxes boxes) {
    present = boxes;
  }

  public boolean isEmpty() {
    return tree.isEmpty();
  }

  @Override
  public void collect(long span, IntArrayList found) {
    int from = found.size();
    tree.reaching(span, found);
    nameOwners(found, from);
  }

  @Override
  public void collectAround(int item, IntArrayList found) {
    int from = found.size();
    around(item, found);
    nameOwners(found, from);
  }

  @Override
  public long estimate(long span) {
    return tree.reaching(span, null);
  }

  @Override
  public long estimateAround(int item) {
    return around(item, null);
  }

  /** How many nodes and further pieces have ever been in use at once. */
  int footprint() {
    return tree.nodes() + pieces;
  }

  private long around(int item, @Nullable IntArrayList found) {
    if (!tree.contains(item)) {
      return 0;
    }
    long entries = tree.around(item, present, item, found);
    for (int entry = next(item); entry != END; entry = next(entry)) {
      entries += tree.around(entry, present, item, found);
    }
    return entries;
  }

  private void nameOwners(IntArrayList found, int from) {
    int[] entries = found.elements();
    for (int i = from; pieces > 0 && i < found.size(); i++) {
      if (entries[i] < 0) {
        entries[i] = owners[-entries[i]];
      }
    }
  }

  private boolean isSolid(long[] spans, int offset) {
    for (int axis = 0; axis < dimensions; axis++) {
      if (Span.high(spans[offset + axis]) < Span.low(spans[offset + axis])) {
        return false;
      }
    }
    return true;
  }

  private int append(int item, int last) {
    int entry = free;
    if (entry == END) {
      entry = - ++pieces;
      nexts = IntArrays.grow(nexts, pieces + 1);
      owners = IntArrays.grow(owners, pieces + 1);
    } else {
      free = next(entry);
    }
    owners[-entry] = item;
    link(entry, END);
    link(last, entry);
    return entry;
  }

  private void dropAfter(int last) {
    for (int entry = next(last); entry != END; entry = next(last)) {
      tree.remove(entry);
      link(last, next(entry));
      link(entry, free);
      free = entry;
    }
  }

  private int next(int entry) {
    if (entry < 0) {
      return nexts[-entry];
    }
    return entry < seconds.length ? seconds[entry] : END;
  }

  private void link(int entry, int next) {
    if (entry < 0) {
      nexts[-entry] = next;
    } else {
      seconds = IntArrays.grow(seconds, entry + 1);
      seconds[entry] = next;
    }
  }
}
