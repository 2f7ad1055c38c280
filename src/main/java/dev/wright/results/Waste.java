package dev.wright.results;

import dev.wright.formulation.Plan;
import dev.wright.formulation.Rule;
import dev.wright.input.model.Link;
import dev.wright.table.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Energy that is lost on purpose, in a store or on a link that runs both ways at once. The plan
 * does so only where something pays for the generation, and this names what.
 */
final class Waste {
  private static final double NOTHING_TWH = 1e-5;

  private Waste() {}

  static List<String> warnings(Outturn outturn) {
    List<String> warnings = new ArrayList<>();
    for (int r = 0; r < outturn.sites.size(); r++) {
      for (Site site : outturn.sites.get(r)) {
        double kept = site.technology().efficiency();
        if (site.technology().isStorage()) {
          warning(
                  outturn,
                  List.of(r),
                  "the store "
                      + site.technology().id()
                      + " in region "
                      + site.region().id()
                      + " charges and discharges at once",
                  p ->
                      (1 - kept)
                          * site.region()
                              .twh(s -> Math.min(site.chargeGw(p, s), site.outputGw(p, s) / kept)))
              .ifPresent(warnings::add);
        }
      }
    }
    for (Connection connection : outturn.connections) {
      Link link = connection.link();
      warning(
              outturn,
              List.of(link.from(), link.to()),
              "the link from "
                  + connection.sender(false).id()
                  + " to "
                  + connection.sender(true).id()
                  + " runs both ways at once",
              p ->
                  2
                      * link.loss()
                      * connection
                          .sender(false)
                          .twh(
                              s ->
                                  Math.min(
                                      connection.plan().sentGw(p, false)[s],
                                      connection.plan().sentGw(p, true)[s])))
          .ifPresent(warnings::add);
    }
    return warnings;
  }

  private static Optional<String> warning(
      Outturn outturn, List<Integer> regions, String what, IntToDoubleFunction lostTwh) {
    List<Integer> periods =
        IntStream.range(0, outturn.calendar.periods())
            .filter(p -> lostTwh.applyAsDouble(p) > NOTHING_TWH)
            .boxed()
            .toList();
    if (periods.isEmpty()) {
      return Optional.empty();
    }
    List<String> causes =
        regions.stream()
            .flatMap(r -> periods.stream().flatMap(p -> causes(outturn, r, p)))
            .distinct()
            .toList();
    return Optional.of(
        "WASTED ENERGY: "
            + what
            + ", losing up to "
            + Numbers.brief(
                periods.stream().mapToDouble(lostTwh::applyAsDouble).max().orElseThrow())
            + " TWh a year "
            + outturn.calendar.when(periods)
            + (causes.isEmpty() ? "." : ". What pays for it: " + String.join("; ", causes) + "."));
  }

  private static Stream<String> causes(Outturn outturn, int r, int p) {
    List<String> causes = new ArrayList<>();
    outturn.limits.stream()
        .filter(
            use ->
                use.period() == p
                    && use.area().regions().contains(r)
                    && use.limit().minimum()
                    && use.limit().quantity().isOfEnergy()
                    && use.isTight())
        .forEach(use -> causes.add(use.words()));
    for (Site site : outturn.sites.get(r)) {
      boolean removes = site.emissionsMt(p) < 0;
      String id = site.technology().id();
      if (site.generationTwh(p) > 0 && site.runningPerMwh(p) < 0) {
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
    }
    return causes.stream();
  }
}
