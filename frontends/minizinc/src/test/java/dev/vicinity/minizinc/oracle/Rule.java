package dev.vicinity.minizinc.oracle;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** A constraint: its text in a model, and what it means. */
record Rule(String text, Predicate<long[]> holds) {
  /** Returns a call. A list prints as both languages write an array. */
  static Rule call(String name, Predicate<long[]> holds, Object... arguments) {
    return new Rule(
        Arrays.stream(arguments)
            .map(String::valueOf)
            .collect(Collectors.joining(", ", name + "(", ")")),
        holds);
  }

  static String set(LongStream members) {
    return members.mapToObj(Long::toString).collect(Collectors.joining(", ", "{", "}"));
  }
}
