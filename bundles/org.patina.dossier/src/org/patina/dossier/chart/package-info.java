/**
 * Charts as plain shapes, so that a page, a PNG and a window show the same. Each of {@link
 * XyChart}, {@link BarChart}, {@link Tornado} and {@link HeatMap} is a {@code Block.Picture} once
 * its data is in. Texts are plain, arrays are copied, and values that are not finite leave gaps.
 *
 * <pre>{@code
 * new XyChart(Axis.of("Interval (days)"), Axis.of("Cost (EUR per year)").capped(2 * least))
 *     .xZone("Within 5%", Ink.MAIN, 21, 60)
 *     .line("", Ink.MAIN, intervals, costs)
 *     .yLine("Today", 12_160)
 *     .point("Best: 35 days", Ink.MAIN, 35, least);
 *
 * new BarChart(Axis.of("Cost (EUR per year)"))
 *     .part("Repairs", Ink.REPAIR)
 *     .part("Failures", Ink.FAILURE)
 *     .bar("Today", "900", 200, 700);
 *
 * new Tornado(Axis.of("Cost (EUR per year)"), "As modelled", 900)
 *     .row("price", "50", 700, "200", 1300);
 *
 * HeatMap.of(xAxis, yAxis, xs, ys, Axis.of("Availability").percent(), valuesByYThenX)
 *     .point("Best", 3, 0.4);
 * }</pre>
 */
@NullMarked
package org.patina.dossier.chart;

import org.jspecify.annotations.NullMarked;
