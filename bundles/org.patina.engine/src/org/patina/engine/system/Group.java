package org.patina.engine.system;

import java.util.List;

/**
 * Units that nothing tells apart, so that it is enough to count them.
 *
 * @param parts their places in the {@link Assembly}
 */
public record Group(Unit unit, List<Integer> parts, int count) {}
