package dev.vicinity.formats.internal.read;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SparseTablesTest extends ReaderFixture {
  @Test
  void columnsOfEveryDensityKeepEachCellInItsRow() throws IOException {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      int[][] demands = new int[6][40];
      StringBuilder text = new StringBuilder("id,duration,a,b,c,d,e,f,remark\n");
      text.append("capacity,,9,9,9,9,9,9,\n");
      List<String> remarks = new ArrayList<>();
      for (int row = 0; row < 40; row++) {
        text.append('t').append(row).append(",1,");
        for (int column = 0; column < 6; column++) {
          if (random.nextInt(5) < column) {
            demands[column][row] = random.nextInt(10);
            text.append(demands[column][row]);
          }
          text.append(',');
        }
        remarks.add(random.nextBoolean() ? "" : "see " + row);
        text.append(remarks.get(row)).append('\n');
      }
      TaskTable table = read("a.csv", text.toString());
      for (int column = 0; column < 6; column++) {
        ResourceColumn resource = table.resources().get(column);
        int[] oneByOne = IntStream.range(0, 40).map(resource::demand).toArray();
        assertArrayEquals(demands[column], oneByOne, "seed " + seed);
        assertArrayEquals(demands[column], resource.demands(), "seed " + seed);
      }
      assertEquals(remarks, IntStream.range(0, 40).mapToObj(table.unused().get(0)::get).toList());
    }
  }

  @Test
  void aFaultInASparseColumnNamesItsOwnLine() {
    assertRefused("a.csv", "id,duration,r\ncapacity,,1\na,1,\nb,1,\nc,1,x\n", 5, "'x'");
  }
}
