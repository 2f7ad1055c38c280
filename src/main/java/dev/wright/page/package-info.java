/**
 * Pages of text, tables and charts, written as one HTML file that works offline.
 *
 * <pre>{@code
 * Chart cost =
 *     Chart.of("Cost falls with experience", Axis.log("Capacity (MW)"), Axis.linear("EUR/MWh"))
 *         .with(Series.line("Tidal", Point.zip(capacity, lcoe)))
 *         .with(Mark.atY(60, "Offshore wind"));
 * Page.of("Break-even", "Tidal stream",
 *         Headlines.of(new Headline("Break-even", "1,250 MW", "against offshore wind")),
 *         Section.of("Costs", Text.of("..."), cost))
 *     .write(folder.resolve("report.html"));
 * }</pre>
 *
 * <p>Every string is shown as typed and is never markup. A number that is not finite is a gap.
 */
@NullMarked
package dev.wright.page;

import org.jspecify.annotations.NullMarked;
