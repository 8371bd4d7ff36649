package dev.wherefore.owl.internal.read.obo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.Document;
import dev.wherefore.owl.internal.read.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The clauses of an OBO file that give logic or names. Those that only annotate are skipped. */
public final class OboFile {
  static final String OBO = "http://purl.obolibrary.org/obo/";

  /** What becomes of the lines with a tag. */
  private enum Use {
    LOGIC,
    KEPT,
    SKIPPED,
    LOST
  }

  private record Tag(String name, Use use) {}

  final Document document;
  final List<Clause> header = new ArrayList<>();

  /** By id: the clauses of all stanzas with that id. */
  final Map<String, List<Clause>> terms = new LinkedHashMap<>();

  final Map<String, List<Clause>> typedefs = new LinkedHashMap<>();
  final Map<String, List<Clause>> instances = new LinkedHashMap<>();

  /** By id space: the start of its IRIs. */
  final Map<String, String> idSpaces = new LinkedHashMap<>();

  /** The lines that were left out, in words. */
  final Set<String> lost = new LinkedHashSet<>();

  /** By number: the lines that are joined or left out, as they count. */
  final Map<Integer, String> rewritten = new HashMap<>();

  private final byte[] bytes;
  private final Map<String, Symbols<Tag>> tagsByStanza = new HashMap<>();
  private Symbols<Tag> tags;
  private String stanza = "";
  private List<Clause> clauses = header;
  private boolean hasId;
  private boolean xrefsMatter;
  private int stanzaLine;
  private int line;

  public OboFile(Document document) throws InputException {
    this.document = document;
    bytes = document.bytes();
    tags = new Symbols<>(bytes);
    try {
      for (int at = 0; at < bytes.length; ) {
        at = readLine(at);
      }
      endStanza();
    } catch (IllegalArgumentException wrong) {
      throw new InputException(document.name(), line, String.valueOf(wrong.getMessage()));
    }
  }

  /** Returns where the next line starts. */
  private int readLine(int from) {
    byte[] all = bytes;
    int start = from;
    while (start < all.length && (all[start] == ' ' || all[start] == '\t')) {
      start++;
    }
    int colon = start;
    int hash = 0;
    for (;
        colon < all.length && all[colon] != ':' && all[colon] != '\n' && all[colon] != '\r';
        colon++) {
      hash = Symbols.hash(hash, all[colon]);
    }
    int end = colon;
    while (end < all.length && (all[end] > '\r' || (all[end] != '\n' && all[end] != '\r'))) {
      end++;
    }
    line++;
    if (start < end && all[end - 1] == '\\' && end < all.length && goesOn(text(start, end))) {
      return readContinued(start, end);
    } else if (start < end && all[start] != '!') {
      if (all[start] == '[') {
        startStanza(text(start, end));
      } else if (colon < end) {
        Tag tag = tags.get(hash, start, colon + 1);
        tag = tag != null ? tag : tags.put(hash, start, colon + 1, tag(text(start, colon)));
        if (tag.use() != Use.SKIPPED) {
          clause(tag, text(colon + 1, end));
        }
      } else {
        requireBlank(text(start, end));
      }
    }
    return nextLine(end);
  }

  private int nextLine(int end) {
    return end + (end < bytes.length && !Document.endsLine(bytes, end) ? 2 : 1);
  }

  private static void requireBlank(String text) {
    if (!spaced(text).isEmpty()) {
      throw new IllegalArgumentException("expected a tag and a colon, found " + Lines.quote(text));
    }
  }

  /** Tells whether a line's last backslash escapes its end. In a comment it does not. */
  private static boolean goesOn(CharSequence text) {
    boolean quoted = false;
    int at = 0;
    for (; at < text.length() && (quoted || text.charAt(at) != '!'); at++) {
      quoted ^= text.charAt(at) == '"';
      at += text.charAt(at) == '\\' ? 1 : 0;
    }
    return at > text.length();
  }

