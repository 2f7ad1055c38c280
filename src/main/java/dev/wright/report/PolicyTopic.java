package dev.wright.report;

import java.util.Locale;

/** The levers that a page gives a heading, with what a reader needs to know to read each. */
enum PolicyTopic {
  BUDGET(
      "Budget",
      "regions/budgets.csv",
      "Carbon budgets",
      "The implied carbon price is the tax that would cut emissions as the budget does. Nobody pays"
          + " it, so it is not in the total cost."),
  SHARED_LIMITS(
      "Shared",
      "",
      "Limits shared by regions",
      "A shared limit holds for the sum over its regions, so the plan meets it where that is"
          + " cheapest. Its shadow price is what easing it by one unit would be worth."),
  PRICED_LIMITS(
      "Soft",
      "",
      "Soft constraints",
      "The plan misses a soft constraint wherever paying its price costs less than keeping to it."),
  FINANCE(
      "Finance",
      "regions/finance.csv",
      "Cost of capital",
      "A component on a global learning curve is costed at the lowest rate in any region. The"
          + " finance term charges the rest of each region's rate, on a reference price."),
  RETIREMENT(
      "Retired",
      "",
      "Early retirement",
      "Existing plant retires early where its output and firm capacity are worth less than its fixed"
          + " costs, or where a limit forces it to."),
  SUBSIDIES(
      "Subsidy",
      "regions/subsidies.csv",
      "Subsidies",
      "Subsidies lower the total cost and carbon prices raise it, but both only move money between"
          + " investors and the public purse. The resource cost leaves them out."),
  TRADE(
      "Trade",
      "regions/links.csv",
      "Trade",
      "Links carry power either way, with losses, and give no firm capacity."),
  FUELS(
      "Fuel",
      "regions/fuel_demand.csv",
      "Fuels",
      "In each region and year, what is made and bought equals what is burned in power stations and"
          + " demanded elsewhere. Plant that makes fuel is a load, rated by the power it takes."),
  OUTSIDE_EXPERIENCE(
      "Outside",
      "data/outside_experience.csv",
      "Experience from outside",
      "What is built outside the model lowers a curve's price, and costs the plan nothing.");

  /** For the terminal. */
  final String label;

  /** The input whose change puts it in the terminal; empty if only the page shows it. */
  final String file;

  final String heading;
  final String explanation;

  PolicyTopic(String label, String file, String heading, String explanation) {
    this.label = label;
    this.file = file;
    this.heading = heading;
    this.explanation = explanation;
  }

  /** The name under which a script draws its charts. */
  String panel() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
