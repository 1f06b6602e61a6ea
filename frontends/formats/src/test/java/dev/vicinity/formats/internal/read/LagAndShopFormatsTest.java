package dev.vicinity.formats.internal.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vicinity.formats.internal.instance.ShopInstance;
import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.Shop;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.solver.Solver;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LagAndShopFormatsTest extends ReaderFixture {
  private static final String TERMINATED = "2 3\n0 5 2 0 1 7 -1 -1\n2 4 1 6 0 9 -1 -1\n";
  private static final String TAILLARD =
      """
      Nb of jobs, Nb of Machines, Time seed, Machine seed, Upper bound, Lower bound
       2 3 840612802 398197754 21 19
      Times
       5 0 7
       4 6 9
      Machines
       1 3 2
       3 2 1
      """;
  private static final Map<String, String> LAYOUTS =
      Map.of("SCH", SCH, "PAIRS", SHOP, "TERMINATED", TERMINATED, "TAILLARD", TAILLARD);

  @ParameterizedTest
  @ValueSource(strings = {"a", "a.sch", "A.SCH"})
  void aProjectKeepsItsDummiesAndItsSignedLags(String name) throws IOException {
    TaskInstance project = (TaskInstance) InstanceFiles.read(file(name, SCH.replace(' ', '\t')));
    assertEquals(
        """
        id,duration,deadline,R1,R2
        capacity,,,3,12
        0,0,0,,
        1,4,,2,
        2,6,,3,11
        3,0,,,
        """,
        asCsv(project.table()));
    assertArrayEquals(new int[] {0, 0, 1, 1, 2, 2}, project.lags().from());
    assertArrayEquals(new int[] {1, 2, 2, 3, 1, 3}, project.lags().to());
    assertArrayEquals(new int[] {0, 0, 1, 4, -5, 6}, project.lags().lag());
  }

  @Test
  void everyLayoutGivesTheSameShopUnderAnyLineEnd() throws IOException {
    String commented = "#+++\n # 9 9\n2 3 # size\n0 5 2 0 1 7 # first\n#\n2 4 1 6 0 9\n# end";
    for (String layout : List.of(SHOP, commented, TERMINATED, TAILLARD)) {
      for (String end : List.of("\n", "\r\n", "\r", " \n\n")) {
        Shop shop = shop(layout.replace("\n", end)).shop();
        int first = layout.equals(TAILLARD) ? 1 : 0;
        assertArrayEquals(new int[] {3, 6}, shop.jobEnds());
        assertArrayEquals(new int[] {5, 0, 7, 4, 6, 9}, shop.durations());
        assertArrayEquals(
            new int[] {0, 2, 1, 2, 1, 0},
            Arrays.stream(shop.machines()).map(m -> m - first).toArray());
      }
    }
  }

  @Test
  void jobsMayVaryInLengthAndRevisitAMachine() throws IOException {
    ShopInstance shop = shop("3 9\n4 1 4 2 0 3 -1 -1\n-1 -1\n4 5 -1 -1\n");
    assertEquals("[J1.1, J1.2, J1.3, J3.1]", shop.model(Goal.NONE).tasks().toString());
    assertEquals(8, Solver.solve(shop.model(Goal.MAKESPAN)).objective().orElseThrow());
  }

  /** Both open with two counts and then as many numbers as the second count. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 20_000})
  void aShopAndAProjectThatBeginAlikeAreToldApart(int rows) throws IOException {
    String counts = rows + " 4\n";
    assertEquals(2 * rows, shop(counts + "1 2 3 0\n".repeat(rows)).shop().durations().length);
    assertEquals(rows, read("a", counts + "1 2 3 0\n" + "9 1 1 0 0 0\n".repeat(rows)).size());
  }

  @Test
  void aFirstJobMayBeLongerThanWhatDetectionSees() throws IOException {
    for (String indent : List.of("", " ", "  ", "   ")) {
      String text = "1 2\n" + indent + "1 7 ".repeat(30_000);
      assertEquals(30_000, shop(text).shop().durations().length);
    }
  }

  @Test
  void aShortLastJobAmongFullOnesGetsANote() throws IOException {
    assertEquals(
        List.of("every job has 2 operations but the last, which has 1; the file may be cut off"),
        shop("3 2\n0 1 1 2\n1 3 0 4\n0 5").notes());
    assertEquals(List.of(), shop("3 2\n0 1 1 2\n1 3\n0 5").notes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          SCH        | 2 2 0 0     | 2 2 1 0       | 1  | multi-mode
          SCH        | 2 2 0 0     | 9999999 2 0 0 | 1  | limit of 10,000,000
          SCH        | 2 2 0 0     | 3 2 0 0       | 6  | successors of task 4, but found task 0
          SCH        | 1 1 2 2 3   | 1 2 2 2 3     | 3  | multi-mode
          SCH        | 1 1 2 2 3   | 1 1 2 2 4     | 3  | successor 4, but tasks go from 0 to 3
          SCH        | 1 1 2 2 3   | 1 1 3 2 3     | 3  | fewer successors than it states
          SCH        | 1 1 2 2 3   | 1 1 1 2 3     | 3  | in brackets, such as [-3], but found '3'
          SCH        | [1] [4]     | [1]           | 3  | the line ends before the last lag
          SCH        | [1] [4]     | [1] [4] [2]   | 3  | unexpected '[2]'
          SCH        | [-5]        | [-5.5]        | 4  | lag '-5.5' is not a whole number
          SCH        | [-5]        | [-2147483647] | 4  | limit of 2,147,483,646
          SCH        | 1 1 4 2 0   | 1 1 -4 2 0    | 7  | duration '-4' is negative
          SCH        | 1 1 4 2 0   | 1 1 4 2       | 7  | the line ends before the demand
          SCH        | 3 12        | 3 12 1        | 10 | unexpected '1'
          PAIRS      | 2 3         | 2 3 1         | 1  | unexpected '1'
          PAIRS      | 2 3         | 2 0           | 1  | at least one machine
          PAIRS      | 2 3         | 2 2000000000  | 1  | limit of 10,000,000
          PAIRS      | 2 3         | 10000000 3    | 3  | ends before job 3 of 10000000
          PAIRS      | 2 3         | 1 3           | 3  | each job takes one line
          PAIRS      | 1 6         | 3 6           | 3  | job 2 uses machine 3, but machines go from 0 to 2
          PAIRS      | 1 6         | -2 6          | 3  | machine '-2' is negative
          PAIRS      | 1 6         | 1 6.5         | 3  | duration '6.5'
          PAIRS      | 1 7         | 1             | 2  | the line ends before the last operation's duration
          TERMINATED | 9 -1 -1     | 9             | 3  | job 2 does not end in -1 -1
          TERMINATED | 9 -1 -1     | 9 -1 4        | 3  | found -1 and '4'
          TERMINATED | 9 -1 -1     | 9 -1 -1 2     | 3  | unexpected '2'
          TAILLARD   | 5 0 7       | 5 0           | 4  | the line ends before the duration
          TAILLARD   | 5 0 7       | 5 0 7 1       | 4  | unexpected '1' after a job's 3 durations
          TAILLARD   | 2 3 84      | 1 3 84        | 5  | expected the line Machines
          TAILLARD   | 3 2 1       | 2 1 0         | 8  | job 2 uses machine 0, but machines go from 1 to 3
          """)
  void aFaultNamesItsLineAndCause(String layout, String good, String bad, int line, String cause) {
    String text = LAYOUTS.getOrDefault(layout, "").replace(good, bad);
    assertRefused(layout.equals("SCH") ? "a.sch" : "a.jobshop", text, line, cause);
  }

  @Test
  void aFaultAfterTheFirstJobIsPlacedWithoutAnExtension() {
    assertRefused("a", SHOP.replace("1 6", "1 x"), 3, "duration 'x'");
  }

  @Test
  void aSecondInstanceIsRefused() {
    assertRefused("a", TAILLARD + TAILLARD, 9, "a file must hold one instance");
  }

  @Test
  void aFileWhoseEndIsMarkedIsRefusedWhereverItIsCut() {
    for (String whole : List.of(SCH.replace("3 12", "3 9"), TERMINATED, TAILLARD)) {
      for (int length = 0; length < whole.length() - 1; length++) {
        String text = whole.substring(0, length);
        assertThrows(InputException.class, () -> InstanceFiles.read(file("a", text)), text);
      }
    }
  }

  private ShopInstance shop(String text) throws IOException {
    return (ShopInstance) InstanceFiles.read(file("a", text));
  }
}
