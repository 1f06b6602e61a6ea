package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WideObjectiveTest {
  private static final int STOCK = 500_000_000;

  /** The best plan gives the whole stock to the last product, and least values give it none. */
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "2, 2"})
  void theAutomaticSearchDoesNotClimbStepByStep(int products, int threads) {
    Model model = new Model();
    List<IntVar> terms = new ArrayList<>();
    for (int i = 0; i < products; i++) {
      terms.add(model.intVar("made" + i, 0, STOCK));
    }
    int[] ones = new int[products];
    Arrays.fill(ones, 1);
    model.require().linear(ones, terms, Comparison.AT_MOST, STOCK);
    IntVar loss = model.intVar("loss", -Model.MAX_VALUE, 0);
    terms.add(0, loss);
    int[] prices = IntStream.rangeClosed(1, products + 1).toArray();
    model.require().linear(prices, terms, Comparison.EQUAL, 0);
    model.minimize(loss);

    Result result =
        Solver.solve(model, SolveOptions.defaults().withThreads(threads).withWorkLimit(2_000_000));

    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(-(products + 1) * STOCK, result.value(loss));
  }
}
