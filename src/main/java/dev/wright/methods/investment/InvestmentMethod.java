package dev.wright.methods.investment;

import dev.wright.methods.investment.InvestmentInputs.Milestone;
import dev.wright.methods.investment.Sweeps.Run;
import dev.wright.methods.study.Answer;
import dev.wright.methods.study.DataTable;
import dev.wright.methods.study.Money;
import dev.wright.methods.study.ResultJson;
import dev.wright.methods.study.StudyFile;
import dev.wright.table.InputException;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The subsidy that buys a technology down to the market price, and what an innovation saves. */
public final class InvestmentMethod {
  final InvestmentInputs inputs;
  final SupportCost subsidy;

  /** The study under each pathway, deployment only first. */
  final List<Run> pathways;

  private InvestmentMethod(InvestmentInputs inputs, SupportCost subsidy) {
    this.inputs = inputs;
    this.subsidy = subsidy;
    pathways =
        Arrays.stream(Pathway.values())
            .map(pathway -> Run.of(inputs.deployment(), pathway, inputs.innovation()))
            .toList();
  }

  public static Answer run(StudyFile file) {
    InvestmentInputs inputs = InvestmentInputs.read(file);
    SupportCost subsidy =
        SupportCost.of(inputs.deployment(), inputs.pathway(), inputs.innovation())
            .orElseThrow(() -> never(file, inputs.deployment()));
    InvestmentMethod study = new InvestmentMethod(inputs, subsidy);
    Sweeps sweeps = new Sweeps(inputs);
    return new Answer(
        study.results(),
        study.summary(),
        List.of(study.annual(), study.comparison(), sweeps.table()),
        new InvestmentReport(study, sweeps).blocks(),
        Optional.empty());
  }

  DataTable annual() {
    DataTable table =
        DataTable.of(
            "annual", "year", "spend", "cumulative_spend", "committed", "mw", "lcoe_per_mwh");
    double[] spend = subsidy.annualSpend();
    double paid = 0;
    for (int year = 1; year <= spend.length; year++) {
      paid += spend[year - 1];
      // The method stops deploying at parity; later years only pay what was promised.
      boolean deploying = 12 * (year - 1) < subsidy.parityMonth();
      int month = Math.min(12 * year, subsidy.parityMonth());
      table.add(
          year,
          spend[year - 1],
          paid,
          subsidy.committed(year),
          deploying ? subsidy.mwAt(month) : Double.NaN,
          deploying ? subsidy.lcoeAt(month) : Double.NaN);
    }
    return table;
  }

  DataTable comparison() {
    DataTable table =
        DataTable.of(
            "pathways",
            "pathway",
            "total",
            "present_value",
            "parity_month",
            "parity_mw",
            "peak_annual",
            "saving_share");
    for (Run run : pathways) {
      table.add(
          run.pathway().key,
          run.get(SupportCost::total),
          run.get(SupportCost::presentValue),
          run.get(SupportCost::parityMonth),
          run.get(SupportCost::parityMw),
          run.get(SupportCost::peakAnnual),
          run.get(this::savingShare));
    }
    return table;
  }

  /** What a subsidy saves over pathway 1; NaN if that never reaches parity. */
  private double saving(SupportCost other) {
    return pathways.get(0).get(SupportCost::total) - other.total();
  }

  private double savingShare(SupportCost other) {
    return saving(other) == 0 ? 0 : saving(other) / pathways.get(0).get(SupportCost::total);
  }

