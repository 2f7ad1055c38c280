package dev.wright.outlook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Technology;
import dev.wright.methods.study.StudyFile;
import dev.wright.table.Json;
import dev.wright.table.Place;
import dev.wright.table.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** The bundled study on the world, without solving it. */
class StudyTermsTest {
  private static final Path WORLD = Path.of(".");

  private static StudyTerms bundled(String technology) throws IOException {
    Path file = Path.of("model/studies/market.json");
    return new StudyTerms(
        new StudyFile(Json.read(file), file.resolveSibling(""), new Problems()),
        WORLD,
        new MarketStudy.Choices(technology, "", "", OptionalInt.empty()));
  }

  @Test
  void waveHasItsTiersItsOwnRangesAndTheMarketOfItsScenario() throws IOException {
    StudyTerms terms = bundled("Wave");
    assertThat(terms.entrant.members())
        .extracting(Technology::id)
        .containsExactly("wave", "wave_moderate");
    assertThat(terms.inputs)
        .extracting(input -> input.low().change())
        .contains("wave-floor-low", "wave-resource-low");
    assertThat(terms.unsupported.hash())
        .isEqualTo(CaseFiles.read(WORLD, "wave-market+quick").hash());
  }

  @Test
  void anotherTechnologyTakesNothingThatWasWrittenForWave() throws IOException {
    StudyTerms terms = bundled("gas_ccs");
    assertThat(terms.giver).isEmpty();
    assertThat(terms.description).isEmpty();
    assertThat(terms.inputs)
        .extracting(UncertainInput::name)
        .containsExactly(
            "Start cost", "Learning rate", "Floor", "O&M", "Carbon price", "Rivals' capital cost");
    assertThat(terms.inputs)
        .allSatisfy(
            input ->
                assertThat(input.high().files().get().hash()).isNotEqualTo(terms.planned.hash()));

    Case world = terms.planned.check();
    assertThat(Entrant.find("wave_moderate", world, Place.of("")::problem).members()).hasSize(1);
    assertThat(Entrant.find("ocean", world, Place.of("")::problem).id()).isEqualTo("ocean");
  }
}
