package dev.wright.tools.derive;

import dev.wright.table.Row;
import java.util.List;

/** Wave's yield and resource, by region and tier. */
final class WaveInputs {
  private WaveInputs() {}

  static List<Yields.Yield> yields(Evidence evidence) {
    return evidence.assumed("wave").rows().stream()
        .map(
            row ->
                new Yields.Yield(
                    row.text("region"),
                    row.text("technology"),
                    Facts.number(row, "capacity_factor"),
                    row.text("source")))
        .toList();
  }

  /**
   * capacity = the world's wave power x the share that arrays can take x the tier's share / yield
   */
  static void limit(Evidence evidence, LimitRows limits) {
    Facts world = evidence.published("wave/gunn_stock_williams_2012");
    double gw =
        1000
            * world.where("quantity", "world wave power 30 nautical miles offshore").value("value");
    double extractable = world.where("unit", "%").value("value") / 100;
    for (Row row : evidence.assumed("wave").rows()) {
      limits
          .limit(
              row.text("region"),
              row.text("technology"),
              "max_capacity_gw",
              "resource",
              "Gunn and Stock-Williams (2012); regional split: assumption")
          .at(
              Evidence.START,
              gw
                  * extractable
                  * Facts.number(row, "resource_share")
                  / Facts.number(row, "capacity_factor"));
    }
  }
}
