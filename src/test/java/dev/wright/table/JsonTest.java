package dev.wright.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  @TempDir Path folder;

  @Test
  void readsBomCommentsAndTrailingCommas() throws IOException {
    JsonValue value = read("\ufeff// why\r\n{ /* a */ \"a\": [1, 2,],\r\n\"b\": \"18.23%\",}");
    assertThat(value.node().toString()).isEqualTo("{\"a\":[1,2],\"b\":\"18.23%\"}");
    assertThat(value.get("b").number(Range.RATE, new Problems())).isEqualTo(0.1823);
    assertThat(value.get("b").place().line()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a": 1,~"a": 2} | line 2, key a, value "2": duplicate key, repeated from line 1
          {"a": 1~"b": 2}  | line 2, column 2: not valid JSON
          {"a": [1         | not valid JSON: Unexpected end-of-input: expected close marker for Array. Look
          {} {}            | more follows the closing bracket
          name,cost        | Unrecognized token 'name'. Look
          // nothing       | the file is empty
          """)
  void namesTheLineOfAFault(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesDeepNesting() {
    assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("limit of 64 levels");
  }

  @Test
  void mergesAsAPatchAndKeepsEachPlace() throws IOException {
    JsonValue base = read("{\"a\": {\"x\": 1, \"y\": 2}, \"b\": [1], \"c\": 3}");
    JsonValue merged = base.merged(read("{\"a\":\n{\"y\": 5}, \"b\": [2], \"c\": null}"));
    assertThat(merged.node().toString()).isEqualTo("{\"a\":{\"x\":1,\"y\":5},\"b\":[2]}");
    assertThat(merged.get("a").get("x").place().line()).isEqualTo(1);
    assertThat(merged.get("a").get("y").place().line()).isEqualTo(2);
  }

  @Test
  void readsRowsLikeAFile() throws IOException {
    Schema schema =
        Schema.of(Column.name("id"), Column.numbers("sizes", Range.POSITIVE).optional())
            .alsoHeaded("sizes", "sizes_\\w+");
    Problems problems = new Problems();
    JsonValue rows =
        read("[{\"ID\": \" a \", \"sizes_mw\": [1, 2.125]},\n{\"id\": \"b\", \"sizes\": -1}]");
    Row first = Table.of(rows, schema, problems).rows().get(0);
    assertThat(first.text("id")).isEqualTo("a");
    assertThat(first.numbers("sizes")).isEqualTo(List.of(1.0, 2.125));
    assertThatThrownBy(problems::throwIfAny)
        .hasMessageContaining("line 2, key [2].sizes, value \"-1\": out of range: must be above 0");
  }

  private JsonValue read(String text) throws IOException {
    return Json.read(Files.writeString(folder.resolve("t.json"), text));
  }
}
