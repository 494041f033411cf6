package org.patina.workbench.properties;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.patina.editing.form.Command;
import org.patina.editing.form.Field;
import org.patina.editing.form.Row;
import org.patina.editing.form.Section;
import org.patina.lang.problem.Problem;

/** Shows sections. Rows that stay keep their controls, and so their focus and half-typed text. */
final class FormPane {
  private final Scroller scroller;
  private final FieldRow.Host host;
  private final Consumer<Command> run;
  private final Label banner;
  private final Map<String, Boolean> opened = new HashMap<>();
  private final Map<String, Heading> headings = new HashMap<>();
  private final Map<String, FieldRow> fields = new HashMap<>();
  private final Map<String, Links> links = new HashMap<>();
  private final Map<String, Label> notes = new HashMap<>();
  private List<Section> sections = List.of();

  FormPane(Composite parent, FieldRow.Host host, Consumer<Command> run) {
    this.host = host;
    this.run = run;
    scroller = new Scroller(parent);
    banner = Look.inked(scroller.body, SWT.WRAP);
    Look.filling().applyTo(banner);
  }

  /** A message above the form; empty for none. */
  void announce(String message, Look.Ink ink) {
    Look.write(banner, message, ink);
    arrange();
  }

  void show(List<Section> fresh) {
    sections = fresh;
    Control focus = scroller.body.getDisplay().getFocusControl();
    Set<Control> wanted = new LinkedHashSet<>(List.of(banner));
    for (Section section : fresh) {
      wanted.add(heading(section));
      List<Row> rows = isOpen(section) ? section.rows() : List.of();
      int others = 0;
      for (Row row : rows) {
        wanted.add(
            row instanceof Field field
                ? field(section.id(), field)
                : other(section.id() + " " + others++, row));
      }
    }
    boolean focused = scroller.holds(focus != null && focus.isDisposed() ? null : focus);
    keepOnly(wanted);
    arrange();
    if (focused && focus.isDisposed()) {
      setFocus();
    }
  }

  void arrange() {
    scroller.arrange();
  }

  /** For another part: each section opens as it thinks best. */
  void startAfresh() {
    opened.clear();
    scroller.toTop();
  }

  void revealFocus() {
    scroller.revealFocus();
  }

  void toTop() {
    scroller.toTop();
  }

  void setFocus() {
    if (!scroller.holds(scroller.body.getDisplay().getFocusControl())) {
      scroller.body.setFocus();
    }
  }

  /** Passes on whatever has been typed. */
  void commit() {
    fields.values().forEach(FieldRow::commit);
  }

  void dropRefused() {
    fields.values().stream().filter(FieldRow::isRefused).forEach(FieldRow::revert);
  }

  private boolean isOpen(Section section) {
    // Once open it stays so, or clearing its last value would fold it under the user's hands.
    if (section.open()) {
      opened.putIfAbsent(section.id(), true);
    }
    return opened.getOrDefault(section.id(), false);
  }

  private Control heading(Section section) {
    String id = section.id();
    Runnable toggle =
        () -> {
          opened.put(id, !opened.getOrDefault(id, false));
          show(sections);
        };
    Heading heading =
        headings.computeIfAbsent(id, any -> new Heading(scroller.body, section, toggle, run));
    heading.show(section, isOpen(section), section.equals(sections.get(0)));
    return heading.control;
  }

  private Control field(String section, Field field) {
    String key =
        section
            + " "
            + field.slot().property()
            + " "
            + field.slot().detail()
            + " "
            + field.entry().getClass().getSimpleName();
    FieldRow row = fields.get(key);
    if (row == null || !row.suits(field)) {
      if (row != null) {
        row.commit();
      }
      row = create(field);
      fields.put(key, row);
    }
    row.show(field);
    return row.control;
  }

  private FieldRow create(Field field) {
    FieldRow row;
    if (field.entry() instanceof Field.Tick) {
      row = new TickRow(scroller.body, host, field);
    } else if (field.entry() instanceof Field.Pick) {
      row = new PickRow(scroller.body, host, field);
    } else {
      row = new TextRow(scroller.body, host, field);
    }
    row.input().addListener(SWT.FocusIn, event -> row.tip(true));
    row.input().addListener(SWT.FocusOut, event -> row.tip(false));
    return row;
  }

  private Control other(String key, Row row) {
    if (row instanceof Row.Commands commands) {
      Links shown = links.computeIfAbsent(key, any -> new Links(scroller.body, run));
      Look.filling().applyTo(shown.control);
      shown.show(commands.all());
      return shown.control;
    }
    Label label = notes.computeIfAbsent(key, any -> Look.inked(scroller.body, SWT.WRAP));
    Look.filling().applyTo(label);
    if (row instanceof Row.Fault fault) {
      Problem problem = fault.problem();
      Look.write(label, Look.alert(problem.message()), Look.inkOf(List.of(problem)));
    } else {
      Look.write(label, ((Row.Note) row).text(), Look.Ink.QUIET);
    }
    return label;
  }

  /** Also puts the rows in order, which is the order of Tab. */
  private void keepOnly(Set<Control> wanted) {
    fields.values().stream().filter(row -> !wanted.contains(row.control)).forEach(FieldRow::commit);
    fields.values().removeIf(row -> !wanted.contains(row.control));
    headings.values().removeIf(heading -> !wanted.contains(heading.control));
    links.values().removeIf(row -> !wanted.contains(row.control));
    notes.values().removeIf(note -> !wanted.contains(note));
    Stream.of(scroller.body.getChildren())
        .filter(row -> !wanted.contains(row))
        .forEach(Control::dispose);
    if (!List.of(scroller.body.getChildren()).equals(List.copyOf(wanted))) {
      wanted.forEach(row -> row.moveBelow(null));
    }
  }
}
