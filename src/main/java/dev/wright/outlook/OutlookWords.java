package dev.wright.outlook;

import static dev.wright.table.NumberWords.percent;
import static dev.wright.table.NumberWords.plain;

import dev.wright.input.model.Region;
import dev.wright.outlook.Outlook.PlannerRun;
import dev.wright.outlook.Outlook.Tried;
import dev.wright.results.Standing.Worth;
import dev.wright.sweep.design.ShareTarget;
import dev.wright.sweep.findings.Wording;
import dev.wright.sweep.support.SupportWords;
import dev.wright.table.NumberWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A market study's findings, in the sentences that the terminal, the result and the page share. */
final class OutlookWords {
  private static final int MOST_NAMED = 3;

  /** An input decides the share only if it moves it by this much of the share of take-off. */
  private static final double MATERIAL = 0.1;

  private final Outlook outlook;
  private final Wording wording;
  private final String technology;
  private final ShareTarget takeOff;

  OutlookWords(Outlook outlook) {
    this.outlook = outlook;
    wording = Wording.of(outlook.terms().planned);
    technology = wording.subject(outlook.terms().entrant.id());
    takeOff = outlook.support().question().target();
  }

  String title() {
    String given = outlook.terms().name;
    return given.isEmpty() ? "Market study: " + technology : given;
  }

  /** The share, the break-even, the ladder, the support, the inputs and any odds. */
  List<String> findings() {
    List<String> lines = new ArrayList<>(List.of(share(), breakEven()));
    lines.addAll(outlook.ladder().findings());
    lines.addAll(List.of(SupportWords.forPage(outlook.support()).verdict(), inputs()));
    outlook.odds().ifPresent(odds -> lines.addAll(odds.findings()));
    return lines;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(outlook.plan().messages());
    warnings.addAll(SupportWords.forPage(outlook.support()).warnings());
    outlook.odds().ifPresent(odds -> warnings.addAll(odds.warnings()));
    for (Tried tried : outlook.tried()) {
      for (UncertainInput.End end : tried.input().ends()) {
        PlannerRun run = tried.at(end);
        String what = run.found().isPresent() ? "" : ", has no plan";
        news(run).stream()
            .findFirst()
            .ifPresent(
                first ->
                    warnings.add(
                        "%s, %s%s: %s".formatted(tried.input().name(), end.side(), what, first)));
      }
    }
    return warnings;
  }

  /** What a run says that the plan itself does not. */
  List<String> news(PlannerRun run) {
    return run.messages().stream().filter(m -> !outlook.plan().messages().contains(m)).toList();
  }

  /** How far the planner's figures are proved. */
  String proof() {
    return (outlook.plan().optimal()
            ? "The planner's plan is proved optimal."
            : "The planner's plan is not proved optimal: its gap is %s."
                .formatted(NumberWords.gap(outlook.plan().gap())))
        + " The ends of the range are audited plans found by search, so the true range is at least"
        + " as wide. They may run at a loss: the allowance pays for it.";
  }

  String region(String id) {
    return outlook.terms().planned.check().regions().stream()
        .filter(region -> region.id().equals(id))
        .map(Region::name)
        .findFirst()
        .orElse(id);
  }

  String tier(String id) {
    return wording.subject(id);
  }

  /** What the break-even is set against. */
  String yardstick() {
    return outlook.hasFloor() ? "floor cost" : "projected cost";
  }

  private String share() {
    Outlook.ShareRange range = outlook.range();
    boolean aided = outlook.plan().share() > 0 && outlook.standing().last().unaidedShare() == 0;
    String verb =
        outlook.terms().entrant.members().stream().anyMatch(each -> each.makes().isPresent())
            ? "takes"
            : "supplies";
    return "With a planner, %s %s %s of generation in %d (%s GW)%s.%s"
            .formatted(
                technology,
                verb,
                percent(outlook.plan().share()),
                outlook.year(),
                plain(outlook.plan().capacityGw()),
                aided ? ", all of it built under a minimum or a subsidy" : "",
                limits())
        + " Plans that cost up to %s more (%s) have from %s to %s (%s to %s GW)."
            .formatted(
                percent(outlook.terms().within),
                NumberWords.money(range.allowanceMillion(), outlook.currency()),
                percent(range.leastShare()),
                percent(range.mostShare()),
                plain(range.leastGw()),
                plain(range.mostGw()))
        + (Double.isNaN(outlook.marketShare())
            ? ""
            : " With market investors and no support it is "
                + percent(outlook.marketShare())
                + ".");
  }

