package dev.wherefore.owl.internal.read.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.Document;
import dev.wherefore.owl.internal.read.Symbols;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Reads the XML that ontology editors write: well-formed, and with no declarations but entities for
 * short texts. At anything else it gives up, so that {@link JdkXml} reads it or names the fault.
 */
public final class XmlScanner {
  private static final int MAX_ENTITY_CHARS = 1000;

  private static final class Unusual extends Exception {
    private static final long serialVersionUID = 1;
  }

  private final byte[] bytes;
  private final XmlHandler handler;
  private final Symbols<String> names;
  private final Symbols<String> values;
  private final Map<String, String> entities =
      new HashMap<>(Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'"));
  private final List<String> open = new ArrayList<>();
  private final List<String> attributes = new ArrayList<>();
  private long expanded;
  private int at;

  private XmlScanner(byte[] bytes, XmlHandler handler) {
    this.bytes = bytes;
    this.handler = handler;
    names = new Symbols<>(bytes);
    values = new Symbols<>(bytes);
  }

  /** Reads any XML, and returns the handler that has heard it all. */
  public static <T extends XmlHandler> T read(Document document, Supplier<T> handlers)
      throws IOException {
    T handler = handlers.get();
    if (!scan(document, handler)) {
      handler = handlers.get();
      JdkXml.parse(document, handler);
    }
    return handler;
  }

  /** Tells whether it read the document. If not, the handler may have heard a part of it. */
  public static boolean scan(Document document, XmlHandler handler) throws InputException {
    try {
      new XmlScanner(document.bytes(), handler).document();
      return true;
    } catch (Unusual unusual) {
      return false;
    }
  }

  private void document() throws Unusual, InputException {
    skipRemarks();
    if (takes("<!DOCTYPE")) {
      declarations();
      skipRemarks();
    }
    require(takes("<"));
    startTag();
    while (!open.isEmpty()) {
      content();
    }
    skipRemarks();
    require(at == bytes.length);
  }

  private void declarations() throws Unusual {
    skipSpace();
    name();
    skipSpace();
    if (takes("[")) {
      for (skipRemarks(); takes("<!ENTITY"); skipRemarks()) {
        skipSpace();
        String name = name();
        skipSpace();
        int start = at;
        String value = value();
        require(value.length() <= MAX_ENTITY_CHARS && !value.contains("&") && !value.contains("<"));
        for (int i = start; i < at; i++) {
          require(bytes[i] != '%' && (bytes[i] & 0xff) >= ' ');
        }
        skipSpace();
        require(takes(">"));
        entities.putIfAbsent(name, value);
        handler.entity(name, value);
      }
      require(takes("]"));
      skipSpace();
    }
    require(takes(">"));
  }

  /** Reads text, and the markup that ends it. */
  private void content() throws Unusual, InputException {
    int start = at;
    skipSpace();
    if (peek() != '<' || (at > start && handler.keepsSpace())) {
      text(start);
    }
    at++;
    byte kind = peek();
    if (kind == '/') {
      at++;
      require(name().equals(open.remove(open.size() - 1)));
      skipSpace();
      require(peek() == '>');
      at++;
      handler.end();
    } else if (kind != '!' && kind != '?') {
      startTag();
    } else if (takes("![CDATA[")) {
      start = at;
      skipPast("]]>");
      handler.text(
          withLineFeeds(new String(bytes, start, at - "]]>".length() - start, UTF_8)), start);
    } else {
      at--;
      require(skipRemark());
    }
  }

  private void text(int start) throws Unusual, InputException {
    byte[] all = bytes;
    int first = at;
    int end = first;
    boolean plain = true;
    for (int i = start; i < first; i++) {
      plain &= all[i] != '\r';
    }
    for (; end < all.length; end++) {
      byte next = all[end];
      if (next <= '<') {
        if (next == '<') {
          break;
        } else if (next == '&' || next == '\r') {
          plain = false;
        }
      }
    }
    require(end < all.length);
    at = end;
    String text = new String(all, start, end - start, UTF_8);
    handler.text(plain ? text : expand(withLineFeeds(text)), first);
  }

  private void startTag() throws Unusual, InputException {
    int start = at;
    String name = name();
    attributes.clear();
    for (skipSpace(); peek() != '>' && peek() != '/'; skipSpace()) {
      String attribute = name();
      for (int i = 0; i < attributes.size(); i += 2) {
        require(!attribute.equals(attributes.get(i)));
      }
      skipSpace();
      require(peek() == '=');
      at++;
      skipSpace();
      attributes.add(attribute);
      attributes.add(value());
    }
    boolean empty = bytes[at++] == '/';
    if (empty) {
      require(peek() == '>');
      at++;
    }
    handler.start(name, attributes, start);
    if (empty) {
      handler.end();
    } else {
      open.add(name);
    }
  }

  private String name() throws Unusual {
    byte[] all = bytes;
    int start = at;
    int end = start;
    int hash = 0;
    for (; end < all.length; end++) {
      byte next = all[end];
      if (next <= '>' && next >= 0 && (next > ':' || next < '-' || next == '/')) {
        break;
      }
      hash = Symbols.hash(hash, next);
    }
    at = end;
    String name = names.get(hash, start, end);
    if (name == null) {
      name = new String(all, start, end - start, UTF_8);
      require(!name.isEmpty() && (Character.isLetter(name.charAt(0)) || name.charAt(0) == '_'));
      for (int i = 0; i < name.length(); i++) {
        require(Character.isLetterOrDigit(name.charAt(i)) || "_-.:".indexOf(name.charAt(i)) >= 0);
      }
      names.put(hash, start, end, name);
    }
    return name;
  }

  private String value() throws Unusual {
    byte[] all = bytes;
    byte quote = peek();
    require(quote == '"' || quote == '\'');
    int start = at + 1;
    int end = start;
    int hash = 0;
    for (; end < all.length && all[end] != quote; end++) {
      hash = Symbols.hash(hash, all[end]);
    }
    require(end < all.length);
    at = end + 1;
    String value = values.get(hash, start, end);
    if (value == null) {
      value = new String(all, start, end - start, UTF_8);
      boolean plain = true;
      for (int i = start; i < end; i++) {
        byte next = all[i];
        if (next == '<' || next == '&' || (next >= 0 && next < ' ')) {
          require(next != '<');
          plain = false;
        }
      }
      value = plain ? value : expand(withLineFeeds(value).replace('\n', ' ').replace('\t', ' '));
      values.put(hash, start, end, value);
    }
    return value;
  }

  private static String withLineFeeds(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private String expand(String text) throws Unusual {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (int sign = text.indexOf('&'); sign >= 0; sign = text.indexOf('&', done)) {
      int end = text.indexOf(';', sign);
      require(end > 0);
      String name = text.substring(sign + 1, end);
      String value = name.startsWith("#") ? character(name) : entities.get(name);
      if (value == null) {
        throw new Unusual();
      }
      expanded += value.length();
      require(expanded < 9L * bytes.length);
      result.append(text, done, sign).append(value);
      done = end + 1;
    }
    return result.append(text, done, text.length()).toString();
  }

  private static String character(String reference) throws Unusual {
    boolean hex = reference.startsWith("#x");
    try {
      int code = Integer.parseInt(reference.substring(hex ? 2 : 1), hex ? 16 : 10);
      require(
          code >= ' '
              ? code < 0xd800 || code > 0xdfff
              : code == '\t' || code == '\n' || code == '\r');
      return Character.toString(code);
    } catch (IllegalArgumentException wrong) {
      throw new Unusual();
    }
  }

  private void skipRemarks() throws Unusual {
    do {
      skipSpace();
    } while (skipRemark());
  }

  /** Skips a comment or a processing instruction. */
  private boolean skipRemark() throws Unusual {
    if (takes("<!--")) {
      skipPast("-->");
    } else if (takes("<?")) {
      skipPast("?>");
    } else {
      return false;
    }
    return true;
  }

  private void skipPast(String closer) throws Unusual {
    byte[] all = bytes;
    char first = closer.charAt(0);
    for (int i = at; i < all.length; i++) {
      if (all[i] == first) {
        at = i;
        if (takes(closer)) {
          return;
        }
      }
    }
    throw new Unusual();
  }

  private void skipSpace() {
    byte[] all = bytes;
    int end = at;
    while (end < all.length
        && (all[end] == ' ' || all[end] == '\n' || all[end] == '\t' || all[end] == '\r')) {
      end++;
    }
    at = end;
  }

  private boolean takes(String markup) {
    for (int i = 0; i < markup.length(); i++) {
      if (at + i == bytes.length || bytes[at + i] != markup.charAt(i)) {
        return false;
      }
    }
    at += markup.length();
    return true;
  }

  private byte peek() {
    return at < bytes.length ? bytes[at] : 0;
  }

  private static void require(boolean usual) throws Unusual {
    if (!usual) {
      throw new Unusual();
    }
  }
}
