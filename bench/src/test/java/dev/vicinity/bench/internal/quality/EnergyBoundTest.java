package dev.vicinity.bench.internal.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.table.TaskTable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EnergyBoundTest {
  @ParameterizedTest
  @EnumSource(names = {"NARROW", "WIDE", "TIGHT"})
  void theBoundIsThatOfTheDensestWindow(Family family) {
    for (int seed = 1; seed <= 60; seed++) {
      TaskTable table = family.generate(2 * seed - 1, seed);
      long densest = 0;
      for (int from : table.releases()) {
        for (int to : table.deadlines()) {
          if (from < to) {
            densest = Math.max(densest, -Math.floorDiv(-energy(table, from, to), to - from));
          }
        }
      }
      assertEquals(densest, EnergyBound.of(table), "seed " + seed);
    }
  }

  private static long energy(TaskTable table, int from, int to) {
    long energy = 0;
    for (int task = 0; task < table.size(); task++) {
      if (table.releases()[task] >= from && table.deadlines()[task] <= to) {
        energy += (long) table.durations()[task] * table.resources().get(0).demands()[task];
      }
    }
    return energy;
  }
}
