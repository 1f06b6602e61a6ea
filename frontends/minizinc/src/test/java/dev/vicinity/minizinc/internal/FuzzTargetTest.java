package dev.vicinity.minizinc.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FuzzTargetTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "test/resources/seeds/syntax.fzn",
        "test/resources/seeds/globals.fzn",
        "test/resources/seeds/large.fzn",
        "main/rehearsal/schedule.fzn",
        "main/rehearsal/variety.fzn"
      })
  void aSeedIsReadAndNoDamageToItGivesAnUncleanError(String name) throws IOException {
    byte[] seed = Files.readAllBytes(Outcome.MODULE.resolve("src").resolve(name));
    assertTrue(FuzzTarget.isRead(seed));
    byte[] damage = {'0', '9', '-', ',', ']', ';', 'x', '"', (byte) 0xff};
    for (int at = 0; at < seed.length - 1; at++) {
      assertFalse(FuzzTarget.isRead(Arrays.copyOf(seed, at)), "cut at " + at);
      byte[] changed = seed.clone();
      changed[at] = damage[at % damage.length];
      FuzzTarget.fuzzerTestOneInput(changed);
    }
  }
}
