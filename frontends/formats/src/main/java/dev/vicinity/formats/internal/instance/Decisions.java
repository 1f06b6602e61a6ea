package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.solver.Draft;
import dev.vicinity.solver.IntVar;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * What an answer chooses for each row, under the names that its listing uses.
 *
 * @param rows what the rows are, in the plural: the key of their JSON array
 * @param tuple the JSON key of one array that holds all the fields, if they are coordinates
 * @param axis what a schedule's starts stand for
 */
public record Decisions(
    String rows,
    int size,
    IntFunction<String> id,
    List<Decision> fields,
    Optional<String> tuple,
    TimeAxis axis) {
  /** Takes fields that are plain numbers. */
  public Decisions(
      String rows,
      int size,
      IntFunction<String> id,
      List<Decision> fields,
      Optional<String> tuple) {
    this(rows, size, id, fields, tuple, TimeAxis.NUMBERS);
  }

  /** A column of an answer, and how a value from it enters a draft. */
  public record Decision(String name, Entry entry) {
    static Decision of(String name, List<IntVar> variables) {
      return new Decision(name, (draft, row, value) -> draft.value(variables.get(row), value));
    }
  }

  /** Puts one row's value into a draft. */
  public interface Entry {
    /** The value is within the limit, but need not suit the model. */
    void put(Draft draft, int row, int value);
  }

  /** Returns the names of the fields. */
  public List<String> names() {
    return fields.stream().map(Decision::name).toList();
  }
}
