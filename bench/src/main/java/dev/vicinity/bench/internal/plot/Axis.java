package dev.vicinity.bench.internal.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A range with round ends that holds some values, and its ticks. Decimals keep the labels exact.
 */
record Axis(boolean log, double low, double high, List<BigDecimal> ticks) {
  private static final int MOST_STEPS = 7;
  private static final int MOST_LOG_TICKS = 10;

  /** Returns a linear axis, which reaches zero if asked to. */
  static Axis linear(double[] values, boolean withZero) {
    double least = Arrays.stream(values).min().orElseThrow();
    double most = Arrays.stream(values).max().orElseThrow();
    return withZero ? even(false, Math.min(0, least), Math.max(0, most)) : even(false, least, most);
  }

  /** Returns a logarithmic axis for values above zero. Counts of cores get powers of two. */
  static Axis logarithmic(double[] values) {
    double least = Arrays.stream(values).min().orElseThrow();
    double most = Arrays.stream(values).max().orElseThrow();
    if (least < most && most <= 512 * least && Arrays.stream(values).allMatch(Axis::isPowerOfTwo)) {
      List<BigDecimal> ticks = new ArrayList<>();
      for (double tick = least; tick <= most; tick *= 2) {
        ticks.add(BigDecimal.valueOf(tick));
      }
      return new Axis(true, least, most, ticks);
    }
    if (most < 4 * least) {
      return even(true, least, most);
    }
    int first = rungAbove(least);
    first -= rung(first).doubleValue() > least ? 1 : 0;
    int last = rungAbove(most);
    int stride =
        last - first < MOST_LOG_TICKS - 1 ? 1 : 3 * (1 + (last - first) / 3 / MOST_LOG_TICKS);
    List<BigDecimal> ticks = new ArrayList<>();
    for (int index = first; index <= last; index++) {
      if (index % stride == 0) {
        ticks.add(rung(index));
      }
    }
    return new Axis(true, rung(first).doubleValue(), rung(last).doubleValue(), ticks);
  }

  /** Returns how far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    return log
        ? StrictMath.log(value / low) / StrictMath.log(high / low)
        : (value - low) / (high - low);
  }

  static String label(BigDecimal tick) {
    BigDecimal exact = tick.stripTrailingZeros();
    int exponent = exact.precision() - exact.scale() - 1;
    if (exponent < -6 || exponent > 8) {
      return exact.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
    return String.format(Locale.ROOT, "%,." + Math.max(0, exact.scale()) + "f", exact);
  }

  /** Ticks at equal steps. Values too close to tell apart are given room on both sides. */
  private static Axis even(boolean log, double least, double most) {
    double size = Math.max(Math.abs(least), Math.abs(most));
    double room = most - least > size * 1e-9 ? 0 : size == 0 ? 1 : size / 10;
    BigDecimal step = rung(rungAbove((most - least + 2 * room) / MOST_STEPS));
    BigDecimal low = multiple(least - room, step, RoundingMode.FLOOR);
    if (log && low.signum() <= 0) {
      low = BigDecimal.valueOf(least);
    }
    BigDecimal high = multiple(most + room, step, RoundingMode.CEILING);
    List<BigDecimal> ticks = new ArrayList<>();
    for (BigDecimal tick = high; tick.compareTo(low) >= 0; tick = tick.subtract(step)) {
      ticks.add(0, tick);
    }
    return new Axis(log, low.doubleValue(), high.doubleValue(), ticks);
  }

  private static BigDecimal multiple(double value, BigDecimal step, RoundingMode rounding) {
    return BigDecimal.valueOf(value).divide(step, 0, rounding).multiply(step);
  }

  /** The ladder 1, 2, 5, 10, 20 and so on, in both directions from 1 at index 0. */
  private static BigDecimal rung(int index) {
    int digit = "125".charAt(Math.floorMod(index, 3)) - '0';
    return BigDecimal.valueOf(digit).scaleByPowerOfTen(Math.floorDiv(index, 3));
  }

  /** The index of the lowest rung that is at least a value. */
  private static int rungAbove(double value) {
    int index = 3 * ((int) Math.floor(StrictMath.log10(value)) - 1);
    while (rung(index).doubleValue() < value) {
      index++;
    }
    return index;
  }

  private static boolean isPowerOfTwo(double value) {
    return value >= 1 && value == Math.scalb(1.0, Math.getExponent(value));
  }
}
