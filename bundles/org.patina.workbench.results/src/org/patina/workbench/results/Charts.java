package org.patina.workbench.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.patina.dossier.page.Block;
import org.patina.study.Result;

/** The selected result's charts, a tab for each topic. Only the page in sight is worked out. */
final class Charts {
  private record Wish(Topic topic, Result result) {}

  private record Shown(Wish wish, boolean ready, boolean stale, Tints tints) {}

  private final CTabFolder tabs;
  private final ChartPage page;
  private final Map<Wish, List<Block>> made = new HashMap<>();
  private Optional<Answer> madeFor = Optional.empty();
  private Optional<Sight> sight = Optional.empty();
  private Optional<Shown> shown = Optional.empty();
  private Optional<Wish> underWay = Optional.empty();
  private Optional<ChartJob> job = Optional.empty();

  Charts(Composite parent) {
    tabs = new CTabFolder(parent, SWT.FLAT);
    tabs.setData("org.patina.field", "CHART_TOPICS");
    page = new ChartPage(tabs);
    offer(List.of(Topic.COSTS));
    tabs.addListener(SWT.Selection, event -> refresh());
    tabs.addDisposeListener(event -> stop());
  }

  Control control() {
    return tabs;
  }

  /** Absent while no charts are in sight. */
  void show(Optional<Sight> next) {
    sight = next;
    next.flatMap(Sight::result).map(Topic::about).ifPresent(this::offer);
    refresh();
  }

  /** The first topic is always offered, and takes over from an open one that no longer is. */
  private void offer(List<Topic> topics) {
    for (CTabItem tab : tabs.getItems()) {
      if (!topics.contains((Topic) tab.getData())) {
        if (tab.equals(tabs.getSelection())) {
          tabs.setSelection(0);
        }
        tab.dispose();
      }
    }
    for (int at = 0; at < topics.size(); at++) {
      if (at == tabs.getItemCount() || !tabs.getItem(at).getData().equals(topics.get(at))) {
        var tab = new CTabItem(tabs, SWT.NONE, at);
        tab.setText(topics.get(at).title);
        tab.setData(topics.get(at));
        tab.setControl(page.control());
      }
    }
    tabs.setSelection(Math.max(0, tabs.getSelectionIndex()));
    // The tabs share the page, and a new one hides it.
    page.control().setVisible(true);
  }

  private void refresh() {
    Optional<Wish> wish =
        sight.flatMap(Sight::result).map(it -> new Wish((Topic) tabs.getSelection().getData(), it));
    if (wish.isEmpty()) {
      stop();
      return;
    }
    Sight now = sight.orElseThrow();
    if (!madeFor.equals(Optional.of(now.answer()))) {
      stop();
      made.clear();
      madeFor = Optional.of(now.answer());
      shown = Optional.empty();
    }
    List<Block> blocks = made.get(wish.get());
    if (!underWay.equals(wish)) {
      stop();
      if (blocks == null) {
        start(wish.get(), now.answer());
      }
    }
    // Showing the same page again would lose the reader's place in it.
    var next = Optional.of(new Shown(wish.get(), blocks != null, now.stale(), now.tints()));
    if (!next.equals(shown)) {
      boolean samePage = shown.map(Shown::wish).equals(wish);
      shown = next;
      page.show(worded(blocks), now.stale(), now.tints(), samePage);
    }
  }

  private static List<Block> worded(@Nullable List<Block> blocks) {
    if (blocks == null) {
      return List.of(new Block.Sentences("Working out the charts…"));
    }
    return blocks.isEmpty()
        ? List.of(new Block.Sentences("This result has no such charts."))
        : chartsFirst(blocks);
  }

  /** The view is low, so the words that open a section follow its first charts. Warnings do not. */
  private static List<Block> chartsFirst(List<Block> blocks) {
    int words = (int) blocks.stream().takeWhile(it -> !(it instanceof Block.Exhibit)).count();
    int end =
        words
            + (int) blocks.stream().skip(words).takeWhile(Block.Exhibit.class::isInstance).count();
    List<Block> ordered = new ArrayList<>(blocks);
    ordered
        .subList(0, end)
        .sort(
            Comparator.comparingInt(
                it -> it instanceof Block.Warning ? 0 : it instanceof Block.Exhibit ? 1 : 2));
    return ordered;
  }

  private void start(Wish wish, Answer answer) {
    underWay = Optional.of(wish);
    job =
        Optional.of(
            new ChartJob(
                wish.topic,
                answer,
                wish.result,
                blocks -> {
                  made.put(wish, blocks);
                  refresh();
                }));
  }

  private void stop() {
    job.ifPresent(ChartJob::cancel);
    job = Optional.empty();
    underWay = Optional.empty();
  }
}
