package dev.vicinity.minizinc.internal.read;

import java.util.List;

/** What an expression stands for. False and true are the literals 0 and 1. */
public sealed interface Value
    permits Value.Literal,
        Value.Variable,
        Value.Items,
        Value.Call,
        Value.Real,
        Value.Opaque,
        Ranges,
        Terms {
  /** The magnitude of an end that a domain or a set does not have. */
  long INFINITY = Long.MAX_VALUE;

  /** An integer or a Boolean. */
  record Literal(long value) implements Value {}

  /** A variable, by its number in {@link Declarations}. */
  record Variable(int number) implements Value {}

  /** An array that holds something other than literals and variables. */
  record Items(List<Value> values) implements Value {}

  /** A constraint or an annotation. A bare name has no arguments. */
  record Call(String name, List<Value> arguments, Place place) implements Value {}

  /** A float, which only an annotation can hold. */
  record Real(double value) implements Value {}

  /** A string or a range of floats, which only an annotation can hold and nothing reads. */
  record Opaque() implements Value {}
}
