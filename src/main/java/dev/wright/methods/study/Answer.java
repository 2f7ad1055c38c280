package dev.wright.methods.study;

import dev.wright.page.Block;
import java.util.List;
import java.util.Optional;

/**
 * What a method found.
 *
 * @param summary a few sentences, the main finding first
 * @param opening the summary for the page, whose tables take the place of any run of like sentences
 * @param report its headline figures, and then its sections
 * @param costs what the market model can take from it, if anything
 */
public record Answer(
    ResultJson results,
    List<String> summary,
    List<String> opening,
    List<DataTable> tables,
    List<Block> report,
    Optional<MarketCosts> costs) {

  /** An answer whose page opens with its whole summary. */
  public Answer(
      ResultJson results,
      List<String> summary,
      List<DataTable> tables,
      List<Block> report,
      Optional<MarketCosts> costs) {
    this(results, summary, summary, tables, report, costs);
  }
}