  private ResultJson results() {
    ResultJson results =
        new ResultJson()
            .with("pathway", inputs.pathway().key)
            .with("revenue_support", subsidy.revenueSupport())
            .with("programme_cost", subsidy.programmeCost())
            .with("total", subsidy.total())
            .with("present_value", subsidy.presentValue())
            .with("parity_month", subsidy.parityMonth())
            .with("parity_mw", subsidy.parityMw())
            .with("peak_annual", subsidy.peakAnnual())
            .with("peak_year", subsidy.total() > 0 ? subsidy.peakYear() : Double.NaN)
            .with("committed_at_year", inputs.committedAtYear())
            .with("committed_share", subsidy.committedShare(inputs.committedAtYear()))
            .with("saving", saving(subsidy))
            .with("saving_share", savingShare(subsidy));
    inputs.milestone().ifPresent(mark -> results.with("milestone_lcoe", lcoeAt(mark)));
    return results.with("pathways", comparison()).with("annual", annual());
  }

  private List<String> summary() {
    Money money = inputs.money();
    String target = money.per(inputs.deployment().targetLcoe(), "MWh");
    List<String> lines = new ArrayList<>();
    if (subsidy.revenueSupport() == 0) {
      lines.add(
          "Nothing is subsidised: the LCOE meets %s with no deployment. The total is %s."
              .formatted(target, money.amount(subsidy.total())));
    } else {
      lines.add(
          "Reaching %s by pathway %s (%s) takes %s, or %s in present value at the start."
              .formatted(
                  target,
                  inputs.pathway().key,
                  inputs.pathway().meaning,
                  money.amount(subsidy.total()),
                  NumberWords.amount(subsidy.presentValue())));
      lines.add(
          "Parity comes after %s, at %s MW. Spend peaks at %s in year %d."
              .formatted(
                  NumberWords.years(Math.rint(subsidy.parityMonth() / 1.2) / 10),
                  NumberWords.precise(subsidy.parityMw()),
                  money.amount(subsidy.peakAnnual()),
                  subsidy.peakYear()));
      lines.add(
          "After %s, %s of the support is committed."
              .formatted(
                  NumberWords.years(inputs.committedAtYear()),
                  NumberWords.precisePercent(subsidy.committedShare(inputs.committedAtYear()))));
    }
    if (inputs.ownInnovation()) {
      pathways.subList(1, pathways.size()).forEach(run -> lines.add(compared(run)));
    }
    inputs
        .milestone()
        .ifPresent(
            mark ->
                lines.add(
                    "%s is %s: the LCOE is then %s, against %s."
                        .formatted(
                            mark.name(),
                            lcoeAt(mark) <= mark.lcoe() ? "met" : "missed",
                            money.per(lcoeAt(mark), "MWh"),
                            NumberWords.precise(mark.lcoe()))));
    return lines;
  }

  private String compared(Run run) {
    String start =
        "With a step of %s, pathway %s "
            .formatted(NumberWords.precisePercent(run.step().reduction()), run.pathway().key);
    if (run.subsidy().isEmpty()) {
      return start + "never reaches parity.";
    }
    if (pathways.get(0).subsidy().isEmpty()) {
      return start + "reaches parity, which deployment alone never does.";
    }
    double saving = run.get(this::saving);
    String amount = inputs.money().amount(Math.abs(saving));
    return start
        + (saving > 0
            ? "saves %s (%s) over pathway 1."
                .formatted(amount, NumberWords.precisePercent(run.get(this::savingShare)))
            : "costs %s more than pathway 1.".formatted(amount));
  }

  private double lcoeAt(Milestone mark) {
    return subsidy.lcoeAt(SupportCost.months(mark.years()));
  }

  private static InputException never(StudyFile file, Deployment deployment) {
    if (deployment.lcoe().rate() <= 0) {
      return new InputException(
          file.get("learning_rate")
              .problem("parity never comes, as the cost does not fall", "Give a rate above 0."));
    }
    if (deployment.growth() <= 0) {
      return new InputException(
          file.get("growth")
              .problem("parity never comes, as capacity does not grow", "Give growth above 0."));
    }
    return new InputException(
        file.get("target_lcoe")
            .problem(
                "parity never comes within " + SupportCost.MAX_YEARS + " years",
                "Raise learning_rate, growth or target_lcoe, or lower start_lcoe."));
  }
}
