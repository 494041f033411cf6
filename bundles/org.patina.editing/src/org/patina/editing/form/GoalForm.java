package org.patina.editing.form;

import java.util.ArrayList;
import java.util.List;
import org.patina.editing.Gesture;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.editing.form.Field.Offer;
import org.patina.lang.scoping.Names;
import org.patina.lang.value.CalendarUnit;
import org.patina.lang.value.Indicators;
import org.patina.model.Assembly;
import org.patina.model.Availability;
import org.patina.model.AverageCost;
import org.patina.model.Component;
import org.patina.model.DiscountedCost;
import org.patina.model.Model;
import org.patina.model.Objective;
import org.patina.model.Requirement;
import org.patina.model.Study;
import org.patina.model.TotalCost;

/** The fields for what a study optimises, and for what it requires. */
final class GoalForm {
  private static final int USUAL_STEPS = 20;

  private final Sheet sheet;
  private final Study study;

  GoalForm(Sheet sheet, Study study) {
    this.sheet = sheet;
    this.study = study;
  }

  void objective() {
    Slot slot = sheet.slot(Property.OBJECTIVE);
    Objective now = study.getObjective();
    String unit = sheet.figures.unit();
    Component clock = Names.clockAt(study);
    boolean dated =
        CalendarUnit.named(unit).isPresent()
            || ((Model) study.eContainer()).getTimeUnit() == null
            || (clock != null && clock.getUsage() != null);
    String interest = "5% per " + (dated ? "year" : unit);
    List<Offer> offers = new ArrayList<>();
    offers.add(
        sheet.offer(
            slot, "Least average cost", now instanceof AverageCost, "minimize average cost"));
    offers.add(
        sheet.offer(
            slot,
            "Least discounted cost",
            now instanceof DiscountedCost,
            "minimize discounted cost at " + interest));
    if (study.getAsset() instanceof Component it
        && (it.getStep() != null || now instanceof TotalCost)) {
      String horizon = RuleOffers.literal(USUAL_STEPS * sheet.figures.number(it.getStep(), 1));
      offers.add(
          sheet.offer(
              slot,
              "Least total cost to a horizon",
              now instanceof TotalCost,
              "minimize total cost over " + horizon));
    }
    if (!(study.getAsset() instanceof Assembly)) {
      offers.add(
          sheet.offer(
              slot, "Most availability", now instanceof Availability, "maximize availability"));
    }
    sheet.pick(
        slot,
        "Objective",
        offers,
        "The long-run cost per "
            + unit
            + ", the present value of all costs, the total up to a horizon (for a component with a step), or the share of time working.");
    if (now instanceof DiscountedCost) {
      sheet.nest(
          () ->
              sheet.typed(
                  sheet.slot(Property.INTEREST), "Interest", "", "As in " + interest + "."));
    } else if (now instanceof TotalCost) {
      sheet.nest(() -> horizon(interest));
    }
  }

  private void horizon(String interest) {
    sheet.typed(
        sheet.slot(Property.HORIZON),
        sheet.figures.time("Horizon"),
        "",
        "From new; a whole number of steps.");
    sheet.typed(sheet.slot(Property.INTEREST), "Interest", "none", "As in " + interest + ".");
    sheet.typed(
        sheet.slot(Property.END_COST),
        sheet.figures.money("Cost at the end"),
        "0",
        "What the condition at the horizon costs, as in if failed then 900 else 0. Negative for a resale value.");
  }

  void requirements() {
    List<Requirement> all = study.getRequirements();
    sheet.section("requirements", "Requirements", true);
    sheet.each(all, requirement -> requirement(String.valueOf(all.indexOf(requirement) + 1)));
    sheet.commands(
        new Command.Perform(
            "Add a requirement",
            new Gesture.Fill(
                sheet.slot(Property.REQUIREMENT, String.valueOf(all.size() + 1)),
                study.getAsset() instanceof Assembly
                    ? "failure_rate <= 0.1"
                    : "availability >= 0.99")));
  }

  private void requirement(String number) {
    sheet.pick(
        sheet.slot(Property.INDICATOR, number),
        "Require",
        Indicators.of(study).stream().map(name -> new Offer(Sheet.plain(name), name)).toList(),
        "Each strategy gives its best policy that meets this, or else the closest.");
    sheet.nest(
        () -> {
          sheet.pick(
              sheet.slot(Property.COMPARISON, number),
              "To be",
              List.of(new Offer("At least", ">="), new Offer("At most", "<=")),
              "Which side of the bound is allowed.");
          sheet.typed(
              sheet.slot(Property.BOUND, number),
              "Bound",
              "",
              "A number or a formula. A share may be written as 99%.");
        });
    sheet.commands(
        new Command.Perform(
            "Delete this requirement",
            new Gesture.Fill(sheet.slot(Property.REQUIREMENT, number), "")));
  }
}
