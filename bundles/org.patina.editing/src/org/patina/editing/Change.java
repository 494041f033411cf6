package org.patina.editing;

import java.util.List;
import java.util.Optional;
import org.patina.lang.edit.TextEdit;

/**
 * What a gesture does to the text.
 *
 * @param label for the Undo menu, as in "Add State"
 * @param edits each refers to the text before any of them
 * @param subject what was added or changed, by its address afterwards
 */
public record Change(String label, List<TextEdit> edits, Optional<Address> subject) {}
