package org.patina.fleet;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One row of a register.
 *
 * @param row its number, as a spreadsheet shows it
 * @param component empty where the register does not say
 * @param condition as written: a state, a signal, {@code working}, {@code failed}, {@code new},
 *     {@code level 3} or a measure of wear
 * @param measure the same, if it is a number
 * @param inspected when that was found
 * @param parameters the values that are its own
 */
public record Asset(
    int row,
    String name,
    String component,
    String condition,
    OptionalDouble measure,
    LocalDate inspected,
    Optional<LocalDate> installed,
    Map<String, Double> parameters) {}
