package dev.wright.input.lever;

import dev.wright.table.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One choice for a field, such as a region or a group of technologies.
 *
 * @param group the heading that a list shows it under; empty for none
 * @param members the regions, technologies or fuels that it stands for
 */
public record LeverOption(String value, String name, String group, List<String> members) {
  static LeverOption of(String value, String name) {
    return new LeverOption(value, name, "", List.of(value));
  }

  /** The option with this value or else this name, in any letter case. */
  static Optional<LeverOption> find(List<LeverOption> options, String typed) {
    String wanted = Names.fold(typed);
    return Stream.concat(
            options.stream().filter(option -> Names.fold(option.value).equals(wanted)),
            options.stream().filter(option -> Names.fold(option.name).equals(wanted)))
        .findFirst();
  }
}
