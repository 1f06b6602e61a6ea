package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchMemoryTest extends BatchFixture {
  @Test
  void tenThousandSmallInstancesFitInHalfAGigabyte() throws IOException {
    for (int number = 0; number < 10_000; number++) {
      write(
          String.format("%05d.csv", number),
          "id,duration,crew\ncapacity,,2\na,3,2\nb,4,1\nc," + (number + 4) + ",1\n");
    }
    Run.ofProcess(process("-Xmx512m"), root).expect(0);
    List<String> expected =
        IntStream.range(0, 10_000)
            .mapToObj(number -> String.format("%05d.csv,optimal,%2$d,%2$d", number, number + 7))
            .toList();
    assertEquals(expected, rows());
  }

  @Test
  void largeInstancesTakeTurnsAndOneTooLargeIsAnErrorRow() throws IOException {
    String large = Run.of("generate narrow --tasks 60000").out();
    for (int copy = 0; copy < 4; copy++) {
      write("a" + copy + ".csv", large);
    }
    write("b.csv", Run.of("generate narrow --tasks 1000000").out());
    table("c.csv", 1);
    Run run =
        Run.ofProcess(process("-Xmx96m", "--threads", "4", "--minimize", "none", "--json"), root)
            .expect(2);
    assertEquals(1, run.number("/error"), run.err());
    assertEquals(0, run.number("/unknown"));
    assertTrue(run.err().contains("b.csv: the problem does not fit in a heap"), run.err());
  }
}
