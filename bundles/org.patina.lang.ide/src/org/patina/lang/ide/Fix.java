package org.patina.lang.ide;

import java.util.List;
import java.util.Optional;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.problem.Span;

/**
 * One way to put a problem right.
 *
 * @param label with code between backticks
 * @param edits each refers to the text before any of them
 * @param guess a value among the new text that the user must check, by its place afterwards
 */
public record Fix(String label, List<TextEdit> edits, Optional<Span> guess) {}
