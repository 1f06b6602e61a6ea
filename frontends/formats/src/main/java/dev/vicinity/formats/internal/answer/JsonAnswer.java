package dev.vicinity.formats.internal.answer;

import static dev.vicinity.formats.internal.text.InputException.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.vicinity.formats.internal.instance.BinInstance;
import dev.vicinity.formats.internal.instance.Decisions;
import dev.vicinity.formats.internal.instance.GraphInstance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.instance.StripInstance;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.TextFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Streams the rows out of a JSON result. Keys come in any order, and others are passed over. */
final class JsonAnswer {
  private static final List<String> KINDS =
      List.of(ScheduleInstance.ROWS, BinInstance.ROWS, StripInstance.ROWS, GraphInstance.ROWS);

  private final String file;
  private final JsonParser json;
  private final Decisions decisions;
  private final List<String> keys;
  private final String[] values;
  private final RowSink rows;
  private final RowIndex index;

  private JsonAnswer(String file, JsonParser json, Decisions decisions, RowSink rows) {
    this.file = file;
    this.json = json;
    this.decisions = decisions;
    this.rows = rows;
    index = new RowIndex(decisions);
    keys = decisions.tuple().map(List::of).orElse(decisions.names());
    values = new String[decisions.fields().size()];
  }

  static void read(TextFile file, Decisions decisions, RowSink rows) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(file.reader())) {
      new JsonAnswer(file.name(), json, decisions, rows).read();
    }
  }

  private void read() throws IOException {
    try {
      readResult();
    } catch (StreamConstraintsException e) {
      throw error("the JSON is past the limit of 1,000 levels of nesting, or a value is too long");
    } catch (JsonProcessingException e) {
      throw error("the JSON is damaged or cut off");
    }
  }

  private void readResult() throws IOException {
    String wanted = "expected a result with an array " + quote(decisions.rows());
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw error(wanted);
    }
    boolean found = false;
    String otherKind = "";
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (json.nextToken() == JsonToken.START_ARRAY && key.equals(decisions.rows())) {
        found = true;
        while (json.nextToken() != JsonToken.END_ARRAY) {
          readRow();
        }
      } else if (key.equals("objective") && rows.wantsClaims()) {
        rows.objective(scalar(key), this::error);
      } else {
        otherKind = KINDS.contains(key) && !key.equals(decisions.rows()) ? key : otherKind;
        json.skipChildren();
      }
    }
    if (!found) {
      throw error(wanted + (otherKind.isEmpty() ? "" : ", but this one has " + quote(otherKind)));
    }
    if (json.nextToken() != null) {
      throw error("there is more text after the result");
    }
  }

  private void readRow() throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw error("expected an object for each of the " + decisions.rows());
    }
    String id = "";
    String end = "";
    int given = 0;
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      int field = keys.indexOf(key);
      if (key.equals("id")) {
        id = scalar(key);
      } else if (key.equals("end") && rows.wantsClaims()) {
        end = scalar(key);
      } else if (field < 0) {
        json.skipChildren();
      } else {
        readField(field);
        given |= 1 << field;
      }
    }
    int missing = Integer.numberOfTrailingZeros(~given);
    if (missing < keys.size()) {
      throw error(
          "the row "
              + quote(id)
              + " has no "
              + quote(keys.get(missing))
              + "; give an answer from solve");
    }
    JsonLocation at = json.currentLocation();
    rows.add(index.find(id, this::error), id, values, end, cause -> error(at, cause));
  }

  private void readField(int field) throws IOException {
    String key = keys.get(field);
    if (decisions.tuple().isEmpty()) {
      values[field] = scalar(key);
    } else if (json.currentToken() == JsonToken.VALUE_NULL) {
      Arrays.fill(values, "");
    } else if (!readTuple()) {
      throw error(quote(key) + " must be an array " + decisions.names());
    }
  }

  private boolean readTuple() throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      return false;
    }
    for (int field = 0; field < values.length; field++) {
      if (json.nextToken() == JsonToken.END_ARRAY) {
        return false;
      }
      values[field] = scalar(decisions.fields().get(field).name());
    }
    return json.nextToken() == JsonToken.END_ARRAY;
  }

  private String scalar(String key) throws IOException {
    if (!json.currentToken().isScalarValue()) {
      throw error(quote(key) + " must be a single value");
    }
    return json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText();
  }

  private InputException error(String cause) {
    return error(json.currentLocation(), cause);
  }

  /** A result is one long line, so the line alone would not place the fault. */
  private InputException error(JsonLocation at, String cause) {
    return new InputException(
        file, at.getLineNr(), "near column " + at.getColumnNr() + ": " + cause);
  }
}
