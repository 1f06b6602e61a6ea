package dev.vicinity.formats.internal.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.instance.TaskInstance;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoosePredecessorsTest extends ReaderFixture {
  private static final String TASKS =
      "id,duration,predecessors\nDig,1,\npour slab,2,\nÉtai\u00A0B,3,\nrun,4,\nRUN,5,\nlast,6,";

  private TaskInstance waitingFor(String cell) throws IOException {
    return (TaskInstance) InstanceFiles.read(file("a.csv", TASKS + '"' + cell + '"'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          dig               | Dig
          pour\u00A0slab    | pour slab
          POUR\u202FSlab    | pour slab
          étai b            | Étai\u00A0B
          RUN, DIG          | RUN;Dig
          run dig           | run;Dig
          """)
  void aPredecessorThatFitsOneIdIsTakenWithANote(String cell, String ids) throws IOException {
    TaskInstance read = waitingFor(cell);
    assertTrue(asCsv(read.table()).endsWith("last,6," + ids + "\n"), asCsv(read.table()));
    String meant = ids.substring(ids.indexOf(';') + 1);
    assertEquals(1, read.notes().size());
    assertTrue(read.notes().get(0).contains("on line 7 is taken to name '" + meant + "'"));
  }

  @Test
  void aLinkKeepsItsLagAndOneNoteCountsAll() throws IOException {
    TaskInstance read = waitingFor("DIG SS+7;Pour Slab");
    assertArrayEquals(new int[] {0}, read.lags().from());
    assertArrayEquals(new int[] {7}, read.lags().lag());
    assertTrue(read.notes().get(0).endsWith("in all, 2 entries differ so"));
  }

  @Test
  void aNoBreakSpaceMayStandBeforeALinksType() throws IOException {
    assertArrayEquals(new int[] {7}, waitingFor("Dig\u00A0SS+7").lags().lag());
  }

  @Test
  void anExactIdNeedsNoNoteAndOneThatFitsTwoIsRefused() throws IOException {
    assertEquals(List.of(), waitingFor("RUN").notes());
    assertRefused("a.csv", TASKS + "Run", 7, "unknown predecessor 'Run'");
  }
}
