package dev.vicinity.solver.internal.live;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.Arrays;

/**
 * The tasks, each in a numbered slot. A task's fields lie side by side, so that reading it costs
 * one cache miss, and the table grows by pages, so that no call copies it.
 *
 * <p>A handle is a slot's number plus 1, under a count of the tasks that the slot has held before.
 * The slot that was freed last is used first.
 */
final class TaskTable {
  static final int NONE = -1;

  /** A slot that has held so many tasks is not used again. */
  static final int LAST_GENERATION = Integer.MAX_VALUE;

  private static final int PAGE_BITS = 10;
  private static final int PAGE = 1 << PAGE_BITS;

  // A free slot has the next free one in place of a start. Three fields hold two ints each.
  private static final int START = 0;
  private static final int DURATION = 1;
  private static final int RELEASE = 2;
  private static final int DEADLINE = 3;
  private static final int GENERATION_AND_FLAGS = 4;
  private static final int RESOURCE_AND_DEMAND = 5;
  private static final int VARIABLE_AND_ITEM = 6;
  private static final int ORIGIN = 7;
  private static final int FIELDS = 8;

  private static final int HELD = 1;
  private static final int PINNED = 2;
  private static final int LINKED = 4;
  private static final int BOUNDED = 8;
  private static final int MORE_USES = 16;
  private static final int ATTACHED = 32;

  private long[][] pages = new long[0][];

  /** By page and slot: a resource, a demand and an item for each use after the first. */
  private int[][][] moreUses = new int[0][][];

  // What links with forgotten tasks still demand.
  private final Int2LongOpenHashMap impliedReleases = new Int2LongOpenHashMap();
  private final Int2LongOpenHashMap impliedDeadlines = new Int2LongOpenHashMap();

  private int slots;
  private int size;
  private int firstFree = NONE;

  TaskTable() {
    impliedReleases.defaultReturnValue(-Limits.TIME);
    impliedDeadlines.defaultReturnValue(Limits.TIME);
  }

  static int slotOf(long handle) {
    return (int) handle - 1;
  }

  int size() {
    return size;
  }

  int slots() {
    return slots;
  }

  boolean contains(long handle) {
    int slot = slotOf(handle);
    return slot >= 0 && slot < slots && isHeld(slot) && handle(slot) == handle;
  }

  long handle(int slot) {
    return (long) generation(slot) << 32 | (slot + 1);
  }

  int generation(int slot) {
    return (int) (get(slot, GENERATION_AND_FLAGS) >> 32);
  }

  /** Takes a slot for a task with no start yet. */
  int add(long duration, long release, long deadline, int[] uses) {
    int slot = firstFree;
    if (slot == NONE) {
      slot = addSlot(0);
    } else {
      firstFree = nextFree(slot);
    }
    fill(slot, duration, release, deadline, uses);
    return slot;
  }

