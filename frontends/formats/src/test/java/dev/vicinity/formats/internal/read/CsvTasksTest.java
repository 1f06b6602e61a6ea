package dev.vicinity.formats.internal.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.text.TextColumn;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CsvTasksTest extends ReaderFixture {
  @Test
  void columnsAndRowsComeInAnyOrder() throws IOException {
    TaskTable table =
        read(
            "a.csv",
            """
            crew,deadline,note,duration,predecessors,id,release
            2,14,"wet, ""cold\"\"",6,007; 掘る,pour,-5
            ,,,2147483646,,掘る,1e+05
            1,,,0,,007,3
            3,,,,,capacity,
            """);
    assertArrayEquals(new String[] {"pour", "掘る", "007"}, table.ids());
    assertArrayEquals(new int[] {6, 2147483646, 0}, table.durations());
    assertArrayEquals(new int[] {-5, 100_000, 3}, table.releases());
    assertArrayEquals(new int[] {14, Integer.MAX_VALUE, Integer.MAX_VALUE}, table.deadlines());
    assertEquals(2, table.precedences().predecessor(0, 0));
    assertEquals(1, table.precedences().predecessor(0, 1));
    assertEquals(0, table.precedences().count(1));
    assertEquals(3, table.resources().get(0).capacity());
    assertArrayEquals(new int[] {2, 0, 1}, table.resources().get(0).demands());
    assertEquals("wet, \"cold\"", table.unused().get(0).get(0));
  }

  @Test
  void aColumnWithNoCapacityIsAResourceOnlyWhenAskedFor() throws IOException {
    String text = "id,duration,kW,cost\na,1,5,2.5\n";
    assertEquals(
        List.of("kW", "cost"),
        read("a.csv", text).unused().stream().map(TextColumn::name).toList());
    ResourceColumn asked = table(file("a.csv", text), null, List.of("kw")).resources().get(0);
    assertArrayEquals(new int[] {5}, asked.demands());
    assertFalse(asked.hasCapacity());
  }

  static List<String> savedForms() {
    return List.of(
        CSV.replace("2;3", "\"2;3\"").replace(',', ';'),
        CSV.replace(',', '\t'),
        "sep=,\n" + CSV,
        "Site plan,,,,\n,,,,\n" + CSV + ",,,,\n",
        CSV.replace("id,duration,pre", " ID ,\"Duration\",Pre").replace("capacity", "Capacity"),
        CSV.replace(",", " , "),
        CSV.replace("\n", ",\n"),
        CSV.replace("2,4,", "2,4.0,").replace("3,6,", "3,\"6,00\","),
        CSV.replace("2,4,", "2,4E+00,"),
        CSV.replace("2;3", "2; 3;"));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void theWaysThatSpreadsheetsSaveGiveTheSameTable(String text) throws IOException {
    TaskTable table = read("a.csv", text);
    assertEquals(CSV, asCsv(table));
    assertEquals(List.of(), table.unused());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          2,4,     | 2,4.5,                  | 4 | 'duration': '4.5' is not a whole number
          2,4,     | 2,4 days,               | 4 | '4 days' is in days; give --unit
          2,4,     | 2,4.000,                | 4 | thousands or a fraction
          2,4,     | 2,-4,                   | 4 | '-4' is negative
          2,4,     | 2,2147483647,           | 4 | limit of 2,147,483,646
          2,4,     | 2,18446744073709551620, | 4 | limit of 2,147,483,646
          2,4,     | 2,3e+09,                | 4 | limit of 2,147,483,646
          2,4,     | 2,1.23E+05,             | 4 | may have been rounded
          2,4,     | 2,,                     | 4 | task '2' has no duration
          2,4,     | ,4,                     | 4 | the id is empty
          2,4,     | 1,4,                    | 4 | the id '1' is already on line 3
          2,4,     | capacity,,              | 4 | second capacity row
          2,4,     | "2,4,                   | 4 | quotes
          2,4,     | "2"x,4,                 | 4 | quotes
          3,11     | 3,"11                   | 5 | quotes
          3,11     | 3,1.5                   | 5 | column 'R2': '1.5'
          3,11     | -3,11                   | 5 | column 'R1': '-3' is negative
          3,12     | 3,lots                  | 2 | column 'R2': 'lots'
          ty,,     | ty,5,                   | 2 | if this row is a task
          2;3      | 2;9                     | 6 | unknown predecessor '9'
          2;3      | 2 9                     | 6 | separate ids with semicolons
          2;3      | 2,3                     | 6 | the header has 5 cells and this row 6
          2;3,,    | 2                       | 6 | cut off
          4,0,2;3  | 2;3,0,2;3               | 6 | one id or a list
          4,0,2;3  | Total,10,               | 6 | row of totals
          R1,R2    | R1,r1                   | 1 | two columns are named 'R1'
          R1,R2    | R1,Duration             | 1 | two columns are named 'duration'
          duration | length                  | 1 | columns id and duration
          """)
  void aFaultNamesItsLineAndCause(String good, String bad, int line, String cause) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertRefused("a.csv", CSV.replace(good, bad).replace("\n", end), line, cause);
    }
  }

  @Test
  void linesAreCountedThroughBlankLinesAndQuotedLineEnds() {
    assertRefused("a.csv", "id,duration,note\n\na,1,\"two\nlines\"\nb,x,\n", 5, "'x'");
  }

  @Test
  void tasksAboveTheHeaderAreNotTakenForATitle() {
    assertRefused("a.csv", "dig,4\nid,duration\npour,6\n", 2, "above this header");
  }

  @Test
  void aHeaderAloneIsRefused() {
    assertRefused("a.csv", "id,duration\n", 1, "no tasks");
  }
}
