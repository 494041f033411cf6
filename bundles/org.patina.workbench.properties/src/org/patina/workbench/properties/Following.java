package org.patina.workbench.properties;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.Diagram;
import org.patina.editing.Address;
import org.patina.editing.form.Command;
import org.patina.editing.form.Forms;
import org.patina.editing.form.Section;
import org.patina.engine.strategy.Declaration;
import org.patina.installed.InstalledStrategies;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;

/** Keeps a form on the part that is selected in the model in front. */
final class Following implements OpenModel.Listener, FieldRow.Host {
  /**
   * The form of a part in one text.
   *
   * @param sections absent if the text has a syntax error
   */
  private record Answer(String text, Address part, Optional<List<Section>> sections) {}

  private final Composite parent;
  private final FormPane pane;
  private @Nullable Commits commits;
  private Address shown = Address.MODEL;
  private String complaint = "";
  private int asked;

  Following(Composite parent) {
    this.parent = parent;
    pane = new FormPane(parent, this, this::run);
  }

  FormPane pane() {
    return pane;
  }

  void follow(Optional<OpenModel> model) {
    stop();
    pane.commit();
    pane.show(List.of());
    pane.startAfresh();
    complaint = "";
    commits = model.map(Commits::new).orElse(null);
    pane.announce(model.isEmpty() ? "Open a model to edit its values here." : "", Look.Ink.QUIET);
    model.ifPresent(open -> open.listen(this));
  }

  void stop() {
    asked++;
    if (commits != null) {
      commits.model().forget(this);
    }
  }

  /** Returns once all that has been typed is in the document, or has been refused. */
  void settle() {
    Commits present = commits;
    if (present != null) {
      pane.commit();
      present.await(parent.getDisplay());
    }
  }

  @Override
  public void read(Reading reading) {
    complaint = "";
    refresh();
  }

  @Override
  public void selected(List<Address> parts, Object origin) {
    if (!origin.equals(this)) {
      complaint = "";
      refresh();
    }
  }

  @Override
  public void turned() {
    refresh();
  }

  @Override
  public Commits commits() {
    return Objects.requireNonNull(commits);
  }

  @Override
  public void arrange() {
    pane.arrange();
  }

  @Override
  public void revealFocus() {
    pane.revealFocus();
  }

  @Override
  public void complain(String message) {
    complaint = Look.alert(message);
    if (!parent.isDisposed()) {
      pane.announce(complaint, Look.Ink.ERROR);
      pane.toTop();
    }
  }

  @Override
  public void refresh() {
    Commits present = commits;
    if (present == null) {
      return;
    }
    OpenModel model = present.model();
    List<Address> selection = model.selection();
    Address wanted = selection.isEmpty() ? Address.MODEL : selection.get(selection.size() - 1);
    int drawn = model.drawn();
    int question = ++asked;
    model.ask(
        reading -> answer(reading, present.follow(wanted, reading), drawn),
        answer -> {
          if (question == asked && answer.text.equals(model.text()) && !parent.isDisposed()) {
            if (!answer.part.equals(wanted)) {
              model.select(List.of(answer.part), this);
            }
            show(answer, present);
          }
        });
  }

  private static Answer answer(Reading reading, Address part, int drawn) {
    List<Declaration> strategies = InstalledStrategies.get().strategies().declarations();
    List<String> assets = reading.document().model().map(Diagram::assets).orElse(List.of());
    String name = assets.isEmpty() ? "" : assets.get(Math.min(drawn, assets.size() - 1));
    return new Answer(
        reading.text(),
        part,
        reading
            .addresses()
            .map(
                any ->
                    new Forms(reading.document(), reading.problems(), strategies).of(part, name)));
  }

  private void show(Answer answer, Commits present) {
    if (answer.sections.isEmpty()) {
      pane.announce(
          Look.alert("The text has a syntax error. Correct it there to go on."), Look.Ink.WARNING);
      return;
    }
    if (!present.isSamePart(shown, answer.part)) {
      pane.startAfresh();
    }
    shown = answer.part;
    pane.announce(complaint, Look.Ink.ERROR);
    pane.show(answer.sections.get());
  }

  private void run(Command command) {
    pane.commit();
    if (command instanceof Command.Open open) {
      commits().model().select(List.of(open.part()), pane);
    } else if (command instanceof Command.Perform perform) {
      commits().perform(perform.gesture(), this::refresh, this::complain);
    }
  }
}
