package dev.wright.solve.together;

import dev.wright.formulation.ExperienceStock;
import dev.wright.formulation.Innovations;
import dev.wright.input.model.Area;
import dev.wright.input.model.Case;
import dev.wright.input.model.FuelMarket;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Link;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.model.SharedLimit;
import dev.wright.input.model.Technology;
import dev.wright.input.model.TimeSeries;
import dev.wright.solve.Solver;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Recognises a case that only adds options to another: every plan of the narrow case is one of the
 * wide case too, and costs no more there. So the wide case's optimum is no dearer, and its bound
 * holds for both. Whatever is not recognised counts as a real change.
 */
public final class Dominance {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Case wide;
  private final Case narrow;
  private final List<Integer> years;

  private Dominance(Case wide, Case narrow) {
    this.wide = wide;
    this.narrow = narrow;
    years = narrow.settings().years();
  }

  /** Both cases must have all their reference prices, as they do once solved. */
  public static boolean onlyAddsOptions(Case wide, Case narrow) {
    Dominance pair = new Dominance(wide, narrow);
    return sameBut(
            wide,
            narrow,
            "settings technologies curves regions sharedLimits budgets links warnings")
        && pair.settings()
        && pair.regions()
        && pair.limits()
        && pair.links()
        && pair.curves();
  }

  private boolean settings() {
    Settings ours = wide.settings();
    Settings theirs = narrow.settings();
    return Solver.isSearched(wide)
        && Solver.isSearched(narrow)
        && sameBut(
            ours,
            theirs,
            "name reportUntil reserveMargin unservedCostPerMwh buildRate penalty foresightYears earlyRetirementFrom earlyRetirementShare")
        && (ours.earlyRetirementShare().isEmpty()
            || same(ours, theirs, Settings::earlyRetirementShare))
        && ours.unservedCostPerMwh().orElse(NEVER) <= theirs.unservedCostPerMwh().orElse(NEVER)
        && (ours.buildRate().isEmpty() || same(ours, theirs, Settings::buildRate))
        && (ours.penalty().isEmpty() || same(ours, theirs, Settings::penalty))
        && years.stream()
            .allMatch(
                year ->
                    year >= ours.earlyRetirementFrom().orElse(Integer.MAX_VALUE)
                        || year < theirs.earlyRetirementFrom().orElse(Integer.MAX_VALUE));
  }

  private boolean regions() {
    return wide.regions().size() == narrow.regions().size()
        && IntStream.range(0, wide.regions().size())
            .allMatch(r -> region(wide.regions().get(r), narrow.regions().get(r)));
  }

  private boolean region(Region ours, Region theirs) {
    return sameBut(
            ours,
            theirs,
            "name demandTwh netImportsTwh reserveMargin carbonPricePerT costOfCapital plants fuels limits")
        && same(
            ours,
            theirs,
            r ->
                List.of(
                    yearly(r.demandTwh()), yearly(r.netImportsTwh()), yearly(r.carbonPricePerT())))
        && ours.reserveMargin().orElse(-NEVER) <= theirs.reserveMargin().orElse(-NEVER)
        && narrow.technologies().stream().allMatch(t -> same(ours, theirs, r -> rates(r, t)))
        && ours.fuels().size() == theirs.fuels().size()
        && eachHas(ours.fuels(), theirs.fuels(), this::fuel)
        && eachHas(theirs.plants(), ours.plants(), (old, now) -> plant(now, old))
        && ours.plants().stream()
            .allMatch(
                plant ->
                    has(theirs, plant.technology())
                        || (noMore(plant.existingGw(), TimeSeries.ZERO)
                            && plant.adjustment().stream()
                                .allMatch(terms -> terms.previousGwPerYear().orElse(0) == 0)))
        && leaders(ours).containsAll(leaders(theirs));
  }

  /** The technologies whose cost and yield set each adjustment cost. */
  private static List<String> leaders(Region region) {
    return region.adjustmentGroups().stream()
        .map(group -> region.plants().get(group.get(0)).technology().id())
        .toList();
  }

