package dev.wright.formulation;

import dev.wright.input.model.Horizon;
import dev.wright.input.model.Technology;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Terms;
import java.util.List;
import java.util.stream.IntStream;

/** Plants that make fuel from electricity. Each is a flexible load. */
final class FuelMaking {
  final List<Integer> makers;

  /** Columns of the electricity taken, by plant, period and slice. */
  final int[][][] intake;

  FuelMaking(RegionBuilder builder, Capacity capacity) {
    Horizon horizon = builder.horizon();
    LinearProgram lp = builder.programme();
    makers =
        IntStream.range(0, builder.plants())
            .filter(i -> builder.technology(i).makes().isPresent())
            .boxed()
            .toList();
    intake = new int[builder.plants()][][];
    for (int i : makers) {
      Technology maker = builder.technology(i);
      intake[i] = new int[horizon.periods()][builder.slices()];
      for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
        for (int s = 0; s < builder.slices(); s++) {
          intake[i][p][s] =
              lp.column(
                  builder.name("intake", maker.id(), p, builder.sliceId(s)),
                  horizon.weight(p) * builder.twhPerGw(s) * maker.variableOmPerMwh());
          builder.zone().tieBreak.add(horizon.weight(p) * builder.twhPerGw(s), intake[i][p][s]);
          // intake <= availability x capacity
          lp.atMost(
              builder.name("intake_power", maker.id(), p, builder.sliceId(s)),
              Terms.of(1, intake[i][p][s])
                  .add(-builder.plant(i).availability().get(s), capacity.capacity[i][p]),
              0);
        }
      }
    }
  }
}
