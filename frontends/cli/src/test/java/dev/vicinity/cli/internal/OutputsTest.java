package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an answer does to the file or the pipe that it goes to. */
class OutputsTest {
  private static final Path HOUSE = Run.example("house.csv");
  private static final Path FULL_DISK = Path.of("/dev/full");

  @TempDir Path folder;

  @Test
  void aLinkToAFileThatIsNotThereYetStaysALink() throws IOException {
    Path real = Files.createDirectory(folder.resolve("store")).resolve("plan.csv");
    Path middle = Files.createSymbolicLink(folder.resolve("middle"), Path.of("store/plan.csv"));
    Path link = Files.createSymbolicLink(folder.resolve("latest.csv"), middle.getFileName());
    Run.of("solve", HOUSE, "--minimize none --output", link).expect(0);
    assertTrue(Files.isSymbolicLink(link) && Files.isSymbolicLink(middle));
    Run.of("check", HOUSE, real).expect(0);
  }

  @ParameterizedTest
  @CsvSource({"gone/plan.csv, its folder does not exist", "latest.csv, its links form a loop"})
  void aLinkThatLeadsNowhereIsRefusedAndKept(String target, String cause) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("latest.csv"), Path.of(target));
    String err = Run.of("solve", HOUSE, "--minimize none --output", link).expect(2).err();
    assertTrue(err.contains(cause), err);
    assertTrue(Files.isSymbolicLink(link));
  }

  @Test
  void aReplacedFileKeepsItsOwnerGroupAndPermissions() throws IOException {
    Path plan = Files.writeString(folder.resolve("plan.csv"), "old");
    assumeTrue(Files.getAttribute(plan, "unix:uid").equals(0), "only root can give a file away");
    Files.setAttribute(plan, "unix:uid", 4321);
    Files.setAttribute(plan, "unix:gid", 8765);
    Files.setPosixFilePermissions(plan, PosixFilePermissions.fromString("rw-r-----"));
    Map<String, Object> before = Files.readAttributes(plan, "unix:uid,gid,mode");
    Run.of("solve", HOUSE, "--minimize none --output", plan).expect(0);
    assertEquals(before, Files.readAttributes(plan, "unix:uid,gid,mode"));
    Run.of("check", HOUSE, plan).expect(0);
  }

  @ParameterizedTest
  @CsvSource({
    "';', UTF-8, true, true",
    "'\t', UTF-16LE, true, true",
    "';', windows-1252, false, true",
    "';', UTF-8, false, false",
  })
  void anAnswerCanHaveTheDialectOfItsInput(
      char separator, String charset, boolean inputMarked, boolean answerMarked)
      throws IOException {
    String table = (inputMarked ? "\uFEFF" : "") + "id|duration|cost\nbéton|2|1,5\n";
    Path input =
        Files.write(folder.resolve("a.csv"), table.replace('|', separator).getBytes(charset));
    Path answer = folder.resolve("answer.csv");
    Run.of("solve", input, "--keep-dialect --output", answer).expect(0);
    String expected = (answerMarked ? "\uFEFF" : "") + "id|start|end|cost\nbéton|0|2|1,5\n";
    assertEquals(expected.replace('|', separator), Files.readString(answer));
    Run.of("check", input, answer).expect(0);
    Run.of("solve", input, "--output", answer).expect(0);
    assertEquals("id,start,end,cost\nbéton,0,2,\"1,5\"\n", Files.readString(answer));
  }

  @Test
  void theDialectNeedsACsvAnswer() {
    String err = Run.of("solve", HOUSE, "--keep-dialect").expect(2).err();
    assertTrue(err.contains("needs an --output that ends in .csv"), err);
  }

  @Test
  void aBrokenPipeIsNoFaultInAnyLanguageButAFullDiskIs() throws Exception {
    assumeTrue(Files.exists(FULL_DISK), "there is no /dev/full");
    Process full = inGerman().redirectOutput(FULL_DISK.toFile()).start();
    String complaint = new String(full.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(2, full.waitFor(), complaint);
    assumeTrue(!complaint.contains("No space left"), "the C library has no German messages");
    Process piped = inGerman().start();
    piped.getInputStream().close();
    assertEquals("", new String(piped.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
    assertEquals(0, piped.waitFor());
  }

  /** The table is larger than a pipe holds. */
  private static ProcessBuilder inGerman() {
    ProcessBuilder process = Run.jvm("-Xmx64m", "generate", "narrow", "--tasks", 50_000);
    process.environment().putAll(Map.of("LC_ALL", "C.UTF-8", "LANGUAGE", "de"));
    process.environment().remove("JAVA_TOOL_OPTIONS");
    return process;
  }
}
