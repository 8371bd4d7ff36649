package dev.wherefore.cli.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.wherefore.cli.report.Output;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes a page that needs nothing else: a style, a script and the results as JSON. The scripts put
 * all text of the input into text nodes, so no label can become markup.
 */
final class Page {
  private static final String TEMPLATE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
      <title>Wherefore</title>
      <style>
      %s</style>
      </head>
      <body>
      <noscript>This page needs JavaScript.</noscript>
      <script type="application/json" id="data">%s</script>
      <script>
      %s%s</script>
      </body>
      </html>""";

  private Page() {}

  /** The data are maps, lists, strings, numbers and Booleans. */
  static void write(String script, Map<String, Object> data, Output out) {
    write(List.of(script), data, out);
  }

  static void write(List<String> scripts, Map<String, Object> data, Output out) {
    StringWriter text = new StringWriter();
    try {
      try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
        value(data, json);
      }
      // In JSON a < can stand only within a string, where it could end the script element.
      String safe = text.toString().replace("<", "\\u003c");
      StringBuilder code = new StringBuilder();
      for (String script : scripts) {
        code.append(resource(script));
      }
      out.line(TEMPLATE.formatted(resource("page.css"), safe, resource("page.js"), code));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void value(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      // Sorted, so that the same results give the same page.
      for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        value(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        value(element, json);
      }
      json.writeEndArray();
    } else if (value instanceof int[] numbers) {
      json.writeArray(numbers, 0, numbers.length);
    } else {
      json.writeObject(value);
    }
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
