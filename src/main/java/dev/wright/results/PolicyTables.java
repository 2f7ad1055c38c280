package dev.wright.results;

import dev.wright.formulation.Plan;
import dev.wright.formulation.Rule;
import dev.wright.input.model.Budget;
import dev.wright.input.model.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The tables of limits, budgets, subsidies and trade. */
final class PolicyTables {
  private PolicyTables() {}

  static List<OutputTable> of(Outturn outturn) {
    List<OutputTable> tables =
        new ArrayList<>(
            List.of(binding(outturn), excess(outturn), budgets(outturn), subsidies(outturn)));
    tables.addAll(trade(outturn));
    return tables;
  }

  private static OutputTable binding(Outturn outturn) {
    OutputTable table =
        OutputTable.of(
            "binding",
            "rule",
            "region",
            "technology",
            "year",
            "shadow_price",
            "unit",
            "value",
            "label");
    outturn.plan.binding().stream()
        .filter(bound -> bound.period() < outturn.calendar.reported())
        .sorted(
            Comparator.comparingInt(
                bound ->
                    bound.rule().area().regions().size() > 1
                        ? -1
                        : bound.rule().area().regions().get(0)))
        .forEach(
            bound -> {
              Rule rule = bound.rule();
              table.add(
                  rule.name(),
                  rule.area().name(),
                  rule.subject(),
                  outturn.calendar.year(bound.period()),
                  bound.shadowPrice(),
                  outturn.input.settings().currency() + "/" + rule.unit().per,
                  rule.value(),
                  rule.label());
            });
    return table;
  }

  private static OutputTable excess(Outturn outturn) {
    OutputTable table =
        OutputTable.optional(
            "excess",
            "rule",
            "region",
            "technology",
            "year",
            "label",
            "excess",
            "unit",
            "excess_price",
            "cost_million");
    for (LimitUse use : outturn.limits) {
      Limit limit = use.limit();
      if (!limit.isHard() && use.isMissed() && use.period() < outturn.calendar.reported()) {
        int year = outturn.calendar.year(use.period());
        table.add(
            limit.kind(),
            use.area().name(),
            limit.subject(),
            year,
            limit.label(),
            use.missed(),
            Rule.Unit.of(limit.quantity()).amount,
            limit.excessPrice().at(year),
            outturn.excessMillion(use));
      }
    }
    return table;
  }

  private static OutputTable budgets(Outturn outturn) {
    OutputTable table =
        OutputTable.optional(
            "budgets",
            "region",
            "from_year",
            "until_year",
            "year",
            "budget_mt",
            "spent_mt",
            "carbon_price_per_t");
    Calendar calendar = outturn.calendar;
    for (Budget budget : outturn.input.budgets()) {
      for (int p = 0; p < calendar.reported(); p++) {
        if (budget.yearsWithin(calendar.year(p), calendar.end(p) - 1) > 0) {
          double price =
              outturn
                  .binding(budget.area().regions().get(0), p)
                  .filter(
                      bound ->
                          bound.rule().kind() == Rule.Kind.BUDGET
                              && bound.rule().area().equals(budget.area())
                              && bound.rule().label().equals(budget.window()))
                  .mapToDouble(Plan.Binding::shadowPrice)
                  .sum();
          table.add(
              budget.area().name(),
              budget.fromYear(),
              budget.untilYear(),
              calendar.year(p),
              budget.emissionsMt(),
              outturn.spentMt(budget, p),
              price);
        }
      }
    }
    return table;
  }

  private static OutputTable subsidies(Outturn outturn) {
    OutputTable table =
        OutputTable.optional(
            "subsidies",
            "region",
            "technology",
            "year",
            "supported_gw",
            "grants_million",
            "payments_million",
            "public_cost_million",
            "present_value_million");
    Calendar calendar = outturn.calendar;
    for (Site site : outturn.allSites()) {
      Support support = new Support(site, calendar);
      for (int p = 0; p < calendar.reported() && !site.plant().subsidies().isEmpty(); p++) {
        int[] years = IntStream.range(calendar.year(p), calendar.end(p)).toArray();
        table.add(
            site.region().id(),
            site.technology().id(),
            calendar.year(p),
            support.covers(p) ? site.newGw(p) : 0.0,
            support.grantsMillion(p),
            Arrays.stream(years).mapToDouble(support::paymentsMillion).average().orElse(0),
            Arrays.stream(years).mapToDouble(support::yearlyMillion).average().orElse(0),
            Arrays.stream(years)
                .mapToDouble(year -> support.yearlyMillion(year) * calendar.discount(year))
                .sum());
      }
    }
    return table;
  }

  private static List<OutputTable> trade(Outturn outturn) {
    OutputTable links =
        OutputTable.optional("links", "from", "to", "year", "new_gw", "capacity_gw");
    OutputTable trade =
        OutputTable.optional("trade", "from", "to", "year", "sent_twh", "received_twh");
    OutputTable flows = OutputTable.optional("flows", "from", "to", "year", "slice", "sent_gw");
    for (Connection link : outturn.connections) {
      for (int p = 0; p < outturn.calendar.reported(); p++) {
        int year = outturn.calendar.year(p);
        links.add(
            link.sender(false).id(),
            link.sender(true).id(),
            year,
            link.plan().newGw(p),
            link.plan().capacityGw(p));
        for (boolean back : List.of(false, true)) {
          String from = link.sender(back).id();
          String to = link.sender(!back).id();
          trade.add(
              from,
              to,
              year,
              link.sentTwh(p, back),
              (1 - link.link().loss()) * link.sentTwh(p, back));
          double[] sentGw = link.plan().sentGw(p, back);
          for (int s = 0; s < sentGw.length; s++) {
            if (sentGw[s] != 0) {
              flows.add(from, to, year, outturn.input.slices().get(s).id(), sentGw[s]);
            }
          }
        }
      }
    }
    return List.of(links, trade, flows);
  }
}
