package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.patina.study.PatinaModel;

class ProgressLineTest {
  @Test
  void longWorkIsShownAndThenWiped() throws InterruptedException {
    var drawn = new CountDownLatch(1);
    var screen =
        new StringWriter() {
          @Override
          public void flush() {
            if (toString().contains("solving")) {
              drawn.countDown();
            }
          }
        };
    try (ProgressLine line = ProgressLine.after(Duration.ZERO, new PrintWriter(screen))) {
      line.show("solving Plan");
      drawn.await();
    }
    assertThat(screen.toString()).containsPattern("\rsolving Plan, \\d+ s").matches("(?s).*\r +\r");
  }

  @Test
  void quickWorkLeavesNoTrace() {
    var screen = new StringWriter();
    ProgressLine.after(Duration.ofDays(1), new PrintWriter(screen)).close();
    assertThat(screen.toString()).isEmpty();
  }

  @Test
  void solvingStopsWhenItsThreadIsInterrupted() throws IOException {
    PatinaModel model = PatinaModel.read(Files.readString(Run.example("pump")));
    assertThatThrownBy(() -> model.solve("Compare", doing -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
