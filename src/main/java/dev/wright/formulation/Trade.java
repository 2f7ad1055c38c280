package dev.wright.formulation;

import dev.wright.economics.Finance;
import dev.wright.input.model.Area;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Link;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The links of a zone: their capacity, its growth, and what is sent over them. In a relaxation a
 * link may have one end outside. Each end then has a copy of its own at half the cost, and trades
 * at a border price, so that equal copies together cost what the link does.
 */
final class Trade {
  private final ZoneBuilder zone;
  private final List<Integer> regions;
  private final List<Line> lines = new ArrayList<>();

  /** The columns of one link, by period; those of {@code sent} also by direction and slice. */
  private static final class Line {
    final int index;
    final Link link;
    final int[] build;
    final int[] capacity;
    final int[][][] sent;

    Line(int index, Link link, int periods, int slices) {
      this.index = index;
      this.link = link;
      build = new int[periods];
      capacity = new int[periods];
      sent = new int[periods][2][slices];
    }
  }

  Trade(ZoneBuilder zone, List<Integer> regions) {
    this.zone = zone;
    this.regions = regions;
    List<Link> links = zone.input.links();
    for (int l = 0; l < links.size(); l++) {
      if (regions.contains(links.get(l).from()) || regions.contains(links.get(l).to())) {
        Line line = new Line(l, links.get(l), zone.horizon.periods(), zone.input.slices().size());
        lines.add(line);
        for (int p = 0; p < zone.horizon.periods(); p++) {
          addBuild(line, p);
          if (p >= zone.horizon.firstOpen()) {
            addCapacity(line, p);
            addFlows(line, p);
          }
        }
      }
    }
  }

  /** (1 - loss) x what is sent to a region - what it sends. */
  Terms netImportsGw(int region, int p, int s) {
    Terms net = new Terms();
    for (Line line : lines) {
      if (line.link.from() == region || line.link.to() == region) {
        int away = line.link.from() == region ? 0 : 1;
        net.add(1 - line.link.loss(), line.sent[p][1 - away][s]).add(-1, line.sent[p][away][s]);
      }
    }
    return net;
  }

  IntStream capacityColumns() {
    return lines.stream()
        .flatMapToInt(line -> Arrays.stream(line.capacity).skip(zone.horizon.firstOpen()));
  }

  void read(double[] values, int p, Plan plan) {
    for (Line line : lines) {
      LinkPlan link = plan.links().get(line.index);
      link.newGw[p] = RegionModel.valueOf(values, line.build[p]);
      link.capacityGw[p] = RegionModel.valueOf(values, line.capacity[p]);
      for (int way = 0; way < 2; way++) {
        int[] columns = line.sent[p][way];
        Arrays.setAll(link.sentGw[p][way], s -> RegionModel.valueOf(values, columns[s]));
      }
    }
  }

  private void addBuild(Line line, int p) {
    Horizon horizon = zone.horizon;
    line.build[p] =
        line.link
            .expansion()
            .filter(more -> horizon.year(p) >= more.firstYear())
            .map(
                more -> {
                  // capex x F(p) at the discount rate
                  double life = more.lifetimeYears();
                  double weight =
                      Finance.capitalRecoveryFactor(horizon.discountRate(), life)
                          * horizon.annuity(p, life);
                  return zone.decision(
                      name("link_build", line, p),
                      p,
                      LinearProgram.INFINITY,
                      weight * more.capexPerKw() / (isCut(line.link) ? 2 : 1));
                })
            .orElse(Dispatch.NONE);
  }

  private void addCapacity(Line line, int p) {
    LinearProgram lp = zone.programme;
    Link link = line.link;
    line.capacity[p] = lp.column(name("link_capacity", line, p), 0);
    // capacity = existing + sum over vintages v of serving(v, p) x build(v)
    Terms terms = Terms.of(1, line.capacity[p]);
    for (int v = 0; v <= p; v++) {
      if (line.build[v] != Dispatch.NONE) {
        terms.add(
            -zone.horizon.serving(link.expansion().orElseThrow().lifetimeYears(), v, p),
            line.build[v]);
      }
    }
    rule(
        lp.equal(name("link_vintages", line, p), terms, link.existingGw()),
        Constraint.Kind.LINK,
        "existing_gw",
        line,
        p,
        link.existingGw());
    double maxGw = link.expansion().map(Link.Expansion::maxGw).orElse(LinearProgram.INFINITY);
    if (Double.isFinite(maxGw)) {
      rule(
          lp.atMost(name("link_max_gw", line, p), Terms.of(1, line.capacity[p]), maxGw),
          Constraint.Kind.LINK_LIMIT,
          "max_link_gw",
          line,
          p,
          maxGw);
    }
  }

  private void addFlows(Line line, int p) {
    LinearProgram lp = zone.programme;
    List<Double> hours = zone.input.regions().get(line.link.from()).hours();
    for (int s = 0; s < hours.size(); s++) {
      String slice = zone.input.slices().get(s).id();
      double twhWeight = zone.horizon.weight(p) * hours.get(s) / 1000;
      // sent one way + sent the other <= capacity
      Terms both = Terms.of(-1, line.capacity[p]);
      for (int way = 0; way < 2; way++) {
        line.sent[p][way][s] =
            lp.column(
                name(way == 0 ? "sent" : "sent_back", line, p, slice),
                twhWeight * borderPrice(line.link, way, p, s));
        both.add(1, line.sent[p][way][s]);
        zone.tieBreak.add(twhWeight, line.sent[p][way][s]);
      }
      lp.atMost(name("link_flow", line, p, slice), both, 0);
    }
  }

  private boolean isCut(Link link) {
    return !regions.contains(link.from()) || !regions.contains(link.to());
  }

  /**
   * For each MWh sent, the receiver pays the sender the mean of what it is worth at the two ends.
   */
  private double borderPrice(Link link, int way, int p, int s) {
    if (!isCut(link)) {
      return 0;
    }
    List<RegionPlan> ends = zone.borders.orElseThrow().regions();
    int sender = way == 0 ? link.from() : link.to();
    int receiver = way == 0 ? link.to() : link.from();
    double price =
        (ends.get(sender).pricePerMwh(p)[s]
                + (1 - link.loss()) * ends.get(receiver).pricePerMwh(p)[s])
            / 2;
    return regions.contains(sender) ? -price : price;
  }

  private void rule(int row, Constraint.Kind kind, String name, Line line, int p, double gw) {
    Link link = line.link;
    zone.rules.add(
        new Constraint(
            row,
            Area.of(zone.input, link.from()),
            kind,
            name,
            "link to " + id(link.to()),
            p,
            gw,
            Constraint.Unit.GW,
            "",
            List.of(link.origin())));
  }

  private Name name(String family, Line line, int p, String... more) {
    List<String> ends = List.of(id(line.link.from()), id(line.link.to()));
    return new Name(family, ends, zone.horizon.year(p), List.of(more));
  }

  private String id(int region) {
    return zone.input.regions().get(region).id();
  }
}
