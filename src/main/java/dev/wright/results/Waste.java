package dev.wright.results;

import dev.wright.formulation.Plan;
import dev.wright.formulation.Rule;
import dev.wright.input.model.Link;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Energy that is lost on purpose, in a store or on a link that runs both ways at once. The plan
 * does so only where something pays for the generation, and this names what.
 */
final class Waste {
  private static final double NOTHING_TWH = 1e-5;
  private static final double WORTHLESS = 1e-3;
  private static final int MOST_WARNINGS = 3;

  /** The most that one store or link wastes in a year, and the periods in which it wastes any. */
  private record Loss(String what, List<Integer> regions, List<Integer> periods, double mostTwh) {}

  private Waste() {}

  /** The largest first, and the rest in one line. */
  static List<String> warnings(Outturn outturn) {
    List<Loss> losses =
        losses(outturn).stream()
            .filter(loss -> !loss.periods().isEmpty())
            .sorted(Comparator.comparingDouble(loss -> -loss.mostTwh()))
            .toList();
    List<String> warnings = new ArrayList<>();
    losses.stream().limit(MOST_WARNINGS).forEach(loss -> warnings.add(warning(outturn, loss)));
    List<Loss> rest = losses.stream().skip(MOST_WARNINGS).toList();
    if (!rest.isEmpty()) {
      warnings.add(
          "WASTED ENERGY: so do "
              + rest.size()
              + " more, at most "
              + Numbers.brief(Numbers.rounded(rest.get(0).mostTwh(), 3))
              + " TWh a year each: "
              + Names.list(rest.stream().map(Loss::what).toList())
              + ".");
    }
    return warnings;
  }

  private static List<Loss> losses(Outturn outturn) {
    List<Loss> losses = new ArrayList<>();
    for (int r = 0; r < outturn.sites.size(); r++) {
      for (Site site : outturn.sites.get(r)) {
        double kept = site.technology().efficiency();
        if (site.technology().isStorage()) {
          losses.add(
              loss(
                  outturn,
                  "the store " + site.technology().id() + " in " + site.region().id(),
                  List.of(r),
                  p ->
                      (1 - kept)
                          * site.region()
                              .twh(
                                  s -> Math.min(site.chargeGw(p, s), site.outputGw(p, s) / kept))));
        }
      }
    }
    for (Connection connection : outturn.connections) {
      Link link = connection.link();
      losses.add(
          loss(
              outturn,
              "the link from "
                  + connection.sender(false).id()
                  + " to "
                  + connection.sender(true).id(),
              List.of(link.from(), link.to()),
              p ->
                  2
                      * link.loss()
                      * connection
                          .sender(false)
                          .twh(
                              s ->
                                  Math.min(
                                      connection.plan().sentGw(p, false)[s],
                                      connection.plan().sentGw(p, true)[s]))));
    }
    return losses;
  }

  private static Loss loss(
      Outturn outturn, String what, List<Integer> regions, IntToDoubleFunction lostTwh) {
    double[] twh = IntStream.range(0, outturn.calendar.periods()).mapToDouble(lostTwh).toArray();
    return new Loss(
        what,
        regions,
        IntStream.range(0, twh.length).filter(p -> twh[p] > NOTHING_TWH).boxed().toList(),
        Arrays.stream(twh).max().orElse(0));
  }

  private static String warning(Outturn outturn, Loss loss) {
    List<String> causes =
        loss.regions().stream()
            .flatMap(r -> loss.periods().stream().flatMap(p -> causes(outturn, r, p)))
            .distinct()
            .toList();
    return "WASTED ENERGY: "
        + loss.what()
        + " runs both ways at once, losing up to "
        + Numbers.brief(Numbers.rounded(loss.mostTwh(), 3))
        + " TWh a year "
        + outturn.calendar.when(loss.periods())
        + (causes.isEmpty() ? "." : ". What pays for it: " + String.join("; ", causes) + ".");
  }

  /** Each plant that runs although power is worth nothing is either paid to, or made to. */
  private static Stream<String> causes(Outturn outturn, int r, int p) {
    List<String> causes = new ArrayList<>();
    double[] prices = outturn.plan.regions().get(r).pricePerMwh(p);
    for (Site site : outturn.sites.get(r)) {
      if (!site.technology().isGenerator()
          || IntStream.range(0, prices.length)
              .noneMatch(s -> prices[s] <= WORTHLESS && site.outputGw(p, s) > 0)) {
        continue;
      }
      boolean removes = site.emissionsMt(p) < 0;
      String id = site.technology().id();
      if (site.runningPerMwh(p) < 0) {
        causes.add(
            removes
                ? "the carbon price on the removals of " + id
                : "the negative running cost of " + id);
      }
      outturn
          .binding(r, p)
          .map(Plan.Binding::rule)
          .filter(rule -> removes && rule.unit() == Rule.Unit.MT)
          .forEach(
              rule ->
                  causes.add(
                      rule.name()
                          + " in "
                          + rule.area().name()
                          + ", through the removals of "
                          + id));
      outturn.limits.stream()
          .filter(use -> use.period() == p && use.area().regions().contains(r) && use.isTight())
          .filter(
              use ->
                  use.limit().minimum()
                      && use.limit().quantity().isOfEnergy()
                      && use.limit().covers(site.technology()))
          .forEach(use -> causes.add(use.words()));
    }
    return causes.stream();
  }
}