  /** Adds a slot that is neither held nor on the free list. */
  int addSlot(int generation) {
    int page = slots >> PAGE_BITS;
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page + 1);
      moreUses = Arrays.copyOf(moreUses, pages.length);
    }
    if (pages[page] == null) {
      pages[page] = new long[PAGE * FIELDS];
    }
    set(slots, GENERATION_AND_FLAGS, (long) generation << 32);
    return slots++;
  }

  void fill(int slot, long duration, long release, long deadline, int[] uses) {
    size++;
    set(slot, DURATION, duration);
    setWindow(slot, release, deadline);
    set(slot, RESOURCE_AND_DEMAND, uses.length == 0 ? NONE : (long) uses[0] << 32 | uses[1]);
    set(slot, VARIABLE_AND_ITEM, NONE);
    mark(slot, uses.length > 2 ? HELD | MORE_USES : HELD, true);
    if (uses.length > 2) {
      int[] more = new int[3 * (uses.length / 2 - 1)];
      for (int from = 2, to = 0; from < uses.length; from += 2, to += 3) {
        more[to] = uses[from];
        more[to + 1] = uses[from + 1];
      }
      if (moreUses[slot >> PAGE_BITS] == null) {
        moreUses[slot >> PAGE_BITS] = new int[PAGE][];
      }
      moreUses[slot >> PAGE_BITS][slot & (PAGE - 1)] = more;
    }
  }

  /** Frees a slot, whose handle is then stale for good. */
  void remove(int slot) {
    int generation = generation(slot) + 1;
    clear(slot, generation);
    if (generation < LAST_GENERATION) {
      listAsFree(slot);
    }
  }

  /** Takes back the last {@link #add}, as if it had never been. */
  void cancel(int slot) {
    int generation = generation(slot);
    clear(slot, generation);
    if (generation == 0) {
      slots--;
    } else {
      listAsFree(slot);
    }
  }

  void listAsFree(int slot) {
    set(slot, START, firstFree);
    firstFree = slot;
  }

  int firstFree() {
    return firstFree;
  }

  int nextFree(int slot) {
    return (int) get(slot, START);
  }

  boolean isHeld(int slot) {
    return has(slot, HELD);
  }

  long start(int slot) {
    return get(slot, START);
  }

  void setStart(int slot, long start) {
    set(slot, START, start);
  }

  long end(int slot) {
    return start(slot) + duration(slot);
  }

  long duration(int slot) {
    return get(slot, DURATION);
  }

  void setDuration(int slot, long duration) {
    set(slot, DURATION, duration);
  }

  long release(int slot) {
    return get(slot, RELEASE);
  }

  long deadline(int slot) {
    return get(slot, DEADLINE);
  }

  void setWindow(int slot, long release, long deadline) {
    set(slot, RELEASE, release);
    set(slot, DEADLINE, deadline);
  }

  /** Whether it is not pinned, and its own window is longer than it is. */
  boolean isFlexible(int slot) {
    return !isPinned(slot) && release(slot) < deadline(slot) - duration(slot);
  }

  long impliedRelease(int slot) {
    return has(slot, BOUNDED) ? impliedReleases.get(slot) : -Limits.TIME;
  }

  long impliedDeadline(int slot) {
    return has(slot, BOUNDED) ? impliedDeadlines.get(slot) : Limits.TIME;
  }

  /** Narrows the bounds that no new window takes back. */
  void imply(int slot, long release, long deadline) {
    if (release > impliedRelease(slot)) {
      impliedReleases.put(slot, release);
      mark(slot, BOUNDED, true);
    }
    if (deadline < impliedDeadline(slot)) {
      impliedDeadlines.put(slot, deadline);
      mark(slot, BOUNDED, true);
    }
  }

  boolean isPinned(int slot) {
    return has(slot, PINNED);
  }

  void setPinned(int slot, boolean pinned) {
    mark(slot, PINNED, pinned);
  }

  boolean isLinked(int slot) {
    return has(slot, LINKED);
  }

  void setLinked(int slot, boolean linked) {
    mark(slot, LINKED, linked);
  }

  /** Whether the engine has it. */
  boolean isAttached(int slot) {
    return has(slot, ATTACHED);
  }

  void setAttached(int slot, boolean attached) {
    mark(slot, ATTACHED, attached);
  }

  int useCount(int slot) {
    if (has(slot, MORE_USES)) {
      return 1 + more(slot).length / 3;
    }
    return get(slot, RESOURCE_AND_DEMAND) == NONE ? 0 : 1;
  }

  /** How many resources it puts a load on: none while its duration is 0. */
  int loadCount(int slot) {
    return duration(slot) == 0 ? 0 : useCount(slot);
  }

  int resource(int slot, int use) {
    return use == 0 ? (int) (get(slot, RESOURCE_AND_DEMAND) >> 32) : more(slot)[3 * use - 3];
  }

  int demand(int slot, int use) {
    return use == 0 ? (int) get(slot, RESOURCE_AND_DEMAND) : more(slot)[3 * use - 2];
  }

  /** Its load on a resource, or 0. */
  int demandOn(int slot, int resource) {
    for (int use = loadCount(slot) - 1; use >= 0; use--) {
      if (resource(slot, use) == resource) {
        return demand(slot, use);
      }
    }
    return 0;
  }

  /** Its uses, as a {@link Booking} has them. */
  int[] uses(int slot) {
    int[] uses = new int[2 * useCount(slot)];
    for (int use = 0; 2 * use < uses.length; use++) {
      uses[2 * use] = resource(slot, use);
      uses[2 * use + 1] = demand(slot, use);
    }
    return uses;
  }

  /** A use's number in the engine's resource. */
  int item(int slot, int use) {
    return use == 0 ? (int) get(slot, VARIABLE_AND_ITEM) : more(slot)[3 * use - 1];
  }

  void setItem(int slot, int use, int item) {
    if (use == 0) {
      set(slot, VARIABLE_AND_ITEM, (long) variable(slot) << 32 | Integer.toUnsignedLong(item));
    } else {
      more(slot)[3 * use - 1] = item;
    }
  }

  /** The engine's variable for its start, or none. */
  int variable(int slot) {
    return (int) (get(slot, VARIABLE_AND_ITEM) >> 32);
  }

  /** The time that its variable counts from. */
  long origin(int slot) {
    return get(slot, ORIGIN);
  }

  void setVariable(int slot, int variable, long origin) {
    set(slot, VARIABLE_AND_ITEM, (long) variable << 32 | Integer.toUnsignedLong(item(slot, 0)));
    set(slot, ORIGIN, origin);
  }

  private void clear(int slot, int generation) {
    size--;
    if (has(slot, MORE_USES)) {
      moreUses[slot >> PAGE_BITS][slot & (PAGE - 1)] = null;
    }
    if (has(slot, BOUNDED)) {
      impliedReleases.remove(slot);
      impliedDeadlines.remove(slot);
    }
    set(slot, GENERATION_AND_FLAGS, (long) generation << 32);
  }

  private int[] more(int slot) {
    return moreUses[slot >> PAGE_BITS][slot & (PAGE - 1)];
  }

  private boolean has(int slot, int flag) {
    return (get(slot, GENERATION_AND_FLAGS) & flag) != 0;
  }

  private void mark(int slot, long flags, boolean on) {
    long old = get(slot, GENERATION_AND_FLAGS);
    set(slot, GENERATION_AND_FLAGS, on ? old | flags : old & ~flags);
  }

  private long get(int slot, int field) {
    return pages[slot >> PAGE_BITS][(slot & (PAGE - 1)) * FIELDS + field];
  }

  private void set(int slot, int field, long value) {
    pages[slot >> PAGE_BITS][(slot & (PAGE - 1)) * FIELDS + field] = value;
  }
}
