package dev.wright.country;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.country.TextTable.Line;
import dev.wright.input.read.SettingsFile;
import dev.wright.table.Json;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The settings and tables of some countries' case: their own, and what they borrow of the world's.
 */
final class CountryTables {
  private static final List<String> OWN =
      List.of(
          "demand",
          "load",
          "availability",
          "existing",
          "limits",
          "finance",
          "curves",
          "subsidies",
          "carbon_prices",
          "fuel_demand",
          "adjustment",
          "grades");

  /** A technology may jump to this share of the mean load, whatever the build rate. */
  private static final double FREE_SHARE = 0.25;

  /**
   * Plant that is there to keep the reserve, or that others supply, may jump to this many loads.
   */
  private static final double FREE_LOADS = 3;

  private static final List<String> UNPACED = List.of("gas_open_cycle", "oil", "battery");

  final Atlas atlas;
  final List<Country> countries;
  private final ObjectNode settings;
  private final Map<String, TextTable> own = new LinkedHashMap<>();
  private final TextTable technologies;
  private final TextTable components;
  private final TextTable worldRegions;

  CountryTables(Atlas atlas, List<Country> countries) {
    this.atlas = atlas;
    this.countries = countries;
    settings = Json.read(atlas.world().resolve(SettingsFile.FILE)).node().deepCopy();
    worldRegions = atlas.ofWorld("regions/regions");
    OWN.forEach(name -> own.put(name, atlas.of(countries, name)));
    List<String> existing = own("availability").distinct("technology");
    technologies = atlas.ofWorld("data/technologies").where("technology", existing);
    components = atlas.ofWorld("data/components").where("technology", existing);
  }

  int firstYear() {
    return settings.path("years").path(0).asInt();
  }

  TextTable own(String name) {
    return Objects.requireNonNull(own.get(name));
  }

  /** Whether any of the countries has this technology, or one of this group. */
  boolean has(String subject) {
    return technologies.lines().stream().anyMatch(line -> covers(subject, line));
  }

  void write(Path dir, WorldExperience world) throws IOException {
    Map<String, TextTable> all = new LinkedHashMap<>();
    own.forEach((name, table) -> all.put("regions/" + name, table));
    all.put("data/technologies", technologies.map(this::paced));
    all.put("data/components", components);
    all.put("data/slices", atlas.ofWorld("data/slices"));
    all.put("data/fuels", atlas.ofWorld("data/fuels").where("fuel", technologies.distinct("fuel")));
    all.put("data/curves", ofCurves("data/curves"));
    all.put(
        "data/reference_prices", ofCurves("data/reference_prices").where(this::isFinancedApart));
    all.put("data/uncertainty", uncertainty());
    all.put("data/outside_experience", experience(world));
    all.put("regions/regions", regions());
    all.put("regions/capital_costs", borrowed("regions/capital_costs", "technology"));
    all.put("regions/fuel_prices", borrowed("regions/fuel_prices", "fuel"));
    CountryTrade trade = new CountryTrade(atlas, countries, firstYear());
    all.put("regions/links", trade.links());
    all.put("regions/imports", trade.imports());
    for (Map.Entry<String, TextTable> table : all.entrySet()) {
      if (!table.getValue().lines().isEmpty()) {
        table.getValue().write(dir.resolve(table.getKey() + ".csv"));
      }
    }
    String name = Names.list(countries.stream().map(Country::name).toList());
    ObjectNode json = settings.deepCopy().put("name", name);
    json.put("description", "The electricity of " + name + ", with the world's learning.");
    if (countries.stream().allMatch(one -> atlas.island(one).isPresent())) {
      json.remove("reserve_margin");
    }
    json.withObject("/build_rate").put("free_below_gw", freeGw());
    Files.createDirectories(dir.resolve(SettingsFile.FILE).resolveSibling(""));
    Json.write(dir.resolve(SettingsFile.FILE), json);
  }

  TextTable experience(WorldExperience world) {
    return world.beyond(
        countries, ofCurves("data/curves").where("scope", "global").distinct("curve"));
  }

