package dev.wright.methods.investment;

import dev.wright.methods.investment.InvestmentInputs.Ranges;
import dev.wright.methods.study.DataTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** The study again with one or two of its inputs changed. */
final class Sweeps {
  /** One variant, which has no subsidy if it never reaches parity. */
  record Run(
      Deployment deployment, Pathway pathway, Innovation step, Optional<SupportCost> subsidy) {
    static Run of(Deployment deployment, Pathway pathway, Innovation step) {
      return new Run(deployment, pathway, step, SupportCost.of(deployment, pathway, step));
    }

    /** NaN if parity never comes. */
    double get(ToDoubleFunction<SupportCost> figure) {
      return subsidy.map(figure::applyAsDouble).orElse(Double.NaN);
    }

    double rate() {
      return deployment.lcoe().rate();
    }

    double startLcoe() {
      return deployment.lcoe().startPrice();
    }
  }

  /** The study's pathway at each learning rate and starting LCOE. */
  final List<Run> plane = new ArrayList<>();

  /** The study's pathway at each growth rate and starting LCOE. */
  final List<Run> byGrowth = new ArrayList<>();

  /** Each pathway at each growth rate and size of step. */
  final List<Run> byStep = new ArrayList<>();

  /** Pathway 2b at each programme cost, programme length and transition time. */
  final List<Run> byCost;

  final List<Run> byYears;
  final List<Run> byTransition;

  private final InvestmentInputs inputs;

  Sweeps(InvestmentInputs inputs) {
    this.inputs = inputs;
    Ranges ranges = inputs.ranges();
    Deployment base = inputs.deployment();
    Innovation step = inputs.innovation();
    for (double lcoe : ranges.startLcoes()) {
      for (double rate : ranges.rates()) {
        plane.add(Run.of(base.withStartLcoe(lcoe).withRate(rate), inputs.pathway(), step));
      }
    }
    for (double growth : ranges.growths()) {
      Deployment growing = base.withGrowth(growth);
      for (double lcoe : ranges.startLcoes()) {
        byGrowth.add(Run.of(growing.withStartLcoe(lcoe), inputs.pathway(), step));
      }
      byStep.add(Run.of(growing, Pathway.DEPLOY, step));
      for (Pathway pathway : List.of(Pathway.INNOVATE_FIRST, Pathway.BOTH)) {
        ranges
            .reductions()
            .forEach(s -> byStep.add(Run.of(growing, pathway, step.withReduction(s))));
      }
    }
    byCost = both(ranges.programmeCosts(), step::withCost);
    byYears = both(ranges.programmeYears(), step::withYears);
    byTransition = both(ranges.transitionYears(), step::withTransitionYears);
  }

  DataTable table() {
    DataTable table =
        DataTable.of(
            "sweeps",
            "sweep",
            "pathway",
            "learning_rate",
            "start_lcoe",
            "growth",
            "reduction",
            "programme_cost",
            "programme_years",
            "transition_years",
            "total",
            "present_value",
            "parity_month",
            "parity_mw",
            "peak_annual");
    add(table, "rate_and_lcoe", plane);
    add(table, "growth_and_lcoe", byGrowth);
    add(table, "step", byStep);
    add(table, "programme_cost", byCost);
    add(table, "programme_years", byYears);
    add(table, "transition_years", byTransition);
    return table;
  }

  private List<Run> both(List<Double> values, DoubleFunction<Innovation> step) {
    return values.stream()
        .map(value -> Run.of(inputs.deployment(), Pathway.BOTH, step.apply(value)))
        .toList();
  }

  private static void add(DataTable table, String sweep, List<Run> runs) {
    for (Run run : runs) {
      Innovation step = run.pathway == Pathway.DEPLOY ? new Innovation(0, 0, 0, 0) : run.step;
      table.add(
          sweep,
          run.pathway.key,
          run.rate(),
          run.startLcoe(),
          run.deployment.growth(),
          step.reduction(),
          step.cost(),
          step.years(),
          step.transitionYears(),
          run.get(SupportCost::total),
          run.get(SupportCost::presentValue),
          run.get(SupportCost::parityMonth),
          run.get(SupportCost::parityMw),
          run.get(SupportCost::peakAnnual));
    }
  }
}
