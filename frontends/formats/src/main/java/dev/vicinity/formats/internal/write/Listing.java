package dev.vicinity.formats.internal.write;

import dev.vicinity.formats.internal.table.TimeAxis;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * The body of an answer: a row for each thing in the input, computed as it is written.
 *
 * @param name what the rows are, in the plural: the key of their JSON array
 * @param size the number of rows, 0 when there is no answer
 * @param id each row's id
 * @param fields what was found out about each row
 * @param tuple the JSON key of one array that holds all the fields, if they are coordinates
 * @param carried what the input says of each row, which only a CSV answer repeats
 */
public record Listing(
    String name,
    int size,
    IntFunction<String> id,
    List<Field> fields,
    Optional<String> tuple,
    List<Text> carried) {

  static Listing empty(String name) {
    return new Listing(name, 0, Integer::toString, List.of(), Optional.empty(), List.of());
  }

  /** Returns what the fields stand for. */
  public TimeAxis axis() {
    return fields.isEmpty() ? TimeAxis.NUMBERS : fields.get(0).axis();
  }

  /** A whole number for each row, which is written as a date if the axis has dates. */
  public record Field(String name, IntUnaryOperator value, TimeAxis axis) {
    /** Takes plain numbers. */
    public Field(String name, IntUnaryOperator value) {
      this(name, value, TimeAxis.NUMBERS);
    }

    String text(int row) {
      return axis.label(value.applyAsInt(row));
    }
  }

  /** A text for each row. */
  public record Text(String name, IntFunction<String> value) {}
}
