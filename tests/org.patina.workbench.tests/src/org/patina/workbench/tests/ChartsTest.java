package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The charts in the Results view. */
@ExtendWith(Window.class)
class ChartsTest {
  private static final RGB REPLACEMENTS = new RGB(0x4A, 0x21, 0x66);

  @TempDir Path folder;

  @AfterEach
  void leaveTheCharts() {
    if (User.see(
        () ->
            User.controls(ToolBar.class)
                .flatMap(it -> Stream.of(it.getItems()))
                .anyMatch(it -> it.getText().equals("Charts") && it.getSelection()))) {
      User.clickTool("Charts");
    }
  }

  @Test
  void chartsFollowTheSelectedResultAndFadeWhenStale() throws IOException {
    Sheet sheet = solved(Window.example("pump"));
    Table ranking = (Table) User.field("RANKING");
    Control column = User.see(ranking::getParent);
    int low = User.see(() -> column.getSize().y);
    User.clickTool("Charts");
    choose(User.see(((CTabFolder) User.field("CHART_TOPICS"))::getItems)[0]);
    reads("sequential inspection the cost is 11,789 EUR per year");
    User.await("room for a chart", () -> column.getSize().y > 2 * low);
    User.await("the bars", ChartsTest::showsReplacements);
    User.click(User.<Point>see(() -> User.middle(ranking, ranking.getItem(2).getBounds(1))));
    reads("Today the cost is 16,786 EUR per year");
    ResultsTest.says("POLICY_CARD", "after 90 days");

    String text = sheet.text();
    User.arrange(() -> sheet.model().document().set(text.replace("cost 400", "cost 900")));
    reads("Out of date");
    reads("16,786");
    User.await("faded bars", () -> !showsReplacements());
    User.arrange(() -> sheet.model().document().set(text));
    User.await("fresh bars", ChartsTest::showsReplacements);

    User.clickTool("Charts");
    ResultsTest.says("POLICY_CARD", "after 90 days");
    User.await("the room given back", () -> column.getSize().y == low);
  }

  @Test
  void everyTopicHasChartsThatFitTheView() throws IOException {
    solved(Window.example("pump"));
    User.clickTool("Charts");
    var tabs = (CTabFolder) User.field("CHART_TOPICS");
    for (int at = User.see(tabs::getItemCount) - 1; at >= 0; at--) {
      choose(User.see(tabs::getItems)[at]);
      Control chart = User.field("CHART");
      assertThat(User.<Integer>see(() -> chart.getBounds().x + chart.getSize().x))
          .isBetween(300, User.see(() -> tabs.getClientArea().width));
    }
    Control chart = User.field("CHART");
    int narrow = User.see(() -> chart.getSize().x);
    User.arrange(
        () ->
            Window.page()
                .toggleZoom(Window.page().findViewReference("org.patina.workbench.results.view")));
    try {
      User.await("a wider chart", () -> chart.getSize().x > narrow);
    } finally {
      User.arrange(
          () ->
              Window.page()
                  .toggleZoom(
                      Window.page().findViewReference("org.patina.workbench.results.view")));
    }
  }

  @Test
  void workOnChartsStopsOnLeavingTheirTabAndOnClosing() throws IOException {
    solved(ResultsTest.withTrial("works"));
    User.clickTool("Charts");
    CTabItem[] tabs = User.see(((CTabFolder) User.field("CHART_TOPICS"))::getItems);
    // Sensitivity solves the study again.
    CTabItem sensitivity =
        User.find(
            "its tab",
            () -> Stream.of(tabs).filter(it -> it.getText().equals("Sensitivity")).findFirst());
    System.setProperty(DroppedIn.STALLED, "true");
    try {
      for (Runnable leave :
          List.<Runnable>of(
              () -> choose(tabs[0]),
              () -> User.arrange(() -> Window.page().closeAllEditors(false)))) {
        choose(sensitivity);
        reads("Working out");
        User.await("a search", () -> Integer.getInteger(DroppedIn.SEARCHES, 0) > 0);
        leave.run();
        ResultsTest.awaitSearches(0);
      }
    } finally {
      System.clearProperty(DroppedIn.STALLED);
    }
  }

  private Sheet solved(String text) throws IOException {
    Sheet sheet = Sheet.open(folder, text);
    User.press("F5");
    ResultsTest.says("ADVICE", "Recommended");
    return sheet;
  }

  private static void choose(CTabItem tab) {
    User.click(User.<Point>see(() -> User.middle(tab.getParent(), tab.getBounds())));
    User.await("the tab", () -> tab.equals(tab.getParent().getSelection()));
  }

  private static void reads(String words) {
    User.control(
        "`" + words + "` with the charts", Label.class, it -> it.getText().contains(words));
  }

  /** Looks at the screen. For the UI thread. */
  private static boolean showsReplacements() {
    return User.controls(Canvas.class)
        .filter(it -> "CHART".equals(it.getData("org.patina.field")))
        .anyMatch(
            chart -> {
              var image = new Image(User.display(), chart.getSize().x, 1);
              var gc = new GC(User.display());
              Point firstBar = chart.toDisplay(0, 17);
              gc.copyArea(image, firstBar.x, firstBar.y);
              gc.dispose();
              ImageData row = image.getImageData();
              image.dispose();
              return IntStream.range(0, row.width)
                  .anyMatch(x -> row.palette.getRGB(row.getPixel(x, 0)).equals(REPLACEMENTS));
            });
  }
}
