package dev.vicinity.release;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StructureTest {
  private static final Path ROOT = Path.of(System.getProperty("vicinity.root"));
  private static final JavaClasses CLASSES = load();

  @Test
  void noPackagesDependOnEachOtherInACycle() {
    slices().matching("dev.vicinity.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      if (isApi(type)) {
        type.getCodeUnits().stream()
            .filter(StructureTest::isVisible)
            .filter(
                unit ->
                    (unit.getParameterTypes() + " " + unit.getReturnType()).contains(".internal."))
            .forEach(unit -> leaks.add(unit.getFullName()));
      }
    }
    assertEquals(List.of(), leaks);
  }

  @Test
  void theManualListsEveryPublicType() throws IOException {
    Set<String> listed = new TreeSet<>();
    for (String line : Files.readAllLines(ROOT.resolve("docs/compatibility.md"))) {
      if (line.startsWith("| `dev.vicinity.")) {
        String[] cells = line.replace("`", "").split(" *\\| *");
        Stream.of(cells[2].split(", ")).forEach(name -> listed.add(cells[1] + "." + name));
      }
    }
    assertEquals(
        CLASSES.stream()
            .filter(type -> isApi(type) && type.isTopLevelClass())
            .map(JavaClass::getName)
            .collect(Collectors.toCollection(TreeSet::new)),
        listed);
  }

  private static boolean isApi(JavaClass type) {
    boolean bench = type.getSource().orElseThrow().getUri().getPath().contains("/bench/target/");
    return !bench
        && !type.getName().contains(".internal.")
        && type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(StructureTest::isApi).orElse(true);
  }

  private static boolean isVisible(JavaMember member) {
    return member.getModifiers().contains(JavaModifier.PUBLIC)
        || member.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static JavaClasses load() {
    try {
      List<Path> folders =
          Pattern.compile("<module>(?!release)(.*)</module>")
              .matcher(Files.readString(ROOT.resolve("pom.xml")))
              .results()
              .map(module -> ROOT.resolve(module.group(1)).resolve("target/classes"))
              .toList();
      folders.forEach(
          folder -> assertTrue(Files.isDirectory(folder), folder + " has not been built"));
      return new ClassFileImporter().importPaths(folders);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
