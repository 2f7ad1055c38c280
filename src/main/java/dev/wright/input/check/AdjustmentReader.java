package dev.wright.input.check;

import dev.wright.input.model.Adjustment;
import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.util.List;
import java.util.Optional;

/** Reads the adjustment costs. */
final class AdjustmentReader {
  private static final double DEFAULT_SEED_SHARE = 0.001;

  private final PolicyRows rows;
  private final Ids subjects;

  AdjustmentReader(
      CaseTables tables, Definitions names, List<Technology> technologies, Problems problems) {
    rows = new PolicyRows(tables.get(CaseTable.ADJUSTMENT), names, technologies, problems);
    subjects = names.subjects(technologies);
  }

  PolicyRows rows() {
    return rows;
  }

  Optional<Adjustment> of(int region, Technology technology) {
    return rows.byTechnologyFirst(region, technology).map(row -> adjustment(row, technology));
  }

  private Adjustment adjustment(Row row, Technology technology) {
    String subject = subjects.of(row.text("technology"));
    return new Adjustment(
        subject.equals(Ids.EACH) ? technology.id() : subject,
        row.has("from_year") ? row.integer("from_year") : Integer.MIN_VALUE,
        row.optionalNumber("base_per_kw"),
        row.number("growth_premium", 0),
        row.number("decline_premium", 0),
        row.number("doubling_share", Double.POSITIVE_INFINITY),
        row.number("seed_share", DEFAULT_SEED_SHARE),
        row.optionalNumber("previous_gw_per_year"));
  }
}
