package dev.wright.formulation;

import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A zone's programme while the rules write to it, with what its rows and columns mean. */
final class ZoneBuilder {
  final Case input;
  final Horizon horizon;
  final Past past;

  /** The prices at which to trade with regions outside the zone, if links are cut. */
  final Optional<Plan> borders;

  final LinearProgram programme = new LinearProgram();
  final List<Constraint> rules = new ArrayList<>();
  final List<Slack> slacks = new ArrayList<>();

  /** The steps of the premiums on the level of building. */
  final List<PaceRow> paces = new ArrayList<>();

  /** Among equally cheap plans the one with the least of this is reported. */
  final Terms tieBreak = new Terms();

  /** A column that only takes up what a row would otherwise miss. It may serve several in turn. */
  record Slack(int column, int row) {}

  /** A row that may bound what is built in one period. */
  record PaceRow(int row, int period) {}

  ZoneBuilder(Case input, Horizon horizon, Past past, Optional<Plan> borders) {
    this.borders = borders;
    this.input = input;
    this.horizon = horizon;
    this.past = past;
  }

  /** A column from 0 to {@code most}, which in a period already decided keeps its value. */
  int decision(Name name, int period, double most, double cost) {
    boolean open = period >= horizon.firstOpen();
    double decided = Math.max(0, past.of(name));
    return programme.column(name, open ? 0 : decided, open ? most : decided, cost);
  }
}
