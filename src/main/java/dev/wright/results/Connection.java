package dev.wright.results;

import dev.wright.formulation.LinkPlan;
import dev.wright.formulation.Plan;
import dev.wright.input.model.Case;
import dev.wright.input.model.Link;
import dev.wright.input.model.Region;
import java.util.List;
import java.util.stream.IntStream;

/** One link of a plan, with the sums that follow from its flows. */
record Connection(Case input, Link link, LinkPlan plan) {
  static List<Connection> of(Case input, Plan plan) {
    return IntStream.range(0, input.links().size())
        .mapToObj(l -> new Connection(input, input.links().get(l), plan.links().get(l)))
        .toList();
  }

  /** The region that sends: the {@code from} end, or on the way back the other. */
  Region sender(boolean back) {
    return input.regions().get(back ? link.to() : link.from());
  }

  double sentTwh(int period, boolean back) {
    return sender(back).twh(s -> plan.sentGw(period, back)[s]);
  }

  /** What arrives in a region less what it sends; 0 if it is at neither end. */
  double netImportsGw(int region, int period, int slice) {
    double out = plan.sentGw(period, false)[slice];
    double back = plan.sentGw(period, true)[slice];
    double arrives = 1 - link.loss();
    return region == link.from()
        ? arrives * back - out
        : region == link.to() ? arrives * out - back : 0;
  }
}
