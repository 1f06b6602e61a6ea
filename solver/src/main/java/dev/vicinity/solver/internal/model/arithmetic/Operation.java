package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.function.Absolute;
import dev.vicinity.filters.internal.function.Power;
import dev.vicinity.filters.internal.function.Product;
import dev.vicinity.filters.internal.function.Quotient;
import dev.vicinity.filters.internal.function.Remainder;
import dev.vicinity.filters.internal.function.Square;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.function.IntUnaryOperator;

/** A result is an arithmetic function of two variables. A function of one has it twice. */
public record Operation(Kind kind, int left, int right, int result) implements Constraint {
  /** The function. */
  public enum Kind {
    ABS,
    PRODUCT,
    QUOTIENT,
    REMAINDER,
    POWER
  }

  @Override
  public IntList scope() {
    return kind == Kind.ABS ? IntList.of(left, result) : IntList.of(left, right, result);
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    int x = ids.applyAsInt(left);
    int y = ids.applyAsInt(right);
    int z = ids.applyAsInt(result);
    engine.postPropagator(
        switch (kind) {
          case ABS -> new Absolute(x, z);
          case PRODUCT -> x == y ? new Square(x, engine.constant(2), z) : new Product(x, y, z);
          case QUOTIENT -> new Quotient(x, y, z);
          case REMAINDER -> new Remainder(x, y, z);
          case POWER -> new Power(x, y, z);
        });
  }

  @Override
  public boolean holds(int[] values) {
    long x = values[left];
    long y = values[right];
    long z = values[result];
    return switch (kind) {
      case ABS -> z == Math.abs(x);
      case PRODUCT -> z == x * y;
      case QUOTIENT -> y != 0 && z == x / y;
      case REMAINDER -> y != 0 && z == x % y;
      case POWER -> isPower(x, y, z);
    };
  }

  private static boolean isPower(long base, long exponent, long value) {
    if (base == 0) {
      return exponent >= 0 && value == (exponent == 0 ? 1 : 0);
    }
    if (Math.abs(base) == 1) {
      return value == (exponent % 2 == 0 ? 1 : base);
    }
    if (exponent < 0) {
      return value == 0;
    }
    return exponent < Integer.SIZE
        && BigInteger.valueOf(base).pow((int) exponent).equals(BigInteger.valueOf(value));
  }
}
