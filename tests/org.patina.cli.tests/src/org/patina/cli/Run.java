package org.patina.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One call of the command line, in this process. */
record Run(int exit, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("patina.root"));

  static Run of(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int exit =
        Main.run(
            new Console(new PrintWriter(out), new PrintWriter(err)),
            Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(exit, out.toString(), err.toString());
  }

  static Path example(String name) {
    return ROOT.resolve("examples").resolve(name + ".patina");
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  JsonObject study(int index) {
    return json().getAsJsonArray("studies").get(index).getAsJsonObject();
  }

  JsonObject result(int study, String name) {
    return study(study).getAsJsonArray("results").asList().stream()
        .map(it -> it.getAsJsonObject())
        .filter(it -> it.get("name").getAsString().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
