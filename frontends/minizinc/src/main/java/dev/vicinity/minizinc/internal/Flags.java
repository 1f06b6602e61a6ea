package dev.vicinity.minizinc.internal;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;

/** MiniZinc's standard flags. They are parsed by hand because start-up counts against the limit. */
final class Flags {
  static final long NO_LIMIT = Long.MAX_VALUE;
  static final String USAGE =
      """
      Usage: fzn-vicinity [options] model.fzn
        -a      print all solutions, or each better one when optimising
        -i      print each better solution when optimising
        -n N    stop after N solutions when satisfying; 0 means all
        -f      search freely, with restarts and large neighbourhoods
        -s      print statistics
        -v      log progress to standard error
        -p N    use up to N threads (default 1)
        -r N    seed the random choices (default 0)
        -t MS   stop this many milliseconds after the start; 0 means never
        --lanes N  hold N searches in a round of the free search (default 8)
        -h      print this help
      """;

  private static final int MOST_LANES = 1024;

  /** A bad command line. */
  static final class Misuse extends Exception {
    private static final long serialVersionUID = 1L;

    Misuse(String message) {
      super(message);
    }
  }

  String file = "";
  boolean all;
  boolean improving;
  boolean free;
  boolean statistics;
  boolean verbose;
  boolean help;
  int threads = 1;
  long seed;
  int lanes = 8;
  long milliseconds = NO_LIMIT;
  private long count;

  Flags(String... args) throws Misuse {
    for (Iterator<String> words = List.of(args).iterator(); words.hasNext(); ) {
      String word = words.next();
      switch (word) {
        case "-a" -> all = true;
        case "-i" -> improving = true;
        case "-f" -> free = true;
        case "-s" -> statistics = true;
        case "-v" -> verbose = true;
        case "-h", "--help" -> help = true;
        case "-n" -> count = limit(word, words);
        case "-t" -> milliseconds = limit(word, words);
        case "-p" -> threads = (int) Math.min(number(word, words, 1), Integer.MAX_VALUE);
        case "-r" -> seed = seed(words);
        case "--lanes" -> lanes = lanes(words);
        default -> name(word);
      }
    }
    if (file.isEmpty() && !help) {
      throw new Misuse("name a FlatZinc file");
    }
  }

  /** The most solutions to print when there is no objective. */
  long solutions() {
    if (count > 0) {
      return count;
    }
    return all ? NO_LIMIT : 1;
  }

  private void name(String word) throws Misuse {
    if (word.startsWith("-")) {
      throw new Misuse("there is no option " + word);
    }
    if (!file.isEmpty()) {
      throw new Misuse("name one FlatZinc file, not both " + file + " and " + word);
    }
    file = word;
  }

  private static long limit(String flag, Iterator<String> words) throws Misuse {
    long limit = number(flag, words, 0);
    return limit == 0 ? NO_LIMIT : limit;
  }

  /** MiniZinc can pass on a negative seed as an unsigned one, so any integer is taken. */
  private static long seed(Iterator<String> words) throws Misuse {
    return integer("-r", words).longValue();
  }

  private static int lanes(Iterator<String> words) throws Misuse {
    long lanes = number("--lanes", words, 1);
    if (lanes > MOST_LANES) {
      throw new Misuse("--lanes can be at most " + MOST_LANES);
    }
    return (int) lanes;
  }

  private static long number(String flag, Iterator<String> words, long least) throws Misuse {
    BigInteger number = integer(flag, words);
    if (number.compareTo(BigInteger.valueOf(least)) < 0) {
      throw new Misuse(flag + " needs at least " + least + ", not " + number);
    }
    return number.min(BigInteger.valueOf(NO_LIMIT)).longValue();
  }

  private static BigInteger integer(String flag, Iterator<String> words) throws Misuse {
    if (!words.hasNext()) {
      throw new Misuse(flag + " needs a whole number");
    }
    String word = words.next();
    try {
      return new BigInteger(word);
    } catch (NumberFormatException notWhole) {
      throw new Misuse(flag + " needs a whole number, not '" + word + "'");
    }
  }
}
