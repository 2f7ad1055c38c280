package dev.wright.input.lever;

import dev.wright.table.NumberWords;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * What a case has before a lever changes it.
 *
 * @param byRegion a closer text for each region that has one
 * @param outcome what the lever bears on in a plan, which only a solve can tell
 */
public record PresentValue(
    String text,
    List<String> sources,
    Map<String, String> byRegion,
    @Nullable PlanMeasure outcome) {

  /** A quantity of a plan over some years. The lever's own region and technology say whose. */
  public record PlanMeasure(Quantity quantity, int from, int until) {}

  public enum Quantity {
    SHARE,
    CAPACITY,
    EMISSIONS
  }

  static PresentValue of(String text, Collection<Row> rows) {
    List<String> sources =
        rows.stream()
            .map(row -> row.text(Schema.SOURCE))
            .filter(source -> !source.isEmpty())
            .distinct()
            .toList();
    return new PresentValue(text, sources, Map.of(), null);
  }

  PresentValue measuring(Quantity quantity, int from, int until) {
    return new PresentValue(text, sources, byRegion, new PlanMeasure(quantity, from, until));
  }

  PresentValue withRegions(Map<String, String> texts) {
    return new PresentValue(text, sources, texts, outcome);
  }

  /** Such as "12 to 48", or one number if they all read alike. */
  static String span(DoubleStream values) {
    DoubleSummaryStatistics all = values.summaryStatistics();
    String low = NumberWords.plain(all.getMin());
    String high = NumberWords.plain(all.getMax());
    return low.equals(high) ? low : low + " to " + high;
  }
}
