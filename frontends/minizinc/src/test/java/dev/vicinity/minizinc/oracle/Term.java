package dev.vicinity.minizinc.oracle;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/** A variable or a literal: its text in a model, and its value under an assignment. */
record Term(String text, ToLongFunction<long[]> value) {
  static Term of(long literal) {
    return new Term(Long.toString(literal), values -> literal);
  }

  long in(long[] values) {
    return value.applyAsLong(values);
  }

  boolean isTrue(long[] values) {
    return in(values) == 1;
  }

  static LongStream all(List<Term> terms, long[] values) {
    return terms.stream().mapToLong(term -> term.in(values));
  }

  @Override
  public String toString() {
    return text;
  }
}
