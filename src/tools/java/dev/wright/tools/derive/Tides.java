package dev.wright.tools.derive;

import dev.wright.country.TextTable;
import dev.wright.country.TextTable.Line;
import dev.wright.hourly.series.Hours;
import dev.wright.table.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tidal stream's output in the slices, from a year of tides at 21 British sites. The moon takes no
 * notice of the weather or the clock, so a typical day has the mean. The hard day must be met even
 * at neap tide, and has the output of as many of the year's weakest days as it stands for.
 */
record Tides(Evidence evidence) {
  private static final String TECHNOLOGY = "tidal";
  private static final String HARD = "hard";
  private static final String SOURCE = "PyPSA-GB (the tides); JRC ETRI (2014) (the mean)";

  /** The contracts of the United Kingdom's auctions, which are taken to be built by 2030. */
  void limit(LimitRows limits, String region) {
    limits
        .limit(
            region,
            TECHNOLOGY,
            "min_capacity_gw",
            "contracts",
            "UK allocation rounds 4 to 7a; that they are built, and when: assumption")
        .until(2045)
        .at(2030, evidence.published("islands/uk_tidal_contracts").sum("mw") / 1000);
  }

  /** Gives a sliced case's flat tidal rows their shape. */
  void shape(Path caseDir) throws IOException {
    TextTable slices = TextTable.read(caseDir.resolve("data/slices.csv"));
    double hard = slices.where("day", HARD).sum("hours") / Hours.A_YEAR;
    double neap = neapShare((int) Math.round(hard * Hours.DAYS));
    Path file = caseDir.resolve("regions/availability.csv");
    TextTable flat = TextTable.read(file);
    List<Line> lines = new ArrayList<>();
    for (Line line : flat.lines()) {
      if (!line.text("technology").equals(TECHNOLOGY)) {
        lines.add(line);
        continue;
      }
      for (Line slice : slices.lines()) {
        double level = slice.text("day").equals(HARD) ? neap : (1 - hard * neap) / (1 - hard);
        lines.add(
            line.with("slice", slice.text("slice"), Schema.SOURCE, SOURCE)
                .with("availability", level * line.number("availability")));
      }
    }
    new TextTable(flat.header(), lines).write(file);
  }

  /** The output of the weakest days, over the year's mean. */
  private double neapShare(int days) {
    double[] hours =
        evidence.published("islands/tidal_hourly").rows().stream()
            .mapToDouble(row -> Facts.number(row, "fleet"))
            .toArray();
    return IntStream.range(0, Hours.DAYS)
            .mapToDouble(
                day ->
                    Hours.mean(
                        Arrays.copyOfRange(hours, day * Hours.A_DAY, (day + 1) * Hours.A_DAY)))
            .sorted()
            .limit(days)
            .average()
            .orElseThrow()
        / Hours.mean(hours);
  }
}
