package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as other tools write them get the right answer, or a refusal that names their kind. */
class FilesFromElsewhereTest {
  @TempDir Path folder;

  @Test
  void theSharedCasesAreRight() {
    assertFlexible(ReferenceData.fault("flexible-shop-two-number-header.fjs"));
    assertOptimum(1_790_006_300_000L, ReferenceData.fault("epoch-millis.csv"));
    assertOptimum(17, ReferenceData.fault("orlib-banner.txt"));
  }

  /** Read as pairs of machine and duration, the lines of both files make a plain shop. */
  @Test
  void aFlexibleShopThatPassesForAPlainOneIsRefused() throws IOException {
    assertFlexible(file("cell.txt", "2 8\n1 1 5 7\n3 1 2 6 1 4 2 1 7 3\n"));
    assertFlexible(file("cell.jobshop", "# two parts\r\n2 4\r\n1 2 1 3 2 9\r\n1 1 3 5\r\n"));
  }

  @Test
  void timesFarFromZeroKeepTheirUnit() throws IOException {
    // One oven bakes for 7 and 5 minutes, and the later release leaves it no idle time.
    String millis =
        """
        id,duration,release,oven
        capacity,,,1
        rolls,420000,1830000060000,1
        buns,300000,1830000000000,1
        """;
    assertOptimum(1_830_000_720_000L, file("millis.csv", millis));
    // These are seconds in the year 2049: an hour, a wait of 10 minutes, and half an hour.
    String seconds =
        """
        id,duration,release,deadline,predecessors
        fill,3600,2500000000,,
        drain,1800,,2500006000,fill FS+600
        """;
    assertOptimum(2_500_006_000L, file("seconds.csv", seconds));
  }

  /** Machine 1 has 9 units of work, and can start at once and never wait. */
  @Test
  void aShopMayLieBetweenBannersOrBelowTitles() throws IOException {
    String shop = " 2 2\n 0 3 1 5\n 1 4 0 2\n";
    String rule = " ++++++++++++\n";
    assertOptimum(9, file("a.txt", rule + " instance two\n" + rule + shop + rule + " EOF\n"));
    assertOptimum(9, file("b", "instance two\n2x2 shop (Table 3, instance 1)\n" + shop));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void assertFlexible(Path file) {
    String err = Run.of("solve", file).expect(2).err();
    assertTrue(err.contains("flexible job shop (fjs)"), err);
  }

  private static void assertOptimum(long makespan, Path file) {
    Run run = Run.of("solve", file, "--json").expect(0);
    assertEquals("optimal", run.json().get("/status"));
    assertEquals(makespan, run.number("/objective"));
  }
}
