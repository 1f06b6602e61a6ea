package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/**
 * Remembers which bound pushed which during one pass over the precedences, and queues the variables
 * still to be scanned. This is Bellman-Ford with Tarjan's subtree disassembly.
 *
 * <p>When a variable is pushed again, all that it pushed before will be pushed again too, so they
 * leave the tree and are not scanned meanwhile. If its pusher is among them, the arcs form a cycle
 * of positive length, which is thus found in one turn however wide the domains are.
 */
final class PushTree {
  static final int NONE = -1;

  private static final byte TOUCHED = 1;
  private static final byte QUEUED = 2;

  // The forest is a doubly linked list in preorder. A depth of 0 means outside it.
  private int[] after = new int[0];
  private int[] before = new int[0];
  private int[] depth = new int[0];

  /** The arc that pushed each variable, or the complement of the order. */
  private int[] via = new int[0];

  private byte[] states = new byte[0];
  private final IntArrayList touched = new IntArrayList();
  private IntArrayList round = new IntArrayList();
  private IntArrayList nextRound = new IntArrayList();
  private int position;

  /** Empties the tree and the queue, and makes room for a number of variables. */
  void reset(int variables) {
    while (!touched.isEmpty()) {
      int variable = touched.popInt();
      depth[variable] = 0;
      states[variable] = 0;
    }
    round.clear();
    nextRound.clear();
    position = 0;
    if (depth.length < variables) {
      int capacity = Math.max(variables, depth.length + depth.length / 2);
      after = Arrays.copyOf(after, capacity);
      before = Arrays.copyOf(before, capacity);
      depth = Arrays.copyOf(depth, capacity);
      via = Arrays.copyOf(via, capacity);
      states = Arrays.copyOf(states, capacity);
    }
  }

  /** Works in the arrays of an empty tree, as others may at once for other variables. */
  void borrow(PushTree owner) {
    after = owner.after;
    before = owner.before;
    depth = owner.depth;
    via = owner.via;
    states = owner.states;
  }

  /** The variables that have been queued since the last reset. */
  IntList touched() {
    return touched;
  }

  /** At most so many variables are still to be scanned. */
  int waiting() {
    return round.size() - position + nextRound.size();
  }

  /** Takes a variable and all that it pushed out of the tree. False if the pusher is among them. */
  boolean detach(int variable, int pusher) {
    if (depth[variable] == 0) {
      return true;
    }
    int end = after[variable];
    while (end != NONE && depth[end] > depth[variable]) {
      depth[end] = 0;
      end = after[end];
    }
    depth[variable] = 0;
    join(before[variable], end);
    return depth[pusher] != 0;
  }

  /** Queues a variable that is outside the tree, under its pusher or as a root if that is none. */
  void attach(int variable, int pusher, int arc) {
    via[variable] = arc;
    depth[variable] = pusher == NONE ? 1 : depth[pusher] + 1;
    join(variable, pusher == NONE ? NONE : after[pusher]);
    join(pusher, variable);
    if (states[variable] == 0) {
      touched.add(variable);
    }
    if ((states[variable] & QUEUED) == 0) {
      states[variable] = TOUCHED | QUEUED;
      nextRound.add(variable);
    }
  }

  /** Queues a variable as a root, unless it is one already. Nothing may have been scanned yet. */
  void attachRoot(int variable) {
    if (depth[variable] == 0) {
      attach(variable, NONE, NONE);
    }
  }

  /** What pushed a variable that was attached under a pusher. */
  int via(int variable) {
    return via[variable];
  }

  /** The next variable to scan, or {@link #NONE}. */
  int poll() {
    while (position < round.size() || !nextRound.isEmpty()) {
      if (position == round.size()) {
        IntArrayList done = round;
        round = nextRound;
        nextRound = done;
        done.clear();
        position = 0;
      }
      int variable = round.getInt(position++);
      states[variable] = TOUCHED;
      if (depth[variable] != 0) {
        return variable;
      }
    }
    return NONE;
  }

  private void join(int first, int second) {
    if (first != NONE) {
      after[first] = second;
    }
    if (second != NONE) {
      before[second] = first;
    }
  }
}
