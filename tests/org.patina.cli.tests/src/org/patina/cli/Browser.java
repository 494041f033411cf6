package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Chromium, driven through its debugging pipe. It can reach no other host. */
final class Browser implements AutoCloseable {
  private final Process process;
  private final InputStream answers;
  private final List<JsonObject> events = new ArrayList<>();
  private String session = "";
  private int calls;

  Browser(Path profile) throws IOException {
    // Chromium talks on the descriptors 3 and 4, which Java cannot hand to a child.
    process =
        new ProcessBuilder(
                "sh",
                "-c",
                "exec chromium \"$@\" 3<&0 4>&1 </dev/null >/dev/null 2>&1",
                "chromium",
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-first-run",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--remote-debugging-pipe",
                "--user-data-dir=" + profile)
            .start();
    // A browser that hangs must end the test, which then reads the end of the pipe.
    CompletableFuture.delayedExecutor(4, TimeUnit.MINUTES).execute(process::destroyForcibly);
    answers = new BufferedInputStream(process.getInputStream());
    String page =
        call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").getAsString();
    session =
        call("Target.attachToTarget", Map.of("targetId", page, "flatten", true))
            .get("sessionId")
            .getAsString();
    for (String domain : List.of("Page", "Network", "Log", "Runtime")) {
      call(domain + ".enable", Map.of());
    }
  }

  static boolean isInstalled() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(":", -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "chromium")));
  }

  void open(Path page, int width) throws IOException {
    resize(width);
    events.clear();
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    while (named("Page.loadEventFired").findAny().isEmpty()) {
      events.add(next());
    }
  }

  void resize(int width) throws IOException {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
  }

  JsonElement ask(String script) throws IOException {
    JsonObject answer =
        call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true));
    assertThat(answer.has("exceptionDetails")).as("%s", answer).isFalse();
    return answer.getAsJsonObject("result").get("value");
  }

  /** On the paper that the page asks for. */
  byte[] pdf() throws IOException {
    return Base64.getDecoder()
        .decode(
            call("Page.printToPDF", Map.of("preferCSSPageSize", true)).get("data").getAsString());
  }

  /** Since the page was opened, its own address included. */
  List<String> requests() {
    return named("Network.requestWillBeSent")
        .map(it -> it.getAsJsonObject("request").get("url").getAsString())
        .filter(url -> !url.startsWith("data:"))
        .toList();
  }

  /** All that the console would show. */
  List<String> complaints() {
    return Stream.of("Log.entryAdded", "Runtime.exceptionThrown", "Runtime.consoleAPICalled")
        .flatMap(this::named)
        .map(JsonObject::toString)
        .toList();
  }

  private Stream<JsonObject> named(String event) {
    return events.stream()
        .filter(it -> it.has("method") && it.get("method").getAsString().equals(event))
        .map(it -> it.getAsJsonObject("params"));
  }

  private JsonObject call(String method, Map<String, Object> parameters) throws IOException {
    Map<String, Object> message =
        new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
    if (!session.isEmpty()) {
      message.put("sessionId", session);
    }
    process
        .getOutputStream()
        .write((new Gson().toJson(message) + "\0").getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
    JsonObject answer = next();
    for (; !answer.has("id"); answer = next()) {
      events.add(answer);
    }
    assertThat(answer.has("result")).as("%s", answer.get("error")).isTrue();
    return answer.getAsJsonObject("result");
  }

  private JsonObject next() throws IOException {
    var bytes = new ByteArrayOutputStream();
    for (int one = answers.read(); one != 0; one = answers.read()) {
      if (one < 0) {
        throw new IOException("Chromium has ended");
      }
      bytes.write(one);
    }
    return JsonParser.parseString(bytes.toString(StandardCharsets.UTF_8)).getAsJsonObject();
  }

  @Override
  public void close() {
    List<ProcessHandle> all =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
