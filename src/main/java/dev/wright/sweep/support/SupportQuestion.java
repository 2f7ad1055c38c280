package dev.wright.sweep.support;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.sweep.design.ShareTarget;
import dev.wright.table.InputException;
import dev.wright.table.Names;
import dev.wright.table.Place;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * At what level of a scheme does a technology carry on? It does if plant that was built with no aid
 * supplies the target's share in a period that starts after the scheme ends, by the target's year.
 *
 * @param min the lowest level that may be tried, above 0
 * @param points how many levels are scanned, at equal ratios up to {@code max}
 * @param tolerance how far the level found may lie above one that fails, as a fraction of that
 */
public record SupportQuestion(
    ShareTarget target, Scheme scheme, double min, double max, int points, double tolerance) {

  /** About a scenario whose support is for periods that start up to a year. */
  public static SupportQuestion ofScenario(ShareTarget target, String name, int untilYear) {
    OptionalDouble none = OptionalDouble.empty();
    Scheme scheme = new Scheme(Instrument.SCENARIO, name, untilYear, untilYear, 0, none, none);
    return new SupportQuestion(target, scheme, 1, 1, 1, 1);
  }

  /**
   * A question whose terms and range are taken from the case, as {@link UsualTerms} says.
   *
   * @param region a region, a group of regions or {@code World}
   */
  public static SupportQuestion usual(
      Case input, String technology, String region, Instrument instrument) {
    return new UsualTerms(input, technology).question(region, instrument);
  }

  /** Whether a period that starts in a year is one in which the technology must carry on. */
  boolean tests(int year) {
    return year > scheme.untilYear() && year <= target.year();
  }

  /**
   * Refuses a scheme that could have no effect on a case, or that the case cannot take.
   *
   * @param place where the scheme was typed
   */
  public void checkOn(CaseFiles files, Place place) {
    Case input = files.check();
    String technology = target.technology();
    Map<String, List<Region>> areas = Scheme.areas(files);
    List<Region> givers = areas.get(scheme.giver());
    if (givers == null) {
      throw new InputException(
          place.problem(
              Names.quoted(scheme.giver()) + " is not a region or a group of regions",
              Names.suggest(scheme.giver(), areas.keySet())));
    }
    List<Plant> plants =
        givers.stream()
            .flatMap(region -> region.plants().stream())
            .filter(plant -> plant.technology().isIn(technology))
            .toList();
    if (plants.isEmpty()) {
      throw new InputException(
          place.problem(
              technology + " does not exist in " + scheme.giver(),
              "Name a region in which it has rows in regions/availability.csv."));
    }
    if (scheme.vintages(input.settings()).isEmpty()) {
      throw new InputException(
          place.problem(
              "no period starts from %d to %d".formatted(scheme.fromYear(), scheme.untilYear()),
              "Support goes to plant built in periods that start from from_year to until_year."));
    }
    if (scheme.instrument() == Instrument.PAYMENT
        && !plants.stream().allMatch(UsualTerms::takesPayment)) {
      throw new InputException(
          place.problem(
              "a payment is only for plant that burns, stores and makes nothing, and so not for "
                  + technology,
              "Use the instrument grant or capacity."));
    }
    // The closest rows of subsidies.csv displace all others, so the scheme's would not add to them.
    if (scheme.instrument() != Instrument.CAPACITY
        && plants.stream().anyMatch(plant -> !plant.subsidies().isEmpty())) {
      throw new InputException(
          place.problem(
              technology + " already has a subsidy in " + scheme.giver(),
              "Remove it in the scenario, so that the search starts from no support."));
    }
    files.patched(scheme.patch(input.settings(), technology, min), place.toString()).check();
  }
}
