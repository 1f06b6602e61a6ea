package dev.vicinity.minizinc.internal.read;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;

/** An array of literals and variables, without an object for each. */
public final class Terms implements Value {
  private final LongArrayList entries = new LongArrayList();
  private final BitSet variables = new BitSet();

  /** Appends a literal or a variable. Anything else is left out, and gives false. */
  boolean add(Value value) {
    if (value instanceof Variable variable) {
      variables.set(entries.size());
      return entries.add(variable.number());
    }
    return value instanceof Literal literal && entries.add(literal.value());
  }

  public int size() {
    return entries.size();
  }

  /** The literal or variable at an index from 0. */
  public Value get(int index) {
    long entry = entries.getLong(index);
    return variables.get(index) ? new Variable((int) entry) : new Literal(entry);
  }

  /** A view that cannot be changed. */
  public List<Value> asList() {
    return new AbstractList<>() {
      @Override
      public Value get(int index) {
        return Terms.this.get(index);
      }

      @Override
      public int size() {
        return entries.size();
      }
    };
  }
}
