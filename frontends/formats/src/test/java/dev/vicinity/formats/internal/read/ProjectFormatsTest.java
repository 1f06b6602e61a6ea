package dev.vicinity.formats.internal.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vicinity.formats.internal.text.InputException;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFormatsTest extends ReaderFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          SM  | 1 1 2 2 3        | 1 3 2 2 3        | 16 | multi-mode
          SM  | nonrenewable : 0 | nonrenewable : 2 | 7  | multi-mode
          SM  | projects : 1     | projects : 2     | 2  | exactly one project
          SM  | ): 4             | ): 10000001      | 3  | limit of 10,000,000
          SM  | ): 4             | ): 5             | 20 | job number
          SM  | jobs (           | size (           | 14 | number of jobs
          SM  | 1 1 2 2 3        | 1 1 2 2          | 16 | the line ends before the last successor
          SM  | 1 1 2 2 3        | 1 1 1 2 3        | 16 | unexpected '3'
          SM  | 1 1 2 2 3        | 1 1 2 2 5        | 16 | successor 5
          SM  | 2 1 4 2 0        | 3 1 4 2 0        | 25 | expected job 2
          SM  | 2 1 4 2 0        | 2 1 4.5 2 0      | 25 | duration '4.5'
          SM  | 2 1 4 2 0        | 2 1 4 2 0 7      | 25 | unexpected '7'
          SM  | 3 12             | 3                | 31 | the line ends before the capacity
          RCP | 4 2 0 1 4        | -4 2 0 1 4       | 5  | duration '-4' is negative
          RCP | 4 2 0 1 4        | 4 2 0 1 0        | 5  | successor 0
          RCP | 4 2 0 1 4        | 4 2 0 2 4        | 6  | successor 6
          RCP | 4 2 0 1 4        | 4 2 0 1 4 4      | 5  | unexpected '4'
          RCP | 3 12             | 3 9999999999     | 2  | limit of 2,147,483,646
          RCP | 3 12             | 3 12 1           | 2  | unexpected '1'
          """)
  void aFaultNamesItsLineAndCause(Format format, String good, String bad, int line, String cause) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = sample(format).replace(good, bad).replace("\n", end);
      assertRefused("a." + format, text, line, cause);
    }
  }

  @Test
  void aFileThatIsCutOffAnywhereInItsDataIsRefused() {
    for (int length = 0; length < RCP.length() - 1; length++) {
      String text = RCP.substring(0, length);
      assertThrows(InputException.class, () -> read("a.rcp", text), text);
    }
    for (int length = 0; length <= SM.indexOf("3 12\n") + 5; length++) {
      String text = SM.substring(0, length);
      assertThrows(InputException.class, () -> read("a.sm", text), text);
    }
  }

  @Test
  void textAfterTheProjectIsRefused() {
    assertRefused("a.rcp", RCP + RCP, 8, "after the last of 4 tasks");
    assertRefused("a.sm", SM + SM, 33, "after the closing row");
  }

  @Test
  void hugeCountsInAHeaderCostNoMemory() {
    assertRefused("a.rcp", "10000000 2000000000\n1 2\n", 2, "cut off");
  }

  @Test
  void aProjectsReleaseDateHoldsForEveryTask() throws IOException {
    String late = SM.replace("1 2 0 6 1 6", "1 2 9 6 1 6");
    assertArrayEquals(new int[] {9, 9, 9, 9}, read("a.sm", late).releases());
  }
}
