package dev.wright.tools.derive;

import dev.wright.Study;
import dev.wright.table.Json;
import dev.wright.table.Row;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** All that the derivation reads: publishers' files, assumptions and the case's typed tables. */
class Evidence {
  /** The first year of the case, and the last of the statistics. */
  static final int START = 2025;

  /** The first year in which the plan chooses what to build. */
  static final int FIRST_FREE = 2027;

  static final double TWH_PER_GW_YEAR = 8.76;

  private final Path sources;
  private final Path repository;
  private final Map<Path, Facts> read;
  private final Map<String, Study> studies;

  Evidence(Path sources, Path repository) {
    this.sources = sources;
    this.repository = repository;
    read = new ConcurrentHashMap<>();
    studies = new HashMap<>();
  }

  /** Shares what another has read. */
  Evidence(Evidence other) {
    sources = other.sources;
    repository = other.repository;
    read = other.read;
    studies = other.studies;
  }

  Facts published(String name) {
    return file(sources, name);
  }

  Path publishedFile(String name) {
    return sources.resolve(name + ".csv");
  }

  Facts assumed(String name) {
    return file(repository, "src/tools/data/assumptions/" + name);
  }

  /** A table of the case that is typed, not derived. */
  Facts typed(String name) {
    return file(repository, name);
  }

  /** The result of a study that ships with the case. */
  Study study(String name) {
    return studies.computeIfAbsent(
        name, key -> Study.run(repository.resolve("model/studies/" + key + ".json")));
  }

  /** The capacity to which a future-cost study projects. */
  double studyGw(String name) {
    Path file = repository.resolve("model/studies/" + name + ".json");
    return Json.read(file).node().path("target_mw").asDouble() / 1000;
  }

  double number(String name) {
    return assumed("numbers").where("name", name).value("value");
  }

  List<String> regions() {
    return assumed("regions").distinct("region");
  }

  Row region(String region) {
    return assumed("regions").where("region", region).only();
  }

  /** Whether a technology can exist in a region, which for some is only in those listed. */
  boolean has(String region, String technology, List<String> onlyIn) {
    return onlyIn.isEmpty() || onlyIn.contains(region);
  }

  /** The capacity factor of new plant, by the IEA's name for it. */
  double newPlantYield(String region, String technology) {
    return weo(region, "yields_like", technology, "capacity_factor");
  }

  List<Yields.Yield> waveYields() {
    return new WaveResource(this).yields();
  }

  double regional(String region, String column) {
    return Facts.number(region(region), column);
  }

  Row technology(String technology) {
    return typed("data/technologies").where("technology", technology).only();
  }

  /** Whether a limit on the subject, a technology or a group, covers the technology. */
  boolean covers(String subject, String technology) {
    return subject.equals(technology)
        || List.of(technology(technology).text("groups").split(" ", -1)).contains(subject);
  }

  /** The worth in USD2020 of a US dollar of the year, by the GDP deflator. */
  double usd(int year) {
    String deflator = "us_gdp_deflator_2017_100";
    return money(2020).value(deflator) / money(year).value(deflator);
  }

  /** The same for another currency, such as {@code aud}, at that year's exchange rate. */
  double usd(String currency, int year) {
    return usd(year) / money(year).value(currency + "_per_usd");
  }

  /** The IEA's figure of 2022 for a technology, as a mean over the IEA regions that stand in. */
  double weo(String region, String likeColumn, String technology, String column) {
    return published("update/costs/weo2023_regional_costs")
        .where("technology", technology)
        .where("year", 2022)
        .where("iea_region", Facts.list(region(region), likeColumn))
        .mean(column);
  }

  private Facts money(int year) {
    return published("update/finance/deflators_exchange_rates").where("year", year);
  }

  private Facts file(Path folder, String name) {
    return read.computeIfAbsent(folder.resolve(name + ".csv"), Facts::read);
  }
}
