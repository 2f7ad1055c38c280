package dev.wright.formulation;

import dev.wright.economics.Finance;
import dev.wright.input.model.Area;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Limit;
import dev.wright.input.model.SharedLimit;
import dev.wright.input.model.Technology;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The limits and targets of {@code limits.csv}. Only generators count towards those on energy. */
final class Limits {
  private Limits() {}

  /** Each region's own, then those on several regions. */
  static List<LimitRow> of(Case input, Horizon horizon) {
    List<SharedLimit> all = new ArrayList<>();
    for (int r = 0; r < input.regions().size(); r++) {
      Area region = Area.of(input, r);
      input.regions().get(r).limits().forEach(limit -> all.add(new SharedLimit(region, limit)));
    }
    all.addAll(input.sharedLimits());
    List<LimitRow> rows = new ArrayList<>();
    for (SharedLimit one : all) {
      for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
        if (one.limit().appliesIn(horizon.year(p))) {
          rows.add(row(input, horizon, one.area(), one.limit(), p));
        }
      }
    }
    return rows;
  }

  private static LimitRow row(Case input, Horizon horizon, Area area, Limit limit, int p) {
    int year = horizon.year(p);
    double value = limit.value().at(year);
    double bound =
        switch (limit.quantity()) {
          case CAPACITY_GW, GENERATION_TWH, EMISSIONS_MT -> value;
          // builds <= value x the period's years
          case BUILD_GW_PER_YEAR -> value * horizon.length(p);
          // generation >= value x demand
          case SHARE ->
              value
                  * area.regions().stream()
                      .mapToDouble(r -> input.regions().get(r).demandTwh().at(year))
                      .sum();
          case CAPACITY_FACTOR -> 0;
        };
    Constraint.Unit unit = Constraint.Unit.of(limit.quantity());
    double weight = unit.weight(horizon, p);
    // Where no part can be negative, one that reaches the bound settles the matter alone.
    boolean signed =
        limit.quantity() == Limit.Quantity.EMISSIONS_MT
            || limit.quantity() == Limit.Quantity.CAPACITY_FACTOR;
    List<String> before =
        limit.subject().isEmpty() ? List.of(area.name()) : List.of(area.name(), limit.subject());
    List<String> after = limit.label().isEmpty() ? List.of() : List.of(limit.label());
    return new LimitRow(
        new Name(limit.kind(), before, year, after),
        new Constraint(
            -1,
            area,
            limit.isHard() ? Constraint.Kind.LIMIT : Constraint.Kind.PRICED_LIMIT,
            limit.kind(),
            limit.subject(),
            p,
            value,
            unit,
            limit.label(),
            limit.value().origins(year)),
        limit.minimum(),
        bound,
        limit.isHard() ? LinearProgram.INFINITY : weight * limit.excessPrice().at(year),
        !signed && (limit.minimum() || limit.isHard()) ? bound : LinearProgram.INFINITY,
        period -> period == p ? weight : 0,
        region -> quantity(region, limit, p, value));
  }

  private static Terms quantity(RegionModel region, Limit limit, int p, double value) {
    ToDoubleFunction<Technology> covered = technology -> limit.covers(technology) ? 1 : 0;
    return switch (limit.quantity()) {
      case CAPACITY_GW -> plants(region, region.capacity.capacity, p, limit::covers);
      case BUILD_GW_PER_YEAR -> plants(region, region.capacity.build, p, limit::covers);
      case GENERATION_TWH, SHARE -> region.dispatch.generationTwh(p, covered);
      // generation - value x 8.76 x capacity
      case CAPACITY_FACTOR ->
          region
              .dispatch
              .generationTwh(p, covered)
              .add(
                  -value * Finance.HOURS_PER_YEAR / 1000,
                  plants(
                      region,
                      region.capacity.capacity,
                      p,
                      t -> limit.covers(t) && t.isGenerator()));
      case EMISSIONS_MT ->
          region.dispatch.generationTwh(p, t -> limit.covers(t) ? t.tonnesPerMwh() : 0);
    };
  }

  private static Terms plants(
      RegionModel region, int[][] columns, int p, Predicate<Technology> counts) {
    Terms terms = new Terms();
    for (int i = 0; i < columns.length; i++) {
      if (counts.test(region.region().plants().get(i).technology())) {
        terms.add(1, columns[i][p]);
      }
    }
    return terms;
  }
}
