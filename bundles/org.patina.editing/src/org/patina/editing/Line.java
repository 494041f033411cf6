package org.patina.editing;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.patina.model.PatinaPackage.Literals;

/** The kinds of line that blocks hold, in the order in which they are usually written. */
public enum Line {
  TITLE(Literals.MODEL__TITLE, "model", 0),
  TIME_UNIT(Literals.MODEL__TIME_UNIT, "time unit", 0),
  CURRENCY(Literals.MODEL__CURRENCY, "currency", 0),
  PARAMETER(Literals.MODEL__PARAMETERS, "", 1),
  FUNCTION(Literals.MODEL__FUNCTIONS, "", 2),
  COMPONENT(Literals.MODEL__COMPONENTS, "", Line.APART),
  SYSTEM(Literals.MODEL__ASSEMBLIES, "", Line.APART),
  STUDY(Literals.MODEL__STUDIES, "", Line.APART),
  DATA(Literals.MODEL__DATASETS, "", Line.APART),

  STEP(Literals.COMPONENT__STEP, "step", 0),
  USAGE(Literals.COMPONENT__USAGE, "used", 0),
  STATE(Literals.COMPONENT__STATES, "", 0),
  // Not set apart from the states, so that the first transition too is one new line.
  TRANSITION(Literals.COMPONENT__TRANSITIONS, "", 0),
  WEAR(Literals.COMPONENT__WEAR, "wear", 0),
  STARTS_AT(Literals.COMPONENT__STARTS_AT, "starts at", 0),
  FAILS_AT(Literals.COMPONENT__FAILS_AT, "fails at", 0),
  LEVELS(Literals.COMPONENT__LEVELS, "levels", 0),
  LIFETIME(Literals.COMPONENT__LIFETIME, "lifetime", 0),
  RUNNING_COST(Literals.COMPONENT__RUNNING_COST, "running cost", 1),
  MONITORING_COST(Literals.COMPONENT__MONITORING_COST, "monitoring cost", 1),
  DOWNTIME_COST(Literals.COMPONENT__DOWNTIME_COST, "downtime cost", 1),
  FAILURE(Literals.COMPONENT__FAILURE, "", Line.APART),
  ACTION(Literals.COMPONENT__ACTIONS, "", Line.APART),

  STATE_RUNNING_COST(Literals.STATE__RUNNING_COST, "running cost", 0),

  FAILURE_COST(Literals.FAILURE__COST, "cost", 0),
  FAILURE_RUNNING_COST(Literals.FAILURE__RUNNING_COST, "running cost", 0),
  NOTICED(Literals.FAILURE__NOTICED, "noticed", 0),
  NOTICED_LATER(Literals.FAILURE__NOTICED_LATER, "noticed later", 0),
  COUNTED(Literals.FAILURE__COUNTED_FROM_STEP_START, "counted from step start", 0),

  SETTING(Literals.REPAIR__SETTINGS, "", 0),
  FROM(Literals.REMEDY__ALLOWED_FROM, "from", 0),
  TO(Literals.REPAIR__OUTCOMES, "to", 0),
  TO_LEVEL(Literals.REPAIR__TARGET_LEVEL, "to level", 0),
  COST(Literals.ACTION__COST, "cost", 0),
  DURATION(Literals.ACTION__DURATION, "takes", 0),
  DELAY(Literals.REMEDY__DELAY, "delay", 0),
  AT_MOST(Literals.REPAIR__MAX_TIMES, "at most", 0),
  ONLINE(Literals.INSPECTION__ONLINE, "online", 0),
  SIGNALS(Literals.INSPECTION__SIGNALS, "signals", 0),
  READS(Literals.INSPECTION__READINGS, "", 0),

  PART(Literals.ASSEMBLY__PARTS, "", 0),
  SETUP_COST(Literals.ASSEMBLY__SETUP_COST, "setup cost", 0),

  FILE(Literals.DATASET__FILE, "file", 0),
  SHEET(Literals.DATASET__SHEET, "sheet", 0),
  DECIMAL(Literals.DATASET__DECIMAL_MARK, "decimal", 0),
  DATES(Literals.DATASET__DATE_ORDER, "dates start with", 0),
  COLUMNS(Literals.DATASET__COLUMNS, "columns", 0),
  YEARS(Literals.DATASET__YEARS, "years", 0),
  AGES(Literals.DATASET__AGE_UNIT, "ages in", 0),
  MISSING(Literals.DATASET__MISSING, "missing", 0),
  CODES(Literals.DATASET__CODES, "codes", 0),
  RANGES(Literals.DATASET__BANDS, "ranges", 0),
  FAILURE_TIMES(Literals.DATASET__FAILURE_TIMES, "failure times", 0),
  SPLIT(Literals.DATASET__SPLIT_AT_REPAIRS, "split at repairs", 0),
  FIT(Literals.DATASET__FITTED, "fit", 0),

  WITH(Literals.STUDY__OVERRIDES, "with", 0),
  CHOOSE(Literals.STUDY__CHOICES, "", 0),
  OBJECTIVE(Literals.STUDY__OBJECTIVE, "", 0),
  REQUIRE(Literals.STUDY__REQUIREMENTS, "", 0),
  STRATEGY(Literals.STUDY__STRATEGIES, "", 0),
  POLICY(Literals.STUDY__POLICIES, "", Line.APART),

  RULE(Literals.POLICY__RULES, "", 0);

  /** In place of a paragraph's number: each such line is a paragraph of its own. */
  private static final int APART = -1;

  // The metamodel's features never change.
  @SuppressWarnings("ImmutableEnumChecker")
  public final EStructuralFeature feature;

  /** What stands before the value. */
  public final String keywords;

  private final int paragraph;

  Line(EStructuralFeature feature, String keywords, int paragraph) {
    this.feature = feature;
    this.keywords = keywords;
    this.paragraph = paragraph;
  }

  int keywordCount() {
    return keywords.isEmpty() ? 0 : keywords.split(" ", -1).length;
  }

  /** Whether a blank line belongs between this line and another. */
  public boolean standsApartFrom(Line other) {
    return paragraph == APART || paragraph != other.paragraph;
  }

  String with(String value) {
    return keywords.isEmpty() ? value : keywords + " " + value;
  }
}
