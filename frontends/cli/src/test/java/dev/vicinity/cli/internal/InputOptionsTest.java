package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vicinity.formats.internal.read.Format;
import org.junit.jupiter.api.Test;

class InputOptionsTest {
  @Test
  void anUnreadFileHasTheRowsOfItsFormatOrElseOfItsExtension() {
    InputOptions input = new InputOptions();
    assertEquals("items", input.likelyRows("vans.bpp"));
    assertEquals("vertices", input.likelyRows("exams.COL.gz"));
    assertEquals("boxes", input.likelyRows("strip"));
    assertEquals("tasks", input.likelyRows("house.csv"));
    assertEquals("tasks", input.likelyRows("old.bpp/plan"));
    input.format = Format.STRIP;
    assertEquals("boxes", input.likelyRows("vans.bpp"));
  }
}
