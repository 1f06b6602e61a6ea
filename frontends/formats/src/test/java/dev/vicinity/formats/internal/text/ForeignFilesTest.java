package dev.vicinity.formats.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignFilesTest {
  @TempDir Path folder;

  private void assertNamed(String name, byte[] content) throws IOException {
    Path file = Files.write(folder.resolve("plan.csv"), content);
    String message = assertThrows(InputException.class, () -> TextFile.open(file)).getMessage();
    assertTrue(message.contains(": this is " + name), message);
  }

  @ParameterizedTest
  @CsvSource({
    "xl/workbook.xml, an Excel workbook (.xlsx)",
    "tasks/xl/plan.csv, a zip archive",
  })
  void aZipFileIsNamedByItsEntries(String entry, String name) throws IOException {
    byte[] picture = new byte[200_000];
    new Random(0).nextBytes(picture);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("thumbnail.jpeg"));
      zip.write(picture);
      zip.putNextEntry(new ZipEntry(entry));
    }
    assertNamed(name, bytes.toByteArray());
  }

  @Test
  void anOpenDocumentIsNamedByItsMediaType() throws IOException {
    String start = "PK\3\4" + "\0".repeat(26) + "mimetypeapplication/vnd.oasis.opendocument.";
    assertNamed(
        "an OpenDocument workbook", (start + "spreadsheet").getBytes(StandardCharsets.UTF_8));
    assertNamed("a zip archive", (start + "text").getBytes(StandardCharsets.UTF_8));
  }

  /** The name lies across two of the blocks in which the file is searched. */
  @ParameterizedTest
  @CsvSource({
    "Workbook, an Excel workbook (.xls)",
    "Props14, a Microsoft Project file (.mpp)",
    "WordDocument, a Microsoft Office file"
  })
  void aCompoundFileIsNamedByItsStreams(String stream, String name) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(70_000).putInt(0xD0CF11E0);
    assertNamed(name, bytes.put(65_530, stream.getBytes(StandardCharsets.UTF_16LE)).array());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ERMHDR\t19.12\t2026-03-25                                            | a Primavera P6 export
          <?xml version="1.0"?><APIBusinessObjects>                            | a Primavera P6 XML
          <Project xmlns="http://schemas.microsoft.com/project">               | a Microsoft Project XML
          <?xml version="1.0"?><project name="" gantt-divider-location="374">  | a GanttProject file
          <?xml?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"> | a workbook saved as XML
          """)
  void aToolsTextIsNamedInEitherEncoding(String text, String name) throws IOException {
    assertNamed(name, text.getBytes(StandardCharsets.UTF_8));
    assertNamed(name, text.getBytes(StandardCharsets.UTF_16));
  }

  @Test
  void aTableMayMentionATool() throws IOException {
    String text = "id,duration,link\na,1,http://schemas.microsoft.com/project\n";
    try (TextFile file = TextFile.open(Files.writeString(folder.resolve("a"), text))) {
      assertEquals(text, file.head());
    }
  }
}
