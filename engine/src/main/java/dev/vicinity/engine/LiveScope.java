package dev.vicinity.engine;

import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A scope whose items come and go. Numbers are reused, and one that is vacant has no variables and
 * covers nothing. Its size is that of the numbers ever used.
 */
final class LiveScope implements Scope {
  /** The constraint's own scope, or the engine's copy if it is one of plain variables. */
  final Scope items;

  private final IntArrayList spare = new IntArrayList();
  private boolean[] vacant = new boolean[0];
  private int size;

  LiveScope(Scope posted) {
    items = posted instanceof VariableScope plain ? plain.editableCopy() : posted;
    size = posted.size();
  }

  /** The number of items that it holds. */
  int count() {
    return size - spare.size();
  }

  boolean holds(int item) {
    return item >= 0 && item < size && (item >= vacant.length || !vacant[item]);
  }

  /** The number that {@link #occupy} will take. */
  int nextNumber() {
    return spare.isEmpty() ? size : spare.topInt();
  }

  void occupy() {
    if (spare.isEmpty()) {
      size++;
    } else {
      vacant[spare.popInt()] = false;
    }
  }

  void vacate(int item) {
    if (items instanceof VariableScope plain) {
      plain.unlink(item);
    }
    vacant = BooleanArrays.grow(vacant, size);
    vacant[item] = true;
    spare.add(item);
  }

  /** Drops the vacant numbers from a list. Any worker may ask. */
  void retainHeld(IntArrayList numbers) {
    if (!spare.isEmpty()) {
      numbers.removeIf((int item) -> !holds(item));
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
