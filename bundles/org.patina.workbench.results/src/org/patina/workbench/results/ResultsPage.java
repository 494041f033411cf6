package org.patina.workbench.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.patina.workbench.Background;
import org.patina.workbench.Themes;

/** What the view shows: an answer under its headline, or else what to do to get one. */
final class ResultsPage {
  private final Composite root;
  private final StackLayout stack = new StackLayout();
  private final Composite empty;
  private final AdviceBox firstStep;
  private final Composite answered;
  private final Combo studies;
  private final AdviceBox headline;
  private final SashForm panes;
  private final RankingTable ranking;
  private final Details details;
  private final SashForm left;

  /** Keeps the policy and its warnings in sight while charts take their usual place. */
  private final Details underRanking;

  private final Charts charts;
  private boolean charted;
  private boolean inSight = true;
  private Optional<Adviser> adviser = Optional.empty();
  private Optional<Sight> shown = Optional.empty();
  private Tints tints = new Tints(false);
  private Color paper;

  ResultsPage(Composite parent) {
    root = new Composite(parent, SWT.NONE);
    root.setLayout(stack);
    empty = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(empty);
    paper = empty.getBackground();
    firstStep = new AdviceBox(empty, false);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, true)
        .applyTo(firstStep.control());
    answered = new Composite(root, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(answered);
    studies = new Combo(answered, SWT.READ_ONLY);
    studies.setData("org.patina.field", "STUDY_CHOICE");
    studies.setToolTipText("The study that is shown");
    studies.addListener(SWT.Selection, event -> choose(results -> results.show(studies.getText())));
    GridDataFactory.swtDefaults().applyTo(studies);
    headline = new AdviceBox(answered, true);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(headline.control());
    panes = new SashForm(answered, SWT.HORIZONTAL | SWT.SMOOTH);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 50).applyTo(panes);
    left = new SashForm(panes, SWT.VERTICAL | SWT.SMOOTH);
    ranking = new RankingTable(left, row -> choose(results -> results.pick(row)));
    underRanking = new Details(left);
    underRanking.setVisible(false);
    details = new Details(panes);
    charts = new Charts(panes);
    panes.setWeights(41, 36, 23, 59);
    // The theme colours a control after it is made, and again whenever the user picks another.
    for (Control watched : List.of(empty, details.policyPage(), charts.control())) {
      watched.addPaintListener(
          event -> {
            if (!paper.equals(empty.getBackground())) {
              Background.onScreen(this::refresh);
            }
          });
    }
  }

  /** Turns to another model, or to none. */
  void follow(Optional<Adviser> next) {
    adviser = next;
    shown = Optional.empty();
    refresh();
  }

  /** Shows the selected result's charts in place of its figures, or the reverse. */
  void showCharts(boolean wanted) {
    charted = wanted;
    shown = Optional.empty();
    refresh();
  }

  /** No charts are worked out while another view covers this one. */
  void setInSight(boolean visible) {
    inSight = visible;
    refresh();
  }

  void setFocus() {
    if (!ranking.control().isVisible() || !ranking.control().setFocus()) {
      root.setFocus();
    }
  }

  void refresh() {
    if (root.isDisposed()) {
      return;
    }
    paper = empty.getBackground();
    tints = new Tints(Themes.isDark(empty));
    Optional<Results> results = adviser.map(Adviser::results);
    Optional<Answer> answer = results.flatMap(Results::shown);
    List<String> rejected =
        results.flatMap(Results::survey).map(Survey::rejected).orElse(List.of());
    stack.topControl = answer.isPresent() ? answered : empty;
    root.layout();
    if (answer.isPresent()) {
      show(adviser.orElseThrow(), answer.get(), rejected);
    } else {
      firstStep.show(
          adviser.map(Adviser::firstStep).orElse(Adviser.NO_MODEL),
          results.flatMap(Results::activity),
          rejected,
          tints,
          paper);
    }
    charts.show(shown.filter(any -> answer.isPresent() && charted && inSight));
  }

  private void show(Adviser from, Answer answer, List<String> rejected) {
    Results results = from.results();
    String[] names = results.answers().stream().map(it -> it.study().name()).toArray(String[]::new);
    if (!Arrays.equals(names, studies.getItems())) {
      studies.setItems(names);
    }
    studies.select(studies.indexOf(answer.study().name()));
    AdviceBox.include(studies, names.length > 1);
    ((GridData) headline.control().getLayoutData()).horizontalSpan = names.length > 1 ? 1 : 2;
    headline.show(from.headline(answer), results.activity(), List.of(), tints, paper);
    var sight = new Sight(answer, results.picked(), !results.isFresh(answer), tints);
    // Writing the pages again would lose the reader's place in them.
    if (!shown.equals(Optional.of(sight))) {
      shown = Optional.of(sight);
      panes.setMaximizedControl(sight.result().isPresent() ? null : details.policyPage());
      if (sight.result().isPresent()) {
        details.setVisible(!charted);
        charts.control().setVisible(charted);
        underRanking.policyPage().setVisible(charted);
        panes.layout();
        left.layout();
      } else {
        details.policyPage().setVisible(true);
      }
      sight.result().ifPresent(any -> ranking.show(sight));
      (charted && sight.result().isPresent() ? underRanking : details)
          .show(sight, rejected, from.places());
    }
  }

  private void choose(Consumer<Results> choice) {
    adviser.ifPresent(
        it -> {
          choice.accept(it.results());
          it.results().shown().ifPresent(answer -> it.places().turnTo(answer.study()));
        });
  }
}
