package dev.wright.outlook.ladder;

import dev.wright.economics.LearningCurve;
import dev.wright.input.model.Case;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import dev.wright.methods.study.StudyFile;
import dev.wright.table.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A developer's device, which takes the sites and the hours of one of the case's technologies.
 *
 * @param curve of its whole capital cost
 * @param lifetimeYears absent for the technology's
 * @param yield its mean availability, from the technology's at the same place and at its best
 * @param typed tells it from any other device
 */
public record OwnDevice(
    String name,
    LearningCurve curve,
    double omShare,
    double omPerKwYear,
    OptionalDouble lifetimeYears,
    DoubleBinaryOperator yield,
    String typed) {
  public static final String KEY = "device";
  private static final String MATRIX = "power_matrix";
  private static final String FACTOR = "capacity_factor";
  private static final String FLUX = "flux_kw_per_m";

  /** {@code waves} is whether the technology whose place it takes is wave plant. */
  public static OwnDevice read(StudyFile study, boolean waves) {
    StudyFile file =
        study.object(
            KEY,
            "name",
            "capex_per_kw",
            "start_mw",
            "learning_rate",
            "floor_per_kw",
            "om_fraction",
            "om_per_kw_year",
            "lifetime_years",
            FACTOR,
            FLUX,
            MATRIX);
    double cost = file.number("capex_per_kw", Range.between(1, Offer.PROHIBITIVE));
    LearningCurve curve =
        LearningCurve.of(
                file.number("start_mw", Range.between(0.001, 1e7), 1) / 1000,
                cost,
                file.number("learning_rate", Range.RATE))
            .withFloor(
                file.number("floor_per_kw", cost > 0 ? Range.between(0, cost) : Range.ANY, 0));
    if (!file.has("om_fraction") && !file.has("om_per_kw_year")) {
      file.error(
          "om_fraction",
          "the device has no O&M",
          "Give a share of its capital cost, which learns, or om_per_kw_year, which does not.");
    }
    if (file.has(FACTOR) == file.has(MATRIX)) {
      file.error(
          FACTOR, "a device has one kind of yield", "Give a capacity factor or a power matrix.");
    }
    for (String key : List.of(FLUX, MATRIX)) {
      if (file.has(key) && !(waves && (key.equals(MATRIX) || file.has(FACTOR)))) {
        file.error(
            key, waves ? "this goes with a capacity factor" : "this is only for wave plant", "");
      }
    }
    double factor = file.number(FACTOR, StudyFile.CAPACITY_FACTOR, 1);
    double flux = file.number(FLUX, Range.between(1, 150), 1);
    double share = file.number("om_fraction", Range.FRACTION, 0);
    double fixed = file.number("om_per_kw_year", Range.between(0, Offer.PROHIBITIVE), 0);
    OptionalDouble life =
        file.has("lifetime_years")
            ? OptionalDouble.of(file.number("lifetime_years", Range.between(1, 100)))
            : OptionalDouble.empty();
    String name = file.text("name", "The device");
    file.check();
    DoubleBinaryOperator yield = (usual, best) -> factor * usual / best;
    if (file.has(MATRIX)) {
      DoubleUnaryOperator fitted = SeaStates.yieldOf(file, MATRIX);
      yield = (usual, best) -> fitted.applyAsDouble(usual);
    } else if (file.has(FLUX)) {
      double there = SeaStates.usualYieldAt(flux);
      yield = (usual, best) -> factor * usual / there;
    }
    return new OwnDevice(
        name,
        curve,
        share,
        fixed,
        life,
        yield,
        file.json().node() + " " + yield.applyAsDouble(0.1, 1) + " " + yield.applyAsDouble(0.3, 1));
  }

  Technology of(Technology usual) {
    return usual.withUpkeep(lifetimeYears.orElse(usual.lifetimeYears()), omPerKwYear, omShare, 0);
  }

  /** It is offered only in the ladder's year. {@code world} has the technology's best site. */
  Case inPlaceOf(Set<String> ids, Case given, Case world) {
    double best =
        world.regions().stream()
            .flatMapToDouble(
                region ->
                    region.plants().stream()
                        .filter(plant -> ids.contains(plant.technology().id()))
                        .mapToDouble(plant -> plant.meanAvailability(region)))
            .max()
            .orElse(1);
    Case input = given.withTechnologies(one -> ids.contains(one.id()) ? of(one) : one);
    List<Region> regions = new ArrayList<>();
    for (Region region : input.regions()) {
      List<Plant> plants = new ArrayList<>();
      for (Plant plant : region.plants()) {
        double usual = plant.meanAvailability(region);
        plants.add(
            ids.contains(plant.technology().id()) && usual > 0
                ? plant
                    .withYieldTimes(yield.applyAsDouble(usual, best) / usual)
                    .withCapex(plant.capexPerKw().map(any -> Offer.PROHIBITIVE))
                : plant);
      }
      regions.add(region.with(plants, region.limits()));
    }
    return input.with(input.technologies(), List.of(), regions);
  }
}