  /** Reads a clause that goes on over several lines, and returns where the next one starts. */
  private int readContinued(int start, int firstEnd) {
    StringBuilder joined = new StringBuilder(text(start, firstEnd));
    int end = firstEnd;
    int last = line;
    while (end < bytes.length && goesOn(joined)) {
      int from = nextLine(end);
      end = from;
      while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r') {
        end++;
      }
      joined.setLength(joined.length() - 1);
      joined.append(text(from, end));
      rewritten.put(++last, "");
    }
    String whole = joined.toString();
    rewritten.put(line, whole);
    int colon = whole.indexOf(':');
    if (whole.startsWith("[")) {
      startStanza(whole);
    } else if (colon < 0) {
      requireBlank(whole);
    } else {
      Tag tag = tag(whole.substring(0, colon));
      if (tag.use() != Use.SKIPPED) {
        clause(tag, whole.substring(colon + 1));
      }
    }
    line = last;
    return nextLine(end);
  }

  private static String spaced(String text) {
    return text.replace('\t', ' ').replace('\u00a0', ' ').strip();
  }

  private void startStanza(String text) {
    endStanza();
    if (!text.equals(stanza)) {
      stanza = spaced(text.split("!", -1)[0]);
      if (!OboTags.USED.containsKey(stanza)) {
        throw new IllegalArgumentException(
            "expected [Term], [Typedef] or [Instance], found '" + stanza + "'");
      }
      tags = tagsByStanza.computeIfAbsent(stanza, unused -> new Symbols<>(bytes));
    }
    clauses = new ArrayList<>(4);
    hasId = false;
    stanzaLine = line;
  }

  private void endStanza() {
    if (!hasId && !stanza.isEmpty()) {
      line = stanzaLine;
      throw new IllegalArgumentException("this stanza has no id");
    }
  }

  private Tag tag(String written) {
    String name = OboTags.current(spaced(written));
    boolean kept =
        switch (name) {
          case "id" -> true;
          case "name", "alt_id" -> !stanza.isEmpty();
          case "xref" -> xrefsMatter || stanza.equals("[Typedef]");
          case "is_metadata_tag", "is_class_level" -> stanza.equals("[Typedef]");
          case "property_value" -> stanza.equals("[Instance]");
          case "ontology", "data-version", "logical-definition-view-relation" -> stanza.isEmpty();
          default -> stanza.isEmpty() && name.startsWith("treat-xrefs-as-");
        };
    if (kept || OboTags.USED.getOrDefault(stanza, Set.of()).contains(name)) {
      return new Tag(name, kept || stanza.isEmpty() ? Use.KEPT : Use.LOGIC);
    }
    // If it looks logical, it is misspelt, in the wrong stanza or beyond OWL.
    return new Tag(name, OboTags.looksLogical(name) ? Use.LOST : Use.SKIPPED);
  }

  private void clause(Tag tag, String value) {
    Clause clause = tag.use() == Use.LOST ? null : Clause.parse(tag.name(), value, line);
    if (clause == null
        || (tag.use() == Use.LOGIC
            && !clause.qualifiers().isEmpty()
            && !OboTags.qualifiersApply(stanza, clause))) {
      lost.add("line " + line + ": " + spaced(tag.name() + ":" + value));
      // Without one of its operands, a definition would say more than the file does.
      if (clause == null
          || !(tag.name().equals("intersection_of") || tag.name().equals("union_of"))) {
        rewritten.put(line, "");
        return;
      }
    }
    if (tag.name().equals("id")) {
      identify(clause.first());
      return;
    } else if (stanza.isEmpty() && tag.name().equals("idspace")) {
      idSpaces.put(clause.first(), clause.ids().get(1));
    }
    xrefsMatter |= stanza.isEmpty() && tag.name().startsWith("treat-xrefs-as-");
    clauses.add(clause);
  }

  private void identify(String id) {
    // Some headers name the ontology so. What would follow in a lost stanza is reported.
    if (stanza.isEmpty() && id.indexOf(':') < 0) {
      return;
    }
    if (hasId || stanza.isEmpty()) {
      throw new IllegalArgumentException("this id starts no stanza: is a [Term] missing?");
    }
    hasId = true;
    List<Clause> earlier =
        (stanza.equals("[Term]") ? terms : stanza.equals("[Typedef]") ? typedefs : instances)
            .putIfAbsent(id, clauses);
    if (earlier != null) {
      earlier.addAll(clauses);
      clauses = earlier;
    }
  }

  private String text(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }

  /** Returns the first value of a tag. */
  static @Nullable String value(List<Clause> clauses, String tag) {
    for (Clause clause : clauses) {
      if (clause.tag().equals(tag)) {
        return clause.first();
      }
    }
    return null;
  }

  /** Returns the ontology's IRI and then its version's. */
  public List<String> ownIris() {
    String name = value(header, "ontology");
    if (name == null) {
      return List.of(OBO + "TEMP");
    }
    String own = name.contains(":") ? name : OBO + name + ".owl";
    String version = value(header, "data-version");
    return version == null
        ? List.of(own)
        : List.of(own, OBO + name + "/" + version + "/" + name + ".owl");
  }

  public List<String> imports() {
    List<String> imports = new ArrayList<>();
    for (Clause clause : header) {
      if (clause.tag().equals("import")) {
        imports.add(clause.first());
      }
    }
    return imports;
  }
}
