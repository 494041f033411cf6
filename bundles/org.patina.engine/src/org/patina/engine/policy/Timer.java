package org.patina.engine.policy;

import java.util.Optional;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;

/** Fires at an age, or on the calendar: an inspection, a remedy, or one after the other. */
public record Timer(double age, Optional<Inspection> inspection, Optional<Remedy> remedy) {}
