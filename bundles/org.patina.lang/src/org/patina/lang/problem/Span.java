package org.patina.lang.problem;

/** A stretch of a model's text, in UTF-16 characters after any byte-order mark. */
public record Span(int offset, int length) {}
