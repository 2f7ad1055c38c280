package dev.wright.solve.coupling;

import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.StockSeries;
import dev.wright.formulation.ZoneModel;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Simplex;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.problem.Subproblem;
import dev.wright.solve.problem.ZoneLp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The first optimum of a world. Regions that share an LP are solved apart first, and the LP starts
 * from their bases with nothing sent between them, which is many times faster than from nothing.
 */
public final class SeparateStart {
  private SeparateStart() {}

  private record Piece(int zone, ZoneModel.Span span, LinearProgram lp) {}

  public static Candidate solve(Subproblem world, StockSeries slopes) {
    List<ZoneLp> zones = world.zones();
    List<PlantSeries> charges = world.charges(slopes);
    List<Piece> pieces = new ArrayList<>();
    for (int z = 0; z < zones.size(); z++) {
      List<ZoneModel.Span> spans = zones.get(z).model.spans();
      for (ZoneModel.Span span :
          spans.size() > 1 && !zones.get(z).isDecomposed() ? spans : List.<ZoneModel.Span>of()) {
        pieces.add(
            new Piece(
                z,
                span,
                zones
                    .get(z)
                    .programme
                    .part(
                        IntStream.range(span.fromColumn(), span.toColumn()).toArray(),
                        IntStream.range(span.fromRow(), span.toRow()).toArray())));
      }
    }
    List<Optional<Simplex.Basis>> apart =
        world
            .workers()
            .map(
                pieces.size(),
                i -> {
                  Piece piece = pieces.get(i);
                  double[] costs = zones.get(piece.zone()).costs(charges.get(piece.zone()));
                  try (Simplex simplex = Simplex.of(piece.lp())) {
                    // A region that cannot stand alone has no basis to give.
                    Simplex.Status status =
                        simplex.solve(
                            Arrays.copyOfRange(
                                costs, piece.span().fromColumn(), piece.span().toColumn()),
                            null,
                            world.stop());
                    return status == Simplex.Status.OPTIMAL
                        ? Optional.of(simplex.basis())
                        : Optional.empty();
                  }
                });
    Map<Integer, Simplex.Basis> starts = new HashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      LinearProgram whole = zones.get(piece.zone()).programme;
      apart
          .get(i)
          .ifPresent(
              basis ->
                  starts
                      .computeIfAbsent(piece.zone(), z -> Simplex.Basis.slack(whole))
                      .adopt(
                          basis,
                          whole,
                          piece.lp(),
                          piece.span().fromColumn(),
                          piece.span().fromRow()));
    }
    return world.candidate(
        world.inEachZone(z -> zones.get(z).solveFrom(charges.get(z), starts.get(z), world.stop())));
  }
}
