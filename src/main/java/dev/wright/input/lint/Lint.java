package dev.wright.input.lint;

import dev.wright.input.check.CheckedCase;
import dev.wright.input.check.IamcNameCheck;
import dev.wright.table.Problems;
import java.util.List;

/** Warns of input that is valid, but has no effect or one that its author would hardly mean. */
public final class Lint {
  private Lint() {}

  public static void raise(CheckedCase checked, List<EarlierState> earlier, Problems problems) {
    LintScope scope = new LintScope(checked, earlier, problems);
    new SettingsLint(scope).raise();
    new TechnologyLint(scope).raise();
    new FuelLint(scope).raise();
    new CurveLint(scope).raise();
    new SliceLint(scope).raise();
    new RegionalLint(scope).raise();
    new LimitLint(scope).raise();
    new LimitPairLint(scope).raise();
    new BudgetLint(scope).raise();
    new PolicyLint(scope).raise();
    new AdjustmentLint(scope).raise();
    new LinkLint(scope).raise();
    new NameLint(scope).raise();
    new UnitCheck(scope).raise();
    scope.report();
    IamcNameCheck.check(checked.names().regions().rows(), problems);
  }
}
