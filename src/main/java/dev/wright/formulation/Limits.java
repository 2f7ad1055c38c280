package dev.wright.formulation;

import dev.wright.economics.Finance;
import dev.wright.input.Limit;
import dev.wright.input.Technology;
import dev.wright.lp.Name;
import dev.wright.lp.Terms;
import java.util.function.ToDoubleFunction;

/** The limits and targets of {@code limits.csv}. Storage output is not generation. */
final class Limits {
  private final Draft draft;
  private final Capacity capacity;
  private final Dispatch dispatch;

  private Limits(Draft draft, Capacity capacity, Dispatch dispatch) {
    this.draft = draft;
    this.capacity = capacity;
    this.dispatch = dispatch;
  }

  static void add(Draft draft, Capacity capacity, Dispatch dispatch) {
    Limits limits = new Limits(draft, capacity, dispatch);
    for (Limit limit : draft.region().limits()) {
      for (int p = draft.horizon().firstOpen(); p < draft.horizon().periods(); p++) {
        if (limit.appliesIn(draft.horizon().year(p))) {
          limits.add(limit, p);
        }
      }
    }
  }

  private void add(Limit limit, int p) {
    int year = draft.horizon().year(p);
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
              value * draft.horizon().length(p),
              Rule.Unit.NEW_GW);
      case GENERATION_TWH -> row(limit, p, generation(limit, p, t -> 1), value, Rule.Unit.TWH);
      // generation >= value x demand
      case SHARE ->
          row(
              limit,
              p,
              generation(limit, p, t -> 1),
              value * draft.region().demandTwh().at(year),
              Rule.Unit.TWH);
      // generation <= value x 8.76 x capacity
      case CAPACITY_FACTOR -> {
        Terms generators = plants(limit, capacity.capacity, p, t -> t.isStorage() ? 0 : 1);
        Terms beyond =
            generation(limit, p, t -> 1).add(-value * Finance.HOURS_PER_YEAR / 1000, generators);
        row(limit, p, beyond, 0, Rule.Unit.TWH);
      }
      case EMISSIONS_MT ->
          row(limit, p, generation(limit, p, Running::tonnesPerMwh), value, Rule.Unit.MT);
    }
  }

  private Terms plants(Limit limit, int[][] columns, int p, ToDoubleFunction<Technology> factor) {
    Terms terms = new Terms();
    for (int i = 0; i < draft.plants(); i++) {
      if (limit.covers(draft.technology(i))) {
        terms.add(factor.applyAsDouble(draft.technology(i)), columns[i][p]);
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
            ? draft.name(limit.kind(), limit.subject(), p)
            : draft.name(limit.kind(), limit.subject(), p, limit.label());
    int row =
        limit.minimum()
            ? draft.programme().atLeast(name, terms, bound)
            : draft.programme().atMost(name, terms, bound);
    double value = limit.value().at(draft.horizon().year(p));
    draft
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
                draft.origins(limit.value(), p)));
  }
}
