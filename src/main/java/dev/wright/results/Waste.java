package dev.wright.results;

import dev.wright.formulation.Constraint;
import dev.wright.formulation.Plan;
import dev.wright.formulation.RunningCost;
import dev.wright.input.model.Fuel;
import dev.wright.input.model.FuelMarket;
import dev.wright.input.model.Link;
import dev.wright.input.model.Region;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Energy that is lost on purpose: in a store, a link or a made fuel that runs both ways at once, or
 * that delivers power where its price is below zero. The plan does so only where something pays for
 * the generation, and this names what.
 */
final class Waste {
  private static final double NOTHING_TWH = 1e-5;
  private static final double WORTHLESS = 1e-3;
  private static final int MOST_WARNINGS = 3;

  /**
   * The most that one store, link or fuel wastes in a year, and the periods in which it wastes any.
   *
   * @param atOnce whether all of it is lost by running both ways in one slice
   */
  private record Loss(
      String what, List<Integer> regions, List<Integer> periods, double mostTwh, boolean atOnce) {}

  /** A period's waste by running both ways in one slice, and its whole waste. */
  private record Lost(double atOnceTwh, double twh) {}

  private Waste() {}

  /** The largest first, and the rest in one line. */
  static List<String> warnings(PlanQuantities quantities) {
    List<Loss> losses =
        losses(quantities).stream()
            .filter(loss -> !loss.periods().isEmpty())
            .sorted(Comparator.comparingDouble(loss -> -loss.mostTwh()))
            .toList();
    List<String> warnings = new ArrayList<>();
    losses.stream().limit(MOST_WARNINGS).forEach(loss -> warnings.add(warning(quantities, loss)));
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

  private static List<Loss> losses(PlanQuantities quantities) {
    List<Loss> losses = new ArrayList<>();
    for (int r = 0; r < quantities.sites.size(); r++) {
      List<Site> sites = quantities.sites.get(r);
      Region region = quantities.input.regions().get(r);
      String place = " in " + region.id();
      for (Site site : sites) {
        if (site.technology().isStorage()) {
          String what = "the storage " + site.technology().id() + place;
          losses.add(loss(quantities, what, List.of(r), p -> inStore(site, p)));
        }
      }
      for (FuelMarket market : region.fuels()) {
        Optional<Fuel> fuel = Optional.of(market.fuel());
        List<Site> makers =
            sites.stream().filter(s -> s.technology().makes().equals(fuel)).toList();
        List<Site> burners =
            sites.stream().filter(s -> s.technology().fuel().equals(fuel)).toList();
        String what = "the round trip through " + market.fuel().id() + place;
        losses.add(loss(quantities, what, List.of(r), p -> inFuel(makers, burners, p)));
      }
    }
    for (Connection connection : quantities.connections) {
      Link link = connection.link();
      losses.add(
          loss(
              quantities,
              "the link from "
                  + connection.sender(false).id()
                  + " to "
                  + connection.sender(true).id(),
              List.of(link.from(), link.to()),
              p -> onLink(quantities, connection, p)));
    }
    return losses;
  }

  private static Lost inStore(Site site, int p) {
    double kept = site.technology().efficiency();
    return inRoundTrip(
        site, p, s -> kept * site.chargeGw(p, s), s -> site.outputGw(p, s), 1 / kept - 1);
  }

  private static Lost inFuel(List<Site> makers, List<Site> burners, int p) {
    double made = sum(makers, site -> site.madeTwh(p));
    double burned = sum(burners, site -> site.fuelTwh(p));
    if (made <= 0 || burned <= 0) {
      return new Lost(0, 0);
    }
    double lostPerFuel =
        sum(makers, site -> site.chargeTwh(p)) / made
            - sum(burners, site -> site.generationTwh(p)) / burned;
    Lost lost =
        inRoundTrip(
            makers.get(0),
            p,
            s -> sum(makers, site -> site.chargeGw(p, s) * site.technology().efficiency()),
            s -> sum(burners, site -> site.outputGw(p, s) / site.technology().efficiency()),
            lostPerFuel);
    // Any more that is burned was bought.
    return new Lost(lost.atOnceTwh(), Math.min(lost.twh(), made * lostPerFuel));
  }

  /** From what is put into a stock of energy and drawn from it in each slice of a site's region. */
  private static Lost inRoundTrip(
      Site site,
      int p,
      IntToDoubleFunction putGw,
      IntToDoubleFunction drawnGw,
      double lostPerDrawn) {
    double[] prices = site.plan().pricePerMwh(p);
    IntToDoubleFunction both = s -> Math.min(putGw.applyAsDouble(s), drawnGw.applyAsDouble(s));
    return new Lost(
        lostPerDrawn * site.region().twh(both),
        lostPerDrawn
            * site.region().twh(s -> (prices[s] < -WORTHLESS ? drawnGw : both).applyAsDouble(s)));
  }

  /** Power that goes round a ring of links is somewhere sent to a price that is no higher. */
  private static Lost onLink(PlanQuantities quantities, Connection connection, int p) {
    Link link = connection.link();
    double[] out = connection.plan().sentGw(p, false);
    double[] back = connection.plan().sentGw(p, true);
    double[] here = quantities.plan.regions().get(link.from()).pricePerMwh(p);
    double[] there = quantities.plan.regions().get(link.to()).pricePerMwh(p);
    IntToDoubleFunction both = s -> 2 * Math.min(out[s], back[s]);
    IntToDoubleFunction dumped =
        s ->
            (isDumped(here[s], there[s]) ? out[s] : 0)
                + (isDumped(there[s], here[s]) ? back[s] : 0);
    Region region = connection.sender(false);
    return new Lost(
        link.loss() * region.twh(both),
        link.loss() * region.twh(s -> Math.max(both.applyAsDouble(s), dumped.applyAsDouble(s))));
  }

  private static boolean isDumped(double fromPrice, double toPrice) {
    return toPrice < -WORTHLESS && toPrice <= fromPrice + WORTHLESS;
  }

  private static double sum(List<Site> sites, ToDoubleFunction<Site> figure) {
    return sites.stream().mapToDouble(figure).sum();
  }

  private static Loss loss(
      PlanQuantities quantities, String what, List<Integer> regions, IntFunction<Lost> inPeriod) {
    List<Lost> lost = IntStream.range(0, quantities.calendar.periods()).mapToObj(inPeriod).toList();
    return new Loss(
        what,
        regions,
        IntStream.range(0, lost.size())
            .filter(p -> lost.get(p).twh() > NOTHING_TWH)
            .boxed()
            .toList(),
        lost.stream().mapToDouble(Lost::twh).max().orElse(0),
        lost.stream().allMatch(one -> one.twh() - one.atOnceTwh() <= NOTHING_TWH));
  }

  private static String warning(PlanQuantities quantities, Loss loss) {
    List<String> causes =
        loss.regions().stream()
            .flatMap(r -> loss.periods().stream().flatMap(p -> causes(quantities, r, p)))
            .distinct()
            .toList();
    return "WASTED ENERGY: "
        + loss.what()
        + (loss.atOnce() ? " runs both ways at once" : " delivers power at a price below zero")
        + ", losing up to "
        + Numbers.brief(Numbers.rounded(loss.mostTwh(), 3))
        + " TWh a year "
        + quantities.calendar.when(loss.periods())
        + (causes.isEmpty() ? "." : ". What pays for it: " + String.join("; ", causes) + ".");
  }

  /** Each plant that runs although power is worth nothing is either paid to, or made to. */
  private static Stream<String> causes(PlanQuantities quantities, int r, int p) {
    List<String> causes = new ArrayList<>();
    double[] prices = quantities.plan.regions().get(r).pricePerMwh(p);
    for (Site site : quantities.sites.get(r)) {
      if (!site.technology().isGenerator()
          || IntStream.range(0, prices.length)
              .noneMatch(s -> prices[s] <= WORTHLESS && site.outputGw(p, s) > 0)) {
        continue;
      }
      boolean removes = site.emissionsMt(p) < 0;
      String id = site.technology().id();
      if (RunningCost.costPerMwh(site.region(), site.plant(), quantities.calendar.year(p)) < 0) {
        causes.add(
            removes
                ? "the carbon price on the removals of " + id
                : "the negative running cost of " + id);
      }
      quantities
          .binding(r, p)
          .map(Plan.Binding::rule)
          .filter(rule -> removes && rule.unit() == Constraint.Unit.MT)
          .forEach(
              rule ->
                  causes.add(
                      rule.name()
                          + " in "
                          + rule.area().name()
                          + ", through the removals of "
                          + id));
      quantities.limits.stream()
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
