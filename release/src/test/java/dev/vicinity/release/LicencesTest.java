package dev.vicinity.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@DisabledOnOs(OS.WINDOWS)
class LicencesTest {
  /** Words from near the end of each licence, so that a pointer to the text does not pass. */
  private static final Map<String, String> WORDS =
      Map.of(
          "Apache 2.0", "END OF TERMS AND CONDITIONS",
          "MIT", "THE SOFTWARE IS PROVIDED \"AS IS\"");

  record Library(String group, String artifact, String version) {}

  static Stream<Library> bundled() throws IOException {
    return Files.readAllLines(Shell.ROOT.resolve("release/target/bundled.txt")).stream()
        .map(line -> line.strip().split(":"))
        .filter(parts -> parts.length > 4)
        .map(parts -> new Library(parts[0], parts[1], parts[3]));
  }

  @ParameterizedTest
  @MethodSource("bundled")
  void theArchiveHasTheTextOfTheLicenceThatTheDocsName(Library library) throws IOException {
    String row = "| `%s:%s` | %s | ".formatted(library.group, library.artifact, library.version);
    Matcher licence =
        Pattern.compile(Pattern.quote(row) + "(Apache 2\\.0|MIT) ")
            .matcher(Files.readString(Shell.ROOT.resolve("docs/dev/dependencies.md")));
    assertTrue(licence.find(), row);
    assertTrue(inArchive(library, "LICENSE").contains(WORDS.get(licence.group(1))), row);
  }

  @ParameterizedTest
  @MethodSource("bundled")
  void aJarThatHasALibrarysClassesHasItsLicenceAndNotices(Library library) throws IOException {
    List<String> entries;
    try (ZipFile original = new ZipFile(Shell.jarOf(library.artifact).toFile())) {
      entries = original.stream().map(ZipEntry::getName).toList();
    }
    // Relocation changes the first parts of a package's name.
    String aClass =
        entries.stream()
            .filter(name -> name.matches("[a-z].*/\\w+\\.class"))
            .map(name -> name.replaceFirst(".*/(\\w+/\\w+\\.class)", "$1"))
            .findFirst()
            .orElseThrow();
    List<String> texts =
        Stream.concat(Stream.of("META-INF/LICENSE"), entries.stream())
            .filter(name -> name.matches("(?i)(META-INF/)?[^/]*(licen[cs]e|notice)[^/]*"))
            .map(name -> name.replace("META-INF/", ""))
            .toList();
    int holders = 0;
    for (String name : Shell.HOME.resolve("lib").toFile().list()) {
      try (ZipFile jar = new ZipFile(Shell.HOME.resolve("lib").resolve(name).toFile())) {
        if (jar.stream().anyMatch(entry -> entry.getName().endsWith(aClass))) {
          holders++;
          for (String text : texts) {
            ZipEntry entry = jar.getEntry("META-INF/licenses/" + library.artifact + "/" + text);
            assertNotNull(entry, name + " lacks the " + text + " of " + library);
            assertEquals(
                inArchive(library, text),
                new String(jar.getInputStream(entry).readAllBytes(), UTF_8));
          }
        }
      }
    }
    assertTrue(holders > 0, "no jar has " + aClass);
  }

  private static String inArchive(Library library, String text) throws IOException {
    return Files.readString(Shell.HOME.resolve("licenses").resolve(library.artifact).resolve(text));
  }
}
