package org.patina.fleet.register;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.patina.table.Conventions;

/**
 * A register's file, and what the user says about how to read it.
 *
 * @param headings for the roles and parameters whose columns have other headings than their names
 * @param missing what stands for no value, beside an empty cell
 */
public record RegisterFile(
    Path path, Conventions conventions, Map<String, String> headings, List<String> missing) {
  String heading(String name) {
    return headings.getOrDefault(name, name);
  }
}
