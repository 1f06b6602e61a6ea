package dev.vicinity.bench.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTest {
  private static List<String> labels(Axis axis) {
    return axis.ticks().stream().map(Axis::label).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "log | 1000 1000000 | 1,000 10,000 100,000 1,000,000",
        "log | 0.00013 11 | 0.0001 0.001 0.01 0.1 1 10",
        "log | 1 2 4 64 | 1 2 4 8 16 32 64",
        "log | 0.9 23 | 0.5 1 2 5 10 20 50",
        "log | 6000 16000 | 6,000 8,000 10,000 12,000 14,000 16,000",
        "log | 1e-9 1e-5 | 1e-9 1e-8 1e-7 0.000001 0.00001",
        "linear | 6000 16000 | 6,000 8,000 10,000 12,000 14,000 16,000",
        "linear | -0.25 0.3 | -0.3 -0.2 -0.1 0 0.1 0.2 0.3",
        "zero | 7 12.5 | 0 2 4 6 8 10 12 14",
        "zero | 0 | -1 -0.5 0 0.5 1"
      })
  void ticksAreRound(String kind, String data, String expected) {
    double[] values = Arrays.stream(data.split(" ")).mapToDouble(Double::parseDouble).toArray();
    Axis axis =
        kind.equals("log") ? Axis.logarithmic(values) : Axis.linear(values, kind.equals("zero"));
    assertEquals(expected, String.join(" ", labels(axis)));
  }

  @Test
  void aLogarithmicAxisGivesEachDecadeTheSameLength() {
    assertEquals(1 / 3.0, Axis.logarithmic(new double[] {1e3, 1e6}).share(1e4), 1e-12);
  }

  @Test
  void everyAxisHoldsItsValuesAndHasAFewDistinctLabels() {
    for (int seed = 0; seed < 2_000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double least = Math.pow(10, random.nextDouble(-40, 40));
      double spread = seed % 10 == 0 ? 0 : Math.pow(10, random.nextDouble(-2, 2) * (seed % 10));
      double[] values = {least, least * (1 + spread)};
      for (Axis axis : List.of(Axis.logarithmic(values), Axis.linear(values, seed % 3 == 0))) {
        String context = "seed " + seed + ": " + axis;
        assertTrue(axis.share(values[0]) >= 0 && axis.share(values[1]) <= 1, context);
        assertTrue(axis.ticks().size() >= 2 && axis.ticks().size() <= 11, context);
        assertEquals(axis.ticks().size(), labels(axis).stream().distinct().count(), context);
      }
    }
  }
}
