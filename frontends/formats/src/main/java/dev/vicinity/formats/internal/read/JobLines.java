package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.instance.ShopInstance;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.WholeNumbers;
import dev.vicinity.formats.internal.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the usual layout of {@code jobshop}: counts, then a line of machine and duration pairs a
 * job, which may end in {@code -1 -1}. Machines go from 0, and {@code #} starts a comment. Titles
 * may stand above the counts, and below a banner after the last job.
 */
final class JobLines {
  private static final String END = "-1";

  private final Words words;
  private final ShopRows shop;
  private boolean terminated;

  JobLines(TextFile file) throws IOException {
    words = new Words(file);
    ShopTitles.skip(file, words);
    skipComments();
    shop = new ShopRows(words, 0);
  }

  /** Looks no further than the first job, so that a later fault is reported with its line. */
  static boolean recognises(TextFile file) {
    List<int[]> lines = head(file, 2);
    return areJobs(lines, lines.size() == 2 && !file.isAllHead());
  }

  /**
   * A first job with half as many operations as there are machines looks like Patterson's
   * capacities. But such a project has more lines than tasks, and they are not all pairs.
   */
  static boolean fitsThroughout(TextFile file) {
    List<int[]> lines = head(file, Integer.MAX_VALUE);
    if (!areJobs(lines, !file.isAllHead())) {
      return false;
    }
    int missing = lines.get(0)[0] - (lines.size() - 1);
    return file.isAllHead() ? missing == 0 : missing >= 0;
  }

  ShopInstance read(List<String> earlierNotes) throws IOException {
    endLine("the numbers of jobs and machines");
    while (shop.jobEnds.size() < shop.jobs) {
      readJob(shop.jobEnds.size() + 1);
    }
    readTrailer();
    return shop.instance(Stream.concat(earlierNotes.stream(), notes().stream()).toList());
  }

  /** Returns up to {@code count} lines, from the counts to the banner that closes the instance. */
  static List<int[]> head(TextFile file, int count) {
    return Head.numbers(ShopTitles.body(file), count);
  }

  private void readTrailer() throws IOException {
    boolean closed = false;
    for (skipComments(); words.hasNext(); skipComments()) {
      String line = words.nextLine("banner");
      closed |= ShopTitles.isBanner(line);
      if (!closed) {
        throw words.error(
            "unexpected "
                + quote(line)
                + " after the last of "
                + shop.jobs
                + " jobs; each job takes one line");
      }
      if (!ShopTitles.isTitle(line)) {
        throw words.error(
            "a second instance begins here; copy the one to solve to a file of its own");
      }
    }
  }

  private static boolean areJobs(List<int[]> lines, boolean lastMayBeCut) {
    if (lines.size() < 2 || lines.get(0).length != 2 || !Head.isSizes(lines.get(0), 2)) {
      return false;
    }
    for (int line = 1; line < lines.size(); line++) {
      int[] pairs = lines.get(line);
      boolean cut = lastMayBeCut && line == lines.size() - 1;
      if (!cut && pairs.length % 2 != 0) {
        return false;
      }
      for (int at = 0; at + 1 < pairs.length; at += 2) {
        if (pairs[at] < -1 || pairs[at] >= lines.get(0)[1]) {
          return false;
        }
      }
    }
    return true;
  }

  /** The first job decides whether jobs end in -1 -1, which then shows that none is cut off. */
  private void readJob(int job) throws IOException {
    skipComments();
    if (!words.hasNext()) {
      throw words.error(
          "the file ends before job " + job + " of " + shop.jobs + "; it may be cut off");
    }
    while (words.hasNextOnLine() && !words.nextStartsWith('-') && !words.nextStartsWith('#')) {
      shop.addMachine(words.next("machine"));
      shop.addDuration(words.nextOnLine("last operation's duration"));
    }
    if (words.nextStartsWith('-')) {
      readTerminator();
      terminated |= job == 1;
    } else if (terminated) {
      throw words.error(
          "job " + job + " does not end in -1 -1 as the first does; it may be cut off");
    }
    endLine("the -1 -1 that ends a job");
    shop.endJob();
  }

  private void readTerminator() throws IOException {
    String machine = words.nextWord("machine");
    if (!machine.equals(END)) {
      throw words.error("machine " + WholeNumbers.fault(machine));
    }
    String duration = words.nextWordOnLine("second -1 that ends a job");
    if (!duration.equals(END)) {
      throw words.error("expected -1 -1 to end the job, but found -1 and " + quote(duration));
    }
  }

  /** Jobs may differ in length, so a short last job can only be doubted. */
  private List<String> notes() {
    int last = shop.jobs - 1;
    if (terminated || last < 2) {
      return List.of();
    }
    int length = shop.durations.size() - shop.jobEnds.getInt(last - 1);
    boolean othersFull =
        IntStream.range(0, last)
            .allMatch(job -> shop.jobEnds.getInt(job) == (job + 1L) * shop.machineCount);
    return othersFull && length < shop.machineCount
        ? List.of(
            "every job has "
                + shop.machineCount
                + " operations but the last, which has "
                + length
                + "; the file may be cut off")
        : List.of();
  }

  private void endLine(String after) throws IOException {
    if (!words.nextStartsWith('#')) {
      words.endLine(after);
    }
  }

  private void skipComments() throws IOException {
    while (words.hasNext() && words.nextStartsWith('#')) {
      words.nextLine("comment");
    }
  }
}
