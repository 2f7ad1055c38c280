package dev.wright.tools.derive;

import static dev.wright.tools.derive.CountryStatistics.HERE;

import dev.wright.country.TextTable;
import dev.wright.country.TextTable.Line;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** One country's tables, by the world's own derivation or as its share of its region's rows. */
final class NationalTables {
  /** Of demand, which a year's building may add before its cost doubles. */
  private static final double MOST_SHARE = 0.25;

  /** The subject of the targets that each technology's resource must have room for. */
  private static final Map<String, String> TARGETS =
      Map.of(
          "hydro",
          "hydro",
          "pv_large",
          "pv",
          "wind_offshore",
          "offshore",
          "wind_onshore_moderate",
          "wind");

  final CountryRecord country;
  final Fleets fleets;
  private final CountryEvidence evidence;
  private final Function<String, TextTable> world;
  private final History history;
  private final Yields yields;

  /** {@code world} gives a table of the world case by its path. */
  NationalTables(CountryRecord country, Function<String, TextTable> world) {
    this.country = country;
    this.world = world;
    evidence = new CountryEvidence(country);
    history = new History(evidence);
    yields = new Yields(evidence, history);
    fleets = new Fleets(evidence, history, yields);
  }

  /** By their names in the folder of countries. Its own hours have yet to shape the slices. */
  Map<String, TextTable> all(ToDoubleFunction<String> partYear) {
    Map<String, TextTable> tables = new TreeMap<>();
    for (Row outlook : evidence.assumed("outlooks").rows()) {
      boolean base = !outlook.has("scenario");
      String folder = base ? "" : outlook.text("scenario") + "/";
      String theirs = base ? "regions/" : "model/scenarios/" + folder;
      var demand = new DemandPaths(evidence, history, outlook);
      double share =
          demand.twh(HERE, 2050)
              / regional(theirs + "demand").where("year", "2050").sum("demand_twh");
      tables.put(folder + "demand", demand.electricity().text().map(this::shareOfGrowth));
      tables.put(
          folder + "fuel_demand", scaled(regional(theirs + "fuel_demand"), "demand_twh", share));
      tables.put(folder + "carbon_prices", carbon(regional(theirs + "carbon_prices"), outlook));
      var limits = new LimitRows();
      var policies = new NationalPolicies(evidence, fleets, demand, outlook);
      policies.limit(limits);
      TextTable own = renewableShares(policies, outlook);
      if (base) {
        new CommittedBuilding(evidence, fleets, yields).limit(limits);
        new FleetUse(evidence, history, fleets, yields).limit(limits, partYear);
        new ResourceLimits(evidence, fleets, yields, demand).limit(limits);
        new BiomassSupply(evidence, history, demand).limit(limits);
        if (country.code().equals("GBR")) {
          new Tides(evidence).limit(limits, HERE);
        }
        own = own.plus(regionalLimits());
      }
      tables.put(
          folder + (base ? "limits" : "targets"),
          limits.table.text().plus(own).where(this::hasEffect));
    }
    TextTable inland = Objects.requireNonNull(tables.get("limits"));
    TextTable pledged =
        DieselIsland.of(country)
            .map(island -> island.limited(inland, fleets, resources().isSurveyed()))
            .orElse(inland);
    tables.put(
        "limits",
        pledged.map(limit -> withRoomForTargets(limit, pledged)).map(resources()::credited));
    tables.put("existing", fleets.existing().text());
    tables.put("finance", CostOfCapital.table(evidence, yields).text().map(this::financed));
    tables.put("curves", localCurves());
    tables.put("adjustment", adjustment());
    tables.put(
        "subsidies",
        RevealedSupport.payments(evidence.assumed("subsidies").rows(), List.of(country.region()))
            .text());
    tables.put("availability", WorldSlices.means(yields.all()).text());
    tables.put("load", regional("regions/load"));
    tables.replaceAll((name, table) -> table.map(line -> line.with("region", country.code())));
    return tables;
  }

  CountryResources resources() {
    return evidence.resources;
  }

  /** A government that aims at more than the assumed share of a resource knows of the sites. */
  private static Line withRoomForTargets(Line limit, TextTable all) {
    String subject = TARGETS.getOrDefault(limit.text("technology"), "");
    double target =
        all.where("limit", "min_capacity_gw")
            .where("label", "target")
            .where("technology", subject)
            .max("value");
    return limit.text("label").equals("resource") && target > limit.number("value")
        ? limit.with(
            "value",
            1.01 * target,
            Schema.SOURCE,
            "Ember, 2030 Global Renewable Target Tracker (its target)")
        : limit;
  }

  private TextTable regional(String table) {
    return world.apply(table).where("region", country.region());
  }

  private Line shareOfGrowth(Line demand) {
    return demand.text(Schema.SOURCE).startsWith("IEA")
        ? demand.with(
            Schema.SOURCE,
            demand.text(Schema.SOURCE) + "; SSP2 (share of the region's growth): assumption")
        : demand;
  }

  private Line financed(Line rate) {
    return resources().ownRates().rows().isEmpty() ? borrowed(rate) : rate;
  }

  private static Line borrowed(Line line) {
    return line.with(Schema.SOURCE, "Borrowed from its region: " + line.text(Schema.SOURCE));
  }

  private static TextTable scaled(TextTable rows, String column, double share) {
    return rows.map(line -> borrowed(line.with(column, share * line.number(column))));
  }

