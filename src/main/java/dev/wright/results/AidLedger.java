package dev.wright.results;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Limit;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Tells a technology's aided builds from the rest, and books what the aid costs the public. */
final class AidLedger {
  private final PlanQuantities quantities;
  private final Calendar calendar;
  private final Ledger ledger;
  private final String subject;
  private final List<Site> sites;

  /** The minimums on the technology alone that the plan does not exceed. */
  private final List<LimitUse> obligations;

  /** The maximums on the technology alone that the plan pays to exceed: haste, or poorer sites. */
  private final List<LimitUse> tolls;

  AidLedger(PlanQuantities quantities, String subject) {
    this.quantities = quantities;
    this.subject = subject;
    calendar = quantities.calendar;
    ledger = new Ledger(quantities);
    sites = quantities.allSites().stream().filter(site -> site.technology().isIn(subject)).toList();
    obligations =
        quantities.limits.stream()
            .filter(use -> use.allowed() > 0 && isObligation(use.limit()) && use.isTight())
            .toList();
    tolls =
        quantities.limits.stream()
            .filter(use -> !use.limit().isHard() && !use.limit().minimum() && use.isMissed())
            .filter(use -> isOwn(use.limit()))
            .toList();
  }

  TechnologyAccount account() {
    double[] all = new double[years().length];
    List<double[]> bySite = sites.stream().map(this::publicMillionByYear).toList();
    bySite.forEach(yearly -> Arrays.setAll(all, y -> all[y] + yearly[y]));
    Prospects prospects = new Prospects(quantities, sites);
    return new TechnologyAccount(
        IntStream.range(0, quantities.sites.size()).mapToObj(this::inRegion).toList(),
        ledger.parts().getOrDefault(CostPart.INNOVATION, 0.0),
        IntStream.range(0, calendar.reported()).mapToObj(p -> inPeriod(p, prospects)).toList(),
        Arrays.stream(all).boxed().toList());
  }

  /** A target that other technologies can meet too, such as a renewable share, is no aid. */
  private boolean isObligation(Limit limit) {
    return limit.minimum()
        && limit.quantity() != Limit.Quantity.CAPACITY_FACTOR
        && limit.quantity() != Limit.Quantity.EMISSIONS_MT
        && isOwn(limit);
  }

  private boolean isOwn(Limit limit) {
    return quantities.input.technologies().stream()
        .filter(limit::covers)
        .allMatch(technology -> technology.isIn(subject));
  }

  private boolean isForced(Site site, int vintage) {
    return obligations.stream().anyMatch(use -> countedGw(use, site, vintage) > 0);
  }

  /** A limit on building counts its own period's builds; any other, all that then serve. */
  private double countedGw(LimitUse use, Site site, int vintage) {
    int region = quantities.input.regions().indexOf(site.region());
    if (!use.area().regions().contains(region) || !use.limit().covers(site.technology())) {
      return 0;
    }
    if (isOnBuilding(use)) {
      return use.period() == vintage ? site.newGw(vintage) : 0;
    }
    return site.newGw(vintage)
        * calendar.servesIn(site.technology().lifetimeYears(), vintage, use.period());
  }

  private static boolean isOnBuilding(LimitUse use) {
    return use.limit().quantity() == Limit.Quantity.BUILD_GW_PER_YEAR;
  }

  private double aidedGw(Site site, int vintage) {
    boolean paid =
        site.plant().subsidies().stream()
            .anyMatch(
                one ->
                    one.covers(calendar.year(vintage))
                        && one.grantPerKw() + one.paymentPerMwh() > 0);
    return site.newGw(vintage) > 0 && (paid || isForced(site, vintage)) ? site.newGw(vintage) : 0;
  }

  private double unaidedGw(Site site, int vintage) {
    return site.newGw(vintage) - aidedGw(site, vintage);
  }

  /** Market value less cost, before any subsidy. */
  private double surplusMillion(Site site, int vintage) {
    LearningInvestment.Vintage builds =
        LearningInvestment.vintage(quantities, List.of(site), vintage);
    return (builds.valueMillion() - builds.costMillion()) * builds.discount()
        - tolls.stream().mapToDouble(use -> tollMillion(use, site, vintage)).sum()
        - quantities.adjustment(site, vintage).map(use -> adjustmentMillion(use, site)).orElse(0.0);
  }

  /** A site's part, by its GW, of the premiums on the growth and level of building. */
  private double adjustmentMillion(AdjustmentUse use, Site site) {
    return site.newGw(use.period())
        * use.meanPerKw()
        * Horizon.of(calendar.settings())
            .capitalWeight(site.region(), use.sites().get(0).technology(), use.period());
  }

  /** The builds that count towards a limit share the price of exceeding it by their GW. */
  private double tollMillion(LimitUse use, Site site, int vintage) {
    double gw = countedGw(use, site, vintage);
    if (gw <= 0) {
      return 0;
    }
    int p = use.period();
    double allGw = sum(sites, other -> sum(p + 1, v -> countedGw(use, other, v)));
    double weight = isOnBuilding(use) ? calendar.discount(calendar.year(p)) : weight(p);
    return quantities.excessMillion(use) * weight * gw / allGw;
  }

