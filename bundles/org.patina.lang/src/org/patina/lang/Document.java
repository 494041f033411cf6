package org.patina.lang;

import java.util.List;
import java.util.Optional;
import org.patina.lang.problem.Problem;
import org.patina.model.Model;

/**
 * A text and the model read from it.
 *
 * @param model empty if there are syntax errors, since half a model must never be solved or saved
 * @param syntaxProblems what was found while reading, warnings included
 */
public record Document(String text, Optional<Model> model, List<Problem> syntaxProblems) {}
