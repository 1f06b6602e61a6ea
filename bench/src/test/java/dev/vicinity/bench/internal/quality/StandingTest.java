package dev.vicinity.bench.internal.quality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.bench.internal.contest.Answer;
import dev.vicinity.bench.internal.contest.Attempt;
import dev.vicinity.bench.internal.contest.Attempt.Ending;
import dev.vicinity.bench.internal.contest.Entrant;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A file is written {@code lower,upper}. The entrants' answers are parted by semicolons, and each
 * is {@code objective/bound}, {@code infeasible} or {@code rejected}. A first solution takes 6 s.
 */
class StandingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          J120         | 1,100 1,200 | 101/ 206/                       | mean gap to best known 2.00% - - 2.00% met
          J120         | 1,100 1,200 | 101/ 207/                       | each: target MISSED
          J120         | 1,100       | 90/                             | -10.00% - - 2.00% met
          J120         | 1,100       | 101/;102/;101/                  | each: targets met, no worse
          J120         | 1,100       | 101/;102/;100/                  | each: targets met, WORSE
          J120         | 1,100       | 101/;100/;102/                  | 1.00% 0.00% 2.00% 2.00% met WORSE
          J120         | 1,100       | 100/;100/100                    | each: targets met, no worse
          J120         | 1,100 1,100 | 100/ /;150/ 150/                | 0.00%, 1 none 50.00% - 2.00% MISSED WORSE
          J120         | 1,100 1,100 | 150/ 150/;100/ /;/ /            | 0.00%, 1 none no answer 2.00% MISSED no worse
          J30          | 1,100       | 100/99;100/100                  | each: target MISSED, WORSE
          J30          | 1,100       | 100/100;100/99                  | proved 100.00% 0.00% - 85.00% met no worse
          RCPSP_MAX    | ,,infeasible 5,5 | infeasible 5/5;/ 5/5       | proved 100.00% 50.00% - 90.00% met no worse
          NARROW       | 100, 100,   | 100/ 106/                       | worst gap to energy bound 6.00% - - 5.00% MISSED
          NARROW       | 100, 100,   | 100/ 106/                       | mean gap to energy bound 3.00%
          WIDE         | 70, 70,     | 80/ 100/                        | mean peak 90.00 - - 90.00 met
          WIDE_MILLION | 100,        | 100/;/                          | first solution 6.00 s no answer - 5.00 s MISSED no worse
          STRIPS       | 5,5 ,       | 5/5 11/10                       | own bound, other files 10.00%
          """)
  void figuresAreJudgedByTheTargetsAndTheBetterRival(
      Suite suite, String files, String answers, String expected) {
    Standing standing = standing(suite, files, answers);
    String text = String.join("\n", standing.lines()).replaceAll(" +", " ");
    assertTrue(text.contains(expected), text);
    assertEquals(List.of(), standing.faults());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4,4          | 5/5          | vicinity | the bound 5 is above the known 4
          6,7          | 5/           | vicinity | 5 is below the lower bound 6
          6,7          | 6/;5/        | cpsat2   | 5 is below the lower bound 6
          5,5          | infeasible   | vicinity | called infeasible, but 5 is known
          ,,infeasible | 5/           | vicinity | 5 is found, but it is known infeasible
          1,9          | 8/7;/;6/     | vicinity | the bound 7 is above the known 6
          1,           | infeasible;6/ | vicinity | called infeasible, but 6 is known
          1,9          | 8/;rejected  | cpsat2   | failed the checker
          """)
  void aFalseClaimIsAFault(String files, String answers, String who, String why) {
    assertEquals(
        List.of(who + " on j30, file: " + why), standing(Suite.J30, files, answers).faults());
  }

  private static Standing standing(Suite suite, String bounds, String answers) {
    List<Known> files =
        Stream.of(bounds.split(" ")).map(row -> Known.parse(Path.of("b"), "file," + row)).toList();
    Map<Entrant, List<Entry>> entries = new EnumMap<>(Entrant.class);
    for (String entrant : answers.split(";")) {
      List<Entry> list = new ArrayList<>();
      for (String answer : entrant.split(" ")) {
        list.add(new Entry(files.get(list.size()), attempt(answer)));
      }
      entries.put(Entrant.values()[entries.size()], list);
    }
    return new Standing(suite, 10, files, entries);
  }

  private static Attempt attempt(String text) {
    String[] cells = (text.contains("/") ? text : "/").split("/", -1);
    Answer answer =
        new Answer(Known.number(cells[0]), Known.number(cells[1]), text.equals("infeasible"));
    OptionalDouble first = cells[0].isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(6);
    Ending ending = text.equals("rejected") ? Ending.REJECTED : Ending.FINISHED;
    return new Attempt(answer, answer, first, 10, ending);
  }
}
