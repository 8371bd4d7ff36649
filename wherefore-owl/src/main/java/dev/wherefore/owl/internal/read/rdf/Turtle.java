package dev.wherefore.owl.internal.read.rdf;

import static dev.wherefore.owl.internal.syntax.Terms.XSD;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.Document;
import dev.wherefore.owl.internal.read.Format;
import dev.wherefore.owl.internal.read.Symbols;
import dev.wherefore.owl.internal.syntax.Ontology;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.jspecify.annotations.Nullable;

/** Reads the triples of Turtle and N-Triples. */
final class Turtle {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+|\\d*\\.\\d+|(\\d+\\.?\\d*|\\.\\d+)[eE][+-]?\\d+)");

  /** By byte: whether it may stand in a prefixed name, a label, a number or a keyword. */
  private static final boolean[] IN_WORD = new boolean[256];

  static {
    for (int i = 0; i < IN_WORD.length; i++) {
      IN_WORD[i] = i >= 128 || Character.isLetterOrDigit(i) || "_-.:%+\\".indexOf(i) >= 0;
    }
  }

  private final RdfGraph graph;
  private final byte[] bytes;
  private final Symbols<Resource> blanks;
  private Symbols<Resource> iris;
  private final Resource nil;
  private String base;
  private int at;
  private int depth;

  /** The hash of the last word. */
  private int hash;

  Turtle(RdfGraph graph, String base) {
    this.graph = graph;
    this.base = base;
    nil = graph.resource(Triple.NIL);
    bytes = graph.document.bytes();
    blanks = new Symbols<>(bytes);
    iris = new Symbols<>(bytes);
  }

  void read() throws InputException {
    while (peek() != 0) {
      statement();
    }
    if (at < bytes.length) {
      throw error(at, "a subject");
    }
  }

  private void statement() throws InputException {
    byte first = peek();
    if (first != '<' && first != '_' && directive()) {
      return;
    }
    Resource subject = node("a subject");
    if (first != '[' || peek() != '.') {
      properties(subject);
    }
    if (startsGraphName()) {
      throw graph.document.errorAtByte(at, Format.unread("N-Quads"));
    }
    expect('.');
  }

  /** Tells whether a fourth term ends the statement. */
  private boolean startsGraphName() {
    return peek() != '.' && lineFrom(at).matches("(<[^<>\\s]*>|_:\\S+)\\s*\\.\\s*(#.*)?");
  }

  private String lineFrom(int start) {
    return text(start, Math.min(bytes.length, start + 1000)).lines().findFirst().orElse("");
  }

  private boolean directive() throws InputException {
    int start = at;
    boolean marked = takes('@');
    String keyword = text(at, skipWord());
    if (keyword.equalsIgnoreCase("prefix") || (marked && keyword.equals("prefix:"))) {
      peek();
      String prefix = keyword.endsWith(":") ? ":" : text(at, skipWord());
      if (!prefix.endsWith(":")) {
        throw error(at, "a prefix that ends in ':'");
      }
      graph.prefixes.put(prefix, bracketed().name());
    } else if (keyword.equalsIgnoreCase("base")) {
      base = bracketed().name();
    } else {
      at = start;
      return false;
    }
    iris = new Symbols<>(bytes);
    if (!takes('.') && marked) {
      throw error(at, "'.'");
    }
    return true;
  }

  private void properties(Resource subject) throws InputException {
    do {
      String predicate;
      if (peek() == 'a' && at + 1 < bytes.length && !IN_WORD[bytes[at + 1] & 0xff]) {
        at++;
        predicate = Triple.TYPE;
      } else {
        predicate = iri("a predicate").name();
      }
      do {
        object(subject, predicate);
      } while (takes(','));
    } while (continues());
  }

  private boolean continues() {
    boolean separated = false;
    while (takes(';')) {
      separated = true;
    }
    return separated && peek() != '.' && peek() != ']';
  }

  private void object(Resource subject, String predicate) throws InputException {
    byte first = peek();
    int start = at;
    if (first == '"' || first == '\'') {
      String lexical = quoted(first);
      String language = takes('@') ? language() : "";
      String datatype = null;
      if (language.isEmpty() && takes('^')) {
        expect('^');
        datatype = iri("a datatype").name();
      }
      graph.add(new Triple(subject, predicate, lexical, language, datatype, start));
      return;
    }
    if (first == 't' || first == 'f' || (first >= '+' && first <= '9')) {
      String word = text(start, skipWord());
      String datatype = datatypeOf(word);
      if (datatype != null) {
        graph.add(new Triple(subject, predicate, word, "", datatype, start));
        return;
      }
      at = start;
    }
    graph.add(subject, predicate, node("an object"), start);
  }

  private static @Nullable String datatypeOf(String word) {
    if (word.equals("true") || word.equals("false")) {
      return XSD + "boolean";
    } else if (word.contains(":") || !NUMBER.matcher(word).matches()) {
      return null;
    }
    return word.contains("e") || word.contains("E")
        ? XSD + "double"
        : word.contains(".") ? XSD + "decimal" : XSD + "integer";
  }

  private String language() throws InputException {
    int start = at;
    while (at < bytes.length
        && (Character.isLetterOrDigit(bytes[at]) || bytes[at] == '-' || bytes[at] == '_')) {
      at++;
    }
    if (at == start) {
      throw error(at, "a language");
    }
    return text(start, at);
  }

  private Resource node(String wanted) throws InputException {
    byte first = peek();
    int start = at;
    if (first == '_' && at + 1 < bytes.length && bytes[at + 1] == ':') {
      int end = skipWord();
      Resource blank = blanks.get(hash, start, end);
      return blank != null ? blank : blanks.put(hash, start, end, graph.blank());
    } else if (first != '[' && first != '(') {
      return iri(wanted);
    }
    // An operand takes two levels: a node and a list.
    if (++depth > 2 * Limits.NESTING + 2) {
      throw graph.document.errorAtByte(start, Limits.tooDeep("an expression"));
    }
    at++;
    Resource node = first == '(' && peek() == ')' ? nil : graph.blank();
    if (first == '[' && peek() != ']') {
      properties(node);
    }
    for (Resource cell = node; first == '(' && !cell.equals(nil); ) {
      object(cell, Triple.FIRST);
      Resource rest = peek() == ')' ? nil : graph.blank();
      graph.add(cell, Triple.REST, rest, start);
      cell = rest;
    }
    expect(first == '[' ? ']' : ')');
    depth--;
    return node;
  }

  private Resource iri(String wanted) throws InputException {
    if (peek() == '<') {
      return bracketed();
    }
    int start = at;
    int end = skipWord();
    Resource iri = iris.get(hash, start, end);
    if (iri != null) {
      return iri;
    }
    String word = text(start, end);
    int local = word.indexOf(':') + 1;
    if (local == 0 || word.startsWith("_:")) {
      throw error(start, wanted);
    }
    String prefix = word.substring(0, local);
    String namespace = graph.prefixes.get(prefix);
    namespace = namespace != null ? namespace : wellKnown(prefix, start);
    return iris.put(
        hash,
        start,
        end,
        graph.resource(
            Vocabulary.current(namespace.concat(word.substring(local).replace("\\", "")))));
  }

  /** Other tools let a file leave out the prefixes that everybody knows. */
  private String wellKnown(String prefix, int offset) throws InputException {
    String standard = Ontology.STANDARD_PREFIXES.get(prefix);
    if (standard != null) {
      return standard;
    }
    for (Namespace known : BasicParserSettings.NAMESPACES.getDefaultValue()) {
      if (prefix.equals(known.getPrefix() + ":")) {
        return known.getName();
      }
    }
    throw graph.document.errorAtByte(offset, "the prefix '" + prefix + "' is not declared");
  }

  private Resource bracketed() throws InputException {
    if (peek() != '<') {
      throw error(at, "an IRI in angle brackets");
    }
    byte[] all = bytes;
    int start = at;
    int end = start;
    int sum = 0;
    for (; end < all.length && all[end] != '>'; end++) {
      sum = Symbols.hash(sum, all[end]);
    }
    at = end + 1;
    Resource iri = end < all.length ? iris.get(sum, start, end) : null;
    if (iri != null) {
      return iri;
    }
    for (int i = start + 1; i <= end; i++) {
      if (i == all.length || all[i] == '<' || all[i] == '\n' || all[i] == '\r') {
        throw error(start, "an IRI that ends with '>'");
      }
    }
    return iris.put(sum, start, end, graph.resolve(base, unescape(start + 1, end)));
  }

  private String quoted(byte quote) throws InputException {
    byte[] all = bytes;
    int marks = isTriple(at, quote) ? 3 : 1;
    int start = at + marks;
    for (int end = start; end < all.length; end++) {
      byte next = all[end];
      if (next == quote && (marks == 1 || (isTriple(end, quote) && !isTriple(end + 1, quote)))) {
        at = end + marks;
        return unescape(start, end);
      } else if (next == '\\') {
        end++;
      } else if (marks == 1 && (next == '\n' || next == '\r')) {
        break;
      }
    }
    throw error(at, "a text with a closing quote");
  }

  private boolean isTriple(int from, byte quote) {
    return from + 2 < bytes.length
        && bytes[from] == quote
        && bytes[from + 1] == quote
        && bytes[from + 2] == quote;
  }

  private String unescape(int from, int to) throws InputException {
    String raw = text(from, to);
    if (raw.indexOf('\\') < 0) {
      return raw;
    }
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < raw.length(); i++) {
      char escaped = raw.charAt(i) == '\\' && i + 1 < raw.length() ? raw.charAt(i + 1) : ' ';
      int simple = "tbnrf\"'\\>".indexOf(escaped);
      if (simple >= 0) {
        result.append("\t\b\n\r\f\"'\\>".charAt(simple));
        i++;
      } else if (escaped == 'u' || escaped == 'U') {
        int end = i + (escaped == 'u' ? 6 : 10);
        try {
          result.appendCodePoint(Integer.parseInt(raw, i + 2, end, 16));
        } catch (IllegalArgumentException | IndexOutOfBoundsException wrong) {
          throw graph.document.errorAtByte(
              from, "\\" + escaped + " must be followed by the code of a character");
        }
        i = end - 1;
      } else {
        // A backslash that starts no escape stands for itself, as other tools have it.
        result.append(raw.charAt(i));
      }
    }
    return result.toString();
  }

  /** Returns the end of the word that starts here. A full stop is never its last character. */
  private int skipWord() {
    byte[] all = bytes;
    boolean[] inWord = IN_WORD;
    int end = at;
    int sum = 0;
    for (; end < all.length && inWord[all[end] & 0xff]; end++) {
      byte next = all[end];
      if (next == '.' && !goesOn(end)) {
        break;
      } else if (next == '\\' && end + 1 < all.length) {
        end++;
      }
      sum = Symbols.hash(sum, next);
    }
    hash = sum;
    at = end;
    return end;
  }

  private boolean goesOn(int stop) {
    int next = stop;
    while (next < bytes.length && bytes[next] == '.') {
      next++;
    }
    return next < bytes.length && IN_WORD[bytes[next] & 0xff];
  }

  private String text(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }

  private boolean takes(char sign) {
    boolean found = peek() == sign;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char sign) throws InputException {
    if (!takes(sign)) {
      throw error(at, "'" + sign + "'");
    }
  }

  /** Skips white space and comments, and returns the next byte, or 0 at the end. */
  private byte peek() {
    byte[] all = bytes;
    for (int i = at; i < all.length; i++) {
      byte next = all[i];
      if (next == '#') {
        while (i + 1 < all.length && all[i + 1] != '\n' && all[i + 1] != '\r') {
          i++;
        }
      } else if (next == (byte) 0xc2 && all[i + 1] == (byte) 0xa0) {
        // A no-break space, as pasted text has.
        i++;
      } else if (next > ' ' || next <= 0) {
        at = i;
        return next;
      }
    }
    at = all.length;
    return 0;
  }

  private InputException error(int offset, String wanted) {
    String rest = lineFrom(offset);
    String cause = "expected " + wanted + ", found " + graph.document.foundAtByte(offset);
    if (rest.startsWith("\0")) {
      cause = Document.NO_TEXT;
    } else if (rest.startsWith("<<") || rest.startsWith("{|")) {
      cause = Format.unread("RDF-star");
    } else if (rest.matches("(=>|@forAll|@forSome|@keywords).*")
        || (rest.startsWith("{") && (wanted.equals("an object") || rest.contains("=>")))) {
      cause = Format.unread("Notation3");
    } else if (rest.matches("(\\{|(?i:graph)[\\s<]).*")) {
      cause = Format.unread("TriG");
    }
    return graph.document.errorAtByte(offset, cause);
  }
}