  private boolean exists(String subject) {
    return subject.equals("all")
        || subject.equals("*")
        || yields.all().stream().anyMatch(one -> evidence.covers(subject, one.technology()));
  }

  private boolean hasEffect(Line limit) {
    return exists(limit.text("technology"));
  }

  /** Today's price is its own. Under current policies it keeps its place beside its region's. */
  private TextTable carbon(TextTable region, Row outlook) {
    double today =
        Math.rint(
            evidence.usd(2025)
                * new CarbonPrices(evidence, outlook)
                    .national(new Countries(evidence), country.code()));
    double regional = region.lines().get(0).number("price_per_t");
    double part = outlook.has("pledges") ? 1 : regional > 0 ? Math.min(1, today / regional) : 0;
    return region.map(
        line ->
            line.number("year") < Evidence.FIRST_FREE
                ? line.with("price_per_t", today)
                : borrowed(
                    line.with(
                        "price_per_t",
                        Math.rint(Math.max(today, part * line.number("price_per_t"))))));
  }

  private TextTable renewableShares(NationalPolicies policies, Row outlook) {
    Function<String, Facts> stated =
        of ->
            policies
                .stated(country.code(), "share_of_" + of + "_pct")
                .where("technology", "renewables");
    // The limit is on a share of demand, and most targets are on one of what is generated at home.
    double home = Math.min(1, country.twh("total", Evidence.START) / country.demandTwh());
    List<Line> lines = new ArrayList<>();
    double reached = 0;
    for (int year = 2030; year <= (outlook.has("pledges") ? 2050 : 2030); year++) {
      double generated = stated.apply("generation").where("target_year", year).max("value");
      double consumed = stated.apply("consumption").where("target_year", year).max("value");
      double share = Math.max(home * Math.min(100, generated), consumed) / 100;
      if (share > reached) {
        reached = share;
        lines.add(
            Line.of(
                "technology",
                "renewable",
                "limit",
                "min_share",
                "label",
                "target",
                "year",
                year,
                "value",
                share,
                "excess_price",
                evidence.number("share_target_per_mwh") * Facts.number(outlook, "target_factor"),
                Schema.SOURCE,
                "Ember, 2030 Global Renewable Target Tracker; price: assumption"));
      }
    }
    return TextTable.of(lines);
  }

  /** Its part of the region's gas and waves, and the rules on what may be built. */
  private TextTable regionalLimits() {
    TextTable region = regional("regions/limits");
    TextTable waves = region.where("label", "resource");
    TextTable limits =
        scaled(
                region.where(line -> line.text("label").startsWith("gas supply")),
                "value",
                country.share(one -> one.twh("gas", Evidence.START)))
            .plus(
                scaled(
                    waves.where("technology", "wave"),
                    "value",
                    country.share(one -> one.hasBestWaves() ? 1 + one.coast() : 0)))
            .plus(
                scaled(
                    waves.where("technology", "wave_moderate"),
                    "value",
                    country.share(CountryRecord::coast)))
            .plus(
                country.leavesCoal()
                    ? ban("coal", "new coal", 2031, "Our World in Data (its pledge); the year")
                    : region.where("label", "new coal"))
            .plus(world.apply("regions/limits").where("label", "mines"));
    return country.bansReactors()
        ? limits.plus(ban("fission", "ban", 2033, "Press reports; that it stays"))
        : limits;
  }

  private static TextTable ban(String subject, String label, int from, String basis) {
    return TextTable.of(
        List.of(
            Line.of("technology", subject, "limit", "max_build_gw_per_year", "label", label)
                .with("year", from, "value", 0, Schema.SOURCE, basis + ": assumption")));
  }

  /** A small market has learned from its neighbours, so it starts as far along for its size. */
  private TextTable localCurves() {
    return regional("regions/curves")
        .map(
            line -> {
              String subject = line.text("curve").startsWith("pv") ? "pv" : "onshore";
              double gw =
                  Math.max(
                      fleets.sum(HERE, subject, fleet -> fleet.old().totalGw()),
                      line.number("start_gw") * country.share(CountryRecord::demandTwh));
              return borrowed(line.with("start_gw", gw));
            });
  }

  /**
   * The estimates are of large countries. A small one draws on its neighbours' industry, and one
   * plant is much of its building, so what is under construction pays no premium.
   */
  private TextTable adjustment() {
    double scale =
        Math.min(
            evidence.number("most_pace_scale"),
            Math.sqrt(Math.max(1, evidence.number("large_country_twh") / country.demandTwh())));
    return world
        .apply("regions/adjustment")
        .where(line -> exists(line.text("technology")))
        .map(
            line -> {
              Line own = line;
              for (String column : List.of("doubling_share", "seed_share")) {
                own =
                    line.number(column) > 0
                        ? own.with(column, Math.min(MOST_SHARE, scale * line.number(column)))
                        : own;
              }
              int lastOrdered =
                  fleets.all().stream()
                      .filter(
                          fleet ->
                              fleet.later().gwPerYear() > 0
                                  && evidence.covers(line.text("technology"), fleet.technology()))
                      .mapToInt(fleet -> fleet.later().until())
                      .max()
                      .orElse(0);
              return own.with(
                  "from_year",
                  Math.max((int) line.number("from_year"), lastOrdered + 2),
                  Schema.SOURCE,
                  line.text(Schema.SOURCE)
                      + (scale > 1 ? "; scaled to a small grid: assumption" : ""));
            });
  }
}
