package org.patina.editing.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.patina.editing.Address;
import org.patina.editing.Gestures;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.editing.Slots;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.model.Model;

/** The form of one part, while it is being written. */
final class Sheet {
  /** A longer list of rows starts folded. */
  static final int FEW = 8;

  /** A longer one is quicker to edit as text. */
  static final int MANY = 250;

  final Address part;
  final Slots slots;
  final Figures figures;
  private final List<Section> sections = new ArrayList<>();
  private boolean nested;

  Sheet(Model model, Slots slots, Address part) {
    this.slots = slots;
    this.part = part;
    figures = new Figures(model);
  }

  void head(String title, String symbol) {
    sections.add(
        new Section(part.kind().name(), title, symbol, true, new ArrayList<>(), List.of()));
  }

  void name() {
    typed(slot(Property.NAME), "Name", "", "A new name is carried to all that refers to this.");
  }

  void section(String id, String title, boolean open, Command... tools) {
    sections.add(new Section(id, title, "", open, new ArrayList<>(), List.of(tools)));
  }

  /** Writes fields that refine the one above them. */
  void nest(Runnable fields) {
    nested = true;
    fields.run();
    nested = false;
  }

  Slot slot(Property property) {
    return new Slot(part, property);
  }

  Slot slot(Property property, String detail) {
    return new Slot(part, property, detail);
  }

  void typed(Slot slot, String label, String fallback, String help) {
    field(slot, label, help, new Field.Typed(), fallback);
  }

  void tick(Slot slot, String label, String help) {
    field(slot, label, help, new Field.Tick(Gestures.TICKED), "");
  }

  /** The present text is offered too, if the list lacks it. */
  void pick(Slot slot, String label, List<Field.Offer> offers, String help) {
    String text = slots.text(slot);
    List<Field.Offer> all = new ArrayList<>(offers);
    if (!text.isEmpty() && offers.stream().noneMatch(offer -> offer.text().equals(text))) {
      all.add(new Field.Offer(oneLine(text), text));
    }
    field(slot, label, help, new Field.Pick(all, false), "");
  }

  /** An offer that stands for the present text, if that is of its kind. */
  Field.Offer offer(Slot slot, String label, boolean present, String start) {
    return new Field.Offer(label, present ? slots.text(slot) : start);
  }

  void field(Slot slot, String label, String help, Field.Entry entry, String fallback) {
    String evaluated = slots.formula(slot).map(figures::evaluated).orElse("");
    add(
        new Field(
            slot, label, help, entry, slots.text(slot), fallback, evaluated, nested, List.of()));
  }

  void note(String text) {
    add(new Row.Note(text));
  }

  void commands(Command... commands) {
    add(new Row.Commands(List.of(commands)));
  }

  /** Writes something for each item, or a note if there are too many. */
  <T> void each(List<T> items, Consumer<T> rows) {
    if (items.size() > MANY) {
      note("There are " + items.size() + ", too many for a form. Edit them in the text.");
    } else {
      items.forEach(rows);
    }
  }

  static String oneLine(String text) {
    return text.replaceAll("\\s+", " ");
  }

  /** A name from the language as a label: {@code run_to_failure} is "Run to failure". */
  static String plain(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('_', ' ');
  }

  /** The finished sections, each of the part's problems at the narrowest field that holds it. */
  List<Section> sections(List<Problem> problems) {
    Map<Field, List<Problem>> placed = new HashMap<>();
    List<Row> loose = new ArrayList<>();
    List<Problem> own =
        problems.stream()
            .limit(MANY)
            .filter(it -> slots.addresses().at(it.span().offset()).equals(part))
            .toList();
    Map<Field, Span> spans = own.isEmpty() ? Map.of() : spans();
    for (Problem problem : own) {
      int at = problem.span().offset();
      spans.entrySet().stream()
          .filter(it -> it.getValue().offset() <= at)
          .filter(it -> at < it.getValue().offset() + it.getValue().length())
          .min(Comparator.comparingInt(it -> it.getValue().length()))
          .ifPresentOrElse(
              it -> placed.computeIfAbsent(it.getKey(), any -> new ArrayList<>()).add(problem),
              () -> loose.add(new Row.Fault(problem)));
    }
    sections.get(0).rows().addAll(0, loose);
    return sections.stream().map(section -> finished(section, placed)).toList();
  }

  private Map<Field, Span> spans() {
    Map<Field, Span> spans = new LinkedHashMap<>();
    for (Section section : sections) {
      for (Row row : section.rows()) {
        if (row instanceof Field field) {
          slots.span(field.slot()).ifPresent(span -> spans.put(field, span));
        }
      }
    }
    return spans;
  }

  private static Section finished(Section section, Map<Field, List<Problem>> placed) {
    List<Row> rows = new ArrayList<>();
    boolean open = section.open();
    for (Row row : section.rows()) {
      if (row instanceof Field field && placed.containsKey(field)) {
        rows.add(field.with(placed.get(field)));
        open = true;
      } else {
        rows.add(row);
      }
    }
    return new Section(
        section.id(), section.title(), section.symbol(), open, List.copyOf(rows), section.tools());
  }

  private void add(Row row) {
    sections.get(sections.size() - 1).rows().add(row);
  }
}
