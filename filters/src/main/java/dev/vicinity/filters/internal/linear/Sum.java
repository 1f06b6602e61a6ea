package dev.vicinity.filters.internal.linear;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import java.util.Arrays;

/**
 * The expression {@code Σ coefficient · variable − constant}, over distinct variables and with no
 * zero coefficient. It is measured in 128 bits if 64 might not do.
 */
final class Sum {
  /** Below this total magnitude, no sum or difference of terms can overflow. */
  private static final double NARROW = 0x1p61;

  /** A measure this large may have been cut to fit, so only its sign is known. */
  private static final long HUGE = Long.MAX_VALUE - 1;

  final long[] coefficients;
  final int[] variables;
  final long constant;
  final boolean wide;

  // What the last measure found: the bounds, the number of open terms and the last of them.
  long low;
  long high;
  int open;
  int lastOpen;

  private long widestTerm;

  Sum(Domains domains, long[] coefficients, int[] variables, long constant) {
    this.coefficients = coefficients;
    this.variables = variables;
    this.constant = constant;
    double magnitude = Math.abs((double) constant);
    for (int i = 0; i < variables.length; i++) {
      int largest = Math.max(-domains.min(variables[i]), domains.max(variables[i]));
      magnitude += Math.abs((double) coefficients[i]) * largest;
    }
    wide = magnitude >= NARROW;
  }

  /** Merges repeated variables, and folds fixed ones into the constant where that fits. */
  static Sum of(Domains domains, long[] coefficients, int[] variables, long constant) {
    Int2LongLinkedOpenHashMap merged = new Int2LongLinkedOpenHashMap(variables.length);
    for (int i = 0; i < variables.length; i++) {
      merged.addTo(variables[i], coefficients[i]);
    }
    long[] factors = new long[merged.size()];
    int[] kept = new int[merged.size()];
    int size = 0;
    long rest = constant;
    while (!merged.isEmpty()) {
      int variable = merged.firstIntKey();
      long factor = merged.removeFirstLong();
      int value = domains.min(variable);
      if (domains.isFixed(variable)
          && Math.abs((double) factor * value) + Math.abs((double) rest) < NARROW) {
        rest -= factor * value;
      } else if (factor != 0) {
        factors[size] = factor;
        kept[size++] = variable;
      }
    }
    return new Sum(domains, Arrays.copyOf(factors, size), Arrays.copyOf(kept, size), rest);
  }

  int size() {
    return variables.length;
  }

  /** The greatest common divisor of the coefficients of the open terms; 1 if there is none. */
  long divisor(Domains domains, boolean openOnly) {
    long divisor = 0;
    for (int i = 0; i < variables.length && divisor != 1; i++) {
      if (!openOnly || !domains.isFixed(variables[i])) {
        divisor = gcd(divisor, Math.abs(coefficients[i]));
      }
    }
    return Math.max(1, divisor);
  }

  /** The greatest common divisor of two numbers that are at least 0. */
  static long gcd(long one, long other) {
    long divisor = one;
    for (long next = other; next != 0; ) {
      long rest = divisor % next;
      divisor = next;
      next = rest;
    }
    return divisor;
  }

  /** Divides by a common divisor of the coefficients, and rounds the constant down. */
  Sum over(Domains domains, long divisor) {
    if (divisor == 1) {
      return this;
    }
    long[] divided = Arrays.stream(coefficients).map(factor -> factor / divisor).toArray();
    return new Sum(domains, divided, variables, Math.floorDiv(constant, divisor));
  }

  boolean hasUnitCoefficients() {
    for (long coefficient : coefficients) {
      if (Math.abs(coefficient) != 1) {
        return false;
      }
    }
    return true;
  }

  void measure(Store store) {
    Domains domains = store.domains();
    store.charge(variables.length);
    long least = -constant;
    long spread = 0;
    long widest = 0;
    open = 0;
    for (int i = 0; i < variables.length; i++) {
      long factor = coefficients[i];
      long min = domains.min(variables[i]);
      long max = domains.max(variables[i]);
      least += factor * (factor > 0 ? min : max);
      if (min != max) {
        long width = Math.abs(factor) * (max - min);
        spread += width;
        widest = Math.max(widest, width);
        open++;
        lastOpen = i;
      }
    }
    low = wide ? saturated(domains, 1) : least;
    high = wide ? saturated(domains, -1) : least + spread;
    widestTerm = wide ? HUGE : widest;
  }

  /**
   * Lets no term lie more than the slack above its least value, or for a sign of -1 below its
   * greatest. The slack is at least 0 and comes from the last measure.
   */
  boolean limit(Store store, int sign, long slack) {
    if (slack >= widestTerm) {
      return true;
    }
    Domains domains = store.domains();
    for (int i = 0; i < variables.length; i++) {
      int variable = variables[i];
      long factor = Math.abs(coefficients[i]);
      long min = domains.min(variable);
      long max = domains.max(variable);
      if (wide ? slack / factor < max - min : slack < factor * (max - min)) {
        long steps = factor == 1 ? slack : slack / factor;
        boolean left =
            sign * coefficients[i] > 0
                ? store.removeAbove(variable, min + steps)
                : store.removeBelow(variable, max - steps);
        if (!left) {
          return false;
        }
      }
    }
    return true;
  }

  /** States why {@code sign · sum > most}, or nothing if that was not so. Not for a wide sum. */
  boolean exceeds(Reason reason, int sign, int most) {
    return Excess.explain(reason, coefficients, variables, sign, most + sign * constant);
  }

  /** Whether the last measure's lower bound is exact. */
  boolean isExact() {
    return Math.abs(low) < HUGE;
  }

  /**
   * The value of the one open variable that makes the sum 0, or a value outside every domain. The
   * last measure must be exact.
   */
  long root(Domains domains) {
    long factor = coefficients[lastOpen];
    int variable = variables[lastOpen];
    if (low % factor != 0 || Math.abs(low / factor) > 2L * Domains.LIMIT) {
      return Long.MAX_VALUE;
    }
    return (factor > 0 ? domains.min(variable) : domains.max(variable)) - low / factor;
  }

  /** The least value, or for a sign of -1 the greatest, cut to ±{@link Long#MAX_VALUE}. */
  private long saturated(Domains domains, int sign) {
    long lower = -constant;
    long upper = Math.multiplyHigh(constant, -1);
    for (int i = 0; i < variables.length; i++) {
      long factor = coefficients[i];
      long value = sign * factor > 0 ? domains.min(variables[i]) : domains.max(variables[i]);
      long product = factor * value;
      lower += product;
      upper += Math.multiplyHigh(factor, value);
      upper += Long.compareUnsigned(lower, product) < 0 ? 1 : 0;
    }
    if (upper == lower >> 63) {
      return Math.max(lower, -Long.MAX_VALUE);
    }
    return upper < 0 ? -Long.MAX_VALUE : Long.MAX_VALUE;
  }
}
