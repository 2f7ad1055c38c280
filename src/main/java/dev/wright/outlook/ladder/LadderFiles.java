package dev.wright.outlook.ladder;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.economics.Finance;
import dev.wright.files.Bundle;
import dev.wright.input.model.Technology;
import dev.wright.methods.study.DataTable;
import dev.wright.outlook.ladder.Ladder.Rung;
import dev.wright.table.CsvWriter;
import dev.wright.table.Json;
import dev.wright.table.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Writes {@code markets.csv}, and a study of cost targets that is aimed at the first rung. */
record LadderFiles(Ladder ladder) {
  void write(Path folder) throws IOException {
    DataTable table =
        DataTable.of(
            "markets",
            "market",
            "name",
            "kind",
            "step",
            "technology",
            "year",
            "break_even_per_kw",
            "falls_to_per_kw",
            "capacity_gw",
            "cumulative_gw",
            "cost_per_kw",
            "extra_per_kw",
            "capacity_factor",
            "break_even_low",
            "break_even_high");
    double before = 0;
    for (Rung rung : ladder.rungs) {
      Market market = rung.market();
      List<Object> row =
          new ArrayList<>(
              List.of(
                  market.id(),
                  market.name(),
                  market.onIsland() ? "island" : "region",
                  rung.step(),
                  market.technology(),
                  ladder.newcomer.year()));
      double ranged = rung.step() == 1 ? 1 : Double.NaN;
      DoubleStream.of(
              rung.breakEvenPerKw(),
              rung.fallsToPerKw(),
              rung.gw(),
              before + rung.gw(),
              ladder.costPerKw(before),
              ladder.extraPerKw(market),
              market.capacityFactor(),
              ranged * ladder.end(market, -1),
              ranged * ladder.end(market, 1))
          .forEach(value -> row.add(Numbers.rounded(value, 6)));
      table.rows().add(row);
      before += rung.gw();
    }
    CsvWriter.write(folder.resolve("markets.csv"), table.header(), table.rows());
    if (!ladder.rungs.isEmpty() && ladder.newcomer.technology().isGenerator()) {
      writeTargets(ladder.rungs.get(0), folder);
    }
  }

  /**
   * The method's budget is LCOE x 8.76 cf / (CRF + O&amp;M's share), so that is solved for the
   * LCOE.
   */
  private void writeTargets(Rung rung, Path folder) throws IOException {
    Market market = rung.market();
    Technology own = ladder.newcomer.technology();
    double share = own.fixedOmShare() + own.fixedOmPerKwYear() / rung.breakEvenPerKw();
    double charge =
        Finance.capitalRecoveryFactor(market.costOfCapital(), own.lifetimeYears()) + share;
    double todayMw = Math.max(1, 1000 * ladder.newcomer.startGw());
    ObjectNode study =
        Json.object()
            .put("method", "cost-targets")
            .put("name", "Cost targets for " + market.name())
            .put(
                "description",
                "The first rung of the ladder of markets. The parts and their rates are those of Pennock et al. (2022), or else an assumption. Replace them with your own.")
            .put("currency", ladder.newcomer.input().settings().currency())
            .put(
                "target_lcoe",
                Numbers.rounded(
                    rung.breakEvenPerKw()
                        * charge
                        / (Finance.HOURS_PER_YEAR / 1000 * market.capacityFactor()),
                    6))
            .put("capacity_factor", Numbers.rounded(market.capacityFactor(), 6))
            .put("today_mw", Numbers.rounded(todayMw, 4))
            .put(
                "target_mw",
                Numbers.rounded(todayMw + Math.max(1, 1000 * market.gwWithinTenth()), 4))
            .put("discount_rate", market.costOfCapital())
            .put("lifetime_years", own.lifetimeYears())
            .put("opex_fraction", Numbers.rounded(share, 6))
            .put("om_maturity", "low");
    study.putObject("rates").put("low", 0.15).put("medium", 0.1).put("high", 0.05);
    Path parts =
        Bundle.studies()
            .resolve(
                "cost-targets-"
                    + own.id().replace("tidal", "tidal-stream").replaceAll("\\W", "-")
                    + ".csv");
    if (Files.exists(parts)) {
      Files.copy(parts, folder.resolve("cost-centres.csv"));
      study.put("centres", "cost-centres.csv");
    } else {
      study
          .putArray("centres")
          .addObject()
          .put("category", "All")
          .put("cost_centre", "All")
          .put("share", 1)
          .put("maturity", "medium");
    }
    Json.write(folder.resolve("cost-targets.json"), study);
  }
}
