package dev.vicinity.bench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QualityCommandTest {
  @TempDir Path data;

  /** The file named five has the optimum 5, and the one named late has no schedule. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          five,5,5,           | 0 | 1 files, mean gap 0.00% above the best known, 1 proved optimal, target 2.0% met
          five,5,5, five,1,10, | 0 | 2 files, mean gap -25.00% above the best known
          five,4,4,           | 1 | mean gap 25.00% above the best known, 1 proved optimal, target 2.0% MISSED
          five,4,4,           | 1 | five: the bound 5 is above the known 4
          five,6,7,           | 1 | five: 5 is below the lower bound 6
          five,5,5, five,,,   | 0 | with no best known: 1 files, mean gap 0.00% above its own bound
          late,5,5, five,5,5, | 1 | 2 files, 1 unanswered, 1 proved optimal, target 2.0% MISSED
          late,5,5,           | 1 | late: called infeasible, but 5 is known
          five,low,5,         | 1 | is not instance,lower,upper
          absent,5,5,         | 1 | absent: no such file
          """)
  void answersAreScoredAgainstTheBounds(String rows, int status, String expected)
      throws IOException {
    Path set = Files.createDirectories(data.resolve("rcpsp/j30"));
    Files.writeString(set.resolve("five"), "id,duration\na,5\n");
    Files.writeString(set.resolve("late"), "id,duration,deadline\na,5,4\n");
    Files.writeString(
        set.resolveSibling("bounds.csv"),
        "instance,lower,upper,note\nj60/other,1,1,\nj30/" + rows.replace(" ", "\nj30/"));
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    int actual =
        Bench.commandLine()
            .setOut(writer)
            .setErr(writer)
            .execute("quality", "--sets", "j30", "--seconds", "60", "--data", data.toString());
    assertEquals(status, actual, output.toString());
    assertTrue(output.toString().contains(expected), output.toString());
  }
}
