package dev.vicinity.cli.internal.tune;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;

/** Writes findings as one line of JSON. */
public final class FindingsJson {
  private static final MathContext DIGITS = new MathContext(4);

  private FindingsJson() {}

  /** The advice repeats the options that the user {@code held}. Leaves {@code out} open. */
  public static void write(Findings findings, Setting held, Writer out) throws IOException {
    JsonGenerator json =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .createGenerator(out);
    json.writeStartObject();
    writeOptions(json, held.plus(findings.advice()));
    json.writeBooleanField("complete", findings.complete);
    json.writeArrayFieldStart("files");
    for (Findings.Entry entry : findings.files) {
      json.writeStartObject();
      json.writeStringField("file", entry.file());
      json.writeStringField("aim", entry.aim().orElse(null));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("settings");
    for (Standing standing : findings.standings) {
      writeStanding(json, standing, findings.defaults());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("headToHead");
    for (Duel duel : findings.duels) {
      writeDuel(json, duel);
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.close();
  }

  private static void writeStanding(JsonGenerator json, Standing standing, Standing defaults)
      throws IOException {
    json.writeStartObject();
    writeOptions(json, standing.setting);
    json.writeStringField("status", standing.status(defaults));
    json.writeNumberField("rounds", standing.rounds());
    if (standing.hasFigures()) {
      json.writeNumberField("seconds", rounded(standing.seconds()));
      json.writeNumberField("ratio", rounded(standing.seconds() / defaults.seconds()));
      json.writeNumberField("noise", rounded(standing.noise()));
      json.writeArrayFieldStart("fileSeconds");
      for (double seconds : standing.medians().toArray()) {
        json.writeNumber(rounded(seconds));
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void writeDuel(JsonGenerator json, Duel duel) throws IOException {
    json.writeStartObject();
    writeOptions(json, duel.setting());
    json.writeBooleanField("confirmed", duel.isWon());
    json.writeNumberField("rounds", duel.ratios().size());
    json.writeNumberField("wins", duel.wins());
    if (!duel.ratios().isEmpty()) {
      json.writeNumberField("ratio", rounded(duel.ratio()));
    }
    json.writeEndObject();
  }

  private static void writeOptions(JsonGenerator json, Setting setting) throws IOException {
    json.writeArrayFieldStart("options");
    for (String word : setting.words()) {
      json.writeString(word);
    }
    json.writeEndArray();
  }

  private static BigDecimal rounded(double value) {
    return BigDecimal.valueOf(value).round(DIGITS);
  }
}
