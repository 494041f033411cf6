package org.patina.editing.form;

import java.util.List;
import org.patina.editing.Address;
import org.patina.editing.Gesture;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.Part;

/** The fields of a system, and of one of its parts. */
final class SystemForm {
  private SystemForm() {}

  static void system(Sheet sheet, Assembly system) {
    sheet.head("System " + system.getName(), "system");
    sheet.name();
    sheet.typed(
        sheet.slot(Property.SETUP_COST),
        sheet.figures.money("Set-up cost"),
        "0",
        "Paid once in any step in which some part is repaired or replaced.");
    sheet.commands(new Command.Perform("Add a study", new Gesture.AddStudy(system.getName())));
    sheet.section("parts", "Parts", true);
    sheet.each(
        system.getParts(),
        part ->
            sheet.commands(new Command.Open(label(sheet, part), sheet.slots.addresses().of(part))));
    List<String> kinds = kinds(system);
    if (kinds.isEmpty()) {
      sheet.note("A part is a component with states. Add such a component first.");
    }
    sheet.each(
        kinds,
        kind ->
            sheet.commands(
                new Command.Perform(
                    "Add a part of " + kind, new Gesture.AddPart(system.getName(), kind))));
  }

  private static String label(Sheet sheet, Part part) {
    Address address = sheet.slots.addresses().of(part);
    String count = Sheet.oneLine(sheet.slots.text(new Slot(address, Property.COUNT)));
    return part.getName()
        + ": "
        + (count.isEmpty() ? "" : count + " of ")
        + sheet.slots.text(new Slot(address, Property.COMPONENT));
  }

  static void part(Sheet sheet, Part part) {
    var system = (Assembly) part.eContainer();
    sheet.head("Part " + part.getName(), "part");
    sheet.name();
    sheet.pick(
        sheet.slot(Property.COMPONENT),
        "Component",
        kinds(system).stream().map(Field.Offer::of).toList(),
        "How it wears, and what can be done to it.");
    sheet.typed(
        sheet.slot(Property.COUNT), "Units", "1", "How many identical units it stands for.");
    sheet.commands(
        new Command.Open("Back to " + system.getName(), sheet.slots.addresses().of(system)),
        new Command.Perform("Delete this part", new Gesture.Delete(List.of(sheet.part))));
  }

  private static List<String> kinds(Assembly system) {
    return ((Model) system.eContainer())
        .getComponents().stream()
            .filter(component -> !component.getStates().isEmpty())
            .map(Component::getName)
            .toList();
  }
}
