package dev.vicinity.formats.internal.check;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.instance.Decisions;
import dev.vicinity.formats.internal.instance.Formulation;
import dev.vicinity.solver.Draft;
import dev.vicinity.solver.internal.model.Drafts;
import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.model.Problem;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An answer's values for the variables of a model, and the row and field that each stands for. */
final class Placement {
  private static final int MOST_NAMED = 8;

  final Problem problem;

  /** A variable that was given no value has its least. */
  final int[] values;

  private final Decisions decisions;
  private final Hint given;
  private final Hint cells;

  Placement(Formulation formulation, Draft answer) {
    decisions = formulation.decisions();
    given = Drafts.open(answer);
    problem = given.problem();
    values = problem.min.clone();
    Arrays.setAll(values, v -> given.value(v) == Hint.UNKNOWN ? values[v] : given.value(v));
    // An answer that holds each cell's own number shows which variable the cell sets.
    Draft numbered = new Draft(formulation.model());
    int fields = decisions.fields().size();
    for (int cell = 0; cell < decisions.size() * fields; cell++) {
      decisions.fields().get(cell % fields).entry().put(numbered, cell / fields, cell);
    }
    cells = Drafts.open(numbered);
  }

  /** Whether the answer gives the variable a value. */
  boolean has(int variable) {
    return given.value(variable) != Hint.UNKNOWN;
  }

  /** Whether the answer gives every value that it should. */
  boolean isComplete() {
    return IntStream.range(0, values.length)
        .allMatch(v -> has(v) || cells.value(v) == Hint.UNKNOWN);
  }

  int row(int variable) {
    return cells.value(variable) / decisions.fields().size();
  }

  /** The id of a variable's row, in quotes. */
  String id(int variable) {
    return quote(decisions.id().apply(row(variable)));
  }

  String field(int variable) {
    return decisions.fields().get(cells.value(variable) % decisions.fields().size()).name();
  }

  /** The ids of the first few variables, and how many more there are. */
  String ids(IntStream variables) {
    int[] all = variables.toArray();
    String named =
        Arrays.stream(all).limit(MOST_NAMED).mapToObj(this::id).collect(Collectors.joining(", "));
    return all.length > MOST_NAMED ? named + " and " + (all.length - MOST_NAMED) + " more" : named;
  }
}
