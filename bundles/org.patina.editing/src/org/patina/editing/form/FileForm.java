package org.patina.editing.form;

import java.util.stream.Stream;
import org.patina.editing.Property;
import org.patina.lang.value.CalendarUnit;
import org.patina.model.Model;

/** The fields of the model as a whole, and of a parameter. */
final class FileForm {
  private FileForm() {}

  static void model(Sheet sheet, Model model) {
    sheet.head("Model", "model");
    sheet.typed(sheet.slot(Property.TITLE), "Title", "none", "The heading of every report.");
    sheet.field(
        sheet.slot(Property.TIME_UNIT),
        "Time unit",
        "The unit of every time, rate and running cost. Choose one, or type your own, such as km."
            + " The numbers in the model are not converted.",
        new Field.Pick(
            Stream.of(CalendarUnit.values()).map(unit -> Field.Offer.of(unit.word())).toList(),
            true),
        "");
    sheet.typed(
        sheet.slot(Property.CURRENCY), "Currency", "none", "A label for costs, such as EUR.");
    if (model.getComponents().isEmpty()) {
      sheet.note("Add a state or a component from the palette. Select it to edit it here.");
    }
  }

  static void parameter(Sheet sheet) {
    sheet.head("Parameter " + sheet.part.name(), "parameter");
    sheet.name();
    sheet.typed(
        sheet.slot(Property.VALUE), "Value", "", "A number, or a formula of other parameters.");
    sheet.typed(
        sheet.slot(Property.RANGE),
        "Range",
        "lowest, highest",
        "How unsure you are: the lowest and the highest likely value, as in 10, 50.");
    sheet.note("Type its name into any other field to use it there.");
  }
}
