package org.patina.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A model whose plan can be worked out by hand, and the means to plan it. */
abstract class PlanFixture {
  static final String MODEL =
      """
      model "Valves"
      time unit day
      currency "EUR"
      param leak = 0.001
      param price = 500
      component Valve {
        state Good
        state BadlyWorn
        failed state Stuck
        Good -> BadlyWorn rate 0.0005
        Good -> Stuck rate leak
        BadlyWorn -> Stuck rate leak
        failure { cost 3000 }
        inspect Look { cost 20 }
        replace Swap { cost price }
      }
      study Usual of Valve {
        minimize average cost
        policy Routine {
          in Good: Look after 200
          otherwise: Swap
        }
      }
      """;

  @TempDir Path folder;
  String model = MODEL;

  Run plan(String table, Object... options) throws IOException {
    return plan(Files.writeString(folder.resolve("fleet.csv"), table), options);
  }

  Run plan(Path table, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("valves.patina"), model);
    Stream<Object> call =
        Stream.of(
            "plan",
            file,
            "--assets",
            table,
            "--today",
            "2026-01-01",
            "--years",
            2,
            "--policy",
            "Routine");
    return Run.of(Stream.concat(call, Stream.of(options)).toArray());
  }

  static List<JsonObject> list(Run run, String member) {
    return run.json().getAsJsonArray(member).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  static List<String> each(Run run, String member, String key) {
    return list(run, member).stream().map(it -> it.get(key).getAsString()).toList();
  }

  static JsonObject task(Run run, String asset) {
    return list(run, "tasks").get(each(run, "tasks", "asset").indexOf(asset));
  }
}
