package dev.wherefore.cli.session;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A flat JSON object. Whatever is wrong with it is an {@link IllegalArgumentException}. */
final class SessionRequest {
  private static final JsonFactory JSON = new JsonFactory();
  private static final List<String> ALWAYS = List.of("op", "id", "timeLimit");

  /** Strings, Booleans and BigDecimals; and for anything else, its first token. */
  private final Map<String, Object> fields = new LinkedHashMap<>();

  private SessionRequest() {}

  static SessionRequest parse(String line) {
    SessionRequest request = new SessionRequest();
    try (JsonParser json = JSON.createParser(line)) {
      json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      check(json.nextToken() == JsonToken.START_OBJECT, "a request is a JSON object");
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        JsonToken token = json.nextToken();
        if (token == JsonToken.VALUE_STRING) {
          request.fields.put(name, json.getText());
        } else if (token.isBoolean()) {
          request.fields.put(name, json.getBooleanValue());
        } else if (token != JsonToken.VALUE_NULL) {
          request.fields.put(name, token.isNumeric() ? json.getDecimalValue() : token);
          json.skipChildren();
        }
      }
      check(json.nextToken() == null, "a line holds one request");
    } catch (IOException wrong) {
      String cause =
          wrong instanceof JsonProcessingException own
              ? own.getOriginalMessage()
              : wrong.toString();
      throw new IllegalArgumentException(
          "this is no JSON: " + cause.replaceFirst("(?s) \\(start marker.*", ""), wrong);
    }
    return request;
  }

  private static void check(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  @Nullable Object id() {
    Object id = fields.get("id");
    check(!(id instanceof JsonToken), "\"id\" must be a string or a number");
    return id;
  }

  /** Refuses other fields than these, so that a slip of the pen is not passed over. */
  void allow(String... names) {
    for (String name : fields.keySet()) {
      check(
          ALWAYS.contains(name) || List.of(names).contains(name),
          text("op") + " takes no field \"" + name + "\"");
    }
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  private <T> T get(String name, Class<T> type, String what) {
    Object value = fields.get(name);
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(
          "\"" + name + (value == null ? "\" is missing; it is " : "\" must be ") + what);
    }
    return type.cast(value);
  }

  String text(String name) {
    return get(name, String.class, "a string");
  }

  String text(String name, String otherwise) {
    return has(name) ? text(name) : otherwise;
  }

  boolean isSet(String name) {
    return has(name) && get(name, Boolean.class, "true or false");
  }

  BigDecimal number(String name) {
    BigDecimal number = get(name, BigDecimal.class, "a number");
    check(number.signum() >= 0, "\"" + name + "\" cannot be negative");
    return number;
  }

  /** Returns the field "value" as the name of a value, or null if it is true or false. */
  @Nullable String namedValue() {
    Object value = fields.get("value");
    if (value instanceof BigDecimal number) {
      return number.toString();
    }
    return value instanceof Boolean
        ? null
        : get("value", String.class, "true, false or a value of the variable");
  }
}
