package dev.wright.tools.derive;

import dev.wright.table.InputException;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.hipparchus.stat.regression.SimpleRegression;

/** Wave's yield and resource by region and tier, summed over the coasts of {@code wave_coasts}. */
final class WaveResource {
  private static final String WORLD = "wave/gunn_stock_williams_2012";

  /** The quantities that are a coast's whole wave power, and not what devices could take. */
  private static final List<String> POWER =
      List.of(
          "available at the shelf edge",
          "mean power at the 1,000 m contour",
          "energy crossing the 25 m contour",
          "gross theoretical power",
          "mean power");

  private record Tier(String region, String technology, double meanGw, double gw, String source) {}

  private final Evidence evidence;
  private final Facts coasts;
  private final List<Tier> tiers = new ArrayList<>();

  /**
   * On a coast, output = wave power x the share that arrays take, and capacity = output / yield.
   */
  WaveResource(Evidence evidence) {
    this.evidence = evidence;
    coasts = evidence.assumed("wave_coasts");
    double taken = taken(evidence);
    DoubleUnaryOperator yieldAt = yieldByFlux(evidence);
    for (String region : coasts.distinct("region")) {
      for (String technology : coasts.where("region", region).distinct("technology")) {
        Facts own = coasts.where("region", region).where("technology", technology);
        double meanGw = 0;
        double gw = 0;
        for (Row coast : own.rows()) {
          double output = taken * powerGw(coast);
          meanGw += output;
          gw += output / yieldAt.applyAsDouble(fluxKwPerM(coast));
        }
        String source = String.join("; ", own.distinct("source"));
        tiers.add(new Tier(region, technology, meanGw, gw, source));
      }
    }
  }

  List<Yields.Yield> yields() {
    String source = "The RM3 device (NREL) at the flux of the coasts in docs/data.md";
    return tiers.stream()
        .map(t -> new Yields.Yield(t.region(), t.technology(), t.meanGw() / t.gw(), source))
        .toList();
  }

  void limit(LimitRows limits) {
    for (Tier tier : tiers) {
      String source = "Gunn and Stock-Williams (2012) (share taken); " + tier.source();
      limits
          .limit(tier.region(), tier.technology(), "max_capacity_gw", "resource", source)
          .at(Evidence.START, tier.gw());
    }
  }

  /** How often each sea occurs at the sites that have hours, for a developer's power matrix. */
  static DerivedTable seaStates(Evidence evidence) {
    var table =
        new DerivedTable(
            3, "site", "flux_kw_per_m", "case_yield", "hs_m", "te_s", "share", "reference_output");
    Facts hours =
        evidence
            .published("wave/hourly")
            .where(row -> row.has("hs_m") && row.has("te_s") && row.has("rm3_cf"));
    for (String site : hours.distinct("site")) {
      Facts own = hours.where("site", site);
      double flux = own.mean("power_kw_per_m");
      own.rows().stream()
          .collect(
              Collectors.groupingBy(
                  row ->
                      100 * (int) (2 * Facts.number(row, "hs_m")) + (int) Facts.number(row, "te_s"),
                  TreeMap::new,
                  Collectors.toList()))
          .forEach(
              (bin, rows) -> {
                Facts sea = new Facts(site, rows);
                table.add(
                    site,
                    flux,
                    yieldByFlux(evidence).applyAsDouble(flux),
                    sea.mean("hs_m"),
                    sea.mean("te_s"),
                    (double) rows.size() / own.rows().size(),
                    sea.mean("rm3_cf"),
                    "Wave hours in docs/evidence/world-data.md");
              });
    }
    return table;
  }

  /** The share of a coast's wave power that arrays take. */
  static double taken(Evidence evidence) {
    return evidence.published(WORLD).where("unit", "%").value("value") / 100;
  }

  /** yield = delivered share x a x flux^b, fitted in logarithms to one device at every site. */
  static DoubleUnaryOperator yieldByFlux(Evidence evidence) {
    var fit = new SimpleRegression();
    for (Row site : evidence.published("wave/sites").rows()) {
      fit.addData(
          Math.log(Facts.number(site, "mean_power_kw_per_m")),
          Math.log(Facts.number(site, "mean_rm3_cf")));
    }
    double delivered = evidence.number("wave_delivered");
    return flux -> delivered * Math.exp(fit.predict(Math.log(flux)));
  }

  /** Coasts with no published figure share, by weight, what the others leave of the world's. */
  private double powerGw(Row coast) {
    if (coast.has("power_of")) {
      Row figure = published(coast.text("power_of")).where("quantity", POWER).only();
      double perGw = figure.text("unit").equals("GW") ? 1 : Evidence.TWH_PER_GW_YEAR;
      return Facts.number(coast, "power_share") * Facts.number(figure, "value") / perGw;
    }
    Facts world =
        evidence.published(WORLD).where("quantity", "world wave power 30 nautical miles offshore");
    double left =
        1000 * world.value("value")
            - coasts.where(c -> c.has("power_of")).rows().stream().mapToDouble(this::powerGw).sum();
    if (left <= 0) {
      throw new InputException(
          coasts.origin() + ": the published coasts leave none of the world's wave power");
    }
    return left * Facts.number(coast, "weight") / coasts.sum("weight");
  }

  /** The middle of a published range, or the mean at a site that stands in. */
  private double fluxKwPerM(Row coast) {
    if (!coast.has("flux_of")) {
      return evidence
          .published("wave/sites")
          .where("site", coast.text("flux_like"))
          .value("mean_power_kw_per_m");
    }
    Row figure = published(coast.text("flux_of")).where("unit", "kW/m").only();
    double low = Facts.number(figure, "value");
    return figure.has("value_high") ? (low + Facts.number(figure, "value_high")) / 2 : low;
  }

  private Facts published(String area) {
    return evidence.published("wave/resource").where("technology", "wave").where("area", area);
  }
}
