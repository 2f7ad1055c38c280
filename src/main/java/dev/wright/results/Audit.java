package dev.wright.results;

import dev.wright.formulation.LinkPlan;
import dev.wright.input.model.Budget;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Link;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Checks a plan against every rule, and its cost against the objective. It states each rule in its
 * own way, so a slip in either shows as a disagreement. Only the curves' steps and the annuity
 * formula, which have tests of their own, are shared.
 */
final class Audit {
  private static final int MOST_SHOWN = 10;

  private Audit() {}

  /** Throws if the plan breaks a rule or its parts do not add up, either of which is a bug. */
  static void check(PlanQuantities quantities, Ledger ledger, double objective) {
    Violations faults = new Violations(quantities.calendar);
    for (int r = 0; r < quantities.sites.size(); r++) {
      new RegionAudit(quantities, r, faults).check();
    }
    quantities.limits.stream()
        .filter(use -> use.limit().isHard())
        .forEach(use -> checkLimit(use, faults));
    quantities.input.budgets().forEach(budget -> checkBudget(quantities, budget, faults));
    quantities.connections.forEach(link -> checkLink(link, quantities.calendar, faults));
    double sum = ledger.parts().values().stream().mapToDouble(Double::doubleValue).sum();
    double size = ledger.parts().values().stream().mapToDouble(Math::abs).sum();
    List<String> found = faults.found;
    if (!(Math.abs(sum - objective) <= Violations.RELATIVE * size + Violations.ABSOLUTE)) {
      found.add("the cost parts add up to " + sum + ", not to the objective " + objective);
    }
    if (!found.isEmpty()) {
      throw new IllegalStateException(
          "The plan failed its audit in "
              + found.size()
              + " places:\n  "
              + String.join("\n  ", found.subList(0, Math.min(found.size(), MOST_SHOWN))));
    }
  }

  private static void checkLimit(LimitUse use, Violations faults) {
    Limit limit = use.limit();
    faults.atMost(
        limit.kind(),
        use.area().name(),
        limit.subject(),
        use.period(),
        limit.minimum() ? use.allowed() : use.measured(),
        limit.minimum() ? use.measured() : use.allowed());
  }

  // Removals may cancel emissions, so rounding is judged against the sum of both.
  private static void checkBudget(PlanQuantities quantities, Budget budget, Violations faults) {
    Calendar calendar = quantities.calendar;
    int last = calendar.periods() - 1;
    double swingMt =
        IntStream.rangeClosed(0, last)
            .mapToDouble(p -> Math.abs(quantities.spentMt(budget, p)))
            .max()
            .orElse(0);
    if (budget.yearsWithin(calendar.year(0), calendar.settings().endYear()) > 0) {
      faults.atMost(
          "carbon_budget",
          budget.area().name(),
          "all",
          last,
          quantities.spentMt(budget, last),
          budget.emissionsMt() + Violations.RELATIVE * swingMt);
    }
  }

  private static void checkLink(Connection connection, Calendar calendar, Violations faults) {
    String from = connection.sender(false).id();
    String to = connection.sender(true).id();
    LinkPlan plan = connection.plan();
    Link.Expansion more =
        connection
            .link()
            .expansion()
            .orElse(new Link.Expansion(0, 1, connection.link().existingGw(), Integer.MAX_VALUE));
    for (int p = 0; p < calendar.periods(); p++) {
      double standing = connection.link().existingGw();
      for (int vintage = 0; vintage <= p; vintage++) {
        standing += plan.newGw(vintage) * calendar.servesIn(more.lifetimeYears(), vintage, p);
      }
      faults.atMost("link_build", from, to, p, 0, plan.newGw(p));
      if (calendar.year(p) < more.firstYear()) {
        faults.atMost("link_build", from, to, p, plan.newGw(p), 0);
      }
      faults.equal("link_vintages", from, to, p, plan.capacityGw(p), standing);
      faults.atMost("link_max_gw", from, to, p, standing, more.maxGw());
      double[] out = plan.sentGw(p, false);
      double[] back = plan.sentGw(p, true);
      for (int s = 0; s < out.length; s++) {
        faults.atMost("link_flow", from, to, p, 0, Math.min(out[s], back[s]));
        faults.atMost("link_flow", from, to, p, out[s] + back[s], standing);
      }
    }
  }
}
