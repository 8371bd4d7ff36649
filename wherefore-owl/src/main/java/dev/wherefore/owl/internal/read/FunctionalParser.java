package dev.wherefore.owl.internal.read;

import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import dev.wherefore.owl.internal.read.write.WholeDocument;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Ontology;
import dev.wherefore.owl.internal.syntax.Op;
import dev.wherefore.owl.internal.syntax.Terms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.semanticweb.owlapi.model.OWLAnnotation;
import org.semanticweb.owlapi.model.OWLAnnotationValue;

/**
 * Reads OWL's functional syntax straight into nodes. Going through OWL API takes several times as
 * long as all the reasoning for a question.
 */
public final class FunctionalParser {
  private static final Map<String, Character> DECLARED =
      Map.of(
          "Class",
          'C',
          "ObjectProperty",
          'R',
          "DataProperty",
          'D',
          "NamedIndividual",
          'I',
          "AnnotationProperty",
          'A',
          "Datatype",
          'T');
  private static final Set<String> ABOUT_ANNOTATIONS =
      Set.of("SubAnnotationPropertyOf", "AnnotationPropertyDomain", "AnnotationPropertyRange");

  private final Document document;
  private final String base;
  private final String text;
  private final Ontology ontology;
  private final Terms terms;
  private final Consumer<Node> axioms;
  private final Map<String, String> prefixes;
  private final Map<String, Node> names = new HashMap<>();

  /** Null on the first reading, which skips annotations. */
  private @Nullable WholeDocument whole;

  private int at;
  private String lexical = "";
  private String datatype = "";
  private String language = "";

  FunctionalParser(Document document, String base, Ontology ontology) {
    this(document, base, ontology, axiom -> ontology.add(axiom, document.name()));
  }

  private FunctionalParser(
      Document document, String base, Ontology ontology, Consumer<Node> axioms) {
    this.base = base;
    this.document = document;
    this.axioms = axioms;
    this.ontology = ontology;
    text = document.text();
    terms = ontology.terms;
    prefixes = new HashMap<>(Ontology.STANDARD_PREFIXES);
  }

  /** Reads an ontology that one line of another file holds, and passes on its axioms. */
  public static void readEmbedded(
      String text, String file, String base, int line, Ontology ontology, Consumer<Node> axioms)
      throws IOException {
    try {
      new FunctionalParser(new Document(file, text), base, ontology, axioms)
          .read(
              iri -> {}, iri -> ontology.gaps.add("the embedded import <" + iri + "> of " + file));
    } catch (InputException wrong) {
      throw new InputException(
          file,
          line,
          String.valueOf(wrong.getMessage())
              .substring(file.length())
              .replaceFirst("^:(\\d+)", "in its line $1"));
    }
  }

  /** Reads a text again, for its annotations. An embedded one has no IRI or imports of its own. */
  public static void readWhole(
      Document document, String base, Ontology ontology, WholeDocument whole, boolean embedded)
      throws IOException {
    FunctionalParser parser = new FunctionalParser(document, base, ontology.scratch());
    parser.whole = whole;
    parser.read(embedded ? iri -> {} : whole::identify, embedded ? iri -> {} : whole::addImport);
  }

  /** Reads the file, and passes on the IRIs under which it can be imported. */
  void read(Consumer<String> ownIri, Imports imports) throws IOException {
    String keyword = opening();
    for (; keyword.equals("Prefix"); keyword = opening()) {
      String prefix = word();
      expect('=');
      prefixes.put(prefix, iri());
      expect(')');
    }
    prefixes.forEach(ontology.prefixes::putIfAbsent);
    if (!keyword.equals("Ontology")) {
      throw document.error(at, "expected Prefix or Ontology, found '" + keyword + "'");
    }
    for (int irisLeft = 2; peek() != ')'; ) {
      int start = at;
      boolean isIri = peek() == '<' || word().contains(":");
      at = start;
      if (!isIri) {
        irisLeft = 0;
        readStatement(opening(), start, imports);
      } else if (irisLeft-- > 0) {
        ownIri.accept(iri());
      } else {
        throw document.error(start, "expected an axiom, found " + document.found(start));
      }
    }
    at = document.skipBlank(at + 1, '#');
    if (at < text.length()) {
      throw document.error(at, "the ontology has ended, but there follows " + document.found(at));
    }
  }

