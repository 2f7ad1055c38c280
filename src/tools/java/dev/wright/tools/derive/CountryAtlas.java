package dev.wright.tools.derive;

import dev.wright.country.Atlas;
import dev.wright.country.Country;
import dev.wright.country.CountryCase;
import dev.wright.country.TextTable;
import dev.wright.country.TextTable.Line;
import dev.wright.country.WorldExperience;
import dev.wright.files.NewCase;
import dev.wright.files.Trees;
import dev.wright.hourly.Slicing;
import dev.wright.hourly.days.SliceRecipe;
import dev.wright.hourly.days.SliceSet;
import dev.wright.hourly.pages.SliceTables;
import dev.wright.input.CaseFiles;
import dev.wright.solve.NoPlanException;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import dev.wright.threads.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleBiFunction;

/** Derives the folder {@code countries}, beside a world case that is already derived. */
final class CountryAtlas {
  private static final String CREDIT = "Hourly series in docs/countries.md";

  private final Evidence evidence;
  private final Path draft;
  private final List<CountryRecord> countries;
  private final Map<String, TextTable> world = new ConcurrentHashMap<>();

  /** {@code draft} holds a copy of the world case, and gets the tables. */
  CountryAtlas(Evidence evidence, Path draft) {
    this.evidence = evidence;
    this.draft = draft;
    countries = CountryRecord.all(evidence);
  }

