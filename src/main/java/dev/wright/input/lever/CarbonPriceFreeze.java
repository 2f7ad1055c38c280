package dev.wright.input.lever;

import dev.wright.input.read.CaseTable;
import java.util.stream.IntStream;

/** Each region's carbon price stays what it was in the year before {@code from}. */
final class CarbonPriceFreeze implements Lever {
  private final LeverForm form;
  private final LeverOption area;
  private final int from;

  CarbonPriceFreeze(LeverForm form) {
    this.form = form;
    area = form.region();
    from = form.from("From", 5);
  }

  @Override
  public void apply() {
    CarbonPrice.series(form)
        .rewrite(
            area,
            form.now.rows(CaseTable.CARBON_PRICES),
            new YearSeries.Rewrite(
                from, old -> IntStream.empty(), (old, year) -> old.applyAsDouble(from - 1), true));
  }

  @Override
  public PresentValue present() {
    return CarbonPrice.present(form, area, from - 1);
  }
}
