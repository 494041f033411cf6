package org.patina.lang.problem;

/** Text that was probably meant in place of a stretch. Empty text removes the stretch. */
public record Correction(Span span, String replacement) {}
