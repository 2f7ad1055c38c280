package dev.wright.sweep.support;

import static dev.wright.table.NumberWords.percent;
import static dev.wright.table.NumberWords.plain;

import dev.wright.input.model.Settings;
import dev.wright.results.TechnologyAccount.Prospect;
import dev.wright.sweep.findings.Wording;
import dev.wright.sweep.support.SupportAccounts.Party;
import dev.wright.sweep.support.SupportAnswer.Level;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An answer about support, in the sentences that the terminal, the summary and the page share. */
public final class SupportWords {
  /** A gap below this part of the cost is none: plant is built until the two meet. */
  private static final double PARITY = 0.01;

  private final SupportAnswer answer;
  private final SupportQuestion question;
  private final Scheme scheme;
  private final String technology;
  private final UnaryOperator<String> regions;

  private SupportWords(SupportAnswer answer, String technology, UnaryOperator<String> regions) {
    this.answer = answer;
    this.question = answer.question();
    this.scheme = question.scheme();
    this.technology = technology;
    this.regions = regions;
  }

  /** With the names that the user typed. */
  public static SupportWords of(SupportAnswer answer) {
    return new SupportWords(answer, answer.question().target().technology(), id -> id);
  }

  /** With the names that the case gives for a page. */
  public static SupportWords forPage(SupportAnswer answer) {
    return new SupportWords(
        answer,
        Wording.of(answer.files()).subject(answer.question().target().technology()),
        id ->
            answer.files().check().regions().stream()
                .filter(region -> region.id().equals(id))
                .map(region -> region.name())
                .findFirst()
                .orElse(id));
  }