  private void readStatement(String keyword, int start, Imports imports) throws IOException {
    Op construct = Op.byKeyword(keyword);
    if (keyword.equals("Declaration")) {
      List<OWLAnnotation> notes = annotations(0);
      Character sort = DECLARED.get(opening());
      if (sort == null) {
        throw document.error(at, "expected the kind of entity to declare");
      }
      Node name = name();
      name.useAs(sort);
      expect(')');
      expect(')');
      if (whole != null) {
        whole.declare(name.text, sort, notes);
      }
    } else if (keyword.equals("AnnotationAssertion")) {
      readAnnotationAssertion();
    } else if (construct != null && construct.isAxiom()) {
      List<OWLAnnotation> notes = annotations(0);
      Node axiom = arguments(construct, start, 0);
      axioms.accept(axiom);
      if (whole != null) {
        whole.state(axiom, notes);
      }
    } else if (keyword.equals("Import")) {
      imports.load(reference());
      expect(')');
    } else if (!keyword.equals("Annotation") && !ABOUT_ANNOTATIONS.contains(keyword)) {
      throw document.error(start, "expected an axiom, found " + document.found(start));
    } else if (whole == null) {
      skipToClose();
    } else if (keyword.equals("Annotation")) {
      whole.annotate(annotation(whole, 0));
    } else {
      List<OWLAnnotation> notes = annotations(0);
      whole.relate(keyword, iri(), iri(), notes);
      expect(')');
    }
  }

  private void readAnnotationAssertion() throws InputException {
    List<OWLAnnotation> notes = annotations(0);
    if (whole != null) {
      String property = iri();
      whole.describe(resource(), WholeDocument.note(property, value(whole), notes));
      expect(')');
      return;
    }
    if (name().text.equals(Terms.RDFS + "label")) {
      Node subject = expression(0);
      if (peek() == '"') {
        readLiteral();
        ontology.label(subject, lexical, language);
      }
    }
    skipToClose();
  }

  private List<OWLAnnotation> annotations(int depth) throws InputException {
    List<OWLAnnotation> notes = whole == null ? List.of() : new ArrayList<>();
    while (peek() == 'A') {
      int start = at;
      if (!word().equals("Annotation")) {
        at = start;
        break;
      }
      expect('(');
      if (whole == null) {
        skipToClose();
      } else {
        notes.add(annotation(whole, depth));
      }
    }
    return notes;
  }

  private OWLAnnotation annotation(WholeDocument into, int depth) throws InputException {
    if (depth > Limits.NESTING) {
      throw document.error(at, Limits.tooDeep("an annotation"));
    }
    List<OWLAnnotation> own = annotations(depth + 1);
    OWLAnnotation note = WholeDocument.note(iri(), value(into), own);
    expect(')');
    return note;
  }

  private OWLAnnotationValue value(WholeDocument into) throws InputException {
    if (peek() != '"') {
      return into.resource(resource());
    }
    readLiteral();
    return WholeDocument.literal(lexical, datatype, language);
  }

  /** Returns an IRI, or the label of an anonymous individual. */
  private String resource() throws InputException {
    return peek() == '_' && text.startsWith("_:", at) ? word() : iri();
  }

  private void skipToClose() throws InputException {
    for (int depth = 1; depth > 0; ) {
      char next = peek();
      if (next == '"' || next == '<') {
        at = closing(next == '"' ? '"' : '>');
      }
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      at++;
    }
  }