  /** A share that sits on a limit says more about the limit than about the market. */
  private String limits() {
    List<Worth> full =
        outlook.standing().worth().stream()
            .filter(at -> at.year() == outlook.year() && at.capacityGw() > 0)
            .filter(at -> !at.rule().isEmpty())
            .toList();
    return full.isEmpty()
        ? ""
        : " Of that capacity, %s stands where a limit has no room for more (%s)."
            .formatted(
                percent(
                    full.stream().mapToDouble(Worth::capacityGw).sum()
                        / outlook.plan().capacityGw()),
                full.stream().map(Worth::rule).distinct().collect(Collectors.joining(", ")));
  }

  private String breakEven() {
    Optional<Worth> found = outlook.standing().best();
    if (found.isEmpty()) {
      return "It has no capital cost to set a break-even against in " + outlook.year() + ".";
    }
    Worth best = found.get();
    Worth ever = outlook.standing().bestEver().orElseThrow();
    return "In %d it does best in %s: it breaks even at %s %s/kW there, against a projected cost of %s%s."
            .formatted(
                best.year(),
                region(best.region()),
                plain(best.breakEvenPerKw()),
                outlook.currency(),
                plain(best.capexPerKw()),
                outlook.hasFloor() ? " and a floor of " + plain(best.floorPerKw()) : "")
        + (outlook.hasFloor() && ever.overFloor() < 0.99
            ? " Even on its floor it would pay for itself in no region or year."
            : "");
  }

  private String inputs() {
    if (outlook.variants().findAny().isEmpty()) {
      return "No run with an input changed has a plan.";
    }
    boolean reached = outlook.takesOff(outlook.plan());
    List<String> turning = new ArrayList<>();
    for (Tried tried : outlook.tried()) {
      for (UncertainInput.End end : tried.input().ends()) {
        PlannerRun run = tried.at(end);
        if (run.found().isPresent() && outlook.takesOff(run) != reached) {
          turning.add(inSentence(tried) + " " + end.side());
        }
      }
    }
    String verdict =
        turning.isEmpty()
            ? "The planner's share stays %s %s in all %d runs with one input changed."
                .formatted(
                    reached ? "at or above" : "below",
                    percent(takeOff.share()),
                    outlook.variants().count())
            : "The planner's share %s %s with: %s."
                .formatted(
                    reached ? "falls below" : "reaches",
                    percent(takeOff.share()),
                    String.join("; ", turning));
    String shares = leading(PlannerRun::share, MATERIAL * takeOff.share());
    if (!shares.isEmpty()) {
      return verdict + " It is moved most by " + shares + ".";
    }
    String worth = reached ? "" : leading(PlannerRun::overFloor, 0.001);
    return worth.isEmpty()
        ? verdict
        : "%s Its best break-even, %s of its %s, is moved most by %s."
            .formatted(verdict, percent(outlook.plan().overFloor()), yardstick(), worth);
  }

  /** The inputs that move a figure most, each with the figure at its low and its high end. */
  private String leading(ToDoubleFunction<PlannerRun> figure, double least) {
    return outlook.tried().stream()
        .filter(tried -> outlook.swing(tried, figure) > least)
        .sorted(Comparator.comparingDouble(tried -> -outlook.swing(tried, figure)))
        .limit(MOST_NAMED)
        .map(
            tried ->
                Stream.of(tried.low(), tried.high())
                    .map(run -> percent(figure.applyAsDouble(run)))
                    .collect(Collectors.joining(" low, ", inSentence(tried) + " (", " high)")))
        .collect(Collectors.joining(", "));
  }

  /** "Floor" loses its capital, and "O&amp;M" keeps it. */
  private static String inSentence(Tried tried) {
    String name = tried.input().name();
    return name.matches("\\p{Lu}\\p{Ll}.*")
        ? name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1)
        : name;
  }
}
