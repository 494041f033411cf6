package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.patina.diagram.scene.Figure;

/** Times the editor on a graph of 200 states. Its name keeps it out of the ordinary test run. */
@ExtendWith(Window.class)
class WindowBenchmark {
  private static final int STATES = 200;
  private static final int ROUNDS = 120;

  @TempDir Path folder;

  @Test
  void dragging() throws IOException {
    Sheet sheet = Sheet.open(folder, graph());
    Canvas canvas = sheet.pane().canvas().control();
    List<Double> frames = new CopyOnWriteArrayList<>();
    long[] clock = new long[2];
    Listener start = event -> clock[0] = System.nanoTime();
    User.arrange(
        () -> {
          User.display().addFilter(SWT.MouseMove, start);
          User.display().addFilter(SWT.Paint, start);
          canvas.addListener(SWT.MouseMove, event -> clock[1] = System.nanoTime() - clock[0]);
          canvas.addListener(
              SWT.Paint, event -> frames.add((clock[1] + System.nanoTime() - clock[0]) / 1e6));
        });
    for (String view : List.of("all in view", "zoomed in")) {
      Figure node = sheet.node("S" + STATES / 2);
      Point from = sheet.at(node);
      User.send("mousemove", from.x, from.y, "mousedown", 1);
      frames.clear();
      for (int round = 0; round < ROUNDS; round++) {
        User.send("mousemove", from.x + 6 + round % 40, from.y + round % 25);
      }
      User.send("mouseup", 1);
      report("A frame of a drag, " + view, frames);
      assertThat(sheet.node("S" + STATES / 2).box()).isNotEqualTo(node.box());
      while (User.see(() -> sheet.pane().canvas().toScreen(node.box()).width)
          < 0.8 * node.box().width()) {
        Point at = sheet.at(sheet.node("S" + STATES / 2));
        User.send("mousemove", at.x, at.y, "keydown", "ctrl", "click", 4, "keyup", "ctrl");
      }
    }
    User.arrange(
        () -> {
          User.display().removeFilter(SWT.MouseMove, start);
          User.display().removeFilter(SWT.Paint, start);
        });
  }

  @Test
  void typing() throws IOException {
    Sheet sheet = Sheet.open(folder, graph());
    sheet.caretAt(" // here");
    List<Double> delays = new CopyOnWriteArrayList<>();
    long[] typed = new long[1];
    StyledText text = sheet.textWidget();
    User.arrange(
        () -> {
          text.addModifyListener(event -> typed[0] = System.nanoTime());
          sheet
              .pane()
              .canvas()
              .control()
              .addListener(
                  SWT.Paint,
                  event -> {
                    if (typed[0] != 0 && sheet.pane().isCurrent()) {
                      delays.add((System.nanoTime() - typed[0]) / 1e6);
                      typed[0] = 0;
                    }
                  });
        });
    for (int round = 0; round < ROUNDS / 3; round++) {
      int done = round;
      User.press(round % 2 == 0 ? "5" : "BackSpace");
      User.await("the diagram", () -> delays.size() > done);
    }
    report("From a key to the diagram with its problems", delays);
    assertThat(sheet.text()).isEqualTo(graph());
  }

  /** A chain in which every state can also fail at once. */
  private static String graph() {
    var text = new StringBuilder("time unit day\ncomponent Chain {\n");
    for (int state = 1; state < STATES; state++) {
      text.append("  state S%d { running cost %d }\n".formatted(state, state));
    }
    text.append("  failed state S%d\n".formatted(STATES));
    for (int state = 1; state < STATES; state++) {
      text.append(
          "  S%d -> S%d rate 0.1%s\n".formatted(state, state + 1, state == 1 ? " // here" : ""));
      if (state + 1 < STATES) {
        text.append("  S%d -> S%d rate 0.001\n".formatted(state, STATES));
      }
    }
    return text
        + "  inspect Look { cost 5 }\n  replace Swap { cost 900 }\n}\nstudy Plan of Chain { minimize average cost }\n";
  }

  /** The first quarter warms the compiler up. */
  private static void report(String what, List<Double> millis) {
    List<Double> sorted = millis.stream().skip(millis.size() / 4).sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "%s: median %.1f ms, 95th percentile %.1f ms, of %d%n",
        what,
        sorted.get(sorted.size() / 2),
        sorted.get(sorted.size() * 95 / 100),
        sorted.size());
  }
}
