package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.text.Headings;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.Spelling;
import dev.vicinity.formats.internal.text.Unit;
import dev.vicinity.formats.internal.text.WholeNumbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads predecessors that are more than an exact id: links with a type and a lag, and lists with
 * commas or spaces. Ids may contain all of these, so text with two readings is refused.
 */
final class LinkLists {
  /** A type in small letters must stand apart, or "staff" would be a link to "sta". */
  private static final Pattern TYPE =
      Pattern.compile("([FS]{2}|(?<=[\\d\\h])[fsFS]{2})\\h*+(?:([-+])\\h*+([^-+]*+))?$");

  private static final Pattern WHOLE = Pattern.compile("(\\d++)[.,](00?)");
  private static final Pattern NUMBER = Pattern.compile("\\d++[,\\h]\\d++");
  private static final Pattern DECIMAL_LAG = Pattern.compile("(?i)[fs]{2}\\h*+[-+]\\h*+\\d++,\\d");
  private static final Pattern BETWEEN_COMMAS = Pattern.compile("[^,]++");
  private static final Pattern WORD = Pattern.compile("[^\\h\\v]++");
  private static final int MOST_PIECES_IN_A_LINK = 32;

  private final TaskIds ids;
  private final boolean decimalCommas;
  private final @Nullable Unit unit;
  private final Function<String, InputException> error;

  /** With {@code decimalCommas}, the file may come from where 1,5 is one and a half. */
  LinkLists(
      TaskIds ids,
      boolean decimalCommas,
      @Nullable Unit unit,
      Function<String, InputException> error) {
    this.ids = ids;
    this.decimalCommas = decimalCommas;
    this.unit = unit;
    this.error = error;
  }

  /** Reads what stands between two semicolons, or returns nothing if it names an unknown task. */
  List<Link> read(String text) {
    if (couldBeOneNumber(text)) {
      throw ambiguous(text);
    }
    return text.indexOf(',') < 0 ? spaced(text) : split(text, BETWEEN_COMMAS, this::spaced);
  }

  private boolean couldBeOneNumber(String text) {
    if (decimalCommas && DECIMAL_LAG.matcher(text).find()) {
      return true;
    }
    return NUMBER.matcher(text).matches()
        && (ids.has(text.replace(',', '.'))
            || (text.matches("\\d{1,3}\\D\\d{3}") && ids.has(text.replaceAll("\\D", ""))));
  }

  private List<Link> spaced(String text) {
    return ids.has(text) ? single(text) : split(text, WORD, this::single);
  }

  /** Returns the only way to group a text's pieces into links, or nothing if there is none. */
  private List<Link> split(String text, Pattern piece, Function<String, List<Link>> onePiece) {
    List<MatchResult> pieces =
        piece.matcher(text).results().filter(each -> !each.group().isBlank()).toList();
    int size = pieces.size();
    int[] readings = new int[size + 1];
    int[] next = new int[size];
    List<List<Link>> first = new ArrayList<>(Collections.nCopies(size, List.of()));
    readings[size] = 1;
    for (int from = size - 1; from >= 0; from--) {
      for (int to = from + 1; to <= Math.min(size, from + MOST_PIECES_IN_A_LINK); to++) {
        if (readings[to] > 0) {
          String span = text.substring(pieces.get(from).start(), pieces.get(to - 1).end()).strip();
          List<Link> links = to == from + 1 ? onePiece.apply(span) : single(span);
          if (!links.isEmpty()) {
            readings[from] = Math.min(2, readings[from] + readings[to]);
            next[from] = to;
            first.set(from, links);
          }
        }
      }
    }
    if (readings[0] > 1) {
      throw ambiguous(text);
    }
    List<Link> all = new ArrayList<>();
    for (int at = 0; readings[0] == 1 && at < size; at = next[at]) {
      all.addAll(first.get(at));
    }
    return all;
  }

  /** Returns the one link that a text is, or nothing. */
  private List<Link> single(String text) {
    if (ids.has(text)) {
      return List.of(Link.after(ids.row(text)));
    }
    Matcher whole = WHOLE.matcher(text);
    if (whole.matches() && ids.has(whole.group(1))) {
      return List.of(Link.after(ids.row(whole.group(1))));
    }
    Matcher type = TYPE.matcher(text);
    if (!type.find() || !ids.has(before(type, text))) {
      return List.of();
    }
    int lag = type.group(2) == null ? 0 : WholeNumbers.parse(lag(type));
    if (lag == WholeNumbers.INVALID) {
      return List.of();
    }
    if (ids.has(text.substring(0, type.end(1)))) {
      throw ambiguous(text);
    }
    String ends = type.group(1).toUpperCase(Locale.ROOT);
    int row = ids.row(before(type, text));
    return List.of(new Link(row, ends.startsWith("F"), ends.endsWith("F"), lag));
  }

  private String lag(Matcher type) {
    return Unit.strip(type.group(2) + type.group(3), unit);
  }

  private static String before(Matcher type, String text) {
    int end = type.start();
    while (end > 0 && Headings.isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end).strip();
  }

  private InputException ambiguous(String text) {
    return error.apply(
        quote(text)
            + " can be read in more than one way; put semicolons between predecessors,"
            + " write each id exactly, and keep lags whole");
  }

  /** Returns the error for a text in which {@link #read} finds no links. */
  InputException unknown(String text) {
    String name =
        Arrays.stream(text.split(","))
            .map(String::strip)
            .filter(piece -> !piece.isEmpty() && spaced(piece).isEmpty())
            .findFirst()
            .orElse(text);
    Matcher type = TYPE.matcher(name);
    if (type.find() && type.start() > 0) {
      String id = before(type, name);
      if (ids.has(id) && type.group(2) != null) {
        String lag = Unit.fault(lag(type), unit).orElseGet(() -> WholeNumbers.fault(lag(type)));
        return error.apply("in " + quote(name) + ", the lag " + lag);
      }
      name = type.group(2) == null && Spelling.suggestion(id, ids.all()).isEmpty() ? name : id;
    }
    String hint = Spelling.suggestion(name, ids.all());
    if (hint.isEmpty() && name.contains(" ")) {
      hint = "; if this is a list, separate ids with semicolons";
    }
    String cell = name.equals(text) ? "" : " in " + quote(text);
    return error.apply("unknown predecessor " + quote(name) + cell + hint);
  }
}