  private Node expression(int depth) throws InputException {
    char first = peek();
    int start = at;
    if (first == '"') {
      readLiteral();
      return terms.literal(lexical, datatype, language);
    }
    if (first == '<') {
      return terms.name(iri());
    }
    String word = first == '(' ? "" : word();
    if (word.startsWith("_:")) {
      return ontology.anonymous(word, document.name());
    }
    if (first >= '0' && first <= '9' && word.indexOf(':') < 0) {
      try {
        return terms.number(Integer.parseInt(word));
      } catch (NumberFormatException wrong) {
        throw document.error(start, "expected a number below 2^31, found '" + word + "'");
      }
    }
    if (word.indexOf(':') >= 0) {
      return abbreviated(word);
    }
    Op construct = Op.byKeyword(word);
    if (construct == null || construct.isAxiom()) {
      throw document.error(start, "expected an expression, found " + document.found(start));
    }
    if (depth > Limits.NESTING) {
      throw document.error(start, Limits.tooDeep("an expression"));
    }
    expect('(');
    return arguments(construct, start, depth + 1);
  }

  private Node arguments(Op construct, int start, int depth) throws InputException {
    List<Node> list = new ArrayList<>(2);
    while (peek() != ')') {
      list.add(expression(depth));
    }
    at++;
    try {
      return Grammar.build(construct, terms, list.toArray(new Node[0]));
    } catch (IllegalArgumentException unfit) {
      throw document.error(start, String.valueOf(unfit.getMessage()));
    }
  }

  static String unescape(String quoted) {
    return quoted.indexOf('\\') < 0 ? quoted : quoted.replaceAll("\\\\([\"\\\\])", "$1");
  }

  private void readLiteral() throws InputException {
    int end = closing('"');
    lexical = unescape(text.substring(at + 1, end));
    at = end + 1;
    datatype = Terms.XSD + "string";
    language = "";
    if (peek() == '@') {
      language = word().substring(1).toLowerCase(Locale.ROOT);
    } else if (text.startsWith("^^", at)) {
      at += 2;
      datatype = iri();
    }
  }

  /** Returns the offset of the character that closes the quotation or IRI that starts here. */
  private int closing(char closer) throws InputException {
    for (int i = at + 1; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next == closer) {
        return i;
      }
      if (next == '\n' && closer == '>') {
        break;
      }
      i += next == '\\' && closer == '"' ? 1 : 0;
    }
    throw document.error(at, "the " + closer + " is missing after " + document.found(at));
  }

  private Node name() throws InputException {
    return peek() == '<' ? terms.name(iri()) : abbreviated(word());
  }

  private Node abbreviated(String word) throws InputException {
    Node node = names.get(word);
    if (node == null) {
      node = terms.name(expand(word));
      names.put(word, node);
    }
    return node;
  }

  private String iri() throws InputException {
    return Iris.resolve(base, reference());
  }

  private String reference() throws InputException {
    if (peek() != '<') {
      return expand(word());
    }
    int start = at + 1;
    at = closing('>') + 1;
    return text.substring(start, at - 1);
  }

  private String expand(String word) throws InputException {
    int colon = word.indexOf(':') + 1;
    String namespace = prefixes.get(word.substring(0, colon));
    if (namespace == null) {
      throw document.error(
          at,
          colon == 0
              ? "expected a name, found '" + word + "'"
              : "the prefix of '" + word + "' is not declared");
    }
    return namespace + word.substring(colon);
  }

  private String opening() throws InputException {
    String keyword = word();
    expect('(');
    return keyword;
  }

  private String word() throws InputException {
    peek();
    int start = at;
    for (; at < text.length(); at++) {
      char next = text.charAt(at);
      if (Document.isBlank(next)
          || next == '('
          || next == ')'
          || next == '"'
          || next == '<'
          || next == '=') {
        break;
      }
    }
    if (at == start) {
      throw document.error(at, "expected a name or a keyword, found " + document.found(at));
    }
    return text.substring(start, at);
  }

  private void expect(char sign) throws InputException {
    if (peek() != sign) {
      throw document.error(at, "expected '" + sign + "', found " + document.found(at));
    }
    at++;
  }

  private char peek() throws InputException {
    at = document.skipBlank(at, '#');
    if (at == text.length()) {
      throw document.error(at, "the file ends before the ')' that closes the ontology");
    }
    return text.charAt(at);
  }
}
