package dev.wright.formulation;

import dev.wright.input.model.Fuel;
import dev.wright.input.model.FuelMarket;
import dev.wright.input.model.Horizon;
import dev.wright.lp.Terms;
import java.util.List;
import java.util.Optional;

/** The yearly balance of each fuel that is made or demanded, which makes it a seasonal store. */
final class FuelBalance {
  /** Rows by the region's fuel and period. */
  final int[][] rows;

  /** Columns by fuel and period; {@link Dispatch#NONE} where it has no price. */
  final int[][] bought;

  FuelBalance(RegionBuilder builder, Dispatch dispatch, FuelMaking making) {
    Horizon horizon = builder.horizon();
    List<FuelMarket> markets = builder.region().fuels();
    rows = new int[markets.size()][horizon.periods()];
    bought = new int[markets.size()][horizon.periods()];
    for (int f = 0; f < markets.size(); f++) {
      FuelMarket market = markets.get(f);
      Optional<Fuel> fuel = Optional.of(market.fuel());
      String id = market.fuel().id();
      for (int p = horizon.firstOpen(); p < horizon.periods(); p++) {
        // made + bought - burned = demand
        Terms net = new Terms();
        for (int i : making.makers) {
          for (int s = 0; s < builder.slices() && builder.technology(i).makes().equals(fuel); s++) {
            net.add(
                builder.technology(i).efficiency() * builder.twhPerGw(s), making.intake[i][p][s]);
          }
        }
        net.add(
            -1,
            dispatch.generationTwh(
                p, burner -> burner.fuel().equals(fuel) ? 1 / burner.efficiency() : 0));
        bought[f][p] = Dispatch.NONE;
        if (!market.pricePerMwh().isEmpty()) {
          bought[f][p] =
              builder
                  .programme()
                  .column(
                      builder.name("bought", id, p),
                      horizon.weight(p) * market.pricePerMwh().at(horizon.year(p)));
          net.add(1, bought[f][p]);
        }
        double demandTwh = market.demandTwh().at(horizon.year(p));
        rows[f][p] = builder.programme().equal(builder.name("fuel_balance", id, p), net, demandTwh);
        builder.rule(
            rows[f][p],
            Constraint.Kind.FUEL,
            "fuel_demand",
            id,
            p,
            demandTwh,
            Constraint.Unit.TWH,
            builder.origins(market.demandTwh(), p));
      }
    }
  }
}
