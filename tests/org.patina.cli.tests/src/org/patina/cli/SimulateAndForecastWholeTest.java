package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code simulate} and {@code forecast} on a system, a horizon and requirements. */
class SimulateAndForecastWholeTest {
  private static final String MODEL =
      """
      time unit year
      component Lamp {
        step 1 state Lit { running cost 2 } failed state Out Lit -> Out probability 0.1
        replace Swap { cost 20 }
      }
      system Street { part Left: Lamp part Right: 3 of Lamp setup cost 100 }
      study All of Street {
        minimize average cost require failure_rate <= 0.5 require failure_rate <= 0.4000001
        policy Mine { Left, Right in Out: Swap }
      }
      study Lease of Lamp {
        minimize total cost over 5 years at the end cost if failed then 50 else 0
        policy Mine { in Lit: wait in Out: Swap }
      }
      """;

  private static final double STOPS = 1 - Math.pow(0.9, 4);

  @TempDir Path folder;

  private Run run(String command, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("model.patina"), MODEL);
    return Run.of(Stream.concat(Stream.of(command, file), Stream.of(options.split(" "))).toArray());
  }

  private static JsonObject first(JsonObject holder, String list) {
    return holder.getAsJsonArray(list).get(0).getAsJsonObject();
  }

  @Test
  void eachRequirementStandsBesideItsInterval() throws IOException {
    assertThat(run("simulate", "--study All").out().replaceAll("\\s+", " "))
        .containsPattern("failure_rate <= 0.5. Its 99% interval, 0.3\\d+ to 0.4\\d+, meets that")
        .contains("too close to tell", "setup_cost", "They agree");
    JsonObject result = first(run("simulate", "--study All --format json").study(0), "results");
    assertThat(first(result, "requirements").get("standing").getAsString()).isEqualTo("met");
    JsonObject stops = result.getAsJsonObject("intervals").getAsJsonObject("stops");
    assertThat(STOPS).isBetween(stops.get("low").getAsDouble(), stops.get("high").getAsDouble());
    assertThat(run("simulate", "--study All --format csv").out())
        .contains("stops_high,requirements", "failure_rate <= 0.5: met; ");
  }

  @Test
  void aTraceNamesThePartOrEndsAtTheHorizon() throws IOException {
    assertThat(run("simulate", "--trace --format csv").out())
        .startsWith("study,name,time,age,event,condition,cost,part\n")
        .containsPattern(",,one fails from Lit,Out,\\d+,Right\n")
        .containsPattern("Lease,Mine,5,\\d,reaches the horizon,");
  }

  @Test
  void aSystemHasStopsSetUpAndPartsInEveryFormat() throws IOException {
    String options = "--study All --until 2 --every 1";
    JsonObject forecast = first(run("forecast", options + " --format json").study(0), "forecasts");
    JsonObject period = first(forecast, "periods");
    assertThat(forecast.get("method").getAsString()).isEqualTo("computed");
    assertThat(period.get("stops").getAsDouble()).isCloseTo(STOPS, within(1e-9));
    assertThat(period.get("spend").getAsDouble()).isCloseTo(8 + 8 + 100 * STOPS, within(1e-9));
    assertThat(period.getAsJsonObject("parts").keySet()).containsExactly("Left", "Right");
    assertThat(period.has("inspections")).isFalse();
    assertThat(run("forecast", options).out()).contains("Set-up", "0.69 stops", "Right (3 units)");
    assertThat(run("forecast", options + " --format csv").out())
        .contains(
            "stops,setup_cost,stops_so_far,setup_cost_so_far,chance_Left.Lit", ",0.3439,34.39,");
  }

  @Test
  void aForecastEndsAtTheHorizonWithTheEndCost() throws IOException {
    JsonObject forecast =
        first(run("forecast", "--study Lease --format json").study(0), "forecasts");
    assertThat(forecast.getAsJsonArray("periods")).hasSize(5);
    JsonObject end = forecast.getAsJsonObject("end");
    assertThat(end.get("cost").getAsDouble()).isCloseTo(5, within(1e-9));
    assertThat(end.get("total").getAsDouble()).isCloseTo(10 + 4 * 2 + 5, within(1e-9));
    assertThat(
            first(run("forecast", "--study Lease --until 3 --format json").study(0), "forecasts")
                .has("end"))
        .isFalse();
  }

  @Test
  void optionsThatMakeNoSenseAreRefused() throws IOException {
    assertThat(run("forecast", "--study All --state Out").err())
        .contains("starts with all parts new");
    assertThat(run("forecast", "--study Lease --until 6").err()).contains("horizon ends at year 5");
    Run ago = run("forecast", "--study Lease --ago 1");
    assertThat(ago.err()).contains("--ago does not apply");
    assertThat(ago.exit()).isEqualTo(1);
  }
}
