package dev.vicinity.formats.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.read.InstanceFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeGzipStreamTest {
  private static final String FIRST = "id,duration\na,1\n";
  private static final String SECOND = "b,5\n";

  @Test
  void membersThatComeSlowlyAreAllRead() throws IOException {
    byte[] bytes = gzip(FIRST, "", SECOND, "");
    for (int chunk = 1; chunk <= bytes.length; chunk++) {
      assertEquals(FIRST + SECOND, inflate(bytes, chunk), "in chunks of " + chunk);
    }
  }

  @Test
  void aCutAnywhereInALaterMemberIsRefused() throws IOException {
    byte[] bytes = gzip(FIRST, SECOND);
    for (int length = gzip(FIRST).length + 1; length < bytes.length; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThrows(IOException.class, () -> inflate(cut, 1), "cut at " + length);
      assertThrows(IOException.class, () -> inflate(cut, cut.length), "cut at " + length);
    }
  }

  @Test
  void aRowAppendedToACompressedTableIsNotDropped(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("plan.csv.gz"), gzip(FIRST));
    Files.writeString(file, SECOND, StandardOpenOption.APPEND);
    InputException fault = assertThrows(InputException.class, () -> InstanceFiles.read(file));
    assertTrue(fault.getMessage().contains("damaged"), fault.getMessage());
  }

  private static byte[] gzip(String... members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String member : members) {
      try (OutputStream out = new GZIPOutputStream(bytes)) {
        out.write(member.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Reads as from a pipe whose writer is always behind. */
  private static String inflate(byte[] bytes, int chunk) throws IOException {
    InputStream pipe =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int available() {
            return 0;
          }

          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            return super.read(buffer, offset, Math.min(length, chunk));
          }
        };
    try (InputStream inflated = new WholeGzipStream(pipe, 512)) {
      return new String(inflated.readAllBytes(), UTF_8);
    }
  }
}
