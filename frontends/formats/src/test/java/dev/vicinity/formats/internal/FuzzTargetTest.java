package dev.vicinity.formats.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuzzTargetTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("vicinity.root"), "examples");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "csv, house.csv",
    "dated, dated/kitchen.csv",
    "calendar, dated/calendar.csv",
    "sch, casting.sch",
    "jobshop, workshop.jobshop",
    "bpp, pallets.bpp",
    "strip, sheet.strip",
    "detect, exams.col"
  })
  void anExampleIsReadAndNoDamageToItGivesAnUncleanError(String reader, String example)
      throws IOException {
    FuzzTarget target = new FuzzTarget(reader, folder.resolve("input"));
    byte[] seed = Files.readAllBytes(EXAMPLES.resolve(example));
    assertTrue(target.isRead(seed));
    byte[] damage = {'9', '-', ',', '\n', ';', 'x', '"', 0, (byte) 0xff};
    int refused = 0;
    for (int at = 0; at < seed.length; at++) {
      byte[] changed = seed.clone();
      changed[at] = damage[at % damage.length];
      refused += target.isRead(changed) ? 0 : 1;
    }
    assertTrue(refused > 0);
  }
}
