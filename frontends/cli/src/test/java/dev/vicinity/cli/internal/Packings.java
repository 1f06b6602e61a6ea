package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;

/** Checks packings and colourings, sharing no code with the readers or the solver. */
final class Packings {
  private record Box(long left, long right, long bottom, long top) {}

  private Packings() {}

  /** Asserts that a JSON answer is valid for a file, and returns what it costs. */
  static long check(Path file, Map<String, String> json) throws IOException {
    List<String[]> lines =
        Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
            .filter(line -> !line.isBlank())
            .map(line -> line.strip().split("\\s+"))
            .toList();
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".col")) {
      return colours(lines, json);
    }
    return name.endsWith(".bpp") ? bins(lines, json) : height(lines, json);
  }

  private static long bins(List<String[]> lines, Map<String, String> json) {
    int[] bins = labels(json, "items", "bin", Integer.parseInt(lines.get(0)[0]));
    Map<Integer, Long> loads = new HashMap<>();
    for (int item = 0; item < bins.length; item++) {
      long load = loads.merge(bins[item], Long.parseLong(lines.get(item + 2)[0]), Long::sum);
      assertTrue(load <= Long.parseLong(lines.get(1)[0]), "bin " + bins[item] + " is overfull");
    }
    return loads.size();
  }

  private static long colours(List<String[]> lines, Map<String, String> json) {
    String[] header = lines.stream().filter(line -> line[0].equals("p")).findFirst().orElseThrow();
    int[] colours = labels(json, "vertices", "colour", Integer.parseInt(header[2]));
    for (String[] line : lines) {
      if (line[0].equals("e") && !line[1].equals(line[2])) {
        assertNotEquals(
            colours[Integer.parseInt(line[1]) - 1], colours[Integer.parseInt(line[2]) - 1]);
      }
    }
    return Arrays.stream(colours).distinct().count();
  }

  private static int[] labels(Map<String, String> json, String rows, String field, int count) {
    int[] labels = new int[count];
    for (int row = 0; row < count; row++) {
      assertEquals("" + (row + 1), json.get("/" + rows + "/" + row + "/id"));
      labels[row] = Integer.parseInt(json.get("/" + rows + "/" + row + "/" + field));
      assertTrue(labels[row] >= 1);
    }
    assertFalse(json.containsKey("/" + rows + "/" + count + "/id"));
    return labels;
  }

  private static long height(List<String[]> lines, Map<String, String> json) {
    int count = Integer.parseInt(lines.get(0)[0]);
    List<Box> boxes = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      String[] line = lines.get(row + 2);
      assertEquals(line.length == 3 ? line[0] : "" + (row + 1), json.get("/boxes/" + row + "/id"));
      long x = Long.parseLong(json.get("/boxes/" + row + "/origin/0"));
      long y = Long.parseLong(json.get("/boxes/" + row + "/origin/1"));
      long right = x + Long.parseLong(line[line.length - 2]);
      assertTrue(x >= 0 && y >= 0 && right <= Long.parseLong(lines.get(1)[0]), "box " + row);
      boxes.add(new Box(x, right, y, y + Long.parseLong(line[line.length - 1])));
    }
    assertFalse(json.containsKey("/boxes/" + count + "/id"));
    assertApart(boxes);
    return boxes.stream().mapToLong(Box::top).max().orElse(0);
  }

  /** Sweeps upwards. The boxes on the line are disjoint, so only one can reach a new box. */
  private static void assertApart(List<Box> boxes) {
    boxes.sort(Comparator.comparingLong(Box::bottom));
    PriorityQueue<Box> byTop = new PriorityQueue<>(Comparator.comparingLong(Box::top));
    TreeMap<Long, Box> byLeft = new TreeMap<>();
    for (Box box : boxes) {
      while (!byTop.isEmpty() && byTop.element().top() <= box.bottom()) {
        byLeft.remove(byTop.remove().left());
      }
      if (box.left() < box.right() && box.bottom() < box.top()) {
        Map.Entry<Long, Box> before = byLeft.lowerEntry(box.right());
        assertTrue(
            before == null || before.getValue().right() <= box.left(),
            () -> box + " overlaps " + before);
        byLeft.put(box.left(), box);
        byTop.add(box);
      }
    }
  }
}
