package org.patina.records;

import org.patina.lang.problem.Problem;

/**
 * Something wrong with a table, or with the way in which its {@code data} block reads it.
 *
 * @param problem placed at the line of the block that bears on it; its message names the row
 * @param row the first row of the table at fault, from 1, or 0 if no single row is
 */
public record RecordProblem(Problem problem, int row) {}
