package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A long sum that must reach a value, and falls short of it with every variable at its least. */
public final class CoveringRow {
  private static final int FEWEST_TERMS = 4;

  private final WeightedSum sum;
  private final int sign;

  private CoveringRow(WeightedSum sum, int sign) {
    this.sum = sum;
    this.sign = sign;
  }

  /** The rows among a problem's constraints. */
  public static List<CoveringRow> of(Problem problem) {
    List<CoveringRow> rows = new ArrayList<>();
    for (Constraint constraint : problem.constraints) {
      if (constraint instanceof WeightedSum sum
          && sum.kind != WeightedSum.Kind.NOT_EQUAL
          && sum.isRequired(problem)
          && sum.variables.length >= FEWEST_TERMS) {
        for (int sign = -1; sign <= (sum.kind == WeightedSum.Kind.EQUAL ? 1 : -1); sign += 2) {
          CoveringRow row = new CoveringRow(sum, sign);
          if (row.shortfall(variable -> problem.min[variable]) > 0) {
            rows.add(row);
          }
        }
      }
    }
    return rows;
  }

  /** The number of terms. */
  public int size() {
    return sum.variables.length;
  }

  /** The variable of a term. */
  public int variable(int term) {
    return sum.variables[term];
  }

  /** What a unit of a term's variable adds. */
  public double supply(int term) {
    return (double) sign * sum.coefficients[term];
  }

  /** About how much is missing if the variables have some values. */
  public double shortfall(IntUnaryOperator values) {
    double missing = (double) sign * sum.constant;
    for (int term = 0; term < size(); term++) {
      missing -= supply(term) * values.applyAsInt(variable(term));
    }
    return missing;
  }
}