  /** A table of the world, with each country in place of its region, for what exists there. */
  TextTable borrowed(String name, String subject) {
    TextTable world = atlas.ofWorld(name);
    TextTable all = world.where(any -> false);
    for (Country country : countries) {
      List<String> plants =
          own("availability").where("region", country.code()).distinct("technology");
      TextTable usable =
          world.where(subject, technologies.where("technology", plants).distinct(subject));
      TextTable regional =
          usable.where(
              line ->
                  line.text("region")
                      .equals(
                          line.text(subject).equals("gas")
                              ? country.gasRegion()
                              : country.region()));
      List<String> named = regional.distinct(subject);
      TextTable rows =
          regional
              .map(line -> line.with(Schema.SOURCE, lender(line) + line.text(Schema.SOURCE)))
              .plus(usable.where("region", "*").where(line -> !named.contains(line.text(subject))))
              .map(line -> line.with("region", country.code()));
      all =
          all.plus(
              atlas
                  .island(country)
                  .map(
                      island ->
                          subject.equals("fuel")
                              ? island.fuelPrices(rows)
                              : island.capitalCosts(rows, plants, firstYear()))
                  .orElse(rows));
    }
    return all;
  }

  private String lender(Line line) {
    return "Borrowed from "
        + worldRegions.where("region", line.text("region")).lines().get(0).text("name")
        + ": ";
  }

  /** A reference price serves only a curve whose first technology is financed differently. */
  private boolean isFinancedApart(Line price) {
    String first = components.where("curve", price.text("curve")).lines().get(0).text("technology");
    Line technology = technologies.where("technology", first).lines().get(0);
    TextTable rates = own("finance").where(rate -> covers(rate.text("technology"), technology));
    return countries.stream()
            .map(one -> rates.where("region", one.code()).distinct("cost_of_capital"))
            .distinct()
            .count()
        > 1;
  }

  /** The world's rows, for what exists here. */
  private TextTable uncertainty() {
    return atlas
        .ofWorld("data/uncertainty")
        .where(
            line ->
                line.text("name").equals("*")
                    || switch (line.text("input")) {
                      case "learning", "floor" ->
                          components.distinct("curve").contains(line.text("name"));
                      case "fuel_price" ->
                          technologies.distinct("fuel").contains(line.text("name"));
                      default -> has(line.text("name"));
                    });
  }

  private TextTable ofCurves(String name) {
    return atlas.ofWorld(name).where("curve", components.distinct("curve"));
  }

  private TextTable regions() {
    return TextTable.of(
        countries.stream()
            .map(
                one ->
                    Line.of(
                        "region",
                        one.code(),
                        "name",
                        one.name(),
                        "groups",
                        regionOf(one).text("groups"),
                        "reserve_margin",
                        atlas
                            .island(one)
                            .<Object>map(
                                island ->
                                    island.reserveMargin(
                                        settings.path("reserve_margin").asDouble()))
                            .orElse(""),
                        Schema.SOURCE,
                        "ISO 3166"
                            + (atlas.island(one).isPresent() ? "; reserve: assumption" : "")))
            .toList());
  }

  private Line regionOf(Country country) {
    return worldRegions.where("region", country.region()).lines().get(0);
  }

  private double loadGw() {
    return countries.stream().mapToDouble(Country::meanLoadGw).max().orElseThrow();
  }

  /** The world's allowance suits a continent, so a smaller grid has a share of its own load. */
  private double freeGw() {
    double world = settings.path("build_rate").path("free_below_gw").asDouble();
    return Numbers.rounded(Math.min(world, FREE_SHARE * loadGw()), 2);
  }

  /** One plant can be a large part of a small grid, so what is already under way is free too. */
  private Line paced(Line technology) {
    TextTable limits = own("limits").where(limit -> covers(limit.text("technology"), technology));
    double free = freeGw();
    for (Country country : countries) {
      TextTable here = limits.where("region", country.code());
      double gw = here.where("label", "history").where("limit", "min_capacity_gw").max("value");
      double standing =
          own("existing")
              .where("region", country.code())
              .where("technology", technology.text("technology"))
              .max("capacity_gw");
      for (Line planned : here.where("limit", "min_build_gw_per_year").lines()) {
        gw =
            Math.max(gw, standing)
                + planned.number("value")
                    * (planned.number("until_year") - planned.number("year") + 1);
      }
      // A fleet that can grow that far at the build rate needs no allowance.
      free = gw > 1.5 * standing ? Math.max(free, 1.01 * gw) : free;
    }
    if (UNPACED.stream().anyMatch(subject -> covers(subject, technology))) {
      free = Math.max(free, FREE_LOADS * loadGw());
    }
    return technology.with(
        "free_below_gw", free > freeGw() ? (Object) Numbers.rounded(free, 3) : "");
  }

  private static boolean covers(String subject, Line technology) {
    return subject.equals(technology.text("technology"))
        || Names.words(technology.text("groups")).anyMatch(subject::equals);
  }
}
