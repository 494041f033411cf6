package org.patina.workbench.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;

/**
 * Shows advice with its button and any progress: as a strip, or alone in the middle of the view.
 */
final class AdviceBox {
  /** Keeps the theme from painting over a control's own colours. */
  static final String UNTHEMED = "org.eclipse.e4.ui.css.disabled";

  private final boolean strip;
  private final Composite box;
  private final Prose words;
  private final ProgressBar progress;
  private final Button button;
  private Optional<Advice.Step> step = Optional.empty();

  AdviceBox(Composite parent, boolean strip) {
    this.strip = strip;
    box = new Composite(parent, SWT.NONE);
    words = new Prose(box, SWT.NONE, "ADVICE");
    progress = new ProgressBar(box, SWT.HORIZONTAL);
    button = new Button(box, SWT.PUSH);
    button.addListener(SWT.Selection, event -> step.ifPresent(it -> it.work().run()));
    box.setData(UNTHEMED, true);
    words.control().setData(UNTHEMED, true);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, strip)
        .hint(100, SWT.DEFAULT)
        .applyTo(words.control());
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.CENTER)
        .hint(220, SWT.DEFAULT)
        .applyTo(progress);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.CENTER)
        .hint(SWT.DEFAULT, strip ? 26 : SWT.DEFAULT)
        .applyTo(button);
    if (strip) {
      GridLayoutFactory.fillDefaults().numColumns(3).margins(10, 1).spacing(10, 0).applyTo(box);
      words.control().setMargins(0, 4, 0, 4);
    } else {
      GridLayoutFactory.fillDefaults().margins(60, 0).spacing(0, 10).applyTo(box);
      words.control().setAlignment(SWT.CENTER);
    }
  }

  Composite control() {
    return box;
  }

  /**
   * Shows other advice.
   *
   * @param rejected a sentence for each plug-in that is left out
   * @param paper the colour of the view
   */
  void show(
      Advice advice,
      Optional<Results.Activity> activity,
      List<String> rejected,
      Tints tints,
      Color paper) {
    Color back =
        !strip
            ? paper
            : switch (advice.mood()) {
              case PLAIN -> tints.calm();
              case NEWS -> tints.news();
              case CAUTION -> tints.caution();
            };
    box.setBackground(back);
    words.control().setBackground(back);
    words.clear();
    words.line().bold(advice.lead(), tints.ink());
    if (strip) {
      words.words((advice.lead().isEmpty() ? "" : " ") + advice.text(), tints.ink());
    } else {
      words
          .paragraph()
          .words(
              advice.text(),
              advice.mood() == Advice.Mood.CAUTION ? tints.warning() : tints.faint());
    }
    rejected.forEach(why -> words.paragraph().words(why, tints.warning()));
    words.show();
    step = advice.step();
    button.setText(step.map(Advice.Step::label).orElse(""));
    progress.setSelection(
        (int) Math.round(100 * activity.map(Results.Activity::share).orElse(0.0)));
    include(button, step.isPresent());
    include(progress, activity.isPresent());
    box.getParent().layout(true, true);
  }

  /** Shows a control of a grid, or hides it and gives its room to the others. */
  static void include(Control control, boolean wanted) {
    ((GridData) control.getLayoutData()).exclude = !wanted;
    control.setVisible(wanted);
  }
}
