package dev.vicinity.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where a filter writes the values that it removes. The engine applies them after the wave, so the
 * filter does not see them in its {@link Domains}; it is called again for whatever changed.
 *
 * <p>Each method returns false if the removal alone would empty the domain. The wave then fails
 * whatever the filter returns. Removals that change nothing cost no memory. Owned by one worker.
 */
public final class Delta {
  /** How far apart the positions of two removals are. */
  static final int FIELDS = 3;

  /** What the filter last noted. */
  int note;

  private final Domains domains;
  private int[] removals = new int[48];
  private int size;

  /** A note for each removal, if the engine has explanations. */
  private int @Nullable [] notes;

  Delta(Domains domains) {
    this.domains = domains;
    notes = domains.isLogged() ? new int[removals.length / FIELDS] : null;
  }

  /** Whether the engine may ask for reasons, which small steps make tighter than one long one. */
  public boolean isExplained() {
    return notes != null;
  }

  /** Leaves a number for {@link Reason#note}, on the removals or the failure that follow. */
  public void note(int value) {
    note = value;
  }

  /** Removes every value less than the given one. */
  public boolean removeBelow(int variable, long value) {
    return value <= domains.min(variable) || removeRange(variable, Long.MIN_VALUE, value - 1);
  }

  /** Removes every value greater than the given one. */
  public boolean removeAbove(int variable, long value) {
    return value >= domains.max(variable) || removeRange(variable, value + 1, Long.MAX_VALUE);
  }

  /** Removes one value. */
  public boolean remove(int variable, long value) {
    return removeRange(variable, value, value);
  }

  /** Removes every value but the given one. */
  public boolean fix(int variable, long value) {
    return removeBelow(variable, value)
        && removeAbove(variable, value)
        && domains.contains(variable, value);
  }

  /** Removes the values from one to another, both included. */
  public boolean removeRange(int variable, long from, long to) {
    int min = domains.min(variable);
    int max = domains.max(variable);
    long low = Math.max(from, min);
    long high = Math.min(to, max);
    if (low > high || domains.next(variable, low - 1) > high) {
      return true;
    }
    if (size == removals.length) {
      removals = Arrays.copyOf(removals, 2 * size);
    }
    if (notes != null) {
      notes =
          FIELDS * notes.length < removals.length
              ? Arrays.copyOf(notes, removals.length / FIELDS)
              : notes;
      notes[size / FIELDS] = note;
    }
    removals[size++] = variable;
    removals[size++] = (int) Math.max(from, Integer.MIN_VALUE);
    removals[size++] = (int) Math.min(to, Integer.MAX_VALUE);
    return low > min || high < max;
  }

  int position() {
    return size;
  }

  int variable(int position) {
    return removals[position];
  }

  int from(int position) {
    return removals[position + 1];
  }

  int to(int position) {
    return removals[position + 2];
  }

  int removals() {
    return size / FIELDS;
  }

  /** Sends the removals between two positions to the owners of their variables. */
  void post(int from, int to, Merge merge, int sender) {
    for (int i = from; i < to; i += FIELDS) {
      merge.post(sender, removals[i], removals[i + 1], removals[i + 2]);
    }
  }

  void clear() {
    size = 0;
  }

  /** The same as the other {@code apply}, but it passes each removal's note to a log. */
  boolean apply(int from, int to, Log log) {
    for (int i = from; i < to; i += FIELDS) {
      log.note = notes == null ? 0 : notes[i / FIELDS];
      if (!apply(i, i + FIELDS)) {
        return false;
      }
    }
    return true;
  }

  /** Applies the removals between two positions. Returns false if a domain would be emptied. */
  boolean apply(int from, int to) {
    for (int i = from; i < to; i += FIELDS) {
      if (!domains.remove(removals[i], removals[i + 1], removals[i + 2])) {
        return false;
      }
    }
    return true;
  }
}