  /** The verdict, its test, and the accounts of the level that is shown. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>(List.of(verdict(), test()));
    if (answer.verdict() == SupportAnswer.Verdict.NONE_IN_RANGE) {
      gap(answer.shown().orElseThrow()).ifPresent(sentences::add);
    }
    answer
        .shown()
        .map(Level::accounts)
        .ifPresent(a -> sentences.addAll(List.of(cost(a), saving(a), parties(a) + owners(a))));
    return sentences;
  }

  /** Who pays and who gains, as lines for the terminal; none if there are no accounts. */
  public List<String> table() {
    if (answer.shown().isEmpty()) {
      return List.of();
    }
    SupportAccounts accounts = answer.shown().get().accounts();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Million " + answer.settings().currency(),
            "Public cost",
            "Market's gain",
            "Net gain",
            "Aided GW",
            "Unaided GW"));
    Stream.concat(accounts.regions().stream(), Stream.of(accounts.total()))
        .map(
            party ->
                List.of(
                    regions.apply(party.region()),
                    plain(party.publicCostMillion()),
                    plain(party.marketGainMillion()),
                    plain(party.savingMillion()),
                    plain(party.aidedGw()),
                    plain(party.unaidedGw())))
        .forEach(rows::add);
    String format =
        IntStream.range(0, rows.get(0).size())
            .mapToObj(
                c ->
                    (c == 0 ? "%-" : "%")
                        + rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(1)
                        + "s")
            .collect(Collectors.joining("  ", "  ", ""));
    return rows.stream().map(row -> String.format(Locale.ROOT, format, row.toArray())).toList();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Settings settings = answer.settings();
    if (!settings.marketInvestors() && settings.foresightYears().isEmpty()) {
      warnings.add(
          "The case has a planner, who already builds for the learning that it brings, so support"
              + " has no such gap to close. Set \"investors\": \"market\" in the scenario.");
    }
    answer.levels().stream()
        .dropWhile(level -> !level.carriesOn())
        .filter(level -> level.hasPlan() && !level.carriesOn())
        .findFirst()
        .ifPresent(
            level ->
                warnings.add(
                    "More is not always better: with %s, %s does not carry on. Aided plant may have taken the room."
                        .formatted(amount(level), technology)));
    // The first is enough: the others mostly repeat it, and all are in the table of runs.
    for (boolean planned : List.of(false, true)) {
      List<Level> noted =
          answer.levels().stream()
              .filter(level -> level.hasPlan() == planned && !level.outcome().message().isEmpty())
              .toList();
      if (!noted.isEmpty()) {
        warnings.add(
            "%d of %d runs have %s in runs.csv. With %s: %s"
                .formatted(
                    noted.size(),
                    answer.levels().size(),
                    planned ? "warnings" : "no plan, and say why",
                    amount(noted.get(0)),
                    noted.get(0).outcome().message()));
      }
    }
    return warnings;
  }

  /** The answer in one sentence or two. */
  public String verdict() {
    if (answer.verdict() == SupportAnswer.Verdict.UNDECIDED) {
      return "Undecided: runs that the answer needs have no plan.";
    }
    if (answer.verdict() == SupportAnswer.Verdict.NONE_NEEDED) {
      return "No support is needed: %s takes off in %d without it."
          .formatted(technology, answer.unsupported().takeOffYear().orElseThrow());
    }
    Level shown = answer.shown().orElseThrow();
    String shortfall =
        "unaided plant supplies " + percent(answer.mostThatFails().orElseThrow().unaidedShare());
    if (scheme.instrument() == Instrument.SCENARIO) {
      return shown.carriesOn()
          ? "With %s, %s takes off in %d. Without it, %s."
              .formatted(amount(shown), technology, shown.takeOffYear().orElseThrow(), shortfall)
          : "With %s, %s does not carry on: %s.".formatted(amount(shown), technology, shortfall);
    }
    if (shown.carriesOn()) {
      return "The least support found is %s%s: %s then takes off in %d. With %s, %s."
          .formatted(
              amount(shown),
              terms(),
              technology,
              shown.takeOffYear().orElseThrow(),
              amount(answer.mostThatFails().orElseThrow()),
              shortfall);
    }
    return "No support in range makes %s carry on, in %d runs. With the most %s, %s%s, %s."
        .formatted(
            technology,
            answer.levels().size(),
            shown.value() < question.max() ? "that has a plan" : "tried",
            amount(shown),
            terms(),
            shortfall);
  }

  String technology() {
    return technology;
  }

  String region(String id) {
    return regions.apply(id);
  }

  String amount(Level level) {
    return amount(question, answer.settings(), level.value());
  }

  String money(double million) {
    return NumberWords.money(million, answer.settings().currency());
  }

  static String trying(SupportQuestion question, Settings settings, List<Double> levels) {
    return levels.stream()
        .map(level -> amount(question, settings, level))
        .collect(Collectors.joining(", ", "Solving with ", "."));
  }

  String progress(Level level) {
    return amount(level)
        + ": "
        + (level.hasPlan()
            ? "unaided plant supplies "
                + percent(level.unaidedShare())
                + (level.carriesOn() ? ", and carries on" : "")
            : level.outcome().status().word());
  }

  private static String amount(SupportQuestion question, Settings settings, double level) {
    Scheme scheme = question.scheme();
    if (level == 0) {
      return "no support";
    }
    return scheme.instrument() == Instrument.SCENARIO
        ? scheme.giver()
        : plain(level) + " " + scheme.instrument().unit(settings.currency());
  }

  private String terms() {
    List<String> terms = new ArrayList<>();
    scheme.paymentYears().ifPresent(years -> terms.add("paid for " + plain(years) + " years"));
    if (scheme.fallPerYear() > 0) {
      terms.add(percent(scheme.fallPerYear()) + " less for each later year's plant");
    }
    scheme.gwPerYear().ifPresent(gw -> terms.add("up to " + plain(gw) + " GW a year"));
    return " %s in %s from %d to %d%s"
        .formatted(
            scheme.instrument() == Instrument.CAPACITY ? "built" : "for plant built",
            regions.apply(scheme.giver()),
            scheme.fromYear(),
            scheme.untilYear(),
            terms.isEmpty() ? "" : " (" + String.join("; ", terms) + ")");
  }

  private String test() {
    return "The test: plant built with no aid supplies %s of generation in a period after %d, by %d."
        .formatted(
            percent(question.target().share()), scheme.untilYear(), question.target().year());
  }

  /** Why a level falls short; empty if the technology exists nowhere. */
  private Optional<String> gap(Level level) {
    return answer
        .tested(level)
        .filter(period -> !period.nearest().region().isEmpty())
        .min(Comparator.comparingDouble(period -> period.nearest().gapPerKw()))
        .map(period -> gap(period.nearest(), period.year()));
  }

  private String gap(Prospect nearest, int year) {
    String place = regions.apply(nearest.region()) + " in " + year;
    if (nearest.gapPerKw() <= PARITY * nearest.capexPerKw()) {
      return "It breaks even unaided in %s, but too little of it is built.".formatted(place);
    }
    String gap =
        "One more kW then comes nearest in %s, where it costs %s %s/kW and would break even at %s."
            .formatted(
                place,
                plain(nearest.capexPerKw()),
                answer.settings().currency(),
                plain(nearest.breakEvenPerKw()));
    return answer.isOutOfReach()
        ? gap
            + " Even at its floor, %s there, it would break even nowhere, so more learning cannot help."
                .formatted(plain(nearest.floorPerKw()))
        : gap;
  }

  String discounted() {
    return NumberWords.discounted(answer.settings().years().get(0));
  }

  private String cost(SupportAccounts accounts) {
    return "The public cost is %s, %s. Undiscounted it is %s, and at most %s in a year."
        .formatted(
            money(accounts.publicCostMillion()),
            discounted(),
            money(accounts.undiscountedMillion()),
            money(accounts.peakMillion()));
  }

  private String saving(SupportAccounts accounts) {
    double saving = accounts.savingMillion();
    double carbon = accounts.total().carbonSavingMillion();
    return "Up to %d the system %s in resources, the cost of the aided plant included.%s"
        .formatted(
            answer.settings().endYear(),
            change(saving),
            carbon == 0
                ? ""
                : " With emissions at their carbon price, it " + change(saving + carbon) + ".");
  }

  private String owners(SupportAccounts accounts) {
    double gain = accounts.ownersGainMillion();
    return gain == 0
        ? ""
        : " Investors in %s %s %s, their aid included."
            .formatted(technology, gain < 0 ? "lose" : "gain", money(Math.abs(gain)));
  }

  private String change(double saving) {
    return (saving < 0 ? "loses " : "saves ") + money(Math.abs(saving));
  }

  private String parties(SupportAccounts accounts) {
    List<Party> all = accounts.regions();
    Party payer =
        all.stream().max(Comparator.comparingDouble(Party::publicCostMillion)).orElseThrow();
    if (payer.publicCostMillion() <= 0) {
      return "Nobody pays more than without it.";
    }
    String own =
        "%s pays %s, and on balance %s."
            .formatted(
                regions.apply(payer.region()),
                money(payer.publicCostMillion()),
                change(payer.savingMillion()));
    return all.size() == 1
        ? own
        : own
            + " The rest of the world "
            + change(accounts.savingMillion() - payer.savingMillion())
            + ".";
  }
}