  /**
   * The subsidies, and what an auction would pay for the forced builds on top: the part of their
   * loss that the subsidies leave, in level payments over their lives.
   */
  private double[] publicMillionByYear(Site site) {
    int[] years = years();
    double[] subsidies =
        Arrays.stream(years).mapToDouble(new Support(site, calendar)::yearlyMillion).toArray();
    double[] losses = new double[years.length];
    for (int v = 0; v < calendar.periods(); v++) {
      if (site.newGw(v) > 0 && isForced(site, v)) {
        int vintage = v;
        double[] serves =
            Arrays.stream(years)
                .mapToDouble(y -> calendar.serves(site.technology().lifetimeYears(), vintage, y))
                .toArray();
        double level = Math.max(0, -surplusMillion(site, v)) / presentValue(serves);
        Arrays.setAll(losses, y -> losses[y] + level * serves[y]);
      }
    }
    double loss = presentValue(losses);
    double left = loss > 0 ? Math.max(0, 1 - presentValue(subsidies) / loss) : 0;
    Arrays.setAll(subsidies, y -> subsidies[y] + left * losses[y]);
    return subsidies;
  }

  private TechnologyAccount.InRegion inRegion(int r) {
    List<Site> own =
        quantities.sites.get(r).stream().filter(site -> site.technology().isIn(subject)).toList();
    int all = calendar.periods();
    double resource =
        Arrays.stream(CostPart.values())
            .filter(part -> part != CostPart.CARBON && part != CostPart.SUBSIDY)
            .mapToDouble(part -> sum(all, p -> ledger.presentValue(r, part, p)))
            .sum();
    return new TechnologyAccount.InRegion(
        quantities.input.regions().get(r).id(),
        resource + sum(all, p -> importsMillion(r, p)),
        sum(all, p -> ledger.presentValue(r, CostPart.CARBON, p)),
        sum(all, p -> quantities.emissionsMt(r, p) * calendar.length(p)),
        sum(own, site -> presentValue(publicMillionByYear(site))),
        sum(own, site -> sum(all, v -> surplusMillion(site, v))),
        sum(own, site -> sum(calendar.reported(), v -> aidedGw(site, v))),
        sum(own, site -> sum(calendar.reported(), v -> unaidedGw(site, v))));
  }

  /** A MWh sent is paid the mean of its worth at the two ends, so they share the link's rent. */
  private double importsMillion(int r, int p) {
    double yearly = 0;
    for (Connection connection : quantities.connections) {
      for (boolean back : List.of(false, true)) {
        int from = back ? connection.link().to() : connection.link().from();
        int to = back ? connection.link().from() : connection.link().to();
        double[] there = quantities.plan.regions().get(from).pricePerMwh(p);
        double[] here = quantities.plan.regions().get(to).pricePerMwh(p);
        double[] sentGw = connection.plan().sentGw(p, back);
        double arrives = 1 - connection.link().loss();
        double bill =
            connection.sender(back).twh(s -> sentGw[s] * (there[s] + arrives * here[s]) / 2);
        yearly += r == to ? bill : r == from ? -bill : 0;
      }
    }
    return yearly * weight(p);
  }

  /** The present value of 1 in each year of a period. */
  private double weight(int p) {
    return IntStream.range(calendar.year(p), calendar.end(p)).mapToDouble(calendar::discount).sum();
  }

  private TechnologyAccount.InPeriod inPeriod(int p, Prospects prospects) {
    double allTwh = sum(quantities.allSites(), site -> site.generationTwh(p));
    double perTwh = allTwh > 0 ? 1 / allTwh : 0;
    return new TechnologyAccount.InPeriod(
        calendar.year(p),
        sum(sites, site -> aidedGw(site, p)),
        sum(sites, site -> unaidedGw(site, p)),
        sum(sites, site -> site.capacityGw(p)),
        perTwh * sum(sites, site -> site.handledTwh(p)),
        perTwh * sum(sites, site -> unaidedTwh(site, p)),
        prospects.nearest(p),
        prospects.withinReach(p));
  }

  /** A vintage runs as the rest of its plant does. */
  private double unaidedTwh(Site site, int p) {
    double life = site.technology().lifetimeYears();
    double gw = sum(p + 1, v -> unaidedGw(site, v) * calendar.servesIn(life, v, p));
    return site.capacityGw(p) > 0 ? site.handledTwh(p) * gw / site.capacityGw(p) : 0;
  }

  private int[] years() {
    return IntStream.rangeClosed(calendar.year(0), quantities.input.settings().endYear()).toArray();
  }

  private double presentValue(double[] yearly) {
    return sum(
        yearly.length, passed -> yearly[passed] * calendar.discount(calendar.year(0) + passed));
  }

  private static double sum(int count, IntToDoubleFunction term) {
    return IntStream.range(0, count).mapToDouble(term).sum();
  }

  private static double sum(List<Site> sites, ToDoubleFunction<Site> term) {
    return sites.stream().mapToDouble(term).sum();
  }
}
