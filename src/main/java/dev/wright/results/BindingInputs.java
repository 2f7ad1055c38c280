package dev.wright.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.formulation.Constraint;
import dev.wright.formulation.Plan;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Technology;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How much of a plan its inputs settled beforehand: building on hard limits, and costs on floors.
 */
final class BindingInputs {
  private static final double NOTHING_GW = 1e-6;

  private final PlanQuantities quantities;
  private final ResultRows table = new ResultRows(ResultTable.LIMITED);
  private final Map<String, Double> builtGw = new LinkedHashMap<>();
  private final Map<String, Double> limitedGw = new HashMap<>();

  /** A rule's name and label. */
  private record Cause(String rule, String label) {}

  BindingInputs(PlanQuantities quantities) {
    this.quantities = quantities;
    List<LimitUse> met =
        quantities.limits.stream().filter(use -> use.limit().isHard() && use.isTight()).toList();
    for (int r = 0; r < quantities.sites.size(); r++) {
      int region = r;
      Map<Integer, List<LimitUse>> tight =
          met.stream()
              .filter(use -> use.area().regions().contains(region))
              .collect(Collectors.groupingBy(LimitUse::period));
      for (Site site : quantities.sites.get(r)) {
        for (int p = 0; p < quantities.calendar.reported(); p++) {
          if (site.newGw(p) > NOTHING_GW) {
            add(site, p, cause(site, r, p, tight.getOrDefault(p, List.of())));
          }
        }
      }
    }
  }

  ResultRows table() {
    return table;
  }

  void summarise(ObjectNode json) {
    double allGw = builtGw.values().stream().mapToDouble(Double::doubleValue).sum();
    json.put(
        "share_on_hard_limits",
        allGw > 0 ? limitedGw.values().stream().mapToDouble(Double::doubleValue).sum() / allGw : 0);
    ArrayNode limited = json.putArray("on_hard_limits");
    for (Technology technology : quantities.input.technologies()) {
      double gw = builtGw.getOrDefault(technology.id(), 0.0);
      if (gw > 0) {
        limited
            .addObject()
            .put("technology", technology.id())
            .put("new_gw", gw)
            .put("share", Math.min(1, limitedGw.getOrDefault(technology.id(), 0.0) / gw));
      }
    }
    ArrayNode floors = json.putArray("on_floors");
    for (Experience experience : quantities.experience) {
      IntStream.range(0, quantities.calendar.reported())
          .filter(experience::isOnFloor)
          .findFirst()
          .ifPresent(
              p ->
                  floors
                      .addObject()
                      .put("curve", experience.stock.curve().id())
                      .put("region", experience.stock.regionId())
                      .put("from_year", quantities.calendar.year(p))
                      .put("floor_per_kw", experience.stock.steps().smooth().floor()));
    }
  }

  private void add(Site site, int p, Optional<Cause> cause) {
    String id = site.technology().id();
    builtGw.merge(id, site.newGw(p), Double::sum);
    cause.ifPresent(
        one -> {
          limitedGw.merge(id, site.newGw(p), Double::sum);
          table.add(
              site.region().id(),
              id,
              quantities.calendar.year(p),
              site.newGw(p),
              one.rule(),
              one.label());
        });
  }

  /**
   * A limit on how much is built, stands or is generated that is met exactly, or the build rate.
   */
  private Optional<Cause> cause(Site site, int r, int p, List<LimitUse> tight) {
    Technology technology = site.technology();
    return Stream.concat(
            tight.stream()
                .map(LimitUse::limit)
                .filter(limit -> setsAmount(limit, technology))
                .map(limit -> new Cause(limit.kind(), limit.label())),
            quantities
                .binding(r, p)
                .map(Plan.Binding::rule)
                .filter(rule -> isBuildRate(rule, technology))
                .map(rule -> new Cause(rule.name(), "")))
        .findFirst();
  }

  /** Whether a limit is on how much of a technology is built, stands or is generated. */
  static boolean setsAmount(Limit limit, Technology technology) {
    return limit.covers(technology)
        && switch (limit.quantity()) {
          case CAPACITY_GW, BUILD_GW_PER_YEAR -> true;
          case GENERATION_TWH, SHARE -> technology.isGenerator();
          case CAPACITY_FACTOR, EMISSIONS_MT -> false;
        };
  }

  static boolean isBuildRate(Constraint rule, Technology technology) {
    return rule.kind() == Constraint.Kind.BUILD_RATE && rule.subject().equals(technology.id());
  }
}
