package dev.vicinity.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the files of spreadsheets and project tools, which have no reader, by their content. */
final class ForeignFiles {
  private static final String SAVE_SHEET = "; save the sheet as CSV";
  private static final String EXPORT_TASKS = ", which cannot be read; export its tasks as CSV";
  private static final int BLOCK = 1 << 16;
  private static final int LONGEST_MARK = 100;
  private static final int MOST_BLOCKS = 1 << 10;

  private record Kind(Pattern mark, String message) {
    Kind(String mark, String message) {
      this(Pattern.compile(mark), message);
    }
  }

  /** A zip file has its entries' names in plain text, 26 bytes after each entry's signature. */
  private static final List<Kind> ZIPPED =
      List.of(
          new Kind("(?s)PK\3\4.{26}xl/", "an Excel workbook (.xlsx)" + SAVE_SHEET),
          new Kind("opendocument\\.spreadsheet", "an OpenDocument workbook (.ods)" + SAVE_SHEET));

  /** A compound file has its streams' names in UTF-16. */
  private static final List<Kind> COMPOUND =
      List.of(
          new Kind(
              "MSProject\\.MPP|P\0r\0o\0p\0s\0(9\0|1\0[24]\0)\0\0",
              "a Microsoft Project file (.mpp)" + EXPORT_TASKS),
          new Kind("(W\0o\0r\0k\0b|B)\0o\0o\0k\0\0\0", "an Excel workbook (.xls)" + SAVE_SHEET));

  private static final List<Kind> XML =
      List.of(
          new Kind(
              "schemas\\.microsoft\\.com/project", "a Microsoft Project XML file" + EXPORT_TASKS),
          new Kind("<APIBusinessObjects", "a Primavera P6 XML file" + EXPORT_TASKS),
          new Kind(
              "gantt-divider-location|id=\"gantt-chart\"|ganttproject\\.",
              "a GanttProject file (.gan)" + EXPORT_TASKS),
          new Kind(
              "schemas-microsoft-com:office:(spreadsheet|excel)|opendocument\\.spreadsheet",
              "a workbook saved as XML or HTML" + SAVE_SHEET));

  private ForeignFiles() {}

  /** Says what a zip file is, and what to do about it. */
  static String describeZip(InputStream bytes) throws IOException {
    return "this is "
        + search(bytes, ZIPPED)
            .orElse("a zip archive, or a damaged workbook; unpack it, or save the sheet as CSV");
  }

  /** The same for a compound file, the container of Microsoft Office's binary formats. */
  static String describeCompound(InputStream bytes) throws IOException {
    return "this is "
        + search(bytes, COMPOUND)
            .orElse("a Microsoft Office file, such as a locked workbook" + SAVE_SHEET);
  }

  /** The same for a text that begins so, or nothing if no such tool wrote it. */
  static Optional<String> describeText(String head) {
    if (head.startsWith("ERMHDR\t")) {
      return Optional.of("this is a Primavera P6 export (.xer)" + EXPORT_TASKS);
    }
    String start = head.stripLeading();
    return Stream.of("<?xml", "<Project ", "<project ", "<APIBusinessObjects", "<html")
            .anyMatch(start::startsWith)
        ? find(head, XML).map("this is "::concat)
        : Optional.empty();
  }

  private static Optional<String> search(InputStream bytes, List<Kind> kinds) throws IOException {
    String carried = "";
    for (int blocks = 0; blocks < MOST_BLOCKS; blocks++) {
      byte[] block = bytes.readNBytes(BLOCK);
      String text = carried + new String(block, StandardCharsets.ISO_8859_1);
      Optional<String> found = find(text, kinds);
      if (found.isPresent() || block.length < BLOCK) {
        return found;
      }
      carried = text.substring(text.length() - LONGEST_MARK);
    }
    return Optional.empty();
  }

  private static Optional<String> find(String text, List<Kind> kinds) {
    return kinds.stream()
        .filter(kind -> kind.mark.matcher(text).find())
        .map(Kind::message)
        .findFirst();
  }
}
