package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrontCommandTest {
  /** Worn is found at once. Replacing then costs 9 in 3 years, and waiting 8 + 9 in 7. */
  private static final String MODEL =
      """
      time unit year
      component Unit {
        state Good
        state Worn
        failed state Dead
        Good -> Worn rate 1 / 3
        Worn -> Dead rate 1 / 4
        monitoring cost 1
        failure { cost 8 }
        replace Swap { cost 9 }
      }
      study Plan of Unit {
        minimize average cost
        require failure_rate <= 0.1
        strategy continuous_monitoring
        policy Mine { at age 30: Swap }
      }
      """;

  @TempDir Path folder;

  private Path model() throws IOException {
    return Files.writeString(folder.resolve("unit.patina"), MODEL);
  }

  @Test
  void jsonListsTheFrontFromTheCheapestOn() throws IOException {
    Run run = Run.of("front", model(), "--format", "json");
    JsonObject study =
        JsonParser.parseString(run.out())
            .getAsJsonObject()
            .getAsJsonArray("studies")
            .get(0)
            .getAsJsonObject();
    List<JsonObject> front =
        study
            .getAsJsonArray("strategies")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("front")
            .asList()
            .stream()
            .map(JsonElement::getAsJsonObject)
            .toList();

    assertThat(run.exit()).isZero();
    assertThat(study.get("against").getAsString()).isEqualTo("failure_rate");
    assertThat(front)
        .extracting(it -> it.get("cost").getAsFloat())
        .containsExactly((float) (1 + 17.0 / 7), 4f);
    assertThat(front).extracting(it -> it.get("figure").getAsFloat()).containsExactly(1f / 7, 0f);
    assertThat(front).extracting(it -> it.get("meets").getAsBoolean()).containsExactly(false, true);
  }

  @Test
  void aPictureMarksTheBoundAndTheUsersPolicyWhileTheTableIsPrinted() throws IOException {
    Path chart = folder.resolve("front.svg");
    Run run = Run.of("front", model(), "-o", chart);

    assertThat(run.out()).contains("Availability is 100%", "Failures per year", "replace in Worn");
    assertThat(chart).content().contains("<svg", "Required", "Your policy Mine");
  }

  @Test
  void csvHasARowForEachPolicy() throws IOException {
    assertThat(Run.of("front", model(), "--format", "csv").out().lines())
        .hasSize(4)
        .last()
        .asString()
        .startsWith("Plan,Mine,average_cost,");
  }

  @Test
  void wrongOptionsAreNamed() throws IOException {
    assertThat(Run.of("front", model(), "--against", "failure_rates").err())
        .contains("--against", "failure_rate");
    assertThat(Run.of("front", model(), "--points", "1").err())
        .contains("--points must be from 2 to 200.");
  }
}
