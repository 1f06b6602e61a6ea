package dev.vicinity.formats.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.text.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TableFilesTest extends ReaderFixture {
  @ParameterizedTest
  @EnumSource(names = {"CSV", "SM", "RCP"})
  void theFormatShowsInTheExtensionInAnyCaseOrInTheContent(Format format) throws IOException {
    for (String name : List.of("a." + format, "a." + format.name().toLowerCase(Locale.ROOT), "a")) {
      assertEquals(CSV, asCsv(read(name, sample(format))), name);
      assertEquals(CSV, asCsv(read(name + ".gz", gzip(sample(format)))), name);
    }
  }

  @Test
  void aGivenFormatBeatsTheExtensionWhichBeatsTheContent() throws IOException {
    Path file = file("wrong.CSV", RCP);
    assertEquals(CSV, asCsv(table(file, Format.RCP, List.of())));
    assertFault("expected a header", () -> table(file));
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "SM", "RCP"})
  void encodingsLineEndsAndBlankLinesChangeNothing(Format format) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r", "\n\n", " \n \n")) {
      String text = end + sample(format).replace("\n", end);
      for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
        assertEquals(CSV, asCsv(read("a", text.strip().getBytes(charset))));
        assertEquals(CSV, asCsv(read("a", ("\uFEFF" + text).getBytes(charset))));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aGeneratedTableReadsBackAsItWas(Family family) throws IOException {
    String text = asCsv(family.generate(9_000, 3));
    List<String> resources = family == Family.INDUSTRIAL ? List.of() : List.of("power");
    assertEquals(text, asCsv(table(file("a.csv", text), null, resources)));
  }

  @Test
  void whatIsNotATableIsNamedForWhatItIs() {
    assertFault("no such file", () -> table(folder.resolve("absent.csv")));
    assertFault("a folder", () -> table(folder));
    assertFault("empty", () -> read("a.csv", "\uFEFF\n"));
    assertFault("workbook", () -> read("a.csv", "PK\3\4rest"));
    assertFault("not text", () -> read("a.csv", "\177ELF\0\0\0"));
    assertFault("--format", () -> read("a", "2 2 2\n0 5 1 3\n"));
    assertFault(
        ":3: the text is not UTF-8",
        () -> read("a.csv", "id,duration\n\u00c3\u00a9,1\ncaf\u00e9,2\n".getBytes(ISO_8859_1)));
  }

  @Test
  void gzipThatIsCutOffAnywhereIsRefused() throws IOException {
    for (String text : List.of(RCP, asCsv(Family.TIGHT.generate(20_000, 0)))) {
      byte[] whole = gzip(text);
      for (int length : new int[] {5, whole.length / 2, whole.length - 1}) {
        assertFault("cut off", () -> read("a.gz", Arrays.copyOf(whole, length)));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "SM", "RCP"})
  void aResourceThatIsAskedForMustExist(Format format) throws IOException {
    Path file = file("a", sample(format));
    assertEquals(2, table(file, null, List.of("r 2")).resources().size());
    assertFault("'R3'; there is 'R1', 'R2'", () -> table(file, null, List.of("R3")));
    assertFault("'duration'", () -> table(file, null, List.of("duration")));
  }

  @ParameterizedTest
  @EnumSource
  void randomDamageGivesAnInstanceOrAOneLineMessage(Format format) throws IOException {
    String alphabet = "0199-.,;\" \n\r*:a";
    int refused = 0;
    for (int seed = 0; seed < 1_000; seed++) {
      Random random = new Random(seed);
      StringBuilder text = new StringBuilder(sample(format));
      for (int edit = 0; edit < 2; edit++) {
        int at = random.nextInt(text.length());
        String inserted = String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())));
        text.replace(at, at + random.nextInt(3), inserted.repeat(random.nextInt(12)));
      }
      try {
        InstanceFiles.read(file("a." + format, text.toString()));
      } catch (InputException e) {
        assertEquals(1, e.getMessage().lines().count(), "seed " + seed);
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertTrue(refused > 500, "refused " + refused);
  }

  private static void assertFault(String cause, Executable reading) {
    String message = assertThrows(InputException.class, reading).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
