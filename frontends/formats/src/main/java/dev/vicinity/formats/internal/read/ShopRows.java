package dev.vicinity.formats.internal.read;

import dev.vicinity.formats.internal.instance.ShopInstance;
import dev.vicinity.formats.internal.table.Shop;
import dev.vicinity.formats.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** A job shop that grows as numbers arrive, so that a false count in a header costs no memory. */
final class ShopRows {
  final int jobs;
  final int machineCount;
  final IntList jobEnds = new IntArrayList();
  final IntList durations = new IntArrayList();

  private final Words words;
  private final int firstMachine;
  private final IntList machines = new IntArrayList();

  /** Reads the numbers of jobs and machines. */
  ShopRows(Words words, int firstMachine) throws IOException {
    this.words = words;
    this.firstMachine = firstMachine;
    jobs = words.count(words.next("number of jobs"), "jobs");
    machineCount = words.count(words.nextOnLine("number of machines"), "machines");
    if (machineCount == 0) {
      throw words.error("a job shop needs at least one machine");
    }
  }

  void addDuration(int duration) {
    words.count(durations.size() + 1, "operations");
    durations.add(duration);
  }

  void addMachine(int machine) {
    if (machine < firstMachine || machine > lastMachine()) {
      throw words.error(
          "job "
              + (jobEnds.size() + 1)
              + " uses machine "
              + machine
              + ", but machines go from "
              + firstMachine
              + " to "
              + lastMachine());
    }
    machines.add(machine);
  }

  /** Closes the job that has the machines added since the last one. */
  void endJob() {
    jobEnds.add(machines.size());
  }

  ShopInstance instance(List<String> notes) {
    Shop shop =
        new Shop(
            jobEnds.toIntArray(),
            machines.toIntArray(),
            durations.toIntArray(),
            firstMachine,
            lastMachine());
    return new ShopInstance(shop, Map.of(), notes);
  }

  private int lastMachine() {
    return firstMachine + machineCount - 1;
  }
}
