package dev.wright.sweep.support;

import dev.wright.page.Axis;
import dev.wright.page.Block;
import dev.wright.page.Chart;
import dev.wright.page.Headline;
import dev.wright.page.Headlines;
import dev.wright.page.Mark;
import dev.wright.page.PageTable;
import dev.wright.page.Point;
import dev.wright.page.Section;
import dev.wright.page.Series;
import dev.wright.page.Text;
import dev.wright.results.TechnologyAccount;
import dev.wright.results.TechnologyAccount.InPeriod;
import dev.wright.sweep.support.SupportAccounts.Party;
import dev.wright.sweep.support.SupportAnswer.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An answer about support, as the blocks of a page. */
public final class SupportPage {
  private static final int WITH = 0;
  private static final int PAID = 1;
  private static final int GAINED = 2;
  private static final int WITHOUT = 9;

  private final SupportAnswer answer;
  private final SupportWords words;
  private final Instrument instrument;
  private final String million;

  public SupportPage(SupportAnswer answer) {
    this.answer = answer;
    words = SupportWords.forPage(answer);
    instrument = answer.question().scheme().instrument();
    million = "million " + answer.settings().currency();
  }

  /** The headlines, the findings, and then the sections. */
  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>(List.of(headlines(), Text.finding(words.verdict())));
    words.sentences().stream().skip(1).forEach(sentence -> blocks.add(Text.of(sentence)));
    words.warnings().forEach(warning -> blocks.add(Text.warning(warning)));
    if (answer.unsupported().hasPlan()) {
      blocks.add(deployment(answer.shown().orElse(answer.unsupported())));
    }
    answer.shown().ifPresent(level -> blocks.add(parties(level)));
    blocks.add(levels());
    return blocks;
  }

  private Headlines headlines() {
    String support =
        switch (answer.verdict()) {
          case FOUND ->
              instrument == Instrument.SCENARIO
                  ? "Enough"
                  : words.amount(answer.least().orElseThrow());
          case NONE_NEEDED -> "None needed";
          case NONE_IN_RANGE -> instrument == Instrument.SCENARIO ? "Not enough" : "None in range";
          case UNDECIDED -> "Undecided";
        };
    List<Headline> figures = new ArrayList<>();
    String label = instrument == Instrument.SCENARIO ? "This support" : "Least support";
    figures.add(new Headline(label, support, "for " + words.technology() + " to carry on"));
    answer
        .least()
        .ifPresent(
            level ->
                figures.add(
                    new Headline(
                        "Take-off",
                        String.valueOf(level.takeOffYear().orElseThrow()),
                        "of unaided plant")));
    answer
        .shown()
        .ifPresent(
            level -> {
              String note = "with " + words.amount(level) + ", " + words.discounted();
              double saving = level.accounts().savingMillion();
              figures.add(
                  new Headline(
                      "Public cost", words.money(level.accounts().publicCostMillion()), note));
              figures.add(
                  new Headline(
                      saving < 0 ? "Loss to the system" : "Saving to the system",
                      words.money(Math.abs(saving)),
                      note));
            });
    return new Headlines(figures);
  }

  private Section deployment(Level level) {
    TechnologyAccount with = level.accounts().with();
    TechnologyAccount without = level.accounts().without();
    Chart builds =
        Chart.of("Building in each period", Axis.years(), Axis.linear("New capacity (GW)"))
            .withNote("Aided plant has a subsidy, or is built to meet a minimum.")
            .with(Series.bars("Aided", path(with, InPeriod::aidedGw)).coloured(PAID))
            .with(Series.bars("Unaided", path(with, InPeriod::unaidedGw)).coloured(GAINED))
            .stacked();
    Chart shares =
        Chart.of("Share of unaided plant", Axis.years(), Axis.percent("Share of generation"))
            .with(paths(level, with, without, InPeriod::unaidedShare))
            .with(Mark.atY(answer.question().target().share(), "Target"));
    Chart costs =
        Chart.of(
                "Capital cost and break-even",
                Axis.years(),
                Axis.linear("Capital cost (" + answer.settings().currency() + "/kW)"))
            .withNote(
                "In the region where it comes nearest to breaking even, after the period's building.")
            .with(paths(level, with, without, p -> p.nearest().capexPerKw()))
            .with(
                Series.line("Floor", path(with, p -> p.nearest().floorPerKw()))
                    .coloured(PAID)
                    .withDashes())
            .with(
                Series.line("Break-even", path(with, p -> p.nearest().breakEvenPerKw()))
                    .coloured(GAINED));
    List<Block> charts = new ArrayList<>(List.of(builds, shares, costs));
    if (level.value() > 0) {
      List<Double> yearly = level.accounts().spendingMillion();
      int start = answer.settings().years().get(0);
      charts.add(
          Chart.of(
                  "Public spending",
                  Axis.years(),
                  Axis.linear("Undiscounted (" + million + " a year)"))
              .with(
                  Series.steps(
                          "Spending",
                          IntStream.range(0, yearly.size())
                              .mapToObj(y -> Point.of(start + y, yearly.get(y)))
                              .toList())
                      .coloured(PAID)));
    }
    return new Section("With " + words.amount(level), charts);
  }

  private static List<Series> paths(
      Level level,
      TechnologyAccount with,
      TechnologyAccount without,
      ToDoubleFunction<InPeriod> figure) {
    Series none = Series.line("No support", path(without, figure)).coloured(WITHOUT).withDashes();
    return level.value() == 0
        ? List.of(none)
        : List.of(Series.line("With support", path(with, figure)).coloured(WITH), none);
  }

  private static List<Point> path(TechnologyAccount account, ToDoubleFunction<InPeriod> figure) {
    return account.periods().stream()
        .map(p -> Point.of(p.year(), figure.applyAsDouble(p)))
        .toList();
  }

  private Axis presentValues() {
    return Axis.linear(
        "Present value, end of " + answer.settings().years().get(0) + " (" + million + ")");
  }

  private Section parties(Level level) {
    SupportAccounts accounts = level.accounts();
    List<Party> parties = accounts.regions();
    List<String> names = parties.stream().map(party -> words.region(party.region())).toList();
    Chart chart =
        Chart.of("Public cost and net gain by region", Axis.categories("", names), presentValues())
            .withNote("The net gain is what is left after the public cost.")
            .with(
                Series.bars("Public cost", each(parties, Party::publicCostMillion)).coloured(PAID))
            .with(Series.bars("Net gain", each(parties, Party::savingMillion)).coloured(GAINED))
            .horizontal()
            .wide();
    PageTable table =
        new PageTable(
            "Accounts by region (" + million + ", " + words.discounted() + ")",
            List.of(
                "Region",
                "Public cost",
                "Market's gain",
                "Net gain",
                "Carbon payments saved",
                "Emissions avoided (Mt)",
                "Aided (GW)",
                "Unaided (GW)"),
            Stream.concat(parties.stream(), Stream.of(accounts.total()))
                .map(party -> SupportTables.party(words.region(party.region()), party))
                .toList());
    String note =
        "The market's gain goes to producers and consumers together. The net gain is the fall in a"
            + " region's resource cost, with trade paid for. What the technology's own plant earns"
            + " above its cost changes by %s. The rest of the saving comes through prices, and"
            + " through the learning of other technologies.";
    return Section.of(
        "Who pays and who gains",
        chart,
        table,
        Text.note(note.formatted(words.money(accounts.ownSurplusMillion()))));
  }

  private static List<Point> each(List<Party> parties, ToDoubleFunction<Party> figure) {
    return Point.each(parties.stream().mapToDouble(figure).toArray());
  }

  private Section levels() {
    List<Block> blocks = new ArrayList<>();
    if (answer.supported().count() > 1) {
      String label = "Support (" + instrument.unit(answer.settings().currency()) + ")";
      Axis axis = instrument == Instrument.CAPACITY ? Axis.log(label) : Axis.linear(label);
      blocks.add(
          Chart.of(
                  "Share of unaided plant after support", axis, Axis.percent("Share of generation"))
              .with(response("Runs", Level::unaidedShare, WITH))
              .with(Mark.atY(answer.question().target().share(), "Target")));
      blocks.add(
          Chart.of("Public cost and saving", axis, presentValues())
              .withNote("The least support need not be the one that saves most.")
              .with(response("Public cost", level -> level.accounts().publicCostMillion(), PAID))
              .with(response("Saving", level -> level.accounts().savingMillion(), GAINED)));
    }
    blocks.add(
        new PageTable(
            "Every run",
            List.of(
                "Support",
                "Unaided share (%)",
                "Take-off year",
                "Public cost (" + million + ")",
                "Saving (" + million + ")"),
            answer.levels().stream().map(this::row).toList()));
    return new Section("Levels tried", blocks);
  }

  private Series response(String name, ToDoubleFunction<Level> figure, int colour) {
    return Series.dots(
            name,
            answer
                .supported()
                .map(level -> Point.of(level.value(), figure.applyAsDouble(level)))
                .toList())
        .coloured(colour);
  }

  private List<Object> row(Level level) {
    if (!level.hasPlan()) {
      return List.of(words.amount(level), "no plan", "", "", "");
    }
    return List.of(
        words.amount(level),
        100 * level.unaidedShare(),
        level.carriesOn() ? level.takeOffYear().getAsInt() : "none",
        level.accounts().publicCostMillion(),
        level.accounts().savingMillion());
  }
}
