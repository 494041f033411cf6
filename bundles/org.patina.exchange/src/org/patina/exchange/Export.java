package org.patina.exchange;

import java.util.List;

/**
 * The text of a file for another tool.
 *
 * @param notes what its reader should know, where the file has no room to say it
 */
public record Export(String text, List<String> notes) {}
