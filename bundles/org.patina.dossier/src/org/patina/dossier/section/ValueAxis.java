package org.patina.dossier.section;

import org.patina.dossier.chart.Axis;
import org.patina.report.Figures;
import org.patina.study.Terms;

/** A study's objective as a manager reads it: per year where the model has a calendar. */
record ValueAxis(Figures figures) {
  boolean isAvailability() {
    return figures.terms().goal() == Terms.Goal.AVAILABILITY;
  }

  Axis axis() {
    return isAvailability() ? Axis.of(title()).percent() : Axis.of(title());
  }

  String title() {
    String currency = figures.currency().isEmpty() ? "" : " (" + figures.currency() + ")";
    return switch (figures.terms().goal()) {
      case AVERAGE_COST -> "Cost per " + figures.period() + currency;
      case DISCOUNTED_COST -> "Present value of costs" + currency;
      case TOTAL_COST -> "Cost " + figures.totalled() + currency;
      case AVAILABILITY -> "Availability";
    };
  }

  /** The place of a value on the axis. */
  double shown(double value) {
    return figures.terms().goal() == Terms.Goal.AVERAGE_COST ? figures.perPeriod(value) : value;
  }

  /** With no unit, for a table under {@link #title}. */
  String bare(double value) {
    return figures.bareValue(shown(value));
  }

  /** As in "11,789 EUR per year" or "99.20%". */
  String amount(double value) {
    return switch (figures.terms().goal()) {
      case AVERAGE_COST -> figures.money(shown(value)) + " per " + figures.period();
      case DISCOUNTED_COST, TOTAL_COST -> figures.money(value);
      case AVAILABILITY -> bare(value);
    };
  }
}
