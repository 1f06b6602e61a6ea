package dev.vicinity.formats.internal.read;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.TableCsv;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;

/** One small problem in each format, and ways to read a text as a file. */
abstract class ReaderFixture {
  static final String CSV =
      """
      id,duration,predecessors,R1,R2
      capacity,,,3,12
      1,0,,,
      2,4,1,2,
      3,6,1,3,11
      4,0,2;3,,
      """;

  static final String RCP =
      """
      4 2
      3 12
      0 0 0 2 2
        3
      4 2 0 1 4
      6 3 11 1 4
      0 0 0 0
      """;

  static final String SM =
      """
      ****************
      projects : 1
      jobs (incl. supersource/sink ): 4
      horizon : 10
      RESOURCES
        - renewable : 2 R
        - nonrenewable : 0 N
        - doubly constrained : 0 D
      ****************
      PROJECT INFORMATION:
      pronr. #jobs rel.date duedate tardcost MPM-Time
        1 2 0 6 1 6
      ****************
      PRECEDENCE RELATIONS:
      jobnr. #modes #successors successors
        1 1 2 2 3
        2 1 1 4
        3 1 1 4
        4 1 0
      ****************
      REQUESTS/DURATIONS:
      jobnr. mode duration R 1 R 2
      ----------------
        1 1 0 0 0
        2 1 4 2 0
        3 1 6 3 11
        4 1 0 0 0
      ****************
      RESOURCEAVAILABILITIES:
        R 1 R 2
        3 12
      ****************
      """;

  static final String SCH =
      """
      2 2 0 0
      0 1 2 1 2 [0] [0]
      1 1 2 2 3 [1] [4]
      2 1 2 1 3 [-5] [6]
      3 1 0
      0 1 0 0 0
      1 1 4 2 0
      2 1 6 3 11
      3 1 0 0 0
      3 12
      """;

  static final String SHOP =
      """
      2 3
      0 5 2 0 1 7
      2 4 1 6 0 9
      """;

  @TempDir Path folder;

  static String sample(Format format) {
    return switch (format) {
      case CSV -> CSV;
      case SM -> SM;
      case RCP -> RCP;
      case SCH -> SCH;
      case JOBSHOP -> SHOP;
      case BPP -> "4\n10\n7\n0\n3\n10\n";
      case COL -> "c a path\np edge 4 2\ne 1 2\ne 3 2\n";
      case STRIP -> "3\n10\n4 5\n10 1\n0 7\n";
    };
  }

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  static TaskTable table(Path path) {
    return ((TaskInstance) InstanceFiles.read(path)).table();
  }

  static TaskTable table(Path path, @Nullable Format format, List<String> resources) {
    return ((TaskInstance) InstanceFiles.read(path, format, resources)).table();
  }

  static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }

  TaskTable read(String name, byte[] bytes) throws IOException {
    return table(Files.write(folder.resolve(name), bytes));
  }

  TaskTable read(String name, String text) throws IOException {
    return read(name, text.getBytes(StandardCharsets.UTF_8));
  }

  void assertRefused(String name, String text, int line, String cause) {
    String message =
        assertThrows(InputException.class, () -> InstanceFiles.read(file(name, text))).getMessage();
    assertTrue(message.startsWith(folder.resolve(name) + ":" + line + ": "), message);
    assertTrue(message.contains(cause), message);
  }

  static String asCsv(TaskTable table) throws IOException {
    StringWriter out = new StringWriter();
    TableCsv.write(table, out);
    return out.toString();
  }
}