  private List<Double> rates(Region region, Technology technology) {
    return years.stream()
        .map(year -> region.costOfCapital(technology, year, narrow.settings().discountRate()))
        .toList();
  }

  private boolean fuel(FuelMarket ours, FuelMarket theirs) {
    return sameBut(ours, theirs, "demandTwh pricePerMwh")
        && same(
            ours,
            theirs,
            m ->
                List.of(yearly(m.demandTwh()), m.pricePerMwh().isEmpty(), yearly(m.pricePerMwh())));
  }

  private boolean plant(Plant ours, Plant theirs) {
    return technology(ours.technology(), theirs.technology())
        && sameBut(ours, theirs, "technology capexPerKw existingGw fuelPricePerMwh")
        && same(ours, theirs, p -> yearly(p.existingGw()))
        && noMore(ours.capexPerKw(), theirs.capexPerKw())
        && noMore(ours.fuelPricePerMwh(), theirs.fuelPricePerMwh());
  }

  /** Its groups matter only through the limits and the grid cost. */
  private static boolean technology(Technology ours, Technology theirs) {
    return sameBut(ours, theirs, "groups fixedOmPerKwYear variableOmPerMwh")
        && (theirs.isVariable() || !ours.isVariable())
        && ours.fixedOmPerKwYear() <= theirs.fixedOmPerKwYear()
        && ours.variableOmPerMwh() <= theirs.variableOmPerMwh();
  }

  private boolean limits() {
    List<SharedLimit> theirs = limitsOf(narrow);
    return limitsOf(wide).stream().allMatch(ours -> isImplied(ours, theirs))
        && eachHas(
            wide.budgets(),
            narrow.budgets(),
            (now, old) ->
                sameBut(now, old, "area emissionsMt origin")
                    && same(now, old, b -> b.area().regions())
                    && now.emissionsMt() >= old.emissionsMt());
  }

  /** In each year, it holds with no new plant built, or one of theirs is at least as strict. */
  private boolean isImplied(SharedLimit ours, List<SharedLimit> theirs) {
    Limit limit = ours.limit();
    Set<List<String>> covered = covered(wide, ours);
    List<Limit> alike =
        theirs.stream()
            .filter(old -> same(ours, old, l -> l.area().regions()))
            .filter(
                old ->
                    sameBut(limit, old.limit(), "subject label value untilYear excessPrice")
                        && covered.equals(covered(narrow, old)))
            .map(SharedLimit::limit)
            .toList();
    double sign = limit.minimum() ? -1 : 1;
    return years.stream()
        .filter(limit::appliesIn)
        .filter(year -> !covered.isEmpty() || sign * limit.value().at(year) < 0)
        .allMatch(
            year ->
                // Each priced limit is paid for, so only that same limit can answer for it.
                alike.stream()
                    .anyMatch(
                        old ->
                            old.appliesIn(year)
                                && sign * old.value().at(year) <= sign * limit.value().at(year)
                                && (old.isHard()
                                    || (!limit.isHard()
                                        && same(limit, old, l -> List.of(l.subject(), l.label()))
                                        && theirs.contains(new SharedLimit(ours.area(), old))
                                        && limit.excessPrice().at(year)
                                            <= old.excessPrice().at(year)))));
  }

  /** The plants that a limit counts, among those that both cases have. */
  private Set<List<String>> covered(Case input, SharedLimit shared) {
    Set<List<String>> plants = new HashSet<>();
    for (int r : shared.area().regions()) {
      for (Plant plant : input.regions().get(r).plants()) {
        if (shared.limit().covers(plant.technology())
            && has(narrow.regions().get(r), plant.technology())) {
          plants.add(List.of(input.regions().get(r).id(), plant.technology().id()));
        }
      }
    }
    return plants;
  }

