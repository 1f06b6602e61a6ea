package dev.vicinity.formats.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.instance.BinInstance;
import dev.vicinity.formats.internal.instance.GraphInstance;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.StripInstance;
import dev.vicinity.formats.internal.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the texts here a slash stands for a line end. */
class PackingFormatsTest extends ReaderFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          BPP   | 3/10/7/0/10                    | 10 [7, 0, 10]
          BPP   | 3/10/7 0 10                    | 10 [7, 0, 10]
          BPP   | 5/10/1 2 3 4/5                 | 10 [1, 2, 3, 4, 5]
          BPP   | 1/10/4                         | 10 [4]
          STRIP | 2/10/4 5/6 0                   | 10 [1, 2] [4, 6] [5, 0]
          STRIP | 2/10 3/4 5/6 0                 | 10 [1, 2] [4, 6] [5, 0]
          STRIP | 2/10/0 4 5/1 6 0               | 10 [0, 1] [4, 6] [5, 0]
          STRIP | 2/10 3/lid 4 5/07 6 0          | 10 [lid, 07] [4, 6] [5, 0]
          STRIP | 1/10/4 5                       | 10 [1] [4] [5]
          STRIP | 0/10 3                         | 10 [] [] []
          COL   | c/c e 1 3/p edge 3 1/e 1 2     | 3 [0] [1] []
          COL   | p col 3 2/e 1 2/c---/e 2 1     | 3 [0, 1] [1, 0] []
          COL   | P EDGES 3 1/E 3 2              | 3 [2] [1] []
          COL   | p edge 0 0                     | 0 [] [] []
          COL   | p edge 3 2/e 3 3/e 1 2         | 3 [0] [1] [ignored a self-loop on vertex 3]
          COL   | p edge 3 2/e 2 2/e 1 1         | 3 [] [] [ignored 2 self-loops, the first on vertex 2]
          COL   | p edge 3 2/e 1 2               | 3 [0] [1] [the 'p' line declares 2 edges, but there are 1]
          COL   | p edge 3 0/e 1 2               | 3 [0] [1] [the 'p' line declares 0 edges, but there are 1]
          """)
  void everyLayoutIsReadHoweverItIsNamedOrSaved(Format format, String lines, String expected)
      throws IOException {
    for (String end : List.of("\n", "\r\n", "\r", "\t\t\n\n")) {
      String text = lines.replace("/", end);
      for (String name : List.of("a", "a.txt", "a." + format, "a." + lowerCase(format))) {
        assertEquals(expected, describe(file(name, text)), name);
        assertEquals(expected, describe(Files.write(folder.resolve(name + ".gz"), gzip(text))));
      }
      byte[] wide = ("\uFEFF" + end + text.replace(' ', '\t') + end).getBytes(UTF_16LE);
      assertEquals(expected, describe(Files.write(folder.resolve("a"), wide)));
      assertEquals(
          expected, describe(InstanceFiles.read(file("wrong.csv", text), format, List.of())));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bpp   | many/10                  | 1 | number of items 'many' is not a whole number
          bpp   | 10000001/10/1            | 1 | 10000001 items are past the limit
          bpp   | 10000000/10/1            | 3 | the file ends before the weight
          bpp   | 2                        | 1 | the file ends before the capacity
          bpp   | 2/3000000000/1/1         | 2 | past the limit of 2,147,483,646
          bpp   | 2/10/1/-1                | 4 | weight '-1' is negative
          bpp   | 2/10/1.5/1               | 3 | use a finer unit
          bpp   | 2/10/1/2/3               | 5 | unexpected '3' after the last of 2 weights
          strip | 10000001/10/1 1          | 1 | 10000001 boxes are past the limit
          strip | 10000000/10/1 1          | 3 | the file ends before the next box
          strip | 1 10/1 1                 | 1 | after the number of boxes
          strip | 1/10 5 5/1 1             | 2 | after the strip's size
          strip | 1/10 high/1 1            | 2 | strip's height 'high' is not a whole number
          strip | 2/10/1/2 2               | 3 | the line ends before the box's height
          strip | 3/10/a 1 1/2 2/b 1 1     | 4 | the line ends before the box's height
          strip | 2/10/1 1/b 2 2           | 4 | box's width 'b' is not a whole number
          strip | 2/10/1 1/2 2 2           | 4 | unexpected '2' after a box's width and height
          strip | 1/10/1 2 3 4             | 3 | unexpected '4'
          strip | 1/10/2 -3                | 3 | box's height '-3' is negative
          strip | 2/10/a 1 1/a 2 2         | 4 | an earlier box has the id 'a'
          strip | 1/10/1 1/2 2             | 4 | after the last of 1 boxes
          col   | c nothing/c more         | 2 | the file ends before the line 'p edge
          col   | e 1 2/p edge 2 1         | 1 | an edge comes before
          col   | p cnf 2 1                | 1 | of kind 'cnf'
          col   | p edge 2/e 1 2           | 1 | the line ends before the number of edges
          col   | p edge 10000001 0        | 1 | 10000001 vertices are past the limit
          col   | p edge 2 0/p edge 2 0    | 2 | a second 'p' line
          col   | p edge 2 1/e 0 1         | 2 | vertex 0, but vertices go from 1 to 2
          col   | p edge 2 1/e 1 3         | 2 | vertex 3, but vertices go from 1 to 2
          col   | p edge 2 2/e 1/e 1 2     | 2 | the line ends before the second vertex
          col   | p edge 2 1/e 1 2 5       | 2 | unexpected '5'
          col   | p edge 2 1/n 1 5         | 2 | a different problem
          col   | p edge 2 1/1 2           | 2 | starts with c, p or e, not '1'
          col   | p edge 2 2000000000/e 1 2 | 2 | there are 1; the file may be cut off
          """)
  void aFaultIsNamedWithItsLine(String extension, String lines, int line, String cause) {
    assertRefused("a." + extension, lines.replace("/", "\r\n"), line, cause);
  }

  @Test
  void bytesThatAreNotUtf8PassInACommentButNotInAnId() throws IOException {
    Path file = folder.resolve("a");
    Files.writeString(file, "c caf\u00e9\np edge 1 0\n", ISO_8859_1);
    assertEquals("1 [] [] []", describe(file));
    Files.writeString(file, "1\n9\ncaf\u00e9 1 1\n", ISO_8859_1);
    String message = assertThrows(InputException.class, () -> describe(file)).getMessage();
    assertTrue(message.contains(":3: the text is not UTF-8"), message);
  }

  private static String lowerCase(Format format) {
    return format.name().toLowerCase(Locale.ROOT);
  }

  private static String describe(Path file) {
    return describe(InstanceFiles.read(file));
  }

  private static String describe(Instance instance) {
    if (instance instanceof BinInstance bins) {
      return bins.capacity() + " " + Arrays.toString(bins.weights());
    }
    if (instance instanceof StripInstance strip) {
      return strip.width() + " " + strip.ids() + " " + both(strip.widths(), strip.heights());
    }
    GraphInstance graph = (GraphInstance) instance;
    return graph.vertices() + " " + both(graph.from(), graph.to()) + " " + graph.notes();
  }

  private static String both(int[] one, int[] other) {
    return Arrays.toString(one) + " " + Arrays.toString(other);
  }
}
