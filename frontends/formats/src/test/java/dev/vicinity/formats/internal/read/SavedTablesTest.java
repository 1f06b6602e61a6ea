package dev.vicinity.formats.internal.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.text.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedTablesTest extends ReaderFixture {
  private static final String HEADER = "id,duration,release,deadline,predecessors";
  private static final String ROWS = "\na,1,2,9,\nb,3,0,,a\n";

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-8", "UTF-16"})
  void accentsSurviveHoweverLateTheyCome(String charset) throws IOException {
    for (int padding : new int[] {0, 65_520, 65_521, 300_000}) {
      String text = "duration,id\n" + "\n".repeat(padding) + "1,café €\n2,é";
      Path path = Files.write(folder.resolve("a.csv"), text.getBytes(Charset.forName(charset)));
      assertArrayEquals(new String[] {"café €", "é"}, table(path).ids());
      assertEquals(charset.startsWith("w") ? 1 : 0, InstanceFiles.read(path).notes().size());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Task,Duration,Earliest Start,Due,Depends on",
        "name,dur,release_date,due-date,Predecessor",
        "id,duration,not before,latest finish,dependencies",
        "id,duration,Start No Earlier Than,Deadline date,dependencies",
        "id,duration,Release (days),Deadline in days,Predecessor(s)",
        "Task,Duration (h),earliest_start_h,Due [hours],Preds"
      })
  void usualNamesGiveTheSameTable(String header) throws IOException {
    assertEquals(HEADER + ROWS, asCsv(read("a", header + ROWS)));
  }

  @Test
  void aUsualNameYieldsToTheExactOneToAResourceAndToRemarks() throws IOException {
    TaskTable table =
        read("a.csv", "name,id,duration,due,depends on\nx,a,1,2,weather\n,capacity,,3,\n");
    assertEquals("id,duration,due\ncapacity,,3\na,1,2\n", asCsv(table));
    assertEquals(2, table.unused().size());
    Path named = file("a.csv", "id,duration,due\na,1,2\n");
    assertEquals(TaskTable.NO_DEADLINE, table(named, null, List.of("due")).deadlines()[0]);
    assertEquals(1, read("a.csv", "id,duration,due\na,1,1.2.2026\n").unused().size());
    assertRefused("a.csv", "task,name,duration\na,b,1\n", 1, "both 'task' and 'name'");
    assertRefused("a.csv", "id,duration,due\na,1,5\nb,1,x\n", 3, "column 'due': 'x'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1 000|1000",
        "1\u202F200|1200",
        "1'000|1000",
        "1,234,567|1234567",
        "1.234.567|1234567",
        "1,000.00|1000",
        "1.000,0|1000",
        "1.2E+01|12",
        "1,200E+01|12",
        "4.00E+00|4",
        "4,0|4"
      })
  void separatorsThatCanOnlyMarkThousandsAreRead(String cell, int value) throws IOException {
    assertEquals(value, read("a.csv", "id;duration\na;" + cell).durations()[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,000|thousands or a fraction",
        "1.234|thousands or a fraction",
        "1,000.5|not a whole",
        "1,234.567|not a whole",
        "12 34|not a whole",
        "1.25E+01|not whole",
        "1.2E+02|rounded",
        "-1 000|negative",
        "3,000,000,000|past the limit",
        "2026-03-01|a date",
        "1.3.2026|a date",
        "01/02/26 08:00|a date",
        "8:30|a time"
      })
  void otherNumbersAreRefusedWithTheirCell(String cell, String cause) {
    assertRefused("a.csv", "id;duration\na;" + cell, 2, "column 'duration': '" + cell + "'");
    assertRefused("a.csv", "id;duration\na;" + cell, 2, cause);
  }

  @Test
  void aMisspeltOrMissingResourceGetsAdvice() throws IOException {
    Path path = file("a.csv", "id,duration,crew\na,1,2\n");
    String message =
        assertThrows(InputException.class, () -> table(path, null, List.of("crw"))).getMessage();
    assertTrue(message.endsWith("did you mean 'crew'?"), message);
    assertTrue(InstanceFiles.read(path).notes().get(0).contains("if 'crew' holds demands"));
  }

  @Test
  void aStrayByteDoesNotTurnUtf8IntoWindows1252() throws IOException {
    byte[] bytes = "id,duration\na,1\né,2\n".getBytes(StandardCharsets.UTF_8);
    bytes[12] = (byte) 0xEB;
    String message = assertThrows(InputException.class, () -> read("a.csv", bytes)).getMessage();
    assertTrue(message.contains(":2: the text is not UTF-8"), message);
    assertEquals("\uFFFD", read("a.csv", "id,duration\n\uFFFD,1").ids()[0]);
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Фундамент", "GBK,地基工程", "windows-1253,Θεμέλια", "EUC-KR,기초공사"})
  void otherCodePagesAreRefused(String charset, String id) {
    byte[] bytes = ("id,duration\n" + id + ",1").getBytes(Charset.forName(charset));
    String message = assertThrows(InputException.class, () -> read("a.csv", bytes)).getMessage();
    assertTrue(message.contains(":2: ") && message.endsWith("save it as CSV UTF-8"), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fundação", "päällystää", "þýðing", "«Été»", "Größe ––––"})
  void westernWordsAreNotTakenForAnotherCodePage(String id) throws IOException {
    byte[] bytes = ("id,duration\n" + id + ",1").getBytes(Charset.forName("windows-1252"));
    assertEquals(id, read("a.csv", bytes).ids()[0]);
  }

  @Test
  void theCapacityRowMayHaveARemarkButNotAboveDemands() throws IOException {
    String text = "id,duration,crew,remarks\ncapacity,,2,checked\na,1,1,2 coats\n";
    assertEquals("remarks", read("a.csv", text).unused().get(0).name());
    assertRefused("a.csv", text.replace(",,2", ",,n/a"), 2, "column 'crew': 'n/a'");
  }

  @Test
  void dittoMarksThatSwallowARowGetANote() throws IOException {
    assertTrue(notes("id,duration,note\na,5,north\nb,5,\"\nc,3,\"\n").get(0).contains("line 3"));
    assertTrue(notes("id,note,duration\nb,\",5\nc,\",3\n").get(0).contains("ditto marks"));
    assertFalse(notes("id,duration,note\na,5,\"one\ntwo, three\"\n").toString().contains("ditto"));
  }

  @Test
  void headingsMustAgreeOnTheUnit() {
    String text = "id,Duration (hours),Due (days)\na,1,2\n";
    assertRefused("a.csv", text, 1, "'Due (days)' is in days, but 'Duration (hours)' is in hours");
  }

  @ParameterizedTest
  @CsvSource({"dedline,deadline", "Relase,release", "predecesors,predecessors"})
  void aMisspeltHeadingIsPointedOut(String typed, String meant) throws IOException {
    assertEquals(
        "column '" + typed + "' is ignored; did you mean '" + meant + "'?",
        notes("id,duration," + typed + "\n1,1,\n2,1,1\n").get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "a 2/b 1/Total: 3,4",
    "Total 3/a 2/b 1,2",
    "a 2/b 1/Summe 3,4",
    "a 2/b 1/Subtotal 3/c 5/Subtotal2 5,4"
  })
  void otherRowsOfSumsGetANote(String rows, int line) throws IOException {
    String text = "id,duration\n" + rows.replace(' ', ',').replace('/', '\n');
    assertTrue(notes(text).get(0).contains("on line " + line + " is scheduled as a task"));
    assertEquals(List.of(), notes(text.replace("a,2", "a,7")));
  }

  @Test
  void anIdThatOnlyLooksTheSameIsExplained() {
    String text = "id,duration,predecessors\ncaf\u00E9,1,\nb,1,cafe\u0301";
    assertRefused("a.csv", text, 3, "how an accent or a space is stored");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Пол,Дом", "GBK,门,窗"})
  void shortIdsInAnotherCodePageStayApartWithANote(String charset, String one, String other)
      throws IOException {
    String text = "id,duration\n" + one + ",1\n" + other + ",2\n";
    Path path = Files.write(folder.resolve("a.csv"), text.getBytes(Charset.forName(charset)));
    assertArrayEquals(new int[] {1, 2}, table(path).durations());
    assertTrue(InstanceFiles.read(path).notes().get(0).contains("if names look wrong"));
  }

  private List<String> notes(String text) throws IOException {
    return InstanceFiles.read(file("a.csv", text)).notes();
  }

  @Test
  void aWorkbookOfEitherKindIsNamed() {
    for (String signature : List.of("504b0304", "d0cf11e0")) {
      byte[] bytes = HexFormat.of().parseHex(signature + "1400");
      String message = assertThrows(InputException.class, () -> read("a.xls", bytes)).getMessage();
      assertTrue(message.endsWith("save the sheet as CSV"), message);
    }
  }

  @Test
  void aMultiModeFileIsNamed() {
    assertRefused("a.mm", SM.replace("2 1 1 4", "2 3 1 4"), 17, "multi-mode");
  }
}