  /**
   * {@code outlooks} are results of the world, in the order of its outlooks; none keeps the last.
   */
  void derive(List<Path> outlooks) throws IOException {
    if (!outlooks.isEmpty()) {
      experience(outlooks).write(file("experience.csv.gz"));
    }
    History history = new History(evidence);
    Map<String, Double> parts = new HashMap<>();
    List.of("solar", "wind")
        .forEach(
            fleet -> parts.put(fleet, PartYear.fitted(history, evidence.regions(), fleet).share()));
    CountryHours hours = new CountryHours(evidence);
    try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
      List<NationalTables> nations =
          workers.map(countries.size(), c -> new NationalTables(countries.get(c), this::world));
      List<Map<String, TextTable>> tables =
          workers.map(
              nations.size(),
              c -> {
                Map<String, TextTable> own =
                    nations.get(c).all(fleet -> parts.getOrDefault(fleet, 0.0));
                own.put("grades", CountryGrades.of(nations.get(c), hours.shapes(countries.get(c))));
                return own;
              });
      register(tables).write(file("countries.csv"));
      observed().write(draft.resolve("src/tools/data/validation/country-generation.csv"));
      links().write(file("links.csv"));
      islands().write(file("islands.csv"));
      write(tables);
      System.out.println("Slicing " + countries.size() + " countries.");
      Atlas atlas = new Atlas(draft);
      workers.map(nations.size(), c -> slice(atlas, atlas.all().get(c), hours, tables.get(c)));
      write(tables);
      System.out.println("Finding the support that their pace implies.");
      workers.map(
          nations.size(), c -> support(atlas, atlas.all().get(c), nations.get(c), tables.get(c)));
      write(tables);
    }
  }

  private TextTable world(String name) {
    return world.computeIfAbsent(name, any -> TextTable.read(draft.resolve(name + ".csv")));
  }

  private Path file(String name) {
    return draft.resolve(Atlas.FOLDER).resolve(name);
  }

  private void write(List<Map<String, TextTable>> tables) throws IOException {
    for (String name : tables.get(0).keySet()) {
      List<Line> lines =
          tables.stream()
              .flatMap(own -> Objects.requireNonNull(own.get(name)).lines().stream())
              .toList();
      new TextTable(List.of("region"), List.of())
          .plus(TextTable.of(lines))
          .write(file(name + ".csv.gz"));
    }
  }

  private static TextTable experience(List<Path> results) {
    List<Line> lines = new ArrayList<>();
    for (int o = 0; o < results.size(); o++) {
      Line outlook = Line.of("outlook", WorldExperience.OUTLOOKS.get(o));
      for (Line gain : WorldExperience.of(results.get(o)).gains().lines()) {
        Map<String, String> cells = new LinkedHashMap<>(outlook.cells());
        cells.putAll(gain.with(Schema.SOURCE, "A run of the world").cells());
        lines.add(new Line(cells));
      }
    }
    return TextTable.of(lines);
  }

  private TextTable register(List<Map<String, TextTable>> tables) {
    List<Line> lines = new ArrayList<>();
    for (int c = 0; c < countries.size(); c++) {
      CountryRecord country = countries.get(c);
      double in2050 =
          Objects.requireNonNull(tables.get(c).get("demand"))
              .where("year", "2050")
              .sum("demand_twh");
      List<String> names = new ArrayList<>(List.of(country.about().text("name")));
      country.assumed().rows().forEach(row -> names.addAll(Facts.list(row, "other_names")));
      names.remove(country.name());
      lines.add(
          Line.of(
              "country",
              country.code(),
              "name",
              country.name(),
              "other_names",
              String.join("|", names),
              "region",
              country.region(),
              "gas_region",
              country.importsGas() ? CountryRecord.LNG_REGION : country.region(),
              "demand_twh",
              country.demandTwh(),
              "net_imports_twh",
              country.twh("net_imports", Evidence.START),
              "region_share",
              in2050
                  / world("regions/demand")
                      .where("region", country.region())
                      .where("year", "2050")
                      .sum("demand_twh"),
              Schema.SOURCE,
              "ISO 3166; Ember (latest year); IEA WEO 2025 and SSP2 (share); gas: assumption"));
    }
    return TextTable.of(lines);
  }

  private TextTable islands() {
    return TextTable.of(
        countries.stream()
            .flatMap(country -> DieselIsland.of(country).stream())
            .flatMap(island -> island.markets().stream())
            .toList());
  }

  /** For the validation. */
  private TextTable observed() {
    List<Line> lines = new ArrayList<>();
    for (CountryRecord country : countries) {
      Line line = Line.of("country", country.code(), "year", country.latestYear());
      for (String fuel : List.of("total", "coal", "gas", "nuclear", "hydro", "wind", "solar")) {
        line = line.with(fuel + "_twh", country.twh(fuel, Evidence.START));
      }
      lines.add(line.with(Schema.SOURCE, "Ember"));
    }
    return TextTable.of(lines);
  }

  /**
   * What stands today, at the mean of its two directions. It loses what a line of its length does.
   */
  private TextTable links() {
    Facts line =
        evidence.published("update/transmission/costs_and_losses").where("type", "HVAC overhead");
    List<String> known = countries.stream().map(CountryRecord::code).toList();
    List<Line> lines = new ArrayList<>();
    for (Row row :
        evidence
            .published("update/transmission/links_by_country")
            .where("status", "existing")
            .where("from_iso3", known)
            .where("to_iso3", known)
            .rows()) {
      String from = row.text("from_iso3");
      String to = row.text("to_iso3");
      Facts both = new Facts(from, List.of(row));
      double gw = (both.sum("forward_mw") + both.sum("reverse_mw")) / 2000;
      double km =
          CountryHours.km(new CountryRecord(evidence, from), new CountryRecord(evidence, to)) / 2;
      // The database lists a cable from Algeria to Spain that is believed not to be built.
      if (gw > 0 && !List.of(from, to).equals(List.of("DZA", "ESP"))) {
        lines.add(
            Line.of(
                "from",
                from,
                "to",
                to,
                "existing_gw",
                gw,
                "loss",
                Numbers.rounded(
                    Math.min(
                        0.1,
                        Math.max(0.01, line.value("line_loss_pct_per_1000km") / 100 * km / 1000)),
                    2),
                Schema.SOURCE,
                "Global Transmission Database (2023); length: assumption"));
      }
    }
    return TextTable.of(lines);
  }

  /** In the world's own slices, so that any countries can be linked. */
  private boolean slice(
      Atlas atlas, Country country, CountryHours hours, Map<String, TextTable> tables) {
    return inCase(
        atlas,
        country,
        dir -> {
          CaseFiles files = CaseFiles.read(dir, "");
          SliceRecipe recipe =
              new SliceRecipe(1, 1, true, true)
                  .withHardDays((int) evidence.number("hard_days"))
                  .within(files.check().slices())
                  .orElseThrow();
          SliceSet made =
              Slicing.forFleets(
                  files,
                  hours.series(country.code()),
                  false,
                  region -> List.of(),
                  recipe,
                  done -> {});
          new SliceTables(made, files, CREDIT).writeTables(dir);
          new Tides(evidence).shape(dir);
          for (String name : List.of("load", "availability")) {
            tables.put(
                name,
                TextTable.read(dir.resolve("regions/" + name + ".csv"))
                    .map(
                        line ->
                            name.equals("load")
                                ? line
                                : line.with(name, Numbers.rounded(line.number(name), 4))));
          }
        });
  }

  private boolean support(
      Atlas atlas, Country country, NationalTables nation, Map<String, TextTable> tables) {
    return inCase(
        atlas,
        country,
        dir -> {
          DerivedTable grants = RevealedSupport.payments(List.of(), List.of());
          // One project is no pace, so this is the lesser of two years' building.
          ToDoubleBiFunction<String, String> pace =
              (region, subject) ->
                  Math.min(
                      nation.fleets.sum(CountryStatistics.HERE, subject, Fleets.Fleet::built2025Gw),
                      nation.fleets.sum(
                          CountryStatistics.HERE, subject, Fleets.Fleet::built2026Gw));
          try {
            new RevealedSupport(evidence, Evidence.FIRST_FREE, RevealedSupport.TODAY, pace)
                .addTo(grants, CaseFiles.read(dir, "current-policies"));
          } catch (NoPlanException cannotGoOn) {
            System.out.println(country.name() + " cannot keep its pace, and gets no support.");
          }
          tables.merge("subsidies", grants.text(), TextTable::plus);
        });
  }

  private boolean inCase(Atlas atlas, Country country, NewCase.Filler work) {
    Path dir = draft.resolveSibling(draft.getFileName() + "-" + country.code());
    try {
      CountryCase.of(atlas, List.of(country)).writeTo(dir);
      work.fill(dir);
      Trees.delete(dir);
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (RuntimeException e) {
      throw new IllegalStateException(country.name() + " failed. Its case is in " + dir, e);
    }
  }
}
