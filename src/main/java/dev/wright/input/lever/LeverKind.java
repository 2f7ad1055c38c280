package dev.wright.input.lever;

import dev.wright.table.Names;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every lever, in the order in which the workbench offers them. */
// The constructors that it holds have no state.
@SuppressWarnings("ImmutableEnumChecker")
public enum LeverKind {
  CARBON_PRICE(
      "Policy",
      "Carbon price",
      "Replaces the carbon price from a year. With a later price it follows a straight path to that, and then stays level.",
      CarbonPrice::new),
  SCALE_CARBON_PRICES(
      "Policy",
      "Scale carbon prices",
      "Makes the carbon price higher or lower by a percentage.",
      SeriesChange::ofCarbonPrices),
  FREEZE_CARBON_PRICES(
      "Policy",
      "Freeze carbon prices",
      "From this year the carbon price stays what it was the year before.",
      CarbonPriceFreeze::new),
  CARBON_BUDGET(
      "Policy",
      "Carbon budget",
      "The most CO2 that electricity may emit over these years, net of removals. Carbon prices still apply.",
      CarbonBudget::new),
  PHASE_OUT(
      "Policy",
      "Phase-out",
      "From this year it may supply almost none of each region's demand. It can still stand by.",
      LimitLever::phaseOut),
  SHARE_TARGET(
      "Policy",
      "Share target",
      "From this year it must supply at least this share of demand. With a buy-out price, a shortfall is allowed at that price.",
      LimitLever::shareTarget),
  CAPACITY_TARGET(
      "Policy",
      "Capacity target",
      "From this year at least this much must stand. With a buy-out price, a shortfall is allowed at that price.",
      LimitLever::capacityTarget),
  CAPACITY_LIMIT(
      "Policy",
      "Capacity limit",
      "From this year no more than this may stand, existing plant included.",
      LimitLever::capacityLimit),
  BUILD_LIMIT(
      "Policy",
      "Build limit",
      "From this year no more than this may be built in a year, as under a quota or a moratorium.",
      LimitLever::buildLimit),
  SUBSIDY(
      "Policy",
      "Subsidy",
      "For plant built in these years: a payment on its output, a grant towards its cost, or both. It adds to any other subsidy.",
      SubsidyLever::new),
  DEMAND("Economy", "Demand", "More or less electricity to supply.", SeriesChange::ofDemand),
  FUEL_PRICE(
      "Economy",
      "Fuel price",
      "Dearer or cheaper fuel, per MWh of heat.",
      SeriesChange::ofFuelPrices),
  COST_OF_CAPITAL(
      "Economy",
      "Cost of capital",
      "What investors pay for money. Cheap finance favours plant that is dear to build and cheap to run.",
      CostOfCapital::new),
  DISCOUNT_RATE(
      "Economy",
      "Discount rate",
      "How much less a cost counts for each year that it lies ahead.",
      SettingLever::discountRate),
  LEARNING(
      "Technology",
      "Learning rate and floor",
      "Each doubling of what has been built cuts the price by the learning rate, down to the floor.",
      LearningLever::new),
  NEW_TECHNOLOGY(
      "Technology",
      "New technology",
      "Adds a technology with a global learning curve of its own.",
      NewTechnology::new),
  COPY_TECHNOLOGY(
      "Technology",
      "Copy a technology",
      "The copy has the original's costs, sites and upper limits, and none of its fleet. It joins the same groups, and so shares their limits.",
      CopiedTechnology::new),
  INVESTORS(
      "Investors",
      "Planner or market",
      "A planner builds for the learning that it causes. Market investors take prices as they stand.",
      SettingLever::investors),
  FORESIGHT("Investors", "Foresight", "How far ahead the plan looks.", SettingLever::foresight);

  private final String group;
  private final String title;
  private final String help;
  private final Function<LeverForm, Lever> constructor;

  LeverKind(String group, String title, String help, Function<LeverForm, Lever> constructor) {
    this.group = group;
    this.title = title;
    this.help = help;
    this.constructor = constructor;
  }

  /** The lever with this id or title, in any letter case. */
  public static Optional<LeverKind> named(String typed) {
    String wanted = Names.foldKeyword(typed);
    return Stream.of(values())
        .filter(
            kind ->
                Stream.of(kind.id(), kind.title).map(Names::foldKeyword).anyMatch(wanted::equals))
        .findFirst();
  }

  /** Its name in a scenario file, such as {@code phase-out}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String group() {
    return group;
  }

  public String title() {
    return title;
  }

  public String help() {
    return help;
  }

  Lever read(LeverForm form) {
    return constructor.apply(form);
  }
}
