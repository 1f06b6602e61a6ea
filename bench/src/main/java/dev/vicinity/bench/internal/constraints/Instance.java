package dev.vicinity.bench.internal.constraints;

import java.util.function.Consumer;

/**
 * One constraint with a planted solution. An item is a task, a box or a plain variable, and items
 * with close numbers lie close together.
 *
 * @param arity the variables of an item, which are consecutive
 * @param domains each variable's values, ascending
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or written to.
public record Instance(int arity, int[][] domains, int[] solution, Consumer<Modeller> constraint) {
  int items() {
    return solution.length / arity;
  }
}
