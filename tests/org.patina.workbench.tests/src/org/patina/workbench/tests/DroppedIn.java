package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.eclipse.core.runtime.Platform;
import org.patina.engine.strategy.Strategy;

/** A folder of plug-ins: one that is damaged, and the strategy {@code trial}. */
final class DroppedIn {
  /** A system property that counts the endless searches under way. */
  static final String SEARCHES = "patina.trial.searches";

  /** A system property that makes every search endless. */
  static final String STALLED = "patina.trial.stalled";

  /** It applies only where it is given an option, so that other studies do not meet it. */
  private static final String SOURCE =
      """
      import java.util.*;
      import org.patina.engine.policy.*;
      import org.patina.engine.strategy.*;
      public class Trial implements Strategy {
        static int searches;
        static synchronized void count(int change) { System.setProperty("%s", "" + (searches += change)); }
        public Declaration declaration() {
          var options = new ArrayList<Option>();
          for (String name : List.of("works", "crashes", "greedy", "endless")) {
            options.add(Option.ofSwitch(name, "How it behaves."));
          }
          return new Declaration("trial", "Waits for a failure.", options, 5);
        }
        public Optional<String> objection(Question q, Options o) {
          return o.given().isEmpty() ? Optional.of("It needs an option.") : Optional.empty();
        }
        public Proposal solve(Question q, Options o) {
          var all = new ArrayList<Decision>(Collections.nCopies(q.conditions(), new Decision.Act(q.blueprint().remedies().get(0))));
          q.wearOrder().forEach(condition -> all.set(condition, Decision.WAIT));
          Policy policy = Policy.of(all);
          if (o.given().containsKey("crashes")) { throw new IllegalStateException("out of ideas"); }
          if (o.given().containsKey("greedy")) { throw new OutOfMemoryError(); }
          count(1);
          try {
            while (o.given().containsKey("endless") || Boolean.getBoolean("%s")) { q.rate(policy); }
          } finally {
            count(-1);
          }
          return new Proposal(policy, List.of("Made elsewhere."), true);
        }
      }
      """
          .formatted(SEARCHES, STALLED);

  private DroppedIn() {}

  /** The workbench loads plug-ins once, so this must come before any model is opened. */
  static void install() {
    try {
      Path folder =
          Files.createTempDirectory(Platform.getLogFileLocation().toPath().getParent(), "plugins");
      Path source = Files.writeString(folder.resolve("Trial.java"), SOURCE);
      Path engine =
          Path.of(Strategy.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      assertThat(
              ToolProvider.getSystemJavaCompiler()
                  .run(
                      null,
                      null,
                      null,
                      "-proc:none",
                      "-nowarn",
                      "-cp",
                      engine.toString(),
                      source.toString()))
          .isZero();
      try (var jar = new JarOutputStream(Files.newOutputStream(folder.resolve("trial.jar")))) {
        jar.putNextEntry(new JarEntry("Trial.class"));
        Files.copy(folder.resolve("Trial.class"), jar);
        jar.putNextEntry(new JarEntry("META-INF/services/" + Strategy.class.getName()));
        jar.write("Trial".getBytes(StandardCharsets.UTF_8));
      }
      Files.writeString(folder.resolve("damaged.jar"), "Half a download");
      System.setProperty("patina.plugins", folder.toString());
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
