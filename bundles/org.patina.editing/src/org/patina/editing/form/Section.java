package org.patina.editing.form;

import java.util.List;

/**
 * Rows that belong together.
 *
 * @param id the same for the like section of another part
 * @param symbol what a part's first section is about, as in "state" or "repair"; otherwise empty
 * @param open whether its rows are worth showing at first
 * @param tools what can be done to the section as a whole
 */
public record Section(
    String id, String title, String symbol, boolean open, List<Row> rows, List<Command> tools) {}
