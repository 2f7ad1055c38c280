package dev.wright.results;

import dev.wright.formulation.Constraint;
import dev.wright.formulation.Plan;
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

  static List<ResultRows> of(PlanQuantities quantities) {
    List<ResultRows> tables =
        new ArrayList<>(
            List.of(
                binding(quantities),
                excess(quantities),
                budgets(quantities),
                subsidies(quantities)));
    tables.addAll(trade(quantities));
    return tables;
  }

  private static ResultRows binding(PlanQuantities quantities) {
    ResultRows table = new ResultRows(ResultTable.BINDING);
    quantities.plan.binding().stream()
        .filter(bound -> bound.period() < quantities.calendar.reported())
        .sorted(
            Comparator.comparingInt(
                bound ->
                    bound.rule().area().regions().size() > 1
                        ? -1
                        : bound.rule().area().regions().get(0)))
        .forEach(
            bound -> {
              Constraint rule = bound.rule();
              table.add(
                  rule.name(),
                  rule.area().name(),
                  rule.subject(),
                  quantities.calendar.year(bound.period()),
                  bound.shadowPrice(),
                  quantities.input.settings().currency() + "/" + rule.unit().per,
                  rule.value(),
                  rule.label());
            });
    return table;
  }

  private static ResultRows excess(PlanQuantities quantities) {
    ResultRows table = new ResultRows(ResultTable.EXCESS);
    for (LimitUse use : quantities.limits) {
      Limit limit = use.limit();
      if (!limit.isHard() && use.isMissed() && use.period() < quantities.calendar.reported()) {
        int year = quantities.calendar.year(use.period());
        table.add(
            limit.kind(),
            use.area().name(),
            limit.subject(),
            year,
            limit.label(),
            use.missed(),
            Constraint.Unit.of(limit.quantity()).amount,
            limit.excessPrice().at(year),
            quantities.excessMillion(use));
      }
    }
    return table;
  }

  private static ResultRows budgets(PlanQuantities quantities) {
    ResultRows table = new ResultRows(ResultTable.BUDGETS);
    Calendar calendar = quantities.calendar;
    for (Budget budget : quantities.input.budgets()) {
      for (int p = 0; p < calendar.reported(); p++) {
        if (budget.yearsWithin(calendar.year(p), calendar.end(p) - 1) > 0) {
          double price =
              quantities
                  .binding(budget.area().regions().get(0), p)
                  .filter(
                      bound ->
                          bound.rule().kind() == Constraint.Kind.BUDGET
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
              quantities.spentMt(budget, p),
              price);
        }
      }
    }
    return table;
  }

  private static ResultRows subsidies(PlanQuantities quantities) {
    ResultRows table = new ResultRows(ResultTable.SUBSIDIES);
    Calendar calendar = quantities.calendar;
    for (Site site : quantities.allSites()) {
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

  private static List<ResultRows> trade(PlanQuantities quantities) {
    ResultRows links = new ResultRows(ResultTable.LINKS);
    ResultRows trade = new ResultRows(ResultTable.TRADE);
    ResultRows flows = new ResultRows(ResultTable.FLOWS);
    for (Connection link : quantities.connections) {
      for (int p = 0; p < quantities.calendar.reported(); p++) {
        int year = quantities.calendar.year(p);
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
              flows.add(from, to, year, quantities.input.slices().get(s).id(), sentGw[s]);
            }
          }
        }
      }
    }
    return List.of(links, trade, flows);
  }
}
