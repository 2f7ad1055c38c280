package dev.wright.formulation;

import dev.wright.economics.Finance;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Technology;
import dev.wright.lp.Name;
import dev.wright.lp.Terms;
import java.util.function.ToDoubleFunction;

/** The limits and targets of {@code limits.csv}. Storage output is not generation. */
final class Limits {
  private final RegionBuilder builder;
  private final Capacity capacity;
  private final Dispatch dispatch;

  private Limits(RegionBuilder builder, Capacity capacity, Dispatch dispatch) {
    this.builder = builder;
    this.capacity = capacity;
    this.dispatch = dispatch;
  }

  static void add(RegionBuilder builder, Capacity capacity, Dispatch dispatch) {
    Limits limits = new Limits(builder, capacity, dispatch);
    for (Limit limit : builder.region().limits()) {
      for (int p = builder.horizon().firstOpen(); p < builder.horizon().periods(); p++) {
        if (limit.appliesIn(builder.horizon().year(p))) {
          limits.add(limit, p);
        }
      }
    }
  }

  private void add(Limit limit, int p) {
    int year = builder.horizon().year(p);
    double value = limit.value().at(year);
    switch (limit.quantity()) {
      case CAPACITY_GW ->
          row(limit, p, plants(limit, capacity.capacity, p, t -> 1), value, Rule.Unit.GW);
      // builds <= value x the period's years
      case BUILD_GW_PER_YEAR ->
          row(
              limit,
              p,
              plants(limit, capacity.build, p, t -> 1),
              value * builder.horizon().length(p),
              Rule.Unit.NEW_GW);
      case GENERATION_TWH -> row(limit, p, generation(limit, p, t -> 1), value, Rule.Unit.TWH);
      // generation >= value x demand
      case SHARE ->
          row(
              limit,
              p,
              generation(limit, p, t -> 1),
              value * builder.region().demandTwh().at(year),
              Rule.Unit.TWH);
      // generation <= value x 8.76 x capacity
      case CAPACITY_FACTOR -> {
        Terms generators = plants(limit, capacity.capacity, p, t -> t.isStorage() ? 0 : 1);
        Terms beyond =
            generation(limit, p, t -> 1).add(-value * Finance.HOURS_PER_YEAR / 1000, generators);
        row(limit, p, beyond, 0, Rule.Unit.TWH);
      }
      case EMISSIONS_MT ->
          row(limit, p, generation(limit, p, RunningCost::tonnesPerMwh), value, Rule.Unit.MT);
    }
  }

  private Terms plants(Limit limit, int[][] columns, int p, ToDoubleFunction<Technology> factor) {
    Terms terms = new Terms();
    for (int i = 0; i < builder.plants(); i++) {
      if (limit.covers(builder.technology(i))) {
        terms.add(factor.applyAsDouble(builder.technology(i)), columns[i][p]);
      }
    }
    return terms;
  }

  private Terms generation(Limit limit, int p, ToDoubleFunction<Technology> factor) {
    Terms terms = new Terms();
    for (int pool = 0; pool < dispatch.pools.size(); pool++) {
      if (limit.covers(dispatch.first(pool))) {
        terms.add(factor.applyAsDouble(dispatch.first(pool)), dispatch.generationTwh(pool, p));
      }
    }
    return terms;
  }

  private void row(Limit limit, int p, Terms terms, double bound, Rule.Unit unit) {
    Name name =
        limit.label().isEmpty()
            ? builder.name(limit.kind(), limit.subject(), p)
            : builder.name(limit.kind(), limit.subject(), p, limit.label());
    int row =
        limit.minimum()
            ? builder.programme().atLeast(name, terms, bound)
            : builder.programme().atMost(name, terms, bound);
    double value = limit.value().at(builder.horizon().year(p));
    builder
        .rules()
        .add(
            new Rule(
                row,
                Rule.Kind.LIMIT,
                limit.kind(),
                limit.subject(),
                p,
                value,
                unit,
                limit.label(),
                builder.origins(limit.value(), p)));
  }
}
