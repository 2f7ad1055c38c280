package dev.wright.input.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wright.input.read.CaseTable;
import dev.wright.table.Problems;
import dev.wright.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IamcNameCheckTest {
  @Test
  void namesEachRegionThatPandasReadsAsMissing(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("regions.csv"), "region\nNA\nNAM\nNone\nNULLA\n");
    Problems problems = new Problems();
    IamcNameCheck.check(Table.read(file, CaseTable.REGIONS.schema()).rows(), problems);
    assertThat(problems.warnings())
        .extracting(Object::toString)
        .satisfiesExactly(
            first -> assertThat(first).contains("regions.csv", "NA", "pyam"),
            second -> assertThat(second).contains("None"));
  }
}
