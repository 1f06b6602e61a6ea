package dev.vicinity.formats.internal.table;

import dev.vicinity.formats.internal.text.Headings;
import dev.vicinity.formats.internal.text.WholeNumbers;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Jobs that are chains of operations, each on one machine. A task table would need a column of
 * demands for every machine; this has two numbers an operation.
 *
 * @param jobEnds for each job, the number of operations in it and in the jobs before it
 * @param machines each operation's machine, by its number in the file
 * @param durations how long each operation runs
 * @param firstMachine the lowest number that a machine may have
 * @param lastMachine the highest
 */
@SuppressWarnings("ArrayRecordComponent")
public record Shop(
    int[] jobEnds, int[] machines, int[] durations, int firstMachine, int lastMachine) {

  /** Returns a machine's name. */
  public static String machineName(int machine) {
    return "M" + machine;
  }

  /** Returns the machine with a name, in any letter case and spacing. */
  public OptionalInt machine(String name) {
    int number = WholeNumbers.parse(name.replaceAll("\\D", ""));
    return number >= firstMachine
            && number <= lastMachine
            && Headings.match(machineName(number), name)
        ? OptionalInt.of(number)
        : OptionalInt.empty();
  }

  /** Returns the operations of each machine in order, indexed by the machine's number. */
  public int[][] operationsByMachine() {
    int[] counts = new int[Arrays.stream(machines).max().orElse(0) + 1];
    for (int machine : machines) {
      counts[machine]++;
    }
    int[][] operations = new int[counts.length][];
    int[] none = {};
    Arrays.setAll(operations, machine -> counts[machine] == 0 ? none : new int[counts[machine]]);
    for (int operation = machines.length - 1; operation >= 0; operation--) {
      operations[machines[operation]][--counts[machines[operation]]] = operation;
    }
    return operations;
  }
}
