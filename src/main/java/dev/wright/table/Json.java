package dev.wright.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads JSON with comments and trailing commas, refusing repeated keys, and writes plain JSON. */
public final class Json {
  public static final int MAX_MEGABYTES = 16;
  public static final int MAX_DEPTH = 64;
  public static final int MAX_VALUES = 1_000_000;

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private final JsonParser parser;
  private final String file;
  private final Problems problems;
  private int values;

  private Json(JsonParser parser, String file, Problems problems) {
    this.parser = parser;
    this.file = file;
    this.problems = problems;
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is not JSON or repeats a key
   */
  public static JsonValue read(Path path) {
    Problems problems = new Problems();
    Optional<JsonValue> value = read(path, path.toString(), problems);
    problems.throwIfAny();
    return value.orElseThrow();
  }

  /** Reads a file that messages call {@code file}; empty after an error that stops the reading. */
  public static Optional<JsonValue> read(Path path, String file, Problems problems) {
    return TextFile.read(path, file, MAX_MEGABYTES, problems)
        .flatMap(text -> parse(text, file, problems));
  }

  /** Reads text that messages call {@code file}. */
  public static Optional<JsonValue> parse(String text, String file, Problems problems) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new Json(parser, file, problems).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static ObjectNode object() {
    return NODES.objectNode();
  }

  public static ArrayNode array() {
    return NODES.arrayNode();
  }

  /** A tree, map, list or record as indented JSON that ends in a line feed. */
  public static String text(Object value) {
    try {
      return Output.WRITER.writeValueAsString(value) + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public static void write(Path path, Object value) throws IOException {
    Files.write(path, text(value).getBytes(UTF_8));
  }

  private Optional<JsonValue> document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        problems.error(Place.of(file, 1).problem("the file is empty", "It needs at least { }."));
        return Optional.empty();
      }
      JsonValue root = value("", 0);
      if (parser.nextToken() != null) {
        throw new IOException("more follows the closing bracket");
      }
      return Optional.of(root);
    } catch (JsonProcessingException e) {
      problems.error(
          here(
              "not valid JSON: " + plain(e.getOriginalMessage()),
              "Look for a missing comma, straight quote or bracket here or just before."));
    } catch (IOException e) {
      problems.error(here(String.valueOf(e.getMessage()), ""));
    }
    return Optional.empty();
  }

  private JsonValue value(String path, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new IOException("nested deeper than the limit of " + MAX_DEPTH + " levels");
    }
    if (++values > MAX_VALUES) {
      throw new IOException("more than the limit of " + MAX_VALUES + " values");
    }
    Place place = Place.of(file, parser.currentTokenLocation().getLineNr());
    return switch (parser.currentToken()) {
      case START_OBJECT -> JsonValue.object(members(path, depth), place, path);
      case START_ARRAY -> {
        List<JsonValue> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(JsonValue.child(path, items.size()), depth + 1));
        }
        yield JsonValue.array(items, place, path);
      }
      default -> JsonValue.scalar(scalar(), place, path);
    };
  }

  private Map<String, JsonValue> members(String path, int depth) throws IOException {
    Map<String, JsonValue> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      JsonValue member = value(JsonValue.child(path, key), depth + 1);
      JsonValue first = members.putIfAbsent(key, member);
      if (first != null) {
        problems.error(
            member.problem(
                "duplicate key, repeated from line " + first.place().line(),
                "Keep one of the two."));
      }
    }
    return members;
  }

  private JsonNode scalar() throws IOException {
    return switch (parser.currentToken()) {
      case VALUE_STRING -> NODES.textNode(parser.getText());
      case VALUE_NUMBER_INT ->
          switch (parser.getNumberType()) {
            case INT -> NODES.numberNode(parser.getIntValue());
            case LONG -> NODES.numberNode(parser.getLongValue());
            default -> NODES.numberNode(parser.getDoubleValue());
          };
      case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      default -> NODES.nullNode();
    };
  }

  private Problem here(String cause, String suggestion) {
    return new Problem(
        Place.of(file, parser.currentLocation().getLineNr()),
        "column " + parser.currentLocation().getColumnNr(),
        "",
        cause,
        suggestion);
  }

  // Jackson's messages end in advice for programmers.
  private static String plain(String message) {
    return message
        .replaceAll("(?s) \\((start marker|for \\w+ starting|for root).*", "")
        .replaceAll("(?s)(: was expecting)? \\(JSON String.*", "")
        .replaceAll("(?s)(: enable|, from) `.*", "")
        .replaceAll(" \\(code \\d+[^)]*\\)", "");
  }

  // Loaded on first use: a command that only reads does not pay for the mapper.
  private static final class Output {
    static final ObjectWriter WRITER =
        new ObjectMapper(FACTORY.copy())
            .writer(
                new DefaultPrettyPrinter(
                        Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator("")
                            .withObjectEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));

    private Output() {}
  }
}
