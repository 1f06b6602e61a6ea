package dev.vicinity.formats.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFileTest {
  @Test
  void theSizeLimitCountsBytesAfterDecompression(@TempDir Path folder) throws IOException {
    String text = "id\n" + "a\n".repeat(500_000);
    Path file = folder.resolve("a.gz");
    try (Writer out =
        new OutputStreamWriter(
            new GZIPOutputStream(Files.newOutputStream(file)), StandardCharsets.UTF_8)) {
      out.write(text);
    }
    assertEquals(500_000, rows(file, text.length()));
    InputException fault = assertThrows(InputException.class, () -> rows(file, text.length() - 1));
    assertTrue(fault.getMessage().contains("after decompression"), fault.getMessage());
  }

  @Test
  void gzipOnCourseToPassTheLimitIsRefusedBeforeItsTextIsRead(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("a.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      byte[] noise = new byte[1 << 20];
      new Random(1).nextBytes(noise);
      out.write(HexFormat.of().formatHex(noise).getBytes(StandardCharsets.UTF_8));
    }
    try (TextFile within = TextFile.open(Source.of(file), 2 << 20)) {
      assertEquals(2 << 20, within.reader().transferTo(Writer.nullWriter()));
    }
    InputException fault =
        assertThrows(InputException.class, () -> TextFile.open(Source.of(file), 1 << 20));
    assertTrue(fault.getMessage().contains("after decompression"), fault.getMessage());
  }

  private static int rows(Path path, long maxBytes) throws IOException {
    try (TextFile file = TextFile.open(Source.of(path), maxBytes)) {
      Sheet sheet = new Sheet(file, List.of("id"));
      int rows = 0;
      while (sheet.next()) {
        rows++;
      }
      return rows;
    }
  }
}
