package dev.vicinity.formats.internal.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.instance.BinInstance;
import dev.vicinity.formats.internal.instance.ShopInstance;
import dev.vicinity.formats.internal.text.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShopDetectionTest extends ReaderFixture {
  private static final String RULE = " +++++++++++++++++++++++++++++\n";

  /** As a plain shop, its first job would have three operations, on M1, M0 and M3. */
  private static final String EITHER = "2 5\n1 2 0 6 3 7\n1 1 4 9\n";

  private String refusal(String name, String text, @Nullable Format format) {
    return assertThrows(
            InputException.class, () -> InstanceFiles.read(file(name, text), format, List.of()))
        .getMessage();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "a.txt", "a.jobshop", "a.rcp", "a.FJS"})
  void aFlexibleShopIsRefusedByNameUnderAnyHeaderAndExtension(String name) {
    for (String header : List.of("2 3", "2\t3\t2", "2 3 1.33", RULE + "Two jobs\n2 3 # size")) {
      String text = header + "\r\n2 2 1 5 3 6 1 2 4\r\n1 1 3 8\r\n";
      assertTrue(refusal(name, text, null).endsWith(FlexibleShop.REFUSAL), text);
      assertTrue(refusal(name, text, Format.JOBSHOP).endsWith(FlexibleShop.REFUSAL), text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "a.txt", "a.jobshop"})
  void contentThatFitsBothKindsOfShopNeedsTheFormat(String name) throws IOException {
    String message = refusal(name, EITHER, null);
    assertTrue(message.contains(FlexibleShop.DOUBT + "; give --format jobshop"), message);
    ShopInstance plain =
        (ShopInstance) InstanceFiles.read(file(name, EITHER), Format.JOBSHOP, List.of());
    assertArrayEquals(new int[] {2, 6, 7, 1, 9}, plain.shop().durations());
    assertEquals(List.of(FlexibleShop.DOUBT + "; it is read as plain"), plain.notes());
  }

  @Test
  void aTaskTableOfSmallNumbersIsNoShop() throws IOException {
    assertEquals(2, read("a", "duration\tid\tx\ty\n1\t5\t\t\n1\t1\t2\t3\n").size());
  }

  @Test
  void theExtensionSettlesTheDoubt() {
    assertTrue(refusal("a.fjs", EITHER, null).endsWith(FlexibleShop.REFUSAL));
  }

  /** Short durations, and an odd number of operations, let most of these pass for plain shops. */
  @Test
  void noRandomFlexibleShopIsReadWhateverItsSize() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      int jobs = seed % 10 == 0 ? 5_000 : 1 + random.nextInt(4);
      StringBuilder text =
          new StringBuilder().append(jobs).append(seed % 10 == 1 ? " 99999" : " 9");
      for (int job = 0; job < jobs; job++) {
        int operations = seed % 10 == 1 ? 9_001 : 1 + 2 * random.nextInt(3);
        text.append('\n').append(operations);
        for (; operations > 0; operations--) {
          int choices = 1 + random.nextInt(3);
          text.append(' ').append(choices);
          random.ints(2L * choices, seed % 2, 9).forEach(each -> text.append(' ').append(each));
        }
      }
      assertTrue(refusal("a", text.toString(), null).contains("flexible job shop"), "seed " + seed);
    }
  }

  @Test
  void contentThatTwoReadersTakeNeedsTheFormat() throws IOException {
    assertEquals(BinInstance.ROWS, InstanceFiles.read(file("a.bpp", "0\n10\n")).rows());
    String message = refusal("a", "0\n10\n", null);
    assertTrue(message.endsWith("give --format with one of [bpp, strip]"), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "a.txt", "a.jobshop"})
  void bannersAndTitlesAreSkipped(String name) throws IOException {
    for (String text :
        List.of(
            RULE
                + "\n instance two3\n\n"
                + RULE
                + " A 2x3 shop (Table 1, instance 5)\n"
                + SHOP
                + RULE,
            "2 jobs on 3 machines\n" + SHOP,
            "=====\n2x3\n" + SHOP + RULE + "\n +++++ EOF +++++\n",
            RULE + SHOP + RULE + " instance two4\n" + RULE)) {
      for (String end : List.of("\n", "\r\n")) {
        ShopInstance read = (ShopInstance) InstanceFiles.read(file(name, text.replace("\n", end)));
        assertArrayEquals(new int[] {5, 0, 7, 4, 6, 9}, read.shop().durations(), text);
        assertArrayEquals(new int[] {0, 2, 1, 2, 1, 0}, read.shop().machines(), text);
      }
    }
  }

  @Test
  void nothingThatHoldsJobsIsSkippedAsATitle() {
    assertRefused("a", RULE + SHOP + RULE + "instance b\n" + SHOP, 7, "a second instance");
    assertRefused("a.jobshop", "2 9 jobs\n1 5\n2 3\n", 1, "unexpected 'jobs'");
    assertRefused("a.jobshop", SHOP + "job 3: 0 4\n", 4, "unexpected 'job 3: 0 4'");
  }
}
