package org.patina.engine.policy;

import java.util.Optional;
import org.patina.engine.component.Inspection;
import org.patina.engine.component.Remedy;

/** Fires once in each life, at an age: an inspection, a remedy, or one after the other. */
public record Timer(double age, Optional<Inspection> inspection, Optional<Remedy> remedy) {}
