package dev.wright.report;

import static dev.wright.table.NumberWords.NO_GAP;

import dev.wright.table.NumberWords;

/** Says how near to optimal a plan is proved to be, and never more than was proved. */
final class Proof {
  private Proof() {}

  static String sentence(Summary run) {
    boolean bounded = Double.isFinite(run.gap());
    if (run.isMarket()) {
      return "This is what market investors build, taking prices as they stand. Nobody is rewarded"
          + " for the learning that they cause, so it is not meant to be the cheapest plan."
          + (bounded
              ? " Its gap is to a bound on what a planner could do, and is no error of the solver: "
                  + limit(run)
                  + " To see how much a planner does save, compare it with a planner's run."
              : "");
    }
    if (run.foresightYears() > 0) {
      return "This plan was made looking only "
          + run.foresightYears()
          + (run.foresightYears() == 1 ? " year" : " years")
          + " ahead, so it is not meant to be the cheapest over the whole horizon."
          + (bounded ? " With perfect foresight, " + limit(run) : "");
    }
    if (!bounded) {
      return "This plan meets every constraint, but nothing is proved about how near it is to the"
          + " cheapest."
          + stop(run);
    }
    if (!run.provedGapAsked()) {
      return "This plan meets every constraint but is not proved to be the cheapest: "
          + limit(run)
          + stop(run);
    }
    return run.gap() < NO_GAP
        ? "This plan is proved optimal: no plan that meets the same constraints costs less."
        : "This plan is proved to be within " + gap(run) + " of optimal: " + limit(run);
  }

  static String gap(Summary run) {
    return Double.isFinite(run.gap()) ? NumberWords.gap(run.gap()) : "None proved";
  }

  private static String limit(Summary run) {
    return run.gap() < NO_GAP
        ? "no plan could cost noticeably less."
        : "another could save at most "
            + gap(run)
            + " of its cost, about "
            + NumberWords.money(run.gapMillion(), run.currency())
            + ".";
  }

  private static String stop(Summary run) {
    return switch (run.text("stopped_by")) {
      case "time_limit" -> " The run stopped at its time limit.";
      case "interrupt" -> " The run was interrupted.";
      default -> "";
    };
  }
}