  private static List<SharedLimit> limitsOf(Case input) {
    List<SharedLimit> all = new ArrayList<>(input.sharedLimits());
    for (int r = 0; r < input.regions().size(); r++) {
      Area area = Area.of(input, r);
      input.regions().get(r).limits().forEach(limit -> all.add(new SharedLimit(area, limit)));
    }
    return all;
  }

  private boolean links() {
    return eachHas(
        narrow.links(),
        wide.links(),
        (old, now) ->
            sameBut(now, old, "existingGw expansion origin")
                && now.existingGw() >= old.existingGw()
                && (old.expansion().isEmpty() || growsAsFreely(now, old)));
  }

  private static boolean growsAsFreely(Link now, Link old) {
    Link.Expansion theirs = old.expansion().orElseThrow();
    return now.expansion()
        .filter(ours -> sameBut(ours, theirs, "capexPerKw maxGw firstYear"))
        .filter(
            ours ->
                ours.capexPerKw() <= theirs.capexPerKw() && ours.firstYear() <= theirs.firstYear())
        .filter(ours -> ours.maxGw() - now.existingGw() >= theirs.maxGw() - old.existingGw())
        .isPresent();
  }

  private boolean curves() {
    Horizon horizon = Horizon.of(narrow.settings());
    return Innovations.costMillion(wide, horizon) <= Innovations.costMillion(narrow, horizon)
        && eachHas(
            ExperienceStock.of(wide).stream()
                .filter(stock -> !members(wide, stock).isEmpty())
                .toList(),
            ExperienceStock.of(narrow),
            (now, old) ->
                same(now, old, stock -> stock.region().map(Region::id))
                    && sameBut(
                        now.curve(),
                        old.curve(),
                        "smooth localStarts maxGw steps breakpointsGw components innovations outsideGw referencePricePerKw")
                    && members(wide, now).equals(members(narrow, old))
                    && technology(now.curve().payer(), old.curve().payer())
                    && noMore(now.curve().referencePricePerKw(), old.curve().referencePricePerKw())
                    && new StockCost(now, wide).isNeverAbove(new StockCost(old, narrow)));
  }

  /** The weight of each plant on a stock, among those that both cases have. */
  private Map<List<Object>, Double> members(Case input, ExperienceStock stock) {
    Map<List<Object>, Double> weights = new HashMap<>();
    for (ExperienceStock.Member member : stock.members()) {
      Technology technology =
          input.regions().get(member.region()).plants().get(member.plant()).technology();
      if (has(narrow.regions().get(member.region()), technology)) {
        weights.merge(List.of(member.region(), technology.id()), member.weight(), Double::sum);
      }
    }
    return weights;
  }

  private static boolean has(Region region, Technology technology) {
    return region.plants().stream()
        .anyMatch(plant -> plant.technology().id().equals(technology.id()));
  }

  private List<Double> yearly(TimeSeries series) {
    return years.stream().map(series::at).toList();
  }

  private boolean noMore(TimeSeries ours, TimeSeries theirs) {
    return years.stream().allMatch(year -> ours.at(year) <= theirs.at(year));
  }

  /**
   * Whether two records agree in every field but those named, which the caller judges itself. So a
   * field that is added later counts as a real change until it is named.
   */
  private static <T extends Record> boolean sameBut(T one, T other, String judged) {
    List<String> names = List.of(judged.split(" ", -1));
    try {
      for (RecordComponent field : one.getClass().getRecordComponents()) {
        if (!names.contains(field.getName())
            && !field.getAccessor().invoke(one).equals(field.getAccessor().invoke(other))) {
          return false;
        }
      }
      return true;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static <T> boolean same(T one, T other, Function<T, Object> part) {
    return part.apply(one).equals(part.apply(other));
  }

  private static <T> boolean eachHas(List<T> each, List<T> among, BiPredicate<T, T> match) {
    return each.stream().allMatch(one -> among.stream().anyMatch(other -> match.test(one, other)));
  }
}
