package dev.wright.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wright.input.read.CaseTable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks that are too large, damaged, or something else under that name. */
class RefusedWorkbookTest {
  private static final String DAMAGED = "the workbook is damaged";

  private final TypedWorkbook book =
      new TypedWorkbook().sheet("demand", "region|year|demand_twh", "A|2030|55");
  private Path file;

  @BeforeEach
  void name(@TempDir Path folder) {
    file = folder.resolve("demand.xlsx");
  }

  private double demand() {
    return Table.read(file, CaseTable.DEMAND.schema()).rows().get(0).number("demand_twh");
  }

  private void assertRefused(String cause) {
    assertThatThrownBy(this::demand)
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.problems()).hasSize(1))
        .hasMessageContainingAll("demand.xlsx", cause);
  }

  @Test
  void anotherKindOfFileIsToldApart() throws IOException {
    Files.writeString(file, "");
    assertRefused("the file is empty");
    Files.writeString(file, "region,year,demand_twh\n");
    assertRefused("this is not a workbook");
    Files.writeString(file, WorkbookArchive.OLE_START + "....", ISO_8859_1);
    assertRefused("has a password, or is in the old .xls format");
    book.part("_rels/.rels", "<Relationships><Relationship Target='word/a.xml'/></Relationships>")
        .save(file);
    assertRefused("not an .xlsx workbook");
  }

  @Test
  void aLargeFileIsRefusedByItsLengthAlone() throws IOException {
    try (RandomAccessFile padded = new RandomAccessFile(book.save(file).toFile(), "rw")) {
      padded.setLength((WorkbookFile.MAX_MEGABYTES << 20) + 1);
    }
    assertRefused("larger than the limit of 32 MB");
  }

  // The size is false, so a reader that had unpacked the part would call the workbook damaged.
  @Test
  void oneThatWouldUnpackToTooMuchIsRefusedBeforeItIsUnpacked() throws IOException {
    saveWithLastPartDeclaredAs(WorkbookFile.MAX_UNPACKED_MEGABYTES << 20);
    assertRefused("unpacks to more than the limit of 128 MB");
  }

  @Test
  void oneThatUnderstatesItsSizeIsDamaged() throws IOException {
    saveWithLastPartDeclaredAs(10);
    assertRefused(DAMAGED);
  }

  private void saveWithLastPartDeclaredAs(int size) throws IOException {
    byte[] bytes = Files.readAllBytes(book.part("xl/media/a", " ".repeat(100_000)).save(file));
    int sizeInDirectory = new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2") + 24;
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(sizeInDirectory, size);
    Files.write(file, bytes);
  }

  @Test
  void tooManyPartsAreRefused() throws IOException {
    for (int i = 0; i < WorkbookFile.MAX_PARTS; i++) {
      book.part("xl/media/" + i, "");
    }
    book.save(file);
    assertRefused("limit of 10000 parts");
  }

  @Test
  void formatsFarBeyondTheTableDoNoHarmButAValueThereIsRefused() throws IOException {
    String farCorner = "<row/>".repeat(20_000) + "<row r='20003'><c r='XFD20003' s='1'/></row>";
    book.replace("demand", "</sheetData>", farCorner + "</sheetData>").save(file);
    assertThat(demand()).isEqualTo(55);
    book.replace("demand", "s='1'/>", "s='1'><v>1</v></c>").save(file);
    assertRefused("cell XFD20003: more than the limit of 2000 columns");
  }

  @Test
  void aCellThatNoSpreadsheetCouldHoldIsRefused() throws IOException {
    book.replace("demand", "<t>A</t>", "<t>" + "A".repeat(40_000) + "</t>").save(file);
    assertRefused("cell A2: more than the limit of 32767 characters");
    book.replace("demand", "A".repeat(40_000), "A");
    book.replace("demand", "<v>55</v>", "<v>55." + "5".repeat(1000) + "</v>").save(file);
    assertRefused(DAMAGED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          </sheetData> | ``
          r='C2' | r='ZZZZ2'
          r='C2' | r='C2' t='s'
          r='C2'><v>55 | r='C2' t='s'><v>2000000000
          <v>55</v> | <v>&undeclared;</v>
          """)
  void aMalformedSheetIsDamaged(String old, String xml) throws IOException {
    book.replace("demand", old, xml).save(file);
    assertRefused("sheet demand: " + DAMAGED);
  }

  @Test
  void sharedTextMustBeInTheWorkbookItself() throws IOException {
    Path other = Files.writeString(file.resolveSibling("other.txt"), "77");
    book.replace("demand", "r='C2'><v>55</v>", "r='C2' t='s'><v>0</v>")
        .part("xl/sharedStrings.xml", "<sst><si><t>66</t></si></sst>")
        .save(file);
    assertThat(demand()).isEqualTo(66);
    book.part("xl/sharedStrings.xml", "<sst><si><t/></si></sst>").save(file);
    assertRefused("the value is missing");
    book.part("xl/sharedStrings.xml", "<sst/>").save(file);
    assertRefused(DAMAGED);
    book.part(
            "xl/sharedStrings.xml",
            "<!DOCTYPE sst [<!ENTITY e SYSTEM '%s'>]><sst><si><t>&e;</t></si></sst>"
                .formatted(other.toUri()))
        .save(file);
    assertRefused(DAMAGED);
  }

  @Test
  void malformedXmlInAnyPartIsNeverABug() throws IOException {
    book.part("xl/sharedStrings.xml", "<sst><si><r><t>A</t></r></si></sst>")
        .replace("demand", "t='inlineStr'><is><t>A</t></is>", "t='s' s='0'><v>0</v>");
    Random random = new Random(1);
    int refused = 0;
    for (Map.Entry<String, String> part : book.parts().entrySet()) {
      for (int trial = 0; trial < 100; trial++) {
        StringBuilder xml = new StringBuilder(part.getValue());
        xml.setCharAt(random.nextInt(xml.length()), "<>&'/-9xé\0".charAt(random.nextInt(10)));
        book.part(part.getKey(), xml.toString()).save(file);
        try {
          demand();
        } catch (InputException e) {
          assertThat(e).hasMessageContaining("demand.xlsx");
          refused++;
        }
      }
      book.part(part.getKey(), part.getValue());
    }
    assertThat(refused).isGreaterThan(200);
  }

  @Test
  void aCopyThatWasCutShortIsDamaged() throws IOException {
    byte[] whole = Files.readAllBytes(book.save(file));
    for (int length = 4; length < whole.length; length += 97) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertRefused(DAMAGED);
    }
  }

  @Test
  void aChangedByteNeverChangesTheAnswer() throws IOException {
    byte[] whole = Files.readAllBytes(book.save(file));
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      byte[] bytes = whole.clone();
      int at = random.nextInt(bytes.length);
      bytes[at] = (byte) (bytes[at] + 1 + random.nextInt(255));
      Files.write(file, bytes);
      try {
        assertThat(demand()).as("byte %s", at).isEqualTo(55);
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("demand.xlsx");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(200);
  }
}
