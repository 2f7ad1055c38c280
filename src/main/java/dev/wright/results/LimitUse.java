package dev.wright.results;

import dev.wright.input.model.Area;
import dev.wright.input.model.Case;
import dev.wright.input.model.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;

/**
 * A limit in one period of a plan, measured from the plan's quantities alone.
 *
 * @param measured and {@code allowed} are in GW, TWh or Mt; builds are those of the whole period
 */
record LimitUse(Area area, Limit limit, int period, double measured, double allowed) {
  private static final double TIGHT = 1e-6;

  /** Every limit, a region's own or shared, in every period in which it applies. */
  static List<LimitUse> of(Case input, List<List<Site>> sites, Calendar calendar) {
    List<LimitUse> uses = new ArrayList<>();
    BiConsumer<Area, Limit> measure =
        (area, limit) -> {
          List<Site> covered =
              area.regions().stream()
                  .flatMap(r -> sites.get(r).stream())
                  .filter(site -> limit.covers(site.technology()))
                  .toList();
          for (int p = 0; p < calendar.periods(); p++) {
            if (limit.appliesIn(calendar.year(p))) {
              uses.add(measure(input, area, limit, covered, calendar, p));
            }
          }
        };
    for (int r = 0; r < sites.size(); r++) {
      for (Limit limit : input.regions().get(r).limits()) {
        measure.accept(Area.of(input, r), limit);
      }
    }
    input.sharedLimits().forEach(shared -> measure.accept(shared.area(), shared.limit()));
    return uses;
  }

  /** What it is missed by; negative if there is room. */
  double missed() {
    return limit.minimum() ? allowed - measured : measured - allowed;
  }

  boolean isTight() {
    return missed() >= -TIGHT * (1 + Math.abs(allowed));
  }

  /** Whether it sets the amount: a hard limit with no room, or a priced one that is just met. */
  boolean isHolding() {
    return limit.isHard() ? isTight() : isAt(measured, allowed);
  }

  /** Whether an amount is within 0.1% of a figure, at which a price steps up. */
  static boolean isAt(double amount, double figure) {
    return Math.abs(amount - figure) <= 1e-3 * Math.abs(figure);
  }

  boolean isMissed() {
    return missed() > TIGHT * (1 + Math.abs(allowed));
  }

  /** The limit as its author would know it. */
  String words() {
    return limit.kind()
        + " for "
        + limit.subject()
        + (limit.label().isEmpty() ? "" : " (" + limit.label() + ")")
        + " in "
        + area.name();
  }

  private static LimitUse measure(
      Case input, Area area, Limit limit, List<Site> covered, Calendar calendar, int p) {
    int year = calendar.year(p);
    ToDoubleFunction<Site> figure =
        switch (limit.quantity()) {
          case CAPACITY_GW -> site -> site.capacityGw(p);
          case BUILD_GW_PER_YEAR -> site -> site.newGw(p);
          case GENERATION_TWH, SHARE, CAPACITY_FACTOR -> site -> site.generationTwh(p);
          case EMISSIONS_MT -> site -> site.emissionsMt(p);
        };
    double of =
        switch (limit.quantity()) {
          case BUILD_GW_PER_YEAR -> calendar.length(p);
          case SHARE ->
              area.regions().stream()
                  .mapToDouble(r -> input.regions().get(r).demandTwh().at(year))
                  .sum();
          case CAPACITY_FACTOR ->
              8.76
                  * covered.stream()
                      .filter(site -> site.technology().isGenerator())
                      .mapToDouble(site -> site.capacityGw(p))
                      .sum();
          default -> 1;
        };
    return new LimitUse(
        area, limit, p, covered.stream().mapToDouble(figure).sum(), limit.value().at(year) * of);
  }
}
