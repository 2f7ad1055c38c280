package dev.wright.country;

import dev.wright.files.Bundle;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables by country that lie beside a world case, in its folder {@code countries}. */
public final class Atlas {
  public static final String FOLDER = "countries";

  private final Path world;
  private final List<Country> all;
  private final List<Island> islands;

  public Atlas(Path world) {
    this.world = world;
    all =
        shared("countries").lines().stream()
            .map(
                line ->
                    new Country(
                        line.text("country"),
                        line.text("name"),
                        List.of(line.text("other_names").split("\\|", -1)),
                        line.text("region"),
                        line.text("gas_region"),
                        line.number("demand_twh"),
                        line.number("net_imports_twh"),
                        line.number("region_share")))
            .toList();
    islands =
        shared("islands").lines().stream()
            .map(
                line ->
                    new Island(
                        line.text("market"),
                        line.text("name"),
                        all.stream()
                            .filter(one -> one.code().equals(line.text("like")))
                            .findAny()
                            .orElseThrow(),
                        line.number("scale"),
                        line))
            .toList();
  }

  public static Atlas bundled() {
    return new Atlas(Bundle.worldCase());
  }

  public List<Country> all() {
    return all;
  }

  /**
   * The countries that some texts name, each a code or a name, or several with commas between.
   *
   * @throws InputException for a text that is no country
   */
  public List<Country> find(List<String> typed) {
    List<Country> found = new ArrayList<>();
    for (String text : typed) {
      // A name may hold a comma itself, as in "Korea, Republic of".
      named(text)
          .ifPresentOrElse(
              found::add,
              () ->
                  Stream.of(text.split("[,;]", -1))
                      .filter(part -> !part.isBlank())
                      .forEach(part -> found.add(named(part).orElseThrow(() -> unknown(part)))));
    }
    if (found.isEmpty()) {
      throw new InputException("Name a country, such as Chile or CHL.");
    }
    return found.stream().distinct().toList();
  }

  List<Island> islands() {
    return islands;
  }

  /** Empty unless the country is an island that burns diesel. */
  Optional<Island> island(Country country) {
    return islands.stream().filter(one -> one.code().equals(country.code())).findAny();
  }

  Path world() {
    return world;
  }

  /** A table of the world case or of its scenarios, by its path without the ending. */
  TextTable ofWorld(String name) {
    return TextTable.read(world.resolve(name + ".csv"));
  }

  /** A small table that is not split by country. */
  TextTable shared(String name) {
    return ofWorld(FOLDER + "/" + name);
  }

  /** Some countries' rows of a table. */
  TextTable of(List<Country> countries, String name) {
    Set<String> codes = countries.stream().map(Country::code).collect(Collectors.toSet());
    return TextTable.read(world.resolve(FOLDER + "/" + name + ".csv.gz"), codes::contains);
  }

  private Optional<Country> named(String text) {
    String wanted = key(text);
    return all.stream()
        .filter(
            country ->
                !wanted.isEmpty()
                    && Stream.concat(
                            Stream.of(country.code(), country.name()),
                            country.otherNames().stream())
                        .anyMatch(name -> key(name).equals(wanted)))
        .findFirst();
  }

  private static String key(String name) {
    return Normalizer.normalize(Names.fold(name), Normalizer.Form.NFKD)
        .replace("&", "and")
        .replaceAll("^the |[^\\p{L}\\p{N}]", "");
  }

  private InputException unknown(String text) {
    String place = "There is no country " + Names.quoted(Names.tidy(text)) + ". ";
    for (TextTable.Line region : ofWorld("regions/regions").lines()) {
      if (List.of(key(region.text("region")), key(region.text("name"))).contains(key(text))) {
        List<String> members =
            all.stream()
                .filter(country -> country.region().equals(region.text("region")))
                .sorted(Comparator.comparingDouble(country -> -country.demandTwh()))
                .map(country -> country.name() + " (" + country.code() + ")")
                .toList();
        return new InputException(
            place + "That is a region of the world case, with " + Names.list(members) + ".");
      }
    }
    return new InputException(
        place
            + Names.nearest(text, all.stream().map(Country::name).toList())
                .map(name -> "Did you mean " + Names.quoted(name) + "?")
                .orElse("Give its English name, or its ISO code of three letters, such as CHL."));
  }
}
